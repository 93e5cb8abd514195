import ts from "./typescript.cjs";
import { memoize } from "./memo.js";

/** Visits `root` and all below it in source order. Return `false` to skip a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | undefined): void {
  // A loop, since a long `else if` chain is as deep as it is long.
  const stack = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (visit(node) === false) continue;
    ts.forEachChild(node, collect);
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

const nodesByKind = memoize((source: ts.SourceFile) => {
  const index: (ts.Node[] | undefined)[] = [];
  // This runs on every node of every file, and recursion is faster than `walk`.
  const visit = (node: ts.Node): void => {
    if (node.kind === ts.SyntaxKind.Identifier) return;
    (index[node.kind] ??= []).push(node);
    if (node.kind > ts.SyntaxKind.LastToken) ts.forEachChild(node, visit);
  };
  visit(source);
  return index;
});

/** Nearly half of all nodes, and seldom asked for. */
const identifiersIn = memoize((source: ts.SourceFile) => findAll([source], ts.isIdentifier));

/** A file's nodes of the given kinds, in source order. All rules share one walk. */
export function nodesOfKind<T extends ts.Node>(source: ts.SourceFile, ...kinds: T["kind"][]): readonly T[] {
  const index = nodesByKind(source);
  const nodes = kinds.flatMap(
    (kind) => ((kind === ts.SyntaxKind.Identifier ? identifiersIn(source) : index[kind]) ?? []) as T[],
  );
  return kinds.length > 1 ? nodes.sort((a, b) => a.pos - b.pos || b.end - a.end) : nodes;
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
