// Finds the union that a table's type says it is over.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationAround } from "../../syntax/annotations.js";
import { originOfType } from "../../unions/origin/of-types.js";
import { originAt } from "../../unions/origin/of-values.js";
import { isGeneric, partsOf, typeArgumentsOf, typeAt } from "../../unions/types/alternatives.js";
import { declarationsAt, libraryTypeName } from "../../unions/types/symbols.js";
import { isNullish } from "../../unions/types/units.js";
import { unionOf, type Union } from "../../unions/variants.js";

/** How many aliases and wrappers are looked through. It also ends a cycle of aliases. */
const MAX_TYPE_DEPTH = 8;

const KEYED = ["Array", "ReadonlyArray", "Set", "ReadonlySet", "Map", "ReadonlyMap", "Record", "Iterable"];

/** The `K` of `K[]`, `Set<K>`, `Map<K, V>`, `Partial<Record<K, V>>` or `{ [k in K]?: V }`. */
function keyNodeOf(project: Project, node: ts.TypeNode | undefined, depth = 0): ts.TypeNode | undefined {
  if (!node || depth > MAX_TYPE_DEPTH) return undefined;
  if (ts.isArrayTypeNode(node)) return node.elementType;
  if (ts.isMappedTypeNode(node)) return node.nameType ? undefined : node.typeParameter.constraint;
  if (ts.isTypeOperatorNode(node) || ts.isParenthesizedTypeNode(node) || ts.isJSDocTypeExpression(node)) {
    return keyNodeOf(project, node.type, depth + 1);
  }
  if (!ts.isTypeReferenceNode(node)) return undefined;
  const name = libraryTypeName(project, node);
  const [first] = node.typeArguments ?? [];
  if (name !== undefined) return KEYED.includes(name) ? first : keyNodeOf(project, first, depth + 1);
  const alias = declarationsAt(project, node.typeName).find(ts.isTypeAliasDeclaration);
  const key = keyNodeOf(project, alias?.type, depth + 1);
  const parameter =
    key &&
    alias?.typeParameters?.findIndex((candidate) => typeAt(project, candidate) === typeAt(project, key));
  return parameter !== undefined && parameter >= 0 ? node.typeArguments?.[parameter] : key;
}

/** The elements of an array or set, or the keys of a map or object. */
export function tableUnion(project: Project, value: ts.Expression): Union | undefined {
  const { checker } = project;
  const written =
    (ts.isNewExpression(value) ? value.typeArguments?.[0] : undefined) ??
    keyNodeOf(project, annotationAround(value));
  if (written && !partsOf(project, typeAt(project, written)).some(isGeneric)) {
    return unionOf(project, [typeAt(project, written)], originAt(project, written));
  }
  const expected = checker.getContextualType(value);
  const [type] = expected ? partsOf(project, expected).filter((part) => !isNullish(part)) : [];
  // Under `as const`, the value's own type is all that is expected of it.
  if (!type || type === typeAt(project, value) || checker.isTupleType(type)) return undefined;
  if (!ts.isObjectLiteralExpression(value)) {
    const [element] = typeArgumentsOf(project, type);
    return element && unionOf(project, [element], originOfType(project, element));
  }
  // TypeScript 5.0 can't make literal types, so there valid-tags asks for a `Record`.
  if (!Object.hasOwn(checker, "getStringLiteralType")) return undefined;
  const members = type
    .getProperties()
    .map(({ name }) => ({ type: checker.getStringLiteralType(name), tags: [] }));
  const origin = { ...originOfType(project, type), members, home: undefined };
  return unionOf(
    project,
    members.map((member) => member.type),
    origin,
  );
}
