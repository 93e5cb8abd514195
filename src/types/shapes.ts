import ts from "../syntax/typescript.cjs";
import { memoizePair } from "../syntax/memo.js";
import type { Shape } from "../syntax/shapes.js";
import { unitsAt } from "./discriminant.js";
import { isObject, unitOf } from "./parts.js";
import type { Project } from "./project.js";

export const shapeOf = memoizePair((project: Project, type: ts.Type): Shape => {
  const properties = type.getProperties().filter(({ name }) => !name.startsWith("__@"));
  const tags = properties.flatMap(({ name }) => {
    const units = unitsAt(project, type, [name]);
    return units ? [[name, units.map(({ value }) => value)] as const] : [];
  });
  return {
    keys: new Set(properties.map(({ name }) => name)),
    required: properties.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)).map(({ name }) => name),
    tags: new Map(tags),
  };
});

export function shapesOf(project: Project, variants: readonly { readonly type: ts.Type }[]): Shape[] {
  return variants.filter(({ type }) => isObject(type)).map(({ type }) => shapeOf(project, type));
}

/** The values that can single a variant out: its own, or those of its literal properties. */
export function tellingValuesOf(project: Project, type: ts.Type): unknown[] {
  return isObject(type) ? [...shapeOf(project, type).tags.values()].flat() : [unitOf(type)?.value];
}
