// What a file may do with a variant.
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { Tag } from "../syntax/tags.js";
import type { Member } from "../unions/origin/members.js";
import { sealedVariantsOf } from "../unions/sealed.js";
import { isInModule } from "../unions/tag-scopes.js";
import { tagsInForce } from "../unions/tags-in-force.js";
import { isExported } from "../unions/types/classes.js";
import type { Union, Variant } from "../unions/variants.js";
import { restrictionsOn } from "./restrictions.js";

/** The `@private` and `@opaque` tags that bind a member outside their modules, as seen from `source`. */
export function tagsBinding(project: Project, member: Member, source: ts.SourceFile): Tag[] {
  const nominal = restrictionsOn(project, member.type).map(({ tag }) => tag);
  const own = [...member.tags, ...nominal].filter((tag) => !isInModule(project, tag, source));
  return member.owner ? [...own, ...tagsBinding(project, member.owner, source)] : own;
}

/** The tag of the given name that binds a variant in `source`. A value is bound only if all its members are. */
export function bindingTag(
  project: Project,
  variant: Variant,
  source: ts.SourceFile,
  name?: "opaque",
): Tag | undefined {
  const members = variant.members.length > 0 ? variant.members : [{ type: variant.type, tags: [] }];
  const tags = members.map((member) =>
    tagsBinding(project, member, source).find((tag) => !name || tag.name === name),
  );
  return tags.every(Boolean) ? tags[0] : undefined;
}

/** Whether `source` has no way to name a variant: it is `@opaque`, or a sealed type's unexported subtype. */
export function isUnnameable(project: Project, variant: Variant, source: ts.SourceFile): boolean {
  if (bindingTag(project, variant, source, "opaque")) return true;
  const declaration = variant.kind === "object" ? variant.type.getSymbol()?.declarations?.[0] : undefined;
  if (!declaration || declaration.getSourceFile() === source || !ts.isClassDeclaration(declaration))
    return false;
  const seals = tagsInForce(project).filter((tag) => tag.name === "sealed");
  return (
    seals.some((seal) => sealedVariantsOf(project, seal).includes(variant.type)) &&
    !isExported(project, variant.type)
  );
}

/** The `@nonExhaustive` tag that lets a union grow without `source` being told. */
export function opennessTag(project: Project, { origin }: Union, source: ts.SourceFile): Tag | undefined {
  return origin.nonExhaustive.find((tag) => !isInModule(project, tag, source));
}

/** A union's variants as `source` has to reckon with them. */
export function variantsSeenFrom(project: Project, union: Union, source: ts.SourceFile): readonly Variant[] {
  if (union.variants.length === 0 || !opennessTag(project, union, source)) return union.variants;
  return [
    ...union.variants,
    { type: project.checker.getNeverType(), kind: "future", unit: undefined, members: [] },
  ];
}
