// The way from a changed place out to the objects that it is part of:
//   const { lines } = order;    lines[0].count++
// changes `count` of `lines[0]`, an element of `lines`, and `lines` of `order`.
import { memoize } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { annotationOf } from "../../../syntax/annotations.js";
import { accessedName, isAccess, methodCall, propertyName, unwrap } from "../../../syntax/expressions.js";
import { contains, findAll, nodesOfKind } from "../../../syntax/tree.js";
import { isGeneric, propertyDeclaration, typeAt } from "../../../unions/types/alternatives.js";
import { MAX_CONSTANT_DEPTH } from "../../../unions/types/constants.js";
import { isConstant, isInLibrary, variableAt } from "../../../unions/types/symbols.js";
import { MUTATORS } from "../destinations/readings.js";

const { SyntaxKind } = ts;

/** One `holder.name` on the way to what is changed. A computed key has no name. */
interface Link {
  readonly holder: ts.Node;
  readonly name: string | undefined;
}

/** The list whose elements a variable takes in turn, in `for (const x of list)` or `list.forEach((x) => …)`. */
function listBehind(holder: ts.Node): ts.Expression | undefined {
  const outer = holder.parent.parent;
  if (ts.isParameter(holder))
    return holder.parent.parameters[0] === holder ? methodCall(outer)?.receiver : undefined;
  return ts.isVariableDeclaration(holder) && ts.isForOfStatement(outer) ? outer.expression : undefined;
}

type Holder = ts.VariableDeclaration | ts.BindingElement | ts.ParameterDeclaration;

/** The names that may stand for a field or one of its elements, as in `const { pins } = locker`. */
const fieldAliasesIn = memoize((source: ts.SourceFile) => {
  const isAlias = (holder: Holder): boolean => {
    const value = listBehind(holder) ?? holder.initializer;
    return ts.isBindingElement(holder) || (!!value && isAccess(unwrap(value)));
  };
  const holders = nodesOfKind<Holder>(
    source,
    SyntaxKind.VariableDeclaration,
    SyntaxKind.BindingElement,
    SyntaxKind.Parameter,
  );
  return new Set(holders.filter(isAlias).map(({ name }) => propertyName(name)));
});

/** From the changed place outward: `a.b.c` gives `c` of `a.b`, then `b` of `a`. */
export function linksOf(project: Project, expression: ts.Expression, depth = 0): Link[] {
  const node = unwrap(expression);
  if (isAccess(node))
    return [
      { holder: node.expression, name: accessedName(node) },
      ...linksOf(project, node.expression, depth),
    ];
  const source = node.getSourceFile();
  const mayBeAlias =
    ts.isIdentifier(node) && depth < MAX_CONSTANT_DEPTH && fieldAliasesIn(source).has(node.text);
  const alias = mayBeAlias ? variableAt(project, node) : undefined;
  if (alias?.getSourceFile() !== source) return [];
  if (ts.isBindingElement(alias)) {
    const isField = ts.isObjectBindingPattern(alias.parent) && !alias.dotDotDotToken;
    return isField ? [{ holder: alias.parent, name: propertyName(alias.propertyName ?? alias.name) }] : [];
  }
  const list = listBehind(alias);
  if (list) return [{ holder: list, name: undefined }, ...linksOf(project, list, depth + 1)];
  const value = ts.isVariableDeclaration(alias) && isConstant(alias) ? alias.initializer : undefined;
  return value ? linksOf(project, value, depth + 1) : [];
}

/**
 * Whether a change further in, by way of `inner`, is a change of `field`. It is as far as the field's own type
 * spells out, and in the collections there. What a type argument brings is the caller's own.
 */
export function isPartOfField(project: Project, field: ts.Declaration, inner: readonly Link[]): boolean {
  const declarations = inner.map(({ holder, name }) =>
    name === undefined
      ? undefined
      : propertyDeclaration(project.checker.getNonNullableType(typeAt(project, holder)), name),
  );
  const isOfCollection = (node: ts.Declaration | undefined, { name = "" }: Link): boolean =>
    !node || (isInLibrary(project, node) && (name === "length" || MUTATORS.test(name)));
  const depth = inner.findIndex((link, index) => !isOfCollection(declarations[index], link));
  const nearest = declarations[depth] ?? field;
  if (nearest.getSourceFile() !== field.getSourceFile() || !contains(field, nearest)) return false;
  const collections = depth < 0 ? inner.length : depth;
  const annotation = collections > 0 ? annotationOf(nearest) : undefined;
  if (!annotation) return true;
  const written = collections > 1 ? findAll([annotation], ts.isTypeReferenceNode) : [annotation];
  return !written.some((node) => isGeneric(typeAt(project, node)));
}
