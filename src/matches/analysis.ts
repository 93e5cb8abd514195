import { flatMap } from "../base/collections.js";
import { lazy, memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { cover, type Coverage } from "../coverage/cover.js";
import { not, type Pattern } from "../coverage/pattern.js";
import { skipParentheses } from "../syntax/expressions.js";
import { expressionOf, keyOf, referenceOf, type Reference } from "../syntax/references.js";
import { unionAt } from "../unions/variants.js";
import type { Column, Placement } from "./columns.js";
import { leadingTest } from "./condition.js";
import { possibilityJudge } from "./criteria/criterion.js";
import { gapsOf, type Choice, type Gap } from "./gaps.js";
import { lower, patternAt } from "./lowering.js";
import type { Arm, Match } from "./match.js";
import { findGuard, findHandlerGuard, GUARD_REACH, type Guard } from "./never-checks.js";
import { placeReferences } from "./placements.js";
import { isSameSubject } from "./read/chain/subjects.js";
import type { Traits } from "./traits.js";

/** All that the rules need to know of a match. It depends on no option, so it is worked out once. */
export interface Analysis {
  readonly match: Match;
  readonly traits: Traits;
  /** One for each independent subject; the main one comes first. */
  readonly columns: readonly [Column, ...Column[]];
  readonly placements: ReadonlyMap<string, Placement>;
  readonly patterns: ReadonlyMap<Arm, Pattern<Column>>;
  /** Undefined where the match is past the step budget. */
  readonly outcome: Outcome | undefined;
  readonly guard: () => Guard | undefined;
  /** The wildcard hands the rest to another switch on the same subject. */
  readonly isDelegated: () => boolean;
}

export interface Outcome {
  readonly gaps: readonly Gap[];
  readonly reached: ReadonlySet<Arm>;
  /** What is left that no arm could name, such as any other string. */
  readonly unnamed: readonly Choice[];
  readonly hasLeftover: boolean;
}

function traitsOf({ traits, form, syntax }: Match): Traits {
  if (traits) return traits;
  const common = { isDeclared: true, watchedAs: "match" } as const;
  if (form === "library") {
    const own = { wildcardIsHandler: true, subjectsAreEqual: true, armsArePatterns: true };
    return { ...common, ...own, noun: "match", armsExclude: true, canHaveWildcard: true };
  }
  const entries = syntax.kind === "table" ? syntax.entries : undefined;
  return {
    ...common,
    noun: "table",
    armsExclude: false,
    canHaveWildcard: false,
    subjectIsUnwritten: true,
    armsBuildVariants: entries === "values" || entries === "records",
    armsArePatterns: entries === "pairs",
  };
}

/** Returns undefined where the subject is `any`, `unknown` or `never`. */
export const analyse = memoizePair((project: Project, match: Match): Analysis | undefined => {
  const traits = traitsOf(match);
  const placements = placeReferences(project, match);
  const placed = match.subjects.map((subject) => placements.get(keyOf(subject))?.column);
  const [main, ...others] = new Set(placed.filter((column) => column !== undefined));
  if (!main || (!placed[0] && !traits.subjectsAreEqual) || main.variants.length === 0) return undefined;

  const patterns = new Map(match.arms.map((arm) => [arm, lower(placements, arm.condition)]));
  const exclusions = exclusionsOf(project, match, placements);
  const rows = flatMap([...patterns], ([arm, pattern]) => {
    const excluded = exclusions.get(arm);
    return excluded
      ? [
          { arm: undefined, pattern: excluded },
          { arm, pattern },
        ]
      : [{ arm, pattern }];
  });
  const coverage = cover(rows.map(({ pattern }) => pattern));
  const outcomeOf = ({ leftover, reached }: Coverage<Column>): Outcome => ({
    ...gapsOf(leftover, main),
    reached: new Set(flatMap(rows, ({ arm }, index) => (arm && reached.has(index) ? arm : []))),
    hasLeftover: leftover.length > 0,
  });
  return {
    match,
    traits,
    columns: [main, ...others],
    placements,
    patterns,
    outcome: coverage && outcomeOf(coverage),
    guard: lazy(() => guardOf(project, match)),
    isDelegated: lazy(() => isDelegated(project, match)),
  };
});

/**
 * What the checker has ruled out by the time an arm is reached, and we wouldn't know of: through code between
 * the arms, or by narrowing a field rather than its owner. Asking at every arm would make the checker's work quadratic.
 */
function exclusionsOf(
  project: Project,
  { arms }: Match,
  placements: ReadonlyMap<string, Placement>,
): Map<Arm, Pattern<Column>> {
  const asked = new Map<string, { arm: Arm; subject: Reference }>();
  for (const arm of arms) {
    const subject = leadingTest(arm.condition)?.subject;
    if (!subject) continue;
    const isField = !!placements.get(keyOf(subject))?.path.length;
    if (arm.followsWork || (isField && !asked.has(keyOf(subject))))
      asked.set(keyOf(subject), { arm, subject });
  }
  const exclusions = new Map<Arm, Pattern<Column>>();
  for (const [key, { arm, subject }] of asked) {
    const [node, placement] = [expressionOf(subject), placements.get(key)];
    const union = node && unionAt(project, node);
    if (!union || !placement || union.variants.length === 0) continue;
    exclusions.set(
      arm,
      not(patternAt(placement.column, placement.path, possibilityJudge(project, union.variants))),
    );
  }
  return exclusions;
}

/** The references whose type a match narrows. */
export function narrowedBy({ subjects }: Match): Reference[] {
  return subjects.map((subject) => {
    const node = expressionOf(subject);
    const inner = node && skipParentheses(node);
    return (inner && ts.isTypeOfExpression(inner) ? referenceOf(inner.expression) : undefined) ?? subject;
  });
}

function guardOf(project: Project, match: Match): Guard | undefined {
  const { wildcard, after = [] } = match;
  const { wildcardIsHandler, isDeclared } = traitsOf(match);
  if (match.guard) return match.guard;
  if (wildcardIsHandler) return wildcard?.body[0] && findHandlerGuard(project, wildcard.body[0]);
  const nodes = wildcard?.body ?? after;
  return findGuard(project, isDeclared ? nodes : nodes.slice(0, GUARD_REACH), narrowedBy(match));
}

function isDelegated(project: Project, match: Match): boolean {
  const subjects = narrowedBy(match);
  return (match.wildcard?.body ?? []).filter(ts.isSwitchStatement).some(({ expression }) => {
    const inner = referenceOf(ts.isTypeOfExpression(expression) ? expression.expression : expression);
    return !!inner && subjects.some((subject) => isSameSubject(project, subject, inner));
  });
}

export function hasRealWildcard(analysis: Analysis): boolean {
  return !!analysis.match.wildcard && !analysis.guard();
}
