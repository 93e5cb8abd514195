// Whether a function's signature is its author's to change.
import ts from "../syntax/typescript.cjs";
import { propertyName, withWrappers } from "../syntax/expressions.js";
import type { FunctionWithBody } from "../syntax/statements.js";
import { nodesOfKind } from "../syntax/tree.js";
import { parentsOf } from "./hierarchy.js";
import { isUnconstrained } from "./parts.js";
import type { Project } from "./project.js";
import { symbolAt } from "./symbols.js";

const { SyntaxKind } = ts;

export function functionsIn(source: ts.SourceFile): FunctionWithBody[] {
  const kinds = [
    SyntaxKind.FunctionDeclaration,
    SyntaxKind.FunctionExpression,
    SyntaxKind.ArrowFunction,
    SyntaxKind.MethodDeclaration,
  ] as const;
  return nodesOfKind<ts.FunctionLikeDeclaration>(source, ...kinds).filter(
    (node): node is FunctionWithBody => !!node.body && !node.asteriskToken,
  );
}

/** The function's own name, or that of the variable or property that it is assigned to. */
export function nameNodeOf(node: FunctionWithBody): ts.Node | undefined {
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
  return nodesOfKind<ts.MemberName>(node.getSourceFile(), SyntaxKind.Identifier, SyntaxKind.PrivateIdentifier)
    .filter(
      (use) =>
        use.text === text &&
        use !== name &&
        !ts.isExportSpecifier(use.parent) &&
        !ts.isExportAssignment(use.parent),
    )
    .filter((use) => symbolAt(project, use)?.valueDeclaration === symbol.valueDeclaration)
    .map((use) => (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use));
}

export function callOf(use: ts.Node): ts.CallExpression | undefined {
  return ts.isCallExpression(use.parent) && use.parent.expression === use ? use.parent : undefined;
}

/** An assertion or predicate, an overload, or a signature that an interface, a parent or a callback's type dictates. */
export function isSignatureFixed(project: Project, node: FunctionWithBody): boolean {
  const { checker } = project;
  if ((node.type && ts.isTypePredicateNode(node.type)) || checker.isImplementationOfOverload(node))
    return true;
  const isExpected = (expression: ts.Expression): boolean => {
    const type = checker.getContextualType(expression);
    return !!type && !isUnconstrained(project, type);
  };
  if (
    ts.isExpression(node)
      ? isExpected(node)
      : ts.isObjectLiteralExpression(node.parent) && isExpected(node.parent)
  )
    return true;
  const name = nameNodeOf(node);
  const owner = name?.parent.parent;
  if (owner && ts.isClassLike(owner)) {
    const key = propertyName(name);
    if (key === undefined || parentsOf(project, owner).some(({ type }) => type.getProperty(key))) return true;
    // A method is the contract for the subclasses that override it.
    const isOverridden = nodesOfKind<ts.MethodDeclaration>(
      node.getSourceFile(),
      SyntaxKind.MethodDeclaration,
    ).some(
      (other) =>
        other !== node &&
        propertyName(other.name) === key &&
        ts.isClassLike(other.parent) &&
        other.parent.heritageClauses,
    );
    if (isOverridden) return true;
  }
  return usesOf(project, node).some((use) => !callOf(use) && ts.isExpression(use) && isExpected(use));
}
