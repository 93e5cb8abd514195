import { lazy } from "../base/memo.js";
import { projectOf, type Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { parseSettings, type Settings } from "../config/settings.js";
import { findLock, type LockFile } from "../lock/file.js";
import type { Span } from "../syntax/span.js";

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
  return { project: projectOf(program, settings), source, settings, lock: lazy(() => findLock(path)) };
}

export interface Finding<Id extends string = string> {
  readonly span: Span;
  readonly messageId: Id;
  readonly data?: Readonly<Record<string, string>>;
}
