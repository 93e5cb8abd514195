// What a wildcard does with the subject. One that hands it on needs no change when a variant is added,
// or else the compiler will say so.
import { flatMap } from "../../base/collections.js";
import { lazy } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import { SubjectFinder } from "../../matches/nearby/subject-finder.js";
import { narrowedBy } from "../../matches/subject-sources.js";
import { bindingOf, parametersOf } from "../../syntax/bindings.js";
import { accessedName, isAccess, isCast, skipParentheses } from "../../syntax/expressions.js";
import { keyOf, referenceOf } from "../../syntax/references.js";
import { findAll } from "../../syntax/tree.js";
import { isAssignment } from "../../syntax/writes.js";
import {
  isAssignable,
  isUnconstrained,
  partsOf,
  propertyType,
  typeAt,
} from "../../unions/types/alternatives.js";
import { signatureOf } from "../../unions/types/callees.js";
import { declaredTypeAt } from "../../unions/types/symbols.js";
import { isNullish, unitOf } from "../../unions/types/units.js";

/** `default: return heading;`, or `.otherwise((heading) => heading)`. */
export function returnsTheSubject({ match, columns }: Analysis): boolean {
  const [first] = match.wildcard?.body ?? [];
  const value = first && resultOf(first);
  const reference = value && referenceOf(value);
  if (!first || !reference) return false;
  if (ts.isArrowFunction(first) && first.parameters[0]?.name.getText() === keyOf(reference)) return true;
  const [{ project }] = columns;
  if (!new SubjectFinder(project, columns).find(reference)) return false;
  // A variant that the function may not return is not being handed back on purpose.
  return partsOf(project, typeAt(project, value)).every(
    acceptedBy(project, project.checker.getContextualType(value)),
  );
}

function resultOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isReturnStatement(node)) return node.expression;
  if (ts.isArrowFunction(node)) return resultOf(node.body);
  if (ts.isBlock(node)) return node.statements[0] && resultOf(node.statements[0]);
  return ts.isExpression(node) ? node : undefined;
}

/**
 * Whether the wildcard uses the subject in a way that would not compile for every variant: it passes it to a narrower
 * parameter, looks it up in a table of the rest, or reads a field of the rest. To read the field of the one variant
 * that is left, though, is to be that variant's arm under another name.
 */
export function checksTheRest(analysis: Analysis, restCount: number): boolean {
  const { match, traits, columns } = analysis;
  const [{ project, variants }] = columns;
  const body = match.wildcard?.body ?? [];
  const finder = new SubjectFinder(project, columns);
  const whole = variants.map(({ type }) => type);
  const parameter =
    traits.wildcardIsHandler && columns.length === 1 ? parameterOf(project, body[0]) : undefined;
  if (parameter?.type && !whole.every(acceptedBy(project, typeAt(project, parameter.type)))) return true;

  const isReference = (node: ts.Node): node is ts.Expression => ts.isIdentifier(node) || isAccess(node);
  return findAll(body, isReference).some((use) => {
    if (isPropertyName(use)) return false;
    const accepts = demandOn(project, use, restCount > 1);
    const reference = accepts && referenceOf(use);
    if (!reference) return false;
    const isParameter = !!parameter && ts.isIdentifier(use) && bindingOf(use.text, use) === parameter;
    if (!isParameter && !finder.find(reference)) return false;
    const fits = (type: ts.Type): boolean => isNullish(type) || accepts(type);
    const before = isParameter ? whole : partsBefore(analysis, use);
    return !before.every(fits) && partsOf(project, typeAt(project, use)).every(fits);
  });
}

