// The analysis finds the arms that nothing reaches by the checker's types. This says where that holds at run time too.
import { flatMap, groupBy } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { cover } from "../../../coverage/cover.js";
import type { Analysis } from "../../../matches/analysis.js";
import type { Column } from "../../../matches/columns.js";
import { both, evaluate, mapTests, testsOf } from "../../../matches/condition.js";
import { judgeOf, possibilityJudge } from "../../../matches/criteria/criterion.js";
import { lower } from "../../../matches/lowering.js";
import type { Arm } from "../../../matches/match.js";
import { expressionOf, keyOf, referenceOf, type Reference } from "../../../syntax/references.js";
import { followConstants } from "../../../unions/types/constants.js";
import { declaredUnionAt, unionAt, variantsAt, type Variant } from "../../../unions/variants.js";
import { firstMention, mayChangeBetween, refinesBuiltIn, wasRefinedBefore } from "./stale-types.js";

/** What an arm reads: under `switch (typeof x)`, that is `x`. */
function readsOf(project: Project, { condition }: Arm): Reference[] {
  return testsOf(condition).map(({ subject }) => {
    const node = expressionOf(subject);
    const value = node && followConstants(project, node);
    return (value && ts.isTypeOfExpression(value) ? referenceOf(value.expression) : undefined) ?? subject;
  });
}

/** The variants of a reference's declared type that the checker has ruled out where it is read. */
function ruledOut(project: Project, { nodes }: Reference): Variant[] {
  const node = nodes.findLast(Boolean);
  if (!node || !ts.isExpression(node)) return [];
  const isPossible = possibilityJudge(project, unionAt(project, node)?.variants ?? []);
  return declaredUnionAt(project, node).variants.filter((variant) => isPossible(variant) === "never");
}

/** Whether all that the checker and the analysis conclude from `arms`, the first of a match, is true at run time. */
export function areTypesSure(project: Project, arms: readonly Arm[]): boolean {
  if (arms.some(({ condition }) => testsOf(condition).some((test) => refinesBuiltIn(project, test))))
    return false;
  const reads = groupBy(
    flatMap(arms, (arm) => readsOf(project, arm)),
    keyOf,
  );
  return [...reads.values()].every(([first, ...later]) => {
    const [start, end] = [first?.nodes[0], (later.at(-1) ?? first)?.nodes[0]];
    if (!first || !start || !end) return true;
    const from = ruledOut(project, first).length > 0 ? firstMention(project, start) : start;
    return !wasRefinedBefore(project, first, end) && !mayChangeBetween(project, first, from, end);
  });
}

/** Whether `later` is sure to see the values that `earlier` saw. */
export function seesSameValues(project: Project, earlier: Arm, later: Arm): boolean {
  const [laterRead] = readsOf(project, later);
  return readsOf(project, earlier).every((subject) => {
    const [from, to] = [subject.nodes[0], laterRead?.nodes[0]];
    return !!from && !!to && !mayChangeBetween(project, subject, from, to);
  });
}

/** Whether the arms just before `arm` leave nothing for it, with no help from narrowing or a refining predicate. */
export function isShadowedOutright(
  project: Project,
  analysis: Analysis,
  earlier: readonly Arm[],
  arm: Arm,
): boolean {
  if (analysis.columns.some((column) => mayTakeRuledOut(project, analysis, column, arm))) return false;
  const start = earlier.findLastIndex((other) => !seesSameValues(project, other, arm)) + 1;
  const patterns = [...earlier.slice(start), arm].map(({ condition }) =>
    lower(
      analysis.placements,
      mapTests(condition, (test) => (refinesBuiltIn(project, test) ? both([test, "sometimes"]) : test)),
    ),
  );
  return patterns.at(-1) !== "never" && cover(patterns)?.reached.has(patterns.length - 1) === false;
}

/** Whether an arm would take a variant that is missing from `column` only because of narrowing. */
function mayTakeRuledOut(project: Project, { placements }: Analysis, column: Column, arm: Arm): boolean {
  return ruledOut(project, column.subject.reference).some((variant) => {
    const holds = evaluate(arm.condition, ({ subject, criterion }) => {
      const placement = placements.get(keyOf(subject));
      if (placement?.column !== column) return undefined;
      const verdicts = variantsAt(project, variant, placement.path).map(judgeOf(project, criterion));
      return verdicts.every((verdict) => verdict === "never") ? false : undefined;
    });
    return holds !== false;
  });
}
