import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Tag } from "../../syntax/tags.js";
import { hasModifier } from "../../syntax/tree.js";
import { membersFor } from "../../unions/origin/members.js";
import { partsOf, typeArgumentsOf } from "../../unions/types/alternatives.js";
import { followAlias, moduleOf } from "../../unions/types/symbols.js";

interface Maker {
  readonly name: string;
  readonly signature: ts.Signature;
}

/** The functions that a file exports, also as static methods or in an exported object or namespace. */
const makersIn = memoizePair((project: Project, source: ts.SourceFile): Maker[] => {
  const { checker } = project;
  const module = moduleOf(project, source);
  const makers = (name: string, symbol: ts.Symbol): Maker[] =>
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .map((signature) => ({ name, signature }));
  const isOwn = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    node?.getSourceFile() === source && !hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier);
  return (module ? checker.getExportsOfModule(module) : []).flatMap((exported) => {
    const symbol = followAlias(project, exported);
    if (!(symbol.flags & ts.SymbolFlags.Value)) return [];
    const members = checker.getTypeOfSymbol(symbol).getProperties().filter(isOwn);
    return [
      ...makers(exported.name, symbol),
      ...members.flatMap((member) => makers(`${exported.name}.${member.name}`, member)),
    ];
  });
});

/** The exported function that is most likely the module's way to get `variant`. */
export function factoryFor(project: Project, tag: Tag, variant: ts.Type): string | undefined {
  const isVariant = (type: ts.Type): boolean => membersFor([{ type: variant, tags: [] }], type).length > 0;
  const ranked = makersIn(project, tag.target.getSourceFile()).flatMap(({ name, signature }) => {
    const returned = signature.getReturnType();
    const results = partsOf(
      project,
      (returned.getSymbol()?.name === "Promise" && typeArgumentsOf(project, returned)[0]) || returned,
    );
    const needsOne = signature.parameters.some((parameter) => {
      const parts = partsOf(project, project.checker.getTypeOfSymbol(parameter));
      return parts.length === 1 && parts.every(isVariant);
    });
    return results.some(isVariant) && !needsOne ? { name, breadth: results.length } : [];
  });
  return ranked.sort((a, b) => a.breadth - b.breadth)[0]?.name;
}
