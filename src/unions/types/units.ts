import { isTrueLiteralType } from "../../compiler/type-kinds.js";
import ts from "../../compiler/typescript.js";
import type { Primitive } from "../../syntax/expressions.js";

const { TypeFlags } = ts;

/** A run-time value. A unique symbol, or an enum member that isn't constant, stands as its declaration. */
export type Value = Primitive | ts.Symbol;

/** The one value of a type, boxed because `undefined` is a value. */
export interface Unit {
  readonly value: Value;
}

export function unitOf(type: ts.Type): Unit | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return { value: type.value };
  if (type.flags & TypeFlags.Object) return undefined;
  if (type.flags & (TypeFlags.Undefined | TypeFlags.Void)) return { value: undefined };
  if (type.flags & TypeFlags.Null) return { value: null };
  if (type.flags & TypeFlags.BooleanLiteral) return { value: isTrueLiteralType(type) };
  if (type.flags & TypeFlags.BigIntLiteral) {
    const { negative, base10Value } = (type as ts.BigIntLiteralType).value;
    return { value: BigInt(`${negative ? "-" : ""}${base10Value}`) };
  }
  if (type.flags & TypeFlags.UniqueESSymbol || enumMemberOf(type)) return { value: type.symbol };
  return type.isIntersection() ? type.types.map(unitOf).find(Boolean) : undefined;
}

export function enumMemberOf(type: ts.Type): ts.EnumMember | undefined {
  if (type.isIntersection()) return type.types.map(enumMemberOf).find(Boolean);
  if (!(type.flags & TypeFlags.EnumLike) || type.isUnion()) return undefined;
  const declaration = type.getSymbol()?.valueDeclaration;
  if (!declaration) return undefined;
  if (ts.isEnumMember(declaration)) return declaration;
  return ts.isEnumDeclaration(declaration) && declaration.members.length === 1
    ? declaration.members[0]
    : undefined;
}

export function isNullishUnit(unit: Unit | undefined): boolean {
  return !!unit && (unit.value === null || unit.value === undefined);
}

export const isNullish = (type: ts.Type): boolean => isNullishUnit(unitOf(type));
