import { isDeclarationFile, ownFileNamesOf, textOf } from "../../compiler/program-files.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { propertyName } from "../../syntax/expressions.js";
import type { FunctionWithBody } from "../../syntax/statements.js";
import { identifiersNamed, nodesOfKind } from "../../syntax/tree.js";
import { awaitedType, isUnconstrained, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { ancestryOf, parentsOf } from "../../unions/types/classes.js";
import { callOf, nameNodeOf, usesOf } from "../../unions/types/function-uses.js";

const { SyntaxKind } = ts;

export function functionsIn(source: ts.SourceFile): FunctionWithBody[] {
  const kinds = [
    SyntaxKind.FunctionDeclaration,
    SyntaxKind.FunctionExpression,
    SyntaxKind.ArrowFunction,
    SyntaxKind.MethodDeclaration,
    SyntaxKind.Constructor,
  ] as const;
  return nodesOfKind<ts.FunctionLikeDeclaration>(source, ...kinds).filter(
    (node): node is FunctionWithBody => !!node.body && !node.asteriskToken,
  );
}

export function mayReturnUndefined(project: Project, node: FunctionWithBody): boolean {
  const returned = project.checker.getSignatureFromDeclaration(node)?.getReturnType();
  const parts = returned ? partsOf(project, awaitedType(project, returned)) : [];
  return parts.some(({ flags }) => flags & ts.TypeFlags.VoidLike);
}

/** Whether a statement is a call such as `assert(condition)`, which throws unless its first argument holds. */
export function isAssertion({ checker }: Project, call: ts.CallExpression): boolean {
  const signature = checker.getResolvedSignature(call);
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  return (
    predicate?.kind === ts.TypePredicateKind.AssertsIdentifier &&
    predicate.parameterIndex === 0 &&
    !predicate.type
  );
}

/** An assertion or predicate, an overload, or a signature that an interface, a parent or a callback's type dictates. */
export function isSignatureFixed(project: Project, node: FunctionWithBody): boolean {
  const { checker } = project;
  if ((node.type && ts.isTypePredicateNode(node.type)) || checker.isImplementationOfOverload(node))
    return true;
  const isExpected = (expression: ts.Node): boolean => {
    const type = ts.isExpression(expression) ? checker.getContextualType(expression) : undefined;
    return !!type && !isUnconstrained(project, type);
  };
  return (
    isExpected(ts.isObjectLiteralExpression(node.parent) ? node.parent : node) ||
    isSharedWithRelative(project, node) ||
    usesOf(project, node).some((use) => !callOf(use) && isExpected(use))
  );
}

/** Whether a class's member is also a parent's, or is the contract for a subclass that overrides it. */
function isSharedWithRelative(project: Project, node: FunctionWithBody): boolean {
  const name = nameNodeOf(node);
  const owner = name?.parent.parent;
  if (!owner || !ts.isClassLike(owner)) return false;
  const key = propertyName(name);
  if (key === undefined || parentsOf(project, owner).some(({ type }) => type.getProperty(key))) return true;
  const { symbol } = typeAt(project, owner);
  const mentions = ownFileNamesOf(project.program)
    .filter((file) => !isDeclarationFile(file) && textOf(project.program, file)?.includes(key))
    .flatMap((file) => project.program.getSourceFile(file) ?? [])
    .flatMap((source) => identifiersNamed(source, key));
  return mentions.some(({ parent: member }) => {
    const other = member.parent;
    if (other === owner || !ts.isClassElement(member) || !ts.isClassLike(other)) return false;
    return parentsOf(project, other).some(({ type }) => ancestryOf(project, type).has(symbol));
  });
}
