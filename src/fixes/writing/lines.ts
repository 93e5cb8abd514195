// New code is built as lines without their margin, and indented once it is known where they go.
import { memoize } from "../../base/memo.js";
import ts from "../../compiler/typescript.js";
import { commentsMatching, type Comment } from "../../syntax/comments.js";
import type { Span } from "../../syntax/span.js";
import { findAll } from "../../syntax/tree.js";
import type { Edit } from "../edit.js";
import { fitsLine } from "./line-width.js";
import { indentOf, styleAt } from "./style.js";

/** An entry holds a line break only inside a string, whose lines must not move. */
export type Lines = readonly string[];

export const indented = (lines: Lines, indent: string): string[] =>
  lines.map((line) => (line === "" ? line : indent + line));

/** Joins lines for a place that already stands at `margin`. */
export function joined(lines: Lines, margin: string, eol: string): string {
  return indented(lines, margin).join(eol).slice(margin.length);
}

/** The lines of a stretch of `span.node`, with `edits` made in them. */
export function linesOf({ node, start, end }: Span, edits: readonly Edit[] = []): string[] {
  const { text } = node.getSourceFile();
  const margin = indentOf(node, start);
  const strings = findAll([node], isStringPart).map((part) => [part.getStart(), part.end] as const);
  const breaks = [...text.slice(start, end).matchAll(/(?:\r\n|\n|\r)([ \t]*)/g)]
    .map(({ 0: all, 1: indent = "", index }) => ({
      start: start + index,
      end: start + index + all.length - (indent.startsWith(margin) ? indent.length - margin.length : 0),
      text: undefined,
    }))
    .filter((cut) => !strings.some(([from, to]) => from < cut.start && cut.start < to));

  const lines: string[] = [];
  let [line, position] = ["", start];
  for (const cut of [...edits, ...breaks].sort((a, b) => a.start - b.start)) {
    // An edit that spans lines takes their breaks with it.
    if (cut.start < position) continue;
    line += text.slice(position, cut.start) + (cut.text ?? "");
    position = cut.end;
    if (cut.text !== undefined) continue;
    lines.push(line.trimEnd());
    line = "";
  }
  return [...lines, (line + text.slice(position, end)).trimEnd()];
}

function isStringPart(node: ts.Node): node is ts.Node {
  return ts.isTemplateLiteral(node) || ts.isStringLiteral(node);
}

const allComments = memoize((source: ts.SourceFile) => commentsMatching(source, /\/[/*]/g));

/** The comments in any stretch of code, where `commentsIn` needs one without strings. */
export function commentsWithin({ node, start, end }: Span): Comment[] {
  const source = node.getSourceFile();
  if (!/\/[/*]/.test(source.text.slice(start, end))) return [];
  return allComments(source).filter((comment) => start <= comment.start && comment.end <= end);
}

const hasTrailingCommas = memoize(({ text }: ts.SourceFile): boolean => {
  const lastArguments = text.match(/[^\s(]\r?\n[ \t]*\)(?:;|\r?\n)/g) ?? [];
  return lastArguments.length === 0 || lastArguments.some((end) => end.startsWith(","));
});

export interface CallText {
  /** Up to and with the opening bracket. */
  readonly head: string;
  readonly parts: readonly string[];
  /** From the closing bracket on. */
  readonly tail: string;
}

/** A call on one line if that fits at `margin`, and else with an argument on each line. */
export function callLines(site: ts.Node, margin: string, { head, parts, tail }: CallText): string[] {
  const source = site.getSourceFile();
  const line = head + parts.join(", ") + tail;
  if (fitsLine(source, margin + line)) return [line];
  const stacked = parts.map((part, index) =>
    index < parts.length - 1 || hasTrailingCommas(source) ? `${part},` : part,
  );
  return [head, ...indented(stacked, styleAt(site).indent), tail];
}
