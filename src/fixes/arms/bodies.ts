// The bodies of new arms. Each entry of a body is a line without its indentation.
import ts from "../../compiler/typescript.js";
import { isNeverCall } from "../../matches/never-checks.js";
import { commentsIn } from "../../syntax/comments.js";
import { skipParentheses, unwrap } from "../../syntax/expressions.js";
import { escapingBreaks, exits } from "../../syntax/statements.js";
import { contains, isJavaScript } from "../../syntax/tree.js";
import { endOfLineAfter, hasMultilineText, indentOf } from "../writing/style.js";
import { neverExpression, survivesNever } from "./never-safety.js";
import { throwForTheRest, type Plan } from "./plan.js";

export type Lines = readonly string[];

export const indented = (lines: Lines, indent: string): string[] =>
  lines.map((line) => (line === "" ? line : indent + line));

function linesOf(node: ts.Node, text: string): string[] {
  if (hasMultilineText(node)) return [text];
  const indent = indentOf(node);
  return text.split(/\r\n|\n|\r/).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
}

/** Copies statements with their comments, so that a `@ts-expect-error` goes along. */
export function copyOf(
  statements: readonly ts.Node[],
  textOf = (node: ts.Node): string => node.getText(),
): string[] {
  return statements.flatMap((node, index) => {
    const { text } = node.getSourceFile();
    const previous = statements[index - 1];
    const leading = commentsIn({
      node,
      start: previous ? endOfLineAfter(previous) : node.pos,
      end: node.getStart(),
    });
    return [
      ...leading.flatMap(({ start, end }) => linesOf(node, text.slice(start, end))),
      ...linesOf(node, textOf(node) + text.slice(node.end, endOfLineAfter(node))),
    ];
  });
}

export interface GuardCopy {
  readonly lines: Lines;
  readonly statements: readonly ts.Node[];
}

/**
 * What a guard does, for a variant that reaches it today: the same statements, with a cast where they assert.
 * A plain `throw` would lose the guard's own error, and be wrong for a guard that logs and carries on.
 */
export function copyGuard({ project, analysis }: Plan, nodes: readonly ts.Node[]): GuardCopy | undefined {
  const argument = analysis.guard()?.argument;
  const end = nodes.findIndex((node) => exits([node]));
  const statements = end < 0 ? nodes : nodes.slice(0, end + 1);
  if (
    !argument ||
    !statements.some((node) => contains(node, argument)) ||
    !survivesNever(project, analysis, statements)
  )
    return undefined;
  const cast = isJavaScript(argument.getSourceFile())
    ? `/** @type {never} */ (${argument.getText()})`
    : `${argument.getText()} as never`;
  const textOf = (node: ts.Node): string => {
    if (!contains(node, argument) || unwrap(argument) !== skipParentheses(argument)) return node.getText();
    const { text } = node.getSourceFile();
    return text.slice(node.getStart(), argument.getStart()) + cast + text.slice(argument.end, node.end);
  };
  const isBareAssertion = (node: ts.Node): boolean =>
    ts.isExpressionStatement(node) &&
    ts.isSatisfiesExpression(node.expression) &&
    node.expression.expression === argument;
  const kept = statements.filter((node) => !isBareAssertion(node));
  return { statements: kept, lines: copyOf(kept, textOf) };
}

/** As `copyGuard`, for a guard that follows the match. It must end there, or it would run twice. */
export function copyFollowingGuard(plan: Plan, nodes: readonly ts.Node[]): GuardCopy | undefined {
  const end = nodes.findIndex((node) => exits([node]) || isNeverCall(plan.project, node));
  const statements = nodes.slice(0, end + 1);
  return escapingBreaks(statements).length === 0 && survivesNever(plan.project, plan.analysis, nodes)
    ? copyGuard(plan, statements)
    : undefined;
}

/** A wildcard's new body once every variant has an arm: a guard where the checker will agree, else a throw. */
export function guardBody({ project, analysis, style, isTotal }: Plan): Lines {
  const rest =
    isTotal && !isJavaScript(analysis.match.span.node.getSourceFile())
      ? neverExpression(project, analysis)
      : undefined;
  if (rest === undefined) return [throwForTheRest(style)];
  return [
    `throw new Error(\`Unexpected variant: \${JSON.stringify(${rest} satisfies never)}\`)${style.semicolon}`,
  ];
}

/** Whether a `break` after these statements could be an error under `allowUnreachableCode: false`. */
export function mayEndUnreachable({ project }: Plan, statements: readonly ts.Node[]): boolean {
  const last = statements.at(-1);
  if (!last || project.program.getCompilerOptions().allowUnreachableCode !== false) return false;
  return isNeverCall(project, last) || !(ts.isExpressionStatement(last) || ts.isVariableStatement(last));
}
