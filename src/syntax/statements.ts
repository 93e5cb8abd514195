import ts from "../compiler/typescript.js";
import { findAll, firstEndingAfter, isNotFunction } from "./tree.js";

/** A branch's statements, without its braces. */
export function statementsOf(body: ts.Statement): readonly ts.Statement[] {
  return ts.isBlock(body) ? body.statements : [body];
}

export function clauseStatements(clause: ts.CaseOrDefaultClause): readonly ts.Statement[] {
  const [only, second] = clause.statements;
  return only && !second ? statementsOf(only) : clause.statements;
}

/** A stretch of a list, held by index so that long lists aren't copied. */
export interface Tail {
  readonly list: readonly ts.Node[];
  readonly start: number;
}

/** The statements that follow `statement` in its block. */
export function tailAfter(statement: ts.Statement): Tail {
  const { parent } = statement;
  if (ts.isLabeledStatement(parent)) return tailAfter(parent);
  const { statements: list } = parent as Partial<ts.Block>;
  if (!list) return { list: [], start: 0 };
  return { list, start: firstEndingAfter(list, statement.end) };
}

export function nodesOf({ list, start }: Tail, most = Infinity): ts.Node[] {
  return list.slice(start, start + most);
}

/** The unlabelled `break`s in `nodes` that leave them. */
export function escapingBreaks(nodes: readonly ts.Node[]): ts.BreakStatement[] {
  const enter = (node: ts.Node): boolean =>
    isNotFunction(node) && !ts.isSwitchStatement(node) && !ts.isIterationStatement(node, false);
  return findAll(nodes, ts.isBreakStatement, enter).filter((node) => !node.label);
}

/** Whether control can't run off the end of these statements, judged by syntax alone, as ESLint does. */
export function exits(statements: readonly ts.Node[]): boolean {
  return statements.some(statementExits);
}

function statementExits(node: ts.Node): boolean {
  while (ts.isIfStatement(node)) {
    if (!node.elseStatement || !statementExits(node.thenStatement)) return false;
    node = node.elseStatement;
  }
  if (ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node))
    return true;
  if (ts.isBlock(node)) return exits(node.statements);
  if (ts.isTryStatement(node)) {
    if (node.finallyBlock && statementExits(node.finallyBlock)) return true;
    return statementExits(node.tryBlock) && (!node.catchClause || statementExits(node.catchClause.block));
  }
  if (ts.isSwitchStatement(node))
    return node.caseBlock.clauses.some(ts.isDefaultClause) && allClausesExit(node);
  return isEndlessLoop(node) && escapingBreaks([node.statement]).length === 0;
}

/** Whether no clause leads to the code after the switch. */
export function allClausesExit({ caseBlock: { clauses } }: ts.SwitchStatement): boolean {
  return exits(clauses.at(-1)?.statements ?? []) && escapingBreaks(clauses).length === 0;
}

function isEndlessLoop(node: ts.Node): node is ts.IterationStatement {
  if (ts.isForStatement(node)) return !node.condition || node.condition.kind === ts.SyntaxKind.TrueKeyword;
  return (
    (ts.isWhileStatement(node) || ts.isDoStatement(node)) &&
    node.expression.kind === ts.SyntaxKind.TrueKeyword
  );
}

export function declaresName(node: ts.Node): boolean {
  return ts.isVariableStatement(node) || ts.isDeclarationStatement(node);
}

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** What a function returns; `undefined` stands for a bare `return`. */
export function returnedExpressions({ body }: FunctionWithBody): (ts.Expression | undefined)[] {
  if (!ts.isBlock(body)) return [body];
  return findAll(body.statements, ts.isReturnStatement, isNotFunction).map((node) => node.expression);
}
