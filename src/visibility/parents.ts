import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { staticSymbolAt } from "../unions/types/static-names.js";

/** The class or interface that a name stands for. Unlike the type of the expression, it takes no inference. */
export function typeNamedBy(project: Project, name: ts.Expression): ts.Type | undefined {
  const symbol = staticSymbolAt(project, name);
  const isType = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  return isType ? project.checker.getDeclaredTypeOfSymbol(symbol) : undefined;
}

/** The classes that are handed to a mixin, as `Base` is in `Timed(Named(Base))`. */
function classesMixedBy(project: Project, call: ts.CallExpression): ts.Type[] {
  return call.arguments.flatMap((argument) =>
    ts.isCallExpression(argument)
      ? classesMixedBy(project, argument)
      : (typeNamedBy(project, argument) ?? []),
  );
}

/**
 * The type after `extends` or `implements`, without its type arguments. A call, as in `extends tagged("x")`, is
 * costly to resolve, and counts only if it is a mixin that is handed a class that `matters`.
 */
export function parentAt(
  project: Project,
  node: ts.ExpressionWithTypeArguments,
  matters: (type: ts.Type) => boolean,
): ts.Type | undefined {
  const { expression } = node;
  if (ts.isCallExpression(expression) && !classesMixedBy(project, expression).some(matters)) return undefined;
  return typeNamedBy(project, expression) ?? project.checker.getTypeAtLocation(node);
}
