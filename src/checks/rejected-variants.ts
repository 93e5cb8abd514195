// Runs a function's opening tests for one variant of a parameter, to see whether it can only throw.
import ts from "../syntax/typescript.cjs";
import { labelTest, readTest } from "../matches/boolean-tests.js";
import { check, evaluate, type Condition } from "../matches/condition.js";
import { referenceOf, startsWith } from "../syntax/references.js";
import { findAll, isNotFunction } from "../syntax/tree.js";
import { findGuard, isNeverCall } from "../types/guards.js";
import type { Project } from "../types/project.js";
import { judgeOf, type Judge } from "../types/tests.js";
import { fieldUnion, type Variant } from "../types/variants.js";

/** `unsure`: it may return, or does something that we don't follow. */
type Fate = "throws" | "continues" | "breaks" | "unsure";

export interface Trial {
  readonly project: Project;
  readonly parameter: ts.Identifier;
  readonly tag: readonly string[] | undefined;
  readonly variant: Variant;
}

export const alwaysThrows = (trial: Trial, body: ts.Block): boolean =>
  fateOfAll(trial, body.statements) === "throws";

/** Whether a test on the parameter holds for the variant; `undefined` where that depends on more. */
export function holds({ project, parameter, variant }: Trial, condition: Condition): boolean | undefined {
  const verdicts = (at: Variant, [name, ...rest]: readonly string[], judge: Judge): string[] =>
    name === undefined
      ? [judge(at)]
      : fieldUnion(project, at, name).variants.flatMap((inner) => verdicts(inner, rest, judge));
  return evaluate(condition, ({ subject, test }) => {
    if (subject.root !== parameter.text) return undefined;
    const all = verdicts(variant, subject.path, judgeOf(project, test));
    if (all.every((verdict) => verdict === "always")) return true;
    return all.every((verdict) => verdict === "never") ? false : undefined;
  });
}

export function labelCondition({ expression: label, parent }: ts.CaseClause): Condition {
  const subject = referenceOf(parent.parent.expression);
  return subject ? check(subject, labelTest(label), label) : "sometimes";
}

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
  const returned = ts.isReturnStatement(node) && node.expression;
  if (ts.isThrowStatement(node) || isNeverCall(trial.project, returned || node))
    return isRejection(trial, node) ? "throws" : "unsure";
  if (ts.isIfStatement(node)) {
    const value = holds(trial, readTest(trial.project, node.expression));
    if (value !== undefined) return fateOf(trial, value ? node.thenStatement : node.elseStatement);
    const fates = [fateOf(trial, node.thenStatement), fateOf(trial, node.elseStatement)];
    return fates.every((fate) => fate === "throws" || fate === "continues") ? "continues" : "unsure";
  }
  if (ts.isSwitchStatement(node)) {
    const { clauses } = node.caseBlock;
    const values = clauses.map((clause) => ts.isCaseClause(clause) && holds(trial, labelCondition(clause)));
    if (values.includes(undefined)) return "unsure";
    const entry = values.includes(true) ? values.indexOf(true) : clauses.findIndex(ts.isDefaultClause);
    const fate =
      entry < 0
        ? "continues"
        : fateOfAll(
            trial,
            clauses.slice(entry).flatMap(({ statements }) => statements),
          );
    return fate === "breaks" ? "continues" : fate;
  }
  return findAll([node], ts.isReturnStatement, isNotFunction).length > 0 ? "unsure" : "continues";
}

/** A throw that reads the variant's fields handles it; a guard or a stub is a missing arm. */
function isRejection({ project, parameter, tag = [], variant }: Trial, node: ts.Statement): boolean {
  const readsField = findAll([node], ts.isPropertyAccessExpression).some((access) => {
    const { root, path = [] } = referenceOf(access) ?? {};
    return root === parameter.text && variant.kind === "object" && !startsWith(tag, path);
  });
  const rethrows = ts.isThrowStatement(node) && referenceOf(node.expression)?.root === parameter.text;
  const subject = referenceOf(parameter);
  return (
    !readsField &&
    !rethrows &&
    !/not (?:yet )?implemented|unimplemented|todo/i.test(node.getText()) &&
    !findGuard(project, [node], subject ? [subject] : [])
  );
}
