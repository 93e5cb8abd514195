import { flatMap } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { trailingComments } from "../../../syntax/comments.js";
import { methodCall, unwrap } from "../../../syntax/expressions.js";
import { spanOf } from "../../../syntax/span.js";
import { nodesMentioning } from "../../../syntax/tree.js";
import { isCallableAt } from "../../../unions/types/alternatives.js";
import { both, either, evaluate, makeTest, negate, type Condition } from "../../condition.js";
import type { Criterion } from "../../criteria/criterion.js";
import type { Arm, Match, Wildcard } from "../../match.js";
import { exportedName } from "./exported-names.js";
import {
  handlerWildcard,
  isReference,
  readPattern,
  readPredicate,
  referencesOf,
  targetOf,
  type Dialect,
  type Target,
} from "./patterns.js";

const ENDS = ["otherwise", "exhaustive", "run"];
const END_WORDS = new RegExp(`(?:${ENDS.join("|")})\\b`, "g");
const LINKS = ["with", "when", "returnType", "narrow"];

export function readTsPattern(project: Project, source: ts.SourceFile): Match[] {
  return flatMap(nodesMentioning(source, END_WORDS, ts.isCallExpression), (end) => {
    const last = methodCall(end);
    if (!last || !ENDS.includes(last.name)) return [];
    const calls: ts.CallExpression[] = [];
    let head = unwrap(last.receiver);
    for (let link = methodCall(head); link && LINKS.includes(link.name); link = methodCall(head)) {
      calls.push(head as ts.CallExpression);
      head = unwrap(link.receiver);
    }
    const subject = ts.isCallExpression(head) ? head.arguments[0] : undefined;
    if (!subject || nameOf(project, (head as ts.CallExpression).expression) !== "match") return [];
    return readMatch(project, subject, calls.reverse(), end);
  });
}

const nameOf = (project: Project, node: ts.Expression): string | undefined =>
  exportedName(project, node, "ts-pattern", /ts$/);

function readMatch(
  project: Project,
  subject: ts.Expression,
  calls: readonly ts.CallExpression[],
  end: ts.CallExpression,
): Match {
  const target = targetOf(subject);
  const dialect = dialectOf(project);
  const written = flatMap(calls, (call): Arm[] => {
    const [node] = call.arguments;
    return node ? [{ node, condition: readArm(dialect, call, target) }] : [];
  });
  const rest = written.find(({ condition }) => evaluate(condition, () => undefined));
  const ending = methodCall(end)?.name;
  const last = rest ? (rest.node.parent as ts.CallExpression) : end;
  const isGuarded = !rest && ending !== "otherwise";
  return {
    form: "library",
    span: spanOf(subject),
    subjects: referencesOf(target),
    arms: rest ? written.slice(0, written.indexOf(rest)) : written,
    wildcard: isGuarded ? undefined : wildcardOf(last, rest?.node),
    // ts-pattern makes `.exhaustive` uncallable while its own types see something left.
    guard: isGuarded
      ? { argument: undefined, isSatisfied: ending === "exhaustive" && isCallableAt(project, end.expression) }
      : undefined,
    syntax: { kind: "ts-pattern", end: last },
  };
}

function wildcardOf(call: ts.CallExpression, pattern: ts.Node | undefined): Wildcard {
  const { expression: receiver, name } = call.expression as ts.PropertyAccessExpression;
  // The end of the line before belongs to the arm before.
  const start = trailingComments(receiver).at(-1)?.end ?? receiver.end;
  return handlerWildcard(call, spanOf(pattern ?? name), { node: call, start, end: name.pos - 1 });
}

function readArm(dialect: Dialect, call: ts.CallExpression, target: Target): Condition {
  const patterns = call.arguments.slice(0, -1);
  const [first, second] = patterns;
  if (!first) return "unknown";
  if (methodCall(call)?.name === "when") return readPredicate(first, target);
  // `.with(pattern, guard, handler)`
  if (second && patterns.length === 2 && isCallableAt(dialect.project, second)) {
    const guard = readPredicate(second, target);
    const isFurther = ts.isFunctionLike(second) && !(second.type && ts.isTypePredicateNode(second.type));
    const pattern = readPattern(dialect, first, target);
    return both([pattern, isFurther && pattern !== "always" ? "sometimes" : guard]);
  }
  return either(patterns.map((pattern) => readPattern(dialect, pattern, target)));
}

const SIMPLE_CRITERIA = new Map<string, Criterion>([
  ...["string", "number", "bigint", "boolean", "symbol"].map((result): [string, Criterion] => [
    result,
    { kind: "typeof", result },
  ]),
  ["nullish", { kind: "nullish" }],
]);

function dialectOf(project: Project): Dialect {
  const dialect: Dialect = {
    project,
    checksLength: true,
    readOwn: (node, target) => readOwn(dialect, node, target),
  };
  return dialect;
}

function readOwn(dialect: Dialect, node: ts.Expression, target: Target): Condition | undefined {
  const name = nameOf(dialect.project, ts.isCallExpression(node) ? node.expression : node);
  if (name === undefined) return undefined;
  const asking = (asked: Criterion): Condition =>
    isReference(target) ? makeTest(target, asked, node) : "unknown";
  if (!ts.isCallExpression(node)) {
    if (["_", "any", "unknown"].includes(name)) return "always";
    const simple = SIMPLE_CRITERIA.get(name);
    if (simple) return asking(simple);
    return name === "nonNullable" ? negate(asking({ kind: "nullish" })) : "unknown";
  }

  // `P.string.optional()` takes its receiver where `P.optional(P.string)` takes an argument.
  const receiver = methodCall(node)?.receiver;
  const chained = receiver && readOwn(dialect, receiver, target);
  const [first] = node.arguments;
  const read = (patterns: readonly ts.Expression[]): Condition[] => [
    ...(chained ? [chained] : []),
    ...patterns.map((pattern) => readPattern(dialect, pattern, target)),
  ];
  switch (name) {
    case "union":
    case "or":
      return either(read(node.arguments));
    case "intersection":
    case "and":
    case "shape":
      return both(read(node.arguments));
    case "not":
      return negate(either(read(node.arguments)));
    case "optional":
      return either([asking({ kind: "value", value: undefined }), ...read(node.arguments)]);
    case "select": {
      const parts = read(node.arguments.slice(first && ts.isStringLiteralLike(first) ? 1 : 0));
      return parts.length > 0 ? both(parts) : "always";
    }
    case "when":
      return first ? readPredicate(first, target) : "unknown";
    case "instanceOf":
      return first ? asking({ kind: "instanceof", constructor: first }) : "unknown";
    case "array":
      return both([asking({ kind: "array" }), first || chained ? "unknown" : "always"]);
    default:
      return both([chained ?? "always", "unknown"]);
  }
}
