// Suggests a narrower parameter or return type, where the rest of the file is sure to compile with it.
import ts from "../syntax/typescript.cjs";
import type { FileContext } from "../checks/finding.js";
import type { NarrowingFinding } from "../checks/prefer-variant-type.js";
import { holds, labelCondition } from "../checks/rejected-variants.js";
import { readTest } from "../matches/boolean-tests.js";
import type { Condition } from "../matches/condition.js";
import { equalityOf, isAccess, literalOf } from "../syntax/expressions.js";
import { exits } from "../syntax/statements.js";
import { contains, findAll, isJavaScript } from "../syntax/tree.js";
import { discriminantOf } from "../types/discriminant.js";
import { isAssignable, partsAt, partsOf, typeAt, unitAt, unitOf } from "../types/parts.js";
import type { Project } from "../types/project.js";
import { callOf, usesOf } from "../types/signatures.js";
import { isConstant } from "../types/symbols.js";
import { replace, type Edit, type Remedies } from "./edit.js";
import { startOfSpaceBefore } from "./style.js";
import { subsetTypes } from "./subset-type.js";

export function remediesForWideType(
  { project, source }: FileContext,
  finding: NarrowingFinding,
): Remedies<"narrow"> {
  const companions = finding.parameter
    ? parameterEdits(project, finding, finding.parameter)
    : returnEdits(project, finding);
  if (!companions || isJavaScript(source)) return { suggestions: [] };
  return {
    suggestions: subsetTypes(project, finding).map(({ text, imports }) => ({
      messageId: "narrow",
      data: { type: text },
      edits: [...imports, replace(finding.annotation, text), ...companions],
    })),
  };
}

/** The comparisons and labels in `roots` that name a dropped variant, which the compiler would then refuse. */
function staleLabels(
  project: Project,
  { union, kept }: NarrowingFinding,
  roots: readonly ts.Node[],
): ts.Expression[] {
  const tag = discriminantOf(project, union.origin.members) ?? [];
  const dropped = union.variants.filter((variant) => !kept.includes(variant));
  const types = dropped.flatMap(({ type, kind }) => (kind === "object" ? partsAt(project, type, tag) : type));
  const values = new Set(types.flatMap((type) => unitOf(type) ?? []).map(({ value }) => value));
  const isLabel = (node: ts.Node): node is ts.Expression =>
    ts.isExpression(node) &&
    (ts.isCaseClause(node.parent) || !!equalityOf(node.parent)) &&
    (!!literalOf(node) || isAccess(node));
  return findAll(roots, isLabel).filter((node) => {
    const unit = unitAt(project, node);
    return !!unit && values.has(unit.value);
  });
}

function returnEdits(project: Project, finding: NarrowingFinding): Edit[] | undefined {
  const uses = usesOf(project, finding.owner);
  const isReassignable = (use: ts.Node): boolean => {
    const holder = ts.findAncestor(
      use,
      (node) => ts.isVariableDeclaration(node) || (ts.isStatement(node) && "quit"),
    );
    return !!holder && !isConstant(holder);
  };
  if (uses.length === 0) return [];
  const isSafe =
    uses.every((use) => callOf(use) && !isReassignable(use)) &&
    staleLabels(project, finding, [finding.owner.getSourceFile()]).length === 0;
  return isSafe ? [] : undefined;
}

/** Removes the arms that only the dropped variants reach. */
function parameterEdits(
  project: Project,
  finding: NarrowingFinding,
  parameter: ts.ParameterDeclaration,
): Edit[] | undefined {
  const { owner, union, kept } = finding;
  const { name } = parameter;
  if (!ts.isIdentifier(name) || !ts.isBlock(owner.body)) return undefined;
  const fits = (argument: ts.Expression | undefined): boolean =>
    !argument ||
    partsOf(project, typeAt(project, argument)).every((part) =>
      kept.some(({ type }) => isAssignable(project, part, type)),
    );
  const index = owner.parameters.filter((other) => other.name.getText() !== "this").indexOf(parameter);
  const calls = usesOf(project, owner).map(callOf);
  if (
    !fits(parameter.initializer) ||
    !calls.every((call) => call && !call.arguments.some(ts.isSpreadElement) && fits(call.arguments[index]))
  )
    return undefined;

  const tag = discriminantOf(project, union.origin.members);
  const isDead = (condition: Condition): boolean =>
    kept.every((variant) => holds({ project, parameter: name, tag, variant }, condition) === false);
  const stale = staleLabels(project, finding, [owner.body]);
  const readsField = (node: ts.Node): boolean =>
    findAll([node], isAccess).some(({ expression }) => expression.getText() === name.text);
  const needsRemoval = (node: ts.Node): boolean => stale.some((label) => contains(node, label));
  const removed = owner.body.statements.flatMap((node): ts.Node[] => {
    if (ts.isIfStatement(node)) {
      const isRemovable = !node.elseStatement && isDead(readTest(project, node.expression));
      return isRemovable && (needsRemoval(node) || readsField(node.thenStatement)) ? [node] : [];
    }
    if (!ts.isSwitchStatement(node)) return [];
    const { clauses } = node.caseBlock;
    const dead = clauses.filter((clause) => ts.isCaseClause(clause) && isDead(labelCondition(clause)));
    const isFallenInto = (clause: ts.CaseOrDefaultClause): boolean => {
      const previous = clauses[clauses.indexOf(clause) - 1];
      return (
        !!previous && !exits(previous.statements) && (!dead.includes(previous) || isFallenInto(previous))
      );
    };
    return dead.filter((clause) => clause.statements.length === 0 || !isFallenInto(clause));
  });
  // What is left of a rejection sees the parameter as `never`, and can't read its tag.
  const rejections = findAll([owner.body], ts.isThrowStatement).filter(
    (node) => !removed.some((gone) => contains(gone, node)),
  );
  const reachesDropped = (node: ts.Node): boolean =>
    findAll([node], ts.isIdentifier).some(
      (use) => use.text === name.text && isAccess(use.parent) && !fits(use),
    );
  if (
    rejections.some(reachesDropped) ||
    !stale.every((label) => removed.some((gone) => contains(gone, label)))
  )
    return undefined;
  return removed.map((node) => ({
    node,
    start: startOfSpaceBefore(node, node.getStart()),
    end: node.end,
    text: "",
  }));
}
