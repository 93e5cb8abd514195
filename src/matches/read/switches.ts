import { flatMap } from "../../base/collections.js";
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { trailingComments } from "../../syntax/comments.js";
import { literalOf, skipParentheses } from "../../syntax/expressions.js";
import { keyOf, subjectOf, type Reference } from "../../syntax/references.js";
import { keywordSpan, spanOf } from "../../syntax/span.js";
import { allClausesExit, clauseStatements, exits, nodesOf, tailAfter } from "../../syntax/statements.js";
import { nodesMentioning } from "../../syntax/tree.js";
import { makeTest, negate, type Condition } from "../condition.js";
import type { Arm, Labels, Match, Wildcard } from "../match.js";
import { GUARD_REACH } from "../never-checks.js";
import type { Traits } from "../traits.js";
import { CHAIN } from "./chain/chains.js";
import { commentSpansOf } from "./chain/steps.js";
import { mainSubject, takesTheRest, withSubjects } from "./chain/subjects.js";
import { labelCriterion, readCondition, typeofTest } from "./conditions.js";
import { readJoinedKey } from "./joined-keys.js";

const SWITCH: Traits = {
  noun: "switch",
  isDeclared: true,
  armsExclude: true,
  canHaveWildcard: true,
  watchedAs: "match",
  restAdvice: () => "end the switch with `// no default`",
  promisesAll: true,
  takesFallback: true,
};

export function readSwitches(project: Project, source: ts.SourceFile): Match[] {
  return flatMap(
    nodesMentioning(source, /switch/g, ts.isSwitchStatement),
    (node) => readSwitch(project, node) ?? [],
  );
}

export function readSwitch(project: Project, node: ts.SwitchStatement): Match | undefined {
  const head = headOf(project, node);
  if (!head) return undefined;
  const arms = armsOf(node, head.conditionOf);
  if (head.labels === "tests") return readSwitchTrue(project, node, arms);
  return { ...frameOf(node, head.labels), traits: SWITCH, subjects: head.subjects, arms };
}

/** What a switch is over, and so what its labels mean. */
interface Head {
  readonly labels: Labels;
  readonly subjects: readonly Reference[];
  readonly conditionOf: (label: ts.Expression) => Condition;
}

/** Returns undefined for a switch on a literal other than `true`. */
const headOf = memoizePair((project: Project, { expression }: ts.SwitchStatement): Head | undefined => {
  if (skipParentheses(expression).kind === ts.SyntaxKind.TrueKeyword)
    return { labels: "tests", subjects: [], conditionOf: (label) => readCondition(project, label) };
  if (literalOf(expression)) return undefined;
  const joined = readJoinedKey(project, expression);
  if (joined) return { ...joined, labels: { separators: joined.separators } };
  const subject = subjectOf(expression);
  return {
    labels: "values",
    subjects: [subject],
    conditionOf: (label) => makeTest(subject, labelCriterion(label), label),
  };
});

/** The test that a `case` makes, as an `if` would make it: under `switch (typeof x)` it is a test of `x`. */
export function clauseCondition(project: Project, { expression: label, parent }: ts.CaseClause): Condition {
  const tested = skipParentheses(parent.parent.expression);
  if (ts.isTypeOfExpression(tested)) return typeofTest(project, tested, label, label);
  return headOf(project, parent.parent)?.conditionOf(label) ?? "sometimes";
}

function armsOf(
  { caseBlock: { clauses } }: ts.SwitchStatement,
  conditionOf: (label: ts.Expression) => Condition,
): Arm[] {
  let group: ts.Node | undefined;
  return flatMap(clauses, (clause, index) => {
    if (clauses[index - 1]?.statements.length !== 0) group = clause;
    return ts.isCaseClause(clause)
      ? { node: clause.expression, condition: conditionOf(clause.expression), group }
      : [];
  });
}

function frameOf(node: ts.SwitchStatement, labels: Labels) {
  const { clauses } = node.caseBlock;
  const fallback = clauses.find(ts.isDefaultClause);
  return {
    span: spanOf(node.expression),
    wildcard: fallback && wildcardOf(fallback),
    after: fallback ? [] : nodesOf(tailAfter(node), GUARD_REACH),
    restSpans: [{ node, start: clauses.end, end: node.end }],
    syntax: { kind: "switch", node, labels },
  } as const;
}

function wildcardOf(clause: ts.CaseOrDefaultClause): Wildcard {
  const { clauses } = clause.parent;
  const body: ts.Node[] = [];
  for (const next of clauses.slice(clauses.indexOf(clause))) {
    body.push(...clauseStatements(next));
    if (exits(next.statements)) break;
  }
  const [first] = clause.statements;
  // The end of the line before belongs to the arm before.
  const start = trailingComments(clause, clause.pos).at(-1)?.end ?? clause.pos;
  const isOwnLine = /[\r\n]/.test(clause.getSourceFile().text.slice(start, clause.getStart()));
  const lead = { node: clause, start: isOwnLine ? start : clause.pos, end: clause.getStart() };
  return {
    name: ts.isDefaultClause(clause) ? "This `default`" : "This negated test",
    span: ts.isDefaultClause(clause) ? keywordSpan(clause, "default") : spanOf(clause.expression),
    body,
    commentSite: { node: clause, position: lead.end },
    commentSpans: [
      lead,
      {
        node: clause,
        start: ts.isDefaultClause(clause) ? lead.end : clause.expression.end,
        end: clause.statements.pos,
      },
      ...(first
        ? commentSpansOf(first.pos, first)
        : [
            {
              node: clause,
              start: clause.end,
              end: clauses[clauses.indexOf(clause) + 1]?.getStart() ?? clause.parent.end,
            },
          ]),
    ],
  };
}

/** `switch (true)` is a chain that is written as a switch. */
function readSwitchTrue(project: Project, node: ts.SwitchStatement, all: readonly Arm[]): Match | undefined {
  const main = mainSubject(project, all, 2);
  if (!main) return undefined;
  const keys = new Set(withSubjects(project, all, main).subjects.map(keyOf));
  const rest = all.find(({ condition }) =>
    takesTheRest(condition, ({ subject }) => keys.has(keyOf(subject))),
  );
  if (rest === all[0]) return undefined;
  const written = rest
    ? [...all.slice(0, all.indexOf(rest)), { ...rest, condition: negate(rest.condition) }]
    : all;
  const hasDefault = node.caseBlock.clauses.some(ts.isDefaultClause);
  return {
    ...frameOf(node, "tests"),
    ...(rest && { wildcard: wildcardOf(rest.node.parent as ts.CaseClause), after: [] }),
    ...withSubjects(project, written, main),
    shape: () =>
      all.length <= 2 && !rest && !hasDefault && !allClausesExit(node) ? "adjustments" : "answers",
    traits: { ...CHAIN, restAdvice: SWITCH.restAdvice },
  };
}
