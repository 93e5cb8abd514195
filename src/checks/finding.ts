import type ts from "../syntax/typescript.cjs";
import { parseSettings, type Settings } from "../config/settings.js";
import { findLock, type LockFile } from "../lock/file.js";
import { lazy } from "../syntax/memo.js";
import type { Span } from "../syntax/span.js";
import { projectOf, type Project } from "../types/project.js";

/** One file, and all that a check may know about it. */
export interface FileContext {
  readonly project: Project;
  readonly source: ts.SourceFile;
  readonly settings: Settings;
  readonly lock: () => LockFile | undefined;
}

export function fileContext(
  program: ts.Program,
  source: ts.SourceFile,
  path: string,
  rawSettings: unknown,
): FileContext {
  const settings = parseSettings(rawSettings);
  return { project: projectOf(program, settings.module), source, settings, lock: lazy(() => findLock(path)) };
}

export interface Finding<Id extends string = string> {
  readonly span: Span;
  readonly messageId: Id;
  readonly data?: Readonly<Record<string, string>>;
}

export const MOST_LISTED = 5;

/** `a, b and c`; past five, a count. */
export function listOf(names: readonly string[], total = names.length, separator = ", "): string {
  const shown = names.slice(0, MOST_LISTED);
  const last = total > shown.length ? `${total - shown.length} more` : shown.pop();
  const conjunction = separator === ", " ? " and " : `${separator}and `;
  return shown.length > 0 ? `${shown.join(separator)}${conjunction}${last ?? ""}` : (last ?? "");
}
