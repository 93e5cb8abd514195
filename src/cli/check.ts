import fs from "node:fs";
import path from "node:path";
import { ESLint, type Linter } from "eslint";
import { CHECKS } from "../checks/index.js";
import { messageOf, UsageError } from "../config/usage-error.js";
import { groupBy } from "../syntax/memo.js";
import { ownerFinder } from "./ownership.js";
import { enabledRules, hasDirective, mayHaveReport, namespacesIn, type FileConfig } from "./prescan.js";
import { LiveProgram, type TsConfig } from "./programs.js";
import type { Progress } from "./progress.js";
import { readSuppressions, suppress, withMessages } from "./suppressions.js";

export interface CheckOptions {
  readonly paths: readonly string[];
  readonly projects: readonly string[];
  readonly config: string | undefined;
  readonly fix: boolean;
  readonly format: string;
  readonly maxWarnings: number;
}

interface Target {
  readonly path: string;
  readonly config: FileConfig;
}

/** Lets ESLint resolve paths, ignores and configs, and parse nothing. */
const SKIP: Linter.Processor = {
  meta: { name: "variants/skip" },
  preprocess: () => [],
  postprocess: () => [],
};

/** Parses with the user's parser, on a program that is already there. */
function parserOn(live: LiveProgram, targets: readonly Target[]): Linter.Parser {
  return {
    meta: { name: "variants/shared-program" },
    parseForESLint(text: string, options: { filePath: string }) {
      const parser = targets.find((target) => target.path === options.filePath)?.config.languageOptions
        ?.parser;
      if (!parser || !("parseForESLint" in parser))
        throw new Error(`${options.filePath} has no TypeScript parser.`);
      const programs = [live.withText(options.filePath, text)];
      return parser.parseForESLint(text, { ...options, programs, project: null, projectService: false });
    },
  };
}

/** Returns the exit code. */
export async function runCheck(options: CheckOptions, progress: Progress): Promise<number> {
  const base = { overrideConfigFile: options.config };
  const ownerOf = ownerFinder(options.projects);
  const allowance = readSuppressions(process.cwd());
  const configs = new ESLint(base);
  const formatter = await configs.loadFormatter(options.format).catch((error: unknown) => {
    throw new UsageError(
      `--format ${options.format} can't be loaded. ${messageOf(error).split("\n")[0] ?? ""} ESLint has stylish, json, json-with-metadata and html built in.`,
    );
  });

  progress.stage("Finding files");
  const listed = await new ESLint({ ...base, overrideConfig: { processor: SKIP } }).lintFiles(
    options.paths.length > 0 ? [...options.paths] : ["."],
  );
  const results = new Map(listed.map((result) => [result.filePath, result]));
  const targets: Target[] = [];
  for (const { filePath } of listed) {
    const config = (await configs.calculateConfigForFile(filePath)) as FileConfig | undefined;
    if (
      config &&
      (enabledRules(config).length > 0 || hasDirective(config, fs.readFileSync(filePath, "utf8")))
    )
      targets.push({ path: filePath, config });
  }
  if (
    targets.length === 0 &&
    listed.some(({ messages }) => messages.length === 0) &&
    options.paths.length === 0
  ) {
    throw new UsageError(
      "your ESLint config turns on no rule of this plugin. Add variants.configs.recommended to it.",
    );
  }

  const ruleIds = new Set(
    targets
      .flatMap(({ config }) => namespacesIn(config))
      .flatMap((namespace) => Object.keys(CHECKS).map((name) => `${namespace}/${name}`)),
  );
  const lint = async (batch: readonly Target[], overrideConfig?: Linter.Config): Promise<void> => {
    // A suppressed rule's fixes would trade its suppressed errors for placeholders that aren't.
    const suppressedIn = ({ path: file }: Target): string =>
      options.fix ? [...ruleIds].filter((id) => allowance(file, id) > 0).join() : "";
    for (const [suppressed, files] of groupBy(batch, suppressedIn)) {
      const fix =
        options.fix &&
        (({ ruleId }: Linter.LintMessage) => ruleId !== null && !suppressed.split(",").includes(ruleId));
      const eslint = new ESLint({
        ...base,
        overrideConfig,
        fix,
        ruleFilter: ({ ruleId }) => ruleIds.has(ruleId),
      });
      const linted = await eslint.lintFiles(files.map((file) => file.path));
      await ESLint.outputFixes(linted);
      for (const result of linted) {
        const own = result.messages.filter(({ ruleId }) => ruleId === null || ruleIds.has(ruleId));
        results.set(result.filePath, suppress(withMessages(result, own), allowance));
      }
    }
  };
  for (const [owner, owned] of groupBy(targets, (target) => ownerOf(target.path, target.config))) {
    if (owner) await lintProject(owner, owned, lint, progress);
    else await lint(owned);
  }
  progress.clear();
  return finish([...results.values()], formatter, options.maxWarnings);
}

async function lintProject(
  owner: TsConfig,
  targets: readonly Target[],
  lint: (batch: readonly Target[], override: Linter.Config) => Promise<void>,
  progress: Progress,
): Promise<void> {
  const name = path.relative(process.cwd(), owner.path);
  progress.stage(`Loading ${name}`);
  const live = new LiveProgram(owner);
  const suspects = targets.filter((target, index) => {
    progress.count(name, index, targets.length);
    const source = live.program.getSourceFile(target.path);
    return !source || mayHaveReport(live.program, source, target.path, target.config);
  });
  progress.stage(`${name}: reporting`);
  await lint(suspects, { languageOptions: { parser: parserOn(live, suspects) } });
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
