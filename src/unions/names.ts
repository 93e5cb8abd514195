import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { accessText, keyText, literalText } from "../syntax/literal-text.js";
import { discriminantOf } from "./discriminant.js";
import { isObject, partsAt } from "./types/alternatives.js";
import { declaredName, isInLibrary } from "./types/symbols.js";
import { enumMemberOf, isNullish, unitOf, type Value } from "./types/units.js";
import type { Union, Variant } from "./variants.js";

const MOST_KEYS = 4;
const MAX_ARGUMENT_DEPTH = 2;
const LONGEST_ARGUMENT = 40;

function valueText(value: Value): string {
  return typeof value === "object" && value !== null ? value.name : literalText(value);
}

/** The name that a class, interface or alias gives a type. */
export function ownName({ checker }: Project, type: ts.Type): string | undefined {
  if (type.aliasSymbol) return type.aliasSymbol.name;
  const symbol = type.getSymbol();
  const isNamed =
    symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) && !checker.isArrayType(type);
  const declaration =
    isNamed && type.getConstructSignatures().length === 0 ? symbol.declarations?.[0] : undefined;
  return declaration && declaredName(declaration);
}

/** The named constant that the code at hand writes for a value, if it has one. */
export type ConstantNames = (value: Value) => string | undefined;

const noConstants: ConstantNames = () => undefined;

/** An enum member or a literal as it is written. Returns undefined for a type with many values. */
function unitName(type: ts.Type): string | undefined {
  const member = enumMemberOf(type);
  if (member) return `${member.parent.name.text}${accessText(declaredName(member) ?? "")}`;
  const unit = unitOf(type);
  return unit && valueText(unit.value);
}

/** `Cycle.Dry` for 3. A string that the constant's name doesn't show comes along: `OP_EMIT ("Emit")`. */
function constantName(type: ts.Type, constants: ConstantNames): string | undefined {
  const unit = enumMemberOf(type) ? undefined : unitOf(type);
  const name = unit && constants(unit.value);
  if (name === undefined || typeof unit?.value !== "string") return name;
  return name.split(".").includes(unit.value) ? name : `${name} (${literalText(unit.value)})`;
}

/** An unnamed object type by its first keys: `{ id, size }`. */
function shapeName({ checker }: Project, type: ts.Type): string {
  const keys = isObject(type) && !checker.isArrayLikeType(type) ? type.getProperties() : [];
  const names = keys.map(({ name }) => name).filter((name) => !name.startsWith("__@"));
  if (names.length === 0) return checker.typeToString(type);
  const shown = names.slice(0, MOST_KEYS).map((name) => keyText(name));
  return `{ ${shown.join(", ")}${names.length > MOST_KEYS ? ", …" : ""} }`;
}

/** The type arguments of one of TypeScript's own aliases, since `Partial` alone would say nothing. */
function utilityArguments(project: Project, type: ts.Type): readonly ts.Type[] {
  const isUtility = type.aliasSymbol?.declarations?.some((declaration) => isInLibrary(project, declaration));
  return (isUtility && type.aliasTypeArguments) || [];
}

/** A short name for a type in a message. Never code: it need not be in scope. */
export function typeName(project: Project, type: ts.Type, depth = 0): string {
  const unit = unitName(type);
  if (unit !== undefined) return unit;
  const own = ownName(project, type);
  if (own === undefined) return shapeName(project, type);
  const typeArguments = utilityArguments(project, type);
  if (typeArguments.length === 0) return own;
  if (depth === MAX_ARGUMENT_DEPTH) return `${own}<…>`;
  const names = typeArguments.map((argument) => typeName(project, argument, depth + 1));
  return `${own}<${names.map((name) => (name.length > LONGEST_ARGUMENT ? "…" : name)).join(", ")}>`;
}

