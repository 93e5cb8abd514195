import { unionConstituents } from "ts-api-utils";
import ts from "../syntax/typescript.cjs";
import { readTest } from "../matches/boolean-tests.js";
import { checksOf, type Check } from "../matches/condition.js";
import { equalityOf, isOperation, isStaticCall, skipParentheses } from "../syntax/expressions.js";
import { groupBy } from "../syntax/memo.js";
import { expressionOf, keyOf, referenceOf } from "../syntax/references.js";
import { spanOf } from "../syntax/span.js";
import { enclosingFunction, nodesOfKind } from "../syntax/tree.js";
import { areToldApart, findDiscriminant } from "../types/discriminant.js";
import { ownName, typeName } from "../types/names.js";
import { ancestryOf } from "../types/hierarchy.js";
import { originOfType } from "../types/origin.js";
import { isAssignable, isGeneric, isObject, partsAt, typeAt, unitAt, unitOf } from "../types/parts.js";
import type { Project } from "../types/project.js";
import { isChecked } from "../types/specifiers.js";
import { declaredName, declaredTypeAt } from "../types/symbols.js";
import { isPresenceTest, judgeOf, type Test } from "../types/tests.js";
import { unionOf } from "../types/variants.js";
import { listOf, type FileContext, type Finding } from "./finding.js";

export type NoAmbiguousVariantId = "sameTag" | "overlap";

const { SyntaxKind } = ts;

export function checkNoAmbiguousVariant(file: FileContext): Finding<NoAmbiguousVariantId>[] {
  const unions = nodesOfKind<ts.UnionTypeNode>(file.source, SyntaxKind.UnionType);
  return [...unions.flatMap((node) => checkTags(file, node)), ...checkOverlaps(file)];
}

function checkTags({ project, settings }: FileContext, node: ts.UnionTypeNode): Finding<"sameTag">[] {
  const parts = node.types.filter((part) => !ts.isToken(part) && !ts.isLiteralTypeNode(part));
  if (parts.length < 2 || !isChecked(project, settings, [node.parent])) return [];
  const members = parts.flatMap((part) =>
    unionConstituents(typeAt(project, part)).flatMap((type) =>
      isObject(type) && !isGeneric(type) ? { part, type } : [],
    ),
  );
  const tag = findDiscriminant(
    project,
    members.map(({ type }) => type),
  );
  if (!tag) return [];
  const values = members.flatMap((member) =>
    partsAt(project, member.type, tag)
      .filter(unitOf)
      .map((value) => ({ ...member, value })),
  );
  // A flag splits a union in two, and isn't meant to single out its members.
  if (
    values.every(
      ({ value }) => typeof unitOf(value)?.value !== "string" && typeof unitOf(value)?.value !== "number",
    )
  )
    return [];

  return [...groupBy(values, ({ value }) => unitOf(value)?.value).values()].flatMap((group) => {
    for (const [index, later] of group.entries()) {
      // A clash inside one part is reported where that part is declared.
      const rival = group
        .slice(0, index)
        .find(({ part, type }) => part !== later.part && areRivals(project, type, later.type));
      if (!rival || unitOf(later.value)?.value === undefined) continue;
      const sources = [rival, later].map(({ part, type }) =>
        ts.isTypeReferenceNode(part) ? part.typeName.getText() : typeName(project, type),
      );
      const union = ts.isTypeAliasDeclaration(node.parent) ? declaredName(node.parent) : undefined;
      const data = {
        union: union ?? "this union",
        value: typeName(project, later.value),
        sources: listOf(sources),
      };
      return { span: spanOf(later.part), messageId: "sameTag", data };
    }
    return [];
  });
}

function areRivals(project: Project, a: ts.Type, b: ts.Type): boolean {
  const isOneDeclaration =
    a === b ||
    (!!a.getSymbol() && a.getSymbol() === b.getSymbol()) ||
    (!!a.aliasSymbol && a.aliasSymbol === b.aliasSymbol);
  if (isOneDeclaration || areToldApart(project, a, b)) return false;
  const [widens, narrows] = [isAssignable(project, a, b), isAssignable(project, b, a)];
  // The same variant written twice, or one beside its own refinement, loses nothing.
  if (ownName(project, a) === undefined && ownName(project, b) === undefined) return !(widens && narrows);
  return !areRelated(project, a, b);
}

function areRelated(project: Project, a: ts.Type, b: ts.Type): boolean {
  const descends = (child: ts.Type, parent: ts.Type): boolean =>
    ancestryOf(project, child).has(parent.symbol);
  return descends(a, b) || descends(b, a);
}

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

function checkOverlaps({ project, source }: FileContext): Finding<"overlap">[] {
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
  const others = unionConstituents(declared).filter((type) => !isGeneric(type));
  const member = variantsOf(others).find((variant) => judge(variant) === "always");
  const parameter = parameters.find((type) =>
    variantsOf([type]).some((variant) => judge(variant) !== "never"),
  );
  return member && parameter && { parameter: parameter.symbol.name, member: typeName(project, member.type) };
}
