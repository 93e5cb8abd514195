import { flatMap } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { trailingComments } from "../../../syntax/comments.js";
import { methodCall, propertyName, unwrap, withWrappers } from "../../../syntax/expressions.js";
import { fieldOf, rootedAt } from "../../../syntax/references.js";
import { spanOf } from "../../../syntax/span.js";
import { nodesMentioning } from "../../../syntax/tree.js";
import { isCallableAt, unitAt } from "../../../unions/types/alternatives.js";
import { both, either, evaluate, makeTest, negate, type Condition } from "../../condition.js";
import type { Criterion } from "../../criteria/criterion.js";
import type { Arm, Match } from "../../match.js";
import { labelCriterion } from "../conditions.js";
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

const nameOf = (project: Project, node: ts.Expression): string | undefined =>
  exportedName(project, node, "effect", /\/Match\.(?:d\.)?ts$/);

export function readEffect(project: Project, source: ts.SourceFile): Match[] {
  return pipedCalls(source).flatMap((head) => {
    const method = methodCall(head)?.name;
    if (
      head.arguments.length > 1 ||
      (method === undefined ? !ts.isIdentifier(head.expression) : !["value", "type"].includes(method))
    ) {
      return [];
    }
    const stages = stagesAfter(head);
    const name = stages.length > 0 ? nameOf(project, head.expression) : undefined;
    const [value] = head.arguments;
    const [type] = head.typeArguments ?? [];
    if (name === "value" && value) return readMatch(project, value, targetOf(value), stages) ?? [];
    return (name === "type" && type && readMatch(project, type, rootedAt(type), stages)) || [];
  });
}

/** The calls that stand where `pipe` takes its value. */
function pipedCalls(source: ts.SourceFile): ts.CallExpression[] {
  const pipes = nodesMentioning(source, /pipe\b/g, isPipe);
  return flatMap(pipes, (call) => [methodCall(call)?.receiver, call.arguments[0]])
    .map((value) => value && unwrap(value))
    .filter((value) => value !== undefined && ts.isCallExpression(value));
}

function isPipe(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node)) return false;
  return (ts.isIdentifier(node.expression) ? node.expression.text : methodCall(node)?.name) === "pipe";
}

/** What a value is piped through, by `value.pipe(…)` or `pipe(value, …)`. */
function stagesAfter(value: ts.Expression): ts.Expression[] {
  const node = withWrappers(value);
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && isPipe(parent.parent) && parent.parent.expression === parent)
    return [...parent.parent.arguments, ...stagesAfter(parent.parent)];
  return isPipe(parent) && parent.arguments[0] === node
    ? [...parent.arguments.slice(1), ...stagesAfter(parent)]
    : [];
}

const GUARDS = ["exhaustive", "orElseAbsurd", "tagsExhaustive", "discriminatorsExhaustive"];

function readMatch(
  project: Project,
  subject: ts.Node,
  target: Target,
  stages: readonly ts.Expression[],
): Match | undefined {
  const dialect: Dialect = {
    project,
    checksLength: false,
    readOwn: (node, inner) => readOwn(project, node, inner),
  };
  const arms: Arm[] = [];
  for (const end of stages) {
    let callee = unwrap(end);
    while (ts.isCallExpression(callee)) callee = unwrap(callee.expression);
    const name = nameOf(project, callee) ?? "";
    // These hand the rest to the caller, in a type that says so.
    if (name === "option" || name === "either") return undefined;
    const added = name === "orElse" ? [] : readStage(dialect, name, end, target);
    const frame = {
      form: "library",
      span: spanOf(subject),
      subjects: referencesOf(target),
      syntax: { kind: "effect", end },
    } as const;
    if (
      ts.isCallExpression(end) &&
      (name === "orElse" || added.some(({ condition }) => evaluate(condition, () => undefined)))
    ) {
      const lead = {
        node: end.parent,
        start: trailingComments(end, end.pos).at(-1)?.end ?? end.pos,
        end: end.getStart(),
      };
      return { ...frame, arms, wildcard: handlerWildcard(end, spanOf(end.expression), lead) };
    }
    arms.push(...added);
    if (GUARDS.includes(name)) return { ...frame, arms, guard: { argument: undefined, isSatisfied: false } };
  }
  return undefined;
}

function readStage(dialect: Dialect, name: string, node: ts.Expression, target: Target): Arm[] {
  if (["withReturnType", "exhaustive", "orElseAbsurd"].includes(name)) return [];
  if (!ts.isCallExpression(node)) return [{ node, condition: "unknown" }];
  const patterns = node.arguments.slice(0, -1);
  const conditions = (): Condition[] => patterns.map((pattern) => readPattern(dialect, pattern, target));
  const arm = (condition: Condition): Arm[] => [{ node: patterns[0] ?? node, condition }];
  if (name === "when" || name === "whenOr") return arm(either(conditions()));
  if (name === "whenAnd") return arm(both(conditions()));
  if (name === "not") return arm(negate(either(conditions())));

  // `tag(…)` is `discriminator("_tag")(…)`, and so on for the others.
  const [, family, form] = /^(tag|discriminator)(|s|sExhaustive|StartsWith)$/.exec(name) ?? [];
  const [fieldNode] = ts.isCallExpression(node.expression) ? node.expression.arguments : [];
  const field = family === "tag" ? "_tag" : fieldNode && unitAt(dialect.project, fieldNode)?.value;
  if (form === undefined || typeof field !== "string" || !isReference(target)) return arm("unknown");
  const discriminant = fieldOf(target, field);
  if (form === "")
    return arm(either(patterns.map((label) => makeTest(discriminant, labelCriterion(label), label))));
  if (form === "StartsWith") {
    const prefix = patterns[0] && unitAt(dialect.project, patterns[0])?.value;
    return arm(
      typeof prefix === "string" ? makeTest(discriminant, { kind: "prefix", prefix }, node) : "unknown",
    );
  }
  const [handlers] = node.arguments;
  if (!handlers || !ts.isObjectLiteralExpression(handlers)) return arm("unknown");
  return handlers.properties.map((property) => {
    const value = propertyName(property.name);
    const key = property.name ?? property;
    return {
      node: key,
      condition: value === undefined ? "unknown" : makeTest(discriminant, { kind: "value", value }, key),
    };
  });
}

function readOwn(project: Project, node: ts.Expression, target: Target): Condition | undefined {
  const name = nameOf(project, ts.isCallExpression(node) ? node.expression : node);
  if (name === undefined) return isCallableAt(project, node) ? readPredicate(node, target) : undefined;
  if (name === "any") return "always";
  const asking = (asked: Criterion): Condition =>
    isReference(target) ? makeTest(target, asked, node) : "unknown";
  if (["string", "number", "boolean", "bigint", "symbol"].includes(name))
    return asking({ kind: "typeof", result: name });
  if (name === "defined") return negate(asking({ kind: "nullish" }));
  if (name === "null" || name === "_null") return asking({ kind: "value", value: null });
  if (name === "undefined" || name === "_undefined") return asking({ kind: "value", value: undefined });
  if (name === "date") return readPredicate(node, target);
  if (!ts.isCallExpression(node)) return "unknown";
  if (name === "is") return either(node.arguments.map((label) => asking(labelCriterion(label))));
  const [constructor] = node.arguments;
  return constructor && name.startsWith("instanceOf")
    ? asking({ kind: "instanceof", constructor })
    : "unknown";
}
