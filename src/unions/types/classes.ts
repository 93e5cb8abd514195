import { flatMap } from "../../base/collections.js";
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import { isTypeReference } from "../../compiler/type-kinds.js";
import ts from "../../compiler/typescript.js";
import { typeAt } from "./alternatives.js";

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

/** The types named in a declaration's `extends` and `implements`. */
export function parentsOf(project: Project, declaration: ts.ClassLikeDeclaration | ts.InterfaceDeclaration) {
  return flatMap(declaration.heritageClauses ?? [], (clause) =>
    clause.types.map((node) => ({ node, type: project.checker.getTypeAtLocation(node) })),
  );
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
