import { flatMap, groupBy } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import ts from "../compiler/typescript.js";

// Each export of TypeScript is a getter, which a walk would call at every node.
const { forEachChild } = ts;
const { Identifier, LastToken } = ts.SyntaxKind;

/** Visits `root` and all below it in source order. Return `false` to skip a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | undefined): void {
  // A loop, since a long `else if` chain is as deep as it is long.
  const stack = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (visit(node) === false) continue;
    forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) stack.push(child);
  }
}

/** The nodes at or below `roots` that pass `test`, not looking inside those that `enter` refuses. */
export function findAll<T extends ts.Node>(
  roots: readonly ts.Node[],
  test: (node: ts.Node) => node is T,
  enter: (node: ts.Node) => boolean = () => true,
): T[] {
  const found: T[] = [];
  for (const root of roots) {
    walk(root, (node) => {
      if (test(node)) found.push(node);
      return enter(node);
    });
  }
  return found;
}

export const isNotFunction = (node: ts.Node): boolean => !ts.isFunctionLike(node);

const nodesByKind = memoize((root: ts.Node) => {
  const index: (ts.Node[] | undefined)[] = [];
  // This may run on every node of every file, and recursion is faster than `walk`.
  const visit = (node: ts.Node): void => {
    const { kind } = node;
    (index[kind] ??= []).push(node);
    if (kind > LastToken) forEachChild(node, visit);
  };
  visit(root);
  return index;
});

/** The nodes of the given kinds at or below `root`, in source order. All rules share one walk. */
export function nodesOfKind<T extends ts.Node>(root: ts.Node, ...kinds: T["kind"][]): readonly T[] {
  const index = nodesByKind(root);
  const nodes = flatMap(kinds, (kind) => (index[kind] ?? []) as T[]);
  return kinds.length > 1 ? nodes.sort((a, b) => a.pos - b.pos || b.end - a.end) : nodes;
}

const identifiersByText = memoize((source: ts.SourceFile) =>
  groupBy(nodesOfKind<ts.Identifier>(source, Identifier), ({ text }) => text),
);

export function identifiersNamed(source: ts.SourceFile, name: string): readonly ts.Identifier[] {
  return identifiersByText(source).get(name) ?? [];
}

/**
 * The nodes that pass `test` and whose text has a match of the global `pattern`, in source order.
 * No other node is entered, so this costs a small part of a whole walk.
 */
export function nodesMentioning<T extends ts.Node>(
  source: ts.SourceFile,
  pattern: RegExp,
  test: (node: ts.Node) => node is T,
): T[] {
  const found: T[] = [];
  let next = -1;
  const visit = (node: ts.Node): void => {
    if (next < node.pos) {
      pattern.lastIndex = node.pos;
      next = pattern.exec(source.text)?.index ?? source.end;
    }
    if (next >= node.end) return;
    if (test(node)) found.push(node);
    forEachChild(node, visit);
  };
  visit(source);
  return found;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

export function enclosingFunction(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

export function isJavaScript(source: ts.SourceFile): boolean {
  return (source.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The index of the first node that ends after `position`, in a list sorted by position. */
export function firstEndingAfter(list: readonly { readonly end: number }[], position: number): number {
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((list[middle]?.end ?? 0) <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}
