// The routes on which a restricted object is built in plain sight.
import ts from "../../syntax/typescript.cjs";
import { isConstCast, unwrap, type Cast } from "../../syntax/expressions.js";
import { mayHaveShape } from "../../syntax/shapes.js";
import { nodesOfKind } from "../../syntax/tree.js";
import { instanceTypeOf, isClassInstance, parentsOf, subtypesIn } from "../../types/hierarchy.js";
import { isTuple } from "../../types/parts.js";
import type { Outsider, Violation } from "./context.js";

const { SyntaxKind } = ts;

export function builtByLiteral({ project, source, restrictions, shapes, finder }: Outsider): Violation[] {
  const objects = nodesOfKind<ts.ObjectLiteralExpression | ts.JsxAttributes>(
    source,
    SyntaxKind.ObjectLiteralExpression,
    SyntaxKind.JsxAttributes,
  );
  const hasTuples = restrictions.some(({ type }) => isTuple(project, type));
  return [
    ...objects.filter((node) => shapes.some((shape) => mayHaveShape(node, shape))),
    ...(hasTuples ? nodesOfKind<ts.ArrayLiteralExpression>(source, SyntaxKind.ArrayLiteralExpression) : []),
  ].flatMap((node) => {
    const forgery = finder.inPosition(node, true);
    return forgery ? { node, act: "built", ...forgery } : [];
  });
}

export function builtByCast({ source, finder }: Outsider): Violation[] {
  return nodesOfKind<Cast>(source, SyntaxKind.AsExpression, SyntaxKind.TypeAssertionExpression).flatMap(
    (node) => {
      if (isConstCast(node) || ts.isToken(node.type) || ts.isFunctionTypeNode(node.type)) return [];
      const forgery = finder.byCast(unwrap(node), node.type);
      return forgery ? { node, act: "built", ...forgery } : [];
    },
  );
}

export function builtByNew({ project, source, restrictions, finder }: Outsider): Violation[] {
  if (!restrictions.some(({ type }) => isClassInstance(type))) return [];
  return nodesOfKind<ts.NewExpression>(source, SyntaxKind.NewExpression).flatMap((node) => {
    const variant = instanceTypeOf(project, node.expression);
    const tag = variant && finder.tagOn(variant);
    return tag ? { node, act: "built", tag, variant } : [];
  });
}

export function builtBySubtype({ project, source, shapes, finder }: Outsider): Violation[] {
  return (shapes.length > 0 ? subtypesIn(source) : [])
    .flatMap((declaration) => parentsOf(project, declaration))
    .flatMap(({ node, type }) => {
      const tag = finder.tagOn(type);
      return tag ? { node, act: "built", tag, variant: type } : [];
    });
}
