import path from "node:path";
import type Classic from "typescript";
import { remember } from "../../base/memo.js";
import type { Program } from "../api/checker.js";
import type { Loader, TsConfig } from "../api/engine.js";
import type { Disk } from "../disk.js";
import { configHost, type ClassicConfig } from "./config.js";

/** Tags are read from the text, so JSDoc needs parsing only where it carries types. TypeScript before 5.3 ignores this. */
const PARSE_JSDOC_FOR_TYPES = 3;

interface Loaded {
  readonly config: TsConfig;
  readonly disk: Disk;
  readonly program: Classic.Program;
}

export class ClassicLoader implements Loader {
  readonly #ts: typeof Classic;
  readonly #ignoreReferences: boolean;
  readonly #sources = new Map<string, Classic.SourceFile | undefined>();
  #last: Loaded | undefined;
  /** The program of the loader that this one was forked from. */
  #neighbour: Classic.Program | undefined;

  constructor(ts: typeof Classic, ignoreReferences: boolean) {
    this.#ts = ts;
    this.#ignoreReferences = ignoreReferences;
  }

  load(config: TsConfig, disk: Disk, stale: readonly string[]): Program {
    const { fileNames: rootNames, options, projectReferences } = (config as ClassicConfig).parsed;
    const last = this.#last?.config === config ? this.#last : undefined;
    if (last) for (const file of [...stale, ...disk.differencesFrom(last.disk)]) this.#sources.delete(file);
    else this.#sources.clear();
    const program = this.#ts.createProgram({
      rootNames,
      options,
      projectReferences: this.#ignoreReferences ? undefined : projectReferences,
      host: this.#hostFor(config, options, disk),
      oldProgram: last?.program,
    });
    this.#last = { config, disk, program };
    this.#neighbour = undefined;
    return program;
  }

  fork(): Loader {
    const forked = new ClassicLoader(this.#ts, this.#ignoreReferences);
    // Before 5.3, a tree holds what its imports resolve to, and so can serve only one program.
    if (!/^5\.[012]\./.test(this.#ts.version)) forked.#neighbour = this.#last?.program;
    return forked;
  }

  dispose(): void {
    this.#sources.clear();
    this.#last = undefined;
  }

  #hostFor(config: TsConfig, options: Classic.CompilerOptions, disk: Disk): Classic.CompilerHost {
    const hasSameOptions = JSON.stringify(this.#neighbour?.getCompilerOptions()) === JSON.stringify(options);
    const parse = (file: string, how: Classic.ScriptTarget | Classic.CreateSourceFileOptions) => {
      const text = disk.readFile(file);
      if (text === undefined) return undefined;
      const shared = hasSameOptions ? this.#neighbour?.getSourceFile(file) : undefined;
      const format = typeof how === "object" ? how.impliedNodeFormat : undefined;
      // A second copy of a package, or a referenced project's output, stands in a program for another file.
      const isSame =
        shared?.fileName === file && shared.text === text && !Object.hasOwn(shared, "redirectInfo");
      return isSame && shared.impliedNodeFormat === format
        ? shared
        : this.#ts.createSourceFile(file, text, how);
    };
    const overrides = {
      ...configHost(this.#ts, disk),
      useCaseSensitiveFileNames: () => this.#ts.sys.useCaseSensitiveFileNames,
      directoryExists: (directory: string) => disk.directoryExists(directory),
      jsDocParsingMode: PARSE_JSDOC_FOR_TYPES,
      getCurrentDirectory: () => path.dirname(config.path),
      // As in an editor, a referenced project is read from its sources, and needs no build.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile: (file: string, how: Classic.ScriptTarget | Classic.CreateSourceFileOptions) =>
        remember(this.#sources, file, () => parse(file, how)),
    };
    return Object.assign(this.#ts.createCompilerHost(options), overrides);
  }
}
