// Finds tests by type on `T | string` and the like, which `T` may pass as well.
import ts from "../syntax/typescript.cjs";
import { readTest } from "../matches/boolean-tests.js";
import { checksOf, type Check } from "../matches/condition.js";
import { equalityOf, isOperation, isStaticCall, skipParentheses } from "../syntax/expressions.js";
import { groupBy } from "../syntax/lists.js";
import { expressionOf, keyOf, referenceOf } from "../syntax/references.js";
import { spanOf } from "../syntax/span.js";
import { enclosingFunction, nodesOfKind } from "../syntax/tree.js";
import { typeName } from "../types/names.js";
import { originOfType } from "../types/origin.js";
import { unionConstituents, awaitedType, isGeneric, unitAt } from "../types/parts.js";
import type { Project } from "../types/project.js";
import { declaredTypeAt } from "../types/symbols.js";
import { isPresenceTest, judgeOf, type Test } from "../types/tests.js";
import { unionOf } from "../types/variants.js";
import type { FileContext, Finding } from "./finding.js";

const { SyntaxKind } = ts;

const isGenericScope = (node: ts.Node): boolean => !!(node as { typeParameters?: unknown }).typeParameters;

function testsByType(project: Project, source: ts.SourceFile): Check[] {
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
    .flatMap((node) => checksOf(readTest(project, node)));
  const labels = nodesOfKind<ts.CaseClause>(source, SyntaxKind.CaseClause).flatMap(
    ({ expression: node, parent }): Check[] => {
      const tested = skipParentheses(parent.parent.expression);
      const subject = ts.isTypeOfExpression(tested) ? referenceOf(tested.expression) : undefined;
      const result = subject && unitAt(project, node)?.value;
      return subject && typeof result === "string"
        ? [{ kind: "check", subject, test: { kind: "typeof", result }, node }]
        : [];
    },
  );
  return [...tests, ...labels].filter(({ test }) => !isPresenceTest(test));
}

export function checkOverlaps({ project, source }: FileContext): Finding<"overlap">[] {
  const findings = testsByType(project, source).flatMap(({ subject, test, node }) => {
    const expression = expressionOf(subject);
    const overlap = expression && overlapIn(project, expression, test);
    return overlap
      ? { node, key: `${enclosingFunction(node)?.pos ?? 0} ${keyOf(subject)}`, data: overlap }
      : [];
  });
  return [...groupBy(findings, ({ key }) => key).values()].flatMap(([first]) =>
    first ? { span: spanOf(first.node), messageId: "overlap", data: first.data } : [],
  );
}

/** A type parameter in the declared type that may pass a test meant for another member. */
function overlapIn(
  project: Project,
  expression: ts.Expression,
  test: Test,
): { parameter: string; member: string } | undefined {
  const declared = declaredTypeAt(project, expression);
  const parameters = declared.isUnion()
    ? declared.types.filter(({ flags }) => flags & ts.TypeFlags.TypeParameter)
    : [];
  if (parameters.length === 0) return undefined;
  const judge = judgeOf(project, test);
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
