// The questions about a type's kind that TypeScript's public API has no method for.
import ts from "./typescript.js";

export function isTypeReference(type: ts.Type): type is ts.TypeReference {
  const isObject = (type.flags & ts.TypeFlags.Object) !== 0;
  return isObject && ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0;
}

export function unionConstituents(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isTrueLiteralType(type: ts.Type): boolean {
  return (type as { intrinsicName?: string }).intrinsicName === "true";
}
