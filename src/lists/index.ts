import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { nodesOfKind } from "../syntax/tree.js";
import type { Origin } from "../unions/origin/members.js";
import type { Union } from "../unions/variants.js";
import { isConstituent } from "./constituents.js";
import { repeatsVariant, type List } from "./list.js";
import { matchesAround, withoutOverlaps } from "./overlaps.js";
import { readRuns, readSwitch } from "./read/branches.js";
import { readArguments, readArray, readChildren, readObject } from "./read/collections.js";
import { leavesByCondition, readTests, withRepeatedSubject } from "./read/conditions.js";
import { readEnum, readTypeKeys, readUnionType } from "./read/types.js";
import { declaredRosterOf } from "./roster.js";

const { SyntaxKind } = ts;

const CONTAINERS = [
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.CallExpression,
  SyntaxKind.JsxElement,
  SyntaxKind.JsxFragment,
  SyntaxKind.SwitchStatement,
  SyntaxKind.UnionType,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.TypeLiteral,
  SyntaxKind.InterfaceDeclaration,
];

/** The lists whose entries are the children of `node`. */
export const listsAt = memoizePair((project: Project, node: ts.Node): readonly List[] => {
  if (ts.isArrayLiteralExpression(node)) return readArray(project, node);
  if (ts.isObjectLiteralExpression(node)) return readObject(project, node);
  if (ts.isCallExpression(node)) return readArguments(project, node);
  if (ts.isJsxElement(node) || ts.isJsxFragment(node)) return readChildren(project, node);
  if (ts.isSwitchStatement(node)) return readSwitch(project, node);
  if (ts.isUnionTypeNode(node)) return readUnionType(project, node);
  if (ts.isEnumDeclaration(node)) return readEnum(project, node);
  return ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node) ? readTypeKeys(project, node) : [];
});

const runsIn = memoizePair(readRuns);

/**
 * All that a file writes like a list, in source order, before any `tie` has been asked for. Tests that stand alone
 * are many and each takes the checker to read, so those may be left out unless `withLoneTests`.
 */
export function candidatesIn(project: Project, source: ts.SourceFile, withLoneTests = false): List[] {
  const conditions = [...leavesByCondition(source).keys()].filter(
    (condition) => withLoneTests || withRepeatedSubject(project, [condition]).length > 0,
  );
  return [
    ...runsIn(project, source),
    ...conditions.flatMap((condition) => readTests(project, condition)),
    ...nodesOfKind(source, ...CONTAINERS).flatMap((node) => listsAt(project, node)),
  ].sort((a, b) => a.span.start - b.span.start);
}

const spellsOutSeveral = (list: List): boolean => list.entries.length > 1 && !repeatsVariant(list);

/** The places that spell out several names, each once, and are not part of a match. */
export function listsIn(project: Project, source: ts.SourceFile): List[] {
  return candidatesIn(project, source).filter(
    (list) => spellsOutSeveral(list) && list.tie() && matchesAround(project, list).length === 0,
  );
}

/** The union that a list's type names, if there is one. */
export function unionOfList(list: List): Union | undefined {
  const tie = list.tie();
  return tie?.kind === "union" ? tie.union : undefined;
}

export interface Listing {
  readonly list: List;
  /** The variants that it names, as the lock writes them. */
  readonly words: readonly string[];
}

/** A file's lists of one union. `isThatUnion` decides for those that have a type, and their words for the rest. */
export function listsOver(
  project: Project,
  source: ts.SourceFile,
  origin: Origin,
  isThatUnion: (union: Union) => boolean,
): Listing[] {
  const roster = declaredRosterOf(project, origin);
  const listings = candidatesIn(project, source).flatMap((list) => {
    const words = [...roster.namedBy(list)].map(({ word }) => word);
    if (words.length < 2 || !spellsOutSeveral(list) || !list.tie() || isConstituent(project, list, origin))
      return [];
    const union = unionOfList(list);
    const belongs = union ? isThatUnion(union) : roster.accountsFor(list);
    return belongs && matchesAround(project, list).length === 0 ? { list, words } : [];
  });
  return withoutOverlaps(listings);
}

/** The unions that a file lists or tests, which the lock has to record. */
export function listedUnionsIn(project: Project, source: ts.SourceFile): Union[] {
  return candidatesIn(project, source, true)
    .filter((list) => list.syntax === "test" || spellsOutSeveral(list))
    .flatMap((list) => unionOfList(list) ?? []);
}
