import { nearest } from "../../base/near-miss.js";
import ts from "../../compiler/typescript.js";
import { quote } from "../../syntax/literal-text.js";
import { spanOf } from "../../syntax/span.js";
import { nodesMentioning } from "../../syntax/tree.js";
import { originName, originOfTypeNode } from "../../unions/origin/of-types.js";
import { isChecked, namingDeclarations } from "../../unions/type-specifiers.js";
import { isGeneric, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { subsetOperands } from "../../unions/types/symbols.js";
import { tagsBinding } from "../../visibility/access.js";
import { tellingValuesOf } from "../../visibility/shapes.js";
import type { FileContext, Finding } from "../finding.js";
import { checkedMatches } from "./leftovers.js";
import { strangersIn, type Stranger } from "./unknown-filters.js";
import { checkLabels } from "./unknown-labels.js";

export type NoUnknownVariantId = "unknown" | "unknownNear" | "nearMiss";

export interface UnknownVariantFinding extends Finding<NoUnknownVariantId> {
  readonly correction?: { readonly node: ts.StringLiteralLike | ts.Identifier; readonly value: string };
}

export function checkNoUnknownVariant(file: FileContext): UnknownVariantFinding[] {
  const references = nodesMentioning(file.source, /Exclude|Extract/g, ts.isTypeReferenceNode);
  return [
    ...references.flatMap((node) => checkSubset(file, node)),
    ...checkedMatches(file).flatMap(checkLabels),
  ];
}

const oneLine = (node: ts.Node): string => node.getText().replace(/\s+/g, " ");

/** `Extract<U, "a"> extends never` asks whether the variant is there. */
function isProbe(node: ts.Node): boolean {
  const tested = ts.isTupleTypeNode(node.parent) ? node.parent : node;
  return ts.isConditionalTypeNode(tested.parent) && tested.parent.checkType === tested;
}

function checkSubset(
  { project, source, settings }: FileContext,
  node: ts.TypeReferenceNode,
): UnknownVariantFinding[] {
  const { whole, filter } = subsetOperands(project, node) ?? {};
  if (!whole || !filter || isProbe(node)) return [];
  const type = typeAt(project, whole);
  // Only a plain type parameter is bounded by its constraint: `keyof T` and the like may have more.
  if (isGeneric(type) && !(type.flags & ts.TypeFlags.TypeParameter)) return [];
  const members = partsOf(project, type);
  if (members.length < (isGeneric(type) ? 2 : 1)) return [];
  const origin = originOfTypeNode(project, whole);
  if (!isChecked(project, settings, namingDeclarations(origin))) return [];
  const hasArguments = ts.isTypeReferenceNode(whole) && whole.typeArguments;
  const union = (hasArguments ? undefined : originName(origin)) ?? `\`${oneLine(whole)}\``;
  const secrets = origin.members
    .filter((member) => tagsBinding(project, member, source).some(({ name }) => name === "opaque"))
    .flatMap((member) => tellingValuesOf(project, member.type));
  return strangersIn(project, filter, members).map((stranger) =>
    findingOf({ ...stranger, known: stranger.known.filter((word) => !secrets.includes(word)) }, union),
  );
}

function findingOf({ node, word, known }: Stranger, union: string): UnknownVariantFinding {
  const span = spanOf(node);
  const isInAlias = word !== undefined && ts.isTypeNode(node) && !ts.isLiteralTypeNode(node);
  const name = isInAlias ? quote(word) : oneLine(node);
  const value = word && nearest(word, known, ({ length }) => Math.ceil(Math.max(length, word.length) / 2));
  if (!value) return { span, messageId: "unknown", data: { name, union } };
  const written = ts.isLiteralTypeNode(node) ? node.literal : node;
  const isCorrectable = ts.isStringLiteralLike(written) || ts.isIdentifier(written);
  return {
    span,
    messageId: "unknownNear",
    data: { name, union, nearest: quote(value) },
    ...(isCorrectable && { correction: { node: written, value } }),
  };
}
