// Reads tsconfigs and loads their programs, on either engine.
import path from "node:path";
import { UsageError } from "../base/usage-error.js";
import type { Loader, TsConfig as EngineConfig } from "./api/engine.js";
import { Disk, REAL_FILES, withSlashes, type Files, type Overlay } from "./disk.js";
import { engine } from "./engine.js";
import type ts from "./typescript.js";

export type { Overlay };

export interface TsConfig extends EngineConfig {
  /** What it was read from, and what its program reads. */
  readonly disk: Disk;
}

const diskOf = (overlay: Overlay | Disk | undefined): Disk =>
  overlay instanceof Disk ? overlay : new Disk(overlay);

export function readTsConfig(file: string, overlay?: Overlay | Disk): TsConfig {
  const disk = diskOf(overlay);
  if (!disk.fileExists(withSlashes(file)))
    throw new UsageError(
      `${file} doesn't exist. Run the command beside a tsconfig.json, or name one with --project.`,
    );
  return { ...engine.readConfig(file, disk), disk };
}

/** A tsconfig, or the one in a folder, followed by all that it refers to. */
export function readTsConfigs(
  location: string,
  known = new Map<string, TsConfig>(),
  overlay?: Overlay | Disk,
): TsConfig[] {
  const disk = diskOf(overlay);
  const isFolder = disk.directoryExists(withSlashes(path.resolve(location)));
  const files = new Set([path.resolve(location, isFolder ? "tsconfig.json" : "")]);
  const configs: TsConfig[] = [];
  for (const file of files) {
    const config = known.get(file) ?? readTsConfig(file, disk);
    known.set(file, config);
    configs.push(config);
    for (const reference of config.references) files.add(reference);
  }
  return configs;
}

/** As `readTsConfigs`, for those that the user named: each must lead to a source file. */
export function readNamedTsConfigs(locations: readonly string[], overlay?: Overlay | Disk): TsConfig[] {
  const known = new Map<string, TsConfig>();
  for (const location of locations) {
    const configs = readTsConfigs(location, known, overlay);
    if (configs.every(({ parsed }) => parsed.fileNames.length === 0)) {
      throw new UsageError(
        `${configs[0]?.path ?? location} matches no file. Check its "include" and "files", or name another with --project.`,
      );
    }
  }
  return [...known.values()].filter(({ parsed }) => parsed.fileNames.length > 0);
}

export function withExtraRoots(config: TsConfig, roots: readonly string[]): TsConfig {
  return roots.length === 0 ? config : withRoots(config, [...config.parsed.fileNames, ...roots]);
}

/** The same options for other root files. TypeScript 7 takes its roots from a tsconfig only, so one is made up. */
export function withRoots(config: TsConfig, roots: readonly string[]): TsConfig {
  const file = config.path.replace(/(?:\.json)?$/, ".other-roots.json");
  const text = JSON.stringify({
    extends: `./${path.basename(config.path)}`,
    files: roots,
    include: [],
    references: config.references.map((reference) => ({ path: reference })),
  });
  return readTsConfig(file, config.disk.with(new Map([[file, text]])));
}

/** The tsconfig.json and jsconfig.json files in a folder and above it, nearest first. */
export function tsConfigsAbove(directory: string, files: Files = REAL_FILES): string[] {
  const here = ["tsconfig.json", "jsconfig.json"]
    .map((name) => path.resolve(directory, name))
    .filter((file) => files.fileExists(withSlashes(file)));
  const parent = path.dirname(directory);
  return parent === directory ? here : [...here, ...tsConfigsAbove(parent, files)];
}

export const findTsConfig = (directory: string): string | undefined => tsConfigsAbove(directory)[0];

/** Whether a parser's program comes from the TypeScript that the rules have loaded. */
export function isReadable(program: ts.Program, source: ts.SourceFile | undefined): boolean {
  return engine.understands(program, source);
}

export interface ProgramOptions {
  /** A program that stays usable beside this one, and whose unchanged trees this one shares. */
  readonly beside?: LiveProgram;
  /** Reads a referenced project as any other import, as typescript-eslint's `project` does. TypeScript 7 can't. */
  readonly ignoreReferences?: boolean;
}

/**
 * A program whose files can be given other text than the disk has, as `--fix` needs between its passes.
 * Each change makes a new `program`, and on TypeScript 7 the types of the one before can't be used any more.
 */
export class LiveProgram {
  #program: ts.Program;
  #disk: Disk;
  readonly #config: TsConfig;
  readonly #loader: Loader;

  constructor(config: TsConfig, { beside, ignoreReferences = false }: ProgramOptions = {}) {
    this.#config = config;
    this.#disk = config.disk;
    this.#loader = beside ? beside.#loader.fork() : engine.createLoader({ ignoreReferences });
    this.#program = this.#loader.load(config, this.#disk, []);
  }

  get program(): ts.Program {
    return this.#program;
  }

  withText(file: string, text: string): ts.Program {
    const source = this.#program.getSourceFile(file);
    if (source && source.text !== text) this.reload(this.#disk.with(new Map([[source.fileName, text]])));
    return this.#program;
  }

  /** Reads the files through another overlay, and reads `stale` ones again. The root files stay the same. */
  reload(disk: Disk, stale: readonly string[] = []): void {
    if (stale.length === 0 && disk.differencesFrom(this.#disk).length === 0) return;
    this.#disk = disk;
    this.#program = this.#loader.load(this.#config, disk, stale);
  }

  dispose(): void {
    this.#loader.dispose();
  }
}
