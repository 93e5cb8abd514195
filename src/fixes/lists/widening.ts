// A further entry widens a type: what a test narrows to, a union type, or the type of an `as const` array.
// A suggestion is offered only where the rest of the file compiles with the wider type.
import ts from "../../compiler/typescript.js";
import { valueTypesOf } from "../../lists/names.js";
import { annotationOf } from "../../syntax/annotations.js";
import {
  isAccess,
  isCast,
  isConstCast,
  isWrapper,
  methodCall,
  withWrappers,
} from "../../syntax/expressions.js";
import { isWithin, referenceOf, type Reference } from "../../syntax/references.js";
import { contains, enclosingFunction, findAll } from "../../syntax/tree.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { wordFor } from "../../unions/names.js";
import { isAssignable, isObject, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { calleeOf } from "../../unions/types/callees.js";
import { libraryTypeName } from "../../unions/types/symbols.js";
import { unitOf } from "../../unions/types/units.js";
import { isTypeMember, memberTypeOf, type Addition } from "./addition.js";
import { allUsesAllow, mentionsOf, useAllows, type Widening } from "./uses.js";

/** How many aliases a wider type is followed through. */
const MAX_ALIAS_DEPTH = 4;

export function stillCompiles(addition: Addition): boolean {
  const { project, list, pattern } = addition;
  const { node } = list;
  if (list.syntax === "test" || list.syntax === "case") return testAllows(addition);
  if (ts.isUnionTypeNode(node)) return positionAllows(wideningLike(addition, pattern.node), node);
  if (ts.isEnumDeclaration(node)) {
    // No type stands for the member to come, so only `Enum.Member` is known to be safe.
    return mentionsOf(project, node.name).every(
      ({ parent }) => isAccess(parent) || ts.isQualifiedName(parent),
    );
  }
  if (isTypeMember(pattern.node)) {
    const owner = ts.isInterfaceDeclaration(node) ? node : node.parent;
    const isNamed = ts.isInterfaceDeclaration(owner) || ts.isTypeAliasDeclaration(owner);
    const isOptional = /^\s*\?/.test(node.getSourceFile().text.slice(pattern.label.end, pattern.node.end));
    return isOptional || (isNamed && mentionsOf(project, owner.name).length === 0);
  }
  return ts.isExpression(node) && collectionAllows(addition, node);
}

/** The new variant as an object where `node` is one, and else as a value. */
function wideningLike({ project, variant }: Addition, node: ts.Node): Widening {
  const isWhole = partsOf(project, typeAt(project, node)).some(isObject);
  return { project, type: isWhole ? memberTypeOf(variant) : variant.type };
}

function testAllows(addition: Addition): boolean {
  const { list, pattern } = addition;
  const { subject } = list;
  if (!subject) return list.syntax === "case";
  const owner = enclosingFunction(pattern.node);
  return (
    narrowedUsesAllow(addition, pattern.node, subject) &&
    (!owner || predicateAllows(addition, owner, subject))
  );
}

/** The uses after a test that see the old variant, and would then see the new one too. */
function narrowedUsesAllow(addition: Addition, test: ts.Node, subject: Reference): boolean {
  const { project, roster, variant, pattern } = addition;
  const { members, path } = roster.union.origin;
  const discriminant = discriminantOf(project, members) ?? path;
  const isUse = (node: ts.Node): node is ts.Expression => {
    const mayRefer = isAccess(node) || ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
    if (!mayRefer || node.pos <= test.pos) return false;
    const isName = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    const reference = isName ? undefined : referenceOf(node as ts.Expression);
    return (
      !!reference &&
      isWithin(subject, reference) &&
      subject.path.length - reference.path.length <= discriminant.length
    );
  };
  const scope = enclosingFunction(test) ?? test.getSourceFile();
  return findAll([scope], isUse).every((use) => {
    if (ts.isExpression(test) && contains(test, use)) return true;
    const values = partsOf(project, typeAt(project, use)).flatMap((part) =>
      valueTypesOf(project, part, discriminant),
    );
    const words = values.map((value) => wordFor(project, value));
    const [seesOld, seesNew] = [words.includes(pattern.variant.word), words.includes(variant.word)];
    // Code that only the new variant reaches would be left with `never`.
    if (seesNew) return seesOld || words.length > 1;
    return !seesOld || useAllows(wideningLike(addition, use), use);
  });
}

/** A function that returns the test may be a type predicate, written or inferred, and narrow for its callers. */
function predicateAllows(addition: Addition, owner: ts.SignatureDeclaration, subject: Reference): boolean {
  const { project } = addition;
  const signature = project.checker.getSignatureFromDeclaration(owner);
  const predicate = signature && project.checker.getTypePredicateOfSignature(signature);
  const index = owner.parameters.findIndex(({ name }) => name.getText() === subject.root);
  if (!predicate?.type || predicate.parameterIndex !== index) return true;
  const isWhole = partsOf(project, predicate.type).some(isObject);
  const widening = { project, type: isWhole ? memberTypeOf(addition.variant) : addition.variant.type };
  // A written predicate would compile, and then be wrong about what it lets through.
  if (annotationOf(owner)) return isAssignable(project, widening.type, predicate.type);

  const passedTo = (call: ts.Node): boolean => {
    const method = methodCall(call)?.name ?? "";
    if (!ts.isCallExpression(call) || !/^(?:filter|find|findLast)$/.test(method)) return true;
    return useAllows({ ...widening, isCollection: method === "filter" }, call);
  };
  const name = ts.isVariableDeclaration(owner.parent) ? owner.parent.name : owner.name;
  if (!name || !ts.isIdentifier(name)) return passedTo(owner.parent);
  return mentionsOf(project, name).every((mention) => {
    const call = mention.parent;
    if (!ts.isCallExpression(call) || call.expression !== mention) return passedTo(call);
    const argument = call.arguments[index];
    const tested = argument && referenceOf(argument);
    return !tested || narrowedUsesAllow(addition, call, tested);
  });
}

/** Whether the type written at `node` may take the further type. */
function positionAllows(widening: Widening, node: ts.Node, depth = 0): boolean {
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

function collectionAllows(addition: Addition, node: ts.Expression): boolean {
  const { project, list, pattern } = addition;
  const expected = project.checker.getContextualType(node);
  const holder = holderOf(node);
  const isWritten = ts.isSatisfiesExpression(holder) || !!annotationOf(holder);
  if (expected && isWritten && project.checker.isTupleType(expected)) return false;
  if (list.tie()?.kind !== "open") return rowAllows(addition, pattern.node);

  const call = ts.isCallExpression(node) ? node : withWrappers(node).parent;
  // `const ride: Schema<Ride> = oneOf([…])` may be annotated with a copy that is out of date too.
  if (ts.isCallExpression(call) && (isWritten || !constraintsAllow(addition, call))) return false;
  if (!ts.isVariableDeclaration(holder) || !ts.isIdentifier(holder.name) || isWritten) return true;
  const isSchema = ts.isCallExpression(call);
  const keepsLiterals = isConstCast(node.parent) && list.syntax === "value" && pattern.node === pattern.label;
  return mentionsOf(project, holder.name).every((mention) => {
    if (ts.isTypeQueryNode(mention.parent)) return derivedTypeAllows(addition, mention.parent);
    if (isSchema || !keepsLiterals || ts.isExportSpecifier(mention.parent)) return true;
    return useAllows({ project, type: addition.variant.type, isCollection: true }, mention);
  });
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
