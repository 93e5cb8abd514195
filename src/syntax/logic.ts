import ts from "../compiler/typescript.js";
import { isOperation } from "./expressions.js";

const { SyntaxKind } = ts;

/** The operands of a run of one logical operator. A loop, since such a run can be thousands long. */
export function operandsOf(node: ts.BinaryExpression): ts.Expression[] {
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

export const isLogical = (node: ts.Node): boolean =>
  isOperation(node, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken);

export function negatedOperand(node: ts.Node): ts.Expression | undefined {
  return ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken
    ? node.operand
    : undefined;
}
