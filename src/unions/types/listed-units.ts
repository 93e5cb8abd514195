import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { unwrap } from "../../syntax/expressions.js";
import { partsOf, typeArgumentsOf, typeAt, unitAt } from "./alternatives.js";
import { unitOf, type Unit } from "./units.js";

/** The values that an array is sure to hold: it is written out, or is a tuple of single values. */
export function listedUnits(project: Project, expression: ts.Expression): Unit[] | undefined {
  const node = unwrap(expression);
  let units: (Unit | undefined)[];
  if (ts.isArrayLiteralExpression(node)) {
    units = node.elements.flatMap((element) =>
      ts.isSpreadElement(element)
        ? (listedUnits(project, element.expression) ?? [undefined])
        : [unitAt(project, element)],
    );
  } else {
    const type = typeAt(project, node);
    if (
      !project.checker.isTupleType(type) ||
      (type as ts.TupleTypeReference).target.combinedFlags & ~ts.ElementFlags.Required
    ) {
      return undefined;
    }
    units = typeArgumentsOf(project, type).map((element) => {
      const [only, second] = partsOf(project, element);
      return only && !second ? unitOf(only) : undefined;
    });
  }
  return units.every((unit) => unit !== undefined) ? units : undefined;
}
