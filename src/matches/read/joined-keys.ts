// Reads the subject and labels of `switch (`${a}:${b}`)` as a product.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isConstCast, skipParentheses, unwrap } from "../../syntax/expressions.js";
import { subjectOf, type Reference } from "../../syntax/references.js";
import { unitAt } from "../../unions/types/alternatives.js";
import { constantValueAt } from "../../unions/types/constants.js";
import type { Unit } from "../../unions/types/units.js";
import { unionAt } from "../../unions/variants.js";
import { both, either, makeTest, type Condition } from "../condition.js";
import type { Joined } from "../match.js";

interface JoinedKey extends Joined {
  readonly subjects: readonly Reference[];
  readonly conditionOf: (label: ts.Expression) => Condition;
}

/** What a template makes of a value, unless that isn't known. */
export function textOf(unit: Unit | undefined): string | undefined {
  return !unit || (typeof unit.value === "object" && unit.value !== null) ? undefined : String(unit.value);
}

export function readJoinedKey(project: Project, expression: ts.Expression): JoinedKey | undefined {
  const written = skipParentheses(constantValueAt(project, expression) ?? expression);
  // Under `as const` a named key has a union type of its own, which narrowing may have made smaller.
  const node = written === skipParentheses(expression) && isConstCast(written) ? unwrap(written) : written;
  if (!ts.isTemplateExpression(node)) return undefined;
  const separators = [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)];
  const fields = node.templateSpans.map((span) => ({
    subject: subjectOf(span.expression),
    values: (unionAt(project, span.expression)?.variants ?? []).map(({ unit }) => ({
      unit,
      text: textOf(unit),
    })),
  }));
  if (fields.some(({ values }) => values.length === 0 || values.some(({ text }) => text === undefined)))
    return undefined;

  // A separator may also occur inside a value, so a label can be read in several ways.
  const read = (text: string, index: number, label: ts.Node): Condition => {
    const separator = separators[index] ?? "";
    const field = fields[index];
    if (!field) return text === separator ? "always" : "never";
    if (!text.startsWith(separator)) return "never";
    return either(
      field.values.flatMap(({ unit, text: value = "" }) => {
        const rest =
          text.startsWith(value, separator.length) &&
          read(text.slice(separator.length + value.length), index + 1, label);
        return rest && unit
          ? both([makeTest(field.subject, { kind: "value", value: unit.value }, label), rest])
          : [];
      }),
    );
  };
  return {
    separators,
    subjects: fields.map(({ subject }) => subject),
    conditionOf: (label) => {
      const text = unitAt(project, label)?.value;
      return typeof text === "string" ? read(text, 0, label) : "unknown";
    },
  };
}
