// Finds the tsconfig whose program typescript-eslint would lint a file with.
import path from "node:path";
import { remember } from "../../base/memo.js";
import { isRecord, isStringList, UsageError } from "../../base/usage-error.js";
import { readTsConfigs, type TsConfig } from "../../compiler/programs.js";
import ts from "../../compiler/typescript.js";
import { isRootOf } from "../project-files.js";
import type { FileConfig } from "./prescan.js";

export const canShareProgram = ({ languageOptions, processor }: FileConfig): boolean =>
  !processor && languageOptions?.parser?.meta?.name === "typescript-eslint/parser";

/** Gives nothing for a file that only ESLint can place: a Vue component, say, or one outside every tsconfig. */
export function ownerFinder(
  named: readonly TsConfig[],
): (file: string, config: FileConfig) => TsConfig | undefined {
  const known = new Map<string, TsConfig>();
  const nearest = new Map<string, string | undefined>();

  const locationsFor = (file: string, options: Readonly<Record<string, unknown>>): string[] => {
    const { project, projectService, tsconfigRootDir } = options;
    if (projectService === true || isRecord(projectService) || project === true) {
      const directory = path.dirname(file);
      const found = remember(nearest, directory, () =>
        ts.findConfigFile(directory, (name) => ts.sys.fileExists(name)),
      );
      return found === undefined ? [] : [found];
    }
    const listed = [project].flat();
    if (!isStringList(listed)) return [];
    const root = typeof tsconfigRootDir === "string" ? tsconfigRootDir : process.cwd();
    return listed.flatMap((entry) =>
      /[*?]/.test(entry)
        ? ts.sys.readDirectory(root, [".json"], ["**/node_modules"], [entry])
        : path.resolve(root, entry),
    );
  };
  const read = (location: string): TsConfig[] => {
    try {
      return readTsConfigs(location, known);
    } catch (error) {
      // typescript-eslint may look elsewhere for it, or put up with its faults. If not, it says so itself.
      if (error instanceof UsageError) return [];
      throw error;
    }
  };
  const candidates = new Map<string, TsConfig[]>();

  return (file, config) => {
    if (!canShareProgram(config)) return undefined;
    const configs =
      named.length > 0
        ? named
        : locationsFor(file, config.languageOptions?.parserOptions ?? {}).flatMap((location) =>
            remember(candidates, location, () => read(location)),
          );
    return configs.find((candidate) => isRootOf(candidate, file));
  };
}
