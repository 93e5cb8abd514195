// What has become of each locked union in a program.
import { memoizePair, remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { annotationOf } from "../syntax/annotations.js";
import { enclosingFunction } from "../syntax/tree.js";
import type { Origin } from "../unions/origin/members.js";
import { unitOf } from "../unions/types/units.js";
import { declaredAt, targetsOf, type Declared, type Target } from "./declared.js";
import { isDescription, type Entry, type ListedVariant } from "./entries.js";
import { lockedUnder, type LockFile } from "./file.js";
import { FORMAT_VERSION } from "./format.js";
import { filesBehind } from "./changes/grounds.js";
import { filesAt, idIn, keysOfFile, readingsOf } from "./keys.js";
import { heirOf, strayOf } from "./changes/moves.js";
import { isEditing, settledIn } from "./changes/settled.js";

export interface GrownUnion {
  /** Its key in the lock. */
  readonly id: string;
  /** Today's, within its file. */
  readonly name: string;
  readonly origin: Origin;
  readonly locked: ReadonlySet<string>;
  readonly current: ReadonlySet<string>;
  /** In declaration order. */
  readonly variants: readonly (ListedVariant & { readonly isNew: boolean })[];
}

export function grownFrom(
  id: string,
  locked: ReadonlySet<string>,
  { entry, origin }: { entry: Omit<Entry, "declaration">; origin: Origin },
): GrownUnion | undefined {
  const words = new Set(entry.listed.flatMap(({ word, formerWord }) => [word, formerWord]));
  // Where `{ min }` has gone and `{ max, min }` has come, a variant gained a field, and the union gained nothing.
  const isReworded = [...locked].some((word) => isDescription(word) && !words.has(word));
  const isLocked = ({ word, formerWord }: ListedVariant): boolean =>
    locked.has(word) || locked.has(formerWord);
  const isNew = (variant: ListedVariant): boolean =>
    !isLocked(variant) && !(isReworded && isDescription(variant.word) && !unitOf(variant.type));
  const variants = entry.listed.map((variant) => ({ ...variant, isNew: isNew(variant) }));
  // Inline unions of unnamed functions can share a key. With no variant in common, this is another one.
  const hasGrown = variants.some(isNew) && variants.some(isLocked);
  return hasGrown ? { id, name: entry.name, origin, locked, current: entry.variants, variants } : undefined;
}

/** The unions that a key stands for today. */
function currentUnder(project: Project, lock: LockFile, id: string, targets: readonly Target[]): Declared[] {
  // A declaration that now names another union hands its variants on, unless the lock has that one too.
  const isOwn = ({ entry }: Declared): boolean => {
    const currentId = idIn(project, lock, entry);
    return currentId === id || !lockedUnder(lock, currentId);
  };
  const declared = targets.flatMap((target) => declaredAt(project, target)).filter(isOwn);
  return [...new Map(declared.map((union) => [union.entry, union])).values()];
}

/** Where several unions share a key, version 1 has only the matched ones. Those may be all that it lists. */
function isAccountedFor(lock: LockFile, locked: ReadonlySet<string>, current: readonly Declared[]): boolean {
  if (lock.version >= FORMAT_VERSION) return false;
  const unchanged = current
    .map(({ entry }) => entry.listed.map(({ formerWord }) => formerWord))
    .filter((words) => words.every((word) => locked.has(word)));
  return new Set(unchanged.flat()).size === locked.size;
}

interface Fate {
  readonly grown: readonly GrownUnion[];
  /** Its declaration is gone, and nothing was found in its place. */
  readonly isLost: boolean;
}

const UNCHANGED: Fate = { grown: [], isLost: false };
const LOST: Fate = { grown: [], isLost: true };

function readFate(project: Project, lock: LockFile, id: string): Fate {
  const settled = settledIn(project, lock);
  const locked = lockedUnder(lock, id);
  if (!locked || settled.has(`unchanged ${id}`)) return UNCHANGED;
  if (settled.has(`lost ${id}`)) return LOST;

  const targets = targetsOf(project, id, lock.directory);
  const stray = strayOf(project, lock, id);
  const current = stray
    ? [heirOf(project, lock, stray) ?? []].flat()
    : currentUnder(project, lock, id, targets);
  const grown = current.flatMap((union) => grownFrom(id, locked, union) ?? []);
  if (grown.length > 0 && !isAccountedFor(lock, locked, current)) return { grown, isLost: false };

  const isLost = stray?.state === "gone" && current.length === 0;
  const homes = [...targets.map(({ node }) => node), ...current.map(({ entry }) => entry.declaration)];
  const declaredIn = [
    ...(stray ? filesAt(project, stray, lock.directory) : []),
    ...homes.map((node) => node.getSourceFile().fileName),
  ];
  // Any edit may bring back a declaration that is gone, or a likelier heir.
  const isExact = stray?.state !== "gone" && isEditing(project, lock);
  const grounds = { declaredIn, readFrom: isExact ? filesBehind(project, homes, current) : undefined };
  settled.set(`${isLost ? "lost" : "unchanged"} ${id}`, grounds);
  return isLost ? LOST : UNCHANGED;
}

const fates = memoizePair<Project, LockFile, Map<string, Fate>>(() => new Map());

export const fateOf = (project: Project, lock: LockFile, id: string): Fate =>
  remember(fates(project, lock), id, () => readFate(project, lock, id));

/** Typing what is inferred inside a function takes the checker through all the code around it. */
function isLocal(project: Project, lock: LockFile, id: string): boolean {
  const settled = settledIn(project, lock);
  if (settled.has(`local ${id}`)) return true;
  if (settled.has(`shared ${id}`)) return false;
  const targets = targetsOf(project, id, lock.directory);
  const isInferredInside = ({ node, isSubject }: Target): boolean =>
    isSubject || (!annotationOf(node) && !ts.isEnumDeclaration(node) && !!enclosingFunction(node));
  const answer = targets.length > 0 && targets.every(isInferredInside);
  const files = readingsOf(id).flatMap((place) => filesAt(project, place, lock.directory));
  settled.set(`${answer ? "local" : "shared"} ${id}`, { declaredIn: files, readFrom: new Set(files) });
  return answer;
}

/** The keys of the unions that more than one file can see. */
const sharedKeys = memoizePair((project: Project, lock: LockFile): string[] =>
  [...lock.unions.keys()].filter((id) => !isLocal(project, lock, id)),
);

/** The locked unions that have a variant which the lock lacks, but for those inferred inside a function. */
export const grownUnions = memoizePair((project: Project, lock: LockFile): readonly GrownUnion[] =>
  sharedKeys(project, lock).flatMap((id) => fateOf(project, lock, id).grown),
);

/** The grown unions that the lock places in a file, with those inferred inside its functions. */
export const grownUnionsIn = (project: Project, lock: LockFile, source: ts.SourceFile): GrownUnion[] =>
  keysOfFile(project, lock, source.fileName).flatMap((id) => fateOf(project, lock, id).grown);

/** The locked unions whose declaration is gone, and for which no other was found. */
export const lostUnions = memoizePair((project: Project, lock: LockFile) =>
  sharedKeys(project, lock)
    .filter((id) => fateOf(project, lock, id).isLost)
    .map((id) => ({ id, locked: lock.unions.get(id) ?? new Set<string>() })),
);
