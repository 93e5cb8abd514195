// Runs ESLint with this plugin's rules alone.
import { ESLint, type Linter } from "eslint";
import { groupBy } from "../../base/collections.js";
import { namespacesIn } from "./prescan.js";
import { suppress, withMessages, type Suppressions } from "./suppressions.js";
import type { Target } from "./targets.js";

export interface LintOptions {
  readonly overrideConfigFile: string | undefined;
  readonly fix: boolean;
  readonly suppressions: Suppressions;
}

export async function lintOwnRules(
  targets: readonly Target[],
  { overrideConfigFile, fix, suppressions }: LintOptions,
  overrideConfig?: Linter.Config,
): Promise<ESLint.LintResult[]> {
  const prefixes = [...new Set(targets.flatMap(({ config }) => namespacesIn(config)))].map(
    (namespace) => `${namespace}/`,
  );
  const isOwnRule = (ruleId: string): boolean => prefixes.some((prefix) => ruleId.startsWith(prefix));
  // A message with no rule is a parsing error, or is about a comment, which may well serve another rule.
  const isOwn = ({ ruleId, fatal, message }: Linter.LintMessage): boolean =>
    ruleId === null ? !!fatal || prefixes.some((prefix) => message.includes(prefix)) : isOwnRule(ruleId);

  const lint = async (files: string[], shouldFix: ESLint.Options["fix"]): Promise<ESLint.LintResult[]> => {
    // ESLint takes an empty list to mean every file.
    if (files.length === 0) return [];
    const ruleFilter = ({ ruleId }: { ruleId: string }): boolean => isOwnRule(ruleId);
    const eslint = new ESLint({ overrideConfigFile, overrideConfig, fix: shouldFix, ruleFilter });
    return (await eslint.lintFiles(files)).map((result) =>
      suppress(withMessages(result, result.messages.filter(isOwn)), suppressions),
    );
  };
  const files = targets.map(({ path }) => path);
  if (!fix) return lint(files, false);

  // Fixing a suppressed error would trade it for placeholders that aren't suppressed.
  const heldRules = new Map<string, string>();
  const listed = files.filter((file) => suppressions.rulesIn(file).some(isOwnRule));
  for (const { filePath, messages } of await lint(listed, false)) {
    const held = suppressions.rulesIn(filePath).filter((id) => !messages.some(({ ruleId }) => ruleId === id));
    heldRules.set(filePath, held.join());
  }
  const results: ESLint.LintResult[] = [];
  for (const [held, group] of groupBy(files, (file) => heldRules.get(file) ?? "")) {
    const isHeld = ({ ruleId }: Linter.LintMessage): boolean => held.split(",").some((id) => id === ruleId);
    results.push(...(await lint(group, (message) => isOwn(message) && !isHeld(message))));
  }
  await ESLint.outputFixes(results);
  return results;
}
