// The one way in which the commands visit a project's files.
import path from "node:path";
import { memoize } from "../base/memo.js";
import { LiveProgram, type TsConfig } from "../compiler/programs.js";
import type ts from "../compiler/typescript.js";
import type { Progress } from "./progress.js";
import type { ProjectConfig } from "./tsconfigs.js";

export { findProjects } from "./tsconfigs.js";

export interface ProjectFile {
  /** On the disk. For a component, this is not the name of `source`, which is only its script. */
  readonly path: string;
  readonly source: ts.SourceFile;
  /** False where several projects list the file, and another of them is the one that an editor would use. */
  readonly isOwner: boolean;
}

export interface OpenProject {
  readonly config: ProjectConfig;
  readonly live: LiveProgram;
  readonly program: ts.Program;
  /** Shows the progress as it is walked. */
  readonly files: Iterable<ProjectFile>;
}

const rootsOf = memoize(
  ({ parsed }: TsConfig) => new Set(parsed.fileNames.map((file) => path.resolve(file))),
);

export const isRootOf = (config: TsConfig, file: string): boolean => rootsOf(config).has(path.resolve(file));

/** Of the projects that list a file: the nearest one above it, and the first among equals. */
export function ownerOf<Config extends TsConfig>(
  configs: readonly Config[],
  file: string,
): Config | undefined {
  const nearness = (config: TsConfig): number => {
    const directory = path.join(path.dirname(config.path), path.sep);
    return file.startsWith(directory) ? directory.length : 0;
  };
  return configs.filter((config) => isRootOf(config, file)).sort((a, b) => nearness(b) - nearness(a))[0];
}

const isCode = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);

/** The files that a project lists, and those that it imports and that no project lists. */
export function filesOf(config: TsConfig, program: ts.Program, all: readonly TsConfig[]): string[] {
  const imported = program
    .getSourceFiles()
    .filter((source) => !source.isDeclarationFile && !program.isSourceFileFromExternalLibrary(source))
    .map(({ fileName }) => path.resolve(fileName))
    .filter((file) => !all.some((other) => isRootOf(other, file)));
  return [...rootsOf(config), ...imported].filter(isCode);
}

/** Loads one project at a time. Its types are valid until the next is asked for. */
export function* visitProjects(
  configs: readonly ProjectConfig[],
  progress: Progress,
  select = (config: ProjectConfig, program: ts.Program): readonly string[] =>
    filesOf(config, program, configs).filter((file) => !/\.d\.[cm]?ts$/.test(file)),
): Generator<OpenProject> {
  for (const config of configs) {
    const name = path.relative(process.cwd(), config.path);
    progress.stage(`Loading ${name}`);
    const live = new LiveProgram(config);
    const { program } = live;
    const names = select(config, program);
    const files = function* (): Generator<ProjectFile> {
      for (const [index, file] of names.entries()) {
        progress.count(name, index, names.length);
        const source = program.getSourceFile(file);
        const isOwner = (ownerOf(configs, file) ?? config) === config;
        if (source) yield { path: config.components.get(file) ?? file, source, isOwner };
      }
    };
    yield { config, live, program, files: { [Symbol.iterator]: files } };
  }
}
