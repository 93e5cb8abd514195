// Reads a lock that a merge left with conflict markers. What either side had accepted stays accepted.
// It goes by lines, since the two sides of a merge, put together or taken apart, are seldom valid JSON:
//
//   <<<<<<< ours                  each variant belongs to the last key that its own side has seen
//       "app:a.ts#Bay": {
//   =======
//       "app:b.ts#Dock": {
//   >>>>>>> theirs
//         "open": true,           a variant of Bay and of Dock
import { remember } from "../base/memo.js";
import { UsageError } from "../base/usage-error.js";
import { FORMAT_VERSION, LOCK_COMMAND, parseLock, type Contents } from "./format.js";

type Side = "ours" | "base" | "theirs" | "both";

const MARKERS: readonly (readonly [RegExp, Side])[] = [
  [/^<{7}/, "ours"],
  [/^\|{7}/, "base"],
  [/^={7}/, "theirs"],
  [/^>{7}/, "both"],
];

function linesOfSide(text: string, wanted: Side): string[] {
  let side: Side = "both";
  return text.split(/\r?\n/).filter((line) => {
    const marked = MARKERS.find(([marker]) => marker.test(line));
    if (marked) side = marked[1];
    return !marked && (side === "both" || side === wanted);
  });
}

/** A string, and what follows it if it is a property's name. */
const TOKEN = /("(?:[^"\\]|\\.)*")\s*(?::\s*([{[]|\w+))?/g;

export function parseConflicted(text: string, file: string): Contents {
  const unions = new Map<string, Set<string>>();
  const versions: number[] = [];
  for (const side of ["ours", "theirs"] as const) {
    let variants: Set<string> | undefined;
    for (const [, quoted = "", value] of linesOfSide(text, side).flatMap((line) => [
      ...line.matchAll(TOKEN),
    ])) {
      const word = unquote(quoted, file);
      if (value === "{" || value === "[")
        variants = word === "unions" ? undefined : remember(unions, word, () => new Set<string>());
      else if (value === undefined || value === "true") variants?.add(word);
      else if (word === "version") versions.push(Number(value));
    }
  }
  // The usual errors, for a side that is newer than this release or that has no version.
  const newest = versions.length > 0 ? Math.max(...versions) : undefined;
  parseLock(JSON.stringify({ version: newest, unions: {} }), file);
  return { version: Math.min(FORMAT_VERSION, ...versions), unions };
}

function unquote(quoted: string, file: string): string {
  try {
    return JSON.parse(quoted) as string;
  } catch {
    throw new UsageError(
      `${file} has a merge conflict and the damaged text ${quoted}. Restore either side from version control, and run ${LOCK_COMMAND}.`,
    );
  }
}
