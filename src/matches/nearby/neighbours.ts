// Finds the tests around a match that may take one of its variants. Types are asked only of what exits or asserts.
import { flatMap } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isOperation } from "../../syntax/expressions.js";
import { isLogical } from "../../syntax/logic.js";
import { referenceOf } from "../../syntax/references.js";
import { allClausesExit, exits, nodesOf, tailAfter } from "../../syntax/statements.js";
import { contains, walk } from "../../syntax/tree.js";
import { calleeOf } from "../../unions/types/callees.js";
import type { Match, Step } from "../match.js";
import { branchExits } from "../read/chain/exits.js";
import { conditionAt, elseOf, isStep, stepAt } from "../read/chain/steps.js";

/** How many statements above and below a match are looked at, in each block. */
const NEARBY_STATEMENTS = 50;

export interface Neighbour {
  /**
   * - `gate`: a value for which the test comes out as `outcome` never gets to the match
   * - `beside`: a statement next to the match has a branch for such a value
   * - `inside`: the code that takes the rest singles such a value out
   */
  readonly role: "gate" | "beside" | "inside";
  readonly test: ts.Expression | ts.CaseClause;
  readonly outcome: boolean;
  /** The `if / else if` or switch that it is a part of. */
  readonly statement: ts.Node;
  /** An assignment to the subject in this stretch makes it a test of another value. */
  readonly between: readonly [start: number, end: number];
}

/** Whether a test may be about the match's subject. It keeps types from being asked of other code. */
type Relevance = (test: ts.Node) => boolean;

export function neighboursOf(project: Project, match: Match, isRelevant: Relevance): Neighbour[] {
  const all = [...above(project, match, isRelevant), ...inside(match), ...below(match)];
  return all.filter(({ test }) => isRelevant(test));
}

const siteOf = ({ arms, span }: Match): ts.Node => arms.at(-1)?.node ?? span.node;

/** Climbs from the last arm, so what lies between the arms is met too. */
function above(project: Project, match: Match, isRelevant: Relevance): Neighbour[] {
  const head = match.arms[0]?.node ?? match.span.node;
  const site = siteOf(match);
  const found: Neighbour[] = [];
  let isBeside = true;
  for (let node = site; !ts.isSourceFile(node) && !ts.isFunctionDeclaration(node); node = node.parent) {
    const gate = gateBefore(node);
    if (gate) found.push({ ...gate, role: "gate", statement: node.parent, between: [node.pos, site.pos] });
    if (ts.isFunctionLike(node)) isBeside = false;
    const earlier = statementsAbove(node, head);
    for (const statement of flatMap(earlier ?? [], withoutTry)) {
      const between = [statement.end, site.pos] as const;
      const neighbours = branchesOf(statement, between).filter(({ test }) => isRelevant(test));
      const gates = neighbours.flatMap((neighbour) => asGates(project, neighbour));
      found.push(...gates, ...(isBeside ? neighbours : []));
      const test = assertedIn(project, statement, isRelevant);
      if (test) found.push({ role: "gate", test, outcome: false, statement, between });
    }
    if (earlier && contains(node.parent, head)) isBeside = false;
  }
  return found;
}

const withoutTry = (statement: ts.Node): readonly ts.Node[] =>
  ts.isTryStatement(statement) ? statement.tryBlock.statements : [statement];

/** The `test` of `assert(test)`. */
function assertedIn(project: Project, statement: ts.Node, isRelevant: Relevance): ts.Expression | undefined {
  if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression)) return undefined;
  const [test] = statement.expression.arguments;
  if (!test || referenceOf(test) || !isRelevant(test)) return undefined;
  const callee = calleeOf(project, statement.expression);
  // An untyped function that is handed a test, and whose result is dropped, may well assert it.
  if (!callee) return test;
  const result = callee.type;
  return result && ts.isTypePredicateNode(result) && result.assertsModifier && !result.type
    ? test
    : undefined;
}

