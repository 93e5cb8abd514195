// A new arm takes variants away from the code that had them. This proves that such code still compiles, or gives up.
//
//   if (job.state === "queued") … else if (job.state === "running") … else BODY
//
//   return "Failed"      safe: it doesn't mention `job`
//   log(job)             safe: a use that asks the same of any variant (see uses.ts)
//   return job.error     unsafe: with an arm for "failed", `job` is `never` here
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Match } from "../../matches/match.js";
import { isWithin, referenceOf } from "../../syntax/references.js";
import { nodesOf, tailAfter } from "../../syntax/statements.js";
import { contains, findAll } from "../../syntax/tree.js";
import { writesIn } from "../../syntax/writes.js";
import { typeAt } from "../../unions/types/alternatives.js";
import { errorDirectivesOn } from "./directives.js";
import { mentionsIn, type Mention } from "./mentions.js";
import { isWidening, useOf } from "./uses.js";

/** What the new arms leave for the rest. It is `unknown` where the compiler's count may differ from ours. */
export type Remainder = "nothing" | "something" | "unknown";

export interface Narrowing {
  readonly project: Project;
  readonly match: Match;
  readonly remainder: Remainder;
}

/** Whether `nodes` compile both without the variants of the new arms, and with those alone. */
export function survivesNarrowing(narrowing: Narrowing, nodes: readonly ts.Node[]): boolean {
  return mentionsIn(narrowing.project, narrowing.match, nodes).every((mention) =>
    survives(narrowing, mention),
  );
}

export function survives(
  { project, remainder }: Narrowing,
  { node, readsField }: Pick<Mention, "node" | "readsField">,
): boolean {
  if (readsField && remainder !== "something") return false;
  // The error that a directive expects may be about the variants that go.
  const statement = ts.findAncestor(node, ts.isStatement);
  if (statement && errorDirectivesOn(statement).length > 0) return false;
  const use = useOf(project, node);
  if (use?.kind === "cast") return remainder === "nothing" || isWidening(project, use.cast);
  return use !== undefined;
}

/** Every statement that may run after `statement` in its function. */
export function codeAfter(statement: ts.Statement): ts.Node[] {
  const after: ts.Node[] = [];
  for (
    let node: ts.Node = statement;
    !ts.isFunctionLike(node) && !ts.isSourceFile(node);
    node = node.parent
  ) {
    if (ts.isCaseBlock(node.parent)) after.push(...node.parent.clauses.filter(({ pos }) => pos >= node.end));
    else if (!ts.isLabeledStatement(node.parent)) after.push(...nodesOf(tailAfter(node as ts.Statement)));
  }
  return after;
}

/**
 * Whether code after a match compares a variable that the match sets. Arms that throw take one of its values away:
 * after `let size: Size = "none"` and a switch whose every arm sets it, `size === "none"` is an error.
 */
export function testsWhatIsSet(project: Project, match: ts.Node, after: readonly ts.Node[]): boolean {
  const written = writesIn(match)
    .filter((target) => typeAt(project, target).isUnion())
    .flatMap((target) => referenceOf(target) ?? []);
  if (written.length === 0) return false;
  const isTestOfWritten = (node: ts.Node): node is ts.Expression => {
    const reference = ts.isExpression(node) && isInTest(node) ? referenceOf(node) : undefined;
    return !!reference && written.some((target) => isWithin(reference, target));
  };
  return findAll(after, isTestOfWritten).length > 0;
}

function isInTest(node: ts.Node): boolean {
  const isTest = (outer: ts.Node): boolean => {
    if (ts.isIfStatement(outer) || ts.isSwitchStatement(outer)) return contains(outer.expression, node);
    return ts.isConditionalExpression(outer) ? contains(outer.condition, node) : ts.isBinaryExpression(outer);
  };
  return !!ts.findAncestor(node.parent, isTest);
}
