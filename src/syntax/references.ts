import ts from "../compiler/typescript.js";
import { accessedName, isAccess, unwrap } from "./expressions.js";

/** A root and the properties read from it, such as `order.item.kind`. */
export interface Reference {
  /** Equal for two references in one scope exactly when they start from the same variable. */
  readonly root: string;
  readonly path: readonly string[];
  /** The syntax for each prefix, where it is written: `nodes[0]` is the root, the last one the whole. */
  readonly nodes: readonly (ts.Node | undefined)[];
}

/** Reads a variable or a chain of properties. A call is no reference: it may give another value each time. */
export function referenceOf(expression: ts.Expression): Reference | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) return { root: node.text, path: [], nodes: [expression] };
  if (node.kind === ts.SyntaxKind.ThisKeyword) return { root: "this", path: [], nodes: [expression] };
  if (!isAccess(node)) return undefined;
  const owner = referenceOf(node.expression);
  if (!owner) return undefined;
  const name = accessedName(node);
  if (name !== undefined)
    return { root: owner.root, path: [...owner.path, name], nodes: [...owner.nodes, expression] };
  // `items[i]` has no property to look up by name, so it starts a reference of its own.
  const index = ts.isElementAccessExpression(node) ? referenceOf(node.argumentExpression) : undefined;
  return index && { root: `${keyOf(owner)}[${keyOf(index)}]`, path: [], nodes: [expression] };
}

/** Treats any syntax that is evaluated once, such as a switch's subject, as a root. */
export function rootedAt(node: ts.Node): Reference {
  return { root: `#${node.pos}-${node.end}`, path: [], nodes: [node] };
}

export function subjectOf(expression: ts.Expression): Reference {
  return referenceOf(expression) ?? rootedAt(expression);
}

export function fieldOf(reference: Reference, name: string): Reference {
  return { root: reference.root, path: [...reference.path, name], nodes: [...reference.nodes, undefined] };
}

export function keyOf({ root, path }: Pick<Reference, "root" | "path">): string {
  return path.reduce((key, name) => `${key}.${name}`, root);
}

export function startsWith(path: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((name, index) => path[index] === name);
}

export function samePath(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && startsWith(a, b);
}

/** Whether `whole` is `part`, or is read from it. */
export function isWithin(whole: Reference, part: Reference): boolean {
  return whole.root === part.root && startsWith(whole.path, part.path);
}

/** The expression for the whole reference, where it is written. */
export function expressionOf(reference: Reference): ts.Expression | undefined {
  const node = reference.nodes.at(-1);
  return node && ts.isExpression(node) ? node : undefined;
}
