// Reads `if / else if`, runs of early exits and nested ternaries, in any mixture.
import ts from "../syntax/typescript.cjs";
import { spanOf } from "../syntax/span.js";
import { nodesOf } from "../syntax/statements.js";
import { findGuard, GUARD_REACH, looksLikeGuard } from "../types/guards.js";
import type { Project } from "../types/project.js";
import { readTest } from "./boolean-tests.js";
import { isSubstantive, mainSubject, withSubjects } from "./chain-subjects.js";
import { leavesOf, negate } from "./condition.js";
import { isIncidental } from "./incidental.js";
import type { Arm, Match } from "./match.js";
import { checksAt, mentions, overlaps, runsIn, type Run } from "./runs.js";
import { bodyNodes, branchOf, following, restOf, testOf, wildcardAfter, wildcardIn } from "./steps.js";

function toMatch(project: Project, run: Run, form: "chain" | "question"): Match | undefined {
  const steps = run.links.map(({ step }) => step);
  const [first, last] = [steps[0], steps.at(-1)];
  if (!first || !last) return undefined;
  const endsNegated = run.takesTheRest(last);
  const written = run.links.map(({ step, followsWork }): Arm => {
    const condition = readTest(project, testOf(step));
    return {
      node: testOf(step),
      followsWork,
      condition: endsNegated && step === last ? negate(condition) : condition,
    };
  });
  const main = mainSubject(project, written, Math.min(2, steps.length));
  if (!main) return undefined;
  const { arms, subjects } = withSubjects(project, written, main);
  const wildcard = endsNegated ? wildcardIn(last) : wildcardAfter(last);
  return {
    form,
    span: spanOf(testOf(first)),
    subjects,
    arms,
    wildcard,
    after: !wildcard && ts.isIfStatement(last) ? nodesOf(following(last).tail, GUARD_REACH) : [],
    isIncidental: isIncidental(project, run, main),
    syntax: { kind: "steps", last, endsNegated },
  };
}

/** One test is a question, unless a guard says that it was meant to leave nothing. */
function isGuardedQuestion(project: Project, { links: [link] }: Run): boolean {
  if (!link) return false;
  const rest = restOf(link.step);
  const branches = [
    rest && rest.list.length - rest.start <= GUARD_REACH ? nodesOf(rest, 1) : [],
    bodyNodes(branchOf(link.step)).slice(0, 1),
  ];
  return branches.some((nodes) =>
    findGuard(
      project,
      nodes.filter((node) => looksLikeGuard(project, node)),
      mentions(link.step),
    ),
  );
}

export function readChains(project: Project, source: ts.SourceFile): Match[] {
  return runsIn(project, source)
    .filter((run) => run.links.length > 1 || isGuardedQuestion(project, run))
    .flatMap((run) => toMatch(project, run, "chain") ?? []);
}

/** The single tests of one subject that have a branch for the rest. */
export function readQuestions(project: Project, source: ts.SourceFile): Match[] {
  return runsIn(project, source)
    .filter((run) => run.links.length === 1 && !isGuardedQuestion(project, run))
    .filter(({ links }) =>
      links.every(({ step }) => restOf(step) && checksAt(project, step).some(isSubstantive)),
    )
    .flatMap((run) => toMatch(project, run, "question") ?? [])
    .filter(({ arms, subjects: [main, ...others] }) => {
      const isOneSubject = others.every((other) => main && overlaps(main, other));
      return isOneSubject && arms.every(({ condition }) => !leavesOf(condition).includes("sometimes"));
    });
}
