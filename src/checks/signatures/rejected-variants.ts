// Runs a function's opening tests for one variant of a parameter, to see whether it can only throw.
import ts from "../../compiler/typescript.js";
import { findGuard, isNeverCall } from "../../matches/never-checks.js";
import { readCondition } from "../../matches/read/conditions.js";
import { clauseCondition } from "../../matches/read/switches.js";
import { holds, type Trial } from "../../matches/trials.js";
import { skipParentheses } from "../../syntax/expressions.js";
import { referenceOf, startsWith } from "../../syntax/references.js";
import { findAll, isNotFunction } from "../../syntax/tree.js";
import { isAssertion } from "./fixed-signatures.js";

/** `unsure`: it may return, or does something that we don't follow. */
type Fate = "throws" | "continues" | "breaks" | "unsure";

export const alwaysThrows = (trial: Trial, body: ts.ConciseBody): boolean =>
  (ts.isBlock(body) ? fateOf(trial, body) : fateOfResult(trial, body)) === "throws";

function fateOfAll(trial: Trial, statements: readonly ts.Statement[]): Fate {
  for (const statement of statements) {
    const fate = fateOf(trial, statement);
    if (fate !== "continues") return fate;
  }
  return "continues";
}

function fateOf(trial: Trial, node: ts.Statement | undefined): Fate {
  if (!node) return "continues";
  if (ts.isBlock(node)) return fateOfAll(trial, node.statements);
  if (ts.isBreakStatement(node)) return node.label ? "unsure" : "breaks";
  if (ts.isThrowStatement(node) || isNeverCall(trial.project, node)) return fateOfThrow(trial, node);
  if (ts.isReturnStatement(node)) return node.expression ? fateOfResult(trial, node.expression) : "unsure";
  if (ts.isIfStatement(node)) return fateOfIf(trial, node);
  if (ts.isSwitchStatement(node)) return fateOfSwitch(trial, node);
  if (ts.isExpressionStatement(node)) return failsAssertion(trial, node.expression) ? "throws" : "continues";
  return findAll([node], ts.isReturnStatement, isNotFunction).length > 0 ? "unsure" : "continues";
}

function fateOfResult(trial: Trial, expression: ts.Expression): Fate {
  const node = skipParentheses(expression);
  if (!ts.isConditionalExpression(node))
    return isNeverCall(trial.project, node) ? fateOfThrow(trial, node) : "unsure";
  const value = holds(trial, readCondition(trial.project, node.condition));
  return value === undefined ? "unsure" : fateOfResult(trial, value ? node.whenTrue : node.whenFalse);
}

function fateOfIf(trial: Trial, node: ts.IfStatement): Fate {
  const value = holds(trial, readCondition(trial.project, node.expression));
  if (value !== undefined) return fateOf(trial, value ? node.thenStatement : node.elseStatement);
  const fates = [fateOf(trial, node.thenStatement), fateOf(trial, node.elseStatement)];
  return fates.every((fate) => fate === "throws" || fate === "continues") ? "continues" : "unsure";
}

function fateOfSwitch(trial: Trial, { caseBlock: { clauses } }: ts.SwitchStatement): Fate {
  const values = clauses.map(
    (clause) => ts.isCaseClause(clause) && holds(trial, clauseCondition(trial.project, clause)),
  );
  if (values.includes(undefined)) return "unsure";
  const entry = values.includes(true) ? values.indexOf(true) : clauses.findIndex(ts.isDefaultClause);
  const entered = entry < 0 ? [] : clauses.slice(entry).flatMap(({ statements }) => statements);
  const fate = fateOfAll(trial, entered);
  return fate === "breaks" ? "continues" : fate;
}

function failsAssertion(trial: Trial, node: ts.Expression): boolean {
  const condition = ts.isCallExpression(node) && node.arguments[0];
  return (
    !!condition &&
    holds(trial, readCondition(trial.project, condition)) === false &&
    isAssertion(trial.project, node)
  );
}

/** A throw that reads the variant's fields handles it; a guard or a stub is a missing arm. */
function fateOfThrow({ project, parameter, discriminant = [], variant }: Trial, node: ts.Node): Fate {
  const readsField = findAll([node], ts.isPropertyAccessExpression).some((access) => {
    const { root, path = [] } = referenceOf(access) ?? {};
    return root === parameter.text && variant.kind === "object" && !startsWith(discriminant, path);
  });
  const rethrows = ts.isThrowStatement(node) && referenceOf(node.expression)?.root === parameter.text;
  const subject = referenceOf(parameter);
  const isStub = /not (?:yet )?implemented|unimplemented|\btodo\b/i.test(node.getText());
  return readsField || rethrows || isStub || findGuard(project, [node], subject ? [subject] : [])
    ? "unsure"
    : "throws";
}
