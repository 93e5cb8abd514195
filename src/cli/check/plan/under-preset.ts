// Plans a run of `recommended` on the files of the tsconfigs, for a project with no ESLint config.
import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { listOf } from "../../../base/prose.js";
import { PACKAGE_NAME } from "../../../config/package.js";
import { ignoredByGit } from "../../git.js";
import { listedFiles, ownerOf } from "../../project-files.js";
import { findProjects, type ProjectConfig } from "../../tsconfigs.js";
import { cannotStart, createLinter, listFiles } from "../linter.js";
import { jobsFor, type Plan, type Preset, type Setup } from "./plan.js";

function folderHolding(files: Iterable<string>): string {
  let folder = process.cwd();
  for (const file of files)
    while (
      !path.join(file, path.sep).startsWith(path.join(folder, path.sep)) &&
      path.dirname(folder) !== folder
    )
      folder = path.dirname(folder);
  return folder;
}

function presetFor(files: Iterable<string>): Preset {
  const root = folderHolding(files);
  return { root, ignored: ignoredByGit(root) };
}

/** A file that no project lists may be imported by any. */
function candidatesFor(configs: readonly ProjectConfig[], files: readonly string[]) {
  return files.map((file) => [file, [ownerOf(configs, file) ?? configs].flat()] as const);
}

/** ESLint refuses to run from a folder with no config, even if the packages below it have theirs. */
function noteConfigsBelow({ options }: Setup, configs: readonly ProjectConfig[]): void {
  const folders = new Set(options.looksUpConfig ? configs.map((config) => path.dirname(config.path)) : []);
  const passedOver = [...folders]
    .flatMap((cwd) => globSync("eslint.config.{js,mjs,cjs,ts,mts,cts}", { cwd, absolute: true }))
    .filter((file) => fs.readFileSync(file, "utf8").includes(PACKAGE_NAME))
    .map((file) => path.relative(process.cwd(), file));
  if (passedOver.length === 0) return;
  console.error(
    `This run applies the recommended rules, and ignores ${listOf(passedOver)}. Run it in a package's folder to follow that package's config.`,
  );
}

async function planForProjects(base: Setup): Promise<Plan> {
  const configs = findProjects(base.options.projects);
  noteConfigsBelow(base, configs);
  const listed = new Set(configs.flatMap(listedFiles));
  const scripts = configs[0]?.scripts;
  const setup = { ...base, scripts, preset: { ...presetFor(listed), listed } };
  const eslint = createLinter(setup);
  const files: string[] = [];
  for (const file of new Set([...listed, ...(scripts?.keys() ?? [])]))
    if (!(await eslint.isPathIgnored(file))) files.push(file);
  return { setup, listing: [], ...jobsFor(candidatesFor(configs, files), configs) };
}

/** Each file brings its nearest tsconfig, so a folder may hold several projects. */
async function planForPaths(base: Setup): Promise<Plan> {
  const { paths, projects } = base.options;
  const preset = presetFor(paths.map((name) => path.resolve(name)));
  const listing = await listFiles({ ...base, preset }, paths).catch(cannotStart);
  const files = listing.filter(({ messages }) => messages.length === 0).map(({ filePath }) => filePath);
  const folders = [...files.map((file) => path.dirname(file)), process.cwd()];
  const configs = files.length > 0 ? findProjects(projects, folders) : [];
  noteConfigsBelow(base, configs);
  const setup = { ...base, preset, scripts: configs[0]?.scripts };
  return { setup, listing, ...jobsFor(candidatesFor(configs, files)) };
}

export const planUnderPreset = (base: Setup): Promise<Plan> =>
  base.options.paths.length > 0 ? planForPaths(base) : planForProjects(base);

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
