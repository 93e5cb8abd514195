import { flatMap } from "../../base/collections.js";
import { lazy } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import {
  contradictsDiscriminants,
  outlineOf,
  possibleShapes,
  type ObjectSyntax,
  type Shape,
} from "../../syntax/object-outlines.js";
import { isObject, partsAt, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { unitOf } from "../../unions/types/units.js";
import { shapeOf } from "../../visibility/shapes.js";

export function shapesOf(project: Project, variants: readonly { readonly type: ts.Type }[]): Shape[] {
  return variants.filter(({ type }) => isObject(type)).map(({ type }) => shapeOf(project, type));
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
    (shape) =>
      !contradictsDiscriminants(outline, shape) &&
      shape.required.every(
        (name) =>
          outline.names.has(name) || types().some((type) => supplies(type, name, shape.valuesOf(name))),
      ),
  );
}
