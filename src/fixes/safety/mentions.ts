// Finds the code whose type a new arm can change. It errs on the side of finding too much.
//
//   switch (order.item.kind) { … }     where `item` is a union, and `order` is not
//
//   order.item         a mention of the whole
//   order.item.size    a mention of a field
//   order.id, order    no mention
import { flatMap, groupBy } from "../../base/collections.js";
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Match } from "../../matches/match.js";
import { narrowedBy, sourceOf } from "../../matches/subject-sources.js";
import {
  isAccess,
  isCast,
  skipParentheses,
  unwrap,
  withWrappers,
  type Access,
} from "../../syntax/expressions.js";
import { isWithin, referenceOf, type Reference } from "../../syntax/references.js";
import { findAll } from "../../syntax/tree.js";
import { partsAt, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { variableAt } from "../../unions/types/symbols.js";

/** A value whose type the match's tests narrow: a subject, or the union that it is a field of. */
export interface Narrowed extends Reference {
  /** Its alternatives as the match starts. */
  readonly parts: readonly ts.Type[];
  readonly pathToSubject: readonly string[];
}

export interface Mention {
  readonly node: ts.Expression;
  readonly owner: Narrowed;
  /** The properties between the narrowed value and this: `["size"]` for `item.size`, and for a `size` destructured from it. */
  readonly path: readonly string[];
  /** It is written as a property, which `never` would lack. */
  readonly readsField: boolean;
}

export function mentionsIn(project: Project, match: Match, nodes: readonly ts.Node[]): Mention[] {
  const mentions = new Map<ts.Node, Mention>();
  for (const owner of narrowedValues(project, match)) {
    const reads = flatMap(nodes, (node) => readsIn(project, node).get(owner.root) ?? []);
    for (const { node, written, reference } of reads) {
      const isMention = isWithin(reference, owner) || (isWithin(owner, reference) && isTakenApart(node));
      if (!isMention || mentions.has(node)) continue;
      const path = reference.path.slice(owner.path.length);
      mentions.set(node, { node, owner, path, readsField: path.length > 0 && written.path.length > 0 });
    }
  }
  return [...mentions.values()];
}

/** What the compiler narrows along with the subjects, under each name that it has. */
const narrowedValues = memoizePair((project: Project, match: Match): Narrowed[] =>
  [...narrowedBy(match), ...switchedOn(match)].flatMap((subject) => [
    outermostUnion(project, subject),
    outermostUnion(project, sourceOf(project, subject)),
    ...[...tupleSiblings(project, subject), ...indexedUnion(project, subject)].map((sibling) => ({
      ...sibling,
      parts: [],
      pathToSubject: [],
    })),
  ]),
);

/** A type guard's switch has the promised type as its subject, and still narrows what it is on. */
function switchedOn({ syntax }: Match): Reference[] {
  const reference = syntax.kind === "switch" ? referenceOf(syntax.node.expression) : undefined;
  return reference ? [reference] : [];
}

/** The shortest start of a reference that has several alternatives, or else all of it. */
function outermostUnion(project: Project, { root, path, nodes }: Reference): Narrowed {
  let parts: ts.Type[] = [];
  for (let depth = 0; ; depth++) {
    const node = nodes[depth];
    parts = node
      ? partsOf(project, typeAt(project, node))
      : flatMap(parts, (part) => partsAt(project, part, path.slice(depth - 1, depth)));
    if (parts.length === 1 && depth < path.length) continue;
    return {
      root,
      path: path.slice(0, depth),
      nodes: nodes.slice(0, depth + 1),
      parts,
      pathToSubject: path.slice(depth),
    };
  }
}

/** `item[KIND]` narrows `item`, as `item.kind` does. */
function indexedUnion(project: Project, { nodes: [root] }: Reference): Reference[] {
  const access = root && ts.isExpression(root) ? unwrap(root) : undefined;
  if (!access || !ts.isElementAccessExpression(access)) return [];
  const owner = referenceOf(access.expression);
  const isUnion = partsOf(project, typeAt(project, access.expression)).length > 1;
  return owner && isUnion ? [owner] : [];
}

/** A test of `kind` narrows `data` in `const [kind, data] = pair`, and in a callback `(kind, data) => …` with no annotations. */
function tupleSiblings(project: Project, { nodes: [root] }: Reference): Reference[] {
  const declaration = root && variableAt(project, root);
  if (!declaration || ts.isSourceFile(declaration)) return [];
  const { parent } = declaration;
  const isContextual = ts.isParameter(declaration) && !declaration.type;
  const bindings: readonly ts.Node[] = isContextual ? declaration.parent.parameters : [];
  return findAll(ts.isArrayBindingPattern(parent) ? [parent] : bindings, ts.isIdentifier).flatMap(
    (name) => referenceOf(name) ?? [],
  );
}

/** `const { item } = order` and `order[ITEM]` get the narrowed type of `order.item`. */
function isTakenApart(node: ts.Expression): boolean {
  const { parent } = withWrappers(node);
  if (ts.isElementAccessExpression(parent)) return true;
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
  return ts.isBinaryExpression(parent) && ts.isObjectLiteralExpression(parent.left);
}

function isWholeReference(node: ts.Node): node is ts.Expression {
  const { parent } = node;
  if (!ts.isIdentifier(node) && !isAccess(node) && node.kind !== ts.SyntaxKind.ThisKeyword) return false;
  if (isAccess(parent) && parent.expression === node && referenceOf(parent)?.path.length) return false;
  if (isAccess(node) && isReadThroughCast(node)) return false;
  return ts.isShorthandPropertyAssignment(parent) || (parent as { name?: ts.Node }).name !== node;
}

/** `(item as Parcel).tag` has the same type however `item` is narrowed. */
function isReadThroughCast({ expression }: Access): boolean {
  const owner = skipParentheses(expression);
  return isAccess(owner) ? isReadThroughCast(owner) : isCast(owner);
}

/** The references in a node, as written and as first read, by their roots. Every match above a statement asks of it. */
const readsIn = memoizePair((project: Project, root: ts.Node) =>
  groupBy(
    flatMap(findAll([root], isWholeReference), (node) => {
      const written = referenceOf(node);
      if (!written) return [];
      return [...new Set([written, sourceOf(project, written)])].map((reference) => ({
        node,
        written,
        reference,
      }));
    }),
    ({ reference }) => reference.root,
  ),
);
