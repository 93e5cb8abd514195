import fs from "node:fs";
import path from "node:path";
import { memoize, remember } from "../base/memo.js";
import { isRecord } from "../base/usage-error.js";
import { REAL_FILES, withSlashes } from "./disk.js";
import { engine } from "./engine.js";
import { parseJsonWithComments } from "./json.js";
import { isDeclarationFile } from "./program-files.js";
import type { Project } from "./project.js";
import type ts from "./typescript.js";

export interface Package {
  readonly directory: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
}

type NamedFile = Pick<ts.SourceFile, "fileName">;

const caches = memoize<Project, { paths: Map<string, string>; packages: Map<string, Package[]> }>(() => ({
  paths: new Map(),
  packages: new Map(),
}));

export { withSlashes };

/** Node's own path can't be found in the other letter case. */
const IS_CASE_SENSITIVE = process.platform !== "win32" && !fs.existsSync(process.execPath.toUpperCase());

/** A file's path with forward slashes and no symbolic links. */
export function realPath(project: Project, file: string): string {
  return remember(caches(project).paths, file, () => {
    const absolute = path.resolve(project.program.getCurrentDirectory(), file);
    return withSlashes(fs.existsSync(absolute) ? fs.realpathSync.native(absolute) : absolute);
  });
}

function packagesFrom(project: Project, directory: string): Package[] {
  return remember(caches(project).packages, directory, () => {
    const parent = path.posix.dirname(directory);
    const above = parent === directory || parent === "." ? [] : packagesFrom(project, parent);
    const text = REAL_FILES.readFile(`${directory}/package.json`);
    if (text === undefined) return above;
    const manifest = parseJsonWithComments(text);
    const field = (key: string): string | undefined =>
      isRecord(manifest) && typeof manifest[key] === "string" ? manifest[key] : undefined;
    return [{ directory, name: field("name"), version: field("version") }, ...above];
  });
}

/** Every package.json above a file, nearest first. */
export function packagesOf(project: Project, source: NamedFile): readonly Package[] {
  return packagesFrom(project, path.posix.dirname(realPath(project, source.fileName)));
}

/** Skips a package.json that only sets `type` for a build folder. */
export function namedPackageOf(project: Project, source: NamedFile): Package | undefined {
  return packagesOf(project, source).find(({ name }) => name !== undefined);
}

/** Whether `file` lies in or below `directory`, other than as an installed dependency. */
export function isBelow(directory: string, file: string, caseSensitive = IS_CASE_SENSITIVE): boolean {
  const [folder = "", inner = ""] = [directory, file].map((p) =>
    withSlashes(caseSensitive ? p : p.toLowerCase()),
  );
  const prefix = folder.endsWith("/") ? folder : `${folder}/`;
  return inner.startsWith(prefix) && !`/${inner.slice(prefix.length)}`.includes("/node_modules/");
}

/** For each declaration file that a referenced project emits, the source that it is made from. */
const sourcesByOutput = memoize(
  (project: Project) =>
    new Map(
      engine
        .referencedOutputs(project.program)
        .map(([output, input]) => [realPath(project, output), realPath(project, input)]),
    ),
);

/** Where a file was written, which for a referenced project's output is not where it lies. */
export function writtenPath(project: Project, source: NamedFile): string {
  const file = realPath(project, source.fileName);
  return (isDeclarationFile(file) ? sourcesByOutput(project).get(file) : undefined) ?? file;
}

/** The path from `source` to `target`, as an import would write it. */
export function relativePath(project: Project, source: NamedFile, target: string): string {
  const relative = withSlashes(path.relative(path.dirname(realPath(project, source.fileName)), target));
  return relative.startsWith("..") ? relative : `./${relative}`;
}