function isPropertyName(node: ts.Node): boolean {
  const { parent } = node;
  return (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === node;
}

/** The parameter by which a library's handler gets the subject. */
function parameterOf(project: Project, handler: ts.Node | undefined): ts.ParameterDeclaration | undefined {
  const declaration =
    handler && typeAt(project, handler).getCallSignatures()[0]?.parameters[0]?.valueDeclaration;
  return declaration && ts.isParameter(declaration) && !declaration.dotDotDotToken ? declaration : undefined;
}

type Demand = (type: ts.Type) => boolean;

function acceptedBy(project: Project, expected: ts.Type | undefined): Demand {
  const parts = expected ? partsOf(project, expected) : [];
  return (type) =>
    !expected ||
    isNullish(type) ||
    parts.some((part) => isUnconstrained(project, part) || isAssignable(project, type, part));
}

/** What `use` could hold before the match narrowed it. */
function partsBefore({ match, columns: [{ project }] }: Analysis, use: ts.Expression): ts.Type[] {
  const written = flatMap(narrowedBy(match), ({ nodes }) => nodes.filter((node) => node !== undefined));
  const first = written.find((node) => node.getText() === use.getText());
  return partsOf(project, first ? typeAt(project, first) : declaredTypeAt(project, use));
}

/** Which types would compile in the place of `use`. Returns undefined where any would. */
function demandOn(project: Project, use: ts.Expression, countsFields: boolean): Demand | undefined {
  const { parent } = use;
  if (isAccess(parent) && parent.expression === use) {
    const name = countsFields ? accessedName(parent) : undefined;
    return name === undefined ? undefined : (type) => !!propertyType(project, type, name);
  }
  if (ts.isElementAccessExpression(parent)) return (type) => hasKey(project, parent.expression, type);
  if (
    ts.isVariableDeclaration(parent) &&
    parent.initializer === use &&
    ts.isObjectBindingPattern(parent.name)
  ) {
    const names = countsFields ? parent.name.elements.filter((element) => !element.dotDotDotToken) : [];
    return (type) =>
      names.every(({ propertyName, name }) => propertyType(project, type, (propertyName ?? name).getText()));
  }
  const expected = lazy(() => acceptedBy(project, expectedType(project, use)));
  return (type) => expected()(type);
}

/** The type that is written for the place of `use`: a parameter's, a variable's, a property's or a JSX attribute's. */
function expectedType(project: Project, use: ts.Expression): ts.Type | undefined {
  const { parent } = use;
  if (isCall(parent)) return parent.expression === use ? undefined : parameterType(project, parent, use);
  if (ts.isJsxSpreadAttribute(parent) && parent.parent.properties.length > 1) return undefined;
  let outer: ts.Node = parent;
  while (isPartOfLiteral(outer)) outer = outer.parent;
  const isChecked =
    outer !== parent ||
    (ts.isVariableDeclaration(parent) && parent.initializer === use) ||
    (isAssignment(parent) && parent.right === use) ||
    ts.isJsxExpression(parent) ||
    ts.isJsxSpreadAttribute(parent);
  const isInferredFromIt = isCall(outer) && !!signatureOf(project, outer)?.declaration?.typeParameters;
  return isChecked && !isInferredFromIt && !isCast(outer)
    ? project.checker.getContextualType(use)
    : undefined;
}

type Call = ts.CallExpression | ts.NewExpression;

const isCall = (node: ts.Node): node is Call => ts.isCallExpression(node) || ts.isNewExpression(node);

const isPartOfLiteral = (node: ts.Node): boolean =>
  ts.isPropertyAssignment(node) ||
  ts.isShorthandPropertyAssignment(node) ||
  ts.isObjectLiteralExpression(node) ||
  ts.isArrayLiteralExpression(node);

/** As declared, since a type parameter would be inferred as just what is passed. */
function parameterType(project: Project, call: Call, argument: ts.Expression): ts.Type | undefined {
  const callee = signatureOf(project, call)?.declaration;
  if (!callee?.typeParameters || ts.isJSDocSignature(callee))
    return project.checker.getContextualType(argument);
  const parameters = parametersOf(callee);
  const { type, dotDotDotToken } = parameters[call.arguments?.indexOf(argument) ?? -1] ?? {};
  // A `Box<T>` takes nothing until `T` is inferred, so it would look narrower than it is.
  return type && !dotDotDotToken && !/[<[{(]/.test(type.getText()) ? typeAt(project, type) : undefined;
}

function hasKey(project: Project, table: ts.Expression, key: ts.Type): boolean {
  const type = project.checker.getNonNullableType(typeAt(project, skipParentheses(table)));
  const value = unitOf(key)?.value;
  if (typeof value !== "string" && typeof value !== "number") return true;
  const isOpen = isUnconstrained(project, type) || project.checker.getIndexInfosOfType(type).length > 0;
  return isOpen || !!propertyType(project, type, String(value));
}
