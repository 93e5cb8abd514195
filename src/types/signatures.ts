// Whether a function's signature is its author's to change.
import ts from "../syntax/typescript.cjs";
import { propertyName, withWrappers } from "../syntax/expressions.js";
import type { FunctionWithBody } from "../syntax/statements.js";
import { identifiersNamed, nodesOfKind } from "../syntax/tree.js";
import { ancestryOf, parentsOf } from "./hierarchy.js";
import { awaitedType, isUnconstrained, partsOf, typeAt } from "./parts.js";
import type { Project } from "./project.js";
import { isConstant, symbolAt } from "./symbols.js";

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

/** The function's own name, or that of its variable or property. A constructor goes by its class's. */
export function nameNodeOf(node: FunctionWithBody): ts.Node | undefined {
  if (ts.isConstructorDeclaration(node)) return node.parent.name;
  if (!ts.isExpression(node)) return node.name;
  const { parent } = withWrappers(node);
  return ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent)
    ? parent.name
    : undefined;
}

/** The mentions of a function in its own file, other than its declaration and its export. */
export function usesOf(project: Project, node: FunctionWithBody): ts.Node[] {
  const name = nameNodeOf(node);
  const text = propertyName(name);
  const symbol = name && symbolAt(project, name);
  if (!symbol) return [];
  const source = node.getSourceFile();
  const mentions = ts.isPrivateIdentifier(name)
    ? nodesOfKind<ts.PrivateIdentifier>(source, SyntaxKind.PrivateIdentifier).filter(
        (use) => use.text === text,
      )
    : identifiersNamed(source, text ?? "");
  const isUse = ({ parent }: ts.Node): boolean =>
    !ts.isExportSpecifier(parent) && !ts.isExportAssignment(parent) && !ts.isTypeReferenceNode(parent);
  return mentions
    .filter((use) => use !== name && isUse(use))
    .filter((use) => symbolAt(project, use)?.valueDeclaration === symbol.valueDeclaration)
    .map((use) => (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use));
}

export function callOf(use: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = use;
  return (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === use
    ? parent
    : undefined;
}

/** Whether a use is a call whose result lends its type to nothing that could later be given another value. */
export function isReadOnlyCall({ checker }: Project, use: ts.Node): boolean {
  const call = callOf(use);
  if (!call) return false;
  const { parent } = withWrappers(call);
  if (ts.isArrayLiteralExpression(parent) || ts.isPropertyAssignment(parent)) return false;
  if (ts.isNewExpression(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent)) return false;
  if (ts.isCallExpression(parent) && checker.getResolvedSignature(parent)?.declaration?.typeParameters)
    return false;
  const holder = ts.findAncestor(
    call,
    (node) => ts.isVariableDeclaration(node) || (ts.isStatement(node) && "quit"),
  );
  return !holder || isConstant(holder);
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
  const mentions = project.program
    .getSourceFiles()
    .filter((source) => !source.isDeclarationFile && source.text.includes(key))
    .flatMap((source) => identifiersNamed(source, key));
  return mentions.some(({ parent: member }) => {
    const other = member.parent;
    if (other === owner || !ts.isClassElement(member) || !ts.isClassLike(other)) return false;
    return parentsOf(project, other).some(({ type }) => ancestryOf(project, type).has(symbol));
  });
}
