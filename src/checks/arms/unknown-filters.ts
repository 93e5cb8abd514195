// Finds what the filter of an `Exclude` or `Extract` names that the union lacks.
import { nearMiss } from "../../base/near-miss.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { propertyName } from "../../syntax/expressions.js";
import {
  isAssignable,
  isCallable,
  isGeneric,
  isObject,
  isUnconstrained,
  partsAt,
  partsOf,
  typeArgumentsOf,
  typeAt,
} from "../../unions/types/alternatives.js";
import { isInLibrary, libraryTypeName } from "../../unions/types/symbols.js";
import { enumMemberOf, isNullish, unitOf } from "../../unions/types/units.js";

export interface Stranger {
  readonly node: ts.Node;
  /** The string or property name that is unknown. `node` may be an alias that holds it. */
  readonly word: string | undefined;
  /** The words that would be right in its place. */
  readonly known: readonly string[];
}

interface Field {
  readonly key: ts.Node;
  readonly name: string;
  readonly type: ts.TypeNode;
}

export const stringsOf = (types: readonly ts.Type[]): string[] =>
  types.map((type) => unitOf(type)?.value).filter((value) => typeof value === "string");

export function strangersIn(project: Project, node: ts.TypeNode, among: readonly ts.Type[]): Stranger[] {
  if (among.some((type) => isUnconstrained(project, type))) return [];
  if (ts.isParenthesizedTypeNode(node)) return strangersIn(project, node.type, among);
  if (ts.isUnionTypeNode(node)) {
    // `false | 0 | ""` is a filter for falsy values, whichever of them the union has.
    const falsy = node.types.filter((part) => isFalsy(typeAt(project, part)));
    const named = falsy.length > 2 ? node.types.filter((part) => !falsy.includes(part)) : node.types;
    return named.flatMap((part) => strangersIn(project, part, among));
  }
  const fields = fieldsOf(project, node);
  return fields ? strangersInFields(project, fields, among) : strangersInType(project, node, among);
}

function isFalsy(type: ts.Type): boolean {
  const unit = unitOf(type);
  return !!unit && !unit.value;
}

/** The required properties of `{ kind: "a" }` or `Record<"kind", "a">`. */
function fieldsOf(project: Project, node: ts.TypeNode): Field[] | undefined {
  if (ts.isTypeLiteralNode(node)) {
    return node.members.filter(ts.isPropertySignature).flatMap(({ name: key, type, questionToken }) => {
      const name = propertyName(key);
      return name === undefined || !type || questionToken ? [] : { key, name, type };
    });
  }
  if (!ts.isTypeReferenceNode(node) || libraryTypeName(project, node) !== "Record") return undefined;
  const [key, type] = node.typeArguments ?? [];
  const name = key && ts.isLiteralTypeNode(key) ? propertyName(key.literal) : undefined;
  return key && type && name !== undefined ? [{ key, name, type }] : undefined;
}

/** Each field is judged among the variants that the fields before it leave. */
function strangersInFields(
  project: Project,
  fields: readonly Field[],
  among: readonly ts.Type[],
): Stranger[] {
  let candidates = among;
  for (const { key, name, type } of fields) {
    const values = candidates.flatMap((candidate) => partsAt(project, candidate, [name]));
    const strangers = strangersIn(project, type, values);
    if (strangers.length > 0 && values.length > 0) return strangers;
    if (strangers.length > 0) {
      const known = candidates.flatMap((candidate) =>
        candidate.getProperties().map((property) => property.name),
      );
      return [{ node: key, word: name, known }];
    }
    const wanted = partsOf(project, typeAt(project, type));
    const narrowed = candidates.filter((candidate) =>
      overlap(project, wanted, partsAt(project, candidate, [name])),
    );
    if (narrowed.length > 0) candidates = narrowed;
  }
  return [];
}

function strangersInType(project: Project, node: ts.TypeNode, among: readonly ts.Type[]): Stranger[] {
  const type = typeAt(project, node);
  const named = isGeneric(type) || node.kind === ts.SyntaxKind.BooleanKeyword ? [] : partsOf(project, type);
  // A class or interface names a variant only among others of its kind; `Function` or `Error` is a filter.
  const namesVariant = (part: ts.Type): boolean =>
    unitOf(part) ? !isNullish(part) : isOwnObject(project, part) && among.length > 1 && among.every(isObject);
  if (named.length === 0 || !named.every(namesVariant)) return [];
  const known = stringsOf(among);
  const words = stringsOf(named);
  if (!overlap(project, named, among))
    return [{ node, word: ts.isLiteralTypeNode(node) ? words[0] : undefined, known }];
  // A second union may well have members of its own, so only a slip of the pen counts.
  const unnamed = known.filter((word) => !words.includes(word));
  const isOpen = among.some((member) => !unitOf(member));
  return words
    .filter((word) => !isOpen && !known.includes(word) && nearMiss(word, unnamed) !== undefined)
    .map((word) => ({ node, word, known: unnamed }));
}

function isOwnObject(project: Project, type: ts.Type): boolean {
  const declaration = type.getSymbol()?.declarations?.[0];
  return (
    isObject(type) &&
    !!declaration &&
    !isInLibrary(project, declaration) &&
    typeArgumentsOf(project, type).length === 0 &&
    !isCallable(type)
  );
}

function overlap(project: Project, left: readonly ts.Type[], right: readonly ts.Type[]): boolean {
  const meet = (a: ts.Type, b: ts.Type): boolean => {
    const [first, second] = [unitOf(a), unitOf(b)];
    // Members of two enums differ even where their values agree.
    if (first && second && !(enumMemberOf(a) && enumMemberOf(b))) return first.value === second.value;
    return isAssignable(project, a, b) || isAssignable(project, b, a);
  };
  return left.some((a) => right.some((b) => meet(a, b)));
}
