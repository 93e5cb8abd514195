import ts from "../syntax/typescript.cjs";
import type { Analysis } from "../matches/analysis.js";
import type { Column } from "../matches/columns.js";
import { checksOf, type Check } from "../matches/condition.js";
import { sidesOf } from "../matches/boolean-tests.js";
import { propertyName } from "../syntax/expressions.js";
import { quote } from "../syntax/literal-text.js";
import { memoize } from "../syntax/memo.js";
import { nearest, nearMiss } from "../syntax/near-miss.js";
import { keyOf } from "../syntax/references.js";
import { spanOf } from "../syntax/span.js";
import { nodesOfKind } from "../syntax/tree.js";
import { originName, originOfTypeNode } from "../types/origin.js";
import {
  isAssignable,
  isCallable,
  isGeneric,
  isNullish,
  isObject,
  isUnconstrained,
  partsAt,
  partsOf,
  typeArgumentsOf,
  typeAt,
  unitOf,
} from "../types/parts.js";
import type { Project } from "../types/project.js";
import { isChecked, namingDeclarations } from "../types/specifiers.js";
import { isInLibrary, subsetOperands } from "../types/symbols.js";
import type { FileContext, Finding } from "./finding.js";
import { checkedMatches } from "./leftovers.js";
import { columnName } from "./wording.js";

export type NoUnknownVariantId = "unknown" | "unknownNear" | "nearMiss";

export interface UnknownVariantFinding extends Finding<NoUnknownVariantId> {
  readonly correction?: { readonly node: ts.StringLiteralLike; readonly value: string };
}

export function checkNoUnknownVariant(file: FileContext): UnknownVariantFinding[] {
  const references = nodesOfKind<ts.TypeReferenceNode>(file.source, ts.SyntaxKind.TypeReference);
  return [
    ...references.flatMap((node) => checkSubset(file, node)),
    ...checkedMatches(file).flatMap(checkLabels),
  ];
}

const stringsOf = (types: readonly ts.Type[]): string[] =>
  types.map((type) => unitOf(type)?.value).filter((value) => typeof value === "string");

/** `Extract<U, "a"> extends never` asks whether the variant is there. */
function isProbe(node: ts.Node): boolean {
  const tested = ts.isTupleTypeNode(node.parent) ? node.parent : node;
  return ts.isConditionalTypeNode(tested.parent) && tested.parent.checkType === tested;
}

function checkSubset(
  { project, settings }: FileContext,
  node: ts.TypeReferenceNode,
): UnknownVariantFinding[] {
  const { whole, filter } = subsetOperands(project, node) ?? {};
  if (!whole || !filter || isProbe(node)) return [];
  const type = typeAt(project, whole);
  // Only a plain type parameter is bounded by its constraint: `keyof T` and the like may have more.
  if (isGeneric(type) && !(type.flags & ts.TypeFlags.TypeParameter)) return [];
  const members = partsOf(project, type);
  const origin = originOfTypeNode(project, whole);
  if (
    members.length === 0 ||
    (isGeneric(type) && members.length < 2) ||
    !isChecked(project, settings, namingDeclarations(origin))
  )
    return [];
  const union =
    (ts.isTypeReferenceNode(whole) && whole.typeArguments ? undefined : originName(origin)) ??
    `\`${whole.getText().replace(/\s+/g, " ")}\``;

  return unknownIn(project, filter, members).map(({ node: at, among }) => {
    const literal = ts.isLiteralTypeNode(at) && ts.isStringLiteralLike(at.literal) ? at.literal : undefined;
    const value =
      literal &&
      nearest(literal.text, stringsOf(among), ({ length }) =>
        Math.ceil(Math.max(length, literal.text.length) / 2),
      );
    return {
      span: spanOf(at),
      messageId: value === undefined ? "unknown" : "unknownNear",
      data: { name: at.getText().replace(/\s+/g, " "), union, nearest: quote(value ?? "") },
      ...(literal && value !== undefined && { correction: { node: literal, value } }),
    };
  });
}

/** The parts of a filter that name a variant which none of `among` can be. */
function unknownIn(
  project: Project,
  node: ts.TypeNode,
  among: readonly ts.Type[],
): { node: ts.Node; among: readonly ts.Type[] }[] {
  if (among.some((type) => isUnconstrained(project, type))) return [];
  if (ts.isParenthesizedTypeNode(node)) return unknownIn(project, node.type, among);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((part) => unknownIn(project, part, among));
  if (ts.isTypeLiteralNode(node)) {
    let candidates = among;
    for (const member of node.members) {
      const name = propertyName(member.name);
      const { type } = member as Partial<ts.PropertySignature>;
      if (name === undefined || !type || member.questionToken) continue;
      const fields = candidates.flatMap((candidate) => partsAt(project, candidate, [name]));
      const unknown = unknownIn(project, type, fields);
      if (unknown.length > 0) return fields.length > 0 ? unknown : [{ node: member, among: [] }];
      const wanted = partsOf(project, typeAt(project, type));
      const overlaps = (field: ts.Type): boolean => wanted.some((part) => mayOverlap(project, part, field));
      const narrowed = candidates.filter((candidate) => partsAt(project, candidate, [name]).some(overlaps));
      if (narrowed.length > 0) candidates = narrowed;
    }
    return [];
  }
  const type = typeAt(project, node);
  const named = isGeneric(type) ? [] : partsOf(project, type);
  // A class or interface names a variant only among others of its kind; `Function` or `Error` is a filter.
  const namesVariant = (part: ts.Type): boolean =>
    unitOf(part)
      ? !isNullish(part) && node.kind !== ts.SyntaxKind.BooleanKeyword
      : isOwnObject(project, part) && among.length > 1 && among.every(isObject);
  if (named.length === 0 || !named.every(namesVariant)) return [];
  return named.some((part) => among.some((member) => mayOverlap(project, part, member)))
    ? []
    : [{ node, among }];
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

function mayOverlap(project: Project, a: ts.Type, b: ts.Type): boolean {
  const [first, second] = [unitOf(a), unitOf(b)];
  return first && second
    ? first.value === second.value
    : isAssignable(project, a, b) || isAssignable(project, b, a);
}

const knownStrings = memoize((column: Column): string[] =>
  column.variants.some(({ kind }) => kind === "primitive")
    ? stringsOf(column.variants.map(({ type }) => type))
    : [],
);

function labelOf({ node }: Check): ts.Node {
  return ts.isBinaryExpression(node) ? sidesOf(node).label : node;
}

/** On an open subject the compiler accepts any label, a misspelt one too. */
function checkLabels({ match, placements }: Analysis): UnknownVariantFinding[] {
  const checks = match.arms.flatMap(({ condition }) => checksOf(condition));
  const values = new Set(checks.map(({ test }) => (test.kind === "value" ? test.value : undefined)));
  return checks.flatMap((check) => {
    const { column, path } = placements.get(keyOf(check.subject)) ?? {};
    const value = check.test.kind === "value" ? check.test.value : undefined;
    if (!column || path?.length !== 0 || typeof value !== "string") return [];
    const known = knownStrings(column);
    const meant = known.includes(value) ? undefined : nearMiss(value, known);
    // "utf16" beside "utf32" is a sibling, not a slip.
    if (meant === undefined || meant.replace(/\d/g, "") === value.replace(/\d/g, "")) return [];
    const node = labelOf(check);
    return {
      span: spanOf(node),
      messageId: "nearMiss",
      data: { name: quote(value), union: columnName(column), nearest: quote(meant) },
      ...(ts.isStringLiteralLike(node) && !values.has(meant) && { correction: { node, value: meant } }),
    };
  });
}
