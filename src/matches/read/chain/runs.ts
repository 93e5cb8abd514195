// Groups a file's `if`s and ternaries into runs that test the same subjects, one after another.
//
//   if (!order) return;                      // alone: it only asks whether there is a value
//   if (order.size === "small") return 1;    // starts a run, whose thread is `order.size`
//   log(order);                              // work
//   if (order.isGift) wrap();                // work too: it carries on
//   if (isClosed) return 0;                  // an exit, but off the thread
//   return order.size === "medium" ? 2 : 3;  // the second link, which follows work
//
// A run ends where its subject is assigned, or at a test that takes the rest, such as `size !== "small"`.
import { memoize, memoizePair } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { isWithin, keyOf, type Reference } from "../../../syntax/references.js";
import { nodesOf, type Tail } from "../../../syntax/statements.js";
import { enclosingFunction, findAll, nodesMentioning } from "../../../syntax/tree.js";
import { isWrittenBetween } from "../../../syntax/writes.js";
import { testsOf, type Test } from "../../condition.js";
import type { Step } from "../../match.js";
import { readCondition } from "../conditions.js";
import { mentionsOf } from "../mentions.js";
import { branchExits } from "./exits.js";
import { branchOf, conditionAt, elseOf, following, isStep, restOf, stepAt } from "./steps.js";
import { isSameSubject, isSubstantive, takesTheRest } from "./subjects.js";

interface Link {
  readonly step: Step;
  readonly followsWork: boolean;
}

export const mentions = (step: Step): readonly Reference[] => mentionsOf(conditionAt(step));
export const testsAt = (project: Project, step: Step): Test[] =>
  testsOf(readCondition(project, conditionAt(step)));
export const overlaps = (a: Reference, b: Reference): boolean => isWithin(a, b) || isWithin(b, a);

/** The references that later steps must test to belong to the chain. A flag or a bare `if (x)` is none. */
function threadsOf(project: Project, step: Step): Reference[] {
  const tests = testsAt(project, step);
  const substantive = tests.filter(isSubstantive);
  return (
    substantive.length > 0 ? substantive : tests.filter(({ criterion }) => criterion.kind !== "truthy")
  ).map((c) => c.subject);
}

export class Run {
  readonly links: Link[];
  readonly #project: Project;
  readonly #head: Step;
  #threads: Map<string, Reference> | undefined;
  #scope: ts.Node | undefined;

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

  isOnThread = ({ subject }: Test): boolean =>
    this.threads.has(keyOf(subject)) ||
    [...this.threads.values()].some((thread) => isSameSubject(this.#project, thread, subject));

  /** By syntax alone. */
  mayAccept(step: Step): boolean {
    const known = this.#threads ? [...this.#threads.values()] : mentions(this.#head);
    return mentions(step).some((mention) => known.some((thread) => overlaps(thread, mention)));
  }

  accepts(step: Step): boolean {
    const tests = testsAt(this.#project, step);
    const substantive = tests.filter(isSubstantive);
    return (substantive.length > 0 ? substantive : tests).some(this.isOnThread);
  }

  add(link: Link): void {
    this.links.push(link);
    for (const { subject } of testsAt(this.#project, link.step).filter(isSubstantive)) {
      if (!this.threads.has(keyOf(subject))) this.threads.set(keyOf(subject), subject);
    }
  }

  isWrittenBetween(start: number, end: number): boolean {
    const scope = (this.#scope ??= enclosingFunction(this.#head) ?? this.#head.getSourceFile());
    return [...this.threads.values()].some((thread) => isWrittenBetween(scope, thread, start, end));
  }

  takesTheRest(step: Step): boolean {
    return takesTheRest(readCondition(this.#project, conditionAt(step)), this.isOnThread);
  }
}

/** For each variable, where the last step of a list that mentions it ends. */
const lastMentions = memoize((list: readonly ts.Node[]): ReadonlyMap<string, number> => {
  const ends = new Map<string, number>();
  for (const node of list) {
    const step = stepAt(node);
    for (const { root } of step ? mentions(step) : []) ends.set(root, node.end);
  }
  return ends;
});

/** The code that runs only when the step's test fails, going by types too. */
export function restAfter(project: Project, step: Step): Tail | undefined {
  return restOf(step, (branch) => branchExits(project, branch));
}

/** As `restAfter`, but types are asked only if a later step could be the next link. */
function searchedRest(project: Project, step: Step): Tail | undefined {
  const plain = restOf(step);
  if (plain || !ts.isIfStatement(step)) return plain;
  const ends = lastMentions(following(step).tail.list);
  const isTestedAgain = mentions(step).some(({ root }) => (ends.get(root) ?? 0) > step.end);
  return isTestedAgain ? restAfter(project, step) : undefined;
}

/** The next step of the run, past other statements and past arms that test something else. */
function nextLink(project: Project, run: Run, last: Step): Link | undefined {
  const rest = searchedRest(project, last);
  if (!rest) return undefined;
  for (let index = rest.start; index < rest.list.length; index++) {
    const first = stepAt(rest.list[index]);
    const isFollowed = index < rest.list.length - 1;
    for (let step = first; step; step = stepAt(elseOf(step))) {
      if (!run.mayAccept(step)) continue;
      // An `if` that does something and carries on is work, not an arm.
      const isWork = step === first && isFollowed && !elseOf(step) && !branchExits(project, branchOf(step));
      if (isWork || !run.accepts(step)) continue;
      if (run.isWrittenBetween(branchOf(last).end, conditionAt(step).end)) return undefined;
      if (elseOf(last) && redeclares(nodesOf(rest, index - rest.start), run)) return undefined;
      return { step, followsWork: step !== first || index > rest.start };
    }
  }
  return undefined;
}

/** References are compared by name, and an `else` block may give a name to another variable. */
function redeclares(statements: readonly ts.Node[], { threads }: Run): boolean {
  const bindings = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.map(({ name }) => name));
  return findAll(bindings, ts.isIdentifier).some(({ text }) =>
    [...threads.values()].some(({ root }) => root === text),
  );
}

function readRun(project: Project, head: Step): Run {
  const run = new Run(project, head);
  for (
    let last = head, next = nextLink(project, run, last);
    next && !run.takesTheRest(last);
    next = nextLink(project, run, last)
  ) {
    run.add(next);
    last = next.step;
  }
  return run;
}

export const runsIn = memoizePair((project: Project, source: ts.SourceFile): Run[] => {
  const taken = new Set<Step>();
  const runs: Run[] = [];
  for (const step of nodesMentioning(source, /\bif\b|\?/g, isStep)) {
    if (taken.has(step) || mentions(step).length === 0) continue;
    const run = readRun(project, step);
    for (const link of run.links) taken.add(link.step);
    runs.push(run);
  }
  return runs;
});
