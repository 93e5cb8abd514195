import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { UsageError } from "../../base/usage-error.js";
import { isBelow, withSlashes } from "../../compiler/packages.js";
import { parseConflicted } from "../../lock/conflict.js";
import { diffLocks, type UnionChange } from "../../lock/diff.js";
import { findLock, readLockText, type LockFile } from "../../lock/file.js";
import {
  FORMAT_VERSION,
  formatLock,
  hasConflict,
  LOCK_COMMAND,
  LOCK_FILE,
  parseLock,
  type Lock,
} from "../../lock/format.js";
import type { Progress } from "../progress.js";
import { findProjects } from "../project-files.js";
import { DEPENDENCIES } from "../tsconfigs.js";
import { replaceFile } from "../write-file.js";
import {
  changeLines,
  counted,
  shadowWarning,
  silencedLines,
  skippedWarning,
  unresolvedWarning,
} from "./messages.js";
import { scan, type Scan } from "./scan.js";
import { checkVersion1 } from "./version-1.js";

interface LockOptions {
  readonly projects: readonly string[];
  readonly check: boolean;
}

const unionCount = (lock: Lock): string =>
  counted([...lock.values()].filter(({ size }) => size > 0).length, "union");

/** An import that doesn't resolve makes its types `any`, and their unions seem to be gone or to have shrunk. */
function keptInDoubt(before: Lock, { unions, unresolved, obsolete }: Scan): Lock {
  const kept = new Map<string, ReadonlySet<string>>();
  if (unresolved.length === 0) return kept;
  for (const [id, locked] of before) {
    const current = unions.get(id);
    const isInFaultyFile = unresolved.some(({ keyStart }) => id.startsWith(keyStart));
    if (!current && !obsolete.has(id)) kept.set(id, locked);
    else if (current && isInFaultyFile && [...locked].some((word) => !current.has(word)))
      kept.set(id, locked);
  }
  return kept;
}

function skippedComponents(directory: string, visited: ReadonlySet<string>): string[] {
  const isSkipped = (file: string): boolean =>
    !visited.has(path.resolve(directory, file)) &&
    fs.readFileSync(path.resolve(directory, file), "utf8").includes("<script");
  return globSync("**/*.{vue,svelte}", {
    cwd: directory,
    ignore: [DEPENDENCIES, "**/dist/**"],
    followSymbolicLinks: false,
  })
    .filter(isSkipped)
    .sort();
}

function reportOutOfDate(changes: readonly UnionChange[], state: string): number {
  const advice = `Lint first, to see the places that a new variant reaches; then run ${LOCK_COMMAND}.`;
  console.log([...changes.flatMap(changeLines), `${LOCK_FILE} ${state}. ${advice}`].join("\n"));
  return 1;
}

function runVersion1Check(lock: LockFile, projects: readonly string[], progress: Progress): number {
  const { changes, unrecorded } = checkVersion1(lock, projects, progress);
  progress.clear();
  if (changes.length > 0) return reportOutOfDate(changes, "is out of date");
  const gain = unrecorded > 0 ? `, which watches ${counted(unrecorded, "more union")}` : "";
  console.log(`${LOCK_FILE} is up to date: ${unionCount(lock.unions)}.`);
  console.log(`It has format version 1. Run ${LOCK_COMMAND} to get version ${FORMAT_VERSION}${gain}.`);
  return 0;
}

/** Returns the exit code. */
export async function runLock({ projects, check }: LockOptions, progress: Progress): Promise<number> {
  const directory = process.cwd();
  const configs = findProjects(projects);
  if (!configs.some(({ parsed }) => parsed.fileNames.some((file) => isBelow(directory, file)))) {
    throw new UsageError(
      `no source file lies below ${directory}, so none would find a lock there. Run the command in a folder above them.`,
    );
  }
  const file = path.join(directory, LOCK_FILE);
  const text = readLockText(file);
  const settles = !check && hasConflict(text ?? "");
  const parse = settles ? parseConflicted : parseLock;
  const own = text === undefined ? undefined : { directory, ...parse(text, file) };
  if (check && own && own.version < FORMAT_VERSION) return runVersion1Check(own, projects, progress);
  const above = own || check ? undefined : findLock(directory);

  const found = await scan(configs, directory, own ?? above, progress);
  progress.clear();
  const before: Lock = own?.unions ?? new Map();
  const kept = keptInDoubt(before, found);
  const after: Lock = new Map([...found.unions, ...kept]);
  const changes = diffLocks(before, after);

  const skipped = skippedComponents(directory, found.visited);
  if (skipped.length > 0) console.error(skippedWarning(skipped));
  if (found.unresolved.length > 0) console.error(unresolvedWarning(found.unresolved, kept.size));
  if (own?.version === FORMAT_VERSION && changes.length === 0 && !settles) {
    console.log(`${LOCK_FILE} is up to date: ${unionCount(after)}.`);
    return 0;
  }
  if (check) return reportOutOfDate(changes, own ? "is out of date" : "doesn't exist");

  replaceFile(file, formatLock(after, text));
  const summary = `${settles ? "Settled the merge conflict in" : "Wrote"} ${LOCK_FILE}: ${unionCount(after)}.`;
  console.log([...changes.flatMap(changeLines), ...silencedLines(found.silenced), summary].join("\n"));
  if (above)
    console.error(
      shadowWarning(withSlashes(path.relative(directory, path.join(above.directory, LOCK_FILE)))),
    );
  return 0;
}
