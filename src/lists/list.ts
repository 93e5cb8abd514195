import type ts from "../compiler/typescript.js";
import type { Reference } from "../syntax/references.js";
import type { Span } from "../syntax/span.js";
import type { Union } from "../unions/variants.js";
import type { Name } from "./names.js";

/** One item of a list. In `[{ value: "tea", price: 2 }]`, the row is the `node` and `"tea"` the `label`. */
export interface Entry {
  readonly node: ts.Node;
  /** Undefined where the entry stands for variants that are written elsewhere, as a spread does. */
  readonly label: ts.Node | undefined;
  readonly names: readonly Name[];
}

/** What the types say that a list may hold. */
export type Tie =
  | { readonly kind: "union"; readonly union: Union }
  /** The property names of an object type, and no others. */
  | { readonly kind: "keys"; readonly keys: ReadonlySet<string> }
  /** Any string, so only its words tell which union it is about. */
  | { readonly kind: "open" };

/** What the entries are, which decides how another one is written. */
export type EntrySyntax = "test" | "case" | "value" | "key" | "type" | "enum member";

/** A place that spells out variants and does not branch on each of them. */
export interface List {
  /** The array, object, type or condition. Several lists may share one: the keys of an object, and its values. */
  readonly node: ts.Node;
  readonly span: Span;
  /** What a message calls it. */
  readonly noun: string;
  readonly syntax: EntrySyntax;
  readonly entries: readonly Entry[];
  /** The value that the entries are compared with, if any. */
  readonly subject?: Reference | undefined;
  /** Asks the checker, so it is called last. Returns undefined if the types show that this is not a list. */
  readonly tie: () => Tie | undefined;
}

export const namesIn = ({ entries }: Pick<List, "entries">): Name[] => entries.flatMap(({ names }) => names);

/** A list that names a variant twice is data, such as a log of trips. */
export function repeatsVariant({ entries }: List): boolean {
  const words = entries.flatMap(({ label, names }) => (label && names.length === 1 ? names : []));
  return new Set(words.map(({ word }) => word)).size < words.length;
}

/** The first line of a node, since a list may fill a screen. */
export function firstLineOf(node: ts.Node): Span {
  const start = node.getStart();
  const [line = ""] = node
    .getSourceFile()
    .text.slice(start, node.end)
    .split(/[\r\n]/, 1);
  return { node, start, end: start + line.trimEnd().length };
}
