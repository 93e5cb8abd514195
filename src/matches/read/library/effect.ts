// Finds the matches that are written with Effect's `Match`, in version 3 or 4.
//
//   Match.value(x).pipe(…)     Match.type<T>().pipe(…)     Match.fn(select).pipe(…)     pipe(x, Match.value, …)
//   Match.valueTags(x, {…})    Match.typeTags<T>()({…})    Job.$match(x, {…})           pipe(x, Match.valueTags({…}))
import { flatMap } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { trailingComments } from "../../../syntax/comments.js";
import { methodCall, unwrap } from "../../../syntax/expressions.js";
import { fieldOf, rootedAt, subjectOf } from "../../../syntax/references.js";
import { soleResult } from "../../../syntax/sole-result.js";
import { spanOf } from "../../../syntax/span.js";
import { nodesMentioning } from "../../../syntax/tree.js";
import { originOfType } from "../../../unions/origin/of-types.js";
import { isGeneric, isUnconstrained, typeAt } from "../../../unions/types/alternatives.js";
import { followConstants } from "../../../unions/types/constants.js";
import { importedModuleAt, staticSymbolAt } from "../../../unions/types/static-names.js";
import { unionOf, type Union } from "../../../unions/variants.js";
import { evaluate } from "../../condition.js";
import type { Arm, Match, Wildcard } from "../../match.js";
import { handlerWildcard, isInlineFunction } from "./callbacks.js";
import { effectDialect, matchExportAt, taggedEnumMemberAt } from "./effect-patterns.js";
import { readHandlers, readStage } from "./effect-stages.js";
import { pipelinesIn, type Pipeline } from "./pipes.js";
import { anchoredAt, isReference, referencesOf, targetOf, type Target } from "./targets.js";
import { libraryTraits } from "./traits.js";

const TRAITS = libraryTraits("Match.orElse");
const GUARDS = [
  "exhaustive",
  "orElseAbsurd",
  "tagsExhaustive",
  "discriminatorsExhaustive",
  "literalsExhaustive",
];
/** These hand the rest to the caller, in a type that says so. */
const PARTIAL_ENDS = ["option", "either", "result"];

/** What is matched, and the node that stands for it in a report. */
interface Subject {
  readonly node: ts.Node;
  readonly target: Target;
  /** Its variants, where `node` doesn't have them as its type. */
  readonly union?: Union;
}

const valueSubject = (node: ts.Expression): Subject => ({ node, target: targetOf(node) });
const typeSubject = (node: ts.TypeNode): Subject => ({ node, target: rootedAt(node) });

/** What a function returns. */
function resultSubject(project: Project, expression: ts.Expression): Subject | undefined {
  const node = unwrap(expression);
  const result = isInlineFunction(node) ? soleResult(node) : undefined;
  if (result) return valueSubject(result);
  const [only, overload] = typeAt(project, node).getCallSignatures();
  const type = overload ? undefined : only?.getReturnType();
  if (!type || isGeneric(type) || isUnconstrained(project, type)) return undefined;
  return { node, target: subjectOf(node), union: unionOf(project, [type], originOfType(project, type)) };
}

/** What a pipeline hands to its stage at `index`. */
function inputOf(project: Project, { value, stages }: Pipeline, index: number): Subject | undefined {
  const before = stages[index - 1];
  return before ? resultSubject(project, before) : valueSubject(value);
}

export function readEffect(project: Project, source: ts.SourceFile): Match[] {
  const isNamespace = (node: ts.Expression): boolean =>
    !!importedModuleAt(project, node) ||
    !!((staticSymbolAt(project, node)?.flags ?? 0) & ts.SymbolFlags.Module);
  return [
    ...flatMap(pipelinesIn(source, isNamespace), (pipeline) => readPipeline(project, pipeline)),
    ...flatMap(
      nodesMentioning(source, /valueTags|typeTags|\$match/g, ts.isCallExpression),
      (call) => readTagsCall(project, call) ?? [],
    ),
  ];
}

/** By syntax alone: a name that may be one of `names`, as `Match.value`, or may have been renamed on import. */
function mayBeNamed(node: ts.Expression, ...names: string[]): boolean {
  return ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && names.includes(node.name.text));
}

function readPipeline(project: Project, pipeline: Pipeline): Match[] {
  const { stages } = pipeline;
  const head = unwrap(pipeline.value);
  const subject = ts.isCallExpression(head) && stages.length > 0 ? headSubject(project, head) : undefined;
  const first =
    subject && ts.isCallExpression(head) && readMatcher(project, head.expression, subject, stages);
  const later = flatMap(stages, (stage, index) => {
    const node = unwrap(stage);
    if (ts.isCallExpression(node)) {
      const [handlers, second] = node.arguments;
      const input = handlers && !second && takesTags(project, node) && inputOf(project, pipeline, index);
      return (input && readTags(project, node, input, handlers)) || [];
    }
    const isStart =
      index < stages.length - 1 && mayBeNamed(node, "value") && matchExportAt(project, node) === "value";
    const input = isStart && inputOf(project, pipeline, index);
    return (input && readMatcher(project, node, input, stages.slice(index + 1))) || [];
  });
  return first ? [first, ...later] : later;
}

