import fs from "node:fs";
import path from "node:path";
import { messageOf, UsageError } from "../base/usage-error.js";
import { LOCK_FILE, parseLock, type Contents } from "./format.js";

export interface LockFile extends Contents {
  readonly directory: string;
  /** For an earlier program that stands in for the file: the variants under a key that `unions` doesn't list. */
  readonly lookUp?: (id: string) => ReadonlySet<string> | undefined;
  /** For such a program: the text of its top-level statements that have changed since, and the values that they name. */
  readonly rewritten?: string;
}

/** Returns undefined for an unknown key, and for one that is only another name of a union. */
export function lockedUnder(lock: LockFile, id: string): ReadonlySet<string> | undefined {
  const locked = lock.unions.get(id) ?? lock.lookUp?.(id);
  return locked?.size ? locked : undefined;
}

/** Whether one of the locked unions has all of `words`. */
export const hasAll = (lock: LockFile, words: readonly string[]): boolean =>
  [...lock.unions.values()].some((locked) => words.every((word) => locked.has(word)));

const cache = new Map<string, { stamp: string; lock: LockFile }>();

const ENCODINGS = new Map([
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
]);

function decode(bytes: Buffer, file: string): string {
  // A redirect in Windows PowerShell saves as UTF-16. TextDecoder drops the byte-order mark.
  const mark = bytes.subarray(0, 2).toString("hex");
  try {
    return new TextDecoder(ENCODINGS.get(mark) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new UsageError(`${file} is not UTF-8 text. Save it as UTF-8, or restore it from version control.`);
  }
}

/** Returns undefined where there is no such file. */
function reading<T>(file: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    // A processor's virtual file lies "inside" a real one.
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw new UsageError(
      `${file} can't be read (${messageOf(error)}). Check that it is a file that you may read.`,
    );
  }
}

export function readLockText(file: string): string | undefined {
  const bytes = reading(file, () => fs.readFileSync(file));
  return bytes && decode(bytes, file);
}

/** Looks at the disk on every call, so that an editor's long-lived process sees a change. */
export function readLockIn(directory: string): LockFile | undefined {
  const file = path.join(directory, LOCK_FILE);
  const stats = reading(file, () => fs.statSync(file, { throwIfNoEntry: false }));
  if (!stats) return undefined;
  const stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
  const cached = cache.get(file);
  if (cached?.stamp === stamp) return cached.lock;
  const text = readLockText(file);
  if (text === undefined) return undefined;
  const lock = { directory, ...parseLock(text, file) };
  cache.set(file, { stamp, lock });
  return lock;
}

/** The nearest lock above a file. */
export function findLock(file: string): LockFile | undefined {
  const directory = path.dirname(file);
  return directory === file ? undefined : (readLockIn(directory) ?? findLock(directory));
}
