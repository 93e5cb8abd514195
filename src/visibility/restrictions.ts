// Finds the program's `@private` and `@opaque` variants once, starting from the tags.
import { flatMap } from "../base/collections.js";
import { memoize, remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import { isTypeReference } from "../compiler/type-kinds.js";
import ts from "../compiler/typescript.js";
import { isRestriction, tagsIn, type Tag } from "../syntax/tags.js";
import { nodesOfKind } from "../syntax/tree.js";
import { isVariantKey } from "../syntax/variant-tables.js";
import { originOfType, originOfTypeNode } from "../unions/origin/of-types.js";
import { isInModule } from "../unions/tag-scopes.js";
import { tagsInForce } from "../unions/tags-in-force.js";
import { isGeneric, partsOf, typeArgumentsOf, typeAt } from "../unions/types/alternatives.js";
import { ingredientsOf } from "../unions/types/classes.js";
import { enumMemberOf } from "../unions/types/units.js";

export interface Restriction {
  readonly tag: Tag;
  readonly type: ts.Type;
  /**
   * Whether the type alone tells that a value is this variant. A literal, or a type from another module,
   * is restricted only where it is meant as a member of the tagged union.
   */
  readonly isNominal: boolean;
}

/** Every tag that takes effect in the program. Costs no checker call. */
export const tagsOfProgram = memoize((program: ts.Program): readonly Tag[] =>
  flatMap(program.getSourceFiles(), tagsIn).filter(
    ({ target }) => !program.isSourceFileDefaultLibrary(target.getSourceFile()),
  ),
);

/** The members that a key's tag is on, in the unions that its file makes from the table. */
function typesOfKey(project: Project, tag: Tag): ts.Type[] {
  const aliases = nodesOfKind<ts.TypeAliasDeclaration>(
    tag.target.getSourceFile(),
    ts.SyntaxKind.TypeAliasDeclaration,
  );
  const members = flatMap(aliases, ({ type }) => originOfTypeNode(project, type).members);
  return [
    ...new Set(members.filter(({ tags, owner }) => !owner && tags.includes(tag)).map(({ type }) => type)),
  ];
}

function taggedTypes(project: Project, tag: Tag): readonly ts.Type[] {
  const { target } = tag;
  if (isVariantKey(target)) return typesOfKey(project, tag);
  const written = ts.isTypeAliasDeclaration(target) ? target.type : target;
  if (ts.isTypeNode(written)) return originOfTypeNode(project, written).members.map(({ type }) => type);
  if (ts.isClassDeclaration(target) || ts.isInterfaceDeclaration(target)) return [typeAt(project, target)];
  if (ts.isEnumDeclaration(target))
    return originOfType(project, typeAt(project, target)).members.map(({ type }) => type);
  return partsOf(project, typeAt(project, target));
}

/** What all uses of a type share, if the tag's module declares it: else the tag can't claim every use. */
function marksOf(project: Project, tag: Tag, type: ts.Type): (ts.Type | ts.Symbol)[] {
  const isOwn = (symbol: ts.Symbol | undefined): symbol is ts.Symbol =>
    !!symbol?.declarations?.some((declaration) => isInModule(project, tag, declaration.getSourceFile()));
  if (type.isIntersection()) {
    const inline = type.types.filter((part) =>
      part
        .getSymbol()
        ?.declarations?.some((node) => node.pos >= tag.target.pos && node.end <= tag.target.end),
    );
    const alias =
      isOwn(type.aliasSymbol) && (type.aliasTypeArguments ?? []).every(isGeneric) ? [type.aliasSymbol] : [];
    return [type, ...alias, ...inline.map((part) => part.symbol).filter(isOwn)];
  }
  if (enumMemberOf(type)) return isOwn(type.symbol) ? [type.symbol] : [];
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  const isOneInstance = [...typeArgumentsOf(project, type), ...(type.aliasTypeArguments ?? [])].some(
    (t) => !isGeneric(t),
  );
  if (isOneInstance) return isOwn(type.symbol) || isOwn(type.aliasSymbol) ? [type] : [];
  return isOwn(type.symbol) ? [type.symbol] : [];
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

/** The restrictions that a value has by being of this type. */
export function restrictionsOn(project: Project, type: ts.Type): Restriction[] {
  const { byMark } = indexOf(project);
  if (byMark.size === 0) return [];
  // A class and its constructor share a symbol.
  const isConstructor =
    !isTypeReference(type) &&
    !type.isClassOrInterface() &&
    (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class;
  const marks = [type, isConstructor ? undefined : type.getSymbol(), type.aliasSymbol];
  const own = flatMap(marks, (mark) => (mark && byMark.get(mark)) ?? []);
  return [...new Set([...own, ...flatMap(ingredientsOf(type), (part) => restrictionsOn(project, part))])];
}
