// Finds the annotation that gives an expression its type, or that its position has to meet.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import { isAccess, isCast, isConstCast, isWrapper, propertyName } from "../../syntax/expressions.js";
import { isGeneric, partsOf, typeAt } from "../types/alternatives.js";
import { calleeOf } from "../types/callees.js";
import { declarationsAt, libraryTypeName, symbolAt } from "../types/symbols.js";

/** How many declarations are followed before the checker's own answer has to do. */
export const MAX_DEPTH = 12;

/** A type as written, and the declaration that it is written on. */
export interface Written {
  readonly node: ts.TypeNode;
  readonly holder: ts.Node | undefined;
}

export function annotationOn(declaration: ts.Node | undefined): Written | undefined {
  const node = declaration && annotationOf(declaration);
  return node && { node, holder: declaration };
}

/** A generic annotation, such as the `T` of `Box<T>`'s value, says nothing of the members at one use. */
export function unlessGeneric(project: Project, written: Written | undefined): Written | undefined {
  return written && !isGeneric(typeAt(project, written.node)) ? written : undefined;
}

export function initializerOf(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  const isInitialized =
    ts.isVariableDeclaration(declaration) ||
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertyAssignment(declaration);
  return isInitialized ? declaration.initializer : undefined;
}

export function writtenOn(
  project: Project,
  declaration: ts.Node,
  depth: number,
  viaInitializer: boolean,
): Written | undefined {
  const node = annotationOf(declaration);
  if (node) return { node, holder: declaration };
  if (
    ts.isParameter(declaration) &&
    (ts.isArrowFunction(declaration.parent) || ts.isFunctionExpression(declaration.parent))
  ) {
    const expected = project.checker.getContextualType(declaration.parent);
    const [signature] = expected ? project.checker.getNonNullableType(expected).getCallSignatures() : [];
    const parameter =
      signature?.parameters[declaration.parent.parameters.indexOf(declaration)]?.valueDeclaration;
    const inherited = parameter && annotationOf(parameter);
    return inherited && { node: inherited, holder: parameter };
  }
  const loop = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : undefined;
  if (loop && ts.isForOfStatement(loop))
    return elementOf(project, writtenType(project, loop.expression, depth));
  const initializer = viaInitializer ? initializerOf(declaration) : undefined;
  return initializer && writtenType(project, initializer, depth);
}

export function writtenType(project: Project, node: ts.Node, depth: number): Written | undefined {
  if (depth++ >= MAX_DEPTH) return undefined;
  if (isCast(node) && !isConstCast(node)) return { node: node.type, holder: undefined };
  if (isWrapper(node)) return writtenType(project, node.expression, depth);
  if (ts.isAwaitExpression(node)) {
    const promise = writtenType(project, node.expression, depth);
    return resultOf(project, promise) ?? promise;
  }
  const declaration =
    calleeOf(project, node) ??
    (ts.isIdentifier(node) || isAccess(node) ? symbolAt(project, node)?.valueDeclaration : undefined);
  if (declaration) return writtenOn(project, declaration, depth, true);
  return ts.isElementAccessExpression(node)
    ? elementOf(project, writtenType(project, node.expression, depth))
    : undefined;
}

const COLLECTIONS = ["Array", "ReadonlyArray", "Set", "ReadonlySet", "Iterable", "AsyncIterable"];

/** The `T` of a written `T[]` or `Set<T>`. */
export const elementOf = (project: Project, written: Written | undefined): Written | undefined =>
  contentOf(project, written, COLLECTIONS);

/** The `T` of a written `Promise<T>`. */
export const resultOf = (project: Project, written: Written | undefined): Written | undefined =>
  contentOf(project, written, ["Promise", "PromiseLike"]);

function contentOf(
  project: Project,
  written: Written | undefined,
  containers: readonly string[],
): Written | undefined {
  for (let hops = 0; written && hops < MAX_DEPTH; hops++) {
    const { node, holder } = written;
    if (ts.isArrayTypeNode(node))
      return containers === COLLECTIONS ? { node: node.elementType, holder } : undefined;
    if (ts.isTypeOperatorNode(node) || ts.isParenthesizedTypeNode(node) || ts.isJSDocTypeExpression(node)) {
      written = { node: node.type, holder };
      continue;
    }
    if (!ts.isTypeReferenceNode(node)) return undefined;
    const [argument] = node.typeArguments ?? [];
    if (argument)
      return containers.includes(libraryTypeName(project, node) ?? "")
        ? { node: argument, holder }
        : undefined;
    const alias = declarationsAt(project, node.typeName).find(ts.isTypeAliasDeclaration);
    written = alias && { node: alias.type, holder: alias };
  }
  return undefined;
}

export function expectedSyntax(project: Project, node: ts.Node): Written | undefined {
  const { checker } = project;
  const { parent } = node;
  const on = (declaration: ts.Node | undefined): Written | undefined =>
    declaration && writtenOn(project, declaration, 0, false);
  const propertyOf = (literal: ts.Expression, name: string | undefined): Written | undefined => {
    const expected = checker.getContextualType(literal);
    const owners = expected && name !== undefined ? partsOf(project, expected) : [];
    return on(owners.map((owner) => owner.getProperty(name ?? "")?.declarations?.[0]).find(Boolean));
  };

  if ((isCast(parent) && !isConstCast(parent)) || ts.isSatisfiesExpression(parent))
    return { node: parent.type, holder: undefined };
  if (isWrapper(parent) || ts.isConditionalExpression(parent) || ts.isJsxExpression(parent))
    return expectedSyntax(project, parent);
  if (ts.isArrayLiteralExpression(parent)) return elementOf(project, expectedSyntax(project, parent));
  if (ts.isJsxAttribute(parent)) return propertyOf(parent.parent, propertyName(parent.name));
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    return propertyOf(parent.parent, propertyName(parent.name));
  }
  if (ts.isBinaryExpression(parent)) {
    const isAssigned = parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return isAssigned ? writtenType(project, parent.left, 0) : expectedSyntax(project, parent);
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const index = parent.arguments?.findIndex((argument) => argument === node) ?? -1;
    return on(checker.getResolvedSignature(parent)?.parameters[index]?.valueDeclaration);
  }
  if (!ts.isReturnStatement(parent) && !ts.isArrowFunction(parent)) return on(parent);
  const returned = on(ts.findAncestor(parent, ts.isFunctionLike));
  return resultOf(project, returned) ?? returned;
}
