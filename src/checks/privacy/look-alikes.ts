// A look-alike is built under another type, and becomes a restricted variant where it is passed on.
// Asking the checker about every argument would cost a full type check, so names are followed first:
// from syntax with the variant's shape, to the declarations that hold it, to where those are mentioned.
import ts from "../../syntax/typescript.cjs";
import { isCast, isConstCast, isOperation, isWrapper } from "../../syntax/expressions.js";
import { groupBy, memoize, memoizePair } from "../../syntax/memo.js";
import { mayHaveShape, type ObjectSyntax } from "../../syntax/shapes.js";
import { contains, enclosingFunction, findAll, nodesOfKind } from "../../syntax/tree.js";
import { isInModule } from "../../types/modules.js";
import { isObject } from "../../types/parts.js";
import type { Project } from "../../types/project.js";
import { allRestrictions } from "../../types/restrictions.js";
import { shapeOf } from "../../types/shapes.js";
import { declaredName, importedDeclarations } from "../../types/symbols.js";
import type { Outsider, Violation } from "./context.js";
import { isMatchedAgainst, literalsWithValue, restrictedValues } from "./values.js";

const { SyntaxKind } = ts;

const identifiersByText = memoize((source: ts.SourceFile) =>
  groupBy(nodesOfKind<ts.Identifier>(source, SyntaxKind.Identifier), ({ text }) => text),
);

function seedsIn(project: Project, source: ts.SourceFile): ts.Node[] {
  const restrictions = allRestrictions(project).filter(({ tag }) => !isInModule(project, tag, source));
  const shapes = restrictions.filter(({ type }) => isObject(type)).map(({ type }) => shapeOf(project, type));
  const objects = nodesOfKind<ObjectSyntax>(
    source,
    SyntaxKind.ObjectLiteralExpression,
    SyntaxKind.TypeLiteral,
    SyntaxKind.InterfaceDeclaration,
    SyntaxKind.ClassDeclaration,
  );
  const literals = literalsWithValue(source, restrictedValues({ restrictions }));
  return [
    ...objects.filter((node) => shapes.some((shape) => mayHaveShape(node, shape))),
    ...literals.filter((node) => ts.isLiteralTypeNode(node.parent) || !isMatchedAgainst(node)),
  ];
}

interface Trail {
  readonly names: Set<string>;
  /** Expressions that may hold a look-alike, where something is expected of them. */
  readonly flows: Set<ts.Expression>;
}

function isInFlow(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) {
    return (
      isOperation(parent, SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken) ||
      (parent.right === node &&
        isOperation(
          parent,
          SyntaxKind.EqualsToken,
          SyntaxKind.QuestionQuestionEqualsToken,
          SyntaxKind.AmpersandAmpersandToken,
        ))
    );
  }
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isArrowFunction(parent)) return parent.body === node;
  return (
    (parent as { initializer?: ts.Node }).initializer === node ||
    [
      ts.isReturnStatement,
      ts.isYieldExpression,
      ts.isArrayLiteralExpression,
      ts.isShorthandPropertyAssignment,
      ts.isJsxExpression,
      ts.isSatisfiesExpression,
      ts.isParenthesizedExpression,
      ts.isNonNullExpression,
    ].some((is) => is(parent))
  );
}

/** These pass what is expected of them on to their parts, which are looked at by themselves. */
function isTransparent(node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node)) return !node.properties.some(ts.isSpreadAssignment);
  if (ts.isArrayLiteralExpression(node)) return !node.elements.some(ts.isSpreadElement);
  return (
    ts.isLiteralExpression(node) ||
    ts.isFunctionLike(node) ||
    ts.isConditionalExpression(node) ||
    ts.isBinaryExpression(node) ||
    isWrapper(node)
  );
}

function boundNames(declaration: ts.Node): string[] {
  const { name } = declaration as { name?: ts.Node };
  const identifiers = name ? findAll([name], ts.isIdentifier) : [];
  return identifiers.map(({ text }) => text);
}

/** Walks from a node out to the declaration whose type it shapes, and gives that one's names. */
function climb(start: ts.Node, flows: Set<ts.Expression>, seen: Set<ts.Node>): string[] {
  const names: string[] = [];
  for (let node: ts.Node | undefined = start; node && !seen.has(node);) {
    seen.add(node);
    const parent: ts.Node = node.parent;
    const { type, name } = node as { type?: ts.Node; name?: ts.Node };
    if (
      type &&
      !contains(type, start) &&
      (isCast(node) ? !isConstCast(node) : !ts.isSatisfiesExpression(node))
    ) {
      seen.delete(node);
      break;
    }
    if (ts.isExpression(node) && !isTransparent(node) && isInFlow(node)) flows.add(node);
    if (name && !ts.isExpression(node) && !ts.isPropertyAssignment(node)) names.push(...boundNames(node));
    if (ts.isCallExpression(parent) && parent.expression === node) {
      names.push(
        ...parent.arguments.flatMap((callback) =>
          ts.isFunctionLike(callback) ? callback.parameters.flatMap(boundNames) : [],
        ),
      );
    }
    if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
      names.push(...parent.initializer.declarations.flatMap(boundNames));
    }
    if (ts.isReturnStatement(node)) node = enclosingFunction(node);
    else node = ts.isStatement(node) || ts.isParameter(node) ? undefined : parent;
  }
  return names;
}

function follow(source: ts.SourceFile, seeds: readonly ts.Node[]): Trail {
  const trail: Trail = { names: new Set(), flows: new Set() };
  const seen = new Set<ts.Node>();
  const visit = (node: ts.Node): void => {
    for (const name of climb(node, trail.flows, seen)) trail.names.add(name);
  };
  seeds.forEach(visit);
  for (const name of trail.names) {
    for (const node of identifiersByText(source).get(name) ?? []) {
      const isDeclaring =
        (node.parent as { name?: ts.Node }).name === node && !ts.isShorthandPropertyAssignment(node.parent);
      if (!isDeclaring) visit(node);
    }
  }
  return trail;
}

/** The names that hold a look-alike which was built in this file. */
const suspectsIn = memoizePair((project: Project, source: ts.SourceFile): ReadonlySet<string> =>
  project.program.isSourceFileFromExternalLibrary(source) && source.fileName.includes("/node_modules/")
    ? new Set()
    : follow(source, seedsIn(project, source)).names,
);

function importedSuspects({ project, source }: Outsider): ts.Node[] {
  const isSuspect = (declaration: ts.Declaration): boolean =>
    suspectsIn(project, declaration.getSourceFile()).has(declaredName(declaration) ?? "");
  return importedDeclarations(project, source, (name) => identifiersByText(source).get(name) ?? [])
    .filter(({ declarations }) => declarations.some(isSuspect))
    .flatMap(({ uses }) => uses);
}

export function builtAsLookAlike(outsider: Outsider): Violation[] {
  const { project, source, finder } = outsider;
  const { flows } = follow(source, [...seedsIn(project, source), ...importedSuspects(outsider)]);
  return [...flows].flatMap((node) => {
    const forgery = isMatchedAgainst(node) ? undefined : finder.inPosition(node, false);
    return forgery ? { node, act: "built", ...forgery } : [];
  });
}
