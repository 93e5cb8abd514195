import { flatMap, groupBy } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import ts from "../compiler/typescript.js";
import { isAccess, propertyValue, unwrap } from "./expressions.js";
import { isWithin, referenceOf, type Reference } from "./references.js";
import { firstEndingAfter, nodesOfKind } from "./tree.js";

const { SyntaxKind } = ts;

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
}

function targetsOf(expression: ts.Expression): ts.Expression[] {
  const node = unwrap(expression);
  if (ts.isIdentifier(node) || isAccess(node)) return [node];
  if (ts.isSpreadElement(node)) return targetsOf(node.expression);
  if (ts.isArrayLiteralExpression(node)) return flatMap(node.elements, targetsOf);
  if (!ts.isObjectLiteralExpression(node)) return [];
  return node.properties
    .flatMap((property) =>
      ts.isSpreadAssignment(property) ? property.expression : (propertyValue(property) ?? []),
    )
    .flatMap(targetsOf);
}

/** Every variable or property in `scope` that is assigned, stepped or deleted. */
export const writesIn = memoize((scope: ts.Node): readonly ts.Expression[] => {
  const steps = nodesOfKind<ts.PrefixUnaryExpression | ts.PostfixUnaryExpression>(
    scope,
    SyntaxKind.PrefixUnaryExpression,
    SyntaxKind.PostfixUnaryExpression,
  ).filter(
    ({ operator }) => operator === SyntaxKind.PlusPlusToken || operator === SyntaxKind.MinusMinusToken,
  );
  const loops = nodesOfKind<ts.ForInOrOfStatement>(
    scope,
    SyntaxKind.ForInStatement,
    SyntaxKind.ForOfStatement,
  );
  return flatMap(
    [
      ...flatMap(nodesOfKind(scope, SyntaxKind.BinaryExpression), (node) =>
        isAssignment(node) ? [node.left] : [],
      ),
      ...nodesOfKind<ts.DeleteExpression>(scope, SyntaxKind.DeleteExpression).map((node) => node.expression),
      ...steps.map((node) => node.operand),
      ...flatMap(loops, ({ initializer }) =>
        ts.isVariableDeclarationList(initializer) ? [] : [initializer],
      ),
    ],
    targetsOf,
  );
});

const writesByRoot = memoize((scope: ts.Node) => {
  const writes = flatMap(writesIn(scope), (node) => {
    const reference = referenceOf(node);
    return reference ? [{ reference, end: node.end }] : [];
  });
  return groupBy(
    writes.sort((a, b) => a.end - b.end),
    (write) => write.reference.root,
  );
});

/** Whether `scope`, between two offsets, assigns `reference`, something that it is read from, or its index. */
export function isWrittenBetween(scope: ts.Node, reference: Reference, start: number, end: number): boolean {
  const root = reference.nodes[0];
  const indexed = root && ts.isExpression(root) ? unwrap(root) : undefined;
  if (indexed && ts.isElementAccessExpression(indexed)) {
    const inputs = [indexed.expression, indexed.argumentExpression].map(referenceOf);
    if (inputs.some((input) => input && isWrittenBetween(scope, input, start, end))) return true;
  }
  const writes = writesByRoot(scope).get(reference.root) ?? [];
  let index = firstEndingAfter(writes, start);
  for (let write = writes[index]; write && write.end <= end; write = writes[++index]) {
    if (isWithin(reference, write.reference)) return true;
  }
  return false;
}
