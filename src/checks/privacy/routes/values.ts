// The routes on which a restricted literal, enum member or constant is used as a value.
import ts from "../../../compiler/typescript.js";
import { accessedName, literalOf, propertyName, type Access } from "../../../syntax/expressions.js";
import { nodesOfKind } from "../../../syntax/tree.js";
import { propertyDeclaration, typeAt } from "../../../unions/types/alternatives.js";
import { declaredName } from "../../../unions/types/symbols.js";
import { enumMemberOf, unitOf } from "../../../unions/types/units.js";
import type { Restriction } from "../../../visibility/restrictions.js";
import { built, type Outsider, type Violation } from "../context.js";
import { forgedInPlace } from "../forgery/forgery.js";
import { isInMatchPosition } from "../match-positions.js";

const { SyntaxKind } = ts;

type Literal = ts.StringLiteralLike | ts.NumericLiteral | ts.BigIntLiteral | ts.PrefixUnaryExpression;

export const LITERAL_KINDS: readonly Literal["kind"][] = [
  SyntaxKind.StringLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.NumericLiteral,
  SyntaxKind.BigIntLiteral,
  SyntaxKind.PrefixUnaryExpression,
];

export function valuesOf(restrictions: readonly Restriction[]): ReadonlySet<unknown> {
  return new Set(restrictions.flatMap(({ type }) => unitOf(type) ?? []).map(({ value }) => value));
}

export function isLiteralOf(values: ReadonlySet<unknown>, node: ts.Node): node is Literal {
  if (values.size === 0 || !LITERAL_KINDS.some((kind) => kind === node.kind)) return false;
  const literal = ts.isPrefixUnaryExpression(node.parent) ? undefined : literalOf(node as Literal);
  return !!literal && values.has(literal.value) && (node.parent as { name?: ts.Node }).name !== node;
}

export function builtByValue({ project, source, restrictions, view }: Outsider): Violation[] {
  const values = valuesOf(restrictions);
  if (values.size === 0) return [];
  return nodesOfKind(source, ...LITERAL_KINDS)
    .filter((node) => isLiteralOf(values, node))
    .filter((node) => !isInMatchPosition(project, node))
    .flatMap((node) => built(node, forgedInPlace(view, node)));
}

/** The enum member, or property of a constant object, that holds a restricted value. */
function memberOf({ tag: { target }, type, isNominal }: Restriction): ts.Node | undefined {
  if (ts.isObjectLiteralElementLike(target) || ts.isPropertySignature(target)) return target;
  return isNominal ? enumMemberOf(type) : undefined;
}

/** `Role.Admin`, and `const { Admin } = Role`. */
export function builtByMember({ project, source, restrictions }: Outsider): Violation[] {
  const members = restrictions.flatMap((restriction) => {
    const declaration = memberOf(restriction);
    return declaration ? { ...restriction, declaration, name: declaredName(declaration) } : [];
  });
  if (members.length === 0) return [];
  const names = new Set(members.map(({ name }) => name));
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
    if (isBinding || !isInMatchPosition(project, node)) return { node, act: "built", tag, variant };
    return tag.name === "opaque" ? { node, act: "named", tag, variant } : [];
  });
}
