import { lazy } from "../base/memo.js";
import { projectOf, type Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { parseSettings, type Settings } from "../config/settings.js";
import type { Baseline } from "../lock/baseline.js";
import { findLock, type LockFile } from "../lock/file.js";
import type { Match } from "../matches/match.js";
import type { Span } from "../syntax/span.js";

/** One file, and all that a check may know about it. */
export interface FileContext {
  readonly project: Project;
  readonly source: ts.SourceFile;
  readonly settings: Settings;
  /** Under `check --since`, the unions as they were then. */
  readonly lock: () => LockFile | undefined;
  /** Set under `check --since`, where no message may advise locking. */
  readonly since?: Baseline | undefined;
  /** Under `check --since`: turns a match rule's `report` option into the level to use. */
  readonly adjustLevel?: <Level>(configured: Level) => Level | "likely" | "new";
  /** Under `check --since`: picks the matches of the old code that could account for one of today's findings. */
  readonly isWanted?: ((match: Match) => boolean) | undefined;
}

export function fileContext(
  program: ts.Program,
  source: ts.SourceFile,
  path: string,
  rawSettings: unknown,
  since?: Baseline,
): FileContext {
  const settings = parseSettings(rawSettings);
  const lock = lazy(() => (since ? since.lock(settings) : findLock(path)));
  return { project: projectOf(program, settings), source, settings, lock, since };
}

export interface Finding<Id extends string = string> {
  readonly span: Span;
  readonly messageId: Id;
  readonly data?: Readonly<Record<string, string>>;
}
