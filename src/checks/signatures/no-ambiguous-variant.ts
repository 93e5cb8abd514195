import { groupBy } from "../../base/collections.js";
import { listOf } from "../../base/prose.js";
import type { Project } from "../../compiler/project.js";
import { unionConstituents } from "../../compiler/type-kinds.js";
import ts from "../../compiler/typescript.js";
import { spanOf } from "../../syntax/span.js";
import { nodesOfKind } from "../../syntax/tree.js";
import { areToldApart, findDiscriminant } from "../../unions/discriminant.js";
import { ownName, typeName } from "../../unions/names.js";
import { isChecked } from "../../unions/type-specifiers.js";
import { isAssignable, isGeneric, isObject, partsAt, typeAt } from "../../unions/types/alternatives.js";
import { ancestryOf, ingredientsOf } from "../../unions/types/classes.js";
import { declaredName, libraryTypeName } from "../../unions/types/symbols.js";
import { isNullish, unitOf } from "../../unions/types/units.js";
import type { FileContext, Finding } from "../finding.js";
import { checkOverlaps } from "./overlapping-parameters.js";

export type NoAmbiguousVariantId = "sameTag" | "overlap";

export function checkNoAmbiguousVariant(file: FileContext): Finding<NoAmbiguousVariantId>[] {
  const unions = nodesOfKind<ts.UnionTypeNode>(file.source, ts.SyntaxKind.UnionType);
  return [...unions.flatMap((node) => checkDiscriminants(file, node)), ...checkOverlaps(file)];
}

function checkDiscriminants(
  { project, settings }: FileContext,
  node: ts.UnionTypeNode,
): Finding<"sameTag">[] {
  const parts = node.types.filter((part) => !ts.isToken(part) && !ts.isLiteralTypeNode(part));
  if (parts.length < 2 || !isChecked(project, settings, [node.parent])) return [];
  const members = parts.flatMap((part) =>
    unionConstituents(typeAt(project, part)).flatMap((type) =>
      isObject(type) && !isGeneric(type) ? { part, type } : [],
    ),
  );
  const discriminant = findDiscriminant(
    project,
    members.map(({ type }) => type),
  );
  if (!discriminant) return [];
  const values = members.flatMap((member) => {
    const types = partsAt(project, member.type, discriminant);
    // An optional property is a setting, not a discriminant.
    return types.some(isNullish) && types.length > 1
      ? []
      : types.filter(isLabel).map((value) => ({ ...member, value }));
  });
  const union = (ts.isTypeAliasDeclaration(node.parent) && declaredName(node.parent)) || "this union";

  const clashes = [...groupBy(values, ({ value }) => unitOf(value)?.value).values()].flatMap(
    (group) => firstClash(project, group) ?? [],
  );
  // Two unions that are joined may share many values, and that is one mistake.
  const pairs = groupBy(clashes, ({ earlier, later }) => `${earlier.part.pos} ${later.part.pos}`);
  return [...pairs.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const sources = listOf([first.earlier, first.later].map((member) => sourceName(project, member)));
    const value = listOf([first, ...others].map(({ later }) => typeName(project, later.value)));
    const data = { union, sources, value, noun: others.length > 0 ? "variants" : "variant" };
    return { span: spanOf(first.later.part), messageId: "sameTag", data };
  });
}

/** An object type, the part of the written union that brings it in, and one value of its discriminant. */
interface Member {
  readonly part: ts.TypeNode;
  readonly type: ts.Type;
  readonly value: ts.Type;
}

/** Among members with one value. A clash inside one part is reported where that part is declared. */
function firstClash(
  project: Project,
  members: readonly Member[],
): { earlier: Member; later: Member } | undefined {
  for (const [index, later] of members.entries()) {
    const earlier = members
      .slice(0, index)
      .find(({ part, type }) => part !== later.part && areRivals(project, type, later.type));
    if (earlier) return { earlier, later };
  }
  return undefined;
}

/** `Extract` alone would say nothing, so its first argument comes along. */
function sourceName(project: Project, { part, type }: Member): string {
  if (!ts.isTypeReferenceNode(part)) return typeName(project, type);
  const [first, second] = libraryTypeName(project, part) === undefined ? [] : (part.typeArguments ?? []);
  const name = part.typeName.getText();
  return first && ts.isTypeReferenceNode(first)
    ? `${name}<${first.typeName.getText()}${second ? ", …" : ""}>`
    : name;
}

/** A boolean splits a union in two, and isn't meant to single out its members. */
function isLabel(type: ts.Type): boolean {
  return ["string", "number"].includes(typeof unitOf(type)?.value);
}

function areRivals(project: Project, a: ts.Type, b: ts.Type): boolean {
  const isOneDeclaration =
    a === b ||
    (!!a.getSymbol() && a.getSymbol() === b.getSymbol()) ||
    (!!a.aliasSymbol && a.aliasSymbol === b.aliasSymbol);
  if (isOneDeclaration || areToldApart(project, a, b)) return false;
  // The same variant written twice, or one beside its own refinement, loses nothing.
  if (areRelated(project, a, b)) return false;
  const isNamed = ownName(project, a) !== undefined || ownName(project, b) !== undefined;
  return isNamed || !isAssignable(project, a, b) || !isAssignable(project, b, a);
}

function areRelated(project: Project, a: ts.Type, b: ts.Type): boolean {
  const descends = (child: ts.Type, parent: ts.Type): boolean =>
    ancestryOf(project, child).has(parent.symbol) || ingredientsOf(child).includes(parent);
  return descends(a, b) || descends(b, a);
}
