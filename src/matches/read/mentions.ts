// What a condition is about, by syntax alone, so that most conditions are ruled out for free.
import { flatMap } from "../../base/collections.js";
import { memoize } from "../../base/memo.js";
import ts from "../../compiler/typescript.js";
import { bindingOf, localConstantValue } from "../../syntax/bindings.js";
import {
  equalityOf,
  isOperation,
  literalOf,
  methodCall,
  skipParentheses,
  unwrap,
} from "../../syntax/expressions.js";
import { isLogical, negatedOperand, operandsOf } from "../../syntax/logic.js";
import { referenceOf, type Reference } from "../../syntax/references.js";
import { enclosingFunction } from "../../syntax/tree.js";
import { isWrittenBetween } from "../../syntax/writes.js";

const { SyntaxKind } = ts;

/** Past this, a constant's test is not followed: constants that each use the one before twice would double at each. */
const MOST_NAMED_MENTIONS = 64;

/** Every reference that a condition reads, directly or through a constant that holds a test. */
export const mentionsOf = memoize((expression: ts.Expression): readonly Reference[] => {
  const node = unwrap(expression);
  const operand = negatedOperand(node);
  if (operand) return mentionsOf(operand);
  if (ts.isBinaryExpression(node) && isLogical(node)) return flatMap(operandsOf(node), mentionsOf);
  const named = namedTest(node);
  return named ? [...referencesRead(expression), ...mentionsOf(named)] : referencesRead(expression);
});

function referencesRead(expression: ts.Expression): readonly Reference[] {
  const node = unwrap(expression);
  if (literalOf(node)) return [];
  const reference = referenceOf(expression);
  if (reference) return [reference];
  const operand = ts.isTypeOfExpression(node) ? node.expression : negatedOperand(node);
  if (operand) return referencesRead(operand);
  if (ts.isCallExpression(node)) {
    const receiver = node.arguments.length === 0 ? methodCall(node)?.receiver : undefined;
    return flatMap(receiver ? [receiver] : node.arguments, referencesRead);
  }
  if (!ts.isBinaryExpression(node)) return [];
  if (isLogical(node)) return flatMap(operandsOf(node), referencesRead);
  if (isOperation(node, SyntaxKind.InstanceOfKeyword)) return referencesRead(node.left);
  return flatMap([node.left, node.right], referencesRead);
}

/** Whether an expression may be a test, as against a value that is then asked whether it is there. */
function isTestShaped(expression: ts.Expression): boolean {
  const node = skipParentheses(expression);
  if (ts.isBinaryExpression(node) && isLogical(node)) return isTestShaped(node.right);
  return (
    !!equalityOf(node) ||
    !!negatedOperand(node) ||
    ts.isCallExpression(node) ||
    isOperation(node, SyntaxKind.InstanceOfKeyword, SyntaxKind.InKeyword) ||
    isOrdering(node) ||
    !!namedTest(node)
  );
}

const isOrdering = (node: ts.Node): boolean =>
  isOperation(
    node,
    SyntaxKind.LessThanToken,
    SyntaxKind.LessThanEqualsToken,
    SyntaxKind.GreaterThanToken,
    SyntaxKind.GreaterThanEqualsToken,
  );

/**
 * The `size === "small"` of `isSmall`, after `const isSmall = size === "small"`.
 * Returns undefined where `size` may have changed since, or is another variable here.
 */
export const namedTest = (node: ts.Node): ts.Expression | undefined =>
  ts.isIdentifier(node) ? testHeldBy(node) : undefined;

const testHeldBy = memoize((node: ts.Identifier): ts.Expression | undefined => {
  const value = localConstantValue(node);
  if (!value || !isTestShaped(value)) return undefined;
  const mentions = mentionsOf(value);
  if (mentions.length > MOST_NAMED_MENTIONS) return undefined;
  const scope = enclosingFunction(value) ?? value.getSourceFile();
  // In a loop or a callback, a write further down may come first.
  const mayRepeat = (outer: ts.Node): boolean =>
    ts.isIterationStatement(outer, false) || ts.isFunctionLike(outer);
  const repeated = ts.findAncestor(node, (outer) => (outer.pos <= value.pos ? "quit" : mayRepeat(outer)));
  const isUnchanged = (mention: Reference): boolean =>
    bindingOf(mention.root, node) === bindingOf(mention.root, value) &&
    !isWrittenBetween(scope, mention, value.end, (repeated ?? node).end);
  return mentions.every(isUnchanged) ? value : undefined;
});
