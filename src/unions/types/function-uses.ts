// Whether a function's signature is its author's to change.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { propertyName, withWrappers } from "../../syntax/expressions.js";
import type { FunctionWithBody } from "../../syntax/statements.js";
import { identifiersNamed, nodesOfKind } from "../../syntax/tree.js";
import { isConstant, symbolAt } from "./symbols.js";

const { SyntaxKind } = ts;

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
