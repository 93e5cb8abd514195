// Reads a boolean expression, such as an `if`'s, as a condition on references.
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import {
  equalityOf,
  isOperation,
  isStaticCall,
  literalOf,
  methodCall,
  skipParentheses,
  unwrap,
} from "../../syntax/expressions.js";
import { isLogical, negatedOperand, operandsOf } from "../../syntax/logic.js";
import { referenceOf, subjectOf } from "../../syntax/references.js";
import { unitAt } from "../../unions/types/alternatives.js";
import { followConstants, isLocalVariable } from "../../unions/types/constants.js";
import { constantUnitAt, declaredUnitAt } from "../../unions/types/label-values.js";
import { listedUnits } from "../../unions/types/listed-units.js";
import { either, leavesOf, makeTest, negate, type Condition } from "../condition.js";
import { asksPresence, type Criterion } from "../criteria/criterion.js";
import { predicateSubject } from "../criteria/predicates.js";
import { namedTest } from "./mentions.js";

const { SyntaxKind } = ts;

/** What isn't a test of a reference is a further condition. */
export const readCondition = memoizePair((project: Project, expression: ts.Expression): Condition => {
  const node = skipParentheses(expression);
  const operand = negatedOperand(node);
  if (operand) return negate(readCondition(project, operand));
  if (ts.isCallExpression(node)) return readCall(project, node);
  if (!ts.isBinaryExpression(node)) return referenceOf(node) ? readFlag(project, node) : "sometimes";
  if (isLogical(node)) {
    const parts = operandsOf(node).map((part) => readCondition(project, part));
    return { kind: isOperation(node, SyntaxKind.BarBarToken) ? "or" : "and", parts };
  }
  if (isOperation(node, SyntaxKind.InstanceOfKeyword)) {
    return testOn(node.left, { kind: "instanceof", constructor: node.right }, node);
  }
  if (isOperation(node, SyntaxKind.InKeyword)) {
    const key = unitAt(project, node.left)?.value;
    return typeof key === "string" ? testOn(node.right, { kind: "in", key }, node) : "sometimes";
  }
  const equality = equalityOf(node);
  if (!equality) return "sometimes";
  const condition = readEquality(project, node, equality.loose);
  return equality.negated ? negate(condition) : condition;
});

/** A constant stands for the test that it holds, unless that says nothing of any variant. */
function readFlag(project: Project, node: ts.Expression): Condition {
  const named = namedTest(node);
  const held = named && readCondition(project, named);
  const namesVariants =
    held && leavesOf(held).some((leaf) => typeof leaf !== "string" && !asksPresence(leaf.criterion));
  return namesVariants ? held : testOn(node, { kind: "truthy" }, node);
}

function testOn(expression: ts.Expression, criterion: Criterion, node: ts.Node): Condition {
  // A call is a subject that no second test shares.
  return makeTest(subjectOf(expression), criterion, node);
}

/** The test that a label, as in `case label:`, makes. */
export function labelCriterion(label: ts.Expression): Criterion {
  const literal = literalOf(label);
  return literal ? { kind: "value", value: literal.value } : { kind: "equals", label };
}

interface Sides {
  readonly subject: ts.Expression;
  readonly label: ts.Expression;
}

/** Splits a comparison by syntax: the label is a literal or what `typeof` is compared with, and else on the right. */
export function sidesOf({ left, right }: ts.BinaryExpression): Sides {
  const isReversed =
    !literalOf(right) && (!!literalOf(left) || ts.isTypeOfExpression(skipParentheses(right)));
  return isReversed ? { subject: right, label: left } : { subject: left, label: right };
}

/** Splits a comparison with no literal. Returns undefined where two variables are being compared, not matched. */
function constantSides(project: Project, { left, right }: ts.BinaryExpression): Sides | undefined {
  const isLocal = ({ label }: Sides): boolean => isLocalVariable(project, referenceOf(label)?.nodes[0]);
  const both = [
    { subject: left, label: right },
    { subject: right, label: left },
  ].filter(({ label }) => referenceOf(label) ?? ts.isBinaryExpression(skipParentheses(label)));
  // Typing a local is costly, and it seldom holds labels unless it is named as `ts.SyntaxKind.Block` is.
  const candidates = [
    ...both.filter((sides) => !isLocal(sides)),
    ...both.filter((sides) => isLocal(sides) && /(?:^|\.)\p{Lu}/u.test(sides.label.getText())),
  ];
  // Narrowing may have left the subject one value too, so ask first what the declarations say.
  return (
    candidates.find(({ label }) => declaredUnitAt(project, label)) ??
    candidates.find(({ label }) => constantUnitAt(project, label))
  );
}

export function typeofTest(
  project: Project,
  { expression }: ts.TypeOfExpression,
  label: ts.Expression,
  node: ts.Node,
): Condition {
  const result = unitAt(project, label)?.value;
  return typeof result === "string" ? testOn(expression, { kind: "typeof", result }, node) : "sometimes";
}

function readEquality(project: Project, node: ts.BinaryExpression, loose: boolean): Condition {
  const { subject, label } = sidesOf(node);
  const tested = skipParentheses(subject);
  const literal = literalOf(label);
  if (ts.isTypeOfExpression(tested)) return typeofTest(project, tested, label, node);
  if (typeof literal?.value === "boolean" && !referenceOf(tested)) {
    return literal.value ? readCondition(project, tested) : negate(readCondition(project, tested));
  }
  const isNullish = loose && !!literal && (literal.value === null || literal.value === undefined);
  if (isNullish) return testOn(subject, { kind: "nullish" }, node);
  const sides = literal ? { subject, label } : constantSides(project, node);
  return sides ? testOn(sides.subject, labelCriterion(sides.label), node) : "sometimes";
}

const SEARCH_METHODS = ["includes", "test", "startsWith", "endsWith", "some"];

/** Whether a call is plainly a search of a string or an array. Typing its receiver would find no predicate. */
function isBuiltInSearch(project: Project, node: ts.CallExpression): boolean {
  const method = methodCall(node);
  if (!method || !SEARCH_METHODS.includes(method.name)) return false;
  if (!node.arguments.some((argument) => referenceOf(argument))) return true;
  const receiver = followConstants(project, method.receiver);
  return ts.isRegularExpressionLiteral(receiver) || ts.isArrayLiteralExpression(receiver);
}

function readCall(project: Project, node: ts.CallExpression): Condition {
  const [argument] = node.arguments;
  const method = methodCall(node);
  if (argument && isStaticCall(node, "Array", "isArray")) return testOn(argument, { kind: "array" }, node);
  if (argument && method?.name === "includes" && node.arguments.length === 1 && referenceOf(argument)) {
    const list = unwrap(method.receiver);
    if (ts.isArrayLiteralExpression(list) && !list.elements.some(ts.isSpreadElement)) {
      return either(list.elements.map((label) => testOn(argument, labelCriterion(label), node)));
    }
    const units = listedUnits(project, list);
    if (units) return either(units.map(({ value }) => testOn(argument, { kind: "value", value }, node)));
  }
  if (isBuiltInSearch(project, node)) return "sometimes";
  // A predicate may be made on the spot, as in `is("done")(job)`.
  const isNamedOrMade = !!referenceOf(node.expression) || ts.isCallExpression(node.expression);
  const subject = isNamedOrMade && predicateSubject(project, node);
  return subject ? testOn(subject, { kind: "predicate", node, isCalled: true }, node) : "sometimes";
}
