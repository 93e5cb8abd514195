import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { analyse, type Analysis } from "./analysis.js";
import type { Test } from "./condition.js";
import type { Match } from "./match.js";
import { readChains } from "./read/chain/chains.js";
import { readQuestions } from "./read/chain/questions.js";
import { readEffect } from "./read/library/effect.js";
import { readTsPattern } from "./read/library/ts-pattern.js";
import { readSiblings } from "./read/siblings.js";
import { readSwitches } from "./read/switches.js";
import { readTables } from "./read/tables.js";
import { readValidators } from "./read/validators.js";

type Reader = (project: Project, source: ts.SourceFile) => Match[];

const READERS: readonly Reader[] = [
  readSwitches,
  readChains,
  readSiblings,
  readTsPattern,
  readEffect,
  readTables,
  readValidators,
];

const analysesOf = (project: Project, matches: readonly Match[]): Analysis[] =>
  matches.flatMap((match) => analyse(project, match) ?? []);

const writtenIn = memoizePair((project: Project, source: ts.SourceFile): readonly Match[] =>
  READERS.flatMap((read) => read(project, source)),
);

export const matchesIn = memoizePair((project: Project, source: ts.SourceFile): readonly Analysis[] =>
  analysesOf(project, writtenIn(project, source)),
);

/** As `matchesIn`, but types the subjects of only those that are wanted. */
export const matchesWhere = (
  project: Project,
  source: ts.SourceFile,
  isWanted: (match: Match) => boolean,
): Analysis[] => analysesOf(project, writtenIn(project, source).filter(isWanted));

/**
 * The single tests, which are kept apart since there are many and they matter only where there is a lock.
 * A condition is left out, with its subject untyped, unless one of its tests `matters`.
 */
export function questionsIn(
  project: Project,
  source: ts.SourceFile,
  matters: (test: Test) => boolean = () => true,
): Analysis[] {
  return analysesOf(project, readQuestions(project, source, matters));
}
