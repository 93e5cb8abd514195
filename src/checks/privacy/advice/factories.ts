// Finds the function to call in place of building a variant. It has to make the variant from other things:
//   hire(locker: Free): Hired               is named
//   renew(locker: Hired): Hired             needs one already
//   outermost(load: Load): Load             may only hand back what it was given, unless its body shows otherwise
import { flatMap } from "../../../base/collections.js";
import { lazy, memoizePair, remember } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import type { Tag } from "../../../syntax/tags.js";
import { hasModifier } from "../../../syntax/tree.js";
import { partsOf } from "../../../unions/types/alternatives.js";
import { declaredName, followAlias, moduleOf } from "../../../unions/types/symbols.js";
import { isNullish } from "../../../unions/types/units.js";
import { isVariant, mayHold } from "../holding.js";
import { bodyOf, distanceIn, MAX_INPUT_DEPTH, mayBeVariant, promisedType, valueOf } from "./constructions.js";

interface Export {
  readonly name: string;
  readonly symbol: ts.Symbol;
}

/** What a file exports, also as static methods or in an exported object or namespace. */
const exportsOf = memoizePair((project: Project, source: ts.SourceFile): Export[] => {
  const { checker } = project;
  const module = moduleOf(project, source);
  const isOwn = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    node?.getSourceFile() === source && !hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier);
  const all = flatMap(module ? checker.getExportsOfModule(module) : [], (exported): Export[] => {
    const symbol = followAlias(project, exported);
    const value = valueOf(symbol);
    if (!(symbol.flags & ts.SymbolFlags.Value) || (value && ts.isNewExpression(value))) return [];
    const isFunction = !!bodyOf(symbol) && !(symbol.flags & ts.SymbolFlags.Module);
    const members = isFunction ? [] : checker.getTypeOfSymbol(symbol).getProperties().filter(isOwn);
    const name =
      exported.name === "default"
        ? (declaredName(symbol.valueDeclaration ?? source) ?? "default")
        : exported.name;
    return [
      { name, symbol },
      ...members.map((member) => ({ name: `${name}.${member.name}`, symbol: member })),
    ];
  });
  return all.sort((a, b) => (a.symbol.valueDeclaration?.pos ?? 0) - (b.symbol.valueDeclaration?.pos ?? 0));
});

/** How well an export serves as the variant's factory: the fewer other results and the fewer steps, the better. */
function rank(project: Project, { name, symbol }: Export, variant: ts.Type) {
  const { checker } = project;
  const search = { project, variant, entered: new Map<ts.Node, number>() };
  const body = bodyOf(symbol);
  // Without an annotation the result has to be inferred, so the body is read first.
  const distance = lazy(() => (body ? distanceIn(search, body, 0) : 0));
  if (body && !body.type && distance() === Infinity) return [];
  const isOnlyVariant = (type: ts.Type): boolean =>
    partsOf(project, type).every((part) => isVariant(project, part, variant));
  return flatMap(checker.getTypeOfSymbol(symbol).getCallSignatures(), (signature) => {
    const result = promisedType(project, signature.getReturnType());
    if (!mayBeVariant(search, result)) return [];
    const breadth = partsOf(project, result).filter((part) => !isNullish(part)).length;
    // One that takes the whole union and may return any of it transforms values, whatever it builds on the way.
    const suppliesOne = (type: ts.Type): boolean =>
      body && breadth === 1 ? isOnlyVariant(type) : mayHold(project, type, variant, MAX_INPUT_DEPTH);
    const mayBeGetter = !body && signature.parameters.length === 0;
    const needsOne = signature.parameters.some((parameter) =>
      suppliesOne(checker.getTypeOfSymbol(parameter)),
    );
    return needsOne || distance() === Infinity ? [] : { name, breadth, distance: distance(), mayBeGetter };
  });
}

function findFactory(project: Project, source: ts.SourceFile, variant: ts.Type): string | undefined {
  const ranked = flatMap(exportsOf(project, source), (exported) => rank(project, exported, variant));
  return ranked.sort(
    (a, b) =>
      Number(a.mayBeGetter) - Number(b.mayBeGetter) || a.breadth - b.breadth || a.distance - b.distance,
  )[0]?.name;
}

const factoriesOf = memoizePair<Project, Tag, Map<ts.Type, string | undefined>>(() => new Map());

/** The exported function that is most likely the module's way to get `variant`. */
export function factoryFor(project: Project, tag: Tag, variant: ts.Type): string | undefined {
  return remember(factoriesOf(project, tag), variant, () =>
    findFactory(project, tag.target.getSourceFile(), variant),
  );
}
