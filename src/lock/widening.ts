// A union may gain a member beside its name, and so become another union, with another key:
//
//   interface Order { drink: Brew }      →      interface Order { drink: Brew | "water" }
//
// `lock` records every such union that exists, matched or not. One that it lacks was widened since.
import { memoize, memoizePair } from "../base/memo.js";
import { ownSourcesOf } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { annotationOf } from "../syntax/annotations.js";
import { findAll, nodesMentioning } from "../syntax/tree.js";
import { withHome } from "../unions/origin/members.js";
import { originOfTypeNode } from "../unions/origin/of-types.js";
import { declaredBy, type Declared } from "./declared.js";
import { entryOf, isEnumerated, withoutNullish, type Entry } from "./entries.js";
import { hasAll, type LockFile } from "./file.js";
import { FORMAT_VERSION } from "./format.js";
import { grownFrom, type GrownUnion } from "./growth.js";
import { idIn } from "./keys.js";
import { settledIn } from "./changes/settled.js";

const isNullishNode = (node: ts.TypeNode): boolean => /^(?:null|undefined|void)$/.test(node.getText());

/** What an enumerated union can be made of. `string` or a function beside a name makes it something else. */
const mayBeEnumerated = (node: ts.TypeNode): boolean =>
  ts.isTypeReferenceNode(node) ||
  ts.isLiteralTypeNode(node) ||
  ts.isTypeLiteralNode(node) ||
  ts.isIndexedAccessTypeNode(node) ||
  ts.isTypeQueryNode(node);

function mayWiden(node: ts.Node): node is ts.UnionTypeNode {
  const parts = ts.isUnionTypeNode(node) ? node.types.filter((part) => !isNullishNode(part)) : [];
  return parts.length > 1 && parts.every(mayBeEnumerated) && parts.some(ts.isTypeReferenceNode);
}

function holderOf(node: ts.Node): ts.Node {
  const { parent } = node;
  return ts.isTypeNode(parent) && !ts.isFunctionTypeNode(parent) ? holderOf(parent) : parent;
}

/** For each declaration that writes a name beside other members, the names. */
const candidatesIn = memoize((source: ts.SourceFile) =>
  nodesMentioning(source, /(?<!\|)\|(?![|=])/g, mayWiden).map((node) => ({
    node,
    holder: holderOf(node),
    names: node.types.filter(ts.isTypeReferenceNode),
  })),
);

interface Widening extends Declared {
  /** The unions that it names. */
  readonly bases: readonly Entry[];
}

const basesAmong = (project: Project, names: readonly ts.TypeNode[]): Entry[] =>
  names.flatMap((name) => entryOf(project, originOfTypeNode(project, name)) ?? []).filter(isEnumerated);

function widenings(project: Project, holder: ts.Node, names: readonly ts.TypeNode[]): Widening[] {
  const bases = basesAmong(project, names);
  if (bases.length === 0) return [];
  return declaredBy(project, holder)
    .filter(({ entry }) => isEnumerated(entry))
    .map((declared) => ({ ...declared, bases }));
}

export const wideningsIn = (project: Project, source: ts.SourceFile): Widening[] =>
  candidatesIn(source).flatMap(({ holder, names }) => widenings(project, holder, names));

/**
 * An alias counts only if the lock knew it as another name of a union, which it records as an entry with no
 * variants. Any other alias is a new union.
 */
function isNewSince(project: Project, lock: LockFile, entry: Entry): boolean {
  const locked = lock.unions.get(idIn(project, lock, entry));
  return ts.isTypeAliasDeclaration(entry.declaration) ? locked?.size === 0 : !locked;
}

function growthOf(project: Project, lock: LockFile, widening: Widening): GrownUnion | undefined {
  // People add at the end, so the first locked name is the one that stood alone.
  const [base] = widening.bases.filter((entry) => lock.unions.has(idIn(project, lock, entry)));
  const locked = base && lock.unions.get(idIn(project, lock, base));
  return locked && grownFrom(idIn(project, lock, widening.entry), locked, widening);
}

/** The last part of each locked name: `Side`, for `app:dock.ts#Port.Side`. */
const lockedNames = memoize(
  (lock: LockFile) => new Set([...lock.unions.keys()].map((id) => id.split(/[#.]/).at(-1))),
);

/** Whether syntax allows that a reference is to a locked union. An import may have given it another name. */
function mayBeLocked(lock: LockFile, { typeName }: ts.TypeReferenceNode): boolean {
  const { text } = ts.isIdentifier(typeName) ? typeName : typeName.right;
  return lockedNames(lock).has(text) || renamedImportsIn(typeName.getSourceFile()).has(text);
}

const renamedImportsIn = memoize((source: ts.SourceFile) => {
  const imports = source.statements.filter(ts.isImportDeclaration);
  const renamed = findAll(imports, ts.isImportSpecifier).filter(({ propertyName }) => propertyName);
  return new Set(renamed.map(({ name }) => name.text));
});

/** An older format doesn't record the unions that were wide already, and an earlier program is asked directly. */
const showsWidening = (lock: LockFile): boolean => lock.version >= FORMAT_VERSION && !lock.lookUp;

export const widenedUnions = memoizePair((project: Project, lock: LockFile): GrownUnion[] => {
  if (!showsWidening(lock)) return [];
  const settled = settledIn(project, lock);
  return ownSourcesOf(project.program).flatMap((source) => {
    const question = `widened in ${source.fileName}`;
    if (settled.has(question)) return [];
    const grown = candidatesIn(source)
      .filter(({ names }) => names.some((name) => mayBeLocked(lock, name)))
      .flatMap(({ holder, names }) => widenings(project, holder, names))
      .filter(({ entry }) => isNewSince(project, lock, entry))
      .flatMap((widening) => growthOf(project, lock, widening) ?? []);
    if (grown.length === 0)
      settled.set(question, { declaredIn: [source.fileName], readFrom: new Set([source.fileName]) });
    return grown;
  });
});

/**
 * The same in a type argument or a cast, as in `useState<Brew | "water">()`. No declaration holds these, so one
 * counts as widened if no locked union has all its variants: a match on it would have been recorded.
 */
export function widenedInPassing(project: Project, lock: LockFile, source: ts.SourceFile): GrownUnion[] {
  if (!showsWidening(lock)) return [];
  return candidatesIn(source)
    .filter(({ node, holder }) => annotationOf(holder) !== node || ts.isExpression(holder))
    .filter(({ names }) => names.some((name) => mayBeLocked(lock, name)))
    .flatMap(({ node, names }) => {
      const origin = withHome(originOfTypeNode(project, node), node);
      const entry = entryOf(project, origin);
      if (!entry || !isEnumerated(entry) || hasAll(lock, withoutNullish(entry.variants))) return [];
      return growthOf(project, lock, { entry, origin, bases: basesAmong(project, names) }) ?? [];
    });
}
