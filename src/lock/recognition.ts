// Which locked union a subject's union is. Its key tells, where the lock has that key. Tracing declarations will
// always have holes, so under it lies a net: the subject's variants.
//
//   the lock       Plant: rose, oak, moss        today: rose, oak, moss, fern
//   the subject    pots.get(0)!.plant            no declaration found; holds rose, oak, moss, fern
//   the answer     Plant, the smallest locked union that holds all four; so fern is new
import { memoizePair, remember } from "../base/memo.js";
import { ownSourcesOf } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import type { Origin } from "../unions/origin/members.js";
import { isWrittenOut } from "../unions/origin/written-out.js";
import type { Union, Variant } from "../unions/variants.js";
import {
  entryOf,
  isEnumerated,
  isSubjectName,
  variantsOfMembers,
  withoutNullish,
  wordsOfVariant,
  type Entry,
} from "./entries.js";
import { hasAll, lockedUnder, type LockFile } from "./file.js";
import { FORMAT_VERSION } from "./format.js";
import { fateOf, grownFrom, grownUnions, grownUnionsIn, lostUnions, type GrownUnion } from "./growth.js";
import { idIn, placeOf } from "./keys.js";
import { likeness, strayOf, type Stray } from "./changes/moves.js";
import { widenedInPassing, widenedUnions } from "./widening.js";

/** Whether a file may see a new variant. A "no" saves typing the subject of each of its single `if`s. */
export function mayHaveGrown(project: Project, lock: LockFile, source: ts.SourceFile): boolean {
  // An earlier program knows more unions than it lists.
  if (lock.lookUp) return true;
  if ([grownUnions, lostUnions, widenedUnions].some((unions) => unions(project, lock).length > 0))
    return true;
  return [grownUnionsIn, widenedInPassing].some((unions) => unions(project, lock, source).length > 0);
}

/** The keys of the unions that may have grown to hold `words`: they held some of them, and not all. */
function keysSharing(lock: LockFile, words: readonly string[]): string[] {
  const sharesSome = (locked: ReadonlySet<string>): boolean =>
    words.some((word) => locked.has(word)) && !words.every((word) => locked.has(word));
  return [...lock.unions].filter(([, locked]) => sharesSome(locked)).map(([id]) => id);
}

const sizeOf = (variants: ReadonlySet<string>): number => withoutNullish(variants).length;

/** The smallest grown union that holds all of `words`, unless a locked union as small held them already. */
function smallestHolder(project: Project, lock: LockFile, words: readonly string[]): GrownUnion | undefined {
  const holdsAll = (variants: ReadonlySet<string>): boolean => words.every((word) => variants.has(word));
  const rivals = [...lock.unions].filter(([, locked]) => holdsAll(locked));
  // This is the usual case: the subject has an entry of its own, and is unchanged.
  if (rivals.some(([id, locked]) => isSubjectName(id) && sizeOf(locked) === words.length)) return undefined;
  const holders = keysSharing(lock, words)
    .flatMap((id) => fateOf(project, lock, id).grown)
    .filter(({ current }) => holdsAll(current));
  const size = Math.min(...holders.map(({ current }) => sizeOf(current)));
  const smallest = holders.filter(({ current }) => sizeOf(current) === size);
  // An untraced subject was recorded as one, so among equals a subject's entry says more than a declaration's.
  const isSubject = smallest.some(({ id }) => isSubjectName(id));
  const hasRival = rivals.some(([id, locked]) => sizeOf(locked) <= size && (!isSubject || isSubjectName(id)));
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
  const own = variantsOfMembers(project, origin.members);
  if (!isEnumerated(own)) return undefined;
  const words = withoutNullish(own.variants);
  const holder = smallestHolder(project, lock, words);
  if (holder || hasAll(lock, words)) return holder;
  const widened = ownSourcesOf(project.program)
    .flatMap((source) => widenedInPassing(project, lock, source))
    .find(({ current }) => sizeOf(current) === words.length && words.every((word) => current.has(word)));
  if (widened) return widened;
  const lost = keysSharing(lock, words)
    .filter((id) => fateOf(project, lock, id).isLost)
    .flatMap((id) => strayOf(project, lock, id) ?? []);
  return likeliest(lost, home ?? { name: "", ...own }, origin);
}

function recognise(project: Project, lock: LockFile, origin: Origin): GrownUnion | undefined {
  const entry = entryOf(project, origin);
  if (!entry) return byVariants(project, lock, origin, entry);
  const id = idIn(project, lock, entry);
  const locked = lockedUnder(lock, id);
  if (locked) return grownFrom(id, locked, { entry, origin });

  const keys = keysSharing(lock, [...entry.variants]);
  const isThis = (grown: GrownUnion): boolean =>
    grown.origin.home?.declaration === entry.declaration && grown.name === entry.name;
  const found =
    keys.flatMap((key) => fateOf(project, lock, key).grown).find(isThis) ??
    widenedUnions(project, lock).find(isThis);
  if (found) return found;
  if (!isWrittenOut(project, entry.declaration)) return byVariants(project, lock, origin, entry);
  return likeliest(fromUnreadPackages(project, lock, entry, keys), entry, origin);
}

/** The locked unions at the same path in a package that this program doesn't read, as after renaming the package. */
function fromUnreadPackages(
  project: Project,
  lock: LockFile,
  entry: Entry,
  keys: readonly string[],
): Stray[] {
  // An older format lacks too many unions to tell.
  if (lock.version < FORMAT_VERSION) return [];
  const own = placeOf(project, entry.declaration.getSourceFile().fileName, lock.directory);
  return keys
    .flatMap((key) => strayOf(project, lock, key) ?? [])
    .filter(({ state, file }) => state === "absent" && file === own.file);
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
  const isNew = (word: string): boolean =>
    !!grown?.variants.some((listed) => listed.isNew && listed.word === word);
  const words = wordsOfVariant(project, union, variant);
  return { old: words.filter((word) => !isNew(word)), new: words.filter(isNew) };
}

/** Whether the lock knows a union, and not this variant of it. */
export function isNewVariant(project: Project, lock: LockFile, union: Union, variant: Variant): boolean {
  return !!grownUnionOf(project, lock, union) && wordsByAge(project, lock, union, variant).new.length > 0;
}
