import { flatMap } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { nodesOfKind } from "../../syntax/tree.js";
import { symbolAt } from "../../unions/types/symbols.js";

/**
 * What a file's classes and interfaces extend or implement. A call, as in `extends tagged("x")`, is costly
 * to resolve, and counts only if it is a mixin that is handed a class.
 */
export function parentsIn(project: Project, source: ts.SourceFile) {
  const { checker } = project;
  const isClass = (node: ts.Expression): boolean => {
    if (ts.isCallExpression(node)) return node.arguments.some(isClass);
    const symbol =
      ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? symbolAt(project, node) : undefined;
    return !!symbol && (symbol.flags & ts.SymbolFlags.Class) !== 0;
  };
  return flatMap(nodesOfKind<ts.HeritageClause>(source, ts.SyntaxKind.HeritageClause), (clause) =>
    clause.types
      .filter(({ expression }) => !ts.isCallExpression(expression) || isClass(expression))
      .map((node) => ({ clause, node, type: checker.getTypeAtLocation(node) })),
  );
}
