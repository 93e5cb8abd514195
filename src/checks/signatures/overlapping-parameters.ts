// Finds tests by type on `T | string` and the like, which `T` may pass as well.
import { groupBy } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import { unionConstituents } from "../../compiler/type-kinds.js";
import ts from "../../compiler/typescript.js";
import { testsOf, type Test } from "../../matches/condition.js";
import { asksPresence, judgeOf, type Criterion } from "../../matches/criteria/criterion.js";
import { readCondition } from "../../matches/read/conditions.js";
import { clauseCondition } from "../../matches/read/switches.js";
import { equalityOf, isOperation, isStaticCall, skipParentheses } from "../../syntax/expressions.js";
import { expressionOf, keyOf } from "../../syntax/references.js";
import { spanOf } from "../../syntax/span.js";
import { enclosingFunction, nodesOfKind } from "../../syntax/tree.js";
import { typeName } from "../../unions/names.js";
import { originOfType } from "../../unions/origin/of-types.js";
import { isChecked } from "../../unions/type-specifiers.js";
import { awaitedType, isGeneric } from "../../unions/types/alternatives.js";
import { declaredTypeAt } from "../../unions/types/symbols.js";
import { unionOf } from "../../unions/variants.js";
import type { FileContext, Finding } from "../finding.js";

const { SyntaxKind } = ts;

const isGenericScope = (node: ts.Node): boolean => !!(node as { typeParameters?: unknown }).typeParameters;

function testsByType(project: Project, source: ts.SourceFile): Test[] {
  const isByType = (node: ts.Node): boolean =>
    isStaticCall(node, "Array", "isArray") ||
    isOperation(node, SyntaxKind.InstanceOfKeyword) ||
    (ts.isBinaryExpression(node) &&
      !!equalityOf(node) &&
      [node.left, node.right].some(ts.isTypeOfExpression));
  const tests = nodesOfKind<ts.BinaryExpression | ts.CallExpression>(
    source,
    SyntaxKind.BinaryExpression,
    SyntaxKind.CallExpression,
  )
    .filter((node) => isByType(node) && ts.findAncestor(node, isGenericScope))
    .flatMap((node) => testsOf(readCondition(project, node)));
  const labels = nodesOfKind<ts.CaseClause>(source, SyntaxKind.CaseClause)
    .filter(({ parent }) => ts.isTypeOfExpression(skipParentheses(parent.parent.expression)))
    .flatMap((clause) => testsOf(clauseCondition(project, clause)));
  return [...tests, ...labels].filter(({ criterion }) => !asksPresence(criterion));
}

export function checkOverlaps({ project, source, settings }: FileContext): Finding<"overlap">[] {
  const findings = testsByType(project, source).flatMap(({ subject, criterion, node }) => {
    const expression = expressionOf(subject);
    const overlap = expression && overlapIn(project, expression, criterion);
    if (!overlap || !isChecked(project, settings, aliasesOf(project, expression))) return [];
    return { node, key: `${enclosingFunction(node)?.pos ?? 0} ${keyOf(subject)}`, data: overlap };
  });
  return [...groupBy(findings, ({ key }) => key).values()].flatMap(([first]) =>
    first ? { span: spanOf(first.node), messageId: "overlap", data: first.data } : [],
  );
}

const aliasesOf = (project: Project, expression: ts.Expression): readonly ts.Node[] =>
  declaredTypeAt(project, expression).aliasSymbol?.declarations ?? [];

/** A type parameter in the declared type that may pass a test meant for another member. */
function overlapIn(
  project: Project,
  expression: ts.Expression,
  criterion: Criterion,
): { parameter: string; member: string } | undefined {
  const declared = declaredTypeAt(project, expression);
  const parameters = declared.isUnion()
    ? declared.types.filter(({ flags }) => flags & ts.TypeFlags.TypeParameter)
    : [];
  if (parameters.length === 0) return undefined;
  const judge = judgeOf(project, criterion);
  const variantsOf = (types: readonly ts.Type[]) =>
    unionOf(project, types, originOfType(project, declared)).variants;
  // Promises flatten, so it does no harm to take a `T` for the other side of `T | Promise<T>`.
  const others = unionConstituents(declared).filter(
    (type) => !isGeneric(type) && awaitedType(project, type) === type,
  );
  const member = variantsOf(others).find((variant) => judge(variant) === "always");
  const parameter = parameters.find((type) =>
    variantsOf([type]).some((variant) => judge(variant) !== "never"),
  );
  return member && parameter && { parameter: parameter.symbol.name, member: typeName(project, member.type) };
}
