// Reads a tree that TypeScript 7's server has sent, and gives it the shape of TypeScript 6's.
//
// The server sends a table with a row for each node and each list of nodes, parents first:
//
//   row  kind              next  parent  data
//   7    IfStatement       12    2       0b011   (it has `expression` and `thenStatement`, and no `elseStatement`)
//   8    Identifier        9     7
//   9    ReturnStatement   0     7
//
// TypeScript's own client decodes a row again at each use of a property. Here a row becomes a plain object once, when
// it is first reached. These differences from TypeScript 6 are undone on the way:
//
//   class A implements b.C     type reference, qualified name   ->  expression with type arguments, property access
//   const [, a] = pair         nameless binding element         ->  omitted expression
//   { a?: 1 }                  postfixToken                     ->  questionToken
//   /** @type {A} */ (a)       a cast made from the comment     ->  no node; see `typeInComment` in tree-api.ts
/* eslint-disable @typescript-eslint/no-unsafe-enum-assignment, @typescript-eslint/no-unsafe-enum-comparison -- Kinds are read from bytes. */
import type * as Ast from "typescript-7/ast";
import { memoize } from "../../base/memo.js";
import { ast, protocol } from "./modules.js";
import { NativeNode, NativeSourceFile, type Child, type NodeList } from "./node.js";

// The columns of the table, each a 32-bit number.
const KIND = 0;
const POS = 1;
const END = 2;
const NEXT = 3;
const PARENT = 4;
const DATA = 5;
const FLAGS = 6;
const COLUMNS = 7;

const LIST_KIND = -1;
const ROOT_ROW = 1;
const CHILD_MASK = 0xff;
const SOURCE_FILE_CHILDREN = 0b11;

/** The root of a tree in TypeScript's own client, with the members that it doesn't declare. */
export interface RemoteRoot extends Ast.SourceFile {
  readonly view: DataView;
  getOrCreateNodeAtIndex(row: number): Ast.Node;
}

export class Tree {
  readonly remote: RemoteRoot;
  readonly root: NativeSourceFile;
  readonly #view: DataView;
  readonly #offset: number;
  readonly #rows: number;
  readonly #nodes: (NativeNode | undefined)[];
  readonly #reparsedFlag: number = ast.NodeFlags.Reparsed;

  constructor(remote: RemoteRoot) {
    this.remote = remote;
    this.#view = remote.view;
    this.#offset = remote.view.getUint32(protocol.HEADER_OFFSET_NODES, true);
    this.#rows = (remote.view.byteLength - this.#offset) / (COLUMNS * 4);
    this.#nodes = new Array<NativeNode | undefined>(this.#rows);
    const cell = (column: number): number => this.#cell(ROOT_ROW, column);
    this.root = new NativeSourceFile(
      this,
      ROOT_ROW,
      cell(KIND),
      cell(POS),
      cell(END),
      cell(FLAGS),
      undefined,
    );
    this.#nodes[ROOT_ROW] = this.root;
  }

