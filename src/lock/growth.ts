// What has become of each locked union in a program.
import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import type { Origin } from "../unions/origin/members.js";
import { isWrittenOut } from "../unions/origin/written-out.js";
import { declaredAt, targetsOf, type Declared } from "./declared.js";
import type { Entry, ListedVariant } from "./entries.js";
import { lockedUnder, type LockFile } from "./file.js";
import { idIn } from "./keys.js";
import { heirOf, strayOf, type Stray } from "./moves.js";
import { mayHaveGrown as mayHaveAnyGrown } from "./recognition.js";
import { settledIn, type Grounds } from "./settled.js";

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
  const variants = entry.listed.map((variant) => ({ ...variant, isNew: !locked.has(variant.word) }));
  // Inline unions of unnamed functions can share a key. With no variant in common, this is another one.
  const hasGrown = variants.some(({ isNew }) => isNew) && !variants.every(({ isNew }) => isNew);
  return hasGrown ? { id, name: entry.name, origin, locked, current: entry.variants, variants } : undefined;
}

interface Fate {
  /** The unions that the key stands for today. */
  readonly current: readonly Declared[];
  /** The declarations that the key leads to. */
  readonly targets: readonly ts.Node[];
  /** Set where the declaration is gone, and nothing was found in its place. */
  readonly lost?: Stray | undefined;
}

export function fateOf(project: Project, lock: LockFile, id: string): Fate {
  const stray = strayOf(project, lock, id);
  if (stray) {
    const heir = heirOf(project, lock, stray);
    if (heir) return { current: [heir], targets: [] };
    return { current: [], targets: [], lost: stray.state === "gone" ? stray : undefined };
  }
  const targets = targetsOf(project, id, lock.directory);
  // A declaration that now names another union hands its variants on, unless the lock has that one too.
  const isOwn = ({ entry }: Declared): boolean => {
    const currentId = idIn(project, lock, entry);
    return currentId === id || !lockedUnder(lock, currentId);
  };
  const declared = targets.flatMap((target) => declaredAt(project, target)).filter(isOwn);
  return {
    current: [...new Map(declared.map((union) => [union.entry, union])).values()],
    targets: targets.map(({ node }) => node),
  };
}

function groundsOf(project: Project, { current, targets }: Fate): Grounds {
  const declarations = [...new Set([...targets, ...current.map(({ entry }) => entry.declaration)])];
  return {
    files: declarations.map((declaration) => declaration.getSourceFile().fileName),
    isComputed: !declarations.every((declaration) => isWrittenOut(project, declaration)),
  };
}

const changesOf = memoizePair((project: Project, lock: LockFile) => {
  const settled = settledIn(project, lock);
  const grown: GrownUnion[] = [];
  const lost: Stray[] = [];
  for (const [id, locked] of lock.unions) {
    if (locked.size === 0 || settled.has(id)) continue;
    const fate = fateOf(project, lock, id);
    const found = fate.current.flatMap((union) => grownFrom(id, locked, union) ?? []);
    grown.push(...found);
    if (fate.lost) lost.push(fate.lost);
    else if (found.length === 0) settled.set(id, groundsOf(project, fate));
  }
  return { grown, lost };
});

/** The locked unions that have a variant which the lock lacks, wherever they are declared now. */
export const grownUnions = (project: Project, lock: LockFile): readonly GrownUnion[] =>
  changesOf(project, lock).grown;

/** The locked unions whose declaration is gone, and for which no other was found. */
export const lostUnions = (project: Project, lock: LockFile): readonly Stray[] =>
  changesOf(project, lock).lost;

export const mayHaveGrown = (project: Project, lock: LockFile, _source: ts.SourceFile): boolean =>
  mayHaveAnyGrown(project, lock);
