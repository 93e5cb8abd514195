// Git knows of a rename only once it is staged, so a new file's old name is found here.
import fs from "node:fs";
import path from "node:path";
import { memoize } from "../../base/memo.js";
import type { History } from "./history.js";

/** As git's own default: half the lines in common. */
const LEAST_LIKENESS = 0.5;

const linesOf = (text: string): Set<string> => new Set(text.match(/\S(?:.*\S)?/g));

const deletedFiles = memoize(({ texts }: History) =>
  [...texts].flatMap(([file, text]) =>
    text === undefined || fs.existsSync(file) ? [] : { file, lines: linesOf(text) },
  ),
);

/** The path that a file had. Undefined for a new file that is like none that was deleted. */
export function earlierPath(history: History, file: string): string | undefined {
  if (!history.texts.has(file) || history.texts.get(file) !== undefined) return file;
  const lines = [...linesOf(fs.readFileSync(file, "utf8"))];
  const [best] = deletedFiles(history)
    .map((old) => ({
      file: old.file,
      likeness: lines.filter((line) => old.lines.has(line)).length / Math.max(lines.length, old.lines.size),
      isNamesake: Number(path.basename(old.file) === path.basename(file)),
    }))
    .sort((a, b) => b.likeness - a.likeness || b.isNamesake - a.isNamesake);
  return best && best.likeness >= LEAST_LIKENESS ? best.file : undefined;
}
