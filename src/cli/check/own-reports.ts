// Runs ESLint with this plugin's rules alone.
import type { ESLint, Linter } from "eslint";
import { groupBy } from "../../base/collections.js";
import { configsOf, namespacesIn } from "../eslint/file-config.js";
import type { Session } from "./job.js";
import { createLinter } from "./linter.js";
import { withMessages } from "./results.js";

/** Vue's and Svelte's plugins read the disable comments in markup by a rule, which must run for them to count. */
const readsDirectives = (ruleId: string): boolean => ruleId.endsWith("/comment-directive");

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
  const overrides = reportUnusedDisableDirectives
    ? [override, { linterOptions: { reportUnusedDisableDirectives } }]
    : [override];

  // As in ESLint, a rule that is suppressed in a file is not fixed there, however many errors it has.
  const heldRulesIn = (file: string): string[] =>
    makesFixes ? [...suppressions(file).keys()].filter(isOwnRule) : [];
  const results: ESLint.LintResult[] = [];
  for (const [heldRules, group] of groupBy(files, (file) => heldRulesIn(file).join(" "))) {
    const shouldFix = (message: Linter.LintMessage): boolean =>
      isOwn(message) &&
      !(quiet && message.severity < 2) &&
      !heldRules.split(" ").some((id) => id === message.ruleId);
    const linter = createLinter(setup, overrides, { ruleFilter, fix: makesFixes && shouldFix, fixTypes });
    for (const result of await linter.lintFiles(group)) {
      const suppressedMessages = result.suppressedMessages.filter(isOwn);
      results.push(withMessages({ ...result, suppressedMessages }, result.messages.filter(isOwn)));
    }
  }
  return results;
}
