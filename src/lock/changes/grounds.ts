// The files that a union's variants are read from. Only an edit of one of them can give it another:
//
//   type Pet = Cat | Dog                  its own file, Cat's and Dog's, and those of their discriminants
//   type Pet = z.infer<typeof pet>        its own, and that of every declaration that `pet` mentions, and so on
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import { tagsOn } from "../../syntax/tags.js";
import { walk } from "../../syntax/tree.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { declarationsSpelling } from "../../unions/origin/written-out.js";
import { initializerOf } from "../../unions/origin/written-types.js";
import { partsAt } from "../../unions/types/alternatives.js";
import { staticSymbolAt } from "../../unions/types/static-names.js";
import { symbolAt } from "../../unions/types/symbols.js";
import type { Declared } from "../declared.js";

/** How far a computed union is followed, nearest first. What lies beyond is taken to add no variant to it. */
const MAX_DECLARATIONS = 100;

const fileOf = (node: ts.Node): string => node.getSourceFile().fileName;

/** A property of a value is left out: finding it would type the value, whose own declaration is mentioned anyway. */
function mentionedBy(project: Project, declaration: ts.Node): ts.Node[] {
  const symbols: (ts.Symbol | undefined)[] = [];
  walk(declaration, (node) => {
    const { parent } = node;
    // A function's annotation stands for its body.
    if (ts.isBlock(node) && ts.isFunctionLike(parent) && annotationOf(parent)) return false;
    const isName = (parent as { name?: ts.Node }).name === node && !ts.isShorthandPropertyAssignment(parent);
    if (ts.isQualifiedName(node)) symbols.push(symbolAt(project, node.right));
    const symbol = isName ? undefined : staticSymbolAt(project, node);
    if (symbol) symbols.push(symbol);
    return !symbol;
  });
  return symbols
    .flatMap((symbol) => symbol?.declarations ?? [])
    .filter((node) => !ts.isSourceFile(node) && !ts.isModuleDeclaration(node));
}

/** A parameter's or a destructured name's type comes from the code around it. */
function extentOf(node: ts.Node): ts.Node {
  const standsAlone = (candidate: ts.Node): boolean =>
    !!(annotationOf(candidate) ?? initializerOf(candidate)) ||
    ts.isSourceFile(candidate.parent) ||
    ts.isModuleBlock(candidate.parent);
  return ts.findAncestor(node, standsAlone) ?? node;
}

/** Returns undefined where a sealed type is among them: its variants mention it, and it doesn't mention them. */
function declarationsBehind(project: Project, start: ts.Node): ReadonlySet<ts.Node> | undefined {
  const found = new Set([extentOf(start)]);
  for (const declaration of found) {
    if (tagsOn(declaration).some(({ name }) => name === "sealed")) return undefined;
    if (found.size > MAX_DECLARATIONS) break;
    // A package mentions nothing of the project's, and an editor doesn't change it.
    const own = mentionedBy(project, declaration).filter((node) => !fileOf(node).includes("/node_modules/"));
    for (const node of own) found.add(extentOf(node));
  }
  return found;
}

/** The declarations of the property that tells a union's members apart. */
function discriminantsOf(project: Project, { origin }: Declared): ts.Node[] {
  const members = origin.home?.members ?? [];
  const path = origin.path.length > 0 ? origin.path : (discriminantOf(project, members) ?? []);
  return members.flatMap(({ type }) =>
    path.flatMap((name, depth) =>
      partsAt(project, type, path.slice(0, depth)).flatMap(
        (owner) => owner.getProperty(name)?.declarations ?? [],
      ),
    ),
  );
}

/** Returns undefined where they may be any files. */
export function filesBehind(
  project: Project,
  homes: readonly ts.Node[],
  unions: readonly Declared[],
): ReadonlySet<string> | undefined {
  const files = new Set<string>();
  for (const node of new Set([...homes, ...unions.flatMap((union) => discriminantsOf(project, union))])) {
    const behind = declarationsSpelling(project, node) ?? declarationsBehind(project, node);
    if (!behind) return undefined;
    for (const declaration of behind) files.add(fileOf(declaration));
  }
  return files;
}
