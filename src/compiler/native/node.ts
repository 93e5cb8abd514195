// A node of TypeScript 7's tree, with the properties and methods of TypeScript 6's.
import type * as Ast from "typescript-7/ast";
import { ast, protocol } from "./modules.js";
import type { Tree } from "./tree.js";

export type NodeList = NativeNode[] & { pos: number; end: number; hasTrailingComma: boolean };
export type Child = NativeNode | NodeList | undefined;

/** The row of a token that the server doesn't send, such as the `else` of an `if`. */
const NO_ROW = 0;

export class NativeNode {
  declare readonly tree: Tree;
  declare readonly row: number;
  declare readonly kind: Ast.SyntaxKind;
  declare readonly pos: number;
  declare readonly end: number;
  declare readonly flags: number;
  declare readonly parent: NativeNode | undefined;
  declare private knownChildren: Child[] | undefined;
  declare private knownText: string | undefined;

  constructor(
    tree: Tree,
    row: number,
    kind: Ast.SyntaxKind,
    pos: number,
    end: number,
    flags: number,
    parent: NativeNode | undefined,
  ) {
    this.tree = tree;
    this.row = row;
    this.kind = kind;
    this.pos = pos;
    this.end = end;
    this.flags = flags;
    this.parent = parent;
    this.knownChildren = undefined;
    this.knownText = undefined;
  }

  /** The same node in TypeScript's own client, which is what its checker takes. */
  get remote(): Ast.Node {
    return this.tree.remote.getOrCreateNodeAtIndex(this.row);
  }

  get slots(): Child[] {
    return (this.knownChildren ??= this.row === NO_ROW ? [] : this.tree.childrenOf(this));
  }

  get text(): string | undefined {
    return (this.knownText ??= this.plainName() ?? (this.remote as { text?: string }).text);
  }

  get escapedText(): string | undefined {
    return this.text === undefined ? undefined : ast.escapeLeadingUnderscores(this.text);
  }

  get isTypeOnly(): boolean {
    const {
      ImportClause,
      ImportSpecifier,
      ImportEqualsDeclaration,
      ExportDeclaration,
      ExportSpecifier,
      TypeKeyword,
    } = ast.SyntaxKind;
    if (this.kind === ImportClause) return (this.remote as Ast.ImportClause).phaseModifier === TypeKeyword;
    // TypeScript's client reads every boolean from one bit, whatever the kind.
    const mayBe = [ImportSpecifier, ImportEqualsDeclaration, ExportDeclaration, ExportSpecifier].includes(
      this.kind,
    );
    return mayBe && (this.remote as Ast.ImportSpecifier).isTypeOnly;
  }

  get isTypeOf(): boolean {
    return this.kind === ast.SyntaxKind.ImportType && (this.remote as Ast.ImportTypeNode).isTypeOf;
  }

  /** Cutting a name out of the file's text is much faster than decoding it. */
  private plainName(): string | undefined {
    if (this.kind !== ast.SyntaxKind.Identifier || this.pos < 0 || !this.tree.root.isFile) return undefined;
    if (this.flags & (ast.NodeFlags.Reparsed | ast.NodeFlags.JSDoc)) return undefined;
    const name = this.getText();
    return name.includes("\\") ? undefined : name;
  }

  forEachChild<T>(visit: (node: NativeNode) => T, visitList?: (list: NodeList) => T): T | undefined {
    for (const child of this.slots) {
      if (!child) continue;
      if (!Array.isArray(child)) {
        const result = visit(child);
        if (result) return result;
      } else if (visitList) {
        const result = visitList(child);
        if (result) return result;
      } else {
        for (const item of child) {
          const result = visit(item);
          if (result) return result;
        }
      }
    }
    return undefined;
  }

  /** The children and the tokens between them. A list's items stand among them, and not in a node of their own. */
  getChildren(): NativeNode[] {
    const children: NativeNode[] = [];
    const scanner = ast.createScanner(true, ast.LanguageVariant.Standard, this.tree.root.text);
    let position = this.pos;
    const addTokensUpTo = (end: number): void => {
      scanner.resetTokenState(position);
      while (position < end) {
        const kind = scanner.scan();
        if (scanner.getTokenEnd() > end || kind === ast.SyntaxKind.EndOfFile) return;
        children.push(new NativeNode(this.tree, NO_ROW, kind, position, scanner.getTokenEnd(), 0, this));
        position = scanner.getTokenEnd();
      }
    };
    this.forEachChild((child) => {
      addTokensUpTo(child.pos);
      children.push(child);
      position = child.end;
    });
    if (this.kind > ast.SyntaxKind.LastToken) addTokensUpTo(this.end);
    return children;
  }

