import { groupBy } from "../../base/collections.js";
import { memoize, memoizePair } from "../../base/memo.js";
import type ts from "../../compiler/typescript.js";
import type { Tag } from "../../syntax/tags.js";
import { unitOf } from "../types/units.js";

/** One alternative of a union, as it was declared. */
export interface Member {
  readonly type: ts.Type;
  /** The `@private` and `@opaque` tags on it, or on a union around it. */
  readonly tags: readonly Tag[];
  /** Its name in an `as const` object. */
  readonly key?: string;
  /** For a discriminant's value: the object type that it was read from. */
  readonly owner?: Member;
}

/** The declaration that lists a union's members, and all that it lists. */
export interface Home {
  readonly declaration: ts.Node;
  readonly members: readonly Member[];
}

export interface Origin {
  /** The named types that were followed, outermost first. */
  readonly named: readonly ts.Declaration[];
  /** In declaration order. */
  readonly members: readonly Member[];
  readonly nonExhaustive: readonly Tag[];
  readonly home: Home | undefined;
  /** The properties that lead from the home's members to these, as `["kind"]` for a discriminant. */
  readonly path: readonly string[];
}

export const plainOrigin = (members: readonly Member[]): Origin => ({
  named: [],
  members,
  nonExhaustive: [],
  home: undefined,
  path: [],
});

/** One object for each, so that what is learnt of a home is shared by all that lead to it. */
const homeOf = memoizePair((members: readonly Member[], declaration: ts.Node): Home => ({
  declaration,
  members,
}));

/** Makes `declaration` the home of members that have none. They are its own, so no path leads to them. */
export function withHome(origin: Origin, declaration: ts.Node | undefined): Origin {
  if (origin.home || !declaration) return origin;
  return { ...origin, home: homeOf(origin.members, declaration), path: [] };
}

/** What stays the same when a generic type is instantiated, or a literal is branded. */
function identityOf(type: ts.Type): unknown {
  const unit = unitOf(type);
  if (unit) return unit.value;
  if (type.aliasSymbol) return type.aliasSymbol;
  return (type.isIntersection() ? type.types.at(-1) : type)?.getSymbol() ?? type;
}

const indexOf = memoize((members: readonly Member[]) => ({
  byType: groupBy(members, ({ type }) => type),
  byIdentity: groupBy(members, ({ type }) => identityOf(type)),
  positions: new Map(members.map((member, position) => [member, position])),
}));

/** The declared members that a type met in use stands for. */
export function membersFor(members: readonly Member[], type: ts.Type): readonly Member[] {
  const { byType, byIdentity } = indexOf(members);
  return (unitOf(type) ? undefined : byType.get(type)) ?? byIdentity.get(identityOf(type)) ?? [];
}

export function positionOf(members: readonly Member[], member: Member | undefined): number {
  return (member && indexOf(members).positions.get(member)) ?? members.length;
}
