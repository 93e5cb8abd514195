import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { analyse, type Analysis } from "./analysis.js";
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

const analysesBy = (readers: readonly Reader[]) =>
  memoizePair((project: Project, source: ts.SourceFile): readonly Analysis[] =>
    readers.flatMap((read) => read(project, source)).flatMap((match) => analyse(project, match) ?? []),
  );

export const matchesIn = analysesBy(READERS);

/** Kept apart, since there are many and they matter only where there is a lock. */
export const questionsIn = analysesBy([readQuestions]);
