// Which grown union a list is about: the one that its type names, or else one that has all its words.
import type { Project } from "../../compiler/project.js";
import { isConstituent } from "../../lists/constituents.js";
import { namesIn, type List } from "../../lists/list.js";
import { rosterOf, type Nameable } from "../../lists/roster.js";
import type { LockFile } from "../../lock/file.js";
import { grownUnionOf } from "../../lock/recognition.js";
import { growthOf, growthsOf, type Growth } from "./growths.js";

export interface Owner {
  readonly growth: Growth;
  /** The words of the variants that could stand in this list. */
  readonly possible: ReadonlySet<string>;
}

const wordsOf = (variants: readonly Nameable[]): Set<string> => new Set(variants.map(({ word }) => word));

/** The likeliest comes first. A list that names no variant of a grown union is never typed. */
export function ownersOf(
  project: Project,
  lock: LockFile,
  list: List,
  untraced: ReadonlySet<string>,
): Owner[] {
  const mentioned = growthsOf(project, lock).filter(({ roster }) => roster.namedBy(list).size > 0);
  const mayBeUntraced = namesIn(list).some(({ word }) => untraced.has(word));
  const tie = mentioned.length > 0 || mayBeUntraced ? list.tie() : undefined;
  if (!tie) return [];
  if (tie.kind === "union") {
    const grown = grownUnionOf(project, lock, tie.union);
    const possible = wordsOf(rosterOf(project, tie.union).all);
    return grown && !isConstituent(project, list, grown.origin)
      ? [{ growth: growthOf(project, lock, grown), possible }]
      : [];
  }
  return mentioned
    .filter(({ roster, union }) => roster.accountsFor(list, union.locked))
    .filter(
      (growth) => !isConstituent(project, list, growth.union.origin) && !fitsSmallerUnion(lock, list, growth),
    )
    .map((growth) => {
      const { roster } = growth;
      const keys = tie.kind === "keys" ? [...tie.keys] : undefined;
      const variants = keys?.flatMap((key) => roster.find({ word: key, text: key }) ?? []) ?? roster.all;
      return { growth, possible: wordsOf(variants) };
    });
}

/**
 * Where tools are the shapes and a few more, a list of some shapes is about shapes, and a new tool is nothing to it.
 * A list of all of a union's words may be its declaration, which is a sub-union like any other.
 */
function fitsSmallerUnion(lock: LockFile, list: List, { roster, union }: Growth): boolean {
  if (roster.hasAsMembers(list)) return false;
  const words = [...roster.namedBy(list)].map(({ word }) => word).filter((word) => union.locked.has(word));
  return [...lock.unions.values()].some((locked) => {
    const size = sizeOf(locked);
    // A union that leaves out a single variant, as an `Exclude` often does, is no better a guess.
    const isSmaller = size < sizeOf(union.locked) - 1;
    return isSmaller && words.length < size && words.every((word) => locked.has(word));
  });
}

const sizeOf = (words: ReadonlySet<string>): number =>
  words.size - Number(words.has("null")) - Number(words.has("undefined"));
