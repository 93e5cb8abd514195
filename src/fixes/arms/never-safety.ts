// Naming a variant narrows the code that is left. These checks keep an edit from breaking that code.
import { flatMap, groupBy } from "../../base/collections.js";
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Verdict } from "../../coverage/pattern.js";
import { narrowedBy, type Analysis } from "../../matches/analysis.js";
import { leavesOf, type Test } from "../../matches/condition.js";
import { positionInNever, rootsOf } from "../../matches/subject-sources.js";
import { isAccess, isCast, isOperation, isWrapper, unwrap } from "../../syntax/expressions.js";
import { expressionOf, referenceOf, type Reference } from "../../syntax/references.js";
import { findAll } from "../../syntax/tree.js";
import { originAt } from "../../unions/origin/of-values.js";
import { isGeneric, typeAt } from "../../unions/types/alternatives.js";
import { enumMemberOf } from "../../unions/types/units.js";

function isWholeReference(node: ts.Node): node is ts.Expression {
  const { parent } = node;
  if (!ts.isIdentifier(node) && !isAccess(node) && node.kind !== ts.SyntaxKind.ThisKeyword) return false;
  if (isAccess(parent) && parent.expression === node && referenceOf(parent)) return false;
  return ts.isShorthandPropertyAssignment(parent) || (parent as { name?: ts.Node }).name !== node;
}

/** Whether a value is only handed on, so that its type can be `never`. */
function isHandedOn(node: ts.Node, roots: readonly ts.Node[]): boolean {
  const { parent } = node;
  if (roots.includes(node) || isCast(parent) || ts.isTypeOfExpression(parent) || ts.isTemplateSpan(parent))
    return true;
  if (
    ts.isExpressionStatement(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isThrowStatement(parent) ||
    ts.isJsxExpression(parent)
  )
    return true;
  if (ts.isVariableDeclaration(parent)) return !!parent.type && ts.isIdentifier(parent.name);
  if (ts.isBinaryExpression(parent)) {
    const isJoined =
      isOperation(parent, ts.SyntaxKind.PlusToken) &&
      [parent.left, parent.right].some(ts.isStringLiteralLike);
    return isJoined || (isOperation(parent, ts.SyntaxKind.EqualsToken) && parent.right === node);
  }
  const isPassed =
    ((ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node) ||
    isWrapper(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent);
  return isPassed && isHandedOn(parent, roots);
}

function discriminantDepthOf(project: Project, subject: Reference): number {
  const node = expressionOf(subject);
  return node ? originAt(project, node).path.length : 0;
}

/** The references in a node, by the variable that they come from. Every match above a statement asks of it. */
const referencesIn = memoizePair((project: Project, root: ts.Node) =>
  groupBy(
    flatMap(findAll([root], isWholeReference), (node) => {
      const reference = referenceOf(node);
      return reference ? rootsOf(project, reference).map((key) => ({ key, node, reference })) : [];
    }),
    ({ key }) => key,
  ),
);

/** Whether `nodes` still compile when the match before them has left nothing of its subjects. */
export function survivesNever(project: Project, { match }: Analysis, nodes: readonly ts.Node[]): boolean {
  return narrowedBy(match).every((subject) => {
    const [discriminantDepth, roots] = [discriminantDepthOf(project, subject), rootsOf(project, subject)];
    const survives = ({ node, reference }: { node: ts.Node; reference: Reference }): boolean => {
      const position = positionInNever(project, subject, discriminantDepth, reference);
      return position === "outside" || (position === "at" && isHandedOn(node, nodes));
    };
    return nodes.every((node) => {
      const references = referencesIn(project, node);
      return roots.every((root) => references.get(root)?.every(survives) ?? true);
    });
  });
}

/** The expression that is sure to be `never` once every known variant has an arm, if there is one. */
export function neverExpression(project: Project, { match, columns, outcome }: Analysis): string | undefined {
  const [subject, second] = match.subjects;
  const node = subject && expressionOf(subject);
  const { variants } = columns[0].union;
  if (!node || second || !referenceOf(node) || node !== unwrap(node) || ts.isOptionalChain(node))
    return undefined;
  if (outcome?.unnamed.length !== 0 || isGeneric(typeAt(project, node))) return undefined;
  // The checker narrows by type, so a brand, or an enum member against a plain literal, leaves something.
  const types = new Set(
    variants.filter(({ operands, type }) => !operands && !type.isIntersection()).map(({ type }) => type),
  );
  const isEnum = variants.some(({ type }) => enumMemberOf(type));
  const isExact = (leaf: Test | Verdict): boolean => {
    if (typeof leaf === "string") return false;
    return leaf.criterion.kind === (isEnum ? "equals" : "value");
  };
  if (
    types.size < variants.length ||
    !match.arms.flatMap(({ condition }) => leavesOf(condition)).every(isExact)
  )
    return undefined;
  const depth = Math.min(discriminantDepthOf(project, subject), subject.path.length);
  const owner = depth > 1 ? undefined : subject.nodes.at(-1 - depth);
  return owner && typeAt(project, owner).isUnion() ? owner.getText() : undefined;
}
