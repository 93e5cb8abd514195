// Finds the annotation that gives an expression its type, or that its position has to meet:
//
//   async function menu(): Promise<Brew[]> { return ["tea"]; }      expected of "tea": Brew, held by menu
//   for (const brew of await menu()) …                              behind brew: the same
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf, castTypeOf, demandedTypeOf } from "../../syntax/annotations.js";
import { isAccess, isWrapper, methodCall, propertyName } from "../../syntax/expressions.js";
import { isGeneric, partsOf, typeAt } from "../types/alternatives.js";
import { calleeOf } from "../types/callees.js";
import { declarationsAt, declaredName, isInLibrary, libraryTypeName, symbolAt } from "../types/symbols.js";

/** How many declarations are followed before the checker's own answer has to do. */
export const MAX_DECLARATIONS_FOLLOWED = 12;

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

/** In `list.map((item) => …)`, `item` is annotated with `Array`'s own `T`, which stands for the list's elements. */
function elementOfReceiver(
  project: Project,
  callback: ts.Node,
  inherited: Written,
  depth: number,
): Written | undefined {
  const call = methodCall(callback.parent);
  const [parameter] =
    call && ts.isTypeReferenceNode(inherited.node) ? declarationsAt(project, inherited.node.typeName) : [];
  if (!call || !parameter || !ts.isTypeParameterDeclaration(parameter) || !isInLibrary(project, parameter))
    return undefined;
  const isElement = COLLECTIONS.includes(declaredName(parameter.parent) ?? "");
  return isElement ? elementOf(project, writtenType(project, call.receiver, depth)) : undefined;
}

/** A callback's parameter with no annotation has that of the signature which is expected of the callback. */
function inheritedBy(
  project: Project,
  parameter: ts.ParameterDeclaration,
  depth: number,
): Written | undefined {
  const { checker } = project;
  const callback = parameter.parent;
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return undefined;
  const expected = checker.getContextualType(callback);
  const [signature] = expected ? checker.getNonNullableType(expected).getCallSignatures() : [];
  const inherited = annotationOn(
    signature?.parameters[callback.parameters.indexOf(parameter)]?.valueDeclaration,
  );
  return inherited && (elementOfReceiver(project, callback, inherited, depth) ?? inherited);
}

/** The annotation on a declaration, or the one that its place gives a callback's parameter or a loop's variable. */
export function writtenOn(project: Project, declaration: ts.Node, depth: number): Written | undefined {
  const own = annotationOn(declaration);
  if (own) return own;
  if (ts.isParameter(declaration)) return inheritedBy(project, declaration, depth);
  const loop = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : undefined;
  return loop && ts.isForOfStatement(loop)
    ? elementOf(project, writtenType(project, loop.expression, depth))
    : undefined;
}

/** The annotation behind an expression. */
export function writtenType(project: Project, node: ts.Node, followed: number): Written | undefined {
  if (followed >= MAX_DECLARATIONS_FOLLOWED) return undefined;
  const depth = followed + 1;
  const cast = castTypeOf(node);
  if (cast) return { node: cast, holder: undefined };
  if (isWrapper(node)) return writtenType(project, node.expression, depth);
  if (ts.isAwaitExpression(node)) {
    const promise = writtenType(project, node.expression, depth);
    return resultOf(project, promise) ?? promise;
  }
  const declaration =
    calleeOf(project, node) ??
    (ts.isIdentifier(node) || isAccess(node) ? symbolAt(project, node)?.valueDeclaration : undefined);
  if (declaration) {
    const initializer = initializerOf(declaration);
    return (
      writtenOn(project, declaration, depth) ?? (initializer && writtenType(project, initializer, depth))
    );
  }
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
  for (let hops = 0; written && hops < MAX_DECLARATIONS_FOLLOWED; hops++) {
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

/** The annotation that an expression's position has to meet. */
export function expectedSyntax(project: Project, node: ts.Node): Written | undefined {
  const { checker } = project;
  const { parent } = node;
  const on = (declaration: ts.Node | undefined): Written | undefined =>
    declaration && writtenOn(project, declaration, 0);
  const propertyOf = (literal: ts.Expression, name: string | undefined): Written | undefined => {
    const expected = checker.getContextualType(literal);
    const owners = expected && name !== undefined ? partsOf(project, expected) : [];
    return on(owners.map((owner) => owner.getProperty(name ?? "")?.declarations?.[0]).find(Boolean));
  };

  const demanded = demandedTypeOf(parent);
  if (demanded) return { node: demanded, holder: undefined };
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
