import fs from "node:fs";
import path from "node:path";
import { messageOf, UsageError } from "../base/usage-error.js";
import { formatLock, LOCK_FILE, parseLock, type Lock } from "./format.js";

export interface LockFile {
  readonly directory: string;
  readonly unions: Lock;
}

const cache = new Map<string, { stamp: string; lock: LockFile }>();

function decode(bytes: Buffer, file: string): string {
  // A redirect in Windows PowerShell saves as UTF-16. TextDecoder drops the byte-order mark.
  const mark = bytes.subarray(0, 2).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new UsageError(`${file} is not UTF-8 text. Save it as UTF-8, or restore it from version control.`);
  }
}

/** Looks at the disk on every call, so that an editor's long-lived process sees a change. */
export function readLockIn(directory: string): LockFile | undefined {
  const file = path.join(directory, LOCK_FILE);
  let stamp: string;
  let bytes: Buffer;
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    const cached = cache.get(file);
    if (cached?.stamp === stamp) return cached.lock;
    bytes = fs.readFileSync(file);
  } catch (error) {
    // A processor's virtual file lies "inside" a real one.
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw new UsageError(
      `${file} can't be read (${messageOf(error)}). Check that it is a file that you may read.`,
    );
  }
  const lock = { directory, unions: parseLock(decode(bytes, file), file) };
  cache.set(file, { stamp, lock });
  return lock;
}

/** The nearest lock above a file. */
export function findLock(file: string): LockFile | undefined {
  const directory = path.dirname(file);
  return directory === file ? undefined : (readLockIn(directory) ?? findLock(directory));
}

/** Renames a finished file into place, so that no reader sees half a lock. */
export function writeLockIn(directory: string, lock: Lock): void {
  const file = path.join(directory, LOCK_FILE);
  const draft = `${file}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, formatLock(lock));
    fs.renameSync(draft, file);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw new UsageError(
      `${file} can't be written (${messageOf(error)}). Check the folder's permissions and free space.`,
    );
  }
}
