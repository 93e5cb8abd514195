import ts from "../syntax/typescript.cjs";
import { flatMap } from "../syntax/lists.js";
import { memoize, memoizePair } from "../syntax/memo.js";
import { tagsOn, type Tag } from "../syntax/tags.js";
import { hasModifier, nodesOfKind } from "../syntax/tree.js";
import { isInModule, scopeOfTag } from "./modules.js";
import { isTypeReference, typeAt } from "./parts.js";
import type { Project } from "./project.js";
import { symbolAt } from "./symbols.js";

type Subtype = ts.ClassDeclaration | ts.InterfaceDeclaration;

/** The classes and interfaces that a type is an instance of by declaration: itself and all that it extends. */
export const ancestryOf = memoizePair((project: Project, type: ts.Type): ReadonlySet<ts.Symbol> => {
  if (type.isIntersection()) return new Set(flatMap(type.types, (part) => [...ancestryOf(project, part)]));
  const declared = isTypeReference(type) ? type.target : type;
  if (!declared.isClassOrInterface()) return new Set();
  const bases = flatMap(project.checker.getBaseTypes(declared), (base) => [...ancestryOf(project, base)]);
  return new Set([declared.symbol, ...bases]);
});

/** The types that an intersection, a `Readonly<T>` or a `Required<T>` is also a value of. */
export function ingredientsOf(type: ts.Type): readonly ts.Type[] {
  if (["Readonly", "Required"].includes(type.aliasSymbol?.name ?? "")) return type.aliasTypeArguments ?? [];
  return type.isIntersection() ? type.types : [];
}

export function isClassInstance(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.some(isClassInstance);
  return ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
}

/** What `instanceof constructor` proves, unless the constructor is untyped or decides that itself. */
export function instanceTypeOf(project: Project, constructor: ts.Expression): ts.Type | undefined {
  const type = typeAt(project, constructor);
  const decidesItself = type
    .getProperties()
    .some((property) => (property.escapedName as string).startsWith("__@hasInstance"));
  if (decidesItself || type.isUnion()) return undefined;
  const prototype = type.getProperty("prototype");
  return [
    prototype && project.checker.getTypeOfSymbol(prototype),
    type.getConstructSignatures()[0]?.getReturnType(),
  ].find((candidate) => candidate && !(candidate.flags & ts.TypeFlags.Any));
}

export const sealOf = memoize((type: ts.Type): Tag | undefined =>
  flatMap(type.getSymbol()?.declarations ?? [], tagsOn).find((tag) => tag.name === "sealed"),
);

/** The types named in a declaration's `extends` and `implements`. */
export function parentsOf(project: Project, declaration: ts.ClassLikeDeclaration | ts.InterfaceDeclaration) {
  return flatMap(declaration.heritageClauses ?? [], (clause) =>
    clause.types.map((node) => ({ node, type: project.checker.getTypeAtLocation(node) })),
  );
}

const hierarchyOf = memoizePair((project: Project, seal: Tag) => {
  const files =
    scopeOfTag(project, seal) === "file"
      ? [seal.target.getSourceFile()]
      : project.program
          .getSourceFiles()
          .filter((source) => isInModule(project, seal, source))
          .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const candidates = flatMap(files, (source) =>
    nodesOfKind<Subtype>(source, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.InterfaceDeclaration),
  )
    .filter((node) => node === seal.target || node.heritageClauses)
    .map((node) => ({
      node,
      type: typeAt(project, node),
      parents: parentsOf(project, node).map(({ type }) => type.getSymbol()),
    }));
  const family = new Set([typeAt(project, seal.target).getSymbol()]);
  for (const symbol of family) {
    for (const { type, parents } of candidates)
      if (symbol && parents.includes(symbol)) family.add(type.getSymbol());
  }
  const extended = new Set(flatMap(candidates, ({ parents }) => parents));
  const variants = candidates.filter(({ node, type }) => {
    const isConcrete = ts.isClassDeclaration(node) && !hasModifier(node, ts.ModifierFlags.Abstract);
    return family.has(type.getSymbol()) && (isConcrete || !extended.has(type.getSymbol()));
  });
  return { family, variants: [...new Set(variants.map(({ type }) => type))] };
});

/** A sealed type and all its subtypes in its module. */
export const sealedFamilyOf = (project: Project, seal: Tag): ReadonlySet<ts.Symbol | undefined> =>
  hierarchyOf(project, seal).family;

/** Every class of the family that can be instantiated, and every abstract class or interface that has no subtype. */
export const sealedVariantsOf = (project: Project, seal: Tag): readonly ts.Type[] =>
  hierarchyOf(project, seal).variants;

/** Replaces each sealed type by its variants. */
export function unseal(project: Project, types: readonly ts.Type[]): ts.Type[] {
  return flatMap(types, (type) => {
    const seal = type.flags & ts.TypeFlags.Object ? sealOf(type) : undefined;
    return seal ? sealedVariantsOf(project, seal) : type;
  });
}

/** Whether another file can import the declaration of `type`. */
export function isExported({ checker }: Project, type: ts.Type): boolean {
  const declaration = type.getSymbol()?.declarations?.[0];
  if (!declaration) return true;
  const container = ts.isModuleBlock(declaration.parent)
    ? declaration.parent.parent.name
    : declaration.parent;
  if (ts.isSourceFile(container) && !ts.isExternalModule(container)) return true;
  const module = checker.getSymbolAtLocation(container);
  return (
    !!module &&
    checker.getExportsOfModule(module).some((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return target.declarations?.includes(declaration);
    })
  );
}

/** Whether a type's name also names its constructor, as a class's and `Date`'s do. */
export function isConstructed({ checker }: Project, type: ts.Type): boolean {
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable))) return false;
  return checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0;
}

/**
 * What a file's classes and interfaces extend or implement. A call, as in `extends tagged("x")`, is costly
 * to resolve, and counts only if it is a mixin that is handed a class.
 */
export function parentsIn(project: Project, source: ts.SourceFile) {
  const { checker } = project;
  const isClass = (node: ts.Expression): boolean => {
    if (ts.isCallExpression(node)) return node.arguments.some(isClass);
    const symbol =
      ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? symbolAt(project, node) : undefined;
    return !!symbol && (symbol.flags & ts.SymbolFlags.Class) !== 0;
  };
  return flatMap(nodesOfKind<ts.HeritageClause>(source, ts.SyntaxKind.HeritageClause), (clause) =>
    clause.types
      .filter(({ expression }) => !ts.isCallExpression(expression) || isClass(expression))
      .map((node) => ({ clause, node, type: checker.getTypeAtLocation(node) })),
  );
}
