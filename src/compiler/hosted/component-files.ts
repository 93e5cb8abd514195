// Shows the script of each Vue or Svelte component as a file beside it, which a tsconfig's "include" then finds.
import path from "node:path";
import { remember } from "../../base/memo.js";
import { isComponent, scriptOf, type ComponentScript } from "../components.js";
import type { Entries, Files } from "../disk.js";

const SCRIPT_NAME = /^(.*\.(?:vue|svelte))(?:\.script)?\.[jt]sx?$/;

export class ComponentFiles implements Files {
  readonly #files: Files;
  readonly #scripts = new Map<string, ComponentScript | undefined>();

  constructor(files: Files) {
    this.#files = files;
  }

  /** The script of a component as it is saved. */
  scriptIn(component: string): ComponentScript | undefined {
    return remember(this.#scripts, component, () =>
      this.#files.fileExists(component)
        ? scriptOf(component, this.#files.readFile(component) ?? "")
        : undefined,
    );
  }

  /** Reads a component again. Returns false if its script has come, gone or changed its language. */
  refresh(component: string): boolean {
    const before = this.#scripts.get(component)?.fileName;
    this.#scripts.delete(component);
    return this.scriptIn(component)?.fileName === before;
  }

  isReal(file: string): boolean {
    return !this.#scriptNamed(file) && this.#files.isReal(file);
  }

  readFile(file: string): string | undefined {
    return this.#scriptNamed(file)?.text ?? this.#files.readFile(file);
  }

  fileExists(file: string): boolean {
    return !!this.#scriptNamed(file) || this.#files.fileExists(file);
  }

  directoryExists(directory: string): boolean {
    return this.#files.directoryExists(directory);
  }

  entriesOf(directory: string): Entries {
    const { files, directories } = this.#files.entriesOf(directory);
    const scripts = files
      .filter(isComponent)
      .flatMap((name) => this.scriptIn(path.posix.join(directory, name)) ?? []);
    return {
      files: [...files, ...scripts.map(({ fileName }) => path.posix.basename(fileName))],
      directories,
    };
  }

  #scriptNamed(file: string): ComponentScript | undefined {
    const component = SCRIPT_NAME.exec(file)?.[1];
    const script = component === undefined ? undefined : this.scriptIn(component);
    return script?.fileName === file ? script : undefined;
  }
}
