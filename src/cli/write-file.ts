import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { messageOf, UsageError } from "../base/usage-error.js";

/**
 * Gives a file new text, or creates it. The text goes to a draft that is then renamed, so an interruption or a
 * full disk leaves the old text whole. The file keeps its mode, its owner and the links that lead to it.
 */
export function replaceFile(file: string, text: string): void {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, has no text to lose, and must not be renamed over.
    if (stats && !stats.isFile()) fs.writeFileSync(file, text);
    else replaceByDraft(targetOf(file), text, stats);
  } catch (error) {
    throw new UsageError(
      `${file} can't be written (${messageOf(error)}). Check its permissions, its folder's, and the free space.`,
    );
  }
}

/** Follows symbolic links, also to a file that doesn't exist yet. */
function targetOf(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return targetOf(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}

function replaceByDraft(file: string, text: string, stats: fs.Stats | undefined): void {
  // A rename would get round a file's own write protection.
  if (stats) fs.accessSync(file, fs.constants.W_OK);
  const draft = path.join(path.dirname(file), `.variants-${randomBytes(6).toString("hex")}.tmp`);
  try {
    fs.writeFileSync(draft, text, { flag: "wx", mode: stats?.mode, flush: true });
    if (stats) copyAccess(stats, draft);
    if (stats && stats.nlink > 1) overwriteLinked(file, text);
    else fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function copyAccess({ uid, gid, mode }: fs.Stats, draft: string): void {
  try {
    fs.chownSync(draft, uid, gid);
  } catch {
    // Only root may give a file away, and it is root's runs in a container that would lock the owner out.
  }
  fs.chmodSync(draft, mode);
}

/**
 * A rename would part a file from its other hard links, so this one is written in place, without emptying it
 * first. Its draft has shown that the text fits, and outlives a process that is killed here.
 */
function overwriteLinked(file: string, text: string): void {
  const before = fs.readFileSync(file);
  const overwrite = (bytes: Buffer): void => {
    fs.writeFileSync(file, bytes, { flag: "r+" });
    fs.truncateSync(file, bytes.length);
  };
  try {
    overwrite(Buffer.from(text));
  } catch (error) {
    overwrite(before);
    throw error;
  }
}
