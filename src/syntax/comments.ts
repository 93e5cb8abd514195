import ts from "../compiler/typescript.js";
import type { Span } from "./span.js";
import { firstEndingAfter } from "./tree.js";

export interface Comment extends Span {
  readonly isJsDoc: boolean;
  /** Without the delimiters and the space around it. */
  readonly text: string;
}

/** The comments in a stretch that holds only punctuation, keywords and names: no literal, no JSX text. */
export function commentsIn({ node, start, end }: Span): Comment[] {
  const gap = node.getSourceFile().text.slice(start, end);
  return [...gap.matchAll(/\/\/.*|\/\*[^]*?\*\//g)].map(({ 0: raw, index }) => ({
    node,
    start: start + index,
    end: start + index + raw.length,
    isJsDoc: raw.startsWith("/**"),
    text: raw.replace(/^\/\*+|\*+\/$|^\/\/+/g, "").replace(/^[\s*]+|\s+$/g, ""),
  }));
}

/** The comments that follow `position` on its line, past a comma or semicolon. */
export function trailingComments(node: ts.Node, position = node.end): Comment[] {
  const { text } = node.getSourceFile();
  const start = /[,;]/.test(text.charAt(position)) ? position + 1 : position;
  const end = ts.getTrailingCommentRanges(text, start)?.at(-1)?.end ?? start;
  return commentsIn({ node, start, end });
}

export interface LocatedComment extends Comment {
  /** The outermost child of `node` that starts after the comment. */
  readonly next: ts.Node | undefined;
}

/** The comment that holds `position`, if that is no part of a string or other token. */
function commentAt(source: ts.SourceFile, position: number): LocatedComment | undefined {
  for (let node: ts.Node = source; ;) {
    let start = node.pos;
    const child = ts.forEachChild(
      node,
      (candidate) => {
        if (candidate.end > position) return candidate;
        start = candidate.end;
        return undefined;
      },
      (list) => {
        const index = firstEndingAfter(list, position);
        start = list[index - 1]?.end ?? start;
        return list[index];
      },
    );
    const end = child?.getStart(source) ?? node.end;
    if (child && end <= position) {
      if (ts.isToken(child)) return undefined;
      node = child;
      continue;
    }
    if (child && ts.isJsxText(child)) return undefined;
    const comment = commentsIn({ node, start, end }).find((c) => c.start <= position && position < c.end);
    return comment && { ...comment, next: child };
  }
}

/** The comments of a file that hold a match of the global `pattern`. Costs no walk where there is none. */
export function commentsMatching(
  source: ts.SourceFile,
  pattern: RegExp,
  accept: (match: string) => boolean = () => true,
): LocatedComment[] {
  const comments: LocatedComment[] = [];
  for (const { 0: match, index } of source.text.matchAll(pattern)) {
    if (index < (comments.at(-1)?.end ?? 0) || !accept(match)) continue;
    const comment = commentAt(source, index);
    if (comment) comments.push(comment);
  }
  return comments;
}
