import type ts from "../syntax/typescript.cjs";
import { memoizePair } from "../syntax/memo.js";
import type { Project } from "../types/project.js";
import { analyse, type Analysis } from "./analysis.js";
import { readChains, readQuestions } from "./chains.js";
import { readEffect } from "./effect.js";
import type { Match } from "./match.js";
import { readSwitches } from "./switches.js";
import { readTables } from "./tables.js";
import { readTsPattern } from "./ts-pattern.js";

type Reader = (project: Project, source: ts.SourceFile) => Match[];

const READERS: readonly Reader[] = [readSwitches, readChains, readTsPattern, readEffect, readTables];

const analysesBy = (readers: readonly Reader[]) =>
  memoizePair((project: Project, source: ts.SourceFile): readonly Analysis[] =>
    readers.flatMap((read) => read(project, source)).flatMap((match) => analyse(project, match) ?? []),
  );

export const matchesIn = analysesBy(READERS);

/** Kept apart, since there are many and they matter only where there is a lock. */
export const questionsIn = analysesBy([readQuestions]);
