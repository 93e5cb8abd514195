// The project as it was at an earlier revision, which takes the lock's place under `check --since`.
import type ts from "../compiler/typescript.js";
import type { Settings } from "../config/settings.js";
import type { LockFile } from "./file.js";

/** The past of one file. */
export interface Baseline {
  /** As the user wrote it. */
  readonly revision: string;
  /** The unions as they were. */
  readonly lock: (settings: Settings) => LockFile;
  /** Its text is as it was, though its types may not be. */
  readonly isUntouched: boolean;
  /** The file as it was, under its name of then. Undefined for a new file, or one that no old program holds. */
  readonly earlier: () => { readonly program: ts.Program; readonly source: ts.SourceFile } | undefined;
}

export type BaselineOf = (file: string) => Baseline;

/** The key in ESLint's `settings` under which `check` hands the rules a `BaselineOf`. */
export const BASELINE_SETTING = "variants/baseline";

export function baselineIn(settings: Readonly<Record<string, unknown>>, file: string): Baseline | undefined {
  return (settings[BASELINE_SETTING] as BaselineOf | undefined)?.(file);
}
