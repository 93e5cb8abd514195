// The uses of a value that compile alike whichever of its variants are left. Any use not listed here is taken to break.
//
//   log(item)            `log` takes one fixed type, so fewer variants fit it too
//   `No ${item}`         any type will do
//   send(item, 3)        unknown, if `send` is generic in `item` or overloaded
//   item === "box"       an error, once "box" is gone
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import { isCast, isConstCast, isOperation, isWrapper, type Cast } from "../../syntax/expressions.js";
import { enclosingFunction, findAll } from "../../syntax/tree.js";
import { isAssignable, typeAt } from "../../unions/types/alternatives.js";
import { calleeType } from "../../unions/types/callees.js";

const { SyntaxKind, TypeFlags } = ts;

/**
 * What ends the travel of a value's type. `discarded`: any type will do. `checked`: it must fit a type that doesn't
 * depend on it. `cast`: it must overlap the cast's type.
 */
export type Use =
  | { readonly kind: "discarded" }
  | { readonly kind: "checked"; readonly value: ts.Expression }
  | { readonly kind: "cast"; readonly cast: Cast };

/** Returns undefined where the value's type may reach other code. */
export function useOf(project: Project, value: ts.Expression): Use | undefined {
  let node: ts.Node = value;
  while (passesTypeOn(node)) node = node.parent;
  const { parent } = node;
  if (isCast(parent)) return { kind: "cast", cast: parent };
  if (isDiscarded(project, node)) return { kind: "discarded" };
  return isChecked(project, node) ? { kind: "checked", value } : undefined;
}

/** Whether every variant of the operand fits the cast's type, so that any few of them overlap it. */
export function isWidening(project: Project, { expression, type }: Cast): boolean {
  return (
    type.kind === SyntaxKind.NeverKeyword ||
    isAssignable(project, typeAt(project, expression), typeAt(project, type))
  );
}

function passesTypeOn(node: ts.Node): boolean {
  const { parent } = node;
  if (isWrapper(parent)) return !isCast(parent) || isConstCast(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  // One property may decide the type of a callback in another.
  if (ts.isObjectLiteralExpression(parent)) return findAll([parent], ts.isFunctionLike).length === 0;
  return (
    ts.isArrayLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent)
  );
}

function isDiscarded(project: Project, node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isTemplateSpan(parent)) return !ts.isTaggedTemplateExpression(parent.parent.parent);
  if (ts.isBinaryExpression(parent) && isOperation(parent, SyntaxKind.PlusToken)) {
    const other = parent.left === node ? parent.right : parent.left;
    return (typeAt(project, other).flags & TypeFlags.StringLike) !== 0;
  }
  return (
    ts.isExpressionStatement(parent) ||
    ts.isThrowStatement(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isTypeOfExpression(parent)
  );
}

function isChecked(project: Project, node: ts.Node): boolean {
  const { parent } = node;
  // Assigning to a variable narrows it, if its type is a union or is left to be inferred.
  const staysAsDeclared = (target: ts.Node): boolean =>
    (typeAt(project, target).flags & (TypeFlags.Union | TypeFlags.Any)) === 0;
  if (ts.isReturnStatement(parent)) return !!enclosingFunction(parent)?.type;
  if (ts.isVariableDeclaration(parent))
    return !!annotationOf(parent) && ts.isIdentifier(parent.name) && staysAsDeclared(parent.name);
  if (ts.isBinaryExpression(parent))
    return (
      isOperation(parent, SyntaxKind.EqualsToken) && parent.right === node && staysAsDeclared(parent.left)
    );
  if (ts.isJsxExpression(parent)) return isChildOfPlainElement(parent);
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return false;
  const index = parent.arguments?.findIndex((argument) => argument === node) ?? -1;
  return index >= 0 && takesFixedType(project, parent, index);
}

function isChildOfPlainElement({ parent }: ts.JsxExpression): boolean {
  if (ts.isJsxFragment(parent)) return true;
  return ts.isJsxElement(parent) && /^[a-z][\w-]*$/.test(parent.openingElement.tagName.getText());
}

/** Whether an argument has no say in which overload is picked, nor in a type argument that is used elsewhere. */
function takesFixedType(
  project: Project,
  call: ts.CallExpression | ts.NewExpression,
  index: number,
): boolean {
  const callee = calleeType(project, call.expression);
  if (callee.flags & TypeFlags.Any) return true;
  if (call.arguments?.some(ts.isSpreadElement)) return false;
  const signatures = ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
  const types = signatures.map((signature) => {
    const parameter = signature.parameters[index] ?? signature.parameters.at(-1);
    if (!parameter || (signature.typeParameters && isInferredFrom(signature, parameter))) return undefined;
    return project.checker.getTypeOfSymbol(parameter);
  });
  return types.length > 0 && types.every((type) => type && type === types[0]);
}

function isInferredFrom({ typeParameters = [] }: ts.Signature, parameter: ts.Symbol): boolean {
  const declaration = parameter.valueDeclaration;
  if (!declaration || !ts.isParameter(declaration) || !declaration.type) return true;
  const names = new Set(typeParameters.map((type) => type.getSymbol()?.name));
  const namesIn = (nodes: readonly ts.Node[]): string[] =>
    findAll(nodes, ts.isIdentifier)
      .map(({ text }) => text)
      .filter((text) => names.has(text));
  const [name] = namesIn([declaration.type]);
  if (name === undefined) return false;
  // In `<T>(value: T): string`, nothing depends on what `T` turns out to be.
  const { parameters, type: result, typeParameters: declared = [] } = declaration.parent;
  if (!result || declaration.type.getText() !== name) return true;
  const others = [...parameters.filter((other) => other !== declaration), result];
  return namesIn([...others, ...declared.flatMap(({ constraint }) => constraint ?? [])]).includes(name);
}
