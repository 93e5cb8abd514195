import type { UnknownVariantFinding } from "../../checks/arms/no-unknown-variant.js";
import type { FileContext } from "../../checks/finding.js";
import ts from "../../compiler/typescript.js";
import { keyText, quote } from "../../syntax/literal-text.js";
import { replace, type Remedies } from "../edit.js";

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
