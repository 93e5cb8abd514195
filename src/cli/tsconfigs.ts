// Finds the projects that a command works on.
import fs from "node:fs";
import path from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { UsageError } from "../base/usage-error.js";
import { readNamedTsConfigs, readTsConfigs, type TsConfig } from "../compiler/programs.js";
import { workspacePackages } from "./workspaces.js";

export interface ProjectConfig extends TsConfig {
  /** For the name of each script that stands for a Vue or Svelte component, the component's path. */
  readonly components: ReadonlyMap<string, string>;
}

export const DEPENDENCIES = "**/node_modules/**";

function tsConfigIn(directory: string): string | undefined {
  return ["tsconfig.json", "jsconfig.json"]
    .map((name) => path.join(directory, name))
    .find((file) => fs.existsSync(file));
}

/** As an editor looks for it: a jsconfig.json counts too. */
export function nearestTsConfig(directory: string): string | undefined {
  const parent = path.dirname(directory);
  return tsConfigIn(directory) ?? (parent === directory ? undefined : nearestTsConfig(parent));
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
  const found = packages ? [directory, ...packages].map(tsConfigIn) : [nearestTsConfig(directory)];
  return found.filter((location) => location !== undefined);
}

/**
 * The tsconfigs named with --project. With none named, the one nearest to each of `directories`, and at the root
 * of a workspace those of its packages too. Each comes with all that it refers to.
 */
export function findProjects(named: readonly string[], directories = [process.cwd()]): ProjectConfig[] {
  const found = named.length > 0 ? [] : [...new Set(directories.flatMap(locationsFrom))];
  const known = new Map<string, TsConfig>();
  for (const location of found) readTsConfigs(location, known);
  const withFiles = [...known.values()].filter(({ parsed }) => parsed.fileNames.length > 0);
  // Where nothing was found, reading the likeliest tsconfig as a named one words the error.
  const locations = named.length > 0 ? named.flatMap(expand) : [found[0] ?? "tsconfig.json"];
  const configs = withFiles.length > 0 ? withFiles : readNamedTsConfigs(locations);
  return configs.map((config) => ({ ...config, components: new Map() }));
}
