import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";

export function followAlias({ checker }: Project, symbol: ts.Symbol): ts.Symbol {
  return checker.getExportSymbolOfSymbol(
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  );
}

/** What a name stands for, through imports and re-exports. */
export const symbolAt = memoizePair((project: Project, node: ts.Node): ts.Symbol | undefined => {
  const { checker } = project;
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(ts.isElementAccessExpression(node) ? node.argumentExpression : node);
  return symbol && followAlias(project, symbol);
});

export function declarationsAt(project: Project, node: ts.Node): readonly ts.Declaration[] {
  return symbolAt(project, node)?.declarations ?? [];
}

export function variableAt(project: Project, node: ts.Node): ts.Declaration | undefined {
  return ts.isIdentifier(node) ? symbolAt(project, node)?.valueDeclaration : undefined;
}

export function isConstant(declaration: ts.Node): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

export function isInLibrary({ program }: Project, declaration: ts.Node): boolean {
  return program.isSourceFileDefaultLibrary(declaration.getSourceFile());
}

/** The name of one of TypeScript's own types, such as `Exclude`, if that is what `node` refers to. */
export function libraryTypeName(project: Project, node: ts.TypeReferenceNode): string | undefined {
  const symbol = symbolAt(project, node.typeName);
  return symbol?.declarations?.some((declaration) => isInLibrary(project, declaration))
    ? symbol.name
    : undefined;
}

export function declaredName(declaration: ts.Node): string | undefined {
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
  return name && (ts.isMemberName(name) || ts.isLiteralExpression(name)) ? name.text : undefined;
}

/** Splits `Exclude<Whole, Filter>` or `Extract<Whole, Filter>`. */
export function subsetOperands(
  project: Project,
  node: ts.TypeReferenceNode,
): { whole: ts.TypeNode; filter: ts.TypeNode } | undefined {
  const [whole, filter] = node.typeArguments ?? [];
  const isSubset = ts.isIdentifier(node.typeName) && ["Exclude", "Extract"].includes(node.typeName.text);
  return whole && filter && isSubset && libraryTypeName(project, node) ? { whole, filter } : undefined;
}

/** The type of a variable or property before any narrowing. */
export function declaredTypeAt(project: Project, node: ts.Expression): ts.Type {
  const symbol = symbolAt(project, node);
  return symbol ? project.checker.getTypeOfSymbol(symbol) : project.checker.getTypeAtLocation(node);
}

export const moduleOf = (
  project: Project,
  node: ts.ImportDeclaration | ts.SourceFile,
): ts.Symbol | undefined =>
  project.checker.getSymbolAtLocation(ts.isSourceFile(node) ? node : node.moduleSpecifier);
