import path from "node:path";
import { ESLint, type Linter } from "eslint";
import { groupBy } from "../../base/collections.js";
import { messageOf, UsageError } from "../../base/usage-error.js";
import { LiveProgram, readNamedTsConfigs } from "../../compiler/programs.js";
import type { Progress } from "../progress.js";
import { lintOwnRules } from "./own-reports.js";
import { canShareProgram, ownerFinder } from "./ownership.js";
import { parserOn } from "./parser.js";
import { mayHaveReport } from "./prescan.js";
import { readSuppressions } from "./suppressions.js";
import { findTargets, type Target } from "./targets.js";

export interface CheckOptions {
  readonly paths: readonly string[];
  readonly projects: readonly string[];
  readonly config: string | undefined;
  readonly fix: boolean;
  readonly format: string;
  readonly maxWarnings: number;
}

/** Returns the exit code. */
export async function runCheck(options: CheckOptions, progress: Progress): Promise<number> {
  const { config: overrideConfigFile, fix } = options;
  const named = readNamedTsConfigs(options.projects);
  const lintOptions = { overrideConfigFile, fix, suppressions: readSuppressions(process.cwd()) };
  const configs = new ESLint({ overrideConfigFile });
  const formatter = await configs.loadFormatter(options.format).catch((error: unknown) => {
    throw new UsageError(
      `--format ${options.format} can't be loaded. ${messageOf(error).split("\n")[0] ?? ""} ESLint has stylish, json, json-with-metadata and html built in.`,
    );
  });

  progress.stage("Finding files");
  const { listed, targets } = await findTargets(configs, overrideConfigFile, options.paths);
  const results = new Map(listed.map((result) => [result.filePath, result]));
  const lint = async (batch: readonly Target[], overrideConfig?: Linter.Config): Promise<void> => {
    for (const result of await lintOwnRules(batch, lintOptions, overrideConfig))
      results.set(result.filePath, result);
  };

  const ownerOf = ownerFinder(named);
  const byOwner = groupBy(targets, (target) => ownerOf(target.path, target.config));
  const strays = new Set(byOwner.get(undefined));
  for (const owner of new Set([...named, ...byOwner.keys()])) {
    if (!owner) continue;
    // A project that the user named also serves the files that it only imports.
    const candidates = named.length > 0 ? [...strays].filter(({ config }) => canShareProgram(config)) : [];
    const roots = byOwner.get(owner) ?? [];
    if (roots.length + candidates.length === 0) continue;
    const name = path.relative(process.cwd(), owner.path);
    progress.stage(`Loading ${name}`);
    const live = new LiveProgram(owner);
    const imported = candidates.filter((target) => live.program.getSourceFile(target.path));
    for (const target of imported) strays.delete(target);
    const suspects = [...roots, ...imported].filter((target, index, all) => {
      progress.count(name, index, all.length);
      const source = live.program.getSourceFile(target.path);
      return !source || mayHaveReport(live.program, source, target.path, target.config);
    });
    progress.stage(`${name}: reporting`);
    await lint(suspects, { languageOptions: { parser: parserOn(live, suspects) } });
  }
  progress.stage("Linting the files of no project");
  await lint([...strays]);
  progress.clear();
  return finish([...results.values()], formatter, options.maxWarnings);
}

async function finish(
  results: ESLint.LintResult[],
  formatter: ESLint.LoadedFormatter,
  maxWarnings: number,
): Promise<number> {
  const foundWarnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  const isOverLimit = maxWarnings >= 0 && foundWarnings > maxWarnings;
  const output = await formatter.format(
    results,
    isOverLimit ? { maxWarningsExceeded: { maxWarnings, foundWarnings } } : {},
  );
  if (output !== "") console.log(output);
  if (isOverLimit) console.error(`Found too many warnings (maximum: ${maxWarnings}).`);
  return isOverLimit || results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
}
