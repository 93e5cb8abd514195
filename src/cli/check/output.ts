// Prints the results and decides the exit code, as ESLint's command does.
import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { listOf } from "../../base/prose.js";
import { messageOf, UsageError } from "../../base/usage-error.js";
import { configsOf, namespacesIn } from "../eslint/file-config.js";
import { replaceFile } from "../write-file.js";
import type { Session } from "./session.js";
import { suppress, unprunedRules } from "./suppressions.js";

export async function loadFormatter({ setup, eslint }: Session): Promise<ESLint.LoadedFormatter> {
  const { format } = setup.options;
  // A formatter is found from the current folder, and names files from there, which a preset's root may not be.
  const here = Object.assign(new ESLint(), {
    getRulesMetaForResults: eslint.getRulesMetaForResults.bind(eslint),
  });
  return here.loadFormatter(format).catch((error: unknown) => {
    throw new UsageError(
      `--format ${format} can't be loaded. ${messageOf(error).split("\n")[0] ?? ""} ESLint has stylish, json, json-with-metadata and html built in.`,
    );
  });
}

function emit(output: string, file: string | undefined): void {
  if (file === undefined) {
    if (output !== "") console.log(output);
    return;
  }
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
  } catch (error) {
    throw new UsageError(`${file} can't be written (${messageOf(error)}). Name another with --output-file.`);
  }
  replaceFile(file, output);
}

/** The files in which a rule of this plugin has fewer errors than are suppressed. */
async function unprunedFiles(
  { eslint, suppressions }: Session,
  results: readonly ESLint.LintResult[],
): Promise<string[]> {
  const files: string[] = [];
  for (const result of results) {
    const rules = unprunedRules(result, suppressions);
    const namespaces =
      rules.length > 0 ? (await configsOf(eslint, result.filePath)).flatMap(namespacesIn) : [];
    if (rules.some((rule) => namespaces.some((namespace) => rule.startsWith(`${namespace}/`))))
      files.push(path.relative(process.cwd(), result.filePath));
  }
  return files;
}

/** Returns the exit code. */
export async function report(
  session: Session,
  formatter: ESLint.LoadedFormatter,
  found: readonly ESLint.LintResult[],
): Promise<number> {
  const { maxWarnings, quiet, color, outputFile, passOnUnpruned, exitOnFatalError } = session.setup.options;
  const results = found.map((result) => suppress(result, session.suppressions));
  // ESLint gives a formatter the details of a rule only from a config that this instance has loaded.
  for (const { filePath, messages, suppressedMessages } of results)
    if (messages.length + suppressedMessages.length > 0)
      await session.eslint.calculateConfigForFile(filePath);

  const foundWarnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  const isOverLimit = maxWarnings >= 0 && foundWarnings > maxWarnings;
  const meta = {
    ...(color === undefined ? {} : { color }),
    ...(isOverLimit ? { maxWarningsExceeded: { maxWarnings, foundWarnings } } : {}),
  };
  emit(await formatter.format(quiet ? ESLint.getErrorResults(results) : results, meta), outputFile);
  if (isOverLimit) console.error(`Found too many warnings (maximum: ${maxWarnings}).`);

  const unpruned = passOnUnpruned ? [] : await unprunedFiles(session, found);
  if (unpruned.length > 0) {
    throw new UsageError(
      `errors that no longer occur are still suppressed in ${listOf(unpruned)}. Run \`eslint --prune-suppressions\`, or pass --pass-on-unpruned-suppressions.`,
    );
  }
  if (exitOnFatalError && results.some(({ fatalErrorCount }) => fatalErrorCount > 0)) return 2;
  return isOverLimit || results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
}
