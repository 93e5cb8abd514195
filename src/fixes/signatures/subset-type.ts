// Writes the type of some of a union's variants.
import type { WideType } from "../../checks/signatures/wide-types.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { keyText } from "../../syntax/literal-text.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { typeName } from "../../unions/names.js";
import { isAssignable, partsAt, typeAt } from "../../unions/types/alternatives.js";
import { declaredName, moduleOf } from "../../unions/types/symbols.js";
import { enumMemberOf, isNullishUnit, unitOf } from "../../unions/types/units.js";
import type { Variant } from "../../unions/variants.js";
import { isUnnameable } from "../../visibility/access.js";
import { insertAt, type Edit } from "../edit.js";
import { Scope } from "../writing/scope.js";
import { Speller } from "../writing/spelling.js";
import { exportsType, namingSymbol, typeNameInScope } from "./type-text.js";

export interface SubsetType {
  readonly text: string;
  readonly imports: readonly Edit[];
}

/** The variant's own name, else the shortest spelling. A return type also gets `Extract`, which a new variant won't widen. */
export function subsetTypes(project: Project, wideType: WideType): SubsetType[] {
  const { annotation, union, kept } = wideType;
  const isNameable = (variant: Variant): boolean =>
    !isUnnameable(project, variant, annotation.getSourceFile());
  const names = kept.map((variant) =>
    isNameable(variant) ? ownType(project, annotation, variant) : undefined,
  );
  const named = names.every((name) => name !== undefined)
    ? { text: names.map(({ text }) => text).join(" | "), imports: names.flatMap(({ imports }) => imports) }
    : undefined;
  const dropped = union.variants.filter((variant) => !kept.includes(variant));
  // `Extract` and `Exclude` work on a union's own members, which a sealed class doesn't have.
  const isUnion = typeAt(project, annotation).isUnion();
  const extract =
    isUnion && kept.every(isNameable) ? filterType(project, wideType, "Extract", kept, dropped) : undefined;
  const exclude =
    isUnion && dropped.every(isNameable)
      ? filterType(project, wideType, "Exclude", dropped, kept)
      : undefined;
  if (named && kept.length === 1) return [named];
  const [shortest] = [named, extract, exclude]
    .filter((option) => option !== undefined)
    .sort((a, b) => a.text.length - b.text.length);
  const isOpenEnded = shortest === exclude && !wideType.parameter;
  return [isOpenEnded ? extract : undefined, shortest].filter((option) => option !== undefined);
}

function ownType(project: Project, site: ts.TypeNode, { type, unit }: Variant): SubsetType | undefined {
  if (isNullishUnit(unit)) return { text: unit?.value === null ? "null" : "undefined", imports: [] };
  if (type.flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt))
    return { text: typeName(project, type), imports: [] };
  const member = enumMemberOf(type);
  if (member) {
    const isOwnEnum =
      ts.isIdentifier(member.name) &&
      ts.isTypeReferenceNode(site) &&
      typeAt(project, site) === typeAt(project, member.parent);
    const isAlias = isOwnEnum && !site.typeName.getText().endsWith(member.parent.name.text);
    return isOwnEnum && !isAlias
      ? { text: `${site.getText()}.${declaredName(member) ?? ""}`, imports: [] }
      : undefined;
  }
  const symbol = namingSymbol(type);
  if (!symbol) return undefined;
  const visible = typeNameInScope(project, symbol, site);
  if (visible !== undefined) return { text: visible, imports: [] };
  for (const node of site.getSourceFile().statements.filter(ts.isImportDeclaration)) {
    const bindings = node.importClause?.namedBindings;
    const [first] = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    if (
      !first ||
      !exportsType(project, moduleOf(project, node), symbol) ||
      new Scope(project, site).has(symbol.name)
    )
      continue;
    const keyword = ts.isTypeOnlyImportDeclaration(first) && !first.isTypeOnly ? "" : "type ";
    return { text: symbol.name, imports: [insertAt(first, first.getStart(), `${keyword}${symbol.name}, `)] };
  }
  return undefined;
}

/** `Extract<Union, …>` or `Exclude<Union, …>`, if a filter can pick `picked` and none of `others`. */
function filterType(
  project: Project,
  { annotation, union }: WideType,
  operator: string,
  picked: readonly Variant[],
  others: readonly Variant[],
): SubsetType | undefined {
  const speller = new Speller(project, annotation);
  const discriminant = discriminantOf(project, union.origin.members);
  const discriminantsOf = (variants: readonly Variant[]): ts.Type[] =>
    variants
      .filter(({ kind }) => kind === "object")
      .flatMap(({ type }) => (discriminant ? partsAt(project, type, discriminant) : [type]));
  const spell = (type: ts.Type): string | undefined => {
    const text = speller.value(type, []);
    if (text === undefined || (enumMemberOf(type) && text.includes("["))) return undefined;
    return type.flags & ts.TypeFlags.UniqueESSymbol ? `typeof ${text}` : text;
  };
  const discriminants = discriminantsOf(picked);
  if (
    !discriminants.every(unitOf) ||
    discriminantsOf(others).some((other) => discriminants.some((type) => isAssignable(project, other, type)))
  )
    return undefined;
  const values = [...new Set(discriminants.map(spell))];
  const plain = picked.filter(({ kind }) => kind !== "object").map(({ type }) => spell(type));
  if ([...values, ...plain].includes(undefined)) return undefined;
  const wrap = (inner: string, name: string): string => `{ ${keyText(name, speller.style.quote)}: ${inner} }`;
  const objects = values.length > 0 ? [(discriminant ?? []).reduceRight(wrap, values.join(" | "))] : [];
  return {
    text: `${operator}<${annotation.getText()}, ${[...objects, ...plain].join(" | ")}>`,
    imports: speller.importEdits,
  };
}
