// Asks ESLint which files it would lint, and under what config.
import fs from "node:fs";
import { ESLint, type Linter } from "eslint";
import { messageOf, UsageError } from "../../base/usage-error.js";
import { enabledRules, hasDirective, type FileConfig } from "./prescan.js";

/** A file in which this plugin has a say. */
export interface Target {
  readonly path: string;
  readonly config: FileConfig;
}

/** Lets ESLint resolve paths, ignores and configs, and parse nothing. */
const SKIP: Linter.Processor = {
  meta: { name: "variants/skip" },
  preprocess: () => [],
  postprocess: () => [],
};

/** `listed` has a result for every file, empty but for ESLint's warning that a named file is ignored. */
export async function findTargets(
  configs: ESLint,
  overrideConfigFile: string | undefined,
  paths: readonly string[],
): Promise<{ listed: ESLint.LintResult[]; targets: Target[] }> {
  const listed = await new ESLint({ overrideConfigFile, overrideConfig: { processor: SKIP } })
    .lintFiles(paths.length > 0 ? [...paths] : ["."])
    .catch((error: unknown) => {
      throw new UsageError(
        `ESLint can't start. Check the paths and your ESLint config.\n${messageOf(error).trimEnd()}`,
      );
    });
  const targets: Target[] = [];
  for (const { filePath: path } of listed) {
    const config = (await configs.calculateConfigForFile(path)) as FileConfig | undefined;
    if (config && (enabledRules(config).length > 0 || hasDirective(config, fs.readFileSync(path, "utf8"))))
      targets.push({ path, config });
  }
  // Named paths may come from a commit hook, and hold no TypeScript at all.
  if (targets.length === 0 && paths.length === 0) {
    throw new UsageError(
      "your ESLint config turns on no rule of this plugin. Add variants.configs.recommended to it.",
    );
  }
  return { listed, targets };
}
