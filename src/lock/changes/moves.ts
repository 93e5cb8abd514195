// Finds a locked union whose key leads nowhere. It was moved or renamed, or the program sees it only as built:
//
//   the lock   app:src/order.ts#Order    open, paid, void
//   the code   app:src/model.ts#Sale     open, paid, void, held      the lock lacks this key, so it is the heir
//
// While a key leads to its declaration, no other union is taken for it, however alike they are.
import fs from "node:fs";
import path from "node:path";
import { memoizePair } from "../../base/memo.js";
import { fileNamesOf, isDeclarationFile, textOf } from "../../compiler/program-files.js";
import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import {
  declaredAt,
  declaredBy,
  homesIn,
  mayNameUnion,
  targetsIn,
  targetsOf,
  writesUnion,
  type Declared,
} from "../declared.js";
import type { Entry } from "../entries.js";
import { lockedUnder, type LockFile } from "../file.js";
import { copiesOf, filesAt, filesOwnedBy, idIn, readingsOf, stemOf, type Place } from "../keys.js";

export interface Stray extends Place {
  readonly id: string;
  readonly name: string;
  readonly locked: ReadonlySet<string>;
  /**
   * `gone`: its file no longer declares it. `built`: it is still there, and the program reads another form of
   * its package. `absent`: the program reads nothing of its package. `unread`: it is another project's.
   */
  readonly state: "gone" | "built" | "absent" | "unread";
  readonly isFileRead: boolean;
}

const isInstalled = (file: string): boolean => file.includes("/node_modules/");

/** Whether a file that the program doesn't read is there, and doesn't just pass the name on from another. */
function stillDeclares(file: string, name: string): boolean {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  const [outermost = ""] = name.split(/[.([]/);
  return fs
    .readFileSync(file, "utf8")
    .replace(/\b(?:import|export)\s+(?:type\s+)?\{[^}]*\}/g, "")
    .includes(outermost);
}

/** For a key whose file the program doesn't read. */
function stateOf(project: Project, lock: LockFile, place: Place, name: string): Stray["state"] {
  const roots = place.owner === "" ? [lock] : copiesOf(project, place.owner);
  if (roots.length === 0) return "absent";
  if (!roots.some(({ directory }) => stillDeclares(path.join(directory, place.file), name))) return "gone";
  const mayBeBuilt = [place.file, ...filesOwnedBy(project, place.owner)].some(isDeclarationFile);
  return mayBeBuilt ? "built" : "unread";
}

/** Returns undefined for a key that leads to a declaration. */
export function strayOf(project: Project, lock: LockFile, id: string): Stray | undefined {
  const locked = lock.unions.get(id);
  const readings = readingsOf(id);
  const reading = readings.find(({ file }) => path.posix.extname(file) !== "") ?? readings[0];
  if (!locked?.size || !reading || targetsOf(project, id, lock.directory).length > 0) return undefined;
  const isFileRead = filesAt(project, reading, lock.directory).length > 0;
  const state = isFileRead ? "gone" : stateOf(project, lock, reading, reading.name);
  return { ...reading, id, locked, state, isFileRead };
}

export const straysOf = memoizePair((project: Project, lock: LockFile): Stray[] =>
  [...lock.unions.keys()].flatMap((id) => strayOf(project, lock, id) ?? []),
);

/** A bundler tells namesakes apart as `State` and `State$1`. */
const plainName = (name: string): string => name.replace(/(?<=\w)\$\d+\b/, "");

/**
 * How sure it is that `entry` is the stray, or 0. A namesake must keep half of the locked variants. Any other
 * union must keep more than half, and they must be at least half of its own.
 */
export function likeness({ name, locked, state }: Stray, entry: Pick<Entry, "name" | "variants">): number {
  const kept = [...locked].filter((word) => entry.variants.has(word)).length;
  const share = kept / (locked.size + entry.variants.size - kept);
  if (plainName(name) === plainName(entry.name)) return 2 * kept >= locked.size ? 1 + share : 0;
  return state === "gone" && 2 * kept > locked.size && 2 * kept >= entry.variants.size ? share : 0;
}

/** The declarations of one file that may be a stray's. Text picks them, since typing all would take seconds. */
function candidatesIn(project: Project, stray: Stray, fileName: string): Declared[] {
  const { name, locked, state } = stray;
  const text = textOf(project.program, fileName) ?? "";
  const spellsHalf = (code: string): boolean =>
    2 * [...locked].filter((word) => code.includes(word)).length >= locked.size;
  const [outermost = ""] = plainName(name).split(/[.([]/);
  const isNear = state === "gone" && (stemOf(fileName) === stemOf(stray.file) || spellsHalf(text));
  // A union of imported types spells none of its variants.
  const mayListTypes = state === "gone" && outermost === name && !isInstalled(fileName);
  const source =
    (isNear || mayListTypes || text.includes(outermost)) && project.program.getSourceFile(fileName);
  if (!source) return [];

  const isCandidate = (node: ts.Node): boolean => {
    const written = writesUnion(node) ? annotationOf(node)?.getText() : undefined;
    if (state === "gone" && written !== undefined && spellsHalf(written)) return true;
    if (!mayNameUnion(node)) return false;
    const ownName = (node as { name?: ts.Identifier }).name?.text ?? "";
    return isNear || plainName(ownName) === plainName(name) || (mayListTypes && written !== undefined);
  };
  const [, fields] = /\[(.*)\]$/s.exec(name) ?? [];
  const read = (node: ts.Node): Declared[] =>
    fields === undefined
      ? declaredBy(project, node)
      : declaredAt(project, { node, isSubject: false, fields: fields.split(".") });
  return [
    ...targetsIn(source, name).flatMap((target) => declaredAt(project, target)),
    ...homesIn(source).filter(isCandidate).flatMap(read),
  ];
}

/** The project's own code may move between its packages. A dependency's stays in that dependency. */
function searchedFiles(project: Project, { owner, file, state }: Stray): readonly string[] {
  const owned = filesOwnedBy(project, owner);
  if (state === "built" && !isDeclarationFile(file)) return owned.filter(isDeclarationFile);
  if (state === "built" || (owner !== "" && owned.some(isInstalled))) return owned;
  return fileNamesOf(project.program).filter((fileName) => !isInstalled(fileName));
}

/** The union that the lock lacks and that is most like the stray, unless another stray is more like it. */
export function heirOf(project: Project, lock: LockFile, stray: Stray): Declared | undefined {
  if (stray.state === "absent" || stray.state === "unread") return undefined;
  const claim = (claimant: Stray, { entry }: Declared): number => {
    const isInNamesakeFile = stemOf(entry.declaration.getSourceFile().fileName) === stemOf(claimant.file);
    const score = likeness(claimant, entry);
    // Between namesakes, the file's name says more than the variants do.
    return score > 1 && isInNamesakeFile ? score + 1 : score;
  };
  const rivals = straysOf(project, lock).filter(
    ({ state, owner }) => state === "gone" || (state === "built" && owner === stray.owner),
  );
  const [heir] = [...searchedFiles(project, stray)]
    .sort()
    .flatMap((fileName) => candidatesIn(project, stray, fileName))
    .filter((candidate) => claim(stray, candidate) > 0)
    .filter(({ entry }) => !lockedUnder(lock, idIn(project, lock, entry)))
    .filter((candidate) => rivals.every((rival) => claim(rival, candidate) <= claim(stray, candidate)))
    .sort((a, b) => claim(stray, b) - claim(stray, a));
  return heir;
}
