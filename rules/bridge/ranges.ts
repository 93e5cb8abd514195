import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import type ts from "../../src/compiler/typescript.js";
import type { Span } from "../../src/syntax/span.js";

export type RangeOf = (span: Span) => [number, number] | undefined;

export const SAME_RANGE: RangeOf = ({ start, end }) => [start, end];

/**
 * For a component's script that keeps the component's offsets, of which the host's text starts at `offset`.
 * What lies in the blanked markup, or in another script than the host's, has no place.
 */
export function scriptRanges(text: string, source: ts.SourceFile, offset: number): RangeOf {
  return ({ start, end }) => {
    const [from, to] = [start - offset, end - offset];
    if (from < 0 || to > text.length || text.slice(from, to) !== source.text.slice(start, end))
      return undefined;
    const touchesCode =
      from < to || text[from] === source.text[start] || text[from - 1] === source.text[start - 1];
    return touchesCode ? [from, to] : undefined;
  };
}

/**
 * Maps TypeScript's offsets to ESLint's. A Vue or Svelte parser hands TypeScript a script of its own making,
 * so a span is placed by the nearest node whose text is the same on both sides. Generated code has no place.
 */
export function rangeMapper(
  { text }: Readonly<TSESLint.SourceCode>,
  nodes: ParserServices["tsNodeToESTreeNodeMap"],
  source: ts.SourceFile,
): RangeOf {
  // ESLint hands the parser a shebang as a line comment.
  if (text.replace(/^#!/, "//") === source.text.replace(/^#!/, "//")) return SAME_RANGE;
  const shifted = (shift: number, from: number, to: number): boolean =>
    text.slice(from + shift, to + shift) === source.text.slice(from, to);
  return ({ node: anchor, start, end }) => {
    for (const node of candidatesFor(anchor, source)) {
      const range = nodes.has(node) ? nodes.get(node).range : undefined;
      const [from, to] = [Math.min(start, node.getStart()), Math.max(end, node.end)];
      const shift =
        range &&
        [range[0] - node.getStart(), range[1] - node.end].find((candidate) => shifted(candidate, from, to));
      if (shift !== undefined) return [start + shift, end + shift];
    }
    return undefined;
  };
}

function candidatesFor(anchor: ts.Node, source: ts.SourceFile): readonly ts.Node[] {
  if (anchor === source) return source.statements;
  const nodes: ts.Node[] = [];
  for (let node = anchor; node !== source; node = node.parent) nodes.push(node);
  return nodes;
}
