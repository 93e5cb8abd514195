// Which parts of a type are restricted, as seen from one file.
import { lazy } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import type { Tag } from "../../../syntax/tags.js";
import { membersFor, type Member, type Origin } from "../../../unions/origin/members.js";
import { originOfDeclared } from "../../../unions/origin/of-types.js";
import { originAt } from "../../../unions/origin/of-values.js";
import { isInModule } from "../../../unions/tag-scopes.js";
import { isObject, partsOf, typeAt } from "../../../unions/types/alternatives.js";
import { ancestryOf, parentsOf } from "../../../unions/types/classes.js";
import { isNullish, unitOf } from "../../../unions/types/units.js";
import { unionsBeside } from "../../../visibility/module-unions.js";
import { restrictionsOn, type Restriction } from "../../../visibility/restrictions.js";
import { isSpeltIn } from "../literals.js";
import { orBehindGeneric } from "./type-arguments.js";

/** A type, and how it was declared: a literal's tag is known only from that. */
export interface Declared {
  readonly type: ts.Type;
  readonly origin: () => Origin;
}

export interface RestrictedPart {
  readonly tag: Tag;
  readonly variant: ts.Type;
}

export function declaredAt(project: Project, node: ts.Node): Declared {
  const type = typeAt(project, node);
  return {
    type,
    origin: lazy(() =>
      orBehindGeneric(project, originAt(project, node), { node, type, mayBeNarrowed: true }),
    ),
  };
}

/** For a type that was read out of another, such as a property's. */
export function declaredBy(project: Project, type: ts.Type, declaration?: ts.Node): Declared {
  return { type, origin: () => originOfDeclared(project, type, declaration) };
}

export class Viewpoint {
  readonly #binding: ReadonlySet<Tag>;
  /** The variants that are restricted only as members of their union. */
  readonly #byOrigin: readonly Member[];

  /** `restrictions` are those whose module the file lies outside of. */
  constructor(
    readonly project: Project,
    restrictions: readonly Restriction[],
  ) {
    this.#binding = new Set(restrictions.map(({ tag }) => tag));
    this.#byOrigin = restrictions
      .filter(({ isNominal }) => !isNominal)
      .map(({ type }) => ({ type, tags: [] }));
  }

  /** The tag that a value has by being of this type. */
  tagOn(type: ts.Type): Tag | undefined {
    return restrictionsOn(this.project, type).find(({ tag }) => this.#binding.has(tag))?.tag;
  }

  split(whole: Declared): { restricted: RestrictedPart[]; free: ts.Type[] } {
    const restricted: RestrictedPart[] = [];
    const free: ts.Type[] = [];
    for (const variant of partsOf(this.project, whole.type)) {
      const tag = this.#tagIn(whole, variant);
      if (tag) restricted.push({ tag, variant });
      else free.push(variant);
    }
    return { restricted, free };
  }

  /** Whether `part` is restricted itself, or is declared a subtype of what is, which is reported there. */
  isRestricted(whole: Declared, part: ts.Type): boolean {
    if (this.#tagIn(whole, part)) return true;
    return [...ancestryOf(this.project, part)]
      .flatMap((symbol) => symbol.declarations ?? [])
      .filter((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node))
      .some((node) => parentsOf(this.project, node).some(({ type }) => this.tagOn(type)));
  }

  /**
   * Whether `source` is most likely the tagged literal type itself, whose declaration was lost on the way through
   * generic types: it has all that type's values, and no declaration is known that spells `variant` out anew.
   */
  hasLostItsTag(source: Declared, { tag, variant }: RestrictedPart): boolean {
    const { project } = this;
    if (isObject(variant) || this.tagOn(variant)) return false;
    const parts = partsOf(project, source.type);
    const own = parts.map((type) => ({ type, tags: [] }));
    const hasAll = ({ members }: Origin): boolean =>
      membersFor(members, variant).length > 0 &&
      members.every(({ type }) => isNullish(type) || membersFor(own, type).length > 0);
    const isWhole = unitOf(variant) ? unionsBeside(project, tag).some(hasAll) : parts.includes(variant);
    const home = isWhole ? source.origin().home?.declaration : undefined;
    return isWhole && !(home && isSpeltIn(home, variant));
  }

  /** Whether the tag's own module wrote the object type, as it does by returning a literal with no annotation. */
  isFromModule(type: ts.Type, tag: Tag): boolean {
    const declaration = isObject(type) ? type.getSymbol()?.declarations?.[0] : undefined;
    return !!declaration && isInModule(this.project, tag, declaration.getSourceFile());
  }

  #tagIn(whole: Declared, part: ts.Type): Tag | undefined {
    const nominal = this.tagOn(part);
    if (nominal || membersFor(this.#byOrigin, part).length === 0) return nominal;
    const tags = membersFor(whole.origin().members, part).map((member) =>
      member.tags.find((tag) => this.#binding.has(tag)),
    );
    return tags.every(Boolean) ? tags[0] : undefined;
  }
}
