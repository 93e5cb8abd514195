// Whether a file still compiles when a type that is written in it gains a member.
import ts from "../../../compiler/typescript.js";
import { isCast } from "../../../syntax/expressions.js";
import { libraryTypeName } from "../../../unions/types/symbols.js";
import { allUsesAllow, mentionsOf, useAllows, type Widening } from "./uses.js";

/** How many aliases a wider type is followed through. */
const MAX_ALIAS_DEPTH = 4;

/** Whether the type written at `node` may take the further type. */
export function positionAllows(widening: Widening, node: ts.Node, depth = 0): boolean {
  const { project } = widening;
  const { parent } = node;
  if (ts.isParenthesizedTypeNode(parent) || ts.isUnionTypeNode(parent) || ts.isTypeOperatorNode(parent))
    return positionAllows(widening, parent, depth);
  if (ts.isArrayTypeNode(parent)) return positionAllows({ ...widening, isCollection: true }, parent, depth);
  if (ts.isTypeAliasDeclaration(parent)) return aliasAllows(widening, parent, depth);
  if (ts.isTypeReferenceNode(parent)) {
    const name = libraryTypeName(project, parent) ?? "";
    if (/^(?:Readonly)?(?:Array|Set)$/.test(name))
      return positionAllows({ ...widening, isCollection: true }, parent, depth);
    if (name === "Record")
      return ts.isTypeReferenceNode(parent.parent) && libraryTypeName(project, parent.parent) === "Partial";
    return name === "Extract" && positionAllows(widening, parent, depth);
  }
  if (ts.isParameter(parent)) {
    // The parameter of a function type is a demand on every function of that type.
    const hasBody = !!(parent.parent as Partial<ts.FunctionLikeDeclaration>).body;
    return hasBody && allUsesAllow(widening, parent.name);
  }
  if (ts.isVariableDeclaration(parent) || ts.isPropertySignature(parent) || ts.isPropertyDeclaration(parent))
    return allUsesAllow(widening, parent.name);
  if (isCast(parent)) return useAllows(widening, parent);
  const returner = ts.isTypePredicateNode(parent) ? parent.parent : parent;
  if (!ts.isFunctionLike(returner)) return ts.isSatisfiesExpression(parent);
  const name = ts.isVariableDeclaration(returner.parent) ? returner.parent.name : returner.name;
  if (!name || !ts.isIdentifier(name)) return false;
  return mentionsOf(project, name).every(
    ({ parent: call }) => returner === parent && ts.isCallExpression(call) && useAllows(widening, call),
  );
}

function aliasAllows(widening: Widening, alias: ts.TypeAliasDeclaration, depth: number): boolean {
  if (depth >= MAX_ALIAS_DEPTH) return false;
  return mentionsOf(widening.project, alias.name).every(
    ({ parent }) =>
      ts.isExportSpecifier(parent) ||
      (ts.isTypeReferenceNode(parent) && positionAllows(widening, parent, depth + 1)),
  );
}