/** The subject of `Match.value(x)`, `Match.type<T>()` or `Match.fn(select)`. */
function headSubject(project: Project, head: ts.CallExpression): Subject | undefined {
  const [argument, second] = head.arguments;
  const [type] = head.typeArguments ?? [];
  if (second || !mayBeNamed(head.expression, "value", "type", "fn")) return undefined;
  switch (matchExportAt(project, head.expression)) {
    case "value":
      return argument && valueSubject(argument);
    case "type":
      return type && typeSubject(type);
    case "fn":
      return argument && resultSubject(project, argument);
    default:
      return undefined;
  }
}

/** Returns undefined for a matcher that is not finished here, or that is partial by its type. */
function readMatcher(
  project: Project,
  start: ts.Expression,
  subject: Subject,
  stages: readonly ts.Expression[],
): Match | undefined {
  const dialect = effectDialect(project, start);
  const arms: Arm[] = [];
  for (const stage of stages) {
    const node = followConstants(project, stage);
    let callee = node;
    while (ts.isCallExpression(callee)) callee = unwrap(callee.expression);
    const name = matchExportAt(project, callee) ?? "";
    if (PARTIAL_ENDS.includes(name)) return undefined;
    const added = name === "orElse" ? [] : readStage(dialect, name, node, subject.target);
    if (name === "orElse" || added.some(({ condition }) => evaluate(condition, () => undefined))) {
      // A fallback in a constant has no place here for a report or a comment.
      if (!ts.isCallExpression(stage)) return undefined;
      return { ...frameOf(project, subject, stage, arms), wildcard: wildcardOf(stage, name) };
    }
    arms.push(...added.map((arm) => (node === unwrap(stage) ? arm : { ...arm, node: stage })));
    if (GUARDS.includes(name)) return guarded(frameOf(project, subject, stage, arms));
  }
  return undefined;
}

function frameOf(project: Project, { node, target, union }: Subject, end: ts.Expression, arms: Arm[]): Match {
  return {
    traits: union ? { ...TRAITS, subjectIsUnwritten: true } : TRAITS,
    span: spanOf(node),
    subjects: referencesOf(target),
    ...(union && { union }),
    arms: arms.map((arm) => ({ ...arm, condition: anchoredAt(project, arm.node, arm.condition) })),
    syntax: { kind: "effect", end },
  };
}

const guarded = (match: Match): Match => ({ ...match, guard: { argument: undefined, isSatisfied: false } });

function wildcardOf(call: ts.CallExpression, name: string): Wildcard {
  const lead = {
    node: call.parent,
    start: trailingComments(call, call.pos).at(-1)?.end ?? call.pos,
    end: call.getStart(),
  };
  return handlerWildcard(call, `This \`Match.${name}\``, spanOf(call.expression), lead);
}

const calledName = (call: ts.CallExpression): string | undefined =>
  ts.isIdentifier(call.expression) ? call.expression.text : methodCall(call)?.name;

/** Whether a call is of `valueTags` or `$match`, which take a value and a handler for each `_tag`. */
function takesTags(project: Project, call: ts.CallExpression): boolean {
  const name = calledName(call);
  if (name === "$match") return taggedEnumMemberAt(project, call.expression) === name;
  return name === "valueTags" && matchExportAt(project, call.expression) === name;
}

/** `valueTags(x, {…})`, `valueTags({…})(x)` or `typeTags<T>()({…})`. */
function readTagsCall(project: Project, call: ts.CallExpression): Match | undefined {
  const [first, second] = call.arguments;
  if (!first) return undefined;
  if (second)
    return takesTags(project, call) ? readTags(project, call, valueSubject(first), second) : undefined;
  const inner = call.expression;
  if (!ts.isCallExpression(inner)) return undefined;
  const [handlers, ...others] = inner.arguments;
  if (handlers) {
    const isCurried = others.length === 0 && takesTags(project, inner);
    return isCurried ? readTags(project, inner, valueSubject(first), handlers) : undefined;
  }
  const [type] = inner.typeArguments ?? [];
  const isTypeTags = type && calledName(inner) === "typeTags" && matchExportAt(project, inner.expression);
  return isTypeTags ? readTags(project, call, typeSubject(type), first) : undefined;
}

function readTags(
  project: Project,
  call: ts.CallExpression,
  subject: Subject,
  handlers: ts.Expression,
): Match | undefined {
  if (!isReference(subject.target)) return undefined;
  const arms = readHandlers(
    effectDialect(project, call.expression),
    handlers,
    fieldOf(subject.target, "_tag"),
  );
  return guarded(frameOf(project, subject, call, arms));
}
