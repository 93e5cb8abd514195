// Reads `if / else if`, runs of early exits and nested ternaries, in any mixture.
import ts from "../syntax/typescript.cjs";
import { memoizePair } from "../syntax/memo.js";
import { isWithin, keyOf, type Reference } from "../syntax/references.js";
import { spanOf } from "../syntax/span.js";
import { exits, nodesOf } from "../syntax/statements.js";
import { nodesOfKind } from "../syntax/tree.js";
import { isWrittenBetween } from "../syntax/writes.js";
import { findGuard } from "../types/guards.js";
import type { Project } from "../types/project.js";
import { mentionsOf, readTest } from "./boolean-tests.js";
import {
  handsOver,
  isSameSubject,
  isSubstantive,
  mainSubject,
  takesTheRest,
  withSubjects,
} from "./chain-subjects.js";
import { checksOf, leavesOf, negate, type Check } from "./condition.js";
import type { Arm, Match, Step } from "./match.js";
import {
  bodyNodes,
  branchOf,
  elseOf,
  following,
  previousStep,
  restOf,
  stepAt,
  testOf,
  wildcardAfter,
  wildcardIn,
} from "./steps.js";

interface Link {
  readonly step: Step;
  readonly followsWork: boolean;
}

/** How many statements after a match may hold its guard. */
export const GUARD_REACH = 3;

const mentions = (step: Step): readonly Reference[] => mentionsOf(testOf(step));
const checksAt = (project: Project, step: Step): Check[] => checksOf(readTest(project, testOf(step)));
const overlaps = (a: Reference, b: Reference): boolean => isWithin(a, b) || isWithin(b, a);

/** The references that later steps must test to belong to the chain. A flag or a bare `if (x)` is none. */
function threadsOf(project: Project, step: Step): Reference[] {
  const checks = checksAt(project, step);
  const substantive = checks.filter(isSubstantive);
  return (substantive.length > 0 ? substantive : checks.filter(({ test }) => test.kind !== "truthy")).map(
    (c) => c.subject,
  );
}

class Run {
  readonly links: Link[];
  readonly #project: Project;
  readonly #head: Step;
  #threads: Map<string, Reference> | undefined;

  constructor(project: Project, head: Step) {
    this.#project = project;
    this.#head = head;
    this.links = [{ step: head, followsWork: false }];
  }

  /** Read on demand: most steps have no successor that even mentions the same variable. */
  get threads(): Map<string, Reference> {
    return (this.#threads ??= new Map(
      threadsOf(this.#project, this.#head).map((thread) => [keyOf(thread), thread]),
    ));
  }

  isOnThread = ({ subject }: Check): boolean =>
    this.threads.has(keyOf(subject)) ||
    [...this.threads.values()].some((thread) => isSameSubject(this.#project, thread, subject));

  accepts(step: Step): boolean {
    const known = this.#threads ? [...this.#threads.values()] : mentions(this.#head);
    if (!mentions(step).some((mention) => known.some((thread) => overlaps(thread, mention)))) return false;
    const checks = checksAt(this.#project, step);
    const substantive = checks.filter(isSubstantive);
    return (substantive.length > 0 ? substantive : checks).some(this.isOnThread);
  }

  add(link: Link): void {
    this.links.push(link);
    for (const { subject } of checksAt(this.#project, link.step).filter(isSubstantive)) {
      if (!this.threads.has(keyOf(subject))) this.threads.set(keyOf(subject), subject);
    }
  }

  takesTheRest(step: Step): boolean {
    return takesTheRest(readTest(this.#project, testOf(step)), this.isOnThread);
  }
}

/** The next step of the run, past other statements and past arms that test something else. */
function nextLink(run: Run, last: Step): Link | undefined {
  const rest = restOf(last);
  if (!rest) return undefined;
  for (let index = rest.start; index < rest.list.length; index++) {
    const first = stepAt(rest.list[index]);
    // An `if` that does something and carries on is work, not an arm.
    const isWork =
      first &&
      ts.isIfStatement(first) &&
      !first.elseStatement &&
      index < rest.list.length - 1 &&
      !exits([first.thenStatement]);
    for (let step = isWork ? undefined : first; step; step = stepAt(elseOf(step))) {
      if (!run.accepts(step)) continue;
      const [source, start, end] = [step.getSourceFile(), branchOf(last).end, testOf(step).end];
      if ([...run.threads.values()].some((thread) => isWrittenBetween(source, thread, start, end)))
        return undefined;
      return { step, followsWork: step !== first || index > rest.start };
    }
  }
  return undefined;
}

function readRun(project: Project, head: Step): Run {
  const run = new Run(project, head);
  for (
    let last = head, next = nextLink(run, last);
    next && !run.takesTheRest(last);
    next = nextLink(run, last)
  ) {
    run.add(next);
    last = next.step;
  }
  return run;
}

const runsIn = memoizePair((project: Project, source: ts.SourceFile): Run[] => {
  const taken = new Set<Step>();
  const runs: Run[] = [];
  for (const step of nodesOfKind<Step>(
    source,
    ts.SyntaxKind.IfStatement,
    ts.SyntaxKind.ConditionalExpression,
  )) {
    if (taken.has(step) || mentions(step).length === 0) continue;
    const run = readRun(project, step);
    for (const link of run.links) taken.add(link.step);
    runs.push(run);
  }
  return runs;
});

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
    isIncidental: isIncidental(project, steps, arms, main),
    syntax: { kind: "steps", last, endsNegated },
  };
}

function isIncidental(
  project: Project,
  steps: readonly Step[],
  arms: readonly Arm[],
  main: Reference,
): boolean {
  // `if (x === undefined) return;` is a precondition, and leaves the test after it a question.
  const substantive = arms.filter(({ condition }) => checksOf(condition).some(isSubstantive));
  if (
    substantive.length < 2 &&
    steps.some((step) => ts.isIfStatement(step) && !step.elseStatement && step !== steps.at(-1))
  ) {
    return true;
  }
  // A neighbouring arm that asks about the subject in a way that we can't read may be the one that seems missing.
  const own = new Set(steps);
  const neighbours = steps.flatMap((step) => {
    const rest = restOf(step);
    return [previousStep(step), stepAt(rest?.list[rest.start])];
  });
  return neighbours.some((step) => step && !own.has(step) && handsOver(project, mentions(step), main));
}

/** One test is a question, unless a guard says that it was meant to leave nothing. */
function isGuardedQuestion(project: Project, { links: [link] }: Run): boolean {
  if (!link) return false;
  const rest = restOf(link.step);
  const branches = [
    rest && rest.list.length - rest.start <= GUARD_REACH ? nodesOf(rest, 1) : [],
    bodyNodes(branchOf(link.step)).slice(0, 1),
  ];
  return branches.some((nodes) => findGuard(project, nodes.filter(isSimple), mentions(link.step)));
}

/** A statement that could be all of a guard. Keeps the search from walking whole blocks for every `if`. */
function isSimple(node: ts.Node): boolean {
  const value =
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isExpressionStatement(node)
      ? node.expression
      : node;
  if (!value) return false;
  if (ts.isVariableStatement(value))
    return value.declarationList.declarations.some(({ type }) => type?.kind === ts.SyntaxKind.NeverKeyword);
  const isCall = ts.isCallExpression(value) || ts.isNewExpression(value);
  return ts.isSatisfiesExpression(value) || (isCall && value.getWidth() < 160);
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
