// Finds what a fix leaves for someone to decide: its comment, or its copy of a guard.
//
//   case "fatal": return assertNever(level as never);     reported, though its comment is gone
//   case "fatal": throw new Error("Not supported");       someone's decision
import { distinctBy } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import { matchesIn } from "../../matches/index.js";
import type { Arm } from "../../matches/match.js";
import { findGuard } from "../../matches/never-checks.js";
import { bodyNodes, branchOf, isStep } from "../../matches/read/chain/steps.js";
import { narrowedBy, narrowsWith } from "../../matches/subject-sources.js";
import { commentsMatching, trailingComments } from "../../syntax/comments.js";
import { isCast, unwrap } from "../../syntax/expressions.js";
import { PLACEHOLDER } from "../../syntax/placeholder.js";
import { referenceOf } from "../../syntax/references.js";
import { spanOf, type Span } from "../../syntax/span.js";
import { clauseStatements } from "../../syntax/statements.js";
import { contains, findAll, firstEndingAfter, isJavaScript } from "../../syntax/tree.js";
import type { FileContext, Finding } from "../finding.js";

export type NoPlaceholderArmId = "placeholder" | "onlyNeverCheck";

const CAST_TO_NEVER = /\bas\s+never\b|<never>|@type \{never\}/;

export function checkNoPlaceholderArm({ project, source }: FileContext): Finding<NoPlaceholderArmId>[] {
  const comments = commentsMatching(source, /TODO\(variants\)/g).filter(({ text }) =>
    text.startsWith(PLACEHOLDER),
  );
  // The comment's report says it all.
  const isCommented = ({ extent }: Branch): boolean =>
    comments.some(({ start }) => extent.start <= start && start < extent.end);
  const analyses = CAST_TO_NEVER.test(source.text) ? matchesIn(project, source) : [];
  const copies = analyses.flatMap((analysis) =>
    branchesOf(analysis).filter((branch) => !isCommented(branch) && isGuardCopy(project, analysis, branch)),
  );
  return [
    ...comments.map(({ node, start, end }) => ({
      span: { node, start, end },
      messageId: "placeholder" as const,
    })),
    ...copies.map(({ arm }) => ({ span: spanOf(arm.node), messageId: "onlyNeverCheck" as const })),
  ];
}

interface Branch {
  readonly arm: Arm;
  readonly body: readonly ts.Node[];
  /** Where a comment counts as being on it. */
  readonly extent: Span;
}

function branchAt(arm: Arm): Branch[] {
  const node = arm.node.parent;
  const branch = (body: readonly ts.Node[], start: number, last: ts.Node): Branch[] => [
    { arm, body, extent: { node, start, end: trailingComments(last).at(-1)?.end ?? last.end } },
  ];
  if (isStep(node)) {
    // The comment of a branch with no braces stands above its `else`.
    const start = ts.isIfStatement(node.parent)
      ? Math.min(node.pos, node.parent.thenStatement.end)
      : node.pos;
    return branch(bodyNodes(branchOf(node)), start, branchOf(node));
  }
  if (!ts.isCaseClause(node)) return [];
  const { clauses } = node.parent;
  let index = firstEndingAfter(clauses, node.pos);
  while (clauses[index]?.statements.length === 0) index += 1;
  const owner = clauses[index];
  return owner ? branch(clauseStatements(owner), (arm.group ?? node).getStart(), owner) : [];
}

/** Labels that share a body are one branch, which goes by the first. */
function branchesOf({ match }: Analysis): Branch[] {
  return distinctBy(match.arms.flatMap(branchAt), ({ body }) => body[0]);
}

/** Whether an arm hands its subject `as never` to a guard, and does nothing that the match's own guard doesn't. */
function isGuardCopy(project: Project, analysis: Analysis, { arm, body }: Branch): boolean {
  const { match } = analysis;
  // A test such as `x !== "a"` takes the rest, so its branch is the match's own guard.
  if (arm.node === match.wildcard?.span.node) return false;
  if (!body.some((node) => CAST_TO_NEVER.test(node.getFullText()))) return false;
  const subjects = narrowedBy(match);
  const casts = findAll(body, isCastToNever).filter((cast) => {
    const reference = referenceOf(cast);
    return !!reference && subjects.some((subject) => narrowsWith(project, subject, reference));
  });
  const guardBody = analysis.guard() ? (match.wildcard?.body ?? match.after ?? []) : [];
  const repeatsGuard = (node: ts.Node): boolean =>
    guardBody.some((other) => outlineOf(other) === outlineOf(node));
  // `satisfies never` leaves no guard behind in its copy, only the cast.
  const asserts = (node: ts.Node): boolean =>
    casts.some((cast) => contains(node, cast)) && (repeatsGuard(node) || isHandedToGuard(node));
  const isHandedToGuard = (node: ts.Node): boolean => {
    const argument = findGuard(project, [node], subjects)?.argument;
    return !!argument && casts.some((cast) => unwrap(cast) === unwrap(argument));
  };
  return body.some(asserts) && body.every((node) => asserts(node) || repeatsGuard(node) || isPlainExit(node));
}

function isCastToNever(node: ts.Node): node is ts.Expression {
  if (isCast(node)) return node.type.kind === ts.SyntaxKind.NeverKeyword;
  const isJsDocCast = ts.isParenthesizedExpression(node) && isJavaScript(node.getSourceFile());
  return isJsDocCast && /@type \{never\}/.test(node.getSourceFile().text.slice(node.pos, node.getStart()));
}

/** A statement's text without what a fix, or a formatter after it, changes in a copy. */
function outlineOf(node: ts.Node): string {
  return node
    .getText()
    .replace(/^(?:return|throw)\b|\b(?:as|satisfies)\s+never\b|\/\/.*|\/\*[^]*?\*\/|[\s(),;]/g, "");
}

/** `break`, `throw …`, or a `return` of nothing or of a name, such as the guard's own variable. */
function isPlainExit(node: ts.Node): boolean {
  if (ts.isReturnStatement(node)) return !node.expression || ts.isIdentifier(node.expression);
  return ts.isBreakOrContinueStatement(node) || ts.isThrowStatement(node);
}
