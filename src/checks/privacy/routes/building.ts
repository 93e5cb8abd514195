// The routes on which a restricted object is built in plain sight.
import { flatMap } from "../../../base/collections.js";
import ts from "../../../compiler/typescript.js";
import { isConstCast, isStaticCall, unwrap, type Cast } from "../../../syntax/expressions.js";
import { isJavaScript, nodesOfKind } from "../../../syntax/tree.js";
import { isObject, isTuple } from "../../../unions/types/alternatives.js";
import { instanceTypeOf, isClassInstance } from "../../../unions/types/classes.js";
import { typeNamedBy } from "../../../visibility/parents.js";
import type { Restriction } from "../../../visibility/restrictions.js";
import { built, type Outsider, type Violation } from "../outsider.js";
import { isReadInPlace } from "../destinations/readings.js";
import { forgedByCast } from "../forgery/casts.js";
import { forgedInPlace } from "../forgery/forgery.js";
import { parentsIn } from "../heritage.js";
import { mayTakeShape } from "../shape-tests.js";

const { SyntaxKind } = ts;

const isFunctionType = (type: ts.Type): boolean =>
  !!type.getSymbol()?.declarations?.some(ts.isFunctionTypeNode);

export function builtByLiteral({ project, source, restrictions, shapes, view }: Outsider): Violation[] {
  const objects = nodesOfKind<ts.ObjectLiteralExpression | ts.JsxAttributes>(
    source,
    SyntaxKind.ObjectLiteralExpression,
    SyntaxKind.JsxAttributes,
  ).filter((node) => mayTakeShape(project, node, shapes));
  const types = restrictions.map(({ type }) => type);
  const functions = types.some(isFunctionType)
    ? nodesOfKind<ts.ArrowFunction | ts.FunctionExpression>(
        source,
        SyntaxKind.ArrowFunction,
        SyntaxKind.FunctionExpression,
      )
    : [];
  const lists = types.some((type) => isTuple(project, type) || project.checker.isArrayType(type))
    ? nodesOfKind<ts.ArrayLiteralExpression>(source, SyntaxKind.ArrayLiteralExpression)
    : [];
  return [...objects, ...lists, ...functions]
    .filter((node) => !isReadInPlace(node))
    .flatMap((node) => built(project, node, forgedInPlace(view, node)));
}

/** In JavaScript, a cast is a `@type` comment before parentheses. */
function castsIn(source: ts.SourceFile): { node: ts.Expression; type: ts.TypeNode }[] {
  if (isJavaScript(source)) {
    return flatMap(
      nodesOfKind<ts.ParenthesizedExpression>(source, SyntaxKind.ParenthesizedExpression),
      (node) => {
        const tag = ts.getJSDocTypeTag(node);
        return tag?.parent.parent === node ? { node, type: tag.typeExpression.type } : [];
      },
    );
  }
  return nodesOfKind<Cast>(source, SyntaxKind.AsExpression, SyntaxKind.TypeAssertionExpression)
    .filter((node) => !isConstCast(node))
    .map((node) => ({ node, type: node.type }));
}

export function builtByCast({ project, source, view }: Outsider): Violation[] {
  return castsIn(source)
    .filter(({ node, type }) => !ts.isToken(type) && !ts.isFunctionTypeNode(type) && !isReadInPlace(node))
    .flatMap(({ node, type }) => built(project, node, forgedByCast(view, unwrap(node), type)));
}

function builtAsType({ view }: Outsider, node: ts.Node, variant: ts.Type | undefined): Violation[] {
  const tag = variant && view.tagOn(variant);
  return tag ? [{ node, act: "built", tag, variant }] : [];
}

export function builtByNew(outsider: Outsider): Violation[] {
  const { project, source, restrictions } = outsider;
  // A module's class may also implement its private interface.
  const mayBeClass = ({ tag, type }: Restriction): boolean =>
    isClassInstance(type) || (isObject(type) && /\bimplements\b/.test(tag.target.getSourceFile().text));
  if (!restrictions.some(mayBeClass)) return [];
  return nodesOfKind<ts.NewExpression | ts.CallExpression>(
    source,
    SyntaxKind.NewExpression,
    SyntaxKind.CallExpression,
  )
    .filter((node) => ts.isNewExpression(node) || isStaticCall(node, "Reflect", "construct"))
    .flatMap((node) => {
      const constructor = ts.isNewExpression(node) ? node.expression : node.arguments[0];
      const made = constructor && unwrap(constructor);
      return builtAsType(
        outsider,
        node,
        made && (typeNamedBy(project, made) ?? instanceTypeOf(project, made)),
      );
    });
}

export function builtBySubtype(outsider: Outsider): Violation[] {
  const { project, source, shapes, view } = outsider;
  const parents = shapes.length > 0 ? parentsIn(project, source, (type) => !!view.tagOn(type)) : [];
  return flatMap(parents, ({ node, type }) => builtAsType(outsider, node, type));
}
