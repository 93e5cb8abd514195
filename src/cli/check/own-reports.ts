// Runs ESLint with this plugin's rules alone.
import type { ESLint, Linter } from "eslint";
import { groupBy } from "../../base/collections.js";
import { configsOf, namespacesIn } from "../eslint/file-config.js";
import type { Session } from "./session.js";
import { createLinter } from "./linter.js";
import { withMessages } from "./results.js";

/** Vue's and Svelte's plugins read the disable comments in markup by a rule, which must run for them to count. */
const readsDirectives = (ruleId: string): boolean => ruleId.endsWith("/comment-directive");

/**
 * Under CI=true, typescript-eslint gives a file no project from its second parse on, unless it sees `--fix` among
 * the arguments. The later passes of `--fix-dry-run` would find no types, and so no reports.
 */
const FOR_SEVERAL_PASSES: Linter.Config = {
  languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } },
};

export async function lintOwnRules(
  { setup, eslint, suppressions }: Session,
  files: readonly string[],
  override: Linter.Config,
): Promise<ESLint.LintResult[]> {
  const { makesFixes, fixTypes, quiet, maxWarnings, since, unusedDirectives } = setup.options;
  const configs = (await Promise.all(files.map((file) => configsOf(eslint, file)))).flat();
  const prefixes = [...new Set(configs.flatMap(namespacesIn))].map((namespace) => `${namespace}/`);
  const isOwnRule = (ruleId: string): boolean => prefixes.some((prefix) => ruleId.startsWith(prefix));
  // A message with no rule is a parsing error, or is about a comment, which may well serve another rule.
  const isOwn = ({ ruleId, fatal, message }: Linter.LintMessage): boolean =>
    ruleId === null ? !!fatal || prefixes.some((prefix) => message.includes(prefix)) : isOwnRule(ruleId);
  const skipsWarnings = quiet && maxWarnings < 0;
  const ruleFilter: ESLint.Options["ruleFilter"] = ({ ruleId, severity }) =>
    readsDirectives(ruleId) || (isOwnRule(ruleId) && !(skipsWarnings && severity < 2));
  // A comment that excuses an old finding would look unused under --since, and --fix would remove it.
  const reportUnusedDisableDirectives = since === undefined ? unusedDirectives : "off";
  const overrides = [override];
  if (reportUnusedDisableDirectives) overrides.push({ linterOptions: { reportUnusedDisableDirectives } });
  if (makesFixes) overrides.push(FOR_SEVERAL_PASSES);

  const lint = async (batch: readonly string[], fix: ESLint.Options["fix"]): Promise<ESLint.LintResult[]> => {
    // ESLint takes an empty list to mean every file.
    if (batch.length === 0) return [];
    const linter = createLinter(setup, overrides, { ruleFilter, fix, fixTypes });
    return (await linter.lintFiles([...batch])).map((result) => {
      const suppressedMessages = result.suppressedMessages.filter(isOwn);
      return withMessages({ ...result, suppressedMessages }, result.messages.filter(isOwn));
    });
  };
  if (!makesFixes) return lint(files, false);

  // A fix changes its match, whose old omissions --since then reports too. Only what it reported before is fixed.
  const unfixed = since === undefined ? [] : await lint(files, false);
  const reported = new Map(
    unfixed.map(({ filePath, messages }) => [filePath, messages.map(({ message }) => message)]),
  );
  // As in ESLint, a rule that is suppressed in a file is not fixed there, however many errors it has.
  const limitsOf = (file: string) => ({
    heldRules: [...suppressions(file).keys()].filter(isOwnRule),
    only: reported.get(file),
  });
  const results: ESLint.LintResult[][] = [];
  // ESLint doesn't say which file a message is in, so files with other limits get another run.
  for (const group of groupBy(files, (file) => JSON.stringify(limitsOf(file))).values()) {
    const { heldRules, only } = limitsOf(group[0] ?? "");
    const isHeld = ({ ruleId, severity, message }: Linter.LintMessage): boolean =>
      (quiet && severity < 2) || heldRules.includes(ruleId ?? "") || only?.includes(message) === false;
    results.push(await lint(group, (message) => isOwn(message) && !isHeld(message)));
  }
  return results.flat();
}
