// The signs that a run of tests was not written as a whole match. They silence only `report: "likely"`.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import type { Reference } from "../../../syntax/references.js";
import { exits, nodesOf, tailAfter } from "../../../syntax/statements.js";
import { leavesOf } from "../../condition.js";
import { asksType } from "../../criteria/criterion.js";
import type { Step } from "../../match.js";
import { readCondition } from "../conditions.js";
import { mentions, testsAt, type Run } from "./runs.js";
import { conditionAt, elseOf, following, previousStep, restOf, stepAt } from "./steps.js";
import { handsOver, isSubstantive } from "./subjects.js";

export function isIncidental(project: Project, run: Run, main: Reference): boolean {
  const steps = run.links.map(({ step }) => step);
  return (
    isQuestionWithPrecondition(project, run, steps) ||
    hasUnreadNeighbour(project, steps, main) ||
    run.links.some(({ step, followsWork }) => followsWork && isInElseBlock(step)) ||
    carriesOnOutside(steps.at(-1))
  );
}

/** One real test, beside others that only ask whether there is a value. `x === null` may still be one arm among equals. */
function isQuestionWithPrecondition(project: Project, run: Run, steps: readonly Step[]): boolean {
  if (steps.filter((step) => testsAt(project, step).some(isSubstantive)).length > 1) return false;
  return steps.some(
    (step) =>
      (!elseOf(step) && step !== steps.at(-1)) ||
      run.takesTheRest(step) ||
      testsAt(project, step).some(
        (test) => (isSubstantive(test) && asksType(test.criterion)) || test.criterion.kind === "truthy",
      ),
  );
}

/** An arm that asks about the subject in a way that we can't read may be the one that seems missing. */
function hasUnreadNeighbour(project: Project, steps: readonly Step[], main: Reference): boolean {
  const own = new Set(steps);
  const isUnread = (step: Step): boolean =>
    leavesOf(readCondition(project, conditionAt(step))).includes("sometimes");
  return steps
    .flatMap((step) => {
      const rest = restOf(step);
      return [previousStep(step) ?? exitBefore(step), stepAt(rest?.list[rest.start])];
    })
    .some((step) => step && !own.has(step) && isUnread(step) && handsOver(project, mentions(step), main));
}

function exitBefore(step: Step): Step | undefined {
  const { list, start } = ts.isIfStatement(step) ? tailAfter(step) : { list: [], start: 0 };
  const before = list[start - 2];
  return before && ts.isIfStatement(before) && exits([before.thenStatement]) ? before : undefined;
}

function isInElseBlock({ parent }: Step): boolean {
  return ts.isBlock(parent) && ts.isIfStatement(parent.parent) && parent.parent.elseStatement === parent;
}

/** Early exits that end an `if`'s block are shortcuts, unless all that the other variants go on to is an error. */
function carriesOnOutside(last: Step | undefined): boolean {
  if (!last || elseOf(last) || previousStep(last) || restOf(last)) return false;
  const outer = ts.isBlock(last.parent) ? last.parent.parent : undefined;
  return !!outer && ts.isIfStatement(outer) && !nodesOf(following(outer).tail, 1).some(ts.isThrowStatement);
}
