// Finds the projects that a command works on.
import fs from "node:fs";
import path from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { memoize } from "../base/memo.js";
import { UsageError } from "../base/usage-error.js";
import { scriptOf, type ComponentScript } from "../compiler/components.js";
import {
  findTsConfig,
  readNamedTsConfigs,
  readTsConfig,
  readTsConfigs,
  type Overlay,
  type TsConfig,
} from "../compiler/programs.js";
import { workspacePackages } from "./workspaces.js";

/** The script of each Vue or Svelte component, by the component's path. */
export type Scripts = ReadonlyMap<string, ComponentScript>;

export interface ProjectConfig extends TsConfig {
  /** They are added to the project as files of their own. */
  readonly scripts?: Scripts | undefined;
  /** Other projects are seen as its imports resolve, which for a package is through its built declarations. */
  readonly ignoresReferences?: boolean;
}

export const DEPENDENCIES = "**/node_modules/**";

const NO_SCRIPTS: Scripts = new Map();

const overlayOfScripts = memoize(
  (scripts: Scripts): Overlay => new Map([...scripts.values()].map(({ fileName, text }) => [fileName, text])),
);

export const overlayOf = (scripts = NO_SCRIPTS): Overlay => overlayOfScripts(scripts);

export function scriptsBelow(directories: readonly string[]): Scripts {
  const outermost = [...new Set(directories)].filter(
    (inner) => !directories.some((outer) => inner.startsWith(path.join(outer, path.sep)) && inner !== outer),
  );
  const options = { absolute: true, ignore: [DEPENDENCIES], followSymbolicLinks: false };
  const components = outermost.flatMap((cwd) => globSync("**/*.{vue,svelte}", { ...options, cwd }));
  return new Map(
    components
      .map((file) => path.resolve(file))
      .sort()
      .flatMap((file) => {
        const script = scriptOf(file, fs.readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
        return script ? [[file, script] as const] : [];
      }),
  );
}

/** A pattern may match tsconfig files, or the folders that hold one. */
function expand(location: string): string[] {
  if (fs.existsSync(location) || !isDynamicPattern(location)) return [location];
  const options = { absolute: true, expandDirectories: false, ignore: [DEPENDENCIES] };
  const pattern = location.endsWith(".json") ? location : path.posix.join(location, "tsconfig.json");
  const found = globSync(pattern, options).sort();
  if (found.length === 0)
    throw new UsageError(
      `--project ${location} matches no tsconfig. Check the pattern and the current folder.`,
    );
  return found;
}

function locationsFrom(directory: string): string[] {
  const packages = workspacePackages(directory);
  if (!packages) return [findTsConfig(directory) ?? []].flat();
  return [directory, ...packages].flatMap((folder) => {
    const location = findTsConfig(folder);
    return location !== undefined && path.dirname(location) === folder ? location : [];
  });
}

const folderOf = (location: string): string =>
  path.resolve(location, location.endsWith(".json") ? ".." : ".");

/** One tsconfig, without those that it refers to. */
export function readProject(location: string, scripts: Scripts | undefined): ProjectConfig {
  return { ...readTsConfig(location, overlayOf(scripts)), scripts };
}

/**
 * The tsconfigs named with --project. With none named, the one nearest to each of `directories`, and at the root
 * of a workspace those of its packages too. Each comes with all that it refers to.
 */
export function findProjects(named: readonly string[], directories = [process.cwd()]): ProjectConfig[] {
  const isNamed = named.length > 0;
  const locations = isNamed
    ? named.flatMap(expand)
    : [...new Set([...new Set(directories)].flatMap(locationsFrom))];
  const scripts = scriptsBelow(locations.map(folderOf));
  const overlay = overlayOf(scripts);
  // A workspace may have packages with no source, but a tsconfig that the user named must lead to some.
  const known = new Map<string, TsConfig>();
  for (const location of isNamed ? [] : locations) readTsConfigs(location, known, overlay);
  const found = [...known.values()].filter(({ parsed }) => parsed.fileNames.length > 0);
  const configs =
    found.length > 0
      ? found
      : readNamedTsConfigs(locations.length > 0 ? locations : ["tsconfig.json"], overlay);
  return configs.map((config) => ({ ...config, scripts }));
}
