// Suggests a narrower parameter or return type, where the rest of the file, and any call from another, is sure to compile with it.
import type { FileContext } from "../../checks/finding.js";
import type { WideTypeFinding } from "../../checks/signatures/prefer-variant-type.js";
import { sourcesMatching } from "../../compiler/program-files.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Condition } from "../../matches/condition.js";
import { readCondition } from "../../matches/read/conditions.js";
import { clauseCondition } from "../../matches/read/switches.js";
import { holds } from "../../matches/trials.js";
import { parametersOf } from "../../syntax/bindings.js";
import { equalityOf, isAccess, literalOf } from "../../syntax/expressions.js";
import { exits, type FunctionWithBody } from "../../syntax/statements.js";
import { contains, findAll, hasModifier, identifiersNamed, isJavaScript } from "../../syntax/tree.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { isAssignable, partsAt, partsOf, typeAt, unitAt } from "../../unions/types/alternatives.js";
import { callOf, isReadOnlyCall, nameNodeOf, usesOf } from "../../unions/types/function-uses.js";
import { symbolAt } from "../../unions/types/symbols.js";
import { unitOf } from "../../unions/types/units.js";
import { replace, type Edit, type Remedies } from "../edit.js";
import { leavesNameUnused } from "../safety/unused-names.js";
import { startOfSpaceBefore } from "../writing/style.js";
import { subsetTypes } from "./subset-type.js";

export function remediesForWideType(
  { project, source }: FileContext,
  finding: WideTypeFinding,
): Remedies<"narrow"> {
  if (isJavaScript(source) || !finding.isWrittenInSignature) return { suggestions: [] };
  const companions = finding.parameter
    ? parameterEdits(project, finding, finding.parameter)
    : returnEdits(project, finding);
  if (!companions) return { suggestions: [] };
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
  { union, kept }: WideTypeFinding,
  roots: readonly ts.Node[],
): ts.Expression[] {
  const discriminant = discriminantOf(project, union.origin.members) ?? [];
  const dropped = union.variants.filter((variant) => !kept.includes(variant));
  const types = dropped.flatMap(({ type, kind }) =>
    kind === "object" ? partsAt(project, type, discriminant) : type,
  );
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

function returnEdits(project: Project, finding: WideTypeFinding): Edit[] | undefined {
  const uses = usesOf(project, finding.owner);
  const isCompared = (): boolean => staleLabels(project, finding, [finding.owner.getSourceFile()]).length > 0;
  return uses.length === 0 || (uses.every((use) => isReadOnlyCall(project, use)) && !isCompared())
    ? []
    : undefined;
}

/** For each part of an expression's type, whether the narrower type has room for it. */
function fitOf(project: Project, { kept }: WideTypeFinding, node: ts.Expression): boolean[] {
  return partsOf(project, typeAt(project, node)).map((part) =>
    kept.some(({ type }) => isAssignable(project, part, type)),
  );
}

function callersFit(project: Project, finding: WideTypeFinding, parameter: ts.ParameterDeclaration): boolean {
  const { owner } = finding;
  const fits = (argument: ts.Expression | undefined): boolean =>
    !argument || fitOf(project, finding, argument).every(Boolean);
  const index = parametersOf(owner).indexOf(parameter);
  const callFits = (use: ts.Node): boolean => {
    const call = callOf(use);
    return !!call && !call.arguments?.some(ts.isSpreadElement) && fits(call.arguments?.[index]);
  };
  return (
    fits(parameter.initializer) &&
    [...usesOf(project, owner), ...callsElsewhere(project, owner)].every(callFits)
  );
}

/** The callees in the program's other files that name a function, and the imports that rename it. */
function callsElsewhere(project: Project, owner: FunctionWithBody): ts.Node[] {
  const name = nameNodeOf(owner);
  const declaration = name && symbolAt(project, name)?.valueDeclaration;
  if (!name || !declaration) return [];
  const text = name.getText();
  const isRenamed = ({ parent }: ts.Node): boolean => ts.isImportSpecifier(parent) && !!parent.propertyName;
  return sourcesMatching(project.program, new RegExp(text.replace(/\W/g, ".")))
    .filter((source) => source !== owner.getSourceFile() && !source.isDeclarationFile)
    .flatMap((source) => identifiersNamed(source, text))
    .map((use) => (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use))
    .filter(
      (use) => (!!callOf(use) || isRenamed(use)) && symbolAt(project, use)?.valueDeclaration === declaration,
    );
}

function deadClauses(
  project: Project,
  { caseBlock: { clauses } }: ts.SwitchStatement,
  isDead: (condition: Condition) => boolean,
): ts.Node[] {
  const dead = clauses.filter(
    (clause) => ts.isCaseClause(clause) && isDead(clauseCondition(project, clause)),
  );
  const isFallenInto = (clause: ts.CaseOrDefaultClause): boolean => {
    const previous = clauses[clauses.indexOf(clause) - 1];
    return !!previous && !exits(previous.statements) && (!dead.includes(previous) || isFallenInto(previous));
  };
  return dead.filter((clause) => clause.statements.length === 0 || !isFallenInto(clause));
}

/** Removes the arms that only the dropped variants reach, where they would no longer compile. */
function parameterEdits(
  project: Project,
  finding: WideTypeFinding,
  parameter: ts.ParameterDeclaration,
): Edit[] | undefined {
  const { owner, union, kept } = finding;
  const { name } = parameter;
  const isField = hasModifier(parameter, ts.ModifierFlags.ParameterPropertyModifier);
  if (!ts.isIdentifier(name) || isField || !callersFit(project, finding, parameter)) return undefined;

  // Where only dropped variants get to, the parameter would be `never`, which has no properties.
  const staleReads = findAll([owner.body], isAccess).filter(
    ({ expression }) =>
      expression.getText() === name.text && !fitOf(project, finding, expression).some(Boolean),
  );
  const stale = [...staleLabels(project, finding, [owner.body]), ...staleReads];
  const discriminant = discriminantOf(project, union.origin.members);
  const isDead = (condition: Condition): boolean =>
    kept.every((variant) => holds({ project, parameter: name, discriminant, variant }, condition) === false);
  const removed = (ts.isBlock(owner.body) ? owner.body.statements : []).flatMap((node): ts.Node[] => {
    if (ts.isSwitchStatement(node)) return deadClauses(project, node, isDead);
    const isRemovable =
      ts.isIfStatement(node) && !node.elseStatement && isDead(readCondition(project, node.expression));
    return isRemovable && stale.some((part) => contains(node, part)) ? [node] : [];
  });
  if (!stale.every((part) => removed.some((gone) => contains(gone, part)))) return undefined;
  if (leavesNameUnused(project, removed)) return undefined;
  return removed.map((node) => ({
    node,
    start: startOfSpaceBefore(node, node.getStart()),
    end: node.end,
    text: "",
  }));
}
