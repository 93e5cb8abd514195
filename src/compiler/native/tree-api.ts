// The door's tree functions on TypeScript 7.
import type * as Ast from "typescript-7/ast";
import type { ENUMS, FUNCTIONS, TreeApi } from "../api/tree.js";
import { printedText } from "./checker.js";
import { ast, sync } from "./modules.js";
import { defineNodeProperties, type NativeNode, type NodeList } from "./node.js";
import { nativePredicates } from "./predicates.js";
import { nodeFor } from "./tree.js";

/** Any node may be asked for any child. */
type Node = NativeNode & { readonly name?: Node; readonly left?: Node; readonly modifiers?: readonly Node[] };

const MODIFIERS = [
  "Abstract",
  "Accessor",
  "Async",
  "Const",
  "Default",
  "Export",
  "In",
  "Out",
  "Override",
  "Private",
  "Protected",
  "Public",
  "Readonly",
  "Static",
] as const;

function findAncestor(start: Node | undefined, test: (node: Node) => boolean | "quit"): Node | undefined {
  for (let node = start; node; node = node.parent) {
    const result = test(node);
    if (result) return result === "quit" ? undefined : node;
  }
  return undefined;
}

/** The variable or parameter that a binding element is part of. */
function rootDeclarationOf(node: Node): Node {
  const owner = node.kind === ast.SyntaxKind.BindingElement ? node.parent?.parent : undefined;
  return owner ? rootDeclarationOf(owner) : node;
}

/** A variable has the flags of its list and its statement too. */
function combinedFlags(declaration: Node, flagsOf: (node: Node) => number): number {
  const { VariableDeclaration, VariableDeclarationList, VariableStatement } = ast.SyntaxKind;
  let node: Node | undefined = rootDeclarationOf(declaration);
  let flags = flagsOf(node);
  if (node.kind === VariableDeclaration) node = node.parent;
  for (const kind of [VariableDeclarationList, VariableStatement]) {
    if (node?.kind !== kind) continue;
    flags |= flagsOf(node);
    node = node.parent;
  }
  return flags;
}

function modifierReader(): (node: Node) => number {
  const flags = new Map(MODIFIERS.map((name) => [ast.SyntaxKind[`${name}Keyword`], ast.ModifierFlags[name]]));
  flags.set(ast.SyntaxKind.DeclareKeyword, ast.ModifierFlags.Ambient);
  flags.set(ast.SyntaxKind.Decorator, ast.ModifierFlags.Decorator);
  // The B of `namespace A.B` is exported without a word.
  const impliedBy = ({ kind, parent }: Node): number =>
    kind === ast.SyntaxKind.ModuleDeclaration && parent?.kind === kind ? ast.ModifierFlags.Export : 0;
  return (node) =>
    (node.modifiers ?? []).reduce((all, { kind }) => all | (flags.get(kind) ?? 0), impliedBy(node));
}

/** An unnamed function or class takes the name that it is given to. */
function nameOfDeclaration(node: Node | undefined): Node | undefined {
  const kinds = ast.SyntaxKind;
  if (!node || node.kind === kinds.Identifier) return node;
  if (node.name) return node.name;
  if (node.kind === kinds.BinaryExpression) return node.left?.name;
  if (node.kind === kinds.ExportAssignment) {
    const { expression } = node as Node & { expression: Node };
    return expression.kind === kinds.Identifier ? expression : undefined;
  }
  if (![kinds.ArrowFunction, kinds.ClassExpression, kinds.FunctionExpression].includes(node.kind))
    return undefined;
  const holder: Node | undefined = node.parent;
  if (holder?.kind === kinds.BinaryExpression && holder.left !== node)
    return holder.left?.kind === kinds.Identifier ? holder.left : holder.left?.name;
  const givesName = [kinds.BindingElement, kinds.PropertyAssignment, kinds.VariableDeclaration];
  return holder && givesName.includes(holder.kind) ? holder.name : undefined;
}

/** TypeScript 7 writes a comment's type into the tree as an annotation or a cast, which tree.ts leaves out. */
function typeInComment({ remote }: NativeNode): NativeNode | undefined {
  const isParenthesized = remote.kind === ast.SyntaxKind.ParenthesizedExpression;
  const holder = isParenthesized ? (remote as Ast.ParenthesizedExpression).expression : remote;
  if (holder.kind === ast.SyntaxKind.SatisfiesExpression) return undefined;
  const { type } = holder as { type?: Ast.Node };
  return type && type.flags & ast.NodeFlags.Reparsed ? nodeFor(type) : undefined;
}

export function nativeTreeApi(): TreeApi {
  defineNodeProperties();
  const modifierFlagsOf = modifierReader();
  const members = {
    ElementFlags: sync.ElementFlags,
    EmitHint: { Unspecified: 4 },
    InternalSymbolName: ast.InternalSymbolName,
    ModifierFlags: ast.ModifierFlags,
    ModuleKind: sync.ModuleKind,
    NodeBuilderFlags: sync.NodeBuilderFlags,
    NodeFlags: ast.NodeFlags,
    ObjectFlags: sync.ObjectFlags,
    SymbolFlags: sync.SymbolFlags,
    SyntaxKind: { ...ast.SyntaxKind, EndOfFileToken: ast.SyntaxKind.EndOfFile },
    TypeFlags: sync.TypeFlags,
    TypePredicateKind: sync.TypePredicateKind,

    createPrinter: () => ({ printNode: (_hint: unknown, node: NativeNode) => printedText(node) }),
    findAncestor,

    forEachChild: <T>(node: NativeNode, visit: (child: NativeNode) => T, visitList?: (list: NodeList) => T) =>
      node.forEachChild(visit, visitList),
    getCombinedModifierFlags: (node: Node) => combinedFlags(node, modifierFlagsOf),
    getCombinedNodeFlags: (node: Node) => combinedFlags(node, ({ flags }) => flags),
    getJSDocReturnType: typeInComment,
    getJSDocType: typeInComment,
    getJSDocTypedefs: ({ tree }: NativeNode) =>
      tree.root.isJavaScript ? tree.allOfKind(ast.SyntaxKind.JSTypeAliasDeclaration) : [],
    getJSDocTypeTag(node: NativeNode) {
      const type = typeInComment(node);
      return type && { parent: { parent: node }, typeExpression: { type } };
    },
    getLeadingCommentRanges: ast.getLeadingCommentRanges,
    getNameOfDeclaration: nameOfDeclaration,
    getTrailingCommentRanges: ast.getTrailingCommentRanges,
    walkUpBindingElementsAndPatterns: rootDeclarationOf,
  } satisfies Record<(typeof ENUMS | typeof FUNCTIONS)[number] | "getJSDocTypedefs", unknown>;
  return { ...members, ...nativePredicates() } as unknown as TreeApi;
}
