// The uses of a value that compile alike whichever of its variants are left. Any use not listed here is taken to break.
//
//   log(item)            `log` takes one fixed type, so fewer variants fit it too
//   `No ${item}`         any type will do
//   send(item, 3)        unknown, if the type of `item` decides what else `send` takes or gives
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
 * What ends the travel of a value's type. `discarded`: any type will do. `checked`: it must fit the type that is
 * expected of it, as fewer variants will too. `cast`: it must overlap the cast's type.
 */
export type Use =
  | { readonly kind: "discarded" }
  | { readonly kind: "checked" }
  | { readonly kind: "cast"; readonly cast: Cast };

/** Returns undefined where the value's type may reach other code. */
export function useOf(project: Project, value: ts.Expression): Use | undefined {
  let node: ts.Node = value;
  let isConstrained = false;
  for (; passesTypeOn(node); node = node.parent) isConstrained ||= ts.isSatisfiesExpression(node.parent);
  const { parent } = node;
  if (isCast(parent)) return { kind: "cast", cast: parent };
  if (isDiscarded(project, node)) return { kind: isConstrained ? "checked" : "discarded" };
  return isChecked(project, node) ? { kind: "checked" } : undefined;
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
  return index >= 0 && takesAnySubset(project, parent, index);
}

function isChildOfPlainElement({ parent }: ts.JsxExpression): boolean {
  if (ts.isJsxFragment(parent)) return true;
  return ts.isJsxElement(parent) && /^[a-z][\w-]*$/.test(parent.openingElement.tagName.getText());
}

/** Whether a call compiles, and the code around it too, whichever variants its argument at `index` has. */
function takesAnySubset(
  project: Project,
  call: ts.CallExpression | ts.NewExpression,
  index: number,
): boolean {
  const callee = calleeType(project, call.expression);
  if (callee.flags & TypeFlags.Any) return true;
  const given = call.arguments ?? [];
  if (given.some(ts.isSpreadElement)) return false;
  const signatures = ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
  const parameters = signatures.map(
    (signature) => signature.parameters[index] ?? signature.parameters.at(-1),
  );
  const reaches = signatures.map((signature, at) => reachOf(signature, parameters[at]));
  if (signatures.length === 0 || reaches.includes("arguments")) return false;
  const types = new Set(
    parameters.map((parameter) => parameter && project.checker.getTypeOfSymbol(parameter)),
  );
  if (types.size === 1 && !reaches.includes("result")) return true;
  // The overload that fits today still does. An earlier one may win, with its own result and callback types.
  return isDiscarded(project, call) && findAll(given, ts.isFunctionLike).length === 0;
}

/** What else in a signature depends on the type that is inferred from one parameter. */
function reachOf(
  { typeParameters }: ts.Signature,
  parameter: ts.Symbol | undefined,
): "nothing" | "result" | "arguments" {
  if (!typeParameters || !parameter) return "nothing";
  const declaration = parameter.valueDeclaration;
  if (!declaration || !ts.isParameter(declaration) || !declaration.type) return "arguments";
  const names = new Set(typeParameters.map((type) => type.getSymbol()?.name));
  const namesIn = (nodes: readonly ts.Node[]): string[] =>
    findAll(nodes, ts.isIdentifier)
      .map(({ text }) => text)
      .filter((text) => names.has(text));
  const [name] = namesIn([declaration.type]);
  if (name === undefined) return "nothing";
  const { parameters, type: result, typeParameters: declared = [] } = declaration.parent;
  const others = [
    ...parameters.filter((other) => other !== declaration),
    ...declared.flatMap(({ constraint }) => constraint ?? []),
  ];
  if (declaration.type.getText() !== name || namesIn(others).includes(name)) return "arguments";
  return !result || namesIn([result]).includes(name) ? "result" : "nothing";
}
