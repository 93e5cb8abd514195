// The origin of a property that tells its owner's members apart:
//
//   type Shape = { kind: "dot"; size: Size } | { kind: "line"; size: Size };
//   shape.kind   home Shape, path ["kind"], members "dot" and "line", each with the object it was read from
//   shape.size   none: every member has the same type there, so the property's own annotation is its origin
import { flatMap, groupBy } from "../../base/collections.js";
import { memoizePair, remember } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import { isGeneric, isObject, partsAt, partsOf, propertyType } from "../types/alternatives.js";
import { unitOf } from "../types/units.js";
import type { Member, Origin } from "./members.js";

const caches = memoizePair<Project, readonly Member[], Map<string, readonly Member[] | undefined>>(
  () => new Map(),
);

/** The origin of `owner.name`, where that property tells the owner's members apart. */
export function fieldOrigin(project: Project, owner: Origin, name: string): Origin | undefined {
  const members = remember(caches(project, owner.members), name, () =>
    fieldMembers(project, owner.members, name),
  );
  return members && { ...owner, members, path: [...owner.path, name] };
}

/**
 * One member for each type: the least restricted. In `node.parent.parent`, many owners lead to the same type,
 * and following each of them would multiply the members at every step.
 */
function mergeByType(members: readonly Member[]): Member[] {
  const merged = new Map<ts.Type, Member>();
  for (const member of members) {
    const known = merged.get(member.type);
    if (!known || member.tags.length < known.tags.length) merged.set(member.type, member);
  }
  return [...merged.values()];
}

/**
 * Drops an owner whose field holds the same objects as an earlier one's, under the same tags. Where each of n members
 * has a `parent: Node`, keeping them all would make n² members.
 */
function withoutRepeatedFields(project: Project, owners: readonly Member[], name: string): Member[] {
  const byField = groupBy(owners, ({ type }) => propertyType(project, type, name));
  const kept = new Set(
    flatMap([...byField], ([field, group]) => {
      const holdsObjects = !!field && partsOf(project, field).some(isObject);
      const isNew = (owner: Member, index: number): boolean =>
        group.findIndex(({ tags }) => haveSameItems(tags, owner.tags)) === index;
      return holdsObjects ? group.filter(isNew) : group;
    }),
  );
  return owners.filter((owner) => kept.has(owner));
}

const haveSameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

function fieldMembers(project: Project, owners: readonly Member[], name: string): Member[] | undefined {
  const objects = mergeByType(owners).filter(({ type }) => isObject(type));
  const owning = withoutRepeatedFields(project, objects, name);
  const fields = owning
    .map((owner) => ({ owner, types: partsAt(project, owner.type, [name]) }))
    .filter(({ types }) => types.length > 0);
  const [first] = fields;
  if (!first || fields.some(({ types }) => types.some(isGeneric))) return undefined;
  const differs = fields.some(({ types }) => !haveSameItems(types, first.types));
  // A lone member's discriminant counts too: that is a union of one, which may grow.
  const isLoneDiscriminant = first.types.length === 1 && first.types.every(unitOf);
  // Beside an array, say, which narrowing removes first, the other members may still have a discriminant.
  const isShared = fields.length === owning.length || fields.every(({ types }) => types.every(unitOf));
  if (!isShared || (!differs && !isLoneDiscriminant)) return undefined;
  return flatMap(fields, ({ owner, types }) => types.map((type) => ({ type, tags: owner.tags, owner })));
}
