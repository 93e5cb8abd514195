// The programs that rules load for themselves, where the host gives them none.
// A file is always checked against the disk as it is now, with only its own text taken from the host.
import { UsageError } from "../../base/usage-error.js";
import { isComponent } from "../components.js";
import { Disk } from "../disk.js";
import { isDeclarationFile } from "../program-files.js";
import { LiveProgram, withRoots, type TsConfig } from "../programs.js";
import type ts from "../typescript.js";
import { ComponentFiles } from "./component-files.js";
import { Owners } from "./owners.js";
import { WatchedFiles } from "./watched-files.js";

/** Beyond this many, the program that was used longest ago is closed. */
const MOST_OPEN_PROGRAMS = 12;

/** Looking at this many files costs too little to be worth skipping. */
const ALWAYS_LOOK_AT = 300;

/** In one run over a large project, at most one part in this many of the time goes to looking for changes. */
const LOOKING_SHARE = 50;

interface OpenProgram {
  readonly live: LiveProgram;
  readonly config: TsConfig;
  /** The files that were edited since it last served. */
  readonly stale: Set<string>;
}

const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

/** All that holds until a file comes or goes, or a tsconfig or package.json is edited. */
class Workspace {
  readonly #watched = new WatchedFiles();
  readonly #components = new ComponentFiles(this.#watched);
  readonly #disk = new Disk(undefined, this.#components);
  readonly #owners = new Owners(this.#disk);
  /** By tsconfig, or by file for one that no tsconfig includes. The last was used last. */
  readonly #open = new Map<TsConfig | string, OpenProgram>();
  /** TypeScript 7 finds some faults of a tsconfig only by loading it, which is too slow to repeat for each file. */
  readonly #faults = new Map<TsConfig, UsageError>();
  readonly #served = new Set<string>();
  #nextLook = 0;

  /** Returns false if this workspace is out of date for good. */
  catchUp(file: string): boolean {
    const start = performance.now();
    // An editor lints a file again and again, and a run over a project comes to each once.
    const isPartOfRun =
      !this.#served.has(file) && start < this.#nextLook && this.#watched.size > ALWAYS_LOOK_AT;
    if (isPartOfRun) return true;
    const { edited, hasMoved } = this.#watched.changes();
    this.#nextLook = start + (performance.now() - start) * LOOKING_SHARE;
    if (hasMoved || edited.some((name) => name.endsWith(".json"))) return false;
    for (const name of edited) {
      if (isComponent(name) && !this.#components.refresh(name)) return false;
      const source = isComponent(name) ? this.#components.scriptIn(name)?.fileName : name;
      if (source !== undefined) for (const { stale } of this.#open.values()) stale.add(source);
    }
    return true;
  }

  programFor(file: string, text: string): ts.Program | undefined {
    this.#served.add(file);
    const owner = this.#owners.ownerOf(file);
    if (!owner && (!isTypeScript(file) || isDeclarationFile(file))) return undefined;
    const unsaved = this.#disk.readFile(file) === text ? undefined : new Map([[file, text]]);
    const key = owner ?? file;
    const open = this.#open.get(key) ?? (owner ? this.#load(owner) : this.#loadAlone(file, text));
    this.#open.delete(key);
    this.#open.set(key, open);
    open.live.reload(unsaved ? open.config.disk.with(unsaved) : open.config.disk, [...open.stale]);
    open.stale.clear();
    for (const oldest of [...this.#open.keys()].slice(0, -MOST_OPEN_PROGRAMS)) this.#close(oldest);
    return open.live.program;
  }

  dispose(): void {
    for (const key of this.#open.keys()) this.#close(key);
  }

  #load(config: TsConfig, beside?: LiveProgram): OpenProgram {
    const known = this.#faults.get(config);
    if (known) throw known;
    try {
      return { live: new LiveProgram(config, { beside }), config, stale: new Set() };
    } catch (error) {
      if (error instanceof UsageError) this.#faults.set(config, error);
      throw error;
    }
  }

  /** A file that no tsconfig includes gets the nearest one's options and declaration files. One such is open at a time. */
  #loadAlone(file: string, text: string): OpenProgram {
    const nearest = this.#owners.nearestTo(file);
    if (!nearest) {
      throw new UsageError(
        `the rules need type information, and there is no tsconfig.json in the folder of ${file} or above it. Add one, or keep the rules from running on this file.`,
      );
    }
    const disk = this.#disk.fileExists(file) ? this.#disk : this.#disk.with(new Map([[file, text]]));
    const config = withRoots({ ...nearest, disk }, [
      ...nearest.parsed.fileNames.filter(isDeclarationFile),
      file,
    ]);
    const [key, before] = [...this.#open].find(([candidate]) => typeof candidate === "string") ?? [];
    const open = this.#load(config, before?.stale.size === 0 ? before.live : undefined);
    if (key) this.#close(key);
    return open;
  }

  #close(key: TsConfig | string): void {
    this.#open.get(key)?.live.dispose();
    this.#open.delete(key);
  }
}

let workspace = new Workspace();

/**
 * A program in which `file` has `text`. Returns undefined for JavaScript and declaration files that no tsconfig includes.
 * The path is absolute, with forward slashes.
 */
export function hostedProgram(file: string, text: string): ts.Program | undefined {
  if (!workspace.catchUp(file)) {
    workspace.dispose();
    workspace = new Workspace();
  }
  return workspace.programFor(file, text);
}
