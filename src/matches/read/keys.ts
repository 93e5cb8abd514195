// Reads the keys of an object literal as labels, for a table or a library's object of handlers.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { propertyName } from "../../syntax/expressions.js";
import type { Reference } from "../../syntax/references.js";
import { constantUnitAt } from "../../unions/types/label-values.js";
import type { Value } from "../../unions/types/units.js";
import { either, makeTest, type Condition } from "../condition.js";
import { labelCriterion } from "./conditions.js";

/** A key as it is written or computed. Returns undefined where a computed one has no single value. */
export function keyValueOf(project: Project, name: ts.PropertyName | undefined): Value {
  return name && ts.isComputedPropertyName(name)
    ? constantUnitAt(project, name.expression)?.value
    : propertyName(name);
}

/** An object's keys don't tell a number from its text, so the key `1` stands for both 1 and "1". */
function twinOf(value: Value): Value {
  if (typeof value === "number") return String(value);
  return typeof value === "string" && String(Number(value)) === value ? Number(value) : undefined;
}

/** Whether `subject` is the key of `property`. */
export function keyCondition(
  project: Project,
  subject: Reference,
  property: ts.ObjectLiteralElementLike,
): Condition {
  const { name } = property;
  const value = keyValueOf(project, name);
  if (!name || value === undefined) return "unknown";
  // A numeric key is not a literal whose spelling a fix should copy for an enum member.
  const node = ts.isNumericLiteral(name) ? property : name;
  const written = ts.isComputedPropertyName(name)
    ? makeTest(subject, labelCriterion(name.expression), name)
    : makeTest(subject, { kind: "value", value }, node);
  const twin = twinOf(value);
  return twin === undefined
    ? written
    : either([written, makeTest(subject, { kind: "value", value: twin }, node)]);
}
