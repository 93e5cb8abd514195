import type { FileContext } from "../../checks/finding.js";
import type { TagFinding } from "../../checks/privacy/tag-faults/tag-finding.js";
import type { Remedies } from "../edit.js";

export function remediesForTag(_file: FileContext, { correction }: TagFinding): Remedies<"correct"> {
  if (!correction) return { suggestions: [] };
  const { span, text } = correction;
  return { suggestions: [{ messageId: "correct", data: { text }, edits: [{ ...span, text }] }] };
}
