import { memoizePair, remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import type { Member } from "./origin/members.js";
import { isObject, partsAt, primitiveOf } from "./types/alternatives.js";
import { isNullishUnit, unitOf, type Unit } from "./types/units.js";

/** How many properties deep a discriminant may lie. */
const MAX_DISCRIMINANT_DEPTH = 3;
/** How many nested objects are looked into at each depth. */
const MAX_HOLDERS = 4;

/** The values at `path`, if all of them are single values. */
export function unitsAt(project: Project, type: ts.Type, path: readonly string[]): Unit[] | undefined {
  const units = partsAt(project, type, path).map(unitOf);
  return units.length > 0 && units.every((unit) => unit !== undefined) ? units : undefined;
}

/** What the values at one path say of some object types. */
type Role = "discriminant" | "flag" | "holder" | "none";

function roleOfValues(fields: readonly (readonly ts.Type[])[]): Role {
  const parts = fields.flat();
  if (!parts.every((part) => unitOf(part) ?? primitiveOf(part))) return "none";
  const units = parts.map(unitOf).filter((unit) => unit && !isNullishUnit(unit));
  if (units.some((unit) => typeof unit?.value !== "boolean")) return "discriminant";
  return units.length > 0 ? "flag" : "none";
}

/** The first type is asked first, since that rules most properties out. */
function roleOf(
  project: Project,
  objects: readonly ts.Type[],
  first: ts.Type,
  path: readonly string[],
): Role {
  const samples = partsAt(project, first, path);
  const [sample] = samples;
  if (!sample) return "none";
  const isValue = !!unitOf(sample);
  const mayHold = samples.length === 1 && isObject(sample) && sample.getCallSignatures().length === 0;
  if (!isValue && !mayHold) return "none";

  const fields = objects.map((type) => partsAt(project, type, path));
  if (fields.some((parts) => parts.length === 0)) return "none";
  const differs = fields.some((parts) => parts.length !== samples.length || parts[0] !== sample);
  if (!isValue)
    return differs && fields.every((parts) => parts.length === 1 && parts.every(isObject))
      ? "holder"
      : "none";
  // A lone object is a union of one, whose discriminant has one value.
  const tellsApart = objects.length > 1 ? differs : samples.length === 1;
  return tellsApart ? roleOfValues(fields) : "none";
}

/**
 * The path of the property that tells object types apart: the first, and the shallowest, whose values differ.
 * Booleans come last, since a flag is seldom what the author would call the discriminant.
 *
 *   { ok: true; kind: "a" } | { ok: false; kind: "b" }         ["kind"]
 *   { meta: { kind: "a" } } | { meta: { kind: "b" } }          ["meta", "kind"], since `meta` is a holder
 */
export function findDiscriminant(project: Project, types: readonly ts.Type[]): readonly string[] | undefined {
  const objects = types.filter(isObject);
  const [first] = objects;
  if (!first || project.checker.isArrayType(first)) return undefined;
  let holders: string[][] = [[]];
  for (let depth = 0; depth < MAX_DISCRIMINANT_DEPTH; depth++) {
    const found = { flag: [] as string[][], holder: [] as string[][] };
    for (const path of holders.flatMap((prefix) => propertyPaths(project, first, prefix))) {
      const role = roleOf(project, objects, first, path);
      if (role === "discriminant") return path;
      if (role !== "none") found[role].push(path);
    }
    if (found.flag.length > 0) return found.flag[0];
    holders = found.holder.slice(0, MAX_HOLDERS);
  }
  return undefined;
}

function propertyPaths(project: Project, type: ts.Type, prefix: readonly string[]): string[][] {
  const [owner] = partsAt(project, type, prefix);
  const names = (owner?.getProperties() ?? []).map(({ name }) => name);
  return names.filter((name) => !name.startsWith("__@")).map((name) => [...prefix, name]);
}

export const discriminantOf = memoizePair((project: Project, members: readonly Member[]) =>
  findDiscriminant(
    project,
    members.map(({ type }) => type),
  ),
);

/** Whether some property, at any depth that is looked at, never has the same value in both types. */
export function areToldApart(project: Project, a: ts.Type, b: ts.Type): boolean {
  // Many paths lead to the same pair of a recursive union, and each pair is compared once.
  const answers = new Map<ts.Type, Map<ts.Type, (boolean | undefined)[]>>();
  const differ = (x: ts.Type, y: ts.Type, depth: number): boolean => {
    const [first, second] = [unitOf(x), unitOf(y)];
    if (first && second) return first.value !== second.value;
    if (first ?? second) return primitiveOf(x) !== primitiveOf(y) || isObject(x) || isObject(y);
    if (x === y || depth >= MAX_DISCRIMINANT_DEPTH || !isObject(x) || !isObject(y)) return false;
    const byDepth = remember(
      remember(answers, x, () => new Map<ts.Type, (boolean | undefined)[]>()),
      y,
      () => [],
    );
    return (byDepth[depth] ??= differInProperty(x, y, depth));
  };
  const differInProperty = (x: ts.Type, y: ts.Type, depth: number): boolean =>
    x.getProperties().some(({ name }) => {
      const [left, right] = [partsAt(project, x, [name]), partsAt(project, y, [name])];
      if (left.length === 0 || right.length === 0) return false;
      return left.every((one) => right.every((other) => differ(one, other, depth + 1)));
    });
  return differInProperty(a, b, 0);
}

/** Whether a property is called as people call the discriminant of a union. */
export function isDiscriminantLike(name: string): boolean {
  return /^[_$]*(?:tag|kind|type|status|state|variant|case|ok|success|outcome|result)$/i.test(name);
}
