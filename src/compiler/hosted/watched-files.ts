// Remembers what programs have read from the disk, to tell later what has changed. No host tells a rule of changes.
import path from "node:path";
import { remember } from "../../base/memo.js";
import { REAL_FILES, statOf, type Entries, type Files } from "../disk.js";

export interface DiskChanges {
  /** Files whose text may differ. */
  readonly edited: string[];
  /** Whether a file or folder that mattered has come or gone. */
  readonly hasMoved: boolean;
}

interface Folder {
  stamp: string | undefined;
  /** The paths in it that were looked for in vain. */
  readonly missing: Set<string>;
  listing?: string;
}

const MAY_BE_SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;

function stampOf(file: string): string | undefined {
  const stats = statOf(file);
  return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
}

/** Leaves out what comes and goes without touching a program, such as an editor's backup file. */
function listingOf({ files, directories }: Entries): string {
  const sources = files.filter((name) => MAY_BE_SOURCE.test(name));
  return [...sources, ...directories.filter((name) => !name.startsWith("."))].join("/");
}

export class WatchedFiles implements Files {
  readonly #stamps = new Map<string, string | undefined>();
  readonly #folders = new Map<string, Folder>();

  get size(): number {
    return this.#stamps.size + this.#folders.size;
  }

  isReal(file: string): boolean {
    remember(this.#stamps, file, stampOf);
    return true;
  }

  readFile(file: string): string | undefined {
    remember(this.#stamps, file, stampOf);
    return REAL_FILES.readFile(file);
  }

  fileExists(file: string): boolean {
    return REAL_FILES.fileExists(file) || this.#noteMissing(file);
  }

  directoryExists(directory: string): boolean {
    return REAL_FILES.directoryExists(directory) || this.#noteMissing(directory);
  }

  entriesOf(directory: string): Entries {
    const folder = this.#folder(directory);
    const entries = REAL_FILES.entriesOf(directory);
    folder.listing ??= listingOf(entries);
    return entries;
  }

  /** What has changed since it was read, or since the last call. */
  changes(): DiskChanges {
    const edited: string[] = [];
    let hasMoved = false;
    for (const [file, before] of this.#stamps) {
      const now = stampOf(file);
      if (now === before) continue;
      this.#stamps.set(file, now);
      edited.push(file);
      hasMoved ||= now === undefined || before === undefined;
    }
    for (const [directory, folder] of this.#folders) {
      const now = stampOf(directory);
      if (now === folder.stamp) continue;
      folder.stamp = now;
      hasMoved ||= [...folder.missing].some((file) => statOf(file));
      hasMoved ||=
        folder.listing !== undefined && folder.listing !== listingOf(REAL_FILES.entriesOf(directory));
    }
    return { edited, hasMoved };
  }

  #folder(directory: string): Folder {
    return remember(this.#folders, directory, () => ({
      stamp: stampOf(directory),
      missing: new Set<string>(),
    }));
  }

  #noteMissing(file: string): false {
    // TypeScript also asks whether a folder is a file.
    if (!statOf(file)) this.#folder(path.posix.dirname(file)).missing.add(file);
    return false;
  }
}
