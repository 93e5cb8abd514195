import { flatMap } from "../../base/collections.js";
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import { isTypeReference, unionConstituents } from "../../compiler/type-kinds.js";
import ts from "../../compiler/typescript.js";
import { literalOf } from "../../syntax/expressions.js";
import { staticTypeAt } from "./static-names.js";
import { unitOf, type Unit } from "./units.js";

const { TypeFlags } = ts;

/** A type parameter, or a type that is computed from one. */
export function isGeneric(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some(isGeneric);
  return (type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) !== 0;
}

/** A type's alternatives. A type parameter stands for its constraint, and `never` has none. */
export function partsOf({ checker }: Project, type: ts.Type): ts.Type[] {
  const written = unionConstituents(type);
  const parts = written.some(isGeneric)
    ? flatMap(written, (part) =>
        isGeneric(part) ? unionConstituents(checker.getBaseConstraintOfType(part) ?? part) : part,
      )
    : written;
  return parts.filter((part) => !(part.flags & TypeFlags.Never));
}

const PRIMITIVES = [
  [TypeFlags.StringLike, "string"],
  [TypeFlags.NumberLike, "number"],
  [TypeFlags.BigIntLike, "bigint"],
  [TypeFlags.BooleanLike, "boolean"],
  [TypeFlags.ESSymbolLike, "symbol"],
  [TypeFlags.VoidLike, "undefined"],
] as const;

export function primitiveOf(type: ts.Type): string | undefined {
  if (type.isIntersection()) return type.types.map(primitiveOf).find(Boolean);
  return PRIMITIVES.find(([flags]) => type.flags & flags)?.[1];
}

/** `any`, `unknown`, `{}`, a type that failed to resolve, or an unconstrained type parameter. */
export function isUnconstrained({ checker }: Project, type: ts.Type): boolean {
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return true;
  if (type.isIntersection())
    return type.types.every((part) => isGeneric(part) || isEmptyObject(checker, part));
  return isGeneric(type) || isEmptyObject(checker, type);
}

function isEmptyObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!(type.flags & TypeFlags.Object) || !((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Anonymous))
    return false;
  return (
    type.getProperties().length === 0 && !isCallable(type) && checker.getIndexInfosOfType(type).length === 0
  );
}

export function isCallable(type: ts.Type): boolean {
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
}

export function isObject(type: ts.Type): boolean {
  if (type.isIntersection()) return primitiveOf(type) === undefined && type.types.some(isObject);
  return (type.flags & (TypeFlags.Object | TypeFlags.NonPrimitive)) !== 0;
}

export function propertyType({ checker }: Project, type: ts.Type, name: string): ts.Type | undefined {
  const apparent = checker.getApparentType(type);
  const property = name.startsWith("#")
    ? apparent.getProperties().find((candidate) => candidate.name === name)
    : checker.getPropertyOfType(apparent, name);
  return property && checker.getTypeOfSymbol(property);
}

/** The alternatives found by reading `path` from a type; none where it lacks a property. */
export function partsAt(project: Project, type: ts.Type, path: readonly string[]): ts.Type[] {
  let parts = [type];
  for (const name of path) {
    const fields = flatMap(parts, (part) => {
      const field = propertyType(project, part, name);
      return field ? partsOf(project, field) : [];
    });
    // Many owners may lead to one type, and each repeat would multiply the next step.
    parts = parts.length > 1 ? [...new Set(fields)] : fields;
  }
  return parts;
}

export function typeArgumentsOf({ checker }: Project, type: ts.Type): readonly ts.Type[] {
  return isTypeReference(type) ? checker.getTypeArguments(type) : [];
}

/** The checker keeps no type for an expression, and follows the control flow anew at each question. */
export const typeAt = memoizePair(({ checker }: Project, node: ts.Node): ts.Type =>
  ts.isTypeNode(node) && !ts.isExpression(node)
    ? checker.getTypeFromTypeNode(node)
    : checker.getTypeAtLocation(node),
);

export function isAssignable({ checker }: Project, source: ts.Type, target: ts.Type): boolean {
  return checker.isTypeAssignableTo(source, target);
}

/** The value of an expression that can have only one. */
export function unitAt(project: Project, expression: ts.Expression): Unit | undefined {
  const literal = literalOf(expression);
  if (literal) return literal;
  const [only, second] = partsOf(project, staticTypeAt(project, expression) ?? typeAt(project, expression));
  return only && !second ? unitOf(only) : undefined;
}

export const isTuple = ({ checker }: Project, type: ts.Type): boolean => checker.isTupleType(type);

export const propertyDeclaration = (owner: ts.Type, name: string): ts.Declaration | undefined =>
  owner.getProperty(name)?.declarations?.[0];

export const awaitedType = ({ checker }: Project, type: ts.Type): ts.Type =>
  checker.getAwaitedType(type) ?? type;

/** `object` and `Function`, which stand for no type in particular. */
export function isAnyObject(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every((part) => isGeneric(part) || isAnyObject(part));
  return (type.flags & TypeFlags.NonPrimitive) !== 0 || type.getSymbol()?.name === "Function";
}

export function isCallableAt(project: Project, node: ts.Expression): boolean {
  return typeAt(project, node).getCallSignatures().length > 0;
}
