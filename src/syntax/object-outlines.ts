import { flatMap } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import ts from "../compiler/typescript.js";
import { literalOf, propertyName, propertyValue } from "./expressions.js";
import { hasModifier } from "./tree.js";

/** What syntax can tell of an object type. It rules most object literals out with no checker call. */
export interface Shape {
  readonly keys: ReadonlySet<string>;
  readonly required: readonly string[];
  /** A class's methods. They live on its prototype, so a spread of an instance leaves them behind. */
  readonly methods: readonly string[];
  /** The values of a property that has only literal ones. This takes its type, so ask last. */
  readonly valuesOf: (name: string) => readonly unknown[] | undefined;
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
  if (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node)) return node.properties;
  const members: readonly ts.NamedDeclaration[] = node.members;
  return flatMap(
    members.filter((member) => !hasModifier(member, ts.ModifierFlags.Static)),
    (member): readonly ts.NamedDeclaration[] =>
      ts.isConstructorDeclaration(member) ? member.parameters : [member],
  );
}

/** What a list of members shows of itself. It is read once, and compared with many shapes. */
export interface Outline {
  readonly names: ReadonlySet<string>;
  readonly literals: readonly { readonly name: string; readonly value: unknown }[];
  readonly hasSpread: boolean;
  readonly hasComputedKey: boolean;
}

export function outlineOf(members: readonly ts.NamedDeclaration[]): Outline {
  const names = new Set<string>();
  const literals: { name: string; value: unknown }[] = [];
  let hasComputedKey = false;
  for (const member of members) {
    const name = propertyName(member.name);
    if (name === undefined) {
      hasComputedKey ||= !!member.name;
      continue;
    }
    names.add(name);
    const written = writtenValue(member);
    const literal = written && literalOf(written);
    if (literal) literals.push({ name, value: literal.value });
  }
  const hasSpread = members.some(
    (member) => ts.isSpreadAssignment(member) || ts.isJsxSpreadAttribute(member),
  );
  return { names, literals, hasSpread, hasComputedKey };
}

const outlineAt = memoize((node: ObjectSyntax) => outlineOf(membersOf(node)));

/** Whether a member is written with a literal that the discriminant of its name can't have. */
export function contradictsDiscriminants({ literals }: Outline, { valuesOf }: Shape): boolean {
  return literals.some(({ name, value }) => valuesOf(name)?.includes(value) === false);
}

function hasKeysOf({ names, hasComputedKey }: Outline, { keys, required }: Shape): boolean {
  if (required.length === 0) return names.size === 0 || [...names].some((name) => keys.has(name));
  // A computed key may be the one that seems to be missing.
  const missing = required.reduce((count, name) => count + Number(!names.has(name)), 0);
  return missing === 0 || (missing === 1 && required.length > 1 && hasComputedKey);
}

/** Those of `shapes` that a node may have. */
export function possibleShapes(node: ObjectSyntax, shapes: readonly Shape[]): Shape[] {
  const outline = outlineAt(node);
  const { names, hasSpread } = outline;
  const hasParent = (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) && !!node.heritageClauses;
  // A spread brings the other keys. So does a parent type, but the discriminant must be given here.
  const mayGetTheRest = ({ methods, valuesOf }: Shape): boolean =>
    hasSpread
      ? methods.every((name) => names.has(name))
      : hasParent && [...names].some((name) => valuesOf(name));
  return shapes.filter(
    (shape) =>
      (hasKeysOf(outline, shape) || mayGetTheRest(shape)) && !contradictsDiscriminants(outline, shape),
  );
}

export const mayHaveShape = (node: ObjectSyntax, shape: Shape): boolean =>
  possibleShapes(node, [shape]).length > 0;
