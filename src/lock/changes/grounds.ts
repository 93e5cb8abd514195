// The files that a union's variants are read from. Only an edit of one of them can give it another:
//
//   type Pet = Cat | Dog                  its own file, Cat's and Dog's, and those of their discriminants
//   type Pet = z.infer<typeof pet>        its own, and that of every declaration that `pet` mentions, and so on
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import { findAll } from "../../syntax/tree.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { declarationsSpelling } from "../../unions/origin/written-out.js";
import { partsAt } from "../../unions/types/alternatives.js";
import { declarationsAt } from "../../unions/types/symbols.js";
import type { Declared } from "../declared.js";

/** It holds no node and no type, so it keeps no program alive. */
export interface Grounds {
  readonly declaredIn: readonly string[];
  /** Left out where that may be any file. */
  readonly readFrom?: ReadonlySet<string>;
}

/** Past this many declarations, a computed union is taken to rest on every file. */
const MAX_DECLARATIONS = 200;

const fileOf = (node: ts.Node): string => node.getSourceFile().fileName;

/** The names that a declaration's type is made from. A function's annotation stands for its body. */
function mentionsIn(declaration: ts.Node): ts.Identifier[] {
  const isMention = (node: ts.Node): node is ts.Identifier =>
    ts.isIdentifier(node) &&
    (ts.isShorthandPropertyAssignment(node.parent) ||
      (node.parent as { name?: ts.Node }).name !== node ||
      ts.isPropertyAccessExpression(node.parent));
  const isEntered = (node: ts.Node): boolean =>
    !(ts.isBlock(node) && ts.isFunctionLike(node.parent) && annotationOf(node.parent));
  return findAll([declaration], isMention, isEntered);
}

/** A parameter's or a destructured name's type comes from the statement around it. */
function extentOf(node: ts.Node): ts.Node {
  const standsAlone = (candidate: ts.Node): boolean =>
    !!annotationOf(candidate) || ts.isSourceFile(candidate.parent) || ts.isModuleBlock(candidate.parent);
  return ts.findAncestor(node, standsAlone) ?? node;
}

function declarationsBehind(project: Project, start: ts.Node): ReadonlySet<ts.Node> | undefined {
  // A sealed type's variants mention it, and it doesn't mention them.
  if (ts.isClassDeclaration(start) || ts.isInterfaceDeclaration(start)) return undefined;
  const found = new Set([extentOf(start)]);
  for (const declaration of found) {
    if (found.size > MAX_DECLARATIONS) return undefined;
    // A package mentions nothing of the project's.
    if (fileOf(declaration).includes("/node_modules/")) continue;
    for (const next of mentionsIn(declaration).flatMap((name) => declarationsAt(project, name)))
      if (!ts.isSourceFile(next) && !ts.isModuleDeclaration(next)) found.add(extentOf(next));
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

export function groundsOf(
  project: Project,
  targets: readonly ts.Node[],
  unions: readonly Declared[],
): Grounds {
  const homes = [...targets, ...unions.map(({ entry }) => entry.declaration)];
  const declaredIn = [...new Set(homes.map(fileOf))];
  const readFrom = new Set<string>();
  for (const node of new Set([...homes, ...unions.flatMap((union) => discriminantsOf(project, union))])) {
    const behind = declarationsSpelling(project, node) ?? declarationsBehind(project, node);
    if (!behind) return { declaredIn };
    for (const declaration of behind) readFrom.add(fileOf(declaration));
  }
  return { declaredIn, readFrom };
}
