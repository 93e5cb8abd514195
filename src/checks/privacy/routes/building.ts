// The routes on which a restricted object is built in plain sight.
import { flatMap } from "../../../base/collections.js";
import ts from "../../../compiler/typescript.js";
import { isConstCast, isStaticCall, unwrap, type Cast } from "../../../syntax/expressions.js";
import { isJavaScript, nodesOfKind } from "../../../syntax/tree.js";
import { isTuple } from "../../../unions/types/alternatives.js";
import { instanceTypeOf, isClassInstance } from "../../../unions/types/classes.js";
import { built, type Outsider, type Violation } from "../context.js";
import { forgedByCast } from "../forgery/casts.js";
import { forgedInPlace } from "../forgery/forgery.js";
import { parentsIn } from "../heritage.js";
import { isInMatchPosition } from "../match-positions.js";
import { mayTakeShape } from "../shape-tests.js";

const { SyntaxKind } = ts;

export function builtByLiteral({ project, source, restrictions, shapes, view }: Outsider): Violation[] {
  const objects = nodesOfKind<ts.ObjectLiteralExpression | ts.JsxAttributes>(
    source,
    SyntaxKind.ObjectLiteralExpression,
    SyntaxKind.JsxAttributes,
  ).filter((node) => mayTakeShape(project, node, shapes));
  const hasTuples = restrictions.some(({ type }) => isTuple(project, type));
  const lists = hasTuples
    ? nodesOfKind<ts.ArrayLiteralExpression>(source, SyntaxKind.ArrayLiteralExpression)
    : [];
  return [...objects, ...lists]
    .filter((node) => !isInMatchPosition(project, node))
    .flatMap((node) => built(node, forgedInPlace(view, node)));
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

export function builtByCast({ source, view }: Outsider): Violation[] {
  return castsIn(source)
    .filter(({ type }) => !ts.isToken(type) && !ts.isFunctionTypeNode(type))
    .flatMap(({ node, type }) => built(node, forgedByCast(view, unwrap(node), type)));
}

function builtAsType({ view }: Outsider, node: ts.Node, variant: ts.Type | undefined): Violation[] {
  const tag = variant && view.tagOn(variant);
  return built(node, tag && { tag, variant });
}

export function builtByNew(outsider: Outsider): Violation[] {
  const { project, source, restrictions } = outsider;
  if (!restrictions.some(({ type }) => isClassInstance(type))) return [];
  return nodesOfKind<ts.NewExpression | ts.CallExpression>(
    source,
    SyntaxKind.NewExpression,
    SyntaxKind.CallExpression,
  )
    .filter((node) => ts.isNewExpression(node) || isStaticCall(node, "Reflect", "construct"))
    .flatMap((node) => {
      const constructor = ts.isNewExpression(node) ? node.expression : node.arguments[0];
      return builtAsType(outsider, node, constructor && instanceTypeOf(project, unwrap(constructor)));
    });
}

export function builtBySubtype(outsider: Outsider): Violation[] {
  const { project, source, shapes } = outsider;
  return flatMap(shapes.length > 0 ? parentsIn(project, source) : [], ({ node, type }) =>
    builtAsType(outsider, node, type),
  );
}
