// Whether a file still compiles when an array, an object or a schema gains an entry.
import ts from "../../../compiler/typescript.js";
import { annotationOf } from "../../../syntax/annotations.js";
import { isAccess, isConstCast, isWrapper, propertyName, withWrappers } from "../../../syntax/expressions.js";
import { contains } from "../../../syntax/tree.js";
import { isObject, partsOf, typeAt } from "../../../unions/types/alternatives.js";
import { calleeOf } from "../../../unions/types/callees.js";
import { unitOf } from "../../../unions/types/units.js";
import { memberTypeOf, type Addition } from "../addition.js";
import { mentionsOf, useAllows, wideningLike, type Widening } from "./uses.js";
import { positionAllows } from "./positions.js";

export function collectionAllows(addition: Addition, node: ts.Expression): boolean {
  const { project, list, pattern } = addition;
  const expected = project.checker.getContextualType(node);
  const holder = holderOf(node);
  const isWritten = ts.isSatisfiesExpression(holder) || !!annotationOf(holder);
  if (expected && isWritten && project.checker.isTupleType(expected)) return false;
  if (list.tie()?.kind !== "open") return rowAllows(addition, pattern.node);

  const call = ts.isCallExpression(node) ? node : withWrappers(node).parent;
  // `const ride: Schema<Ride> = oneOf([…])` may be annotated with a copy that is out of date too.
  if (ts.isCallExpression(call) && (isWritten || !constraintsAllow(addition, call))) return false;
  if (isWritten) return true;
  const widening = ts.isCallExpression(call) ? undefined : constWidening(addition, node);
  if (widening && !ts.isVariableDeclaration(withWrappers(node).parent)) return useAllows(widening, node);
  const name = ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name) ? holder.name : undefined;
  return (name ? mentionsOf(project, name) : []).every((mention) => {
    if (ts.isTypeQueryNode(mention.parent)) return derivedTypeAllows(addition, mention.parent);
    return !widening || ts.isExportSpecifier(mention.parent) || useAllows(widening, mention);
  });
}

/** An `as const` array has the types of its elements, so it gains one. Any other array holds plain strings. */
function constWidening({ project, variant, pattern }: Addition, node: ts.Expression): Widening | undefined {
  if (!ts.isArrayLiteralExpression(node) || !isConstCast(node.parent)) return undefined;
  const { parent } = pattern.label;
  const cell =
    ts.isArrayLiteralExpression(parent) &&
    parent !== node &&
    parent.elements.findIndex((each) => each === pattern.label);
  const column = cell === false ? undefined : String(cell);
  const field = ts.isPropertyAssignment(parent) ? propertyName(parent.name) : column;
  return { project, type: variant.type, isCollection: true, field };
}

/** The declaration or `satisfies` that a value ends up in, through any calls around it. */
function holderOf(value: ts.Node): ts.Node {
  const { parent } = value;
  const passesOn =
    isWrapper(parent) || ts.isCallExpression(parent) || ts.isNewExpression(parent) || isAccess(parent);
  return passesOn && !ts.isSatisfiesExpression(parent) ? holderOf(parent) : parent;
}

/** A row of a discriminated union has other fields for each variant. */
function rowAllows({ project, variant, pattern }: Addition, entry: ts.Node): boolean {
  const row = ts.isPropertyAssignment(entry) ? entry.initializer : entry;
  const expected =
    ts.isObjectLiteralExpression(row) &&
    contains(row, pattern.label) &&
    project.checker.getContextualType(row);
  if (!expected || partsOf(project, expected).filter(isObject).length < 2) return true;
  const fieldsOf = (type: ts.Type): string[] =>
    type.getProperties().map((field) => {
      const fieldType = project.checker.getTypeOfSymbol(field);
      return `${field.name}: ${unitOf(fieldType) ? "" : project.checker.typeToString(fieldType)}`;
    });
  return (
    fieldsOf(memberTypeOf(variant)).sort().join() === fieldsOf(memberTypeOf(pattern.variant)).sort().join()
  );
}

/** `pick<K extends keyof T>(value, […])` takes only some strings, which the inferred type doesn't show. */
function constraintsAllow({ project, variant }: Addition, call: ts.CallExpression): boolean {
  return (calleeOf(project, call)?.typeParameters ?? []).every(({ constraint }) => {
    if (!constraint) return true;
    const parts = partsOf(project, typeAt(project, constraint));
    const isClosed = parts.every(unitOf) && !parts.includes(variant.type);
    return !isClosed && !/\bkeyof\b/.test(constraint.getText());
  });
}

/** `type Kind = (typeof KINDS)[number]` grows with its array. */
function derivedTypeAllows(addition: Addition, query: ts.TypeQueryNode): boolean {
  let derived: ts.Node = query;
  const isPartOfDerivation = (node: ts.Node): boolean =>
    ts.isParenthesizedTypeNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isTypeOperatorNode(node) ||
    ts.isTypeReferenceNode(node);
  while (isPartOfDerivation(derived.parent)) derived = derived.parent;
  return (
    ts.isTypeAliasDeclaration(derived.parent) && positionAllows(wideningLike(addition, derived), derived)
  );
}
