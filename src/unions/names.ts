import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { accessText, keyText, literalText } from "../syntax/literal-text.js";
import { discriminantOf } from "./discriminant.js";
import { isObject, partsAt } from "./types/alternatives.js";
import { declaredName, isInLibrary } from "./types/symbols.js";
import { enumMemberOf, unitOf, type Value } from "./types/units.js";
import type { Union, Variant } from "./variants.js";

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

/** A short name for a type in a message. Never code: it need not be in scope. */
export function typeName(project: Project, type: ts.Type): string {
  const member = enumMemberOf(type);
  if (member) return `${member.parent.name.text}${accessText(declaredName(member) ?? "")}`;
  const unit = unitOf(type);
  if (unit) return valueText(unit.value);
  // `Partial` alone would say nothing.
  const isUtility = type.aliasSymbol?.declarations?.some((declaration) => isInLibrary(project, declaration));
  const [argument] = (isUtility && type.aliasTypeArguments) || [];
  const own = ownName(project, type);
  if (own !== undefined)
    return argument && !argument.isUnion() ? `${own}<${typeName(project, argument)}>` : own;
  const keys = isObject(type) && !project.checker.isArrayLikeType(type) ? type.getProperties() : [];
  const names = keys.map(({ name }) => name).filter((name) => !name.startsWith("__@"));
  if (names.length === 0) return project.checker.typeToString(type);
  return `{ ${names
    .slice(0, 4)
    .map((name) => keyText(name))
    .join(", ")}${names.length > 4 ? ", …" : ""} }`;
}

/** A tagged object by its tag: `"box"`, or `{ ok: true }` where the value alone says little. */
export function discriminantName(
  project: Project,
  type: ts.Type,
  discriminant: readonly string[] | undefined,
): string | undefined {
  const values = discriminant && isObject(type) ? partsAt(project, type, discriminant) : [];
  if (values.length === 0 || !values.every(unitOf)) return undefined;
  const text = values.map((value) => typeName(project, value)).join(" | ");
  const speaks = values.every((value) => value.isStringLiteral() || enumMemberOf(value));
  return speaks ? text : `{ ${discriminant?.join(".") ?? ""}: ${text} }`;
}

/** Names a type by its declaration, its tag, or both: `Box ("box")`. */
export function fullName(
  project: Project,
  type: ts.Type,
  discriminant: readonly string[] | undefined,
): string {
  const value = discriminantName(project, type, discriminant);
  const own = ownName(project, type);
  if (value === undefined) return typeName(project, type);
  return own === undefined || value === literalText(own) ? value : `${own} (${value})`;
}

/** Names a variant as a match sees it: by its type if `byType`, else by its tag. */
export function variantName(project: Project, union: Union, variant: Variant, byType: boolean): string {
  if (variant.operands) return valueText(variant.unit?.value);
  if (variant.kind !== "object") return typeName(project, variant.type);
  const discriminant = discriminantOf(project, union.origin.members);
  return (
    (byType ? undefined : discriminantName(project, variant.type, discriminant)) ??
    fullName(project, variant.type, discriminant)
  );
}

/** The bare word for a type: an enum member's name, a string's text, a class's name. */
export function wordFor(project: Project, type: ts.Type): string {
  const member = enumMemberOf(type);
  const value = unitOf(type)?.value;
  return (member && declaredName(member)) ?? (typeof value === "string" ? value : typeName(project, type));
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
