// The ways of writing a run of tests that suggest it was not meant as a whole match.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { nodesOf } from "../../../syntax/statements.js";
import { asksType } from "../../criteria/criterion.js";
import type { Shape, Step, Wildcard } from "../../match.js";
import { branchExits } from "./exits.js";
import { testsAt, type Run } from "./runs.js";
import { bodyNodes, branchOf, elseOf, following, stepsUpTo } from "./steps.js";
import { isSubstantive } from "./subjects.js";

export function shapeOf(project: Project, run: Run, wildcard: Wildcard | undefined): Shape {
  const steps = run.links.map(({ step }) => step);
  const last = steps.at(-1);
  if (!last || !ts.isIfStatement(last)) return "ternary";
  const real = steps.filter((step) => testsAt(project, step).some(isSubstantive));
  const isExit = (step: Step): boolean => branchExits(project, branchOf(step));

  if (real.length < 2 && isBesidePresenceTest(project, run, steps)) return "one-test";
  if (run.links.some(({ step, followsWork }) => followsWork && isInElseBlock(step))) return "one-test";
  if (!wildcard && real.length <= 2 && !real.every(isExit)) return "adjustments";

  // Exits, and then one `if` that does the work.
  const closing = new Set<Step>(stepsUpTo(last));
  const endsInOneTest =
    !isExit(last) && closing.size < steps.length && real.filter((step) => closing.has(step)).length < 2;
  if (endsInOneTest && (last.elseStatement ?? run.links.at(-1)?.followsWork)) return "preconditions";
  // An `else if` on another subject goes on sorting, and is not an answer for the rest.
  if (last.elseStatement) return ts.isIfStatement(last.elseStatement) ? "preconditions" : "answers";
  if (!wildcard) return carriesOnOutside(last) && real.every(isExit) ? "preconditions" : "answers";
  if (run.takesTheRest(last)) return isExit(last) ? "preconditions" : "adjustments";
  return isLastAnswer(project, wildcard.body, real) ? "answers" : "preconditions";
}

/** Whether the code after early exits is one more answer like theirs, and not the function's work. */
function isLastAnswer(project: Project, [first]: readonly ts.Node[], exits: readonly Step[]): boolean {
  if (!first) return false;
  const givesValue = (node: ts.Node | undefined): boolean =>
    !!node && ts.isReturnStatement(node) && !!node.expression;
  const onlyRefuses = (step: Step): boolean => {
    const end = bodyNodes(branchOf(step)).at(-1);
    return !!end && (ts.isThrowStatement(end) || (ts.isReturnStatement(end) && !end.expression));
  };
  if (givesValue(first)) return !exits.every(onlyRefuses);
  const isNeverCall = ts.isExpressionStatement(first) && branchExits(project, first);
  return ts.isReturnStatement(first) || ts.isThrowStatement(first) || isNeverCall;
}

/** Whether the other steps only make sure that there is a value. `x === null` may still be one arm among equals. */
function isBesidePresenceTest(project: Project, run: Run, steps: readonly Step[]): boolean {
  return steps.some(
    (step) =>
      (!elseOf(step) && step !== steps.at(-1)) ||
      run.takesTheRest(step) ||
      testsAt(project, step).some(
        (test) => (isSubstantive(test) && asksType(test.criterion)) || test.criterion.kind === "truthy",
      ),
  );
}

function isInElseBlock({ parent }: Step): boolean {
  return ts.isBlock(parent) && ts.isIfStatement(parent.parent) && parent.parent.elseStatement === parent;
}

/** Early exits that end an `if`'s block are shortcuts, unless all that the other variants go on to is an error. */
function carriesOnOutside(last: ts.IfStatement): boolean {
  const [{ parent }] = stepsUpTo(last);
  const outer = ts.isBlock(parent) ? parent.parent : undefined;
  return !!outer && ts.isIfStatement(outer) && !nodesOf(following(outer).tail, 1).some(ts.isThrowStatement);
}
