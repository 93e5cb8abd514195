import { flatMap } from "../../base/collections.js";
import { memoizePair, remember } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import { isGeneric, isObject, partsAt } from "../types/alternatives.js";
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

function fieldMembers(project: Project, owners: readonly Member[], name: string): Member[] | undefined {
  const objects = owners.filter(({ type }) => isObject(type));
  const fields = objects
    .map((owner) => ({ owner, types: partsAt(project, owner.type, [name]) }))
    .filter(({ types }) => types.length > 0);
  const [first] = fields;
  if (!first || fields.some(({ types }) => types.some(isGeneric))) return undefined;
  const differs = fields.some(
    ({ types }) =>
      types.length !== first.types.length || types.some((type, index) => type !== first.types[index]),
  );
  // A lone member's tag counts too: that is a union of one, which may grow.
  const isLoneDiscriminant = first.types.length === 1 && first.types.every(unitOf);
  // Beside an array, say, which narrowing removes first, the other members may still have a tag.
  const isShared = fields.length === objects.length || fields.every(({ types }) => types.every(unitOf));
  if (!isShared || (!differs && !isLoneDiscriminant)) return undefined;
  return flatMap(fields, ({ owner, types }) => types.map((type) => ({ type, tags: owner.tags, owner })));
}
