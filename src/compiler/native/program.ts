import path from "node:path";
import type Classic from "typescript";
import type * as Sync from "typescript-7/sync";
import { groupBy } from "../../base/collections.js";
import { lazy, remember } from "../../base/memo.js";
import type { Program, SyntaxFault, TypeChecker } from "../api/checker.js";
import type { ProgramFile } from "../api/engine.js";
import { nativeChecker } from "./checker.js";
import type { Server } from "./server.js";
import { treeOf } from "./tree.js";

export class NativeProgram implements Program {
  readonly #remote: Sync.Program;
  readonly #directory: string;
  readonly #sources = new Map<string, Classic.SourceFile | undefined>();
  /** Nearly all files have none, so one request serves the whole program. */
  readonly #syntaxFaults = lazy(() =>
    groupBy<Sync.Diagnostic, string | undefined>(
      this.#remote.getSyntacticDiagnostics(),
      ({ fileName }) => fileName,
    ),
  );
  readonly getTypeChecker: () => TypeChecker;
  /** All but TypeScript's own lib files. */
  readonly files: () => readonly ProgramFile[];

  constructor(
    server: Server,
    project: Sync.Project,
    config: string,
    fileNamed: (name: string) => ProgramFile,
  ) {
    this.#remote = project.program;
    this.#directory = path.dirname(config);
    this.getTypeChecker = lazy(() => nativeChecker(project, (node) => server.print(project, node)));
    this.files = lazy(() =>
      this.#remote
        .getSourceFileNames()
        .filter((name) => !this.#isLibrary(name))
        .map(fileNamed),
    );
  }

  getCompilerOptions(): Classic.CompilerOptions {
    return this.#remote.getCompilerOptions() as unknown as Classic.CompilerOptions;
  }

  getCurrentDirectory(): string {
    return this.#directory;
  }

  getSourceFile(fileName: string): Classic.SourceFile | undefined {
    return remember(this.#sources, fileName, () => {
      const remote = this.#remote.getSourceFile(path.resolve(this.#directory, fileName));
      return remote && (treeOf(remote).root as unknown as Classic.SourceFile);
    });
  }

  getSyntacticDiagnostics({ fileName }: Classic.SourceFile): SyntaxFault[] {
    return (this.#syntaxFaults().get(fileName) ?? []).map(({ pos, text }) => ({
      start: pos,
      messageText: text,
    }));
  }

  isSourceFileDefaultLibrary({ fileName }: Classic.SourceFile): boolean {
    return this.#isLibrary(fileName);
  }

  isSourceFileFromExternalLibrary({ fileName }: Pick<Classic.SourceFile, "fileName">): boolean {
    return this.#remote.getSourceFileMetadata(fileName)?.isFromExternalLibrary ?? false;
  }

  #isLibrary(fileName: string): boolean {
    const mayBe = fileName.endsWith(".d.ts") && /\/lib\.[^/]*$|\/@typescript\/lib-/.test(fileName);
    return mayBe && (this.#remote.getSourceFileMetadata(fileName)?.isDefaultLibrary ?? false);
  }
}
