// Tests that are no arm of a match and that the compiler doesn't narrow by, but whose result we can work out.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { equalityOf, methodCall, propertyName, unwrap } from "../../syntax/expressions.js";
import { constantUnitAt, initializerAt } from "../../unions/types/label-values.js";
import type { Value } from "../../unions/types/units.js";

const { SyntaxKind } = ts;

export interface ValueTest {
  readonly subject: ts.Expression;
  readonly accepts: (value: Value) => boolean;
}

const NUMBER_TESTS = new Map<ts.SyntaxKind, (a: number, b: number) => boolean>([
  [SyntaxKind.LessThanToken, (a, b) => a < b],
  [SyntaxKind.LessThanEqualsToken, (a, b) => a <= b],
  [SyntaxKind.GreaterThanToken, (a, b) => a > b],
  [SyntaxKind.GreaterThanEqualsToken, (a, b) => a >= b],
  [SyntaxKind.AmpersandToken, (a, b) => (a & b) !== 0],
]);

const TEXT_TESTS = new Map<string, (text: string, part: string) => boolean>([
  ["startsWith", (text, part) => text.startsWith(part)],
  ["endsWith", (text, part) => text.endsWith(part)],
  ["includes", (text, part) => text.includes(part)],
]);

/** Whether each comparison of an `indexOf` means that the value was found. */
const POSITION_TESTS = new Map([
  ...["!== -1", "!= -1", "> -1", ">= 0"].map((text) => [text, true] as const),
  ...["=== -1", "== -1", "< 0"].map((text) => [text, false] as const),
]);

/** Reads `level > 2`, `flags & Bold`, `name.startsWith("on")`, `LIST.includes(x)`, `SET.has(x)` and `x in TABLE`. */
export function valueTestOf(
  project: Project,
  node: ts.Expression,
  isSubject: (node: ts.Expression) => boolean,
): ValueTest | undefined {
  const valueOf = (operand: ts.Expression): Value => constantUnitAt(project, operand)?.value;
  const position = positionTest(project, node, isSubject);
  if (position) return position;
  if (ts.isBinaryExpression(node) && !equalityOf(node)) {
    const { left, right, operatorToken } = node;
    if (operatorToken.kind === SyntaxKind.InKeyword)
      return isSubject(left) ? memberTest(project, left, right) : undefined;
    const compare = NUMBER_TESTS.get(operatorToken.kind);
    const subject = [left, right].find(isSubject);
    const limit = compare && subject && valueOf(subject === left ? right : left);
    if (!compare || !subject || typeof limit !== "number") return undefined;
    const passes = (value: number): boolean =>
      subject === left ? compare(value, limit) : compare(limit, value);
    return { subject, accepts: (value) => typeof value === "number" && passes(value) };
  }
  const { receiver, name } = methodCall(node) ?? {};
  const [argument, second] = ts.isCallExpression(node) ? node.arguments : [];
  if (!receiver || !name || !argument || second) return undefined;
  if (isSubject(argument))
    return name === "includes" || name === "has" ? memberTest(project, argument, receiver) : undefined;
  const search = TEXT_TESTS.get(name);
  const part = search && isSubject(receiver) ? valueOf(argument) : undefined;
  if (!search || typeof part !== "string") return undefined;
  return { subject: receiver, accepts: (value) => typeof value === "string" && search(value, part) };
}

/** `LIST.indexOf(x) !== -1`, and its other spellings. */
function positionTest(
  project: Project,
  node: ts.Expression,
  isSubject: (node: ts.Expression) => boolean,
): ValueTest | undefined {
  if (!ts.isBinaryExpression(node) || !ts.isCallExpression(node.left)) return undefined;
  const [call, [subject]] = [methodCall(node.left), node.left.arguments];
  if (call?.name !== "indexOf" || !subject || !isSubject(subject)) return undefined;
  const meansFound = POSITION_TESTS.get(`${node.operatorToken.getText()} ${node.right.getText()}`);
  const member = memberTest(project, subject, call.receiver);
  if (meansFound === undefined || !member) return undefined;
  return { subject, accepts: (value) => member.accepts(value) === meansFound };
}

/** Whether the subject is among what an array, `Set` or object was made with. An empty one is filled elsewhere. */
function memberTest(
  project: Project,
  subject: ts.Expression,
  collection: ts.Expression,
): ValueTest | undefined {
  const written = unwrap(initializerAt(project, collection) ?? collection);
  const content = ts.isNewExpression(written) ? written.arguments?.[0] : written;
  const members = content && membersOf(project, unwrap(content));
  if (!members?.length || members.includes(undefined)) return undefined;
  const texts = new Set(members);
  return { subject, accepts: (value) => typeof value !== "object" && texts.has(String(value)) };
}

/** As text, since an object's keys are. */
function membersOf(project: Project, node: ts.Expression): (string | undefined)[] | undefined {
  const textAt = (expression: ts.Expression): string | undefined => {
    const value = constantUnitAt(project, expression)?.value;
    return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
  };
  if (ts.isArrayLiteralExpression(node))
    return node.elements.map((element) => (ts.isSpreadElement(element) ? undefined : textAt(element)));
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  return node.properties.map(({ name }) =>
    name && ts.isComputedPropertyName(name) ? textAt(name.expression) : propertyName(name),
  );
}
