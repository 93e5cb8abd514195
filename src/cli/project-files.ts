// The one way in which the commands visit a project's files.
import path from "node:path";
import { memoize } from "../base/memo.js";
import { isDeclarationFile, ownFileNamesOf } from "../compiler/program-files.js";
import { LiveProgram } from "../compiler/programs.js";
import type ts from "../compiler/typescript.js";
import type { Progress } from "./progress.js";
import { type ProjectConfig, type Scripts } from "./tsconfigs.js";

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

export const isCode = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);

const componentsOf = memoize(
  (scripts: Scripts) => new Map([...scripts].map(([component, { fileName }]) => [fileName, component])),
);

/** The path on the disk of a file in a project's program. */
export function pathOf({ scripts }: ProjectConfig, fileName: string): string {
  const file = path.resolve(fileName);
  return (scripts && componentsOf(scripts).get(file)) ?? file;
}

const rootsOf = memoize(
  (config: ProjectConfig) =>
    new Set(config.parsed.fileNames.filter(isCode).map((name) => pathOf(config, name))),
);

export const listedFiles = (config: ProjectConfig): string[] => [...rootsOf(config)];

export const isRootOf = (config: ProjectConfig, file: string): boolean =>
  rootsOf(config).has(path.resolve(file));

/** The source files that a project holds only because it imports them. */
export function importedFiles(config: ProjectConfig, program: ts.Program): string[] {
  return ownFileNamesOf(program)
    .filter((name) => isCode(name) && !isDeclarationFile(name))
    .map((name) => pathOf(config, name))
    .filter((file) => !isRootOf(config, file));
}

/** Of the projects that list a file: the nearest one above it, and the first among equals. */
export function ownerOf(configs: readonly ProjectConfig[], file: string): ProjectConfig | undefined {
  const nearness = (config: ProjectConfig): number => {
    const directory = path.join(path.dirname(config.path), path.sep);
    return file.startsWith(directory) ? directory.length : 0;
  };
  return configs.filter((config) => isRootOf(config, file)).sort((a, b) => nearness(b) - nearness(a))[0];
}

/**
 * Loads one project at a time: its types are valid until the next is asked for. Unless `select` says otherwise, a
 * project's files are the sources that it lists, and those that it imports and no project lists.
 */
export function* visitProjects(
  configs: readonly ProjectConfig[],
  progress: Progress,
  select = (config: ProjectConfig, program: ts.Program): readonly string[] => [
    ...listedFiles(config).filter((file) => !isDeclarationFile(file)),
    ...importedFiles(config, program).filter((file) => !ownerOf(configs, file)),
  ],
): Generator<OpenProject> {
  for (const config of configs) {
    const name = path.relative(process.cwd(), config.path);
    progress.stage(`Loading ${name}`);
    const live = new LiveProgram(config, { ignoreReferences: config.ignoresReferences });
    const { program } = live;
    const paths = select(config, program);
    const files = function* (): Generator<ProjectFile> {
      for (const [index, file] of paths.entries()) {
        progress.count(name, index, paths.length);
        const source = program.getSourceFile(config.scripts?.get(file)?.fileName ?? file);
        if (source) yield { path: file, source, isOwner: (ownerOf(configs, file) ?? config) === config };
      }
    };
    try {
      yield { config, live, program, files: { [Symbol.iterator]: files } };
    } finally {
      live.dispose();
    }
  }
}
