// Tells a value that is only compared with from one that is produced.
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { testsOf } from "../../matches/condition.js";
import { matchesIn } from "../../matches/index.js";
import { equalityOf, isOperation, methodCall, withWrappers } from "../../syntax/expressions.js";
import { contains, hasModifier, identifiersNamed } from "../../syntax/tree.js";

const { SyntaxKind } = ts;

const SEARCHES = ["includes", "indexOf", "lastIndexOf", "has"];
const LOOKUPS = [...SEARCHES, "get", "delete"];
const COMPARISONS = [
  SyntaxKind.InKeyword,
  SyntaxKind.AmpersandToken,
  SyntaxKind.LessThanToken,
  SyntaxKind.LessThanEqualsToken,
  SyntaxKind.GreaterThanToken,
  SyntaxKind.GreaterThanEqualsToken,
];
const READING_PARENTS = new Set([
  SyntaxKind.CaseClause,
  SyntaxKind.ComputedPropertyName,
  SyntaxKind.LiteralType,
  SyntaxKind.ElementAccessExpression,
  SyntaxKind.TemplateSpan,
]);

/** Whether a value is only compared with, or used to look something up. */
export function isMatchedAgainst(expression: ts.Expression): boolean {
  const { parent } = withWrappers(expression);
  if (READING_PARENTS.has(parent.kind) || equalityOf(parent) || isOperation(parent, ...COMPARISONS))
    return true;
  if (LOOKUPS.includes(methodCall(parent)?.name ?? "")) return true;
  if (!ts.isArrayLiteralExpression(parent)) return false;
  const list = withWrappers(parent);
  return isOnlySearched(ts.isNewExpression(list.parent) ? withWrappers(list.parent) : list);
}

/** `[A, B].includes(x)`, also where the list is a local variable that has no other use. */
function isOnlySearched(collection: ts.Expression): boolean {
  const isSearched = (node: ts.Expression): boolean => {
    const { parent } = withWrappers(node);
    return ts.isPropertyAccessExpression(parent) && SEARCHES.includes(parent.name.text);
  };
  const { parent } = collection;
  if (!ts.isVariableDeclaration(parent)) return isSearched(collection);
  const uses = identifiersNamed(parent.getSourceFile(), parent.name.getText()).filter(
    (use) => use !== parent.name,
  );
  return uses.length > 0 && uses.every(isSearched) && !hasModifier(parent, ts.ModifierFlags.Export);
}

/** The patterns of a library's match, and the keys of an `@exhaustive` Map. */
const patternsIn = memoizePair((project: Project, source: ts.SourceFile): ts.Node[] =>
  matchesIn(project, source)
    .filter(({ traits }) => traits.armsArePatterns)
    .map(({ match }) => match)
    .flatMap(({ arms }) => arms.flatMap(({ condition }) => testsOf(condition)))
    .map(({ node }) => node),
);

export function isInMatchPosition(project: Project, node: ts.Expression): boolean {
  return (
    isMatchedAgainst(node) ||
    patternsIn(project, node.getSourceFile()).some((pattern) => contains(pattern, node))
  );
}
