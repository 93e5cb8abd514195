import ts from "../../../compiler/typescript.js";
import { nameAt } from "../../../lists/names.js";
import { makeTest } from "../../../matches/condition.js";
import { labelCriterion } from "../../../matches/read/conditions.js";
import { literalOf } from "../../../syntax/expressions.js";
import { quote } from "../../../syntax/literal-text.js";
import { PLACEHOLDER } from "../../../syntax/placeholder.js";
import { rootedAt } from "../../../syntax/references.js";
import { isObject } from "../../../unions/types/alternatives.js";
import { unitOf } from "../../../unions/types/units.js";
import type { Addition } from "../addition.js";

export const TO_CHECK = `/* ${PLACEHOLDER}: check this copy */`;

export type Swap = readonly [part: ts.Node, text: string | undefined];

/** The text of `node` with some parts replaced, given in source order. */
export function copyOf(node: ts.Node, ...swaps: Swap[]): string | undefined {
  const { text } = node.getSourceFile();
  let [copy, position] = ["", node.getStart()];
  for (const [part, replacement] of swaps) {
    if (replacement === undefined) return undefined;
    copy += text.slice(position, part.getStart()) + replacement;
    position = part.end;
  }
  return copy + text.slice(position, node.end);
}

/** The new variant, written as `label` writes the old one. */
export function labelText(
  { project, speller, variant, pattern }: Addition,
  label: ts.Node,
): string | undefined {
  if (!ts.isExpression(label) || !nameAt(project, label)) return undefined;
  if (isObject(variant.type)) return literalOf(label) ? undefined : speller.declared(variant.type);
  const written = literalOf(label)?.value;
  const isMemberName = written !== undefined && written !== unitOf(pattern.variant.type)?.value;
  const text = isMemberName
    ? quote(variant.word, label.getText().charAt(0))
    : speller.value(variant.type, [makeTest(rootedAt(label), labelCriterion(label), label)]);
  // A JSX attribute's string has no escapes, and reads `&` as the start of an entity.
  return text && ts.isJsxAttribute(label.parent) && /[\\&]/.test(text) ? `{${text}}` : text;
}
