// The `is…` functions that TypeScript 7 lacks, has renamed, or answers differently from TypeScript 6.
import type Classic from "typescript";
import type * as Ast from "typescript-7/ast";
import { PREDICATES, type TreeApi } from "../api/tree.js";
import { ast } from "./modules.js";
import type { NativeSourceFile } from "./node.js";

type KindName = keyof typeof Ast.SyntaxKind;
type Predicate = (node: Classic.Node) => boolean;

const SIGNATURES: KindName[] = ["CallSignature", "ConstructSignature", "IndexSignature", "MethodSignature"];
const ACCESSORS: KindName[] = ["GetAccessor", "SetAccessor"];
const LOOPS: KindName[] = [
  "DoStatement",
  "ForInStatement",
  "ForOfStatement",
  "ForStatement",
  "WhileStatement",
];

const KINDS = {
  isClassElement: [
    ...ACCESSORS,
    "ClassStaticBlockDeclaration",
    "Constructor",
    "IndexSignature",
    "MethodDeclaration",
    "PropertyDeclaration",
    "SemicolonClassElement",
  ],
  isClassLike: ["ClassDeclaration", "ClassExpression"],
  isDeclarationStatement: [
    "ClassDeclaration",
    "EnumDeclaration",
    "ExportAssignment",
    "ExportDeclaration",
    "FunctionDeclaration",
    "ImportDeclaration",
    "ImportEqualsDeclaration",
    "InterfaceDeclaration",
    "MissingDeclaration",
    "ModuleDeclaration",
    "NamespaceExportDeclaration",
    "TypeAliasDeclaration",
  ],
  isFunctionLike: [
    ...ACCESSORS,
    ...SIGNATURES,
    "ArrowFunction",
    "Constructor",
    "ConstructorType",
    "FunctionDeclaration",
    "FunctionExpression",
    "FunctionType",
    "JSDocSignature",
    "MethodDeclaration",
  ],
  isIterationStatement: LOOPS,
  // A `@typedef` becomes a declaration of its own.
  isJSDocTypedefTag: ["JSTypeAliasDeclaration"],
  isLiteralExpression: [
    "BigIntLiteral",
    "JsxText",
    "NoSubstitutionTemplateLiteral",
    "NumericLiteral",
    "RegularExpressionLiteral",
    "StringLiteral",
  ],
  isParameter: ["Parameter"],
  isPropertySignature: ["PropertySignature"],
  isStringLiteralLike: ["NoSubstitutionTemplateLiteral", "StringLiteral"],
  isTypeAliasDeclaration: ["TypeAliasDeclaration"],
  isTypeAssertionExpression: ["TypeAssertionExpression"],
} satisfies Record<string, KindName[]>;

function hasKind(...names: KindName[]): Predicate {
  const table = new Uint8Array(ast.SyntaxKind.Count);
  for (const name of names) table[ast.SyntaxKind[name]] = 1;
  return ({ kind }) => table[kind] === 1;
}

function corrections(): Record<string, (node: never) => boolean> {
  const own = ast as unknown as Record<"isExpression" | "isStatement" | "isTypeNode", Predicate>;
  const isBlock = hasKind("Block");
  const isFunctionLike = hasKind(...KINDS.isFunctionLike);
  const holdsBlockAsPart = hasKind("CatchClause", "TryStatement");
  const isJsxExpression = hasKind("JsxExpression");
  const isHeritageType = hasKind("ExpressionWithTypeArguments");
  const isTypeReference = hasKind("TypeReference");
  const mayChain = hasKind(
    "CallExpression",
    "ElementAccessExpression",
    "NonNullExpression",
    "PropertyAccessExpression",
  );
  const isClause = hasKind("ImportClause", "ImportEqualsDeclaration", "ExportDeclaration");
  const isSpecifier = hasKind("ImportSpecifier", "ExportSpecifier");
  const isNamespace = hasKind("NamespaceImport", "NamespaceExport");
  const isExportPart = hasKind("ExportDeclaration", "ExportSpecifier", "NamespaceExport");

  const saysType = (node: Classic.Node): boolean => !!(node as { isTypeOnly?: boolean }).isTypeOnly;
  const isTypeOnly: Predicate = (node) => {
    if (isSpecifier(node)) return saysType(node) || saysType(node.parent.parent);
    if (isNamespace(node)) return saysType(node.parent);
    return isClause(node) && saysType(node) && !(node as Classic.ExportDeclaration).exportClause;
  };
  return {
    isConstTypeReference: (node: Classic.TypeReferenceNode) =>
      isTypeReference(node) && (node.typeName as Classic.Identifier).text === "const" && !node.typeArguments,
    isExpression: (node: Classic.Node) => own.isExpression(node) && !isJsxExpression(node),
    isExternalModule: (source: NativeSourceFile) => source.tree.remote.externalModuleIndicator !== undefined,
    isOptionalChain: (node: Classic.Node) =>
      mayChain(node) && (node.flags & ast.NodeFlags.OptionalChain) !== 0,
    isStatement: (node: Classic.Node) =>
      isBlock(node) ? !isFunctionLike(node.parent) && !holdsBlockAsPart(node.parent) : own.isStatement(node),
    isTypeNode: (node: Classic.Node) => own.isTypeNode(node) || isHeritageType(node),
    isTypeOnlyImportDeclaration: (node: Classic.Node) => !isExportPart(node) && isTypeOnly(node),
    isTypeOnlyImportOrExportDeclaration: isTypeOnly,
  };
}

export function nativePredicates(): Pick<TreeApi, (typeof PREDICATES)[number]> {
  const byKind = Object.fromEntries(Object.entries(KINDS).map(([name, kinds]) => [name, hasKind(...kinds)]));
  const all: Record<string, unknown> = { ...ast, ...byKind, ...corrections() };
  return Object.fromEntries(PREDICATES.map((name) => [name, all[name]])) as unknown as TreeApi;
}
