// The types that are written beside a value. Following a name to its declaration is unions/origin/written-types.ts.
import ts from "../compiler/typescript.js";
import { isCast, isConstCast, isWrapper } from "./expressions.js";

/** The type written on a variable, parameter or property, or a function's return type. In JavaScript, its JSDoc. */
export function annotationOf(declaration: ts.Node): ts.TypeNode | undefined {
  const { type } = declaration as { type?: ts.TypeNode };
  if (type || !(declaration.flags & ts.NodeFlags.JavaScriptFile)) return type;
  return ts.isFunctionLike(declaration) ? ts.getJSDocReturnType(declaration) : ts.getJSDocType(declaration);
}

/** The `T` of `x as T` or `<T>x`. Returns undefined for `as const`, which names no type. */
export function castTypeOf(node: ts.Node): ts.TypeNode | undefined {
  return isCast(node) && !isConstCast(node) ? node.type : undefined;
}

/** The type that a cast or a `satisfies` asks of its operand. */
export function demandedTypeOf(node: ts.Node): ts.TypeNode | undefined {
  return ts.isSatisfiesExpression(node) ? node.type : castTypeOf(node);
}

/** The annotation or cast that replaces the type of all else in a node. */
export function replacingTypeOf(node: ts.Node): ts.TypeNode | undefined {
  return isWrapper(node) ? castTypeOf(node) : annotationOf(node);
}

/** The type written for a value: after `satisfies` or `as`, or on its declaration. A call may lie between. */
export function annotationAround({ parent }: ts.Node): ts.TypeNode | undefined {
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return annotationOf(parent);
  const isPassedOn = isWrapper(parent) || ts.isCallExpression(parent);
  return demandedTypeOf(parent) ?? (isPassedOn ? annotationAround(parent) : undefined);
}
