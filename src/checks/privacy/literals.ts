// Which literals in the code may be a restricted value.
import ts from "../../compiler/typescript.js";
import { literalOf } from "../../syntax/expressions.js";
import { findAll } from "../../syntax/tree.js";
import { unitOf, type Value } from "../../unions/types/units.js";
import type { Restriction } from "../../visibility/restrictions.js";

const { SyntaxKind } = ts;

export const LITERAL_KINDS: readonly ts.SyntaxKind[] = [
  SyntaxKind.StringLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.TemplateExpression,
  SyntaxKind.NumericLiteral,
  SyntaxKind.BigIntLiteral,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
];

const isTemplate = (type: ts.Type): type is ts.TemplateLiteralType =>
  (type.flags & ts.TypeFlags.TemplateLiteral) !== 0;

/** Whether `text` has the fixed parts of a template literal type, in their order. The compiler checks the rest. */
function hasPartsOf({ texts }: ts.TemplateLiteralType, text: string): boolean {
  if (!text.startsWith(texts[0] ?? "") || !text.endsWith(texts.at(-1) ?? "")) return false;
  let position = 0;
  return texts.every((part) => {
    const index = text.indexOf(part, position);
    position = index + part.length;
    return index >= 0;
  });
}

/** Whether `type` is the type of this one value, or a template literal type that takes it. */
export function takesValue(type: ts.Type, value: Value): boolean {
  if (isTemplate(type)) return typeof value === "string" && hasPartsOf(type, value);
  const unit = unitOf(type);
  return !!unit && unit.value === value;
}

/** Returns undefined if no restricted variant can be written as a literal. */
export function literalTestFor(restrictions: readonly Restriction[]) {
  const types = restrictions.map(({ type }) => type);
  const values = new Set(types.flatMap((type) => unitOf(type) ?? []).map(({ value }) => value));
  const templates = types.filter(isTemplate);
  if (values.size + templates.length === 0) return undefined;
  return (node: ts.Node): node is ts.Expression => {
    if (!LITERAL_KINDS.includes(node.kind) || ts.isPrefixUnaryExpression(node.parent)) return false;
    if (ts.isTemplateExpression(node)) return templates.length > 0;
    const literal = literalOf(node as ts.Expression);
    if (!literal || (node.parent as { name?: ts.Node }).name === node) return false;
    return values.has(literal.value) || templates.some((type) => takesValue(type, literal.value));
  };
}

/** Whether a declaration writes a value of `variant` out, as an expression or as a type. */
export function isSpeltIn(declaration: ts.Node, variant: ts.Type): boolean {
  const spells = (node: ts.Node): node is ts.Node => {
    if (ts.isTemplateExpression(node) || ts.isTemplateLiteralTypeNode(node)) return isTemplate(variant);
    const literal = LITERAL_KINDS.includes(node.kind) ? literalOf(node as ts.Expression) : undefined;
    return !!literal && takesValue(variant, literal.value);
  };
  return findAll([declaration], spells).length > 0;
}
