// Whether the code that uses a value would still compile if the value could also be of a further type.
//
//   if (ride.kind === "tram") log(ride.line);     only if the further type has a `line`
//
// A use that isn't known to be safe counts as unsafe.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { annotationOf } from "../../../syntax/annotations.js";
import {
  accessedName,
  equalityOf,
  isAccess,
  isCast,
  isConstCast,
  isOperation,
  isWrapper,
  propertyName,
} from "../../../syntax/expressions.js";
import { referenceOf } from "../../../syntax/references.js";
import { contains, enclosingFunction, identifiersNamed } from "../../../syntax/tree.js";
import {
  isAssignable,
  isObject,
  partsOf,
  propertyType,
  typeArgumentsOf,
  typeAt,
} from "../../../unions/types/alternatives.js";
import { symbolAt } from "../../../unions/types/symbols.js";
import { unitOf } from "../../../unions/types/units.js";
import { memberTypeOf, type Addition } from "../addition.js";

const { SyntaxKind } = ts;

/** How many variables and properties a value is followed through. */
const MAX_USE_DEPTH = 6;

const VISITORS = ["forEach", "map", "flatMap", "some", "every", "findIndex"];
const SEARCHES = ["length", "size", "includes", "has", "indexOf", "join"];

/** The further type, and whether the value is one such or a collection of them. */
export interface Widening {
  readonly project: Project;
  readonly type: ts.Type;
  readonly isCollection?: boolean;
  /** Set where the value is a row like those before, and only this field of it has the further type. */
  readonly field?: string | undefined;
  readonly depth?: number;
}

/** The new variant as an object where `node` is one, and else as a value. */
export function wideningLike({ project, variant }: Addition, node: ts.Node): Widening {
  const isWhole = partsOf(project, typeAt(project, node)).some(isObject);
  return { project, type: isWhole ? memberTypeOf(variant) : variant.type };
}

/** The other places in a file that refer to what `name` declares. */
export function mentionsOf(project: Project, name: ts.Identifier): ts.Identifier[] {
  const symbol = symbolAt(project, name);
  return identifiersNamed(name.getSourceFile(), name.text).filter(
    (other) => other !== name && symbolAt(project, other)?.declarations?.[0] === symbol?.declarations?.[0],
  );
}

/** Whether every use of a variable or property allows the further type. */
export function allUsesAllow(widening: Widening, name: ts.Node): boolean {
  const { project, depth = 0 } = widening;
  if (depth >= MAX_USE_DEPTH) return false;
  const deeper = { ...widening, depth: depth + 1 };
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.every((element) => {
      const key = propertyName(element.propertyName ?? element.name);
      return fieldAllows(deeper, key, element.name, (inner) => allUsesAllow(inner, element.name));
    });
  }
  if (!ts.isIdentifier(name)) return false;
  return mentionsOf(project, name).every((mention) => {
    const { parent } = mention;
    if (ts.isExportSpecifier(parent) || (ts.isPropertyAssignment(parent) && parent.name === mention))
      return true;
    const use = ts.isPropertyAccessExpression(parent) && parent.name === mention ? parent : mention;
    return isInBranchOfOthers(use) || useAllows(deeper, use);
  });
}

/** Under `case "oak":` or `if (tree.kind === "oak")`, a variable won't hold the further type. */
function isInBranchOfOthers(use: ts.Expression): boolean {
  const isSame = (other: ts.Expression): boolean => referenceOf(other)?.root === referenceOf(use)?.root;
  return !!ts.findAncestor(use, (node) => {
    if (ts.isCaseClause(node)) return isSame(node.parent.parent.expression);
    if (!ts.isIfStatement(node) || !contains(node.thenStatement, use)) return false;
    const test = node.expression;
    return ts.isBinaryExpression(test) && equalityOf(test)?.negated === false && isSame(test.left);
  });
}

