import { flatMap } from "../base/collections.js";
import { lazy, memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import { cover } from "../coverage/cover.js";
import { not, type Pattern } from "../coverage/pattern.js";
import { expressionOf, keyOf, type Reference } from "../syntax/references.js";
import { unionAt } from "../unions/variants.js";
import type { Column, Placement } from "./columns.js";
import { testsOf } from "./condition.js";
import { possibilityJudge } from "./criteria/criterion.js";
import { gapsOf, type Choice, type Gap } from "./gaps.js";
import { lower, patternAt } from "./lowering.js";
import type { Arm, Match } from "./match.js";
import { handledNearby, isDelegated } from "./nearby/handled.js";
import { findGuard, findHandlerGuard, GUARD_REACH, type Guard } from "./never-checks.js";
import { placeReferences } from "./placements.js";
import type { Reading } from "./reading.js";
import { narrowedBy } from "./subject-sources.js";

/** All that the rules need to know of a match. It depends on no option, so it is worked out once. */
export interface Analysis extends Reading {
  /** Undefined where the match is past the step budget. */
  readonly outcome: Outcome | undefined;
  /** The rest goes on to another match on the same subject. */
  readonly isDelegated: () => boolean;
}

export interface Outcome {
  readonly gaps: readonly Gap[];
  readonly reached: ReadonlySet<Arm>;
  /** What is left that no arm could name, such as any other string. */
  readonly unnamed: readonly Choice[];
  readonly hasLeftover: boolean;
}

/** Returns undefined where the subject is `any`, `unknown` or `never`. */
export const analyse = memoizePair((project: Project, match: Match): Analysis | undefined => {
  const { traits } = match;
  const placements = placeReferences(project, match);
  const placed = match.subjects.map((subject) => placements.get(keyOf(subject))?.column);
  const [main, ...others] = new Set(placed.filter((column) => column !== undefined));
  if (!main || (!placed[0] && !traits.subjectsAreEqual) || main.variants.length === 0) return undefined;

  const patterns = new Map(match.arms.map((arm) => [arm, lower(placements, arm.condition)]));
  const guard = lazy(() => guardOf(project, match));
  const reading: Reading = { match, traits, columns: [main, ...others], placements, patterns, guard };
  const outcome = lazy(() => outcomeOf(project, reading));
  return {
    ...reading,
    get outcome() {
      return outcome();
    },
    isDelegated: lazy(() => isDelegated(project, reading)),
  };
});

function outcomeOf(project: Project, reading: Reading): Outcome | undefined {
  const { match, placements, patterns, columns } = reading;
  const exclusions = exclusionsOf(project, match, placements);
  const rows = flatMap([...patterns], ([arm, pattern]): { arm?: Arm; pattern: Pattern<Column> }[] => {
    const excluded = exclusions.get(arm);
    return excluded ? [{ pattern: excluded }, { arm, pattern }] : [{ arm, pattern }];
  });
  const written = rows.map(({ pattern }) => pattern);
  const coverage = cover(written);
  if (!coverage) return undefined;

  const own = gapsOf(coverage.leftover, columns[0]);
  const handled = own.gaps.some(({ doubtful }) => !doubtful) ? handledNearby(project, reading) : [];
  const doubts = handled.filter((pattern) => pattern !== "never" && pattern !== "sometimes");
  const leftover = doubts.length > 0 ? cover([...written, ...doubts])?.leftover : undefined;
  return {
    gaps: leftover ? gapsOf(leftover, columns[0]).gaps : own.gaps,
    unnamed: own.unnamed,
    reached: new Set(flatMap(rows, ({ arm }, index) => (arm && coverage.reached.has(index) ? arm : []))),
    hasLeftover: coverage.leftover.length > 0,
  };
}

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
    const subject = testsOf(arm.condition)[0]?.subject;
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

function guardOf(project: Project, match: Match): Guard | undefined {
  const { wildcard, after = [] } = match;
  const { wildcardIsHandler, isDeclared } = match.traits;
  if (match.guard) return match.guard;
  if (wildcardIsHandler) return wildcard?.body[0] && findHandlerGuard(project, wildcard.body[0]);
  const nodes = wildcard?.body ?? after;
  return findGuard(project, isDeclared ? nodes : nodes.slice(0, GUARD_REACH), narrowedBy(match));
}

export function hasRealWildcard(analysis: Analysis): boolean {
  return !!analysis.match.wildcard && !analysis.guard();
}
