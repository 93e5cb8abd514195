import { memoizePair, remember } from "../base/memo.js";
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
  const candidates = new Set(
    properties.filter(({ flags }) => !(flags & ts.SymbolFlags.Method)).map(({ name }) => name),
  );
  const values = new Map<string, readonly unknown[] | undefined>();
  const readValues = (name: string) => unitsAt(project, type, [name])?.map(({ value }) => value);
  return {
    keys: new Set(properties.map(({ name }) => name)),
    required: required.map(({ name }) => name),
    methods: required.filter(isMethodOfClass).map(({ name }) => name),
    valuesOf: (name) => (candidates.has(name) ? remember(values, name, readValues) : undefined),
  };
});

/** The values of each property that has only literal ones. */
export const discriminantsOf = memoizePair((project: Project, type: ts.Type) => {
  const { keys, valuesOf } = shapeOf(project, type);
  return new Map(
    [...keys].flatMap((name) => {
      const values = valuesOf(name);
      return values ? [[name, values] as const] : [];
    }),
  );
});

/** The values that can single a variant out: its own, or those of its literal properties. */
export function tellingValuesOf(project: Project, type: ts.Type): unknown[] {
  return isObject(type) ? [...discriminantsOf(project, type).values()].flat() : [unitOf(type)?.value];
}
