import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import {
  isConstCast,
  propertyName,
  propertyValue,
  skipParentheses,
  unwrap,
} from "../../../syntax/expressions.js";
import { subjectOf, type Reference } from "../../../syntax/references.js";
import { unitAt } from "../../../unions/types/alternatives.js";
import { makeTest, mapTests, type Condition } from "../../condition.js";
import type { Criterion } from "../../criteria/criterion.js";

/** What a pattern is matched against: a reference, or an array or object that is built for the match. */
export type Target = Reference | ReadonlyMap<string, Target>;

export const isReference = (target: Target): target is Reference => !(target instanceof Map);

export function targetOf(expression: ts.Expression): Target {
  const written = skipParentheses(expression);
  const fields = builtFields(isConstCast(written) ? unwrap(written) : written);
  return fields ? new Map(fields.map(([name, value]) => [name, targetOf(value)])) : subjectOf(expression);
}

/** The entries of an array or object literal, unless a spread or a computed key hides some. */
function builtFields(node: ts.Expression): [string, ts.Expression][] | undefined {
  if (ts.isArrayLiteralExpression(node)) {
    return node.elements.some(ts.isSpreadElement)
      ? undefined
      : node.elements.map((value, index) => [String(index), value]);
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const fields = node.properties.map((property) => [propertyName(property.name), propertyValue(property)]);
  return fields.every((field): field is [string, ts.Expression] => field.every((part) => part !== undefined))
    ? fields
    : undefined;
}

export function referencesOf(target: Target): Reference[] {
  return isReference(target) ? [target] : [...target.values()].flatMap(referencesOf);
}

/** A test of a whole target. One that is built for the match has no variants to test. */
export function testOf(target: Target, criterion: Criterion, node: ts.Node): Condition {
  return isReference(target) ? makeTest(target, criterion, node) : "unknown";
}

/** A pattern may come from a constant in another file, where no report can point and whose names aren't in scope. */
export function anchoredAt(project: Project, arm: ts.Node, condition: Condition): Condition {
  const source = arm.getSourceFile();
  return mapTests(condition, (test) => {
    if (test.node.getSourceFile() === source) return test;
    const unit = test.criterion.kind === "equals" ? unitAt(project, test.criterion.label) : undefined;
    return makeTest(test.subject, unit ? { kind: "value", value: unit.value } : test.criterion, arm);
  });
}

/** Both libraries call their pattern for a primitive type by the type's name, as in `P.string`. */
export function primitiveTest(
  target: Target,
  name: string | undefined,
  node: ts.Node,
): Condition | undefined {
  const result = ["string", "number", "bigint", "boolean", "symbol"].find((primitive) => primitive === name);
  return result === undefined ? undefined : testOf(target, { kind: "typeof", result }, node);
}
