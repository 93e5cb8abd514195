// Which locked union a subject's union is. Its key tells, where the lock has that key. Tracing declarations will
// always have holes, so under it lies a net: the subject's variants.
//
//   the lock       Plant: rose, oak, moss        today: rose, oak, moss, fern
//   the subject    pots.get(0)!.plant            no declaration found; holds rose, oak, moss, fern
//   the answer     Plant, the smallest locked union that holds all four; so fern is new
import { memoizePair, remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type { Origin } from "../unions/origin/members.js";
import { isWrittenOut } from "../unions/origin/written-out.js";
import type { Union, Variant } from "../unions/variants.js";
import {
  entryOf,
  isEnumerated,
  isSubjectName,
  variantsOfMembers,
  wordsOfVariant,
  type Entry,
} from "./entries.js";
import { lockedUnder, type LockFile } from "./file.js";
import { FORMAT_VERSION } from "./format.js";
import { grownFrom, grownUnions, lostUnions, type GrownUnion } from "./growth.js";
import { idIn } from "./keys.js";
import { likeness, straysOf, type Stray } from "./moves.js";
import { widenedUnions } from "./widening.js";

/** False only where no variant in the program is new. That saves typing the subject of every single `if`. */
export function mayHaveGrown(project: Project, lock: LockFile): boolean {
  // An earlier program knows more unions than it lists.
  if (lock.lookUp) return true;
  return [grownUnions, lostUnions, widenedUnions].some((unions) => unions(project, lock).length > 0);
}

const NULLISH = new Set(["null", "undefined"]);
const withoutNullish = (words: Iterable<string>): string[] => [...words].filter((word) => !NULLISH.has(word));

/** The smallest grown union that holds all of `words`, unless a locked union as small held them already. */
function smallestHolder(project: Project, lock: LockFile, words: readonly string[]): GrownUnion | undefined {
  const holdsAll = (variants: ReadonlySet<string>): boolean => words.every((word) => variants.has(word));
  const holders = grownUnions(project, lock).filter(
    ({ current, locked }) => holdsAll(current) && words.some((word) => locked.has(word)),
  );
  const size = Math.min(...holders.map(({ current }) => withoutNullish(current).length));
  const smallest = holders.filter(({ current }) => withoutNullish(current).length === size);
  // An untraced subject was recorded as one, so among equals a subject's entry says more than a declaration's.
  const isSubject = smallest.some(({ id }) => isSubjectName(id));
  const hasRival = [...lock.unions].some(
    ([id, locked]) =>
      holdsAll(locked) && withoutNullish(locked).length <= size && (!isSubject || isSubjectName(id)),
  );
  return hasRival ? undefined : (smallest.find(({ id }) => !isSubjectName(id)) ?? smallest[0]);
}

function likeliest(
  strays: readonly Stray[],
  entry: Omit<Entry, "declaration">,
  origin: Origin,
): GrownUnion | undefined {
  const [stray] = strays
    .filter((candidate) => likeness(candidate, entry) > 0)
    .sort((a, b) => likeness(b, entry) - likeness(a, entry));
  return stray && grownFrom(stray.id, stray.locked, { entry, origin });
}

/** For a union that is computed, or has no home. One that is written out and that the lock lacks is a new union. */
function byVariants(
  project: Project,
  lock: LockFile,
  origin: Origin,
  home: Entry | undefined,
): GrownUnion | undefined {
  const lost = lostUnions(project, lock);
  if (lost.length + grownUnions(project, lock).length === 0) return undefined;
  const own = variantsOfMembers(project, origin.members);
  if (!isEnumerated(own)) return undefined;
  const words = withoutNullish(own.variants);
  const holder = smallestHolder(project, lock, words);
  if (holder || [...lock.unions.values()].some((locked) => words.every((word) => locked.has(word))))
    return holder;
  return likeliest(lost, home ?? { name: "", ...own }, origin);
}

function recognise(project: Project, lock: LockFile, origin: Origin): GrownUnion | undefined {
  const entry = entryOf(project, origin);
  if (!entry) return byVariants(project, lock, origin, entry);
  const id = idIn(project, lock, entry);
  const locked = lockedUnder(lock, id);
  if (locked) return grownFrom(id, locked, { entry, origin });

  const isThis = (grown: GrownUnion): boolean => grown.current === entry.variants;
  const found = grownUnions(project, lock).find(isThis) ?? widenedUnions(project, lock).find(isThis);
  if (found) return found;
  if (!isWrittenOut(project, entry.declaration)) return byVariants(project, lock, origin, entry);
  // It may have come from a package that this program doesn't read. An older format lacks too many unions to tell.
  const absent =
    lock.version < FORMAT_VERSION ? [] : straysOf(project, lock).filter(({ state }) => state === "absent");
  return likeliest(absent, entry, origin);
}

const answers = memoizePair<Project, LockFile, Map<Origin, GrownUnion | undefined>>(() => new Map());

/** Returns undefined for a union that the lock lacks, or that has gained nothing. */
export function grownUnionOf(project: Project, lock: LockFile, { origin }: Union): GrownUnion | undefined {
  return remember(answers(project, lock), origin, () => recognise(project, lock, origin));
}

/** A variant's words, one for each value of its discriminant, parted into those that the lock lacks and the others. */
export function wordsByAge(
  project: Project,
  lock: LockFile,
  union: Union,
  variant: Variant,
): { old: string[]; new: string[] } {
  const grown = grownUnionOf(project, lock, union);
  const isNew = (word: string): boolean => !!grown?.current.has(word) && !grown.locked.has(word);
  const words = wordsOfVariant(project, union, variant);
  return { old: words.filter((word) => !isNew(word)), new: words.filter(isNew) };
}

/** Whether the lock knows a union, and not this variant of it. */
export function isNewVariant(project: Project, lock: LockFile, union: Union, variant: Variant): boolean {
  return !!grownUnionOf(project, lock, union) && wordsByAge(project, lock, union, variant).new.length > 0;
}
