import type { Project } from "../../../compiler/project.js";
import type ts from "../../../compiler/typescript.js";
import { leavesOf, type Test } from "../../condition.js";
import type { Match } from "../../match.js";
import { isGuardedQuestion, toMatch } from "./chains.js";
import { overlaps, runsIn, testsAt } from "./runs.js";
import { restOf } from "./steps.js";
import { isSubstantive } from "./subjects.js";

/** The single tests of one subject that have a branch for the rest. */
export function readQuestions(
  project: Project,
  source: ts.SourceFile,
  matters: (test: Test) => boolean,
): Match[] {
  return runsIn(project, source)
    .filter((run) => run.links.length === 1 && !isGuardedQuestion(project, run))
    .filter(({ links }) =>
      links.every(({ step }) => restOf(step) && testsAt(project, step).filter(isSubstantive).some(matters)),
    )
    .flatMap((run) => toMatch(project, run, "question") ?? [])
    .filter(({ arms, subjects: [main, ...others] }) => {
      const isOneSubject = others.every((other) => main && overlaps(main, other));
      return isOneSubject && arms.every(({ condition }) => !leavesOf(condition).includes("sometimes"));
    });
}
