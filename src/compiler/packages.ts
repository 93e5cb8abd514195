import path from "node:path";
import { memoize, remember } from "../base/memo.js";
import type { Project } from "./project.js";
import ts from "./typescript.js";

export interface Package {
  readonly directory: string;
  readonly name: string | undefined;
}

const caches = memoize<Project, { paths: Map<string, string>; packages: Map<string, Package[]> }>(() => ({
  paths: new Map(),
  packages: new Map(),
}));

export const withSlashes = (file: string): string => file.replaceAll("\\", "/");

/** A file's path with forward slashes and no symbolic links. */
export function realPath(project: Project, file: string): string {
  return remember(caches(project).paths, file, () => {
    const absolute = path.resolve(project.program.getCurrentDirectory(), file);
    return withSlashes(ts.sys.realpath?.(absolute) ?? absolute);
  });
}

function packagesFrom(project: Project, directory: string): Package[] {
  return remember(caches(project).packages, directory, () => {
    const parent = path.posix.dirname(directory);
    const above = parent === directory || parent === "." ? [] : packagesFrom(project, parent);
    const text = ts.sys.readFile(`${directory}/package.json`);
    if (text === undefined) return above;
    const { name } = (ts.parseConfigFileTextToJson("package.json", text).config ?? {}) as { name?: unknown };
    return [{ directory, name: typeof name === "string" ? name : undefined }, ...above];
  });
}

/** Every package.json above a file, nearest first. */
export function packagesOf(project: Project, source: ts.SourceFile): readonly Package[] {
  return packagesFrom(project, path.posix.dirname(realPath(project, source.fileName)));
}

/** Skips a package.json that only sets `type` for a build folder. */
export function namedPackageOf(project: Project, source: ts.SourceFile): Package | undefined {
  return packagesOf(project, source).find(({ name }) => name !== undefined);
}

/** Whether `file` lies in or below `directory`, other than as an installed dependency. */
export function isBelow(
  directory: string,
  file: string,
  caseSensitive = ts.sys.useCaseSensitiveFileNames,
): boolean {
  const [folder = "", inner = ""] = [directory, file].map((p) =>
    withSlashes(caseSensitive ? p : p.toLowerCase()),
  );
  const prefix = folder.endsWith("/") ? folder : `${folder}/`;
  return inner.startsWith(prefix) && !`/${inner.slice(prefix.length)}`.includes("/node_modules/");
}

/** For each declaration file that a referenced project emits, the source that it is made from. */
const sourcesByOutput = memoize((project: Project) => {
  const sources = new Map<string, string>();
  for (const reference of project.program.getResolvedProjectReferences() ?? []) {
    const config = reference?.commandLine;
    for (const input of config?.fileNames ?? []) {
      const outputs = config ? ts.getOutputFileNames(config, input, !ts.sys.useCaseSensitiveFileNames) : [];
      for (const output of outputs) sources.set(realPath(project, output), realPath(project, input));
    }
  }
  return sources;
});

/** Where a file was written, which for a referenced project's output is not where it lies. */
export function writtenPath(project: Project, source: ts.SourceFile): string {
  const file = realPath(project, source.fileName);
  return (source.isDeclarationFile ? sourcesByOutput(project).get(file) : undefined) ?? file;
}

/** The path from `source` to `target`, as an import would write it. */
export function relativePath(project: Project, source: ts.SourceFile, target: string): string {
  const relative = withSlashes(path.relative(path.dirname(realPath(project, source.fileName)), target));
  return relative.startsWith("..") ? relative : `./${relative}`;
}
