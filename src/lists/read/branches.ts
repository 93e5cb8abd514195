// A `switch` or a run of `if`s on a plain string. On a union, the same code is a match.
import { groupBy } from "../../base/collections.js";
import { lazy, memoize } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { literalOf, skipParentheses } from "../../syntax/expressions.js";
import { keyOf, referenceOf } from "../../syntax/references.js";
import { keywordSpan } from "../../syntax/span.js";
import type { Entry, List, Tie } from "../list.js";
import { nameAt } from "../names.js";
import { tieOfNames, tieOfSubject } from "../ties.js";
import { leavesByCondition, readTests, withRepeatedSubject } from "./conditions.js";

export function readSwitch(project: Project, node: ts.SwitchStatement): List[] {
  const subject = skipParentheses(node.expression);
  if (ts.isTypeOfExpression(subject) || literalOf(subject)) return [];
  const entries: Entry[] = [];
  for (const clause of node.caseBlock.clauses.filter(ts.isCaseClause)) {
    const name = nameAt(project, clause.expression);
    if (name) entries.push({ node: clause, label: clause.expression, names: [name] });
    else if (!literalOf(clause.expression)) return [];
  }
  const tie = lazy(() => (isOpen(tieOfSubject(project, subject)) ? tieOfNames(project, entries) : undefined));
  const span = keywordSpan(node, "switch");
  return [{ node, span, noun: "switch", syntax: "case", entries, subject: referenceOf(subject), tie }];
}

const isOpen = (tie: Tie | undefined): boolean => tie?.kind === "open";

const isHost = (node: ts.Node): boolean =>
  ts.isBlock(node) || ts.isCaseClause(node) || ts.isDefaultClause(node) || ts.isFunctionLike(node);

/** The block or function whose conditions stand beside the one at `node`. */
const hostOf = (node: ts.Node): ts.Node => ts.findAncestor(node.parent, isHost) ?? node.getSourceFile();

const conditionsByHost = memoize((source: ts.SourceFile) =>
  groupBy(leavesByCondition(source).keys(), hostOf),
);

/** The conditions in the same block as `node`, not counting blocks inside it. */
export const conditionsBeside = (node: ts.Node): readonly ts.Node[] =>
  conditionsByHost(node.getSourceFile()).get(hostOf(node)) ?? [];

function decidesBranch(condition: ts.Node): boolean {
  const { parent } = condition;
  if (ts.isConditionalExpression(parent)) return parent.condition === condition;
  return ts.isIfStatement(parent) || (ts.isJsxExpression(parent) && !ts.isJsxAttribute(parent.parent));
}

export function readRuns(project: Project, source: ts.SourceFile): List[] {
  return [...conditionsByHost(source).values()].flatMap((conditions) => {
    const branches = conditions.filter(decidesBranch);
    const related = branches.length > 1 ? withRepeatedSubject(project, branches) : [];
    const steps = related.flatMap((branch) => readTests(project, branch));
    const bySubject = groupBy(steps, ({ subject }) => subject && keyOf(subject));
    return [...bySubject.values()].flatMap(([first, ...others]): List[] => {
      if (!first || others.length === 0) return [];
      const entries = [first, ...others].flatMap((step) => step.entries);
      const tie = lazy(() => (isOpen(first.tie()) ? tieOfNames(project, entries) : undefined));
      return [{ ...first, noun: "run of tests", entries, tie }];
    });
  });
}
