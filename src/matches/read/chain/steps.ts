// The control flow of `if` statements and ternaries: what runs when a test fails.
import ts from "../../../compiler/typescript.js";
import { trailingComments } from "../../../syntax/comments.js";
import { skipParentheses } from "../../../syntax/expressions.js";
import { spanOf, type Span } from "../../../syntax/span.js";
import { exits, nodesOf, statementsOf, tailAfter, type Tail } from "../../../syntax/statements.js";
import type { Step, Wildcard } from "../../match.js";

export const isStep = (node: ts.Node): node is Step =>
  ts.isIfStatement(node) || ts.isConditionalExpression(node);

export const conditionAt = (step: Step): ts.Expression =>
  ts.isIfStatement(step) ? step.expression : step.condition;

export const branchOf = (step: Step): ts.Statement | ts.Expression =>
  ts.isIfStatement(step) ? step.thenStatement : step.whenTrue;

export const elseOf = (step: Step): ts.Statement | ts.Expression | undefined =>
  ts.isIfStatement(step) ? step.elseStatement : step.whenFalse;

export function bodyNodes(branch: ts.Node): readonly ts.Node[] {
  return ts.isBlock(branch) ? statementsOf(branch) : [branch];
}

/** The step that `node` begins with: an `if`, a ternary, or the `return` of one. */
export function stepAt(node: ts.Node | undefined): Step | undefined {
  if (!node || ts.isIfStatement(node)) return node;
  const value = ts.isReturnStatement(node) ? node.expression : node;
  const inner = value && ts.isExpression(value) ? skipParentheses(value) : undefined;
  return inner && ts.isConditionalExpression(inner) ? inner : undefined;
}

/** The step whose `else` is `step`, or ends with it. */
export function previousStep(step: Step): Step | undefined {
  let node: ts.Node = step;
  while (ts.isParenthesizedExpression(node.parent)) node = node.parent;
  if (ts.isBlock(node.parent) && node.parent.statements.at(-1) === node) node = node.parent;
  const { parent } = node;
  return isStep(parent) && elseOf(parent) === node ? parent : undefined;
}

type ExitTest = (branch: ts.Statement) => boolean;

const plainlyExits: ExitTest = (branch) => exits([branch]);

/** The `if / else if` that ends in `step`, from its first step on. */
export function stepsUpTo(step: ts.IfStatement): [ts.IfStatement, ...ts.IfStatement[]] {
  const later: ts.IfStatement[] = [];
  let first = step;
  for (let before = previousStep(first); before && ts.isIfStatement(before); before = previousStep(first)) {
    later.push(first);
    first = before;
  }
  return [first, ...later.reverse()];
}

/** The statements after the whole `if / else if` that ends in `step`, and whether only a failed test leads there. */
export function following(step: ts.IfStatement, isExit = plainlyExits): { tail: Tail; isExclusive: boolean } {
  const steps = stepsUpTo(step);
  return {
    tail: tailAfter(steps[0]),
    isExclusive: steps.every(({ thenStatement }) => isExit(thenStatement)),
  };
}

/** The code that runs only when the step's test fails. */
export function restOf(step: Step, isExit = plainlyExits): Tail | undefined {
  const otherwise = elseOf(step);
  if (otherwise) return { list: bodyNodes(otherwise), start: 0 };
  const { tail, isExclusive } = following(step as ts.IfStatement, isExit);
  return isExclusive && tail.start < tail.list.length ? tail : undefined;
}

/** From `start` to the first thing that `branch` does, and the end of that line. */
export function commentSpansOf(start: number, branch: ts.Node): Span[] {
  const [first] = bodyNodes(branch);
  const lead = { node: branch, start, end: first?.getStart() ?? branch.end };
  return [lead, ...(first ? trailingComments(first) : []), ...trailingComments(branch)];
}

function siteIn(branch: ts.Node): Wildcard["commentSite"] {
  return { node: branch, position: (bodyNodes(branch)[0] ?? branch).getStart() };
}

/** The wildcard that `rest` makes of a chain whose first real test is `head`, and whose last step is `step`. */
export function wildcardAfter(head: Step, step: Step, rest: Tail): Wildcard | undefined {
  const branch = elseOf(step) ?? rest.list[rest.start];
  if (!branch) return undefined;
  const common = { name: restName(step), body: nodesOf(rest) };
  if (elseOf(step)) {
    const keyword = step.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ElseKeyword);
    return {
      ...common,
      span: keyword ? { ...spanOf(keyword), node: step } : firstLineOf(branch),
      commentSite: siteIn(branch),
      commentSpans: commentSpansOf(branchOf(step).end, branch),
    };
  }
  // A last `return` or `throw` is the answer for the rest. Any other statement just happens to come next.
  const isAnswer = ts.isReturnStatement(branch) || ts.isThrowStatement(branch);
  const aboveHead = { node: head, start: head.pos, end: head.getStart() };
  return {
    ...common,
    span: isAnswer ? firstLineOf(branch) : { ...spanOf(conditionAt(head)), node: head },
    commentSite: siteIn(branch),
    commentSpans: [...commentSpansOf(branch.pos, branch), ...(isAnswer ? [] : [aboveHead])],
  };
}

function restName(step: Step): string {
  if (!ts.isIfStatement(step)) return "The last branch of this ternary";
  return step.elseStatement ? "This `else`" : "The code after the early exits";
}

/** The step's own branch as the wildcard, for a test such as `x !== "a"`. */
export function wildcardIn(step: Step): Wildcard {
  const before = previousStep(step);
  const lead = { node: step.parent, start: before ? branchOf(before).end : step.pos, end: step.getStart() };
  const branch = branchOf(step);
  return {
    name: "This negated test",
    span: spanOf(conditionAt(step)),
    body: bodyNodes(branch),
    commentSite: siteIn(branch),
    commentSpans: [lead, ...commentSpansOf(conditionAt(step).end, branch)],
  };
}

/** Keeps an editor from underlining a whole block. */
function firstLineOf(node: ts.Node): Span {
  const span = spanOf(node);
  const length = node.getText().search(/[\r\n]/);
  return length < 0 ? span : { ...span, end: span.start + length };
}
