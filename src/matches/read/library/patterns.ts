// What ts-pattern's and Effect's patterns have in common: literals, objects and tuples.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { trailingComments } from "../../../syntax/comments.js";
import {
  isConstCast,
  literalOf,
  propertyName,
  propertyValue,
  skipParentheses,
  unwrap,
} from "../../../syntax/expressions.js";
import { fieldOf, subjectOf, type Reference } from "../../../syntax/references.js";
import type { Span } from "../../../syntax/span.js";
import { unitAt } from "../../../unions/types/alternatives.js";
import { constantValueAt } from "../../../unions/types/constants.js";
import { both, makeTest, negate, type Condition } from "../../condition.js";
import type { Wildcard } from "../../match.js";
import { commentSpansOf } from "../chain/steps.js";
import { labelCriterion } from "../conditions.js";

/** What a pattern is matched against: a reference, or an array or object that is built for the match. */
export type Target = Reference | ReadonlyMap<string, Target>;

export const isReference = (target: Target): target is Reference => !(target instanceof Map);

export function targetOf(expression: ts.Expression): Target {
  const written = skipParentheses(expression);
  const node = isConstCast(written) ? unwrap(written) : written;
  const fields = fieldsOf(node);
  return fields ? new Map(fields.map(([name, value]) => [name, targetOf(value)])) : subjectOf(expression);
}

export function referencesOf(target: Target): Reference[] {
  return isReference(target) ? [target] : [...target.values()].flatMap(referencesOf);
}

/** The entries of an array or object literal, unless a spread or a computed key hides some. */
function fieldsOf(node: ts.Expression): [string, ts.Expression][] | undefined {
  if (ts.isArrayLiteralExpression(node)) {
    return node.elements.some(ts.isSpreadElement)
      ? undefined
      : node.elements.map((value, index) => [String(index), value]);
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const fields = node.properties.map((property) => [propertyName(property.name), propertyValue(property)]);
  return fields.every((field): field is [string, ts.Expression] => field.every((part) => part !== undefined))
    ? fields
    : undefined;
}

export interface Dialect {
  readonly project: Project;
  /** Reads the library's own patterns, such as `P.string`. */
  readonly readOwn: (node: ts.Expression, target: Target) => Condition | undefined;
  /** Whether a tuple pattern matches only arrays of its own length. */
  readonly checksLength: boolean;
}

export function readPattern(dialect: Dialect, expression: ts.Expression, target: Target): Condition {
  const { project } = dialect;
  const node = unwrap(expression);
  const fields = fieldsOf(node);
  if (fields) return readFields(dialect, node, fields, target);
  const own = literalOf(node) ? undefined : dialect.readOwn(node, target);
  if (own) return own;
  if (isReference(target) && unitAt(project, node)) return makeTest(target, labelCriterion(node), node);
  const constant = constantValueAt(project, node);
  const isReadable = constant && constant.end < node.pos && !ts.isIdentifier(constant);
  return isReadable ? readPattern(dialect, constant, target) : "unknown";
}

function readFields(
  dialect: Dialect,
  node: ts.Expression,
  fields: [string, ts.Expression][],
  target: Target,
): Condition {
  if (!isReference(target)) {
    return both(
      fields.map(([name, value]) => {
        const field = target.get(name);
        return field ? readPattern(dialect, value, field) : "unknown";
      }),
    );
  }
  const isTuple = ts.isArrayLiteralExpression(node);
  const shape: Condition[] = [
    isTuple ? makeTest(target, { kind: "array" }, node) : negate(makeTest(target, { kind: "nullish" }, node)),
  ];
  if (isTuple && dialect.checksLength)
    shape.push(makeTest(fieldOf(target, "length"), { kind: "value", value: fields.length }, node));
  return both([
    ...shape,
    ...fields.map(([name, value]) => {
      const condition = readPattern(dialect, value, fieldOf(target, name));
      // Even a pattern that takes anything needs its key to be there.
      if (isTuple || (condition !== "always" && condition !== "unknown")) return condition;
      return both([makeTest(target, { kind: "in", key: name }, value), condition]);
    }),
  ]);
}

/** A function that decides a match. One that takes no argument can't be asking about the subject. */
export function readPredicate(node: ts.Expression, target: Target): Condition {
  if (ts.isFunctionLike(node) && node.parameters.length === 0) return "sometimes";
  return isReference(target)
    ? makeTest(target, { kind: "predicate", node, isCalled: false }, node)
    : "unknown";
}

/** A call whose last argument handles the rest. `lead` is the gap before it. */
export function handlerWildcard(call: ts.CallExpression, span: Span, lead: Span): Wildcard {
  const handler = call.arguments.at(-1);
  const body =
    handler && (ts.isArrowFunction(handler) || ts.isFunctionExpression(handler)) ? handler.body : undefined;
  const commentSpans = [
    lead,
    ...call.arguments.map((argument) => ({ node: call, start: argument.pos, end: argument.getStart() })),
    ...(body ? commentSpansOf(body.pos, body) : []),
    ...trailingComments(call),
  ];
  return {
    span,
    body: handler ? [handler] : [],
    commentSpans,
    commentSite: { node: call, position: lead.end },
  };
}
