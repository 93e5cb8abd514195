import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { bindingOf } from "../syntax/bindings.js";
import { propertyName, skipParentheses } from "../syntax/expressions.js";
import {
  expressionOf,
  fieldOf,
  referenceOf,
  rootedAt,
  startsWith,
  type Reference,
} from "../syntax/references.js";
import { constantValueAt, MAX_CONSTANT_DEPTH } from "../unions/types/constants.js";
import { variableAt } from "../unions/types/symbols.js";
import type { Match } from "./match.js";

/** Rewrites a reference to a destructured name as a property of its binding pattern. */
export function throughPattern(project: Project, reference: Reference): Reference | undefined {
  const [root] = reference.nodes;
  const element = root && variableAt(project, root);
  if (!element || !ts.isBindingElement(element) || !ts.isObjectBindingPattern(element.parent))
    return undefined;
  const name = propertyName(element.propertyName ?? element.name);
  if (name === undefined || element.dotDotDotToken || element.initializer) return undefined;
  const { root: key } = rootedAt(element.parent);
  return { root: key, path: [name, ...reference.path], nodes: [element.parent, ...reference.nodes] };
}

/** Follows constants and destructuring to the reference that a value was read from. */
export const sourceOf = memoizePair((project: Project, start: Reference): Reference => {
  let reference = start;
  for (let hops = 0; hops < MAX_CONSTANT_DEPTH; hops++) {
    reference = throughPattern(project, reference) ?? reference;
    const [root] = reference.nodes;
    if (!root) break;
    const value = ts.isObjectBindingPattern(root) ? root.parent.initializer : constantValueAt(project, root);
    const owner = value && referenceOf(ts.isTypeOfExpression(value) ? value.expression : value);
    if (!owner) break;
    reference = reference.path.reduce(fieldOf, owner);
  }
  return reference;
});

/** Whether testing `subject` may narrow `other`: it is the subject, holds it, or is read from what holds it. */
export function narrowsWith(project: Project, subject: Reference, other: Reference): boolean {
  const isNear = (a: Reference, b: Reference): boolean =>
    a.root === b.root && (startsWith(b.path, a.path.slice(0, -1)) || startsWith(a.path, b.path));
  return isNear(subject, other) || isNear(sourceOf(project, subject), sourceOf(project, other));
}

/** The variable or binding pattern that a reference is read from, through this file's constants. By syntax alone. */
function holderOf(start: Reference): ts.Node | string {
  let reference = start;
  for (let hops = 0; hops < MAX_CONSTANT_DEPTH; hops++) {
    const [name] = reference.nodes;
    const binding = name && bindingOf(reference.root, name);
    const holder = ts.findAncestor(binding, (node) => ts.isVariableDeclaration(node) || ts.isParameter(node));
    if (!holder) break;
    const value = ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
    const owner = value && referenceOf(ts.isTypeOfExpression(value) ? value.expression : value);
    if (!owner) return holder;
    reference = owner;
  }
  return reference.root;
}

/** Rules out most pairs that `narrowsWith` would, and asks the checker nothing. */
export const mayNarrowWith = (subject: Reference, other: Reference): boolean =>
  subject.root === other.root || holderOf(subject) === holderOf(other);

/** The reference that a test of `subject` narrows. For `switch (typeof x)`, that is `x`. */
export function narrowedReference(subject: Reference): Reference {
  const node = expressionOf(subject);
  const inner = node && skipParentheses(node);
  return (inner && ts.isTypeOfExpression(inner) ? referenceOf(inner.expression) : undefined) ?? subject;
}

/** The references whose type a match narrows. */
export const narrowedBy = ({ subjects }: Match): Reference[] => subjects.map(narrowedReference);
