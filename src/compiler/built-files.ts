// Finds the source of a built declaration file that the program has no project reference for. typescript-eslint's
// `project` drops the references, and many workspaces have none. The folders below the output folder mirror those
// of the sources, so of the files that its tsconfig lists, dist/keys/index.d.ts comes from src/keys/index.ts.
import path from "node:path";
import { memoizePair } from "../base/memo.js";
import { UsageError } from "../base/usage-error.js";
import { realPath, writtenPath } from "./packages.js";
import { isDeclarationFile } from "./program-files.js";
import { findTsConfig, readTsConfigs } from "./programs.js";
import type { Project } from "./project.js";
import type ts from "./typescript.js";

const listedBy = memoizePair((_: Project, tsconfig: string): string[] => {
  try {
    return readTsConfigs(tsconfig).flatMap(({ parsed }) => parsed.fileNames);
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
});

/** Its name without the extension, then its folders from the inside out. */
const segmentsOf = (file: string): string[] =>
  file
    .replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "")
    .split("/")
    .reverse();

const sourceOfBuilt = memoizePair((project: Project, built: string): string | undefined => {
  const tsconfig = findTsConfig(path.dirname(built));
  const listed = tsconfig === undefined ? [] : listedBy(project, tsconfig);
  // One that a tsconfig lists was written by hand.
  if (listed.includes(built)) return undefined;
  const wanted = segmentsOf(built);
  const [best] = listed
    .map((file) => ({ file, segments: segmentsOf(file) }))
    .map((source) => ({
      ...source,
      shared: source.segments.findIndex((name, index) => name !== wanted[index]),
    }))
    .filter(({ shared }) => shared !== 0)
    .sort((a, b) => b.shared - a.shared || a.segments.length - b.segments.length);
  return best && realPath(project, best.file);
});

/** As `writtenPath`, also for the output of a project that is not referenced. */
export function sourcePath(project: Project, source: Pick<ts.SourceFile, "fileName">): string {
  const file = writtenPath(project, source);
  const mayBeBuilt = isDeclarationFile(file) && !file.includes("/node_modules/");
  return (mayBeBuilt ? sourceOfBuilt(project, file) : undefined) ?? file;
}
