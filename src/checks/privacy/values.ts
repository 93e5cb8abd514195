// The routes on which a restricted literal, enum member or constant is used as a value.
import ts from "../../syntax/typescript.cjs";
import { checksOf } from "../../matches/condition.js";
import { matchesIn } from "../../matches/index.js";
import {
  accessedName,
  equalityOf,
  isOperation,
  literalOf,
  methodCall,
  propertyName,
  withWrappers,
  type Access,
} from "../../syntax/expressions.js";
import { lazy } from "../../syntax/memo.js";
import { contains, nodesOfKind } from "../../syntax/tree.js";
import { enumMemberOf, propertyDeclaration, typeAt, unitOf } from "../../types/parts.js";
import { declaredName } from "../../types/symbols.js";
import type { Outsider, Violation } from "./context.js";

const { SyntaxKind } = ts;

const LOOKUPS = ["includes", "indexOf", "lastIndexOf", "has", "get", "delete"];

/** Whether a value is only compared with, or used to look something up. */
export function isMatchedAgainst(expression: ts.Expression): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (
    ts.isCaseClause(parent) ||
    ts.isComputedPropertyName(parent) ||
    ts.isLiteralTypeNode(parent) ||
    equalityOf(parent)
  )
    return true;
  if (ts.isElementAccessExpression(parent) || ts.isTemplateSpan(parent)) return true;
  const orderings = [
    SyntaxKind.LessThanToken,
    SyntaxKind.LessThanEqualsToken,
    SyntaxKind.GreaterThanToken,
    SyntaxKind.GreaterThanEqualsToken,
  ];
  if (isOperation(parent, SyntaxKind.InKeyword, SyntaxKind.AmpersandToken, ...orderings)) return true;
  if (LOOKUPS.includes(methodCall(parent)?.name ?? "")) return true;
  if (!ts.isArrayLiteralExpression(parent)) return false;
  // `[A, B].includes(x)` and `new Set([A, B]).has(x)`
  const list = withWrappers(parent);
  const receiver = ts.isNewExpression(list.parent) ? list.parent : list;
  return (
    ts.isPropertyAccessExpression(receiver.parent) &&
    ["includes", "indexOf", "has"].includes(receiver.parent.name.text)
  );
}

/** The same, counting the patterns of a library's match and the keys of a table. */
function matchPositions({ project, source }: Outsider): (node: ts.Expression) => boolean {
  const patterns = lazy(() =>
    matchesIn(project, source)
      .filter(
        ({ match: { form, syntax } }) =>
          form === "library" || (syntax.kind === "table" && syntax.entries === "pairs"),
      )
      .flatMap(({ match }) =>
        match.arms.flatMap(({ condition }) => checksOf(condition).map(({ node }) => node)),
      ),
  );
  return (node) => isMatchedAgainst(node) || patterns().some((pattern) => contains(pattern, node));
}

export type Literal = ts.StringLiteralLike | ts.NumericLiteral | ts.BigIntLiteral | ts.PrefixUnaryExpression;

export function literalsWithValue(source: ts.SourceFile, values: ReadonlySet<unknown>): Literal[] {
  if (values.size === 0) return [];
  const kinds = [
    SyntaxKind.StringLiteral,
    SyntaxKind.NoSubstitutionTemplateLiteral,
    SyntaxKind.NumericLiteral,
    SyntaxKind.BigIntLiteral,
    SyntaxKind.PrefixUnaryExpression,
  ] as const;
  return nodesOfKind<Literal>(source, ...kinds).filter((node) => {
    const literal = ts.isPrefixUnaryExpression(node.parent) ? undefined : literalOf(node);
    return !!literal && values.has(literal.value) && (node.parent as { name?: ts.Node }).name !== node;
  });
}

export const restrictedValues = ({ restrictions }: Pick<Outsider, "restrictions">): Set<unknown> =>
  new Set(restrictions.flatMap(({ type }) => unitOf(type) ?? []).map(({ value }) => value));

export function builtByValue(outsider: Outsider): Violation[] {
  const isMatching = matchPositions(outsider);
  return literalsWithValue(outsider.source, restrictedValues(outsider)).flatMap((node) => {
    const forgery = isMatching(node) ? undefined : outsider.finder.inPosition(node, true);
    return forgery ? { node, act: "built", ...forgery } : [];
  });
}

/** `Role.Admin`, and `const { Admin } = Role`. */
export function builtByMember(outsider: Outsider): Violation[] {
  const { project, source, restrictions } = outsider;
  const members = restrictions.flatMap((restriction) => {
    const { target } = restriction.tag;
    const isProperty = ts.isObjectLiteralElementLike(target) || ts.isPropertySignature(target);
    const declaration = isProperty
      ? target
      : restriction.isNominal
        ? enumMemberOf(restriction.type)
        : undefined;
    return declaration ? { ...restriction, declaration, name: declaredName(declaration) } : [];
  });
  if (members.length === 0) return [];
  const names = new Set(members.map(({ name }) => name));
  const isMatching = matchPositions(outsider);
  const reads = nodesOfKind<Access | ts.BindingElement>(
    source,
    SyntaxKind.PropertyAccessExpression,
    SyntaxKind.ElementAccessExpression,
    SyntaxKind.BindingElement,
  );
  return reads.flatMap((node) => {
    const isBinding = ts.isBindingElement(node);
    const name = isBinding ? propertyName(node.propertyName ?? node.name) : accessedName(node);
    if (name === undefined || !names.has(name)) return [];
    const declaration = propertyDeclaration(typeAt(project, isBinding ? node.parent : node.expression), name);
    const member = members.find((candidate) => candidate.declaration === declaration);
    if (!member) return [];
    const { tag, type: variant } = member;
    if (isBinding || !isMatching(node)) return { node, act: "built", tag, variant };
    return tag.name === "opaque" ? { node, act: "named", tag, variant } : [];
  });
}
