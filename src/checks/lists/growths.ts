// The unions that have grown, as lists see them.
import { memoizePair, remember } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import { likenessOf } from "../../lists/like.js";
import { declaredRosterOf, type Nameable, type Roster } from "../../lists/roster.js";
import type { LockFile } from "../../lock/file.js";
import { grownUnions, grownUnionsIn, lostUnions, type GrownUnion } from "../../lock/growth.js";
import { widenedUnions } from "../../lock/widening.js";

export interface NewVariant {
  readonly variant: Nameable;
  /** The old variant that its `@like` tag names. */
  readonly model: Nameable | undefined;
}

export interface Growth {
  readonly union: GrownUnion;
  readonly roster: Roster;
  readonly added: readonly NewVariant[];
}

const growths = memoizePair<Project, LockFile, Map<GrownUnion, Growth>>(() => new Map());

export const growthOf = (project: Project, lock: LockFile, union: GrownUnion): Growth =>
  remember(growths(project, lock), union, () => {
    const roster = declaredRosterOf(project, union.origin);
    const variants = union.variants.flatMap(({ word, isNew }) => (isNew && roster.withWord(word)) || []);
    const added = variants.map((variant) => ({ variant, model: oldModelOf(project, lock, union, variant) }));
    return { union, roster, added };
  });

/** The smallest come first: words that fit two unions fit the smaller one better. */
export const growthsOf = memoizePair((project: Project, lock: LockFile): readonly Growth[] =>
  [...grownUnions(project, lock), ...widenedUnions(project, lock)]
    .map((union) => growthOf(project, lock, union))
    .filter(({ added }) => added.length > 0)
    .sort((a, b) => a.roster.all.length - b.roster.all.length || rank(a) - rank(b) || compareIds(a, b)),
);

/**
 * The words of the unions that only a list's type can lead to: those whose declaration is gone, and those that are
 * inferred somewhere in this file.
 */
export function untracedWords(project: Project, lock: LockFile, source: ts.SourceFile): ReadonlySet<string> {
  const unions = [...lostUnions(project, lock), ...grownUnionsIn(project, lock, source)];
  return new Set(unions.flatMap(({ locked }) => [...locked]));
}

const rank = ({ union }: Growth): number => (union.origin.named.length > 0 ? 0 : 1);
const compareIds = (a: Growth, b: Growth): number => (a.union.id < b.union.id ? -1 : 1);

/** A new variant may be like another new one, which is like an old one. */
function oldModelOf(
  project: Project,
  lock: LockFile,
  union: GrownUnion,
  variant: Nameable,
): Nameable | undefined {
  const roster = declaredRosterOf(project, union.origin);
  const seen = new Set<Nameable>();
  for (let current = variant; !seen.has(current);) {
    seen.add(current);
    const likeness = likenessOf(project, roster, current);
    if (!likeness || isSpent(lock, roster, likeness.declaredAmong)) return undefined;
    if (union.locked.has(likeness.model.word)) return likeness.model;
    current = likeness.model;
  }
  return undefined;
}

/** A tag asks for nothing once its own union is locked, even when another union takes up that variant. */
function isSpent(lock: LockFile, roster: Roster, declaredAmong: ReadonlySet<string>): boolean {
  const isItsUnion = (words: readonly string[]): boolean =>
    words.length === declaredAmong.size && words.every((word) => declaredAmong.has(word));
  if (declaredAmong.size === 0 || isItsUnion(roster.all.map(({ word }) => word))) return false;
  return [...lock.unions.values()].some((locked) => isItsUnion([...locked]));
}
