// How an entry of a list refers to a variant.
//
//   "tea"                 { word: "tea", text: "tea" }
//   Cycle.Dry = "dry"     { word: "Dry", text: "dry", type }
//   Oak = { tree: "oak" } { word: "oak", text: "oak", type }
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { literalOf, unwrap } from "../syntax/expressions.js";
import { referenceOf } from "../syntax/references.js";
import { wordFor } from "../unions/names.js";
import { isObject, partsAt, partsOf, typeAt } from "../unions/types/alternatives.js";
import { instanceTypeOf } from "../unions/types/classes.js";
import { isLocalVariable } from "../unions/types/constants.js";
import { staticSymbolAt, staticTypeAt } from "../unions/types/static-names.js";
import { enumMemberOf, isNullish, unitOf } from "../unions/types/units.js";

export interface Name {
  /** As the lock writes it. */
  readonly word: string;
  /** Its value, if that is a string. */
  readonly text?: string | undefined;
  /** The enum member or object type, which only the union that declares it can hold. */
  readonly type?: ts.Type | undefined;
  /** A bare number, which says nothing about its union. */
  readonly isNumber?: boolean;
}

export const nameOfText = (text: string): Name => ({ word: text, text });

export function nameOfValue(value: unknown): Name | undefined {
  if (typeof value === "string") return nameOfText(value);
  const isNumber = typeof value === "number" || typeof value === "bigint";
  return isNumber ? { word: typeof value === "bigint" ? `${value}n` : String(value), isNumber } : undefined;
}

/** Whether a list can name this type. `null`, booleans and `string` stand beside a union's variants. */
function isListable(type: ts.Type): boolean {
  const unit = unitOf(type);
  return unit ? !isNullish(type) && typeof unit.value !== "boolean" : isObject(type);
}

/** The types that stand for one alternative: its discriminant's values, or else itself. */
export function valueTypesOf(
  project: Project,
  type: ts.Type,
  discriminant: readonly string[] | undefined,
): ts.Type[] {
  const values = discriminant && isObject(type) ? partsAt(project, type, discriminant) : [];
  return (values.length > 0 ? values : [type]).filter(isListable);
}

export function namesOfType(project: Project, type: ts.Type, discriminant?: readonly string[]): Name[] {
  return valueTypesOf(project, type, discriminant).map((valueType) => {
    const value = unitOf(valueType)?.value;
    const literal = enumMemberOf(valueType) ? undefined : nameOfValue(value);
    if (literal) return isObject(type) ? { ...literal, type } : literal;
    return { word: wordFor(project, valueType), text: typeof value === "string" ? value : undefined, type };
  });
}

/** What a literal, constant, enum member or class names. Returns undefined for any other expression. */
export function nameAt(project: Project, expression: ts.Expression): Name | undefined {
  const literal = literalOf(expression);
  if (literal) return nameOfValue(literal.value);
  const node = unwrap(expression);
  const reference = referenceOf(node);
  if (!reference || reference.root === "this" || isLocalVariable(project, reference.nodes[0]))
    return undefined;
  const flags = staticSymbolAt(project, node)?.flags ?? 0;
  if (flags & ts.SymbolFlags.Function) return undefined;
  if (flags & ts.SymbolFlags.Class) {
    const instance = instanceTypeOf(project, node);
    return instance && namesOfType(project, instance)[0];
  }
  const [only, second] = partsOf(project, staticTypeAt(project, node) ?? typeAt(project, node));
  return only && !second && unitOf(only) ? namesOfType(project, only)[0] : undefined;
}
