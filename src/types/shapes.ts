import ts from "../syntax/typescript.cjs";
import { flatMap } from "../syntax/lists.js";
import { lazy, memoizePair } from "../syntax/memo.js";
import {
  contradictsTags,
  outlineOf,
  possibleShapes,
  type ObjectSyntax,
  type Shape,
} from "../syntax/shapes.js";
import { unitsAt } from "./discriminant.js";
import { isObject, partsAt, partsOf, typeAt, unitOf } from "./parts.js";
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

/**
 * Whether syntax may have one of the shapes, counting what it spreads in or inherits. That takes the types of
 * those parts, which cost far less than the type that is expected of the whole.
 */
export function mayTakeShape(project: Project, node: ObjectSyntax, shapes: readonly Shape[]): boolean {
  const possible = possibleShapes(node, shapes);
  if (possible.length === 0) return false;
  if (ts.isJsxAttributes(node) || ts.isTypeLiteralNode(node)) return true;
  const hasOtherSource = !ts.isObjectLiteralExpression(node) || node.properties.some(ts.isSpreadAssignment);
  return !hasOtherSource || mayMergeToShape(project, [node], possible);
}

/** Whether `nodes`, merged, may have all that one of the shapes requires. An object literal is read as it is written. */
export function mayMergeToShape(
  project: Project,
  nodes: readonly ts.Node[],
  shapes: readonly Shape[],
): boolean {
  const properties = flatMap(nodes.filter(ts.isObjectLiteralExpression), (node) => node.properties);
  const outline = outlineOf(properties);
  const sources = [
    ...nodes.filter((node) => !ts.isObjectLiteralExpression(node)),
    ...properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression),
  ];
  const types = lazy(() => flatMap(sources, (node) => partsOf(project, typeAt(project, node))));
  const supplies = (type: ts.Type, name: string, values: readonly unknown[] | undefined): boolean => {
    if (!values) return !!(type.flags & ts.TypeFlags.Any) || !!type.getProperty(name);
    // A literal that nothing is expected of yet may show as its primitive.
    return partsAt(project, type, [name]).some(
      (part) => !unitOf(part) || values.includes(unitOf(part)?.value),
    );
  };
  return shapes.some(
    ({ required, tags }) =>
      !contradictsTags(outline, tags) &&
      required.every(
        (name) => outline.names.has(name) || types().some((type) => supplies(type, name, tags.get(name))),
      ),
  );
}
