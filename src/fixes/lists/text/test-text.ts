import ts from "../../../compiler/typescript.js";
import { leadingTest } from "../../../matches/condition.js";
import { readCondition } from "../../../matches/read/conditions.js";
import { unwrap } from "../../../syntax/expressions.js";
import { accessText } from "../../../syntax/literal-text.js";
import { expressionOf, referenceOf } from "../../../syntax/references.js";
import { discriminantOf } from "../../../unions/discriminant.js";
import { isObject, partsOf, propertyType, typeAt } from "../../../unions/types/alternatives.js";
import { isNullish } from "../../../unions/types/units.js";
import { memberTypeOf, type Addition } from "../addition.js";
import { copyOf, labelText } from "./copies.js";

export function testText(addition: Addition): string | undefined {
  const { project, speller, variant, pattern } = addition;
  const { node, label } = pattern;
  if (!ts.isExpression(node) || !ts.isExpression(label)) return undefined;
  const tested = leadingTest(readCondition(project, node))?.subject;
  const subject = tested && expressionOf(tested);
  // A second test would evaluate a call twice.
  if (!subject || !referenceOf(subject)) return undefined;
  if (ts.isCallExpression(node)) return directTest(addition, subject);
  if (isObject(typeAt(project, label))) return copyOf(node, [label, speller.declared(memberTypeOf(variant))]);
  return copyOf(node, [unwrap(label), labelText(addition, unwrap(label))]);
}

/** The new variant has no predicate yet, so `isTram(ride)` is joined by `ride.kind === "trolley"`. */
function directTest(
  { project, speller, roster, variant }: Addition,
  subject: ts.Expression,
): string | undefined {
  const value = isObject(variant.type) ? speller.declared(variant.type) : speller.value(variant.type, []);
  if (value === undefined) return undefined;
  if (isObject(variant.type)) return `${subject.getText()} instanceof ${value}`;
  const parts = partsOf(project, typeAt(project, subject));
  const { members, path } = roster.union.origin;
  const fields = parts.some(isObject) ? (discriminantOf(project, members) ?? path) : [];
  if (
    fields.length > 0 &&
    !parts.every((part) => isNullish(part) || propertyType(project, part, fields[0] ?? ""))
  )
    return undefined;
  const access = fields.map((field) => accessText(field, speller.style.quote)).join("");
  const optional = access !== "" && parts.some(isNullish) ? access.replace(/^\.?/, "?.") : access;
  return `${subject.getText()}${optional} === ${value}`;
}
