import { lazy, memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { Shape } from "../syntax/object-outlines.js";
import { unitsAt } from "../unions/discriminant.js";
import { isObject } from "../unions/types/alternatives.js";
import { unitOf } from "../unions/types/units.js";

/** Every object has a `toString` and a `valueOf`, so a copy doesn't lack those. */
function isMethodOfClass({ name, valueDeclaration: node }: ts.Symbol): boolean {
  return !!node && ts.isMethodDeclaration(node) && ts.isClassLike(node.parent) && !(name in Object.prototype);
}

export const shapeOf = memoizePair((project: Project, type: ts.Type): Shape => {
  const properties = type.getProperties().filter(({ name }) => !name.startsWith("__@"));
  const required = properties.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const valuesOf = ({ name }: ts.Symbol) => {
    const units = unitsAt(project, type, [name]);
    return units ? [[name, units.map(({ value }) => value)] as const] : [];
  };
  return {
    keys: new Set(properties.map(({ name }) => name)),
    required: required.map(({ name }) => name),
    methods: required.filter(isMethodOfClass).map(({ name }) => name),
    discriminants: lazy(() => new Map(properties.flatMap(valuesOf))),
  };
});

/** The values that can single a variant out: its own, or those of its literal properties. */
export function tellingValuesOf(project: Project, type: ts.Type): unknown[] {
  return isObject(type) ? [...shapeOf(project, type).discriminants().values()].flat() : [unitOf(type)?.value];
}
