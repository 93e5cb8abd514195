// A seed is syntax that may give a value a restricted variant's shape under another type.
import { lazy, memoizePair } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { isStaticCall } from "../../../syntax/expressions.js";
import type { ObjectSyntax } from "../../../syntax/object-outlines.js";
import { findAll } from "../../../syntax/tree.js";
import { ownName } from "../../../unions/names.js";
import { isInModule } from "../../../unions/tag-scopes.js";
import { allRestrictions } from "../../../visibility/restrictions.js";
import { isReadInPlace } from "../destinations/readings.js";
import { LITERAL_KINDS, literalTestFor } from "../literals.js";
import { mayMergeToShape, mayTakeShape, shapesOf } from "../shape-tests.js";

const { SyntaxKind } = ts;

const OBJECT_KINDS = [
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.TypeLiteral,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.ClassExpression,
];

export const SEED_KINDS = [
  ...LITERAL_KINDS,
  ...OBJECT_KINDS,
  SyntaxKind.BindingElement,
  SyntaxKind.CallExpression,
  SyntaxKind.TypeReference,
  SyntaxKind.ExpressionWithTypeArguments,
];

const isObjectSyntax = (node: ts.Node): node is ObjectSyntax => OBJECT_KINDS.includes(node.kind);

function isOmitOrPick(node: ts.Node): boolean {
  const name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isExpressionWithTypeArguments(node) && node.expression;
  return !!name && ts.isIdentifier(name) && (name.text === "Omit" || name.text === "Pick");
}

/** Tells the seeds among a file's nodes. */
export const seedTestFor = memoizePair((project: Project, source: ts.SourceFile) => {
  const restrictions = allRestrictions(project).filter(({ tag }) => !isInModule(project, tag, source));
  const [isLiteral, shapes] = [literalTestFor(restrictions), shapesOf(project, restrictions)];
  const copyable = shapes.filter(({ methods }) => methods.length === 0);
  const names = lazy(() => new Set(restrictions.map(({ type }) => ownName(project, type))));
  return (node: ts.Node): boolean => {
    if (isLiteral?.(node)) return ts.isLiteralTypeNode(node.parent) || !isReadInPlace(node);
    if (shapes.length === 0) return false;
    if (isObjectSyntax(node)) return mayTakeShape(project, node, shapes);
    if (ts.isBindingElement(node)) {
      const isRest = !!node.dotDotDotToken && ts.isObjectBindingPattern(node.parent);
      return isRest && mayMergeToShape(project, [node.name], copyable);
    }
    // A merge with a real variant keeps its type, and is reported where it stands.
    if (ts.isCallExpression(node))
      return isStaticCall(node, "Object", "assign") && mayMergeToShape(project, node.arguments, copyable);
    return isOmitOrPick(node) && findAll([node], ts.isIdentifier).some(({ text }) => names().has(text));
  };
});
