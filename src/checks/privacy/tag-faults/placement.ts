// Whether a tag has an effect where it stands, and if not, where it should go.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { readTable } from "../../../matches/read/tables.js";
import { unwrap } from "../../../syntax/expressions.js";
import { canBear, type TagName, type WrittenTag } from "../../../syntax/tags.js";
import { identifiersNamed } from "../../../syntax/tree.js";
import { typeAt } from "../../../unions/types/alternatives.js";

const { SyntaxKind } = ts;

const VARIANT_PLACES =
  "an interface, alias, class, enum, enum member, member of a union, or entry of an `as const` object or list";

const PLACES: Record<TagName, string> = {
  private: VARIANT_PLACES,
  opaque: VARIANT_PLACES,
  nonExhaustive: "an enum or the alias of a union",
  sealed: "a class or an interface",
  exhaustive: "an array, Set, Map or object literal whose declared type names a union",
};

/** Any value of these types passes for the variant, so a tag can't tell a real one from another. */
const PLAIN_TYPES = [
  SyntaxKind.AnyKeyword,
  SyntaxKind.BigIntKeyword,
  SyntaxKind.NumberKeyword,
  SyntaxKind.ObjectKeyword,
  SyntaxKind.StringKeyword,
  SyntaxKind.SymbolKeyword,
  SyntaxKind.UnknownKeyword,
];

/** The properties by which a schema shows its output: in Standard Schema, in older zod, and in Effect. */
const SCHEMA_MARKS = ["~standard", "_output", "Encoded"];

const isRestricting = (name: TagName): boolean => name === "private" || name === "opaque";

const isPlainType = (target: ts.Node): boolean =>
  PLAIN_TYPES.includes((ts.isTypeAliasDeclaration(target) ? target.type : target).kind);

export function fits(project: Project, name: TagName, target: ts.Node | undefined): boolean {
  if (!target) return false;
  if (name === "exhaustive") return !!readTable(project, target);
  if (name === "nonExhaustive" && ts.isTypeAliasDeclaration(target)) return mayBeUnion(target.type);
  return canBear(name, target) && !(isRestricting(name) && isPlainType(target));
}

/** A union may have one variant so far, or none. */
function mayBeUnion(node: ts.TypeNode): boolean {
  if (ts.isToken(node)) return node.kind === SyntaxKind.NeverKeyword;
  if (ts.isTypeLiteralNode(node))
    return node.members.some(
      (member) => ts.isPropertySignature(member) && member.type && !ts.isToken(member.type),
    );
  return !ts.isFunctionTypeNode(node) && !ts.isArrayTypeNode(node);
}

/** The variable that `target` declares, or in whose value it stands. */
function variableAround(target: ts.Node): ts.VariableDeclaration | undefined {
  if (ts.isVariableStatement(target)) return target.declarationList.declarations[0];
  const outer = ts.findAncestor(
    target,
    (node) => ts.isVariableDeclaration(node) || ts.isFunctionLike(node) || ts.isClassLike(node),
  );
  return outer && ts.isVariableDeclaration(outer) ? outer : undefined;
}

/** The alias that makes a type from a variable's entries or schema. `type Api = typeof api` only names its type. */
function aliasMadeFrom(variable: ts.VariableDeclaration): ts.TypeAliasDeclaration | undefined {
  return identifiersNamed(variable.getSourceFile(), variable.name.getText())
    .flatMap((mention) => ts.findAncestor(mention, ts.isTypeQueryNode) ?? [])
    .filter((query) => !ts.isTypeAliasDeclaration(query.parent))
    .map((query) => ts.findAncestor(query, ts.isTypeAliasDeclaration))
    .find(Boolean);
}

function isSchema(project: Project, value: ts.Expression): boolean {
  return ts.isCallExpression(value) && SCHEMA_MARKS.some((name) => typeAt(project, value).getProperty(name));
}

/** Where a tag goes that was put on, or into, the value that a type is made from. Returns undefined for any other value. */
function placeForValue(project: Project, name: TagName, target: ts.Node): string | undefined {
  const variable = variableAround(target);
  const value = variable?.initializer && unwrap(variable.initializer);
  const marked = ts.isPropertyAssignment(target) ? unwrap(target.initializer) : target;
  if (!variable || !value || ts.isFunctionLike(value) || ts.isFunctionLike(marked)) return undefined;
  const alias = aliasMadeFrom(variable);
  const isLiteral = ts.isArrayLiteralExpression(value) || ts.isObjectLiteralExpression(value);
  if (!(isLiteral ? alias : isSchema(project, value))) return undefined;
  if (ts.isVariableStatement(target) || !isRestricting(name)) {
    return alias
      ? `the type ${alias.name.text}, which is made from this value`
      : `an alias of the type that is inferred from ${variable.name.getText()}`;
  }
  if (isLiteral) return "an entry of a list or object that is written `as const`";
  // On a field of an object schema, it is ordinary JSDoc.
  return ts.isExpression(target)
    ? "an alias of the type that is inferred from this variant's schema, or an element of an `as const` list"
    : undefined;
}

/** Where a tag that doesn't fit should go. Returns undefined if it is the `@private` or `@sealed` of JSDoc and TSDoc. */
export function betterPlaceFor(
  project: Project,
  name: TagName,
  { target, comment }: WrittenTag,
): string | undefined {
  // Declaration emit repeats an enum member's comment inside the member before it.
  const isEcho =
    comment.node.getSourceFile().isDeclarationFile && !!ts.findAncestor(comment.node, ts.isEnumDeclaration);
  if (isEcho || (name === "sealed" && target && ts.isClassElement(target))) return undefined;
  if (target && isRestricting(name) && isPlainType(target))
    return 'a type that other values don\'t fit, such as the brand `string & { readonly brand: "Name" }`';
  const isForUnions = isRestricting(name) || name === "nonExhaustive";
  const forValue = target && isForUnions ? placeForValue(project, name, target) : undefined;
  if (forValue !== undefined || name !== "private") return forValue ?? PLACES[name];
  // After a union's last member, it was meant for a variant and marks nothing.
  const isMeantForVariant = target
    ? ts.isTypeNode(target) || (ts.isArrayLiteralExpression(target.parent) && !ts.isFunctionLike(target))
    : ts.isTypeAliasDeclaration(comment.node) || ts.isEnumDeclaration(comment.node);
  return isMeantForVariant ? PLACES[name] : undefined;
}
