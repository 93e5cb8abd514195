// ESLint's bulk suppressions. Its API applies them only in recent releases, so they are applied here.
import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { isRecord, messageOf, UsageError } from "../../base/usage-error.js";
import { withSlashes } from "../../compiler/packages.js";
import type { CheckOptions } from "./options.js";
import { withMessages } from "./results.js";

const DEFAULT_FILE = "eslint-suppressions.json";

/** For a file, how many errors each rule may have in it. */
export type Suppressions = (file: string) => ReadonlyMap<string, number>;

function readFile(location: string): unknown {
  try {
    return JSON.parse(fs.readFileSync(location, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new UsageError(
      `${location} can't be read (${messageOf(error)}). Name the file itself, mend it, or write it again with \`eslint --suppress-all\`.`,
    );
  }
}

export function readSuppressions({ suppressionsLocation, since }: CheckOptions): Suppressions {
  // Their counts include the old errors that --since leaves out, so they would excuse as many new ones.
  const applies = since === undefined && (suppressionsLocation !== undefined || fs.existsSync(DEFAULT_FILE));
  const data = applies ? readFile(path.resolve(suppressionsLocation ?? DEFAULT_FILE)) : {};
  return (file) => {
    const rules = isRecord(data) ? data[withSlashes(path.relative(process.cwd(), file))] : undefined;
    const counts = Object.entries(isRecord(rules) ? rules : {}).map(
      ([ruleId, entry]) =>
        [ruleId, isRecord(entry) && typeof entry.count === "number" ? entry.count : 0] as const,
    );
    return new Map(counts);
  };
}

const errorsOf = ({ messages }: ESLint.LintResult, rule: string) =>
  messages.filter(({ severity, ruleId }) => severity === 2 && ruleId === rule);

/** The rules that have fewer errors in a file than their suppression allows. */
export function unprunedRules(result: ESLint.LintResult, suppressions: Suppressions): string[] {
  return [...suppressions(result.filePath)].flatMap(([rule, count]) =>
    errorsOf(result, rule).length < count ? rule : [],
  );
}

/** As in ESLint, a rule's errors in a file are suppressed all together, or not at all. */
export function suppress(result: ESLint.LintResult, suppressions: Suppressions): ESLint.LintResult {
  const suppressed = [...suppressions(result.filePath)].flatMap(([rule, count]) =>
    errorsOf(result, rule).length <= count ? errorsOf(result, rule) : [],
  );
  const suppressedMessages = [
    ...result.suppressedMessages,
    ...suppressed.map((message) => ({ ...message, suppressions: [{ kind: "file", justification: "" }] })),
  ];
  const rest = result.messages.filter((message) => !suppressed.includes(message));
  return withMessages({ ...result, suppressedMessages }, rest);
}
