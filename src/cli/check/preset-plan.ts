// Plans a run of `recommended` on the files of the tsconfigs, for a project with no ESLint config.
import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { listOf } from "../../base/prose.js";
import { ignoredByGit } from "../git.js";
import { listedFiles, ownerOf } from "../project-files.js";
import { findProjects, type ProjectConfig } from "../tsconfigs.js";
import { cannotStart, createLinter, listFiles } from "./linter.js";
import { jobsFor, type Plan, type Setup } from "./plan.js";
import { withMessages } from "./results.js";

function folderHolding(files: Iterable<string>): string {
  let folder = process.cwd();
  for (const file of files)
    while (!file.startsWith(path.join(folder, path.sep)) && path.dirname(folder) !== folder)
      folder = path.dirname(folder);
  return folder;
}

/** Where to look for a path's tsconfig. A pattern starts from the current folder. */
function folderOf(pattern: string): string {
  const stats = fs.statSync(pattern, { throwIfNoEntry: false });
  if (!stats) return process.cwd();
  return path.resolve(pattern, stats.isDirectory() ? "." : "..");
}

async function listOwnFiles(setup: Setup, files: readonly string[]): Promise<ESLint.LintResult[]> {
  const { options } = setup;
  if (options.paths.length > 0) return listFiles(setup, options.paths).catch(cannotStart);
  const eslint = createLinter(setup);
  const areIgnored = await Promise.all(files.map((file) => eslint.isPathIgnored(file)));
  return files.filter((_, index) => !areIgnored[index]).map((filePath) => withMessages({ filePath }, []));
}

export async function planUnderPreset(base: Setup): Promise<Plan> {
  const { paths, projects } = base.options;
  const configs = findProjects(projects, paths.length > 0 ? paths.map(folderOf) : undefined);
  const listed = new Set(configs.flatMap(listedFiles));
  const scripts = configs[0]?.scripts;
  const root = folderHolding(paths.length > 0 ? paths.map((name) => path.resolve(name, "x")) : listed);
  const preset = { root, ignored: ignoredByGit(root), listed: paths.length > 0 ? undefined : listed };
  const setup = { ...base, preset, scripts };

  const listing = await listOwnFiles(setup, [...new Set([...listed, ...(scripts?.keys() ?? [])])]);
  const candidatesFor = (file: string): readonly ProjectConfig[] => {
    const owner = ownerOf(configs, file);
    return owner ? [owner] : configs;
  };
  const candidates = listing
    .filter(({ messages }) => messages.length === 0)
    .map(({ filePath }) => [filePath, candidatesFor(filePath)] as const);
  return { setup, listing, ...jobsFor(candidates, preset.listed ? configs : []) };
}

/** Says which of the files that no project holds the user would have expected to be checked. */
export function noteUnchecked({ options, scripts }: Setup, files: readonly string[]): void {
  const named = new Set(options.warnIgnored ? options.paths.map((name) => path.resolve(name)) : []);
  const expected = files.filter((file) => named.has(file) || scripts?.has(file));
  if (expected.length === 0) return;
  const names = listOf(expected.map((file) => path.relative(process.cwd(), file)));
  console.error(
    `Not checked: ${names}. A tsconfig must include a file, and have "allowJs" if it is in JavaScript.`,
  );
}
