// Reads a boolean expression, such as an `if`'s, as a condition on references.
import { flatMap } from "../../base/collections.js";
import { memoize, memoizePair } from "../../base/memo.js";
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
import { referenceOf, subjectOf, type Reference } from "../../syntax/references.js";
import { unitAt } from "../../unions/types/alternatives.js";
import { isLocalVariable } from "../../unions/types/constants.js";
import { listedUnits } from "../../unions/types/listed-units.js";
import { either, makeTest, negate, type Condition } from "../condition.js";
import type { Criterion } from "../criteria/criterion.js";
import { predicateSubject } from "../criteria/predicates.js";

const { SyntaxKind } = ts;

/** The operands of a run of one logical operator. A loop, since such a run can be thousands long. */
function operandsOf(node: ts.BinaryExpression): ts.Expression[] {
  const operands: ts.Expression[] = [];
  let left: ts.Expression = node;
  for (
    ;
    ts.isBinaryExpression(left) && left.operatorToken.kind === node.operatorToken.kind;
    left = left.left
  ) {
    operands.push(left.right);
  }
  return [left, ...operands.reverse()];
}

const isLogical = (node: ts.Node): boolean =>
  isOperation(node, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken);

function negated(node: ts.Node): ts.Expression | undefined {
  return ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken
    ? node.operand
    : undefined;
}

/** Constants are capitalised by custom, which tells `Kind.A === x` from `x === Kind.A` with no checker call. */
function looksConstant({ root, path }: Reference): boolean {
  return /^\p{Lu}/u.test(path.at(-1) ?? root) || /^\p{Lu}/u.test(root);
}

/** Every reference that a test reads directly. Syntax only, so that most tests are ruled out for free. */
export const mentionsOf = memoize(referencesRead);

function referencesRead(expression: ts.Expression): readonly Reference[] {
  const node = unwrap(expression);
  if (literalOf(node)) return [];
  const reference = referenceOf(expression);
  if (reference) return [reference];
  const operand = ts.isTypeOfExpression(node) ? node.expression : negated(node);
  if (operand) return referencesRead(operand);
  if (ts.isCallExpression(node)) {
    const receiver = methodCall(node)?.receiver;
    return flatMap(
      [...node.arguments, ...(receiver && node.arguments.length === 0 ? [receiver] : [])],
      referencesRead,
    );
  }
  if (!ts.isBinaryExpression(node)) return [];
  if (isLogical(node)) return flatMap(operandsOf(node), referencesRead);
  if (isOperation(node, SyntaxKind.InstanceOfKeyword)) return referencesRead(node.left);
  const sides = flatMap([node.left, node.right], referencesRead);
  const variables = sides.filter((side) => !looksConstant(side));
  return variables.length > 0 ? variables : sides;
}

/** What isn't a test of a reference is a further condition. */
export const readCondition = memoizePair((project: Project, expression: ts.Expression): Condition => {
  const node = skipParentheses(expression);
  const operand = negated(node);
  if (operand) return negate(readCondition(project, operand));
  if (ts.isCallExpression(node)) return readCall(project, node);
  if (!ts.isBinaryExpression(node))
    return referenceOf(node) ? testOn(node, { kind: "truthy" }, node) : "sometimes";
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

function testOn(expression: ts.Expression, criterion: Criterion, node: ts.Node): Condition {
  // A call is a subject that no second test shares.
  return makeTest(subjectOf(expression), criterion, node);
}

/** The test that a label, as in `case label:`, makes. */
export function labelCriterion(label: ts.Expression): Criterion {
  const literal = literalOf(label);
  return literal ? { kind: "value", value: literal.value } : { kind: "equals", label };
}

/** Splits a comparison into what is tested and what it is tested against. */
export function sidesOf({ left, right }: ts.BinaryExpression): {
  subject: ts.Expression;
  label: ts.Expression;
} {
  const rank = (side: ts.Expression): number => {
    if (literalOf(side)) return 2;
    const reference = referenceOf(side);
    return Number(!!reference && looksConstant(reference));
  };
  return rank(left) > rank(right) ? { subject: right, label: left } : { subject: left, label: right };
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
  // Two variables are being compared, not matched.
  const named = literal ? undefined : referenceOf(label);
  const isConstant =
    named && (looksConstant(named) || !isLocalVariable(project, named.nodes[0])) && unitAt(project, label);
  if (!literal && !isConstant) return "sometimes";
  return testOn(subject, labelCriterion(label), node);
}

/** Typing the receiver of each of these would cost much, and find no predicate. */
const BUILT_IN_QUESTIONS = ["includes", "test", "startsWith", "endsWith", "some"];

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
  if (method && BUILT_IN_QUESTIONS.includes(method.name)) return "sometimes";
  const subject = referenceOf(node.expression) && predicateSubject(project, node);
  return subject ? testOn(subject, { kind: "predicate", node, isCalled: true }, node) : "sometimes";
}
