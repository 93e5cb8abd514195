// A TypeScript 7 process that reads its files through a `Disk`. It ends when this process does, since its input closes.
import type * as Ast from "typescript-7/ast";
import type * as Sync from "typescript-7/sync";
import type { Disk } from "../disk.js";
import { answers, sync, type Lacking } from "./modules.js";

interface FileChanges {
  readonly changed: string[];
  readonly created: string[];
  readonly deleted: string[];
}

/** 7.0 has one line of snapshots, and 7.1 makes each from another. */
type Api = Lacking<Sync.API, "createSnapshot" | "printer">;
interface Api70 {
  updateSnapshot(request: { openProjects: string[]; fileChanges: FileChanges }): Sync.Snapshot;
}
interface Project70 {
  readonly emitter: Pick<Sync.Printer, "printNode">;
}

export class Server {
  /** What the server's callbacks read. */
  disk: Disk;
  readonly api: Api;
  #latest: Sync.Snapshot | undefined;
  readonly #openProjects = new Set<string>();
  /** The snapshots that a program still uses. */
  readonly #inUse = new Set<Sync.Snapshot>();

  constructor(disk: Disk) {
    this.disk = disk;
    const { askTheSystem, missing } = answers;
    const fs = {
      // The server reads a real file faster than it can be sent.
      readFile: (file: string) =>
        this.disk.isReal(file) ? askTheSystem : (this.disk.readFile(file) ?? missing),
      fileExists: (file: string) => this.disk.fileExists(file),
      directoryExists: (directory: string) => this.disk.directoryExists(directory),
      getAccessibleEntries: (directory: string) => this.disk.entriesOf(directory),
      realpath: askTheSystem,
      stat: askTheSystem,
      writeFile: askTheSystem,
      removeFile: askTheSystem,
    };
    this.api = new sync.API({ fs: fs as never });
  }

  /** Loads a project as `disk` shows it. `changed` names every file that may differ from the last time. */
  open(
    config: string,
    disk: Disk,
    changed: readonly string[],
  ): { snapshot: Sync.Snapshot; project: Sync.Project } {
    const changes: FileChanges = { changed: [], created: [], deleted: [] };
    for (const file of changed) {
      if (!disk.fileExists(file)) changes.deleted.push(file);
      else changes[this.disk.fileExists(file) ? "changed" : "created"].push(file);
    }
    this.disk = disk;
    const previous = this.#latest;
    const snapshot = this.#nextSnapshot(this.#openProjects.has(config) ? [] : [config], changes);
    this.#openProjects.add(config);
    this.#latest = snapshot;
    this.#inUse.add(snapshot);
    if (previous && !this.#inUse.has(previous)) previous.dispose();
    const project = this.api.createSnapshot
      ? snapshot.getConfiguredProject(config)
      : snapshot.getProject(config as never);
    if (!project) throw new Error(`TypeScript didn't open ${config}.`);
    return { snapshot, project };
  }

  /** Ends the process once no snapshot is in use. */
  release(snapshot: Sync.Snapshot): void {
    this.#inUse.delete(snapshot);
    if (this.#inUse.size === 0) this.api.close();
    else if (snapshot !== this.#latest) snapshot.dispose();
  }

  print(project: Sync.Project, node: Ast.Node): string {
    return (this.api.printer ?? (project as unknown as Project70).emitter).printNode(node);
  }

  #nextSnapshot(openProjects: string[], changes: FileChanges): Sync.Snapshot {
    if (!this.api.createSnapshot)
      return (this.api as unknown as Api70).updateSnapshot({ openProjects, fileChanges: changes });
    if (!this.#latest) return this.api.createSnapshot({ openProjects });
    return this.#latest.update({ openProjects, fileNotifications: changes, ensurePrograms: true });
  }
}
