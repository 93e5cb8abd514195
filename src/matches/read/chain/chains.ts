// Reads `if / else if`, runs of early exits and nested ternaries, in any mixture.
import { lazy } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { spanOf } from "../../../syntax/span.js";
import { nodesOf } from "../../../syntax/statements.js";
import { negate } from "../../condition.js";
import type { Arm, Match } from "../../match.js";
import { GUARD_REACH, isPlainGuard } from "../../never-checks.js";
import type { Traits } from "../../traits.js";
import { readCondition } from "../conditions.js";
import { mentions, restAfter, runsIn, testsAt, type Run } from "./runs.js";
import { shapeOf } from "./shapes.js";
import { bodyNodes, branchOf, conditionAt, following, restOf, wildcardAfter, wildcardIn } from "./steps.js";
import { isSubstantive, mainSubject, withSubjects } from "./subjects.js";

export const CHAIN: Traits = {
  noun: "chain",
  isDeclared: false,
  armsExclude: true,
  canHaveWildcard: true,
  watchedAs: "match",
  restAdvice: (comment) => `add an \`else\` marked \`${comment}\``,
};

/** One test with two branches, which only the lock cares about. */
const SINGLE_TEST: Traits = { ...CHAIN, noun: "test", watchedAs: "single-test" };

export function toMatch(project: Project, run: Run, form: "chain" | "question"): Match | undefined {
  const steps = run.links.map(({ step }) => step);
  const [first, last] = [steps[0], steps.at(-1)];
  if (!first || !last) return undefined;
  const endsNegated = run.takesTheRest(last);
  const written = run.links.map(({ step, followsWork }): Arm => {
    const condition = readCondition(project, conditionAt(step));
    return {
      node: conditionAt(step),
      followsWork,
      condition: endsNegated && step === last ? negate(condition) : condition,
    };
  });
  const main = mainSubject(project, written, Math.min(2, steps.length));
  if (!main) return undefined;
  const { arms, subjects } = withSubjects(project, written, main);
  const head = steps.find((step) => testsAt(project, step).some(isSubstantive)) ?? first;
  const rest = endsNegated ? undefined : restAfter(project, last);
  const wildcard = endsNegated ? wildcardIn(last) : rest && wildcardAfter(head, last, rest);
  return {
    traits: form === "chain" ? CHAIN : SINGLE_TEST,
    span: spanOf(conditionAt(head)),
    subjects,
    arms,
    wildcard,
    after: !wildcard && ts.isIfStatement(last) ? nodesOf(following(last).tail, GUARD_REACH) : [],
    shape: lazy(() => shapeOf(project, run, wildcard)),
    syntax: { kind: "steps", last, endsNegated },
  };
}

/** One test is a question, unless a guard says that it was meant to leave nothing. */
export function isGuardedQuestion(project: Project, { links: [link] }: Run): boolean {
  if (!link) return false;
  const rest = restOf(link.step);
  const branches = [
    rest && rest.list.length - rest.start <= GUARD_REACH ? nodesOf(rest, 1) : [],
    bodyNodes(branchOf(link.step)).slice(0, 1),
  ];
  return branches.flat().some((node) => isPlainGuard(project, node, mentions(link.step)));
}

export function readChains(project: Project, source: ts.SourceFile): Match[] {
  return runsIn(project, source)
    .filter((run) => run.links.length > 1 || isGuardedQuestion(project, run))
    .flatMap((run) => toMatch(project, run, "chain") ?? []);
}
