// What a wide parameter and a wide return type have in common.
import ts from "../../compiler/typescript.js";
import type { FunctionWithBody } from "../../syntax/statements.js";
import { originOfTypeNode } from "../../unions/origin/of-types.js";
import { sealOn } from "../../unions/sealed.js";
import { isChecked, namingDeclarations } from "../../unions/type-specifiers.js";
import { isGeneric, typeAt } from "../../unions/types/alternatives.js";
import { isNullishUnit } from "../../unions/types/units.js";
import { unionOf, type Union, type Variant } from "../../unions/variants.js";
import type { FileContext } from "../finding.js";

/** A written union, and those of its variants that a function has a use for. */
export interface WideType {
  readonly owner: FunctionWithBody;
  readonly annotation: ts.TypeNode;
  readonly union: Union;
  readonly kept: readonly Variant[];
  readonly parameter?: ts.ParameterDeclaration;
}

export const isAlternative = ({ unit }: Variant): boolean =>
  !isNullishUnit(unit) && typeof unit?.value !== "boolean";

export function writtenUnion(
  { project, settings }: FileContext,
  annotation: ts.TypeNode | undefined,
): Union | undefined {
  if (
    !annotation ||
    ts.isToken(annotation) ||
    ts.isFunctionTypeNode(annotation) ||
    ts.isArrayTypeNode(annotation)
  )
    return undefined;
  const type = typeAt(project, annotation);
  if (isGeneric(type) || (!type.isUnion() && !sealOn(project, type))) return undefined;
  const union = unionOf(project, [type], originOfTypeNode(project, annotation));
  const isWanted =
    union.variants.filter(isAlternative).length > 1 &&
    isChecked(project, settings, namingDeclarations(union.origin));
  return isWanted ? union : undefined;
}

/** Whether a subset drops a real alternative and keeps one. */
export function isProperSubset(union: Union, kept: readonly Variant[]): boolean {
  const dropped = union.variants.filter((variant) => !kept.includes(variant));
  return (
    kept.some(isAlternative) &&
    dropped.some((variant) => isAlternative(variant) && variant.kind !== "primitive")
  );
}

/** An error type may be written in the alias that the signature refers to, which other functions share. */
export function isInSignature({ owner, annotation }: WideType): boolean {
  return !!ts.findAncestor(annotation, (node) => node === owner);
}
