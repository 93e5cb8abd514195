import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { setImmediate } from "node:timers/promises";
import type { ESLint } from "eslint";
import { UsageError } from "../../base/usage-error.js";
import { replaceFile } from "../write-file.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A listener runs between two files, so the process ends as it was told to, and leaves no draft behind. */
function passOn(signal: NodeJS.Signals): void {
  process.off(signal, passOn);
  process.kill(process.pid, signal);
}

export async function writeFixes(results: readonly ESLint.LintResult[]): Promise<void> {
  const fixed = results.flatMap(({ filePath, output }) => (output === undefined ? [] : { filePath, output }));
  // ESLint has read each byte that isn't UTF-8 as U+FFFD, and writing that back would lose it.
  const foreign = fixed.find(({ filePath }) => !isUtf8(fs.readFileSync(filePath)));
  if (foreign)
    throw new UsageError(
      `${foreign.filePath} is not UTF-8 text, so no file was fixed. Save it as UTF-8 first.`,
    );
  for (const signal of SIGNALS) process.on(signal, passOn);
  try {
    for (const { filePath, output } of fixed) {
      replaceFile(filePath, output);
      await setImmediate();
    }
    // The first turn of the event loop may have been past the point where it takes signals.
    await setImmediate();
  } finally {
    for (const signal of SIGNALS) process.off(signal, passOn);
  }
}
