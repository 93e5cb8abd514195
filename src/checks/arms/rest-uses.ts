// What a wildcard does with the subject. One that hands it on needs no change when a variant is added,
// or else the compiler will say so.
import { flatMap } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import { SubjectFinder } from "../../matches/nearby/subject-finder.js";
import { narrowedBy } from "../../matches/subject-sources.js";
import { accessedName, isAccess, skipParentheses } from "../../syntax/expressions.js";
import { keyOf, referenceOf } from "../../syntax/references.js";
import { findAll } from "../../syntax/tree.js";
import {
  isAssignable,
  isUnconstrained,
  partsOf,
  propertyType,
  typeAt,
} from "../../unions/types/alternatives.js";
import { calleeOf } from "../../unions/types/callees.js";
import { declaredTypeAt } from "../../unions/types/symbols.js";
import { isNullish, unitOf } from "../../unions/types/units.js";

/** `default: return heading;`, or `.otherwise((heading) => heading)`. */
export function returnsTheSubject({ match, columns }: Analysis): boolean {
  const [first] = match.wildcard?.body ?? [];
  const value = first && resultOf(first);
  const reference = value && referenceOf(value);
  if (!first || !reference) return false;
  if (ts.isArrowFunction(first) && first.parameters[0]?.name.getText() === keyOf(reference)) return true;
  return !!new SubjectFinder(columns[0].project, columns).find(reference);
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
  const { match, columns } = analysis;
  const { project } = columns[0];
  const finder = new SubjectFinder(project, columns);
  const isReference = (node: ts.Node): node is ts.Expression => ts.isIdentifier(node) || isAccess(node);
  return findAll(match.wildcard?.body ?? [], isReference).some((use) => {
    const accepts = demandOn(project, use, restCount > 1);
    const reference = accepts && referenceOf(use);
    if (!reference || !finder.find(reference)) return false;
    const isLeft = (type: ts.Type): boolean => isNullish(type) || accepts(type);
    return !partsBefore(analysis, use).every(isLeft) && partsOf(project, typeAt(project, use)).every(isLeft);
  });
}

/** What `use` could hold before the match narrowed it. */
function partsBefore({ match, columns: [{ project }] }: Analysis, use: ts.Expression): ts.Type[] {
  const written = flatMap(narrowedBy(match), ({ nodes }) => nodes.filter((node) => node !== undefined));
  const first = written.find((node) => node.getText() === use.getText());
  return partsOf(project, first ? typeAt(project, first) : declaredTypeAt(project, use));
}

/** Which types would compile in the place of `use`. Returns undefined where any would. */
function demandOn(
  project: Project,
  use: ts.Expression,
  countsFields: boolean,
): ((type: ts.Type) => boolean) | undefined {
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
  const isAnnotated = ts.isVariableDeclaration(parent) && parent.initializer === use && !!parent.type;
  const isAttribute = ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent);
  const isArgument = ts.isCallExpression(parent) && parent.expression !== use;
  if (!isAnnotated && !isAttribute && !isArgument) return undefined;
  return (type) => {
    const expected = isArgument
      ? parameterType(project, parent, use)
      : project.checker.getContextualType(use);
    const parts = expected ? partsOf(project, expected) : [];
    return (
      !expected || parts.some((part) => isUnconstrained(project, part) || isAssignable(project, type, part))
    );
  };
}

/** As declared, since a type parameter would be inferred as just what is passed. */
function parameterType(
  project: Project,
  call: ts.CallExpression,
  argument: ts.Expression,
): ts.Type | undefined {
  const callee = calleeOf(project, call);
  if (!callee?.typeParameters) return project.checker.getContextualType(argument);
  const parameter = callee.parameters.filter(({ name }) => name.getText() !== "this")[
    call.arguments.indexOf(argument)
  ];
  const isBare =
    parameter?.type &&
    !parameter.dotDotDotToken &&
    !(ts.isTypeReferenceNode(parameter.type) && parameter.type.typeArguments);
  return isBare ? typeAt(project, parameter.type) : undefined;
}

function hasKey(project: Project, table: ts.Expression, key: ts.Type): boolean {
  const type = project.checker.getNonNullableType(typeAt(project, skipParentheses(table)));
  const value = unitOf(key)?.value;
  if (typeof value !== "string" && typeof value !== "number") return true;
  const isOpen = isUnconstrained(project, type) || project.checker.getIndexInfosOfType(type).length > 0;
  return isOpen || !!propertyType(project, type, String(value));
}
