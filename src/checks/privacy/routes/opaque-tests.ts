// The routes on which an opaque variant is matched.
import ts from "../../../compiler/typescript.js";
import { testsOf, type Test } from "../../../matches/condition.js";
import { judgeOf } from "../../../matches/criteria/criterion.js";
import { matchesIn } from "../../../matches/index.js";
import { readCondition } from "../../../matches/read/conditions.js";
import { equalityOf, isOperation, literalOf, methodCall } from "../../../syntax/expressions.js";
import { expressionOf, keyOf } from "../../../syntax/references.js";
import { findAll, nodesOfKind } from "../../../syntax/tree.js";
import { wordFor } from "../../../unions/names.js";
import { isObject } from "../../../unions/types/alternatives.js";
import { instanceTypeOf } from "../../../unions/types/classes.js";
import {
  fieldUnion,
  unionAt,
  variantsAt,
  type Judge,
  type Union,
  type Variant,
} from "../../../unions/variants.js";
import { bindingTag } from "../../../visibility/access.js";
import type { Restriction } from "../../../visibility/restrictions.js";
import { shapeOf, tellingValuesOf } from "../../../visibility/shapes.js";
import type { Outsider, Violation } from "../outsider.js";

const { SyntaxKind } = ts;

export function namedByTest(outsider: Outsider): Violation[] {
  const { project, source, restrictions } = outsider;
  const opaque = restrictions.filter(({ tag }) => tag.name === "opaque");
  if (opaque.length === 0) return [];
  const inMatches = matchesIn(project, source).flatMap(({ match, placements }) =>
    match.arms
      .flatMap(({ condition }) => testsOf(condition))
      .flatMap((test) => {
        const placement = placements.get(keyOf(test.subject));
        return namedByOneTest(outsider, test, placement?.column.union, placement?.path ?? []);
      }),
  );
  const tests = testsMentioning(source, wordsFor(outsider, opaque));
  const alone = tests
    .flatMap((node) => testsOf(readCondition(project, node)))
    .flatMap((test) => {
      const subject = expressionOf(test.subject);
      return namedByOneTest(outsider, test, subject && unionAt(project, subject), []);
    });
  return [...inMatches, ...alone, ...tests.flatMap((node) => namedByClass(outsider, node))].filter(
    (violation) => opaque.some(({ tag }) => tag === violation.tag),
  );
}

/** What a test for one of the variants has to mention: a name, a value, a field, or a constant with the value. */
function wordsFor({ project, source }: Outsider, opaque: readonly Restriction[]): Set<unknown> {
  const values = opaque.flatMap(({ type }) => tellingValuesOf(project, type));
  const files = new Set([source, ...opaque.map(({ tag }) => tag.target.getSourceFile())]);
  const constants = [...files]
    .flatMap((file) => nodesOfKind<ts.VariableDeclaration>(file, SyntaxKind.VariableDeclaration))
    .filter(({ initializer }) => {
      const literal = initializer && literalOf(initializer);
      return literal && values.includes(literal.value);
    });
  const names = opaque.flatMap(({ type }) => [
    wordFor(project, type),
    ...(isObject(type) ? shapeOf(project, type).keys : []),
  ]);
  const renamed = nodesOfKind<ts.ImportSpecifier>(source, SyntaxKind.ImportSpecifier).filter(
    ({ propertyName }) => propertyName && names.includes(propertyName.text),
  );
  return new Set([...values, ...names, ...[...constants, ...renamed].map(({ name }) => name.getText())]);
}

function testsMentioning(source: ts.SourceFile, words: ReadonlySet<unknown>): ts.Expression[] {
  const isTest = (node: ts.Node): boolean =>
    !!equalityOf(node) ||
    isOperation(node, SyntaxKind.InstanceOfKeyword, SyntaxKind.InKeyword) ||
    methodCall(node)?.name === "includes";
  const isWord = (node: ts.Expression): boolean => {
    const literal = ts.isIdentifier(node) ? { value: node.text } : literalOf(node);
    return !!literal && words.has(literal.value);
  };
  return nodesOfKind<ts.BinaryExpression | ts.CallExpression>(
    source,
    SyntaxKind.BinaryExpression,
    SyntaxKind.CallExpression,
  ).filter((node) => isTest(node) && findAll([node], ts.isExpression).some(isWord));
}

/** `instanceof` names a class whatever its subject is. */
function namedByClass({ project, view }: Outsider, node: ts.Expression): Violation[] {
  if (!ts.isBinaryExpression(node) || !isOperation(node, SyntaxKind.InstanceOfKeyword)) return [];
  const variant = instanceTypeOf(project, node.right);
  const tag = variant && view.tagOn(variant);
  return tag ? [{ node, act: "named", tag, variant }] : [];
}

function namedByOneTest(
  outsider: Outsider,
  { criterion, node }: Test,
  union: Union | undefined,
  path: readonly string[],
): Violation[] {
  const { project, source } = outsider;
  if (!union || !["value", "equals", "instanceof", "in"].includes(criterion.kind)) return [];
  const variant = singledOut(outsider, union, path, judgeOf(project, criterion));
  const tag = variant && bindingTag(project, variant, source, "opaque");
  return tag ? [{ node, act: "named", tag, variant: variant.members[0]?.owner?.type ?? variant.type }] : [];
}

/** The opaque variant that a test singles out, at the subject or on the way to the tested field. */
function singledOut(
  outsider: Outsider,
  union: Union,
  path: readonly string[],
  judge: Judge,
): Variant | undefined {
  const { project, source } = outsider;
  const taken = union.variants.filter((variant) =>
    variantsAt(project, variant, path).some((held) => judge(held) === "always"),
  );
  if (taken.every((variant) => bindingTag(project, variant, source, "opaque"))) return taken[0];
  const [name, ...rest] = path;
  return name === undefined
    ? undefined
    : taken
        .map((variant) => singledOut(outsider, fieldUnion(project, variant, name), rest, judge))
        .find(Boolean);
}
