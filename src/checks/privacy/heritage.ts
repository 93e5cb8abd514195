import { flatMap } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { nodesOfKind } from "../../syntax/tree.js";
import { parentAt } from "../../visibility/parents.js";

/** Those of the types that a file's classes and interfaces extend or implement for which `matters` holds. */
export function parentsIn(project: Project, source: ts.SourceFile, matters: (type: ts.Type) => boolean) {
  return flatMap(nodesOfKind<ts.HeritageClause>(source, ts.SyntaxKind.HeritageClause), (clause) =>
    flatMap(clause.types, (node) => {
      const type = parentAt(project, node, matters);
      return type && matters(type) ? { clause, node, type } : [];
    }),
  );
}
