import type ts from "../compiler/typescript.js";

/**
 * A stretch of text, in TypeScript's offsets. In a Vue or Svelte file those differ from ESLint's,
 * so `node`, which holds or borders the stretch, tells by how much.
 */
export interface Span {
  readonly node: ts.Node;
  readonly start: number;
  readonly end: number;
}

export function spanOf(node: ts.Node): Span {
  return { node, start: node.getStart(), end: node.end };
}

/** The first `word` of a node, such as its keyword. */
export function keywordSpan(node: ts.Node, word: string): Span {
  const start = node.getStart();
  return { node, start, end: start + word.length };
}
