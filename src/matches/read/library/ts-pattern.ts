// Finds the matches that are written with ts-pattern: `match(x)`, its `.with` and `.when` arms, and its end.
import { flatMap } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { trailingComments } from "../../../syntax/comments.js";
import { methodCall, unwrap } from "../../../syntax/expressions.js";
import { spanOf } from "../../../syntax/span.js";
import { nodesMentioning } from "../../../syntax/tree.js";
import { isCallableAt } from "../../../unions/types/alternatives.js";
import { both, either, evaluate, type Condition } from "../../condition.js";
import type { Arm, Match, Wildcard } from "../../match.js";
import { handlerWildcard, readPredicate, readPredicateBeside } from "./callbacks.js";
import { exportedSymbol } from "./exported-names.js";
import { readPattern, readPatterns, type Dialect } from "./patterns.js";
import { anchoredAt, referencesOf, targetOf, type Target } from "./targets.js";
import { libraryTraits } from "./traits.js";
import { isPlainlyPattern, TS_PATTERN, tsPatternDialect } from "./ts-pattern-patterns.js";

const TRAITS = libraryTraits(".otherwise");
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
    const callee = subject && exportedSymbol(project, TS_PATTERN, (head as ts.CallExpression).expression);
    if (!subject || callee?.name !== "match") return [];
    return readMatch(project, subject, calls.reverse(), end);
  });
}

function readMatch(
  project: Project,
  subject: ts.Expression,
  calls: readonly ts.CallExpression[],
  end: ts.CallExpression,
): Match {
  const target = targetOf(subject);
  const dialect = tsPatternDialect(project);
  const written = flatMap(calls, (call): Arm[] => {
    const [node] = call.arguments;
    return node ? [{ node, condition: anchoredAt(project, node, readArm(dialect, call, target)) }] : [];
  });
  const rest = written.find(({ condition }) => evaluate(condition, () => undefined));
  const ending = methodCall(end)?.name;
  const last = rest ? (rest.node.parent as ts.CallExpression) : end;
  const isGuarded = !rest && ending !== "otherwise";
  return {
    traits: TRAITS,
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
  const title = pattern ? "This pattern for any value" : "This `.otherwise`";
  return handlerWildcard(call, title, spanOf(pattern ?? name), { node: call, start, end: name.pos - 1 });
}

function readArm(dialect: Dialect, call: ts.CallExpression, target: Target): Condition {
  const { project } = dialect;
  const patterns = call.arguments.slice(0, -1);
  const [first, second] = patterns;
  if (!first) return "unknown";
  if (methodCall(call)?.name === "when") return readPredicate(project, first, target);
  const hasCallback =
    second && patterns.length === 2 && !isPlainlyPattern(project, second) && isCallableAt(project, second);
  if (!hasCallback) return either(readPatterns(dialect, patterns, target));
  // `.with(pattern, predicate, handler)`
  return both([readPattern(dialect, first, target), readPredicateBeside(project, second, target)]);
}
