// What a function's declaration lets it do with an argument.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { parametersOf } from "../../../syntax/bindings.js";
import { methodCall } from "../../../syntax/expressions.js";
import { findAll } from "../../../syntax/tree.js";
import { isGeneric, partsOf, typeAt } from "../../../unions/types/alternatives.js";
import { mayHold } from "../holding.js";

export type Call = ts.CallExpression | ts.NewExpression;

const KEYED_METHODS = ["get", "set", "delete"];

/** The `key` of `map.get(key)`. A repository's `get` or `delete` is a function like any other. */
export function isKeyArgument(project: Project, call: Call, argument: ts.Expression): boolean {
  const method = methodCall(call);
  if (!method || !KEYED_METHODS.includes(method.name) || call.arguments?.[0] !== argument) return false;
  const receiver = project.checker.getNonNullableType(typeAt(project, method.receiver));
  return partsOf(project, receiver).every((part) => /(?:Map|Set)$/.test(part.getSymbol()?.name ?? ""));
}

const isNamed = (node: ts.Node | undefined, name: string): boolean =>
  !!node && ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName) && node.typeName.text === name;

const mentions = (node: ts.Node | undefined, name: string): boolean =>
  !!node && findAll([node], ts.isTypeReferenceNode).some((reference) => isNamed(reference, name));

/**
 * Whether the callee knows nothing of the argument's type, and so can only compare it or hand it back:
 * `same<T>(a: T, b: T)` and `freeze<T>(value: T)`, but not `store<T>(cell: Cell<T>, value: T)`.
 */
export function canOnlyHandBack(
  project: Project,
  call: Call,
  argument: ts.Expression,
  variant: ts.Type,
): boolean {
  if (ts.isNewExpression(call)) return /(?:Map|Set)$/.test(call.expression.getText());
  const callee = call.typeArguments ? undefined : project.checker.getResolvedSignature(call)?.declaration;
  if (!callee || ts.isJSDocSignature(callee)) return false;
  const parameters = parametersOf(callee);
  const written = parameters[call.arguments.indexOf(argument)]?.type;
  const own = callee.typeParameters?.find(({ name }) => isNamed(written, name.text));
  if (!own) return false;
  const bound = own.constraint && typeAt(project, own.constraint);
  if (bound && (isGeneric(bound) || mayHold(project, bound, variant))) return false;
  return callee.parameters.every(
    ({ type }) => isNamed(type, own.name.text) || !mentions(type, own.name.text),
  );
}
