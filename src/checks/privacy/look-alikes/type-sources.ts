// Follows a declaration back to the syntax that its type is made from. Like a trail, it goes by names alone.
import { flatMap, groupBy } from "../../../base/collections.js";
import { memoize } from "../../../base/memo.js";
import ts from "../../../compiler/typescript.js";
import { replacingTypeOf } from "../../../syntax/annotations.js";
import { findAll, walk } from "../../../syntax/tree.js";

/** A property's name declares too: its owner is what carries the type. */
export function isDeclaring(node: ts.Identifier): boolean {
  const { parent } = node;
  return (parent as { name?: ts.Node }).name === node && !ts.isShorthandPropertyAssignment(parent);
}

export interface TypeSources {
  /** All but the identifiers. */
  readonly nodes: readonly ts.Node[];
  readonly mentions: readonly ts.Identifier[];
}

export const typeSourcesOf = memoize((declaration: ts.Node): TypeSources => {
  const nodes: ts.Node[] = [];
  const mentions: ts.Identifier[] = [];
  const visit = (node: ts.Node): boolean => {
    if (!ts.isIdentifier(node)) nodes.push(node);
    else if (!isDeclaring(node)) mentions.push(node);
    const type = replacingTypeOf(node);
    if (!type) return true;
    const { typeParameters = [] } = node as { typeParameters?: readonly ts.Node[] };
    for (const part of [...typeParameters, type]) walk(part, visit);
    return false;
  };
  walk(
    ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration,
    visit,
  );
  return { nodes, mentions };
});

/** The local names that a statement imports. */
export function importedNames(statement: ts.Statement): ts.Identifier[] {
  const { name, namedBindings } = (ts.isImportDeclaration(statement) && statement.importClause) || {};
  const locals =
    namedBindings && (ts.isNamedImports(namedBindings) ? namedBindings.elements : [namedBindings]);
  return [...(name ? [name] : []), ...(locals ?? []).map((local) => local.name)];
}

function declaredNames(statement: ts.Statement): ts.Identifier[] {
  const declarations: readonly { readonly name?: ts.Node | undefined }[] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return findAll(
    flatMap(declarations, ({ name }) => name ?? []),
    ts.isIdentifier,
  ).filter(isDeclaring);
}

/** The names that a file declares or imports at its top level. */
export const topLevelNames = memoize((source: ts.SourceFile) =>
  groupBy(
    flatMap(source.statements, (statement) => [...importedNames(statement), ...declaredNames(statement)]),
    ({ text }) => text,
  ),
);
