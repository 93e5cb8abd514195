import fs from "node:fs";
import { memoizePair } from "../base/memo.js";
import { isRecord } from "../base/usage-error.js";
import { realPath } from "./packages.js";
import type { Project } from "./project.js";
import type ts from "./typescript.js";

export interface InstalledPackage {
  /** What people may call it: by its folder, by its package.json, and by the package that it has the types of. */
  readonly names: readonly string[];
  /** Of every kind. */
  readonly dependencies: readonly string[];
}

const PACKAGE_FOLDER = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(?=\/)/;
const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/** `@types/babel__core` has the types of `@babel/core`. Any other name is returned as it is. */
export const typedPackageName = (name: string): string =>
  name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");

/** A package.json that is missing or broken is not the user's to mend, and reads as an empty one. */
const manifestIn = memoizePair((_: Project, directory: string): Record<string, unknown> => {
  try {
    const manifest: unknown = JSON.parse(fs.readFileSync(`${directory}/package.json`, "utf8").trimStart());
    return isRecord(manifest) ? manifest : {};
  } catch {
    return {};
  }
});

/**
 * The package in node_modules that a file belongs to. Returns undefined for a workspace package, which is only
 * linked there, and for the package that is itself being linted.
 */
export const installedPackageOf = memoizePair(
  (project: Project, source: ts.SourceFile): InstalledPackage | undefined => {
    const [directory, folder] = PACKAGE_FOLDER.exec(realPath(project, source.fileName)) ?? [];
    if (directory === undefined || folder === undefined) return undefined;
    if (`${realPath(project, ".")}/`.startsWith(`${directory}/`)) return undefined;
    const manifest = manifestIn(project, directory);
    const names = typeof manifest.name === "string" ? [folder, manifest.name] : [folder];
    const tables = DEPENDENCY_FIELDS.map((field) => manifest[field]).filter(isRecord);
    return {
      names: [...names, ...names.map(typedPackageName)],
      dependencies: tables.flatMap((table) => Object.keys(table)),
    };
  },
);
