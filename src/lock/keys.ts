// A union's key in the lock is `package:file#name`. Two installed versions that differ are `package@1.2.0:…` each.
import fs from "node:fs";
import path from "node:path";
import { groupBy } from "../base/collections.js";
import { memoize, memoizePair } from "../base/memo.js";
import { namedPackageOf, realPath, writtenPath, type Package } from "../compiler/packages.js";
import { fileNamesOf } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import { isInLibrary } from "../unions/types/symbols.js";
import type { Entry } from "./entries.js";
import type { LockFile } from "./file.js";

/** A file, as keys name it. */
export interface Place {
  /** The package's name, or `""` for a file in no named package. */
  readonly owner: string;
  /** Relative to the package, or else to the lock. */
  readonly file: string;
}

/** The commands read a component's script as `App.vue.ts`, and ESLint as `App.vue`. */
function componentOr(file: string): string {
  const component = /^(.*\.(?:vue|svelte))(?:\.script)?\.[jt]sx?$/.exec(file)?.[1];
  return component !== undefined && !fs.existsSync(file) ? component : file;
}

export function placeOf(project: Project, fileName: string, lockDirectory: string): Place {
  const home = namedPackageOf(project, { fileName });
  const root = home?.directory ?? realPath(project, lockDirectory);
  const file = path.posix.relative(root, componentOr(writtenPath(project, { fileName })));
  return { owner: home?.name ?? "", file };
}

export const LIBRARY_OWNER = "typescript";

const fileNameOf = ({ declaration }: Pick<Entry, "declaration">): string =>
  declaration.getSourceFile().fileName;

/** The key, with no version. */
export function idOf(
  project: Project,
  entry: Pick<Entry, "declaration" | "name">,
  lockDirectory: string,
): string {
  const fileName = fileNameOf(entry);
  // Whichever package brings TypeScript's own declarations, they have one key.
  const { owner, file } = isInLibrary(project, entry.declaration)
    ? { owner: LIBRARY_OWNER, file: `lib/${path.posix.basename(fileName)}` }
    : placeOf(project, fileName, lockDirectory);
  return `${owner}:${file}#${entry.name}`;
}

export const versionOf = (project: Project, entry: Entry): string | undefined =>
  namedPackageOf(project, { fileName: fileNameOf(entry) })?.version;

export const withVersion = (id: string, version: string): string => id.replace(":", () => `@${version}:`);

function splitVersion(id: string): { plain: string; version: string | undefined } {
  const [, owner, version, rest] = /^(@?[^@:]+)@([^:]*)(:.*)$/s.exec(id) ?? [];
  return version === undefined ? { plain: id, version } : { plain: `${owner ?? ""}${rest ?? ""}`, version };
}

/** Each way to read a key. A file's name may hold a `#`, and so may a private field's. */
export function readingsOf(id: string): (Place & { readonly name: string })[] {
  const { plain } = splitVersion(id);
  const colon = plain.indexOf(":");
  return [...plain.matchAll(/#/g)].map(({ index }) => ({
    owner: plain.slice(0, colon),
    file: plain.slice(colon + 1, index),
    name: plain.slice(index + 1),
  }));
}

/** The same for a source and for its built declarations. */
export const stemOf = (file: string): string => path.posix.basename(file).split(".")[0] ?? "";

const filesByStem = memoize((project: Project) => groupBy(fileNamesOf(project.program), stemOf));

function isAt(project: Project, fileName: string, { owner, file }: Place, lockDirectory: string): boolean {
  const place = placeOf(project, fileName, lockDirectory);
  return place.owner === owner && place.file === file;
}

/** The program's files at a place: several, where a package is installed twice. */
export function filesAt(project: Project, place: Place, lockDirectory: string): string[] {
  const namesakes = filesByStem(project).get(stemOf(place.file)) ?? [];
  return namesakes.filter((fileName) => isAt(project, fileName, place, lockDirectory));
}

const filesByOwner = memoize((project: Project) =>
  groupBy(fileNamesOf(project.program), (fileName) => namedPackageOf(project, { fileName })?.name ?? ""),
);

export const filesOwnedBy = (project: Project, owner: string): readonly string[] =>
  filesByOwner(project).get(owner) ?? [];

/** The installed copies of a package that the program reads. */
export const copiesOf = memoizePair((project: Project, owner: string): Package[] => [
  ...new Set(filesOwnedBy(project, owner).flatMap((fileName) => namedPackageOf(project, { fileName }) ?? [])),
]);

const keysByStem = memoize((lock: LockFile) =>
  groupBy(
    [...lock.unions.keys()].flatMap((id) => readingsOf(id).map((place) => ({ id, place }))),
    ({ place }) => stemOf(place.file),
  ),
);

/** The keys of the unions that the lock places in a file. */
export function keysOfFile(project: Project, lock: LockFile, fileName: string): string[] {
  return (keysByStem(lock).get(stemOf(fileName)) ?? [])
    .filter(({ place }) => isAt(project, fileName, place, lock.directory))
    .map(({ id }) => id);
}

const compareVersions = new Intl.Collator("en", { numeric: true }).compare;

/** For each key that stands with versions, those versions from old to new. */
const lockedVersions = memoize((lock: LockFile) => {
  const keys = groupBy([...lock.unions.keys()].map(splitVersion), ({ plain }) => plain);
  return new Map(
    [...keys].map(([id, all]) => [id, all.flatMap(({ version }) => version ?? []).sort(compareVersions)]),
  );
});

/** The key under which `lock` has, or would have, an entry. An upgraded copy takes that of the copy it replaced. */
export function idIn(project: Project, lock: LockFile, entry: Entry): string {
  const id = idOf(project, entry, lock.directory);
  const versions = lockedVersions(lock).get(id) ?? [];
  if (versions.length === 0) return id;
  const own = versionOf(project, entry) ?? "";
  if (versions.includes(own)) return withVersion(id, own);
  const copies = copiesOf(project, id.slice(0, id.indexOf(":")));
  const replaced = versions.filter((version) => !copies.some((copy) => copy.version === version));
  const candidates = replaced.length > 0 ? replaced : versions;
  const before = candidates.findLast((version) => compareVersions(version, own) < 0);
  return withVersion(id, before ?? candidates[0] ?? own);
}
