import type * as Sync from "typescript-7/sync";
import { lazy, remember } from "../../base/memo.js";
import type { Program } from "../api/checker.js";
import type { Loader, ProgramFile, TsConfig } from "../api/engine.js";
import { brokenConfig, isConfigFault } from "../config-errors.js";
import type { Disk } from "../disk.js";
import { NativeProgram } from "./program.js";
import { Server } from "./server.js";

/** An option that TypeScript 7 has removed, such as `baseUrl`. Imports that relied on it would become `any` in silence. */
const REMOVED_OPTION = [5102, 5108];

export class NativeLoader implements Loader {
  #server: Server | undefined;
  #last: { readonly config: TsConfig; readonly disk: Disk; readonly snapshot: Sync.Snapshot } | undefined;
  /** The server sends a file's text only with its whole tree, so texts are read on this side. */
  readonly #files = new Map<string, ProgramFile>();

  load(config: TsConfig, disk: Disk, stale: readonly string[]): Program {
    const last = this.#last;
    const server = (this.#server ??= new Server(disk));
    const { snapshot, project } = server.open(config.path, disk, [
      ...stale,
      ...disk.differencesFrom(server.disk),
    ]);
    this.#last = { config, disk, snapshot };
    if (last) {
      server.release(last.snapshot);
      for (const file of [...stale, ...disk.differencesFrom(last.disk)]) this.#files.delete(file);
    }
    if (config !== last?.config) this.#refuseBroken(config, project.program);
    return new NativeProgram(server, project, config.path, (name) =>
      remember(this.#files, name, () => lazyFile(name, disk)),
    );
  }

  fork(): Loader {
    const forked = new NativeLoader();
    forked.#server = this.#server;
    return forked;
  }

  dispose(): void {
    if (this.#last) this.#server?.release(this.#last.snapshot);
    this.#last = undefined;
    this.#server = undefined;
  }

  #refuseBroken(config: TsConfig, program: Sync.Program): void {
    const fault =
      program.getConfigFileParsingDiagnostics().find(isConfigFault) ??
      program.getProgramDiagnostics().find(({ code }) => REMOVED_OPTION.includes(code));
    if (!fault) return;
    this.dispose();
    throw brokenConfig(config.path, [fault, ...(fault.messageChain ?? [])].map(({ text }) => text).join(" "));
  }
}

function lazyFile(fileName: string, disk: Disk): ProgramFile {
  const read = lazy(() => disk.readFile(fileName) ?? "");
  return {
    fileName,
    get text() {
      return read();
    },
  };
}
