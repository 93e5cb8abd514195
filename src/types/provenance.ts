// Follows an expression back to the place where its type was written.
import ts from "../syntax/typescript.cjs";
import {
  accessedName,
  isAccess,
  isCast,
  isConstCast,
  isWrapper,
  outcomesOf,
  propertyName,
} from "../syntax/expressions.js";
import { memoizePair } from "../syntax/memo.js";
import { returnedExpressions, type FunctionWithBody } from "../syntax/statements.js";
import { fieldOrigin } from "./field-origin.js";
import { unseal } from "./hierarchy.js";
import { membersFor } from "./members.js";
import { annotationOf, originOfType, originOfTypeNode, withHome, type Origin } from "./origin.js";
import { isGeneric, isNullish, partsOf, typeAt } from "./parts.js";
import type { Project } from "./project.js";
import { declarationsAt, libraryTypeName, symbolAt } from "./symbols.js";

/** How many declarations are followed before the checker's own answer has to do. */
const MAX_DEPTH = 12;

/** A type as written, and the declaration that it is written on. */
interface Written {
  readonly node: ts.TypeNode;
  readonly holder: ts.Node | undefined;
}

/** The origin of an expression, a binding pattern or a type node. */
export const originAt = memoizePair((project: Project, node: ts.Node): Origin => trace(project, node, 0));

function trace(project: Project, node: ts.Node, depth: number): Origin {
  if (ts.isTypeNode(node) && !ts.isExpression(node)) return originOfTypeNode(project, node);
  const traced = depth < MAX_DEPTH ? traceSyntax(project, node, depth + 1) : undefined;
  const type = typeAt(project, node);
  return traced && describes(project, traced, type) ? traced : originOfType(project, type);
}

/** A mapped or conditional type can keep a declaration and change its type. */
function describes(project: Project, { members }: Origin, type: ts.Type): boolean {
  const parts = unseal(project, partsOf(project, type)).filter((part) => !isNullish(part));
  return parts.length === 0 || parts.some((part) => membersFor(members, part).length > 0);
}

function traceSyntax(project: Project, node: ts.Node, depth: number): Origin | undefined {
  if (isCast(node) && !isConstCast(node)) return originOfTypeNode(project, node.type);
  if (isWrapper(node)) return traceSyntax(project, node.expression, depth);
  if (ts.isObjectBindingPattern(node))
    return traceDeclaration(project, node.parent, typeAt(project, node), depth);
  if (ts.isConditionalExpression(node) || ts.isBinaryExpression(node)) {
    const origins = outcomesOf(node).flatMap((outcome) =>
      outcome === node ? [] : trace(project, outcome, depth),
    );
    const parts = partsOf(project, typeAt(project, node)).filter((part) => !isNullish(part));
    return origins.find(({ members }) => parts.every((part) => membersFor(members, part).length > 0));
  }

  const symbol = ts.isIdentifier(node) || isAccess(node) ? symbolAt(project, node) : undefined;
  const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  const own =
    symbol &&
    declaration &&
    traceDeclaration(project, declaration, project.checker.getTypeOfSymbol(symbol), depth);
  const name = isAccess(node) ? accessedName(node) : undefined;
  if (isAccess(node) && name !== undefined && symbol) {
    return chooseField(project, own, symbol, trace(project, node.expression, depth), name);
  }
  if (own) return own;

  const written = writtenType(project, node, depth);
  if (written && !isGeneric(typeAt(project, written.node))) {
    return withHome(originOfTypeNode(project, written.node), written.holder);
  }
  const callee = calleeOf(project, ts.isAwaitExpression(node) ? node.expression : node);
  return callee && !annotationOf(callee)
    ? traceReturns(project, callee, typeAt(project, node), depth)
    : undefined;
}

/** A discriminant belongs to the union that it tells apart; any other property has a type of its own. */
function chooseField(
  project: Project,
  own: Origin | undefined,
  property: ts.Symbol,
  owner: Origin,
  name: string,
) {
  const isOwnUnion =
    own && own.named.length > 0 && own.members.length > 1 && property.declarations?.length === 1;
  const field = fieldOrigin(project, owner, name);
  // A sealed class declares its tag once, with all values, and each subtype narrows it.
  return isOwnUnion && field?.members.length !== own.members.length ? own : (field ?? own);
}