  getSourceFile(): NativeSourceFile {
    return this.tree.root;
  }

  getStart(): number {
    if (this.pos === this.end) return this.pos;
    const stopsAtComments = this.kind === ast.SyntaxKind.JsxText;
    const isInJsDoc = (this.flags & ast.NodeFlags.JSDoc) !== 0;
    return ast.skipTrivia(this.tree.root.text ?? "", this.pos, false, stopsAtComments, isInJsDoc);
  }

  getFullStart(): number {
    return this.pos;
  }

  getEnd(): number {
    return this.end;
  }

  getWidth(): number {
    return this.end - this.getStart();
  }

  getText(): string {
    return this.tree.root.text?.slice(this.getStart(), this.end) ?? "";
  }

  getFullText(): string {
    return this.tree.root.text?.slice(this.pos, this.end) ?? "";
  }
}

/** The root of a tree: a file, or a type that the checker has spelt out. */
export class NativeSourceFile extends NativeNode {
  readonly isFile = this.kind === ast.SyntaxKind.SourceFile;
  readonly isJavaScript = this.isFile && (this.flags & ast.NodeFlags.JavaScriptFile) !== 0;
  readonly fileName = this.isFile ? this.tree.remote.fileName : "";
  readonly isDeclarationFile = this.isFile && this.tree.remote.isDeclarationFile;

  getLineAndCharacterOfPosition(position: number): { line: number; character: number } {
    return this.tree.remote.getLineAndCharacterOfPosition(position);
  }

  getLineStarts(): readonly number[] {
    return this.tree.remote.getLineStarts();
  }

  getPositionOfLineAndCharacter(line: number, character: number): number {
    return this.tree.remote.getPositionOfLineAndCharacter(line, character);
  }
}

/** Properties that are no children, and that TypeScript's client reads as TypeScript 6 has them. */
const PLAIN_PROPERTIES = [
  "containsOnlyTriviaWhiteSpaces",
  "isExportEquals",
  "keywordToken",
  "operator",
  "phaseModifier",
  "rawText",
  "token",
];

/** For each name of a child, its place among the children of each kind. */
function childPlaces(): Map<string, (number | undefined)[]> {
  const places = new Map<string, (number | undefined)[]>();
  const add = (name: string, kind: number, place: number): void => {
    const byKind = places.get(name) ?? new Array<number | undefined>(ast.SyntaxKind.Count).fill(undefined);
    places.set(name, byKind);
    byKind[kind] = place;
  };
  for (const [kind, names = []] of Object.entries(protocol.childProperties))
    names.forEach((name, place) => {
      add(name === "defaultType" ? "default" : name, Number(kind), place);
    });
  const { JSTypeAliasDeclaration } = ast.SyntaxKind;
  add("typeExpression", JSTypeAliasDeclaration, places.get("type")?.[JSTypeAliasDeclaration] ?? 0);
  return places;
}

/** Gives every node a getter for each child's name. Call it once, when TypeScript's modules are loaded. */
export function defineNodeProperties(): void {
  const define = (name: string, get: (this: NativeNode) => unknown): void => {
    Object.defineProperty(NativeNode.prototype, name, { get, configurable: true });
  };
  const places = childPlaces();
  const childNamed = (name: string) => {
    const byKind = places.get(name) ?? [];
    return (node: NativeNode): Child => {
      const place = byKind[node.kind];
      return place === undefined ? undefined : node.slots[place];
    };
  };
  for (const name of places.keys()) {
    const read = childNamed(name);
    define(name, function () {
      return read(this);
    });
  }
  for (const name of PLAIN_PROPERTIES) {
    define(name, function () {
      return (this.remote as unknown as Record<string, unknown>)[name];
    });
  }
  const postfixToken = childNamed("postfixToken");
  for (const [name, kind] of [
    ["questionToken", ast.SyntaxKind.QuestionToken],
    ["exclamationToken", ast.SyntaxKind.ExclamationToken],
  ] as const) {
    const own = childNamed(name);
    define(name, function () {
      const postfix = postfixToken(this) as NativeNode | undefined;
      return postfix?.kind === kind ? postfix : own(this);
    });
  }
}
