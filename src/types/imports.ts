import ts from "../syntax/typescript.cjs";
import { flatMap, groupBy } from "../syntax/lists.js";
import { memoizePair } from "../syntax/memo.js";
import { identifiersNamed } from "../syntax/tree.js";
import type { Project } from "./project.js";
import { followAlias, symbolAt } from "./symbols.js";

export interface Imported {
  readonly declarations: readonly ts.Declaration[];
  readonly uses: readonly ts.Node[];
}

/** What a file imports, with the places that use each import. A namespace counts member by member. */
export const importsIn = memoizePair((project: Project, source: ts.SourceFile): readonly Imported[] =>
  flatMap(flatMap(source.statements, importedNames), (local) => {
    const symbol = symbolAt(project, local);
    const uses = identifiersNamed(source, local.text).filter((use) => use !== local);
    const isNamespace =
      symbol && symbol.flags & ts.SymbolFlags.ValueModule && symbol.declarations?.some(ts.isSourceFile);
    return isNamespace
      ? membersUsed(project, symbol, uses)
      : { declarations: symbol?.declarations ?? [], uses };
  }),
);

function importedNames(statement: ts.Statement): ts.Identifier[] {
  const { name, namedBindings } = (ts.isImportDeclaration(statement) && statement.importClause) || {};
  const locals =
    namedBindings && (ts.isNamedImports(namedBindings) ? namedBindings.elements : [namedBindings]);
  return [...(name ? [name] : []), ...(locals ?? []).map((local) => local.name)];
}

function membersUsed(project: Project, module: ts.Symbol, mentions: readonly ts.Identifier[]): Imported[] {
  const byMember = groupBy(
    mentions.map(({ parent }) => parent),
    (node) =>
      ts.isPropertyAccessExpression(node) ? node.name.text : ts.isQualifiedName(node) && node.right.text,
  );
  return flatMap([...byMember], ([name, uses]) => {
    const exported = name && project.checker.tryGetMemberInModuleExports(name, module);
    return exported ? { declarations: followAlias(project, exported).declarations ?? [], uses } : [];
  });
}
