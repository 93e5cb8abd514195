import { groupBy } from "../base/collections.js";
import { memoize, memoizePair } from "../base/memo.js";
import { isRecord } from "../base/usage-error.js";
import { REAL_FILES } from "./disk.js";
import { parseJsonWithComments } from "./json.js";
import { realPath } from "./packages.js";
import { fileNamesOf } from "./program-files.js";
import type { Project } from "./project.js";
import type ts from "./typescript.js";

export interface InstalledPackage {
  /** The directory that holds its node_modules. The files below it can import the package. */
  readonly servedDirectory: string;
  /** Its path in node_modules, which is the name that it is imported by. */
  readonly folder: string;
  /** What people may call it: by its folder, by its package.json, and by the package that it has the types of. */
  readonly names: readonly string[];
  readonly version: unknown;
  /** Of every kind. */
  readonly dependencies: readonly string[];
}

const PACKAGE_DIRECTORY = /^(.*\/)node_modules\/((?:@[^/]+\/)?[^/]+)\//;
const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/** `@types/babel__core` has the types of `@babel/core`. Any other name is returned as it is. */
export const typedPackageName = (name: string): string =>
  name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");

/** A package.json that is missing or broken is not the user's to mend, and reads as an empty one. */
const packageIn = memoizePair((_: Project, directory: string): InstalledPackage => {
  const [, servedDirectory = "", folder = ""] = PACKAGE_DIRECTORY.exec(directory) ?? [];
  const parsed = parseJsonWithComments(REAL_FILES.readFile(`${directory}package.json`) ?? "{}");
  const manifest = isRecord(parsed) ? parsed : {};
  const names = typeof manifest.name === "string" ? [folder, manifest.name] : [folder];
  const tables = DEPENDENCY_FIELDS.map((field) => manifest[field]).filter(isRecord);
  return {
    servedDirectory,
    folder,
    names: [...names, ...names.map(typedPackageName)],
    version: manifest.version,
    dependencies: tables.flatMap((table) => Object.keys(table)),
  };
});

/**
 * The package in node_modules that a file belongs to. Returns undefined for a workspace package, which is only
 * linked there, and for the package that is itself being linted.
 */
export function installedPackageOf(project: Project, source: ts.SourceFile): InstalledPackage | undefined {
  const [directory] = PACKAGE_DIRECTORY.exec(realPath(project, source.fileName)) ?? [];
  const isInstalled = directory !== undefined && !`${realPath(project, ".")}/`.startsWith(directory);
  return isInstalled ? packageIn(project, directory) : undefined;
}

const directoriesByFolder = memoize((project: Project) => {
  const directories = new Set(
    fileNamesOf(project.program).flatMap((name) => PACKAGE_DIRECTORY.exec(name)?.[0] ?? []),
  );
  return groupBy(directories, (directory) => PACKAGE_DIRECTORY.exec(directory)?.[2]);
});

/**
 * Every copy of this version of a package that the program imports, the most deeply nested first. TypeScript merges
 * them into the one that it met first, though one may be patched.
 */
export const copiesOf = memoizePair((project: Project, installed: InstalledPackage): InstalledPackage[] => {
  const copies = (directoriesByFolder(project).get(installed.folder) ?? [])
    .map((directory) => packageIn(project, directory))
    .filter(({ version }) => version !== undefined && version === installed.version);
  return [...new Set([installed, ...copies])].sort(
    (a, b) => b.servedDirectory.length - a.servedDirectory.length,
  );
});