export function useAllows(widening: Widening, use: ts.Expression): boolean {
  const { project, type, isCollection, field } = widening;
  const { parent } = use;
  if (isWrapper(parent) && (!isCast(parent) || isConstCast(parent))) return useAllows(widening, parent);
  if (isOnlyLookedAt(use)) return true;
  if (isAccess(parent) && parent.expression === use)
    return isCollection
      ? memberAllows(widening, parent)
      : fieldAllows(widening, accessedName(parent), parent, (inner) => useAllows(inner, parent));
  if (ts.isElementAccessExpression(parent)) return isKeyOf(project, type, typeAt(project, parent.expression));
  if (ts.isSwitchStatement(parent)) return switchAllows(parent);
  if (ts.isVariableDeclaration(parent) && !parent.type) return allUsesAllow(widening, parent.name);
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    const [variable] = parent.initializer.declarations;
    return !!variable && allUsesAllow({ ...widening, isCollection: false }, variable.name);
  }
  const isPassedOn =
    ts.isConditionalExpression(parent) ||
    isOperation(
      parent,
      SyntaxKind.AmpersandAmpersandToken,
      SyntaxKind.BarBarToken,
      SyntaxKind.QuestionQuestionToken,
    );
  if (isPassedOn && ts.isExpression(parent)) return useAllows(widening, parent);

  const expected = project.checker.getContextualType(use);
  if (!expected)
    return ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isJsxExpression(parent);
  if (expected.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
  const elementsOf = (collection: ts.Type): readonly ts.Type[] =>
    typeArgumentsOf(project, collection).slice(0, 1);
  const values = isCollection ? partsOf(project, expected).flatMap(elementsOf) : [expected];
  const targets =
    field === undefined ? values : values.flatMap((row) => propertyType(project, row, field) ?? []);
  return targets.some((target) => isAssignable(project, type, target));
}

/** A condition, a comparison or a piece of text takes any type. */
function isOnlyLookedAt(use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isConditionalExpression(parent)) return parent.condition === use;
  const isTested = isOperation(parent, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.EqualsToken);
  if (ts.isBinaryExpression(parent) && isTested) return parent.left === use;
  return (
    !!equalityOf(parent) ||
    isOperation(parent, SyntaxKind.InstanceOfKeyword, SyntaxKind.PlusToken) ||
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isExpressionStatement(parent)
  );
}

/** Whether the field `key` may be read at `read`. `goesOn` decides where that gives a further type too. */
function fieldAllows(
  widening: Widening,
  key: string | undefined,
  read: ts.Node,
  goesOn: (inner: Widening) => boolean,
): boolean {
  const { project, field } = widening;
  if (key === undefined) return false;
  if (field !== undefined && key !== field) return true;
  const type = field === undefined ? propertyType(project, widening.type, key) : widening.type;
  if (!type) return false;
  return (
    isAssignable(project, type, typeAt(project, read)) || goesOn({ ...widening, type, field: undefined })
  );
}

function memberAllows(
  widening: Widening,
  access: ts.PropertyAccessExpression | ts.ElementAccessExpression,
): boolean {
  const element = { ...widening, isCollection: false };
  if (ts.isElementAccessExpression(access)) return useAllows(element, access);
  if (SEARCHES.includes(access.name.text)) return true;
  const [callback] = ts.isCallExpression(access.parent) ? access.parent.arguments : [];
  if (!VISITORS.includes(access.name.text) || !callback || !ts.isArrowFunction(callback)) return false;
  const [parameter] = callback.parameters;
  return !parameter || (!parameter.type && allUsesAllow(element, parameter.name));
}

function isKeyOf(project: Project, key: ts.Type, owner: ts.Type): boolean {
  const value = unitOf(key)?.value;
  const hasKey = typeof value !== "object" && !!propertyType(project, owner, String(value));
  return hasKey || project.checker.getIndexInfosOfType(owner).length > 0;
}

/** A function may rely on a switch with no `default` to return on every path. */
function switchAllows(node: ts.SwitchStatement): boolean {
  const owner = enclosingFunction(node);
  const result = owner && annotationOf(owner);
  return node.caseBlock.clauses.some(ts.isDefaultClause) || !result || result.kind === SyntaxKind.VoidKeyword;
}
