// ESLint's bulk suppressions. Its API applies them only in recent releases, so they are applied here.
import fs from "node:fs";
import path from "node:path";
import type { ESLint, Linter } from "eslint";
import { groupBy } from "../../base/collections.js";
import { isRecord, messageOf, UsageError } from "../../base/usage-error.js";
import { withSlashes } from "../../compiler/packages.js";

const FILE = "eslint-suppressions.json";

export interface Suppressions {
  rulesIn(file: string): string[];
  /** How many errors of a rule a file may have. */
  allowance(file: string, ruleId: string | null): number;
}

export function readSuppressions(directory: string): Suppressions {
  const location = path.join(directory, FILE);
  let data: unknown;
  try {
    data = fs.existsSync(location)
      ? JSON.parse(fs.readFileSync(location, "utf8").replace(/^\uFEFF/, ""))
      : {};
  } catch (error) {
    throw new UsageError(
      `${location} can't be read (${messageOf(error)}). Mend it, or write it again with \`eslint --suppress-all\`.`,
    );
  }
  const at = (file: string, ...keys: string[]): unknown =>
    [withSlashes(path.relative(directory, file)), ...keys].reduce(
      (value, key) => (isRecord(value) ? value[key] : undefined),
      data,
    );
  return {
    rulesIn: (file) => Object.keys(at(file) ?? {}),
    allowance(file, ruleId) {
      const count = at(file, ruleId ?? "", "count");
      return typeof count === "number" ? count : 0;
    },
  };
}

/** Keeps the messages that pass, and counts them anew. */
export function withMessages(result: ESLint.LintResult, messages: Linter.LintMessage[]): ESLint.LintResult {
  const count = (severity: number, passes: (message: Linter.LintMessage) => unknown = () => true): number =>
    messages.filter((message) => message.severity === severity && passes(message)).length;
  return {
    ...result,
    messages,
    errorCount: count(2),
    warningCount: count(1),
    fatalErrorCount: count(2, ({ fatal }) => fatal),
    fixableErrorCount: count(2, ({ fix }) => fix),
    fixableWarningCount: count(1, ({ fix }) => fix),
  };
}

/** As in ESLint, a rule's errors in a file are suppressed all together, or not at all. */
export function suppress(result: ESLint.LintResult, suppressions: Suppressions): ESLint.LintResult {
  const errors = groupBy(
    result.messages.filter(({ severity }) => severity === 2),
    ({ ruleId }) => ruleId,
  );
  const suppressed = [...errors].flatMap(([ruleId, messages]) =>
    messages.length <= suppressions.allowance(result.filePath, ruleId) ? messages : [],
  );
  return {
    ...withMessages(
      result,
      result.messages.filter((message) => !suppressed.includes(message)),
    ),
    suppressedMessages: [
      ...result.suppressedMessages,
      ...suppressed.map((message) => ({ ...message, suppressions: [{ kind: "file", justification: "" }] })),
    ],
  };
}