/** The names of the values that an object has at `discriminant`. Returns undefined unless each is a single value. */
export function discriminantValueNames(
  project: Project,
  type: ts.Type,
  discriminant: readonly string[] | undefined,
  constants = noConstants,
): { name: string; speaksForItself: boolean }[] | undefined {
  const values = discriminant && isObject(type) ? partsAt(project, type, discriminant) : [];
  if (values.length === 0 || !values.every(unitOf)) return undefined;
  return values.map((value) => {
    const constant = constantName(value, constants);
    return {
      name: constant ?? typeName(project, value),
      speaksForItself: constant !== undefined || value.isStringLiteral() || !!enumMemberOf(value),
    };
  });
}

/** An object by each value of its discriminant: `"box"`, or `{ ok: true }` where the value alone says little. */
function discriminantNames(
  project: Project,
  type: ts.Type,
  discriminant: readonly string[] | undefined,
  constants: ConstantNames,
): string[] | undefined {
  const values = discriminantValueNames(project, type, discriminant, constants);
  const names = values?.map(({ name }) => name);
  if (!names || values?.every(({ speaksForItself }) => speaksForItself)) return names;
  return [`{ ${discriminant?.join(".") ?? ""}: ${names.join(" | ")} }`];
}

/** An object by its discriminant, as one name: `"crate" | "barrel"`. */
function discriminantName(
  project: Project,
  type: ts.Type,
  discriminant: readonly string[] | undefined,
): string | undefined {
  return discriminantNames(project, type, discriminant, noConstants)?.join(" | ");
}

/** Names a type by its declaration, its discriminant, or both: `Box ("box")`. */
export function fullName(
  project: Project,
  type: ts.Type,
  discriminant: readonly string[] | undefined,
): string {
  const value = discriminantName(project, type, discriminant);
  // `kind?: undefined` only says that this member has no such field.
  const isAbsent = !!discriminant && partsAt(project, type, discriminant).every(isNullish);
  if (value === undefined || isAbsent) return typeName(project, type);
  const own = ownName(project, type);
  return own === undefined || value === literalText(own) ? value : `${own} (${value})`;
}

/**
 * Names a variant as a match sees it: by its type if `byType`, else by its discriminant.
 * A member such as `{ kind: "crate" | "barrel" }` has a name for each value.
 */
export function variantNames(
  project: Project,
  union: Union,
  variant: Variant,
  byType: boolean,
  constants = noConstants,
): string[] {
  const { type, kind, operands, unit } = variant;
  if (operands) return [valueText(unit?.value)];
  if (kind !== "object") return [constantName(type, constants) ?? typeName(project, type)];
  const discriminant = discriminantOf(project, union.origin.members);
  const names = byType ? undefined : discriminantNames(project, type, discriminant, constants);
  return names ?? [fullName(project, type, discriminant)];
}

export function variantName(project: Project, union: Union, variant: Variant, byType: boolean): string {
  return variantNames(project, union, variant, byType).join(" | ");
}

/** Lock files hold these names, so they must stay as they are, however messages come to be worded. */
function storedName(project: Project, type: ts.Type): string {
  const name = unitName(type) ?? ownName(project, type) ?? shapeName(project, type);
  const [argument] = unitOf(type) ? [] : utilityArguments(project, type);
  return argument && !argument.isUnion() ? `${name}<${storedName(project, argument)}>` : name;
}

/** The bare word for a type: an enum member's name, a string's text, a class's name. */
export function wordFor(project: Project, type: ts.Type): string {
  const member = enumMemberOf(type);
  const value = unitOf(type)?.value;
  return (member && declaredName(member)) ?? (typeof value === "string" ? value : storedName(project, type));
}

/** Every word that a variant goes by, for `ignoreVariants`. */
export function wordsFor(project: Project, union: Union, variant: Variant): string[] {
  if (variant.operands) return [variant.unit?.value as string];
  const discriminant = variant.kind === "object" ? discriminantOf(project, union.origin.members) : undefined;
  const types = [variant.type, ...(discriminant ? partsAt(project, variant.type, discriminant) : [])];
  return [
    ...types.flatMap((type) => [wordFor(project, type), ...(type.isStringLiteral() ? [type.value] : [])]),
    ...variant.members.flatMap(({ key, owner }) => key ?? (owner && ownName(project, owner.type)) ?? []),
  ];
}
