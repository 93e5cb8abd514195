// Follows a seed through its file, to the places where it may be handed over. It works out no type, and so finds
// too much rather than too little.
//   const make = () => ({ state: "paid" as const });    const order = make();    ship(order)
// The literal shapes `make`, a mention of `make` shapes `order`, and a mention of `order` is an argument.
import { groupBy } from "../../../base/collections.js";
import { memoizePair } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { replacingTypeOf } from "../../../syntax/annotations.js";
import { isOperation, isWrapper } from "../../../syntax/expressions.js";
import { contains, enclosingFunction, findAll, identifiersNamed } from "../../../syntax/tree.js";
import { symbolAt } from "../../../unions/types/symbols.js";
import { isDeclaring } from "./type-sources.js";

const { SyntaxKind } = ts;

interface Trail {
  /** The names of the declarations whose type may come from a seed. */
  readonly names: Set<ts.Identifier>;
  /** The expressions whose type may come from a seed, and that stand where a type may be expected. */
  readonly flows: Set<ts.Expression>;
}

export function flowsFrom(
  project: Project,
  source: ts.SourceFile,
  seeds: readonly ts.Node[],
): Trail["flows"] {
  const trail: Trail = { names: new Set(), flows: new Set() };
  const seen = new Set<ts.Node>();
  for (const seed of seeds) climb(seed, trail, seen);
  for (const name of trail.names)
    for (const mention of mentionsOf(project, source, name)) climb(mention, trail, seen);
  return trail.flows;
}

/** By their text, unless the file declares that name more than once. */
function mentionsOf(project: Project, source: ts.SourceFile, name: ts.Identifier): readonly ts.Identifier[] {
  const { declared, mentions } = namesakesIn(source, name.text);
  if (declared < 2 || mentions.length === 0) return mentions;
  return mentionsBySymbol(project, mentions).get(symbolAt(project, name)) ?? [];
}

const namesakesIn = memoizePair((source: ts.SourceFile, text: string) => {
  const all = identifiersNamed(source, text);
  const declared = all.filter(
    (node) => isDeclaring(node) && !ts.isPropertyAccessExpression(node.parent),
  ).length;
  return { declared, mentions: all.filter((node) => !isDeclaring(node)) };
});

const mentionsBySymbol = memoizePair((project: Project, mentions: readonly ts.Identifier[]) =>
  groupBy(mentions, (mention) => symbolAt(project, mention)),
);

/** Walks from a node out to the declaration whose type it shapes. */
function climb(start: ts.Node, { names, flows }: Trail, seen: Set<ts.Node>): void {
  for (
    let node: ts.Node | undefined = start;
    node && !seen.has(node) && !isRetyped(node, start);
    node = outward(node)
  ) {
    seen.add(node);
    if (ts.isExpression(node) && !isTransparent(node) && isHandedOver(node)) flows.add(node);
    const callbacks =
      ts.isCallExpression(node.parent) && node.parent.expression === node ? node.parent.arguments : [];
    for (const callback of callbacks) if (ts.isIdentifier(callback)) flows.add(callback);
    const parameters = callbacks.flatMap((callback) =>
      ts.isFunctionLike(callback) ? callback.parameters : [],
    );
    for (const holder of [...holdersOf(node), ...parameters.filter(({ type }) => !type)]) {
      for (const name of findAll(holder.name ? [holder.name] : [], ts.isIdentifier)) names.add(name);
    }
  }
}

function outward(node: ts.Node): ts.Node | undefined {
  if (ts.isReturnStatement(node)) return enclosingFunction(node);
  return ts.isStatement(node) || ts.isParameter(node) ? undefined : node.parent;
}

function isRetyped(node: ts.Node, start: ts.Node): boolean {
  const type = replacingTypeOf(node);
  return !!type && !contains(type, start);
}

/** What gets its type from `node`: itself if it is a declaration, a loop's variable, or an assigned one. */
function holdersOf(node: ts.Node): readonly { readonly name?: ts.Node | undefined }[] {
  const { parent } = node;
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return parent.expression === node ? parent.initializer.declarations : [];
  }
  if (ts.isBinaryExpression(node) && isOperation(node, SyntaxKind.EqualsToken)) {
    return ts.isIdentifier(node.left) ? [{ name: node.left }] : [];
  }
  return ts.isExpression(node) || ts.isPropertyAssignment(node) ? [] : [node as ts.NamedDeclaration];
}

const HANDING_PARENTS = new Set([
  SyntaxKind.ReturnStatement,
  SyntaxKind.YieldExpression,
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.JsxExpression,
  SyntaxKind.JsxSpreadAttribute,
  SyntaxKind.SatisfiesExpression,
  SyntaxKind.ParenthesizedExpression,
  SyntaxKind.NonNullExpression,
]);

const ASSIGNMENTS = [
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
];

function isHandedOver(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) {
    if (isOperation(parent, SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken)) return true;
    return parent.right === node && isOperation(parent, SyntaxKind.AmpersandAmpersandToken, ...ASSIGNMENTS);
  }
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isArrowFunction(parent)) return parent.body === node;
  return (parent as { initializer?: ts.Node }).initializer === node || HANDING_PARENTS.has(parent.kind);
}

/** These pass what is expected of them on to their parts, which are looked at by themselves. */
function isTransparent(node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node)) return !node.properties.some(ts.isSpreadAssignment);
  if (ts.isArrayLiteralExpression(node)) return !node.elements.some(ts.isSpreadElement);
  return (
    ts.isLiteralExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    ts.isFunctionLike(node) ||
    ts.isConditionalExpression(node) ||
    ts.isBinaryExpression(node) ||
    isWrapper(node)
  );
}
