import ts from "../syntax/typescript.cjs";
import { literalOf, unwrap } from "../syntax/expressions.js";
import { memoizePair } from "../syntax/memo.js";
import { enclosingFunction } from "../syntax/tree.js";
import { namedPackageOf } from "./modules.js";
import type { Project } from "./project.js";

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

/** The initializer of the `const` that `node` names, unless an annotation gives it another type. */
export function constantValueAt(project: Project, node: ts.Node): ts.Expression | undefined {
  const declaration = variableAt(project, node);
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return undefined;
  return isConstant(declaration) ? declaration.initializer : undefined;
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

/** The name under which a package declares what `expression` refers to, however it was imported. */
export function exportedName(
  project: Project,
  expression: ts.Expression,
  packageName: string,
  file: RegExp,
): string | undefined {
  let node = unwrap(expression);
  for (let hops = 0; hops < 4; hops++) {
    const symbol = symbolAt(project, node);
    const source = symbol?.declarations?.[0]?.getSourceFile();
    if (!symbol || !source || symbol.flags & ts.SymbolFlags.Module) return undefined;
    if (file.test(source.fileName) && namedPackageOf(project, source)?.name === packageName)
      return symbol.name;
    const value = constantValueAt(project, node);
    if (!value) return undefined;
    node = unwrap(value);
  }
  return undefined;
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

/** A parameter, or a variable inside a function that isn't set to a literal. Its type may take inference to find. */
export function isLocalVariable(project: Project, node: ts.Node | undefined): boolean {
  const declaration = node && variableAt(project, node);
  if (!declaration || !enclosingFunction(declaration)) return false;
  const value = constantValueAt(project, node);
  return !value || !(literalOf(value) ?? ts.isObjectLiteralExpression(unwrap(value)));
}
