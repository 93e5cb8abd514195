// Comments that speak of one line of code, such as `// @ts-expect-error`. An edit must leave them on that code.
import { memoize } from "../../base/memo.js";
import type ts from "../../compiler/typescript.js";
import { commentsMatching, type Comment } from "../../syntax/comments.js";
import type { Edit } from "../edit.js";
import { lineAround, type Line } from "../writing/style.js";

const DIRECTIVE =
  /@ts-(?:expect-error|ignore)|-disable-(?:next-)?line|(?:prettier|biome)-ignore|ignore next/g;

interface Directive {
  readonly comment: Comment;
  /** The line that it applies to. */
  readonly line: Line;
}

const directivesIn = memoize((source: ts.SourceFile): readonly Directive[] =>
  commentsMatching(source, DIRECTIVE).map((comment) => {
    const toNextCode = /(?:\s|\/\/.*)*/y;
    toNextCode.lastIndex = lineAround(source, comment.end).end;
    toNextCode.test(source.text);
    const isForOwnLine = comment.text.includes("-disable-line");
    return { comment, line: lineAround(source, isForOwnLine ? comment.start : toNextCode.lastIndex) };
  }),
);

/** The `@ts-expect-error` and `@ts-ignore` comments that apply to a line of `node`. */
export function errorDirectivesOn(node: ts.Node): Comment[] {
  return directivesIn(node.getSourceFile())
    .filter(({ comment }) => comment.text.startsWith("@ts-"))
    .filter(({ line }) => line.start < node.end && node.getStart() <= line.end)
    .map(({ comment }) => comment);
}

/** Whether an edit puts a line break between a directive and some of the code that it applies to. */
export function partsDirective({ node, start, end, text }: Edit): boolean {
  if (!/[\r\n]/.test(text)) return false;
  const source = node.getSourceFile();
  const hasCode = (from: number, to: number): boolean =>
    /[\p{L}\p{N}]/u.test(source.text.slice(from, to).replace(/\/\/.*|\/\*.*?\*\//g, ""));
  return directivesIn(source).some(({ comment, line }) =>
    comment.end <= line.start
      ? comment.end <= start && start < line.end && hasCode(start, line.end)
      : line.start < start && end <= comment.start && hasCode(line.start, start),
  );
}
