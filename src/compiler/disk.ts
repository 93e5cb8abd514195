// The file system as a program sees it: the real one, with some files replaced, added or hidden.
import fs from "node:fs";
import path from "node:path";
import { lazy, remember } from "../base/memo.js";

/** Text by absolute path. Undefined hides a file. */
export type Overlay = ReadonlyMap<string, string | undefined>;

export interface Entries {
  readonly files: string[];
  readonly directories: string[];
}

/** What lies under an overlay. Paths are absolute, with forward slashes. */
export interface Files {
  /** Whether a file is as on the real disk, so that another process may read it there. */
  isReal(file: string): boolean;
  readFile(file: string): string | undefined;
  fileExists(file: string): boolean;
  directoryExists(directory: string): boolean;
  entriesOf(directory: string): Entries;
}

export const withSlashes = (file: string): string => file.replaceAll("\\", "/");

/** Undefined where the path leads nowhere, for whatever reason. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Drops a byte order mark, and reads UTF-16 where one says so, as TypeScript does. */
export function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return bytes.toString("utf8", hasMark ? 3 : 0);
}

export const REAL_FILES: Files = {
  isReal: () => true,
  readFile(file) {
    try {
      return decode(fs.readFileSync(file));
    } catch {
      return undefined;
    }
  },
  fileExists: (file) => statOf(file)?.isFile() ?? false,
  directoryExists: (directory) => statOf(directory)?.isDirectory() ?? false,
  entriesOf(directory) {
    const entries: Entries = { files: [], directories: [] };
    try {
      for (const entry of fs.readdirSync(directory, { withFileTypes: true })) {
        const target = entry.isSymbolicLink() ? statOf(path.join(directory, entry.name)) : entry;
        if (target?.isFile()) entries.files.push(entry.name);
        if (target?.isDirectory()) entries.directories.push(entry.name);
      }
    } catch {
      // A folder that can't be listed holds nothing.
    }
    return entries;
  },
};

export class Disk implements Files {
  readonly overlay: Overlay;
  readonly #files: Files;

  constructor(overlay: Overlay = new Map(), files: Files = REAL_FILES) {
    this.overlay = new Map(
      [...overlay].map(([file, text]) => [withSlashes(file), text?.replace(/^\uFEFF/, "")]),
    );
    this.#files = files;
  }

  /** The entries that the overlay's files add to each folder above them. */
  readonly #added = lazy(() => {
    const added = new Map<string, Entries>();
    const entriesAbove = (inner: string): Entries =>
      remember(added, path.posix.dirname(inner), (directory) => {
        if (path.posix.dirname(directory) !== directory)
          entriesAbove(directory).directories.push(path.posix.basename(directory));
        return { files: [], directories: [] };
      });
    for (const [file, text] of this.overlay)
      if (text !== undefined) entriesAbove(file).files.push(path.posix.basename(file));
    return added;
  });

  with(overlay: Overlay): Disk {
    return new Disk(new Map([...this.overlay, ...overlay]), this.#files);
  }

  /** The overlaid files that `other` shows differently. */
  differencesFrom(other: Disk): string[] {
    const overlaid = new Set([...this.overlay.keys(), ...other.overlay.keys()]);
    return [...overlaid].filter(
      (file) =>
        this.overlay.has(file) !== other.overlay.has(file) ||
        this.overlay.get(file) !== other.overlay.get(file),
    );
  }

  isReal(file: string): boolean {
    return !this.overlay.has(file) && this.#files.isReal(file);
  }

  readFile(file: string): string | undefined {
    return this.overlay.has(file) ? this.overlay.get(file) : this.#files.readFile(file);
  }

  fileExists(file: string): boolean {
    return this.overlay.has(file) ? this.overlay.get(file) !== undefined : this.#files.fileExists(file);
  }

  directoryExists(directory: string): boolean {
    return this.#added().has(withoutEndSlash(directory)) || this.#files.directoryExists(directory);
  }

  entriesOf(directory: string): Entries {
    const real = this.#files.entriesOf(directory);
    const added = this.#added().get(withoutEndSlash(directory));
    const kept = real.files.filter((name) => !this.overlay.has(path.posix.join(directory, name)));
    return {
      files: [...kept, ...(added?.files ?? [])].sort(),
      directories: [...new Set([...real.directories, ...(added?.directories ?? [])])].sort(),
    };
  }
}

const withoutEndSlash = (directory: string): string => directory.replace(/(?<=.)\/$/, "");
