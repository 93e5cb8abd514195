import ts from "../syntax/typescript.cjs";
import { memoizePair } from "../syntax/memo.js";
import type { Shape } from "../syntax/shapes.js";
import { unitsAt } from "./discriminant.js";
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
