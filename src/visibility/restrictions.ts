// Finds the program's `@private` and `@opaque` variants once, starting from the tags.
import { flatMap } from "../base/collections.js";
import { memoize, memoizePair, remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import { isTypeReference } from "../compiler/type-kinds.js";
import ts from "../compiler/typescript.js";
import { isRestriction, type Tag } from "../syntax/tags.js";
import { isInModule } from "../unions/tag-scopes.js";
import { tagsInForce } from "../unions/tags-in-force.js";
import { isObject } from "../unions/types/alternatives.js";
import { ingredientsOf } from "../unions/types/classes.js";
import { hasFieldsOf, mayBeView } from "./mapped-views.js";
import { parentAt } from "./parents.js";
import { hasOwnField, marksOf, taggedTypes } from "./marks.js";

export interface Restriction {
  readonly tag: Tag;
  readonly type: ts.Type;
  /**
   * Whether the type alone tells that a value is this variant. A literal, or a type from another module,
   * is restricted only where it is meant as a member of the tagged union.
   */
  readonly isNominal: boolean;
}

const indexOf = memoize((project: Project) => {
  const all: Restriction[] = [];
  const byMark = new Map<ts.Type | ts.Symbol, Restriction[]>();
  for (const tag of tagsInForce(project).filter(isRestriction)) {
    for (const type of taggedTypes(project, tag)) {
      const marks = marksOf(project, tag, type);
      const restriction = { tag, type, isNominal: marks.length > 0 };
      all.push(restriction);
      for (const mark of marks) remember(byMark, mark, () => []).push(restriction);
    }
  }
  return { all, byMark };
});

export function allRestrictions(project: Project): readonly Restriction[] {
  return indexOf(project).all;
}

/** The variants that can be told in a mapped type. */
const viewableIn = memoize((project: Project) =>
  allRestrictions(project).filter(
    ({ tag, type, isNominal }) =>
      isNominal &&
      isObject(type) &&
      hasOwnField(project, tag, type, (type.aliasSymbol ?? type.getSymbol())?.declarations ?? []),
  ),
);

function markedOn(project: Project, type: ts.Type): Restriction[] {
  const marks = [type, type.getSymbol(), type.aliasSymbol];
  return flatMap(marks, (mark) => (mark && indexOf(project).byMark.get(mark)) ?? []);
}

/** A subtype that the variant's module declares is the variant too. Any other is reported where it is declared. */
function inheritedBy(project: Project, type: ts.Type): Restriction[] {
  const isHeir = (node: ts.Node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node);
  const isRestricted = (parent: ts.Type): boolean => restrictionsOn(project, parent).length > 0;
  return flatMap((type.getSymbol()?.declarations ?? []).filter(isHeir), (heir) => {
    const isInside = ({ tag }: Restriction): boolean => isInModule(project, tag, heir.getSourceFile());
    if (!heir.heritageClauses || !allRestrictions(project).some(isInside)) return [];
    const parents = flatMap(
      flatMap(heir.heritageClauses, (clause) => clause.types),
      (node) => parentAt(project, node, isRestricted) ?? [],
    );
    return flatMap(parents, (parent) => restrictionsOn(project, parent)).filter(isInside);
  });
}

function findRestrictions(project: Project, type: ts.Type): Restriction[] {
  // A class and its constructor share a symbol.
  const isClassSymbol = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  if (isClassSymbol && !isTypeReference(type) && !type.isClassOrInterface()) return [];
  const viewed = mayBeView(type)
    ? viewableIn(project).filter((known) => hasFieldsOf(project, type, known.type))
    : [];
  const mixedIn = flatMap(ingredientsOf(type), (part) => restrictionsOn(project, part));
  return [...new Set([...markedOn(project, type), ...viewed, ...mixedIn, ...inheritedBy(project, type)])];
}

const knownRestrictions = memoizePair<Project, ts.Type, { list?: readonly Restriction[] }>(() => ({}));

/** The restrictions that a value has by being of this type. */
export function restrictionsOn(project: Project, type: ts.Type): readonly Restriction[] {
  if (indexOf(project).byMark.size === 0) return [];
  const known = knownRestrictions(project, type);
  if (!known.list) {
    // In code that doesn't compile, a type may be its own parent.
    known.list = [];
    known.list = findRestrictions(project, type);
  }
  return known.list;
}

/** The `Member` of `Member & { large?: boolean }`: the fields that another file adds are its own. */
export function ownPartOf(project: Project, type: ts.Type): ts.Type {
  const isMixed = type.isIntersection() && markedOn(project, type).length === 0;
  return (isMixed ? restrictionsOn(project, type)[0]?.type : undefined) ?? type;
}
