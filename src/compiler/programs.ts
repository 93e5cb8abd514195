import path from "node:path";
import { remember } from "../base/memo.js";
import { UsageError } from "../base/usage-error.js";
import ts from "./typescript.js";

export interface TsConfig {
  readonly path: string;
  readonly parsed: ts.ParsedCommandLine;
}

/** "No inputs" and "empty files list", which are no fault in a tsconfig that only refers to others. */
const NO_INPUTS = [18002, 18003];

function readTsConfig(file: string): TsConfig {
  const fail = (diagnostic: ts.Diagnostic): never => {
    throw new UsageError(
      `${file} is broken: ${ts.flattenDiagnosticMessageText(diagnostic.messageText, " ")} Mend it, or name another with --project.`,
    );
  };
  const parsed = ts.sys.fileExists(file)
    ? ts.getParsedCommandLineOfConfigFile(file, undefined, {
        ...ts.sys,
        onUnRecoverableConfigFileDiagnostic: fail,
      })
    : undefined;
  if (!parsed)
    throw new UsageError(
      `${file} doesn't exist. Run the command beside a tsconfig.json, or name one with --project.`,
    );
  const error = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code, category }) => category === ts.DiagnosticCategory.Error && !NO_INPUTS.includes(code));
  return error ? fail(error) : { path: file, parsed };
}

/** A tsconfig, or the one in a folder, followed by all that it refers to. */
export function readTsConfigs(location: string, known = new Map<string, TsConfig>()): TsConfig[] {
  const files = new Set([path.resolve(location, ts.sys.directoryExists(location) ? "tsconfig.json" : "")]);
  const configs: TsConfig[] = [];
  for (const file of files) {
    const config = known.get(file) ?? readTsConfig(file);
    known.set(file, config);
    configs.push(config);
    for (const reference of config.parsed.projectReferences ?? [])
      files.add(path.resolve(ts.resolveProjectReferencePath(reference)));
  }
  return configs;
}

/** As `readTsConfigs`, for those that the user named: each must lead to a source file. */
export function readNamedTsConfigs(locations: readonly string[]): TsConfig[] {
  const known = new Map<string, TsConfig>();
  for (const location of locations) {
    const configs = readTsConfigs(location, known);
    if (configs.every(({ parsed }) => parsed.fileNames.length === 0)) {
      throw new UsageError(
        `${configs[0]?.path ?? location} matches no file. Check its "include" and "files", or name another with --project.`,
      );
    }
  }
  return [...known.values()].filter(({ parsed }) => parsed.fileNames.length > 0);
}

/** A program whose files can be given other text than the disk has, as `--fix` needs between its passes. */
export class LiveProgram {
  #program: ts.Program;
  readonly #config: TsConfig;
  readonly #host: ts.CompilerHost;
  readonly #sources = new Map<string, ts.SourceFile | undefined>();
  readonly #texts = new Map<string, string>();

  constructor(config: TsConfig) {
    this.#config = config;
    const host = ts.createCompilerHost(config.parsed.options);
    // Tags are read from the text, so JSDoc needs parsing only where it carries types. TypeScript before 5.3 ignores this.
    const parseForTypeInfo = 3;
    this.#host = Object.assign({}, host, {
      jsDocParsingMode: parseForTypeInfo,
      getCurrentDirectory: () => path.dirname(config.path),
      // As in an editor, a referenced project is read from its sources, and needs no build.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile: (file: string, options: ts.ScriptTarget | ts.CreateSourceFileOptions) =>
        remember(this.#sources, file, () => {
          const text = this.#texts.get(file) ?? host.readFile(file);
          return text === undefined ? undefined : ts.createSourceFile(file, text, options);
        }),
    });
    this.#program = this.#create();
  }

  get program(): ts.Program {
    return this.#program;
  }

  withText(file: string, text: string): ts.Program {
    const source = this.#program.getSourceFile(file);
    if (source && source.text !== text) {
      this.#texts.set(source.fileName, text);
      this.#sources.delete(source.fileName);
      this.#program = this.#create(this.#program);
    }
    return this.#program;
  }

  #create(oldProgram?: ts.Program): ts.Program {
    const { fileNames: rootNames, options, projectReferences } = this.#config.parsed;
    return ts.createProgram({ rootNames, options, projectReferences, host: this.#host, oldProgram });
  }
}
