import { flatMap } from "../base/collections.js";
import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { Tag } from "../syntax/tags.js";
import { hasModifier, nodesOfKind } from "../syntax/tree.js";
import { filesOfModule } from "./tag-scopes.js";
import { tagsInForceOn } from "./tags-in-force.js";
import { typeAt } from "./types/alternatives.js";
import { parentsOf } from "./types/classes.js";

type Subtype = ts.ClassDeclaration | ts.InterfaceDeclaration;

export const sealOn = memoizePair((project: Project, type: ts.Type): Tag | undefined =>
  flatMap(type.getSymbol()?.declarations ?? [], (node) => tagsInForceOn(project, node)).find(
    (tag) => tag.name === "sealed",
  ),
);

const hierarchyOf = memoizePair((project: Project, seal: Tag) => {
  const candidates = flatMap(filesOfModule(project, seal, /extends|implements|sealed/i), (source) =>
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
    const seal = type.flags & ts.TypeFlags.Object ? sealOn(project, type) : undefined;
    return seal ? sealedVariantsOf(project, seal) : type;
  });
}