/** The test that decides whether `node` runs, and the outcome with which it doesn't. */
function gateBefore(node: ts.Node): Pick<Neighbour, "test" | "outcome"> | undefined {
  const { parent } = node;
  if (isStep(parent) && node !== conditionAt(parent))
    return { test: conditionAt(parent), outcome: node === elseOf(parent) };
  if (ts.isWhileStatement(parent) && node === parent.statement)
    return { test: parent.expression, outcome: false };
  if (ts.isBinaryExpression(parent) && isLogical(parent) && node === parent.right)
    return { test: parent.left, outcome: isOperation(parent, ts.SyntaxKind.BarBarToken) };
  return undefined;
}

/** Returns undefined if `node` is not in a list of statements. */
function statementsAbove(node: ts.Node, head: ts.Node): readonly ts.Node[] | undefined {
  if (!ts.isStatement(node)) return undefined;
  const { list, start } = tailAfter(node);
  if (list[start - 1] !== node) return undefined;
  let first = start - 1;
  while ((list[first - 1]?.end ?? 0) > head.pos) first -= 1;
  return list.slice(Math.max(0, first - NEARBY_STATEMENTS), start - 1);
}

function asGates(project: Project, neighbour: Neighbour): Neighbour[] {
  const { parent } = neighbour.test;
  if (!ts.isIfStatement(parent)) return [];
  const branches = [
    { branch: parent.thenStatement, outcome: true },
    { branch: stepAt(parent.elseStatement) ? undefined : parent.elseStatement, outcome: false },
  ];
  return branches
    .filter(({ branch }) => branch && branchExits(project, branch))
    .map(({ outcome }) => ({ ...neighbour, role: "gate", outcome }));
}

/** The tests of a statement that is an `if / else if`, a switch, or `test && act()`. */
function branchesOf(statement: ts.Node, between: Neighbour["between"]): Neighbour[] {
  const tests: Neighbour["test"][] = [];
  const value = ts.isExpressionStatement(statement) ? statement.expression : statement;
  if (ts.isSwitchStatement(value)) tests.push(...value.caseBlock.clauses.filter(ts.isCaseClause));
  if (ts.isBinaryExpression(value) && isOperation(value, ts.SyntaxKind.AmpersandAmpersandToken))
    tests.push(value.left);
  for (let step: Step | undefined = stepAt(value); step; step = stepAt(elseOf(step)))
    tests.push(conditionAt(step));
  return tests.map((test) => ({ role: "beside", test, outcome: true, statement, between }));
}

/** The statement that a match ends in, with all of its `else if`s. */
function statementOf(match: Match): ts.Statement | undefined {
  const isListed = (node: ts.Node): boolean | "quit" =>
    ts.isFunctionLike(node) ? "quit" : ts.isStatement(node) && tailAfter(node).list.length > 0;
  return ts.findAncestor(siteOf(match), isListed) as ts.Statement | undefined;
}

function statementsBelow(match: Match): ts.Node[] {
  const statement = statementOf(match);
  return statement && !exits([statement]) ? nodesOf(tailAfter(statement), NEARBY_STATEMENTS) : [];
}

function below(match: Match): Neighbour[] {
  return flatMap(statementsBelow(match), (statement) =>
    branchesOf(statement, [match.span.start, statement.pos]),
  );
}

/** The code that only the values which no arm takes can get to. */
export function codeForTheRest(match: Match): readonly ts.Node[] {
  if (match.wildcard) return match.wildcard.body;
  const statement = statementOf(match);
  return statement && ts.isSwitchStatement(statement) && allClausesExit(statement)
    ? statementsBelow(match)
    : [];
}

function inside(match: Match): Neighbour[] {
  const roots = [...codeForTheRest(match), ...(match.surroundings ?? [])];
  const from = match.surroundings ? match.span.start : (roots[0]?.pos ?? 0);
  return flatMap(roots, (root) =>
    testsWithin(root).map((test): Neighbour => {
      const between = [Math.min(from, test.pos), Math.max(from, test.pos)] as const;
      return { role: "inside", test, outcome: true, statement: test, between };
    }),
  );
}

function testsWithin(root: ts.Node): Neighbour["test"][] {
  const tests: Neighbour["test"][] = [];
  walk(root, (node) => {
    if (isStep(node)) tests.push(conditionAt(node));
    else if (ts.isCaseClause(node) || ts.isSatisfiesExpression(node)) tests.push(node);
    else if (ts.isBinaryExpression(node) && isLogical(node) && !isLogical(node.parent)) tests.push(node);
    return undefined;
  });
  return tests;
}
