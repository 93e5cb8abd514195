import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { literalOf, unwrap } from "../../syntax/expressions.js";
import { enclosingFunction } from "../../syntax/tree.js";
import { isConstant, variableAt } from "./symbols.js";

/** The initializer of the `const` that `node` names, unless an annotation gives it another type. */
export function constantValueAt(project: Project, node: ts.Node): ts.Expression | undefined {
  const declaration = variableAt(project, node);
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return undefined;
  return isConstant(declaration) ? declaration.initializer : undefined;
}

/** A parameter, or a variable inside a function that isn't set to a literal. Its type may take inference to find. */
export function isLocalVariable(project: Project, node: ts.Node | undefined): boolean {
  const declaration = node && variableAt(project, node);
  if (!declaration || !enclosingFunction(declaration)) return false;
  const value = constantValueAt(project, node);
  return !value || !(literalOf(value) ?? ts.isObjectLiteralExpression(unwrap(value)));
}