  nodeAt(row: number): NativeNode {
    const known = this.#nodes[row];
    if (known) return known;
    let parent = this.#cell(row, PARENT);
    while (this.#cell(parent, KIND) === LIST_KIND || this.#isCommentCast(parent))
      parent = this.#cell(parent, PARENT);
    return this.#create(row, this.nodeAt(parent));
  }

  /** Finds the nodes that `childrenOf` leaves out, too. */
  allOfKind(kind: number): NativeNode[] {
    const found: NativeNode[] = [];
    for (let row = ROOT_ROW; row < this.#rows; row++)
      if (this.#cell(row, KIND) === kind) found.push(this.nodeAt(row));
    return found;
  }

  /** A node's children, each at the place that its name has in `protocol.childProperties`. */
  childrenOf(node: NativeNode): Child[] {
    const children: Child[] = [];
    let row = node.row + 1;
    if (row >= this.#rows || this.#cell(row, PARENT) !== node.row) return children;
    const present = protocol.childProperties[this.#cell(node.row, KIND)] ? this.#childMask(node.row) : 0;
    for (let mask = present; mask !== 0 && row !== 0; mask >>= 1) {
      if (mask & 1) {
        children.push(this.#child(row, node));
        row = this.#cell(row, NEXT);
      } else {
        children.push(undefined);
      }
    }
    // What was sent as a qualified name has no place for a `?.`.
    const wasQualifiedName =
      node.kind !== this.#cell(node.row, KIND) && node.kind === ast.SyntaxKind.PropertyAccessExpression;
    return wasQualifiedName ? [children[0], undefined, children[1]] : children;
  }

  #cell(row: number, column: number): number {
    return this.#view.getInt32(this.#offset + (row * COLUMNS + column) * 4, true);
  }

  /** The top bits of `data` say whether it tells of children or of text. A source file has both. */
  #childMask(row: number): number {
    const data = this.#cell(row, DATA);
    return data >>> 30 === 0 ? data & CHILD_MASK : SOURCE_FILE_CHILDREN;
  }

  #isImplied(row: number): boolean {
    return (this.#cell(row, FLAGS) & this.#reparsedFlag) !== 0;
  }

  /** `@type` and `@satisfies` wrap their expression in a cast, whose type is marked as made from a comment. */
  #isCommentCast(row: number): boolean {
    if (!this.root.isJavaScript) return false;
    const { AsExpression, SatisfiesExpression } = ast.SyntaxKind;
    const kind: Ast.SyntaxKind = this.#cell(row, KIND);
    const isCast = kind === AsExpression || kind === SatisfiesExpression;
    return isCast && this.#isImplied(this.#cell(row + 1, NEXT));
  }

  #child(row: number, parent: NativeNode): Child {
    if (this.#cell(row, KIND) === LIST_KIND) return this.#list(row, parent);
    if (this.#isCommentCast(row)) return this.#child(row + 1, parent);
    if (this.#isImplied(row) && this.#isHidden(parent)) return undefined;
    return this.#nodes[row] ?? this.#create(row, parent);
  }

  /** What is not written as code is left out, such as the `export` that `namespace A.B` implies. Inside such an addition, everything is kept. */
  #isHidden(parent: NativeNode): boolean {
    return this.root.isFile && !this.#isImplied(parent.row);
  }

  #list(row: number, parent: NativeNode): NodeList | undefined {
    const list = [] as unknown as NodeList;
    const length = this.#cell(row, DATA);
    for (let item = length > 0 ? row + 1 : 0; item !== 0; item = this.#cell(item, NEXT)) {
      const node = this.#child(item, parent) as NativeNode | undefined;
      if (node) list.push(node);
    }
    // Modifiers, type parameters and heritage clauses that only a comment gives are absent, not empty.
    if (length > 0 && list.length === 0 && !this.#holdsStatementsOrParameters(row)) return undefined;
    list.pos = this.#cell(row, POS);
    list.end = this.#cell(row, END);
    list.hasTrailingComma = list.end > (list.at(-1)?.end ?? list.end);
    return list;
  }

  #holdsStatementsOrParameters(list: number): boolean {
    const { Parameter, JSTypeAliasDeclaration, JSImportDeclaration, ModuleDeclaration } = ast.SyntaxKind;
    return [Parameter, JSTypeAliasDeclaration, JSImportDeclaration, ModuleDeclaration].includes(
      this.#cell(list + 1, KIND),
    );
  }

  #create(row: number, parent: NativeNode): NativeNode {
    const [pos, end, flags] = [this.#cell(row, POS), this.#cell(row, END), this.#cell(row, FLAGS)];
    const node = new NativeNode(this, row, this.#classicKind(row, parent), pos, end, flags, parent);
    this.#nodes[row] = node;
    return node;
  }

  #classicKind(row: number, parent: NativeNode): Ast.SyntaxKind {
    const kinds = ast.SyntaxKind;
    const kind: Ast.SyntaxKind = this.#cell(row, KIND);
    if (kind === kinds.TypeReference && parent.kind === kinds.HeritageClause)
      return kinds.ExpressionWithTypeArguments;
    const isInExpression =
      parent.kind === kinds.ExpressionWithTypeArguments || parent.kind === kinds.PropertyAccessExpression;
    if (kind === kinds.QualifiedName && isInExpression) return kinds.PropertyAccessExpression;
    if (kind === kinds.BindingElement && this.#childMask(row) === 0) return kinds.OmittedExpression;
    return kind;
  }
}

export const treeOf = memoize((remote: Ast.Node) => new Tree(remote as RemoteRoot));

export function nodeFor(remote: Ast.Node): NativeNode {
  return treeOf(remote.getSourceFile()).nodeAt((remote as Ast.Node & { index: number }).index);
}
