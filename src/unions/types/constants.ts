import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { literalOf, unwrap } from "../../syntax/expressions.js";
import { referenceOf } from "../../syntax/references.js";
import { enclosingFunction } from "../../syntax/tree.js";
import { isConstant, variableAt } from "./symbols.js";

/** How many constants in a row are followed. It also ends a cycle, which broken code can have. */
export const MAX_CONSTANT_DEPTH = 8;

/** The initializer of the `const` that `node` names, unless an annotation gives it another type. */
export function constantValueAt(project: Project, node: ts.Node): ts.Expression | undefined {
  const declaration = variableAt(project, node);
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return undefined;
  return isConstant(declaration) ? declaration.initializer : undefined;
}

/** An expression and what it stands for in turn, unwrapped: `b`, `a` and `[1]` after `const a = [1], b = a`. */
export function* constantTrail(project: Project, expression: ts.Expression): Generator<ts.Expression> {
  let next: ts.Expression | undefined = expression;
  for (let depth = 0; next && depth <= MAX_CONSTANT_DEPTH; depth++) {
    const node = unwrap(next);
    yield node;
    next = constantValueAt(project, node);
  }
}

/** The end of an expression's `constantTrail`. */
export function followConstants(project: Project, expression: ts.Expression): ts.Expression {
  return [...constantTrail(project, expression)].at(-1) ?? expression;
}

/** A parameter, or a variable inside a function that isn't set to a constant. Its type may take inference to find. */
export function isLocalVariable(project: Project, node: ts.Node | undefined): boolean {
  let name = node;
  for (let depth = 0; depth < MAX_CONSTANT_DEPTH; depth++) {
    const declaration = name && variableAt(project, name);
    if (!declaration || !enclosingFunction(declaration) || !isVariable(declaration)) return false;
    const value = ts.isVariableDeclaration(declaration) && isConstant(declaration) && declaration.initializer;
    if (!value) return true;
    if (literalOf(value) ?? ts.isObjectLiteralExpression(unwrap(value))) return false;
    name = referenceOf(value)?.nodes[0];
    if (!name) return true;
  }
  return true;
}

const isVariable = (node: ts.Node): boolean =>
  ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
