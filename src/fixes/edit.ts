import type ts from "../compiler/typescript.js";
import type { Span } from "../syntax/span.js";

export interface Edit extends Span {
  readonly text: string;
}

export const insertAt = (node: ts.Node, position: number, text: string): Edit => ({
  node,
  start: position,
  end: position,
  text,
});

export const replace = (node: ts.Node, text: string): Edit => ({
  node,
  start: node.getStart(),
  end: node.end,
  text,
});

export interface Suggestion<Id extends string> {
  readonly messageId: Id;
  readonly data?: Readonly<Record<string, string>>;
  /** Undefined where no right edit exists. */
  readonly edits: readonly Edit[] | undefined;
}

export interface Remedies<Id extends string> {
  /** Keeps behaviour, so `--fix` may apply it, unless the `autofix` setting makes it a suggestion. */
  readonly fix?: Suggestion<Id>;
  readonly suggestions: readonly Suggestion<Id>[];
}
