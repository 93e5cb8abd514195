// The exits that only types can show: a call that returns `never`, and a switch that has an exit for every variant.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { unwrap } from "../../../syntax/expressions.js";
import { referenceOf } from "../../../syntax/references.js";
import { allClausesExit, exits } from "../../../syntax/statements.js";
import { calleeType, writtenSignatures } from "../../../unions/types/callees.js";
import { constantUnitAt } from "../../../unions/types/label-values.js";
import { unionAt } from "../../../unions/variants.js";

/** Whether control can't run off the end of a branch. */
export function branchExits(project: Project, branch: ts.Node): boolean {
  return exits([branch]) || endsInExit(project, branch);
}

function endsInExit(project: Project, node: ts.Node | undefined): boolean {
  if (!node) return false;
  if (ts.isBlock(node)) return endsInExit(project, node.statements.at(-1));
  if (ts.isSwitchStatement(node)) return allClausesExit(node) && namesEveryValue(project, node);
  if (ts.isIfStatement(node))
    return (
      !!node.elseStatement &&
      branchExits(project, node.thenStatement) &&
      branchExits(project, node.elseStatement)
    );
  return ts.isExpressionStatement(node) && isDeclaredNever(project, unwrap(node.expression));
}

/** Goes by the written return type, as the compiler does. Inferring one would type the callee's whole body. */
function isDeclaredNever(project: Project, call: ts.Expression): boolean {
  if (!ts.isCallExpression(call) || !referenceOf(call.expression)) return false;
  const signatures =
    writtenSignatures(project, call.expression) ??
    calleeType(project, call.expression)
      .getCallSignatures()
      .map(({ declaration }) => declaration);
  return signatures.length > 0 && signatures.every((own) => own?.type?.kind === ts.SyntaxKind.NeverKeyword);
}

function namesEveryValue(project: Project, { expression, caseBlock }: ts.SwitchStatement): boolean {
  const labels = caseBlock.clauses
    .filter(ts.isCaseClause)
    .map((clause) => constantUnitAt(project, clause.expression));
  const values = new Set(labels.flatMap((unit) => (unit ? [unit.value] : [])));
  return !!unionAt(project, expression)?.variants.every(({ unit }) => unit && values.has(unit.value));
}
