// Plans a run under the user's ESLint config.
import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { UsageError } from "../../../base/usage-error.js";
import { PACKAGE_NAME } from "../../../config/package.js";
import {
  configsOf,
  enabledRules,
  hasDirective,
  isConfigMissing,
  namespacesIn,
  templateOf,
} from "../../eslint/file-config.js";
import { findProjects } from "../../tsconfigs.js";
import { cannotStart, createLinter, listFiles } from "../linter.js";
import { candidateFinder } from "./ownership.js";
import { jobsFor, type Plan, type Setup } from "./plan.js";

const foundNoFile = (error: unknown): boolean =>
  templateOf(error) === "file-not-found" || templateOf(error) === "all-matched-files-ignored";

async function isRegisteredFor(eslint: ESLint, listing: readonly ESLint.LintResult[]): Promise<boolean> {
  for (const { filePath } of listing)
    if ((await configsOf(eslint, filePath)).some((config) => namespacesIn(config).length > 0)) return true;
  return false;
}

/** For a config that has this plugin in none of the files asked for: a commit hook may ask for a README alone. */
async function mentionsPlugin(setup: Setup, eslint: ESLint, configFile: string): Promise<boolean> {
  if (fs.readFileSync(configFile, "utf8").includes(PACKAGE_NAME)) return true;
  // It may come through a shared config.
  const everything = setup.options.paths.length > 0 ? [path.dirname(configFile)] : [];
  return everything.length > 0 && isRegisteredFor(eslint, await listFiles(setup, everything).catch(() => []));
}

/** Returns undefined where there is no ESLint config, or it doesn't mention this plugin. */
async function listUnderConfig(setup: Setup, eslint: ESLint): Promise<ESLint.LintResult[] | undefined> {
  const { paths, config } = setup.options;
  let listing: ESLint.LintResult[] = [];
  let failure: unknown;
  try {
    listing = await listFiles(setup, paths.length > 0 ? paths : ["."]);
  } catch (error) {
    if (isConfigMissing(error)) return undefined;
    failure = foundNoFile(error) ? error : cannotStart(error);
  }
  if (await isRegisteredFor(eslint, listing).catch(cannotStart)) return listing;

  const configFile = await eslint.findConfigFile();
  if (configFile === undefined) return undefined;
  // A config named with --config is never passed over.
  if (config !== undefined || (await mentionsPlugin(setup, eslint, configFile)))
    return failure === undefined ? listing : cannotStart(failure);
  console.error(
    `${path.relative(process.cwd(), configFile)} doesn't use ${PACKAGE_NAME}, so this run ignores it and applies the recommended rules.`,
  );
  return undefined;
}

/** Returns undefined where no ESLint config asks for this plugin. */
export async function planUnderConfig(base: Setup): Promise<Plan | undefined> {
  const { options } = base;
  if (!options.looksUpConfig && options.config === undefined) return undefined;
  const eslint = createLinter(base);
  const listing = await listUnderConfig(base, eslint);
  if (!listing) return undefined;

  const named = options.projects.length > 0 ? findProjects(options.projects) : [];
  const candidatesFor = candidateFinder(named);
  const candidates = new Map<string, ReturnType<typeof candidatesFor>>();
  for (const { filePath } of listing) {
    const configs = await configsOf(eslint, filePath);
    const hasSay =
      configs.some((config) => enabledRules(config).length > 0) ||
      configs.some((config) => hasDirective(config, fs.readFileSync(filePath, "utf8")));
    if (configs[0] && hasSay) candidates.set(filePath, candidatesFor(filePath, configs[0]));
  }
  // Named paths may come from a commit hook, and hold no TypeScript at all.
  if (candidates.size === 0 && options.paths.length === 0) {
    throw new UsageError(
      "your ESLint config turns on no rule of this plugin. Add variants.configs.recommended to it.",
    );
  }
  return { setup: { ...base, scripts: named[0]?.scripts }, listing, ...jobsFor(candidates) };
}
