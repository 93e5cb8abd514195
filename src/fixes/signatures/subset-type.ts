// Writes the type of some of a union's variants: `Dot | Line` if they have names, or `Extract<Shape, { kind: "dot" }>`.
import type { WideType } from "../../checks/signatures/wide-types.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { keyText } from "../../syntax/literal-text.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { typeName } from "../../unions/names.js";
import { isAssignable, partsAt, typeAt } from "../../unions/types/alternatives.js";
import { moduleOf } from "../../unions/types/symbols.js";
import { enumMemberOf, isNullishUnit, unitOf } from "../../unions/types/units.js";
import type { Variant } from "../../unions/variants.js";
import { isUnnameable } from "../../visibility/access.js";
import { insertAt, type Edit } from "../edit.js";
import { isTypeImport } from "../safety/module-loads.js";
import { leavesNameUnused } from "../safety/unused-names.js";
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
  const dropped = union.variants.filter((variant) => !kept.includes(variant));
  const areNameable = (variants: readonly Variant[]): boolean =>
    !variants.some((variant) => isUnnameable(project, variant, annotation.getSourceFile()));
  const named = areNameable(kept) ? namedTypes(project, annotation, kept) : undefined;
  if (named && kept.length === 1) return [named];

  // `Extract` and `Exclude` work on a union's own members, which a sealed class doesn't have.
  const isUnion = typeAt(project, annotation).isUnion();
  const filtered = (
    operator: string,
    picked: readonly Variant[],
    others: readonly Variant[],
  ): SubsetType | undefined =>
    isUnion && areNameable(picked) ? filterType(project, wideType, operator, picked, others) : undefined;
  const [extract, exclude] = [filtered("Extract", kept, dropped), filtered("Exclude", dropped, kept)];
  const [shortest] = [named, extract, exclude]
    .filter((option) => option !== undefined)
    .sort((a, b) => a.text.length - b.text.length);
  const isOpenEnded = shortest === exclude && !wideType.parameter;
  return [isOpenEnded ? extract : undefined, shortest].filter((option) => option !== undefined);
}

function namedTypes(
  project: Project,
  site: ts.TypeNode,
  variants: readonly Variant[],
): SubsetType | undefined {
  const types = variants.map((variant) => ownType(project, site, variant));
  if (!types.every((type) => type !== undefined)) return undefined;
  const keepsUnionName = types.some(({ text }) => text.startsWith(`${site.getText()}.`));
  if (!keepsUnionName && leavesNameUnused(project, [site])) return undefined;
  return {
    text: types.map(({ text }) => text).join(" | "),
    imports: types.flatMap(({ imports }) => imports),
  };
}

function ownType(project: Project, site: ts.TypeNode, { type, unit }: Variant): SubsetType | undefined {
  const inScope = (text: string | undefined): SubsetType | undefined =>
    text === undefined ? undefined : { text, imports: [] };
  if (isNullishUnit(unit)) return inScope(unit?.value === null ? "null" : "undefined");
  if (type.flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt))
    return inScope(typeName(project, type));
  const member = enumMemberOf(type);
  if (member) return inScope(memberType(project, site, member));
  const symbol = namingSymbol(type);
  return symbol && (inScope(typeNameInScope(project, symbol, site)) ?? importedType(project, site, symbol));
}

/** `Cycle.Dry`, where `site` names the enum itself. An alias of it has no members. */
function memberType(project: Project, site: ts.TypeNode, member: ts.EnumMember): string | undefined {
  const namesEnum =
    ts.isTypeReferenceNode(site) &&
    typeAt(project, site) === typeAt(project, member.parent) &&
    site.typeName.getText().endsWith(member.parent.name.text);
  return namesEnum && ts.isIdentifier(member.name) ? `${site.getText()}.${member.name.text}` : undefined;
}

/** Adds the type to an import of a module that exports it. */
function importedType(project: Project, site: ts.TypeNode, symbol: ts.Symbol): SubsetType | undefined {
  if (new Scope(project, site).has(symbol.name)) return undefined;
  for (const node of site.getSourceFile().statements.filter(ts.isImportDeclaration)) {
    const bindings = node.importClause?.namedBindings;
    const [first] = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    if (!first || !exportsType(project, moduleOf(project, node), symbol)) continue;
    const keyword = isTypeImport(node) ? "" : "type ";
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
