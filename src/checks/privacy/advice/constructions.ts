// Reads a function's body to tell whether what it returns is built there, or was only found somewhere.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { castTypeOf } from "../../../syntax/annotations.js";
import { literalOf, outcomesOf, unwrap } from "../../../syntax/expressions.js";
import { mayHaveShape } from "../../../syntax/object-outlines.js";
import { returnedExpressions, type FunctionWithBody } from "../../../syntax/statements.js";
import { initializerOf } from "../../../unions/origin/written-types.js";
import { isObject, partsOf, typeArgumentsOf, typeAt } from "../../../unions/types/alternatives.js";
import { staticSymbolAt } from "../../../unions/types/static-names.js";
import { declarationsAt, isInLibrary, variableAt } from "../../../unions/types/symbols.js";
import { typeNamedBy } from "../../../visibility/parents.js";
import { shapeOf } from "../../../visibility/shapes.js";
import { isVariant, mayHold } from "../holding.js";
import { takesValue } from "../literals.js";

/** Through how many calls and constants a function's result is followed back to where it is built. */
const MAX_RESULT_DEPTH = 4;

/** How deep in a parameter an accessor may find the variant: in a list's element, or in a field's. */
export const MAX_INPUT_DEPTH = 2;

/** Far cheaper than the checker's awaited type, which looks for a `then` on each member. */
export const promisedType = (project: Project, type: ts.Type): ts.Type =>
  (type.getSymbol()?.name === "Promise" ? typeArgumentsOf(project, type)[0] : undefined) ?? type;

const isFunctionWithBody = (node: ts.Node | undefined): node is FunctionWithBody =>
  !!node && ts.isFunctionLike(node) && !!(node as Partial<FunctionWithBody>).body;

export function valueOf({ valueDeclaration }: ts.Symbol): ts.Expression | undefined {
  const value = valueDeclaration && initializerOf(valueDeclaration);
  return value && unwrap(value);
}

export const bodyOf = (symbol: ts.Symbol): FunctionWithBody | undefined =>
  [...(symbol.declarations ?? []), valueOf(symbol)].find(isFunctionWithBody);

interface Search {
  readonly project: Project;
  readonly variant: ts.Type;
  /** The least depth at which each function was entered, so that none is read twice for nothing. */
  readonly entered: Map<ts.Node, number>;
}

/** Returns how many calls and constants away `owner` builds the variant, or Infinity. */
export function distanceIn(search: Search, owner: FunctionWithBody, depth: number): number {
  if ((search.entered.get(owner) ?? Infinity) <= depth) return Infinity;
  search.entered.set(owner, depth);
  return Math.min(...returnedExpressions(owner).map((result) => distanceAt(search, result, depth)));
}

function distanceAt(search: Search, expression: ts.Expression | undefined, depth: number): number {
  if (!expression || depth > MAX_RESULT_DEPTH) return Infinity;
  return Math.min(...outcomesOf(expression).map((outcome) => distanceOfOutcome(search, outcome, depth)));
}

function distanceOfOutcome(search: Search, outcome: ts.Expression, depth: number): number {
  const { project, variant } = search;
  const node = unwrap(outcome);
  if (isConstruction(search, outcome)) return depth;
  if (ts.isAwaitExpression(node)) return distanceAt(search, node.expression, depth);
  if (ts.isCallExpression(node)) {
    const callee = staticSymbolAt(project, node.expression);
    const body = callee && bodyOf(callee);
    if (body) return distanceIn(search, body, depth + 1);
    // `Object.freeze({ … })` hands back its argument, and `schema.parse(input)` makes a value of its own.
    const ofArguments = Math.min(
      ...node.arguments.map((argument) => distanceAt(search, argument, depth + 1)),
    );
    return isMadeByLibrary(search, node) ? depth + 1 : ofArguments;
  }
  const variable = variableAt(project, node);
  if (variable && ts.isVariableDeclaration(variable))
    return distanceAt(search, variable.initializer, depth + 1);
  // A predicate has vouched for a parameter of another type.
  const isVouchedFor =
    variable &&
    ts.isParameter(variable) &&
    !mayHold(project, typeAt(project, variable), variant, MAX_INPUT_DEPTH) &&
    mayBeVariant(search, typeAt(project, node));
  return isVouchedFor ? depth : Infinity;
}

export const mayBeVariant = ({ project, variant }: Search, type: ts.Type): boolean =>
  partsOf(project, promisedType(project, type)).some((part) => isVariant(project, part, variant));

function isConstruction(search: Search, outcome: ts.Expression): boolean {
  const { project, variant } = search;
  const node = unwrap(outcome);
  const literal = literalOf(node);
  if (literal && takesValue(variant, literal.value)) return true;
  if (ts.isObjectLiteralExpression(node))
    return isObject(variant) && mayHaveShape(node, shapeOf(project, variant));
  if (ts.isNewExpression(node))
    return mayBeVariant(search, typeNamedBy(project, node.expression) ?? typeAt(project, node));
  const cast = castTypeOf(outcome);
  if (cast)
    return mayBeVariant(search, typeAt(project, cast)) && !mayBeVariant(search, typeAt(project, node));
  if (ts.isTemplateExpression(node) || ts.isArrayLiteralExpression(node) || ts.isFunctionLike(node))
    return true;
  // `Role.Admin`, but not `user.role`.
  const isMember = ts.isPropertyAccessExpression(node) && !isObject(variant);
  const [only, second] = isMember ? partsOf(project, typeAt(project, node)) : [];
  return !!only && !second && isVariant(project, only, variant);
}

/** Whether a call with no body to read, such as a schema's `parse` or a brand's constructor, makes the variant. */
function isMadeByLibrary(search: Search, call: ts.CallExpression): boolean {
  const { project, variant } = search;
  const declaration = declarationsAt(project, call.expression)[0];
  const isUnreadable =
    !declaration ||
    (declaration.getSourceFile().isDeclarationFile && !isInLibrary(project, declaration)) ||
    ts.isVariableDeclaration(declaration) ||
    ts.isBindingElement(declaration);
  return (
    isUnreadable &&
    mayBeVariant(search, typeAt(project, call)) &&
    !call.arguments.some((argument) => mayHold(project, typeAt(project, argument), variant, MAX_INPUT_DEPTH))
  );
}
