import type { Span } from "../../../syntax/span.js";
import type { Finding } from "../../finding.js";

export type ValidTagsId =
  "misspelt" | "misplaced" | "notJsDoc" | "unknownScope" | "contradictory" | "noModel" | "unknownModel";

export interface TagFinding extends Finding<ValidTagsId> {
  readonly correction?: { readonly span: Span; readonly text: string };
}
