// A look-alike is built under another type, and becomes a restricted variant where it is passed on.
// Asking the checker about every argument would cost a full type check, so names are followed first:
// from syntax with the variant's shape, to the declarations that hold it, to where those are mentioned.
import ts from "../../syntax/typescript.cjs";
import { isStaticCall } from "../../syntax/expressions.js";
import { memoizePair, remember } from "../../syntax/memo.js";
import type { ObjectSyntax } from "../../syntax/shapes.js";
import { followTrail, type Trail } from "../../syntax/trails.js";
import { findAll, identifiersNamed, nodesOfKind } from "../../syntax/tree.js";
import { forgedInPassing } from "../../types/forgery.js";
import { importsIn } from "../../types/imports.js";
import { isInModule } from "../../types/modules.js";
import { ownName } from "../../types/names.js";
import type { Project } from "../../types/project.js";
import { allRestrictions } from "../../types/restrictions.js";
import { mayMergeToShape, mayTakeShape, shapesOf } from "../../types/shapes.js";
import { declaredName } from "../../types/symbols.js";
import { built, type Outsider, type Violation } from "./context.js";
import { isInMatchPosition, isMatchedAgainst } from "./match-positions.js";
import { literalsOf } from "./values.js";

const { SyntaxKind } = ts;

/** How many imports a look-alike is followed through. A bound, unlike a cycle check, doesn't depend on file order. */
const MAX_HOPS = 2;

/** The syntax in a file that may give a value a restricted variant's shape under another type. */
const seedsIn = memoizePair((project: Project, source: ts.SourceFile): ts.Node[] => {
  const restrictions = allRestrictions(project).filter(({ tag }) => !isInModule(project, tag, source));
  const literals = literalsOf(source, restrictions).filter(
    (node) => ts.isLiteralTypeNode(node.parent) || !isMatchedAgainst(node),
  );
  const shapes = shapesOf(project, restrictions);
  if (shapes.length === 0) return literals;
  const objects = nodesOfKind<ObjectSyntax>(
    source,
    SyntaxKind.ObjectLiteralExpression,
    SyntaxKind.TypeLiteral,
    SyntaxKind.InterfaceDeclaration,
    SyntaxKind.ClassDeclaration,
    SyntaxKind.ClassExpression,
  ).filter((node) => mayTakeShape(project, node, shapes));
  const rests = nodesOfKind<ts.BindingElement>(source, SyntaxKind.BindingElement)
    .filter(
      (node) =>
        node.dotDotDotToken &&
        ts.isObjectBindingPattern(node.parent) &&
        mayMergeToShape(project, [node.name], shapes),
    )
    .flatMap(({ name }) => identifiersNamed(source, name.getText()).filter((mention) => mention !== name));
  const merges = identifiersNamed(source, "assign")
    .map(({ parent }) => parent.parent)
    .filter(
      (node) =>
        ts.isCallExpression(node) &&
        isStaticCall(node, "Object", "assign") &&
        mayMergeToShape(project, node.arguments, shapes),
    );
  const names = new Set(restrictions.map(({ type }) => ownName(project, type)));
  const reshaped = ["Omit", "Pick"]
    .flatMap((name) => identifiersNamed(source, name))
    .filter(({ parent }) => findAll([parent], ts.isIdentifier).some(({ text }) => names.has(text)));
  return [...literals, ...objects, ...rests, ...merges, ...reshaped];
});

const trailsByHops = memoizePair<Project, ts.SourceFile, Map<number, Trail>>(() => new Map());

function trailIn(project: Project, source: ts.SourceFile, hops: number): Trail {
  return remember(trailsByHops(project, source), hops, () => {
    const imported = hops > 0 ? importedSuspects(project, source, hops - 1) : [];
    return followTrail(source, [...seedsIn(project, source), ...imported]);
  });
}

function importedSuspects(project: Project, source: ts.SourceFile, hops: number): ts.Node[] {
  const isSuspect = (declaration: ts.Declaration): boolean => {
    const home = declaration.getSourceFile();
    if (home.fileName.includes("/node_modules/")) return false;
    const name = ts.isExportAssignment(declaration) ? undefined : declaredName(declaration);
    return trailIn(project, home, hops).names.has(name ?? "default");
  };
  return importsIn(project, source)
    .filter(({ declarations }) => declarations.some(isSuspect))
    .flatMap(({ uses }) => uses);
}

export function builtAsLookAlike({ project, source, view }: Outsider): Violation[] {
  return [...trailIn(project, source, MAX_HOPS).flows]
    .filter((node) => !isInMatchPosition(project, node))
    .flatMap((node) => built(node, forgedInPassing(view, node)));
}
