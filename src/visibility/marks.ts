// The types that a tag is on, and the marks by which other uses of those types are known.
import { flatMap } from "../base/collections.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { isConstProperty, type Tag } from "../syntax/tags.js";
import { contains, nodesOfKind } from "../syntax/tree.js";
import { isVariantKey } from "../syntax/variant-tables.js";
import { originOfType, originOfTypeNode } from "../unions/origin/of-types.js";
import { isInModule } from "../unions/tag-scopes.js";
import { isGeneric, partsOf, typeArgumentsOf, typeAt } from "../unions/types/alternatives.js";
import { isInLibrary } from "../unions/types/symbols.js";
import { enumMemberOf } from "../unions/types/units.js";
import { isMapped } from "./mapped-views.js";

/** The members that a key's tag is on, in the unions that its file makes from the table. */
function typesOfKey(project: Project, tag: Tag): ts.Type[] {
  const aliases = nodesOfKind<ts.TypeAliasDeclaration>(
    tag.target.getSourceFile(),
    ts.SyntaxKind.TypeAliasDeclaration,
  );
  const members = flatMap(aliases, ({ type }) => originOfTypeNode(project, type).members);
  return [
    ...new Set(members.filter(({ tags, owner }) => !owner && tags.includes(tag)).map(({ type }) => type)),
  ];
}

export function taggedTypes(project: Project, tag: Tag): readonly ts.Type[] {
  const { target } = tag;
  if (isVariantKey(target)) return typesOfKey(project, tag);
  if (isConstProperty(target))
    return [...new Set([...partsOf(project, typeAt(project, target)), ...typesOfKey(project, tag)])];
  const written = ts.isTypeAliasDeclaration(target) ? target.type : target;
  if (ts.isTypeNode(written)) return originOfTypeNode(project, written).members.map(({ type }) => type);
  if (ts.isClassDeclaration(target) || ts.isInterfaceDeclaration(target)) return [typeAt(project, target)];
  if (ts.isEnumDeclaration(target))
    return originOfType(project, typeAt(project, target)).members.map(({ type }) => type);
  return partsOf(project, typeAt(project, target));
}

/** What all uses of a type share, if the tag's module declares it: else the tag can't claim every use. */
export function marksOf(project: Project, tag: Tag, type: ts.Type): (ts.Type | ts.Symbol)[] {
  const isOwn = (symbol: ts.Symbol | undefined): symbol is ts.Symbol =>
    !!symbol?.declarations?.some((declaration) => isInModule(project, tag, declaration.getSourceFile()));
  if (isMapped(type) && hasOwnField(project, tag, type, [])) return [type];
  if (type.isIntersection()) {
    const inline = type.types.filter((part) =>
      part
        .getSymbol()
        ?.declarations?.some((node) => node.pos >= tag.target.pos && node.end <= tag.target.end),
    );
    const alias =
      isOwn(type.aliasSymbol) && (type.aliasTypeArguments ?? []).every(isGeneric) ? [type.aliasSymbol] : [];
    return [type, ...alias, ...inline.map((part) => part.symbol).filter(isOwn)];
  }
  if (enumMemberOf(type)) return isOwn(type.symbol) ? [type.symbol] : [];
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  const isOneInstance = [...typeArgumentsOf(project, type), ...(type.aliasTypeArguments ?? [])].some(
    (t) => !isGeneric(t),
  );
  if (isOneInstance) return isOwn(type.symbol) || isOwn(type.aliasSymbol) ? [type] : [];
  return isOwn(type.symbol) ? [type.symbol] : [];
}

/**
 * Whether a field was written for this variant, under the tag or in one of its `declarations`. Then any type with
 * that very field is made from the variant.
 * The fields of a type that is inferred from a schema stand in the schema's constant.
 */
export function hasOwnField(
  project: Project,
  tag: Tag,
  type: ts.Type,
  declarations: readonly ts.Node[],
): boolean {
  const homes = [tag.target, ...declarations];
  const isOwn = (field: ts.Declaration): boolean =>
    homes.some((home) => home.getSourceFile() === field.getSourceFile() && contains(home, field)) ||
    (isMapped(type) && !!ts.findAncestor(field, ts.isVariableDeclaration) && !isInLibrary(project, field));
  return type.getProperties().some((field) => field.declarations?.some(isOwn));
}
