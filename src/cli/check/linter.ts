// Makes the ESLint instances of a run.
import { createRequire } from "node:module";
import path from "node:path";
import { ESLint, type Linter } from "eslint";
import { messageOf, UsageError } from "../../base/usage-error.js";
import { withSlashes } from "../../compiler/packages.js";
import { PACKAGE_NAME } from "../../config/package.js";
import type { Preset, Setup } from "./plan/plan.js";

const PRESET_FILES = "**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,vue,svelte}";

function presetConfig({ ignored }: Preset): Linter.Config[] {
  // By the package's name, as a user's config would load it: src/ doesn't import rules/.
  const plugin = createRequire(import.meta.url)(PACKAGE_NAME) as { configs: { recommended: Linter.Config } };
  // A tsconfig often takes in generated code, as in .next/ or .svelte-kit/.
  const isGenerated = ignored ? (file: string) => ignored.has(path.resolve(file)) : "**/.*/";
  return [{ ignores: [isGenerated as string] }, { ...plugin.configs.recommended, files: [PRESET_FILES] }];
}

/** Rewrites a pattern that starts from the current folder, to start from `root`. */
function fromRoot(root: string, pattern: string): string {
  const prefix = withSlashes(path.relative(root, process.cwd()));
  return prefix === "" ? pattern : pattern.replace(/^(!?)(?:\.\/)?/, (_, not: string) => `${not}${prefix}/`);
}

export function createLinter(
  { options, preset }: Setup,
  overrides: Linter.Config[] = [],
  more: ESLint.Options = {},
): ESLint {
  const { allowInlineConfig, errorOnUnmatchedPattern, ignore, warnIgnored } = options;
  const root = preset?.root ?? process.cwd();
  const files = options.extensions.map((extension) => `**/*.${extension.replace(/^\./, "")}`);
  return new ESLint({
    cwd: root,
    overrideConfigFile: preset ? true : options.config,
    overrideConfig: [
      ...(preset ? presetConfig(preset) : []),
      ...(files.length > 0 ? [{ files }] : []),
      ...overrides,
    ],
    ignorePatterns: options.ignorePatterns.map((pattern) => fromRoot(root, pattern)),
    flags: options.featureFlags,
    ...{ allowInlineConfig, errorOnUnmatchedPattern, ignore, warnIgnored },
    ...more,
  });
}

/** Lets ESLint resolve paths, ignores and configs, and parse nothing. */
const SKIP: Linter.Processor = {
  meta: { name: "variants/skip" },
  preprocess: () => [],
  postprocess: () => [],
};

/** A result for each file that ESLint would lint, empty but for its warning that a named file is ignored. */
export function listFiles(setup: Setup, paths: readonly string[]): Promise<ESLint.LintResult[]> {
  const isElsewhere = setup.preset !== undefined && setup.preset.root !== process.cwd();
  return createLinter(setup, [{ processor: SKIP }]).lintFiles(
    paths.map((pattern) => (isElsewhere ? path.resolve(pattern) : pattern)),
  );
}

export function cannotStart(error: unknown): never {
  if (error instanceof UsageError) throw error;
  throw new UsageError(
    `ESLint can't start. Check the paths and your ESLint config, or run without it: --no-config-lookup.\n${messageOf(error).trimEnd()}`,
  );
}
