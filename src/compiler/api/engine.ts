// What an engine does. classic/ serves TypeScript 5 and 6 in this process, and native/ serves 7 from a child process.
import type Classic from "typescript";
import type { Disk } from "../disk.js";
import type { Program } from "./checker.js";
import type { TreeApi } from "./tree.js";

export interface TsConfig {
  readonly path: string;
  readonly parsed: { readonly fileNames: readonly string[] };
  /** The paths of the tsconfigs that it refers to. */
  readonly references: readonly string[];
}

/** A file of a program, without its tree. The object stays the same as long as the text does. */
export interface ProgramFile {
  readonly fileName: string;
  readonly text: string;
}

/** Makes one program after another, and reuses what it can of the one before. */
export interface Loader {
  /** `stale` names the files that have changed on the real disk. The program before this one is dead. */
  load(config: TsConfig, disk: Disk, stale: readonly string[]): Program;
  /** A loader whose programs live beside this one's, and share their unchanged trees. */
  fork(): Loader;
  dispose(): void;
}

export interface Engine {
  readonly tree: TreeApi;
  /** Throws a `UsageError` for a broken one. */
  readConfig(file: string, disk: Disk): TsConfig;
  createLoader(options: { readonly ignoreReferences: boolean }): Loader;
  /** Whether `tree` can read a program that a parser made. */
  understands(program: Program, source: Classic.SourceFile | undefined): boolean;
  /** All but TypeScript's own lib files. */
  filesOf(program: Program): readonly ProgramFile[];
  isInstalled(program: Program, fileName: string): boolean;
  /** The files that referenced projects emit, each with the source that it is made from. */
  referencedOutputs(program: Program): (readonly [output: string, input: string])[];
}
