// The routes on which an opaque variant is matched or named.
import ts from "../../syntax/typescript.cjs";
import { readTest } from "../../matches/boolean-tests.js";
import { checksOf, type Check } from "../../matches/condition.js";
import { matchesIn } from "../../matches/index.js";
import { equalityOf, isOperation, literalOf, methodCall } from "../../syntax/expressions.js";
import { expressionOf, keyOf } from "../../syntax/references.js";
import { findAll, nodesOfKind } from "../../syntax/tree.js";
import { wordFor } from "../../types/names.js";
import { originOfTypeNode } from "../../types/origin.js";
import { isObject, typeAt, unitOf } from "../../types/parts.js";
import type { Restriction } from "../../types/restrictions.js";
import { shapeOf } from "../../types/shapes.js";
import { declaredName, subsetOperands } from "../../types/symbols.js";
import { judgeOf, type Judge } from "../../types/tests.js";
import { fieldUnion, unionAt, type Union, type Variant } from "../../types/variants.js";
import { bindingTag, tagsBinding } from "../../types/visibility.js";
import type { Outsider, Violation } from "./context.js";

const { SyntaxKind } = ts;

const opaqueOnes = ({ restrictions }: Outsider): Restriction[] =>
  restrictions.filter(({ tag }) => tag.name === "opaque");

function valuesOf({ project }: Outsider, type: ts.Type): unknown[] {
  return isObject(type) ? [...shapeOf(project, type).tags.values()].flat() : [unitOf(type)?.value];
}

/** The opaque variant that a test singles out, at the subject or on the way to the tested field. */
function singledOut(
  outsider: Outsider,
  union: Union,
  path: readonly string[],
  judge: Judge,
): Variant | undefined {
  const { project, source } = outsider;
  const passes = (variant: Variant, [name, ...rest]: readonly string[]): boolean =>
    name === undefined
      ? judge(variant) === "always"
      : fieldUnion(project, variant, name).variants.some((inner) => passes(inner, rest));
  const taken = union.variants.filter((variant) => passes(variant, path));
  if (taken.every((variant) => bindingTag(project, variant, source, "opaque"))) return taken[0];
  const [name, ...rest] = path;
  return name === undefined
    ? undefined
    : taken
        .map((variant) => singledOut(outsider, fieldUnion(project, variant, name), rest, judge))
        .find(Boolean);
}

export function namedByTest(outsider: Outsider): Violation[] {
  const { project, source } = outsider;
  const opaque = opaqueOnes(outsider);
  if (opaque.length === 0) return [];
  const report = ({ test, node }: Check, union: Union | undefined, path: readonly string[]): Violation[] => {
    if (!union || !["value", "equals", "instanceof", "in"].includes(test.kind)) return [];
    const variant = singledOut(outsider, union, path, judgeOf(project, test));
    const tag = variant && bindingTag(project, variant, source, "opaque");
    return tag && opaque.some((known) => known.tag === tag)
      ? [{ node, act: "named", tag, variant: variant.members[0]?.owner?.type ?? variant.type }]
      : [];
  };
  const inMatches = matchesIn(project, source).flatMap(({ match, placements }) =>
    match.arms
      .flatMap(({ condition }) => checksOf(condition))
      .flatMap((check) => {
        const placement = placements.get(keyOf(check.subject));
        return report(check, placement?.column.union, placement?.path ?? []);
      }),
  );

  const words = opaque.flatMap(({ type }) => [
    wordFor(project, type),
    ...valuesOf(outsider, type),
    ...(isObject(type) ? shapeOf(project, type).keys : []),
  ]);
  const mentionsWord = (node: ts.Node): boolean =>
    findAll(
      [node],
      (inner): inner is ts.Expression =>
        ts.isExpression(inner) &&
        words.includes(ts.isIdentifier(inner) ? inner.text : (literalOf(inner) ?? { value: inner }).value),
    ).length > 0;
  const isTest = (node: ts.Node): boolean =>
    !!equalityOf(node) ||
    isOperation(node, SyntaxKind.InstanceOfKeyword, SyntaxKind.InKeyword) ||
    methodCall(node)?.name === "includes";
  const alone = nodesOfKind<ts.BinaryExpression | ts.CallExpression>(
    source,
    SyntaxKind.BinaryExpression,
    SyntaxKind.CallExpression,
  )
    .filter((node) => isTest(node) && mentionsWord(node))
    .flatMap((node) => checksOf(readTest(project, node)))
    .flatMap((check) => {
      const subject = expressionOf(check.subject);
      return report(check, subject && unionAt(project, subject), []);
    });
  return [...inMatches, ...alone];
}

/** `Unlisted`, `Code.Unlisted` and `Extract<Code, { tag: "unlisted" }>` as types. */
export function namedAsType(outsider: Outsider): Violation[] {
  const { project, source } = outsider;
  const opaque = opaqueOnes(outsider);
  if (opaque.length === 0) return [];
  const names = new Set(
    opaque.flatMap(({ tag, type }) => [declaredName(tag.target), wordFor(project, type)]),
  );
  return nodesOfKind<ts.TypeReferenceNode>(source, SyntaxKind.TypeReference).flatMap((node): Violation[] => {
    const { text } = ts.isIdentifier(node.typeName) ? node.typeName : node.typeName.right;
    const subset = subsetOperands(project, node);
    if (!subset && !names.has(text)) return [];
    const members = originOfTypeNode(project, subset?.whole ?? node).members;
    const literals = subset ? findAll([subset.filter], ts.isLiteralTypeNode) : [];
    return members.flatMap((member) => {
      const tag = tagsBinding(project, member, source).find((candidate) =>
        opaque.some((known) => known.tag === candidate),
      );
      if (!tag) return [];
      const isOwn = (value: unknown): boolean =>
        members.every((other) => valuesOf(outsider, other.type).includes(value) === (other === member));
      const naming = subset
        ? literals.filter((literal) => isOwn(unitOf(typeAt(project, literal))?.value))
        : members.length === 1
          ? [node]
          : [];
      return naming.map((at) => ({ node: at, act: "named", tag, variant: member.type }));
    });
  });
}
