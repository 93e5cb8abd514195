import ts from "./typescript.cjs";
import { literalOf, propertyName, propertyValue } from "./expressions.js";

/** What syntax can tell of an object type. It rules most object literals out with no checker call. */
export interface Shape {
  readonly keys: ReadonlySet<string>;
  readonly required: readonly string[];
  /** The values of the properties that have only literal ones. */
  readonly tags: ReadonlyMap<string, readonly unknown[]>;
}

export type ObjectSyntax =
  | ts.ObjectLiteralExpression
  | ts.JsxAttributes
  | ts.TypeLiteralNode
  | ts.InterfaceDeclaration
  | ts.ClassLikeDeclaration;

function writtenValue(member: ts.Node): ts.Expression | undefined {
  if (ts.isJsxAttribute(member))
    return member.initializer && ts.isStringLiteral(member.initializer) ? member.initializer : undefined;
  if (ts.isObjectLiteralElementLike(member)) return propertyValue(member);
  const { type, initializer } = member as Partial<ts.PropertyDeclaration>;
  return type && ts.isLiteralTypeNode(type) ? type.literal : initializer;
}

function membersOf(node: ObjectSyntax): readonly ts.NamedDeclaration[] {
  if ("properties" in node) return node.properties;
  const members: readonly ts.NamedDeclaration[] = node.members;
  return members.flatMap((member) =>
    ts.isConstructorDeclaration(member) ? [...member.parameters] : [member],
  );
}

/** Whether a member is written with a literal that the tag of its name can't have. */
export function contradictsTags(members: readonly ts.NamedDeclaration[], tags: Shape["tags"]): boolean {
  return members.some((member) => {
    const values = tags.get(propertyName(member.name) ?? "");
    const written = values && writtenValue(member);
    const literal = written && literalOf(written);
    return !!literal && !values.includes(literal.value);
  });
}

export function mayHaveShape(node: ObjectSyntax, { keys, required, tags }: Shape): boolean {
  const members = membersOf(node);
  if (contradictsTags(members, tags)) return false;
  const names = new Set(members.flatMap(({ name }) => propertyName(name) ?? []));
  // A spread brings keys of its own. A parent type must at least be given its tag here.
  if (members.some((member) => ts.isSpreadAssignment(member) || ts.isJsxSpreadAttribute(member))) return true;
  const hasParent = "heritageClauses" in node && !!node.heritageClauses;
  if (hasParent && [...tags.keys()].some((name) => names.has(name))) return true;
  if (required.length === 0) return names.size === 0 || [...names].some((name) => keys.has(name));
  // A computed key may be the one that seems to be missing.
  const missing = required.filter((name) => !names.has(name)).length;
  const hasComputedKey = members.some(({ name }) => name && propertyName(name) === undefined);
  return missing === 0 || (missing === 1 && required.length > 1 && hasComputedKey);
}

/** Whether a property is called as people call the tag of a union. */
export function isTagLike(name: string): boolean {
  return /^[_$]*(?:tag|kind|type|status|state|variant|case|ok|success|outcome|result)$/i.test(name);
}
