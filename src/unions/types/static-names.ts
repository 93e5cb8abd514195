// Asking for an expression's type makes the checker follow the control flow back, and type each call on the way.
// A name that nothing can narrow is looked up instead.
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { followAlias, isConstant, symbolAt } from "./symbols.js";

const { SymbolFlags, TypeFlags } = ts;

/** What a name or a namespace's member stands for, if that can be told without working out any type. */
export const staticSymbolAt = memoizePair((project: Project, node: ts.Node): ts.Symbol | undefined => {
  const { checker } = project;
  if (ts.isIdentifier(node)) return symbolAt(project, node);
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const owner = importedModuleAt(project, node.expression) ?? staticSymbolAt(project, node.expression);
  if (!owner || !(owner.flags & (SymbolFlags.Module | SymbolFlags.Class | SymbolFlags.Enum)))
    return undefined;
  const member =
    owner.exports?.get(node.name.escapedText) ?? checker.tryGetMemberInModuleExports(node.name.text, owner);
  return member && followAlias(project, member);
});

/** Following the alias of an `import * as` would work out the type of the whole module. */
export function importedModuleAt({ checker }: Project, node: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  const specifier = symbol?.declarations?.find(ts.isNamespaceImport)?.parent.parent.moduleSpecifier;
  const module = specifier && checker.getSymbolAtLocation(specifier);
  return module?.exports?.has(ts.InternalSymbolName.ExportEquals) ? undefined : module;
}

/** The type of a function, enum member or top-level constant, unless it is one that a test could narrow. */
export function staticTypeAt(project: Project, node: ts.Node): ts.Type | undefined {
  const symbol = staticSymbolAt(project, node);
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return undefined;
  const isFixed = ts.isVariableDeclaration(declaration)
    ? isConstant(declaration) && ts.isSourceFile(declaration.parent.parent.parent)
    : symbol.flags & (SymbolFlags.Function | SymbolFlags.Method | SymbolFlags.EnumMember);
  const type = isFixed ? project.checker.getTypeOfSymbol(symbol) : undefined;
  return type && type.flags & (TypeFlags.Object | TypeFlags.Unit) ? type : undefined;
}
