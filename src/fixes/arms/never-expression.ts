import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Verdict } from "../../coverage/pattern.js";
import type { Analysis } from "../../matches/analysis.js";
import { leavesOf, type Test } from "../../matches/condition.js";
import { unwrap } from "../../syntax/expressions.js";
import { expressionOf, referenceOf } from "../../syntax/references.js";
import { originAt } from "../../unions/origin/of-values.js";
import { isGeneric, typeAt } from "../../unions/types/alternatives.js";
import { enumMemberOf } from "../../unions/types/units.js";

/** The expression that is sure to be `never` once every known variant has an arm, if there is one. */
export function neverExpression(project: Project, analysis: Analysis): string | undefined {
  const [subject, second] = analysis.match.subjects;
  const node = subject && expressionOf(subject);
  if (!node || second || !referenceOf(node) || node !== unwrap(node) || ts.isOptionalChain(node))
    return undefined;
  if (isGeneric(typeAt(project, node)) || !isNarrowedExactly(analysis)) return undefined;
  const discriminantDepth = Math.min(originAt(project, node).path.length, subject.path.length);
  const owner = discriminantDepth > 1 ? undefined : subject.nodes.at(-1 - discriminantDepth);
  return owner && typeAt(project, owner).isUnion() ? owner.getText() : undefined;
}

/** The checker narrows by type, so a brand, or an enum member against a plain literal, leaves something. */
function isNarrowedExactly({ match, columns, outcome }: Analysis): boolean {
  const { variants } = columns[0].union;
  const types = new Set(
    variants.filter(({ operands, type }) => !operands && !type.isIntersection()).map(({ type }) => type),
  );
  const exactKind = variants.some(({ type }) => enumMemberOf(type)) ? "equals" : "value";
  const isExact = (leaf: Test | Verdict): boolean =>
    typeof leaf !== "string" && leaf.criterion.kind === exactKind;
  return (
    outcome?.unnamed.length === 0 &&
    types.size === variants.length &&
    match.arms.flatMap(({ condition }) => leavesOf(condition)).every(isExact)
  );
}
