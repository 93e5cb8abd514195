import ts from "../compiler/typescript.js";

export type Cast = ts.AsExpression | ts.TypeAssertion;

export function isCast(node: ts.Node): node is Cast {
  return ts.isAsExpression(node) || ts.isTypeAssertionExpression(node);
}

export function isConstCast(node: ts.Node): boolean {
  return isCast(node) && ts.isConstTypeReference(node.type);
}

type Wrapper = ts.ParenthesizedExpression | ts.NonNullExpression | ts.SatisfiesExpression | Cast;

/** Syntax that leaves the run-time value as it is. */
export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    isCast(node)
  );
}

export function skipParentheses(node: ts.Expression): ts.Expression {
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  return node;
}

export function unwrap(node: ts.Expression): ts.Expression {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The outermost wrapper around `node`, or `node` itself. */
export function withWrappers(node: ts.Expression): ts.Expression {
  while (isWrapper(node.parent) && node.parent.expression === node) node = node.parent;
  return node;
}

export type Primitive = string | number | bigint | boolean | null | undefined;

/** The value of a literal, boxed because `undefined` is one. */
export function literalOf(expression: ts.Expression): { readonly value: Primitive } | undefined {
  const node = unwrap(expression);
  if (ts.isStringLiteralLike(node)) return { value: node.text };
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) };
  if (ts.isBigIntLiteral(node)) return { value: BigInt(node.text.slice(0, -1)) };
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true };
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { value: false };
  if (node.kind === ts.SyntaxKind.NullKeyword) return { value: null };
  if (ts.isVoidExpression(node) || (ts.isIdentifier(node) && node.text === "undefined"))
    return { value: undefined };
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const value = literalOf(node.operand)?.value;
    if (typeof value === "number" || typeof value === "bigint") return { value: -value };
  }
  return undefined;
}

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The `b` of `a.b` or `a["b"]`. */
export function accessedName(node: Access): string | undefined {
  return ts.isPropertyAccessExpression(node) ? node.name.text : literalKey(node.argumentExpression);
}

/** A property's name, unless it is computed from something other than a literal. */
export function propertyName(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  if (ts.isComputedPropertyName(name)) return literalKey(name.expression);
  return ts.isMemberName(name) || ts.isLiteralExpression(name) ? name.text : undefined;
}

function literalKey(node: ts.Expression): string | undefined {
  const value = literalOf(node)?.value;
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** The value written for a property of an object literal. */
export function propertyValue(property: ts.ObjectLiteralElementLike): ts.Expression | undefined {
  if (ts.isPropertyAssignment(property)) return property.initializer;
  return ts.isShorthandPropertyAssignment(property) ? property.name : undefined;
}

/** Splits `receiver.name(…)`. */
export function methodCall(node: ts.Node): { receiver: ts.Expression; name: string } | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  return { receiver: node.expression.expression, name: node.expression.name.text };
}

/** Whether `node` is `Owner.name(…)`, as in `Array.isArray(x)`. */
export function isStaticCall(node: ts.Node, owner: string, ...names: string[]): boolean {
  const call = methodCall(node);
  return (
    !!call && names.includes(call.name) && ts.isIdentifier(call.receiver) && call.receiver.text === owner
  );
}

const EQUALITIES = new Map([
  [ts.SyntaxKind.EqualsEqualsEqualsToken, { loose: false, negated: false }],
  [ts.SyntaxKind.EqualsEqualsToken, { loose: true, negated: false }],
  [ts.SyntaxKind.ExclamationEqualsEqualsToken, { loose: false, negated: true }],
  [ts.SyntaxKind.ExclamationEqualsToken, { loose: true, negated: true }],
]);

export function equalityOf(node: ts.Node): { loose: boolean; negated: boolean } | undefined {
  return ts.isBinaryExpression(node) ? EQUALITIES.get(node.operatorToken.kind) : undefined;
}

export function isOperation(node: ts.Node, ...operators: ts.SyntaxKind[]): boolean {
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

/** The expressions that may become the value of `node`, looking through `?:`, `??` and `||`. */
export function outcomesOf(expression: ts.Expression): ts.Expression[] {
  const node = skipParentheses(expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(outcomesOf);
  const isChoice = isOperation(node, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken);
  return isChoice && ts.isBinaryExpression(node) ? [node.left, node.right].flatMap(outcomesOf) : [node];
}
