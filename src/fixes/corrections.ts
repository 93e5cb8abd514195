import ts from "../syntax/typescript.cjs";
import type { FileContext } from "../checks/finding.js";
import type { UnknownVariantFinding } from "../checks/no-unknown-variant.js";
import type { TagFinding } from "../checks/valid-tags.js";
import { keyText, quote } from "../syntax/literal-text.js";
import { replace, type Remedies } from "./edit.js";

export function remediesForUnknown(
  _file: FileContext,
  { correction }: UnknownVariantFinding,
): Remedies<"correct"> {
  if (!correction) return { suggestions: [] };
  const { node, value } = correction;
  const text = ts.isIdentifier(node)
    ? keyText(value)
    : quote(value, node.getText().startsWith("'") ? "'" : '"');
  return { suggestions: [{ messageId: "correct", data: { text }, edits: [replace(node, text)] }] };
}

export function remediesForTag(_file: FileContext, { correction }: TagFinding): Remedies<"correct"> {
  if (!correction) return { suggestions: [] };
  const { span, text } = correction;
  return { suggestions: [{ messageId: "correct", data: { text }, edits: [{ ...span, text }] }] };
}
