import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import type { Member } from "./origin/members.js";
import { isObject, partsAt, primitiveOf } from "./types/alternatives.js";
import { isNullishUnit, unitOf, type Unit } from "./types/units.js";

const MAX_DEPTH = 3;

/** The values at `path`, if all of them are single values. */
export function unitsAt(project: Project, type: ts.Type, path: readonly string[]): Unit[] | undefined {
  const units = partsAt(project, type, path).map(unitOf);
  return units.length > 0 && units.every((unit) => unit !== undefined) ? units : undefined;
}

/**
 * The path of the property that tells object types apart: the first, and the shallowest, whose values differ.
 * Booleans come last, since a flag is seldom what the author calls the tag.
 */
export function findDiscriminant(project: Project, types: readonly ts.Type[]): readonly string[] | undefined {
  const objects = types.filter(isObject);
  const [first] = objects;
  if (!first || project.checker.isArrayType(first)) return undefined;
  let paths: string[][] = [[]];
  for (let depth = 0; depth < (objects.length > 1 ? MAX_DEPTH : 1); depth++) {
    const deeper: string[][] = [];
    let flag: string[] | undefined;
    for (const path of paths.flatMap((prefix) => propertyPaths(project, first, prefix))) {
      const [sample, ...more] = partsAt(project, first, path);
      if (!sample || (!unitOf(sample) && more.length > 0)) continue;
      const isSingleValue = !!unitOf(sample);
      if (!isSingleValue && (!isObject(sample) || sample.getCallSignatures().length > 0)) continue;
      const fields = objects.map((type) => partsAt(project, type, path));
      if (fields.some((parts) => parts.length === 0)) continue;
      const differs = fields.some((parts) => parts.length !== more.length + 1 || parts[0] !== sample);
      if (!isSingleValue) {
        if (differs && fields.every((parts) => parts.length === 1 && parts.every(isObject)))
          deeper.push(path);
      } else if (objects.length > 1 ? differs : more.length === 0) {
        const parts = fields.flat();
        if (!parts.every((part) => unitOf(part) ?? primitiveOf(part))) continue;
        const units = parts.map(unitOf).filter((unit) => unit && !isNullishUnit(unit));
        if (units.some((unit) => typeof unit?.value !== "boolean")) return path;
        if (units.length > 0) flag ??= path;
      }
    }
    if (flag) return flag;
    paths = deeper.slice(0, 4);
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
export function areToldApart(project: Project, a: ts.Type, b: ts.Type, depth = 0): boolean {
  return a.getProperties().some(({ name }) => {
    const [left, right] = [partsAt(project, a, [name]), partsAt(project, b, [name])];
    if (left.length === 0 || right.length === 0) return false;
    const differ = (x: ts.Type, y: ts.Type): boolean => {
      const [first, second] = [unitOf(x), unitOf(y)];
      if (first && second) return first.value !== second.value;
      if (first ?? second) return primitiveOf(x) !== primitiveOf(y) || isObject(x) || isObject(y);
      return (
        x !== y &&
        depth + 1 < MAX_DEPTH &&
        isObject(x) &&
        isObject(y) &&
        areToldApart(project, x, y, depth + 1)
      );
    };
    return left.every((x) => right.every((y) => differ(x, y)));
  });
}

/** Whether a property is called as people call the tag of a union. */
export function isDiscriminantLike(name: string): boolean {
  return /^[_$]*(?:tag|kind|type|status|state|variant|case|ok|success|outcome|result)$/i.test(name);
}