function traceDeclaration(project: Project, declaration: ts.Node, type: ts.Type, depth: number): Origin {
  if (
    ts.isBindingElement(declaration) &&
    ts.isObjectBindingPattern(declaration.parent) &&
    !declaration.dotDotDotToken
  ) {
    const name = propertyName(declaration.propertyName ?? declaration.name);
    const owner = project.checker.getNonNullableType(typeAt(project, declaration.parent));
    const property =
      name === undefined ? undefined : project.checker.getApparentType(owner).getProperty(name);
    const declared = property?.declarations?.[0];
    if (name !== undefined && property && declared && depth < MAX_DEPTH) {
      const own = traceDeclaration(project, declared, project.checker.getTypeOfSymbol(property), depth + 1);
      return chooseField(project, own, property, trace(project, declaration.parent, depth), name) ?? own;
    }
  }
  const written = writtenOn(project, declaration, depth, false);
  if (written && !isGeneric(typeAt(project, written.node))) {
    return withHome(originOfTypeNode(project, written.node), written.holder);
  }
  const initializer = written ? undefined : initializerOf(declaration);
  const inferred = initializer && trace(project, initializer, depth);
  if (inferred?.home && describes(project, inferred, type)) return inferred;
  // A generic declaration has other members at each use, so it is no home for them.
  return withHome(originOfType(project, type), written ? undefined : declaration);
}

function traceReturns(
  project: Project,
  callee: ts.SignatureDeclaration,
  type: ts.Type,
  depth: number,
): Origin {
  const [only, second] =
    "body" in callee && callee.body ? returnedExpressions(callee as FunctionWithBody) : [];
  const returned = only && !second ? trace(project, only, depth) : undefined;
  return returned?.home ? returned : withHome(originOfType(project, type), callee);
}

function initializerOf(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  const isInitialized =
    ts.isVariableDeclaration(declaration) ||
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertyAssignment(declaration);
  return isInitialized ? declaration.initializer : undefined;
}

function calleeOf({ checker }: Project, node: ts.Node): ts.SignatureDeclaration | undefined {
  const declaration = ts.isCallExpression(node) ? checker.getResolvedSignature(node)?.declaration : undefined;
  return declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
}

function writtenOn(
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
    return contentOf(project, writtenType(project, loop.expression, depth));
  const initializer = viaInitializer ? initializerOf(declaration) : undefined;
  return initializer && writtenType(project, initializer, depth);
}

function writtenType(project: Project, node: ts.Node, depth: number): Written | undefined {
  if (depth++ >= MAX_DEPTH) return undefined;
  if (isCast(node) && !isConstCast(node)) return { node: node.type, holder: undefined };
  if (isWrapper(node)) return writtenType(project, node.expression, depth);
  if (ts.isAwaitExpression(node)) {
    const promise = writtenType(project, node.expression, depth);
    return contentOf(project, promise, ["Promise", "PromiseLike"]) ?? promise;
  }
  const declaration =
    calleeOf(project, node) ??
    (ts.isIdentifier(node) || isAccess(node) ? symbolAt(project, node)?.valueDeclaration : undefined);
  if (declaration) return writtenOn(project, declaration, depth, true);
  return ts.isElementAccessExpression(node)
    ? contentOf(project, writtenType(project, node.expression, depth))
    : undefined;
}

const COLLECTIONS = ["Array", "ReadonlyArray", "Set", "ReadonlySet", "Iterable", "AsyncIterable"];

/** The `T` of a written `T[]` or `Container<T>`. */
function contentOf(
  project: Project,
  written: Written | undefined,
  containers = COLLECTIONS,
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

/** The origin of the type that an expression's position asks for. */
export function expectedOrigin(project: Project, expression: ts.Expression, expected: ts.Type): Origin {
  const written = expectedSyntax(project, expression);
  const origin =
    written && !isGeneric(typeAt(project, written.node)) && originOfTypeNode(project, written.node);
  return origin && describes(project, origin, expected)
    ? withHome(origin, written.holder)
    : originOfType(project, expected);
}

function expectedSyntax(project: Project, node: ts.Node): Written | undefined {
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
  if (ts.isArrayLiteralExpression(parent)) return contentOf(project, expectedSyntax(project, parent));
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
  return contentOf(project, returned, ["Promise"]) ?? returned;
}

/** The origin of what a declaration declares: a type, a variable or property, or a function's result. */
export function originOfDeclaration(project: Project, declaration: ts.Node): Origin {
  if (!ts.isFunctionLike(declaration)) {
    const type = typeAt(project, declaration);
    const isType =
      ts.isTypeParameterDeclaration(declaration) ||
      (ts.isStatement(declaration) && !ts.isVariableStatement(declaration));
    return isType ? originOfType(project, type) : traceDeclaration(project, declaration, type, 0);
  }
  const written = annotationOf(declaration);
  if (written) return withHome(originOfTypeNode(project, written), declaration);
  const type =
    project.checker.getSignatureFromDeclaration(declaration)?.getReturnType() ?? project.checker.getAnyType();
  return traceReturns(project, declaration, type, 0);
}
