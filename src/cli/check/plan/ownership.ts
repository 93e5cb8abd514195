// Finds the tsconfigs whose programs ESLint would try for a file. Where that is in any doubt it finds none, and
// the file goes through ESLint in full.
import path from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { memoize, remember } from "../../../base/memo.js";
import { isRecord, isStringList, UsageError } from "../../../base/usage-error.js";
import { Owners } from "../../../compiler/hosted/owners.js";
import { findTsConfig, readTsConfigs, tsConfigsAbove, type TsConfig } from "../../../compiler/programs.js";
import { TYPESCRIPT_PARSER, type FileConfig } from "../../eslint/file-config.js";
import { isCode, isRootOf, ownerOf } from "../../project-files.js";
import { DEPENDENCIES, type ProjectConfig } from "../../tsconfigs.js";
import type { Candidate } from "./plan.js";

type ParserOptions = Readonly<Record<string, unknown>>;

interface TypeScriptParser {
  parseForESLint(
    text: string,
    options: object,
  ): { ast: object; services: { esTreeNodeToTSNodeMap: WeakMap<object, { fileName: string }> } };
}

/**
 * The folder that typescript-eslint starts relative paths from. It infers one from the call stack of the config,
 * and shows it in the name that it gives a file. Undefined where it finds several, and refuses to choose.
 */
const rootOf = memoize(({ languageOptions }: FileConfig): string | undefined => {
  const parser = languageOptions?.parser as unknown as TypeScriptParser;
  const tsconfigRootDir = languageOptions?.parserOptions?.tsconfigRootDir;
  try {
    const { ast, services } = parser.parseForESLint("", { filePath: "probe.ts", tsconfigRootDir });
    return path.resolve(services.esTreeNodeToTSNodeMap.get(ast)?.fileName ?? "", "..");
  } catch {
    return undefined;
  }
});

/** The tsconfigs of `project`, in typescript-eslint's order: plain paths, then patterns. */
const projectListOf = memoize((config: FileConfig): string[] => {
  const { project, projectFolderIgnoreList } = config.languageOptions?.parserOptions ?? {};
  const [entries, cwd] = [[project].flat(), rootOf(config)];
  if (cwd === undefined || !isStringList(entries)) return [];
  const ignore = isStringList(projectFolderIgnoreList) ? projectFolderIgnoreList : [DEPENDENCIES];
  const matched = entries
    .filter((entry) => isDynamicPattern(entry))
    .flatMap((pattern) => globSync(pattern, { cwd, expandDirectories: false, ignore }));
  return [...entries.filter((entry) => !isDynamicPattern(entry)), ...matched].map((entry) =>
    path.resolve(cwd, entry),
  );
});

const defaultProjectFilesOf = memoize((config: FileConfig): Set<string> => {
  const service = config.languageOptions?.parserOptions?.projectService;
  const patterns =
    isRecord(service) && isStringList(service.allowDefaultProject) ? service.allowDefaultProject : [];
  const files = globSync(patterns, {
    cwd: rootOf(config),
    absolute: true,
    dot: true,
    expandDirectories: false,
  });
  return new Set(files.map((file) => path.resolve(file)));
});

export function candidateFinder(
  named: readonly ProjectConfig[],
): (file: string, config: FileConfig) => readonly Candidate[] {
  const owners = new Owners();
  const known = new Map<string, TsConfig>();
  const withReferences = new Map<string, TsConfig[]>();
  const read = (location: string | undefined): TsConfig[] => {
    if (!location?.endsWith(".json")) return [];
    return remember(withReferences, location, () => {
      try {
        return readTsConfigs(location, known);
      } catch (error) {
        // typescript-eslint may put up with its faults. If not, it says so itself.
        if (error instanceof UsageError) return [];
        throw error;
      }
    });
  };
  const nearestByFolder = new Map<string, string | undefined>();
  const nearestTo = (file: string) => remember(nearestByFolder, path.dirname(file), findTsConfig);

  /** As in an editor: a referenced project that lists the file comes before the nearest tsconfig itself. */
  const byService = (file: string, location: string | undefined): TsConfig[] => {
    const [nearest, ...referenced] = read(location);
    const owner = referenced.find((config) => isRootOf(config, file)) ?? nearest;
    return owner && owner.parsed.fileNames.length > 0 ? [owner] : [];
  };

  /** The first program that holds the file counts, even if only by an import. References are not followed. */
  const byList = (file: string, locations: readonly (string | undefined)[]): Candidate[] => {
    const configs = locations.map((location) => read(location)[0]).filter((config) => config !== undefined);
    if (configs.length < locations.length) return [];
    const last = configs.findIndex((config) => isRootOf(config, file));
    return configs
      .slice(0, last < 0 ? undefined : last + 1)
      .map((config) => ({ ...config, ignoresReferences: true }));
  };

  const byParserOptions = (
    file: string,
    config: FileConfig,
    options: ParserOptions,
  ): readonly Candidate[] => {
    const { project, projectService, programs } = options;
    const root = rootOf(config);
    if (root === undefined || programs || (project && projectService)) return [];
    // The search for the nearest tsconfig stops at the root.
    const withinRoot = (location: string | undefined) =>
      location !== undefined && path.dirname(location).length >= root.length ? location : undefined;
    if (projectService)
      return defaultProjectFilesOf(config).has(file) ? [] : byService(file, withinRoot(nearestTo(file)));
    return byList(
      file,
      project === true
        ? [withinRoot(tsConfigsAbove(path.dirname(file)).find((name) => name.endsWith("tsconfig.json")))]
        : projectListOf(config),
    );
  };

  return (file, config) => {
    const { parser, parserOptions = {} } = config.languageOptions ?? {};
    if (config.processor || !isCode(file)) return [];
    if (named.length > 0) {
      const owner = ownerOf(named, file);
      return owner ? [owner] : named;
    }
    // With no types from the parser, the rules load the nearest tsconfig themselves.
    if (!parserOptions.project && !parserOptions.projectService && !parserOptions.programs) {
      const owner = owners.ownerOf(file);
      return owner ? [{ ...owner, readsComponents: true }] : [];
    }
    return parser?.meta?.name === TYPESCRIPT_PARSER ? byParserOptions(file, config, parserOptions) : [];
  };
}
