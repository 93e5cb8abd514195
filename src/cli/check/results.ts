import type { ESLint, Linter } from "eslint";

/** A file's result with other messages, counted anew. */
export function withMessages(
  result: Partial<ESLint.LintResult> & { filePath: string },
  messages: Linter.LintMessage[],
): ESLint.LintResult {
  const count = (severity: number, passes: (message: Linter.LintMessage) => unknown = () => true): number =>
    messages.filter((message) => message.severity === severity && passes(message)).length;
  return {
    ...result,
    messages,
    suppressedMessages: result.suppressedMessages ?? [],
    errorCount: count(2),
    fatalErrorCount: count(2, ({ fatal }) => fatal),
    warningCount: count(1),
    fixableErrorCount: count(2, ({ fix }) => fix),
    fixableWarningCount: count(1, ({ fix }) => fix),
    usedDeprecatedRules: [],
  };
}
