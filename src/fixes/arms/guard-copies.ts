// What a guard does, for a variant that reaches it today: the same statements, with a cast where they assert.
// A plain `throw` would lose the guard's own error, and be wrong for a guard that logs and carries on.
//
//   return assertNever(item);                  →   return assertNever(item as never);
//   const rest: never = item; throw rest;      →   const rest: never = item as never; throw rest;
//   throw new Error(item satisfies never);     →   throw new Error(item as never);
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isNeverCall } from "../../matches/never-checks.js";
import {
  accessedName,
  isAccess,
  isCast,
  isWrapper,
  skipParentheses,
  unwrap,
  withWrappers,
} from "../../syntax/expressions.js";
import { samePath } from "../../syntax/references.js";
import { spanOf, type Span } from "../../syntax/span.js";
import {
  declaresName,
  escapingBreaks,
  exits,
  returnedExpressions,
  type FunctionWithBody,
} from "../../syntax/statements.js";
import { contains, enclosingFunction, findAll, isJavaScript } from "../../syntax/tree.js";
import { partsOf, propertyType, typeAt } from "../../unions/types/alternatives.js";
import { calleeOf } from "../../unions/types/callees.js";
import { isNullish, isNullishUnit } from "../../unions/types/units.js";
import { replace, type Edit } from "../edit.js";
import { errorDirectivesOn } from "../safety/directives.js";
import { mentionsIn, type Mention } from "../safety/mentions.js";
import { survives } from "../safety/narrowing.js";
import { useOf } from "../safety/uses.js";
import { callLines, commentsWithin, linesOf, type Lines } from "../writing/lines.js";
import { startOfSpaceBefore } from "../writing/style.js";
import { forbidsUnreachableCode, hasBranches, MOST_COPIED_LINES, type Body } from "./bodies.js";
import type { Plan } from "./plan.js";

/**
 * The value that has to be `never`. A wildcard may have one and be no guard, as in `if (isDev) assertNever(item)`,
 * and the compiler complains of it all the same.
 */
export function assertedIn(
  { project, analysis, match }: Plan,
  nodes: readonly ts.Node[],
): ts.Expression | undefined {
  const guard = analysis.guard();
  if (guard) return guard.argument;
  const mentions = mentionsIn(project, match, nodes).map(({ node }) => node);
  return mentions.find((node) => !isCast(node.parent) && mustBeNever(project, node));
}

/** For a guard in a `default` or an `else`. Returns undefined unless both it and its copy are sure to compile. */
export function copyOfGuard(plan: Plan, nodes: readonly ts.Node[]): Body | undefined {
  const statements = upToExit(plan, nodes);
  const last = statements.at(-1);
  if (!last) return undefined;
  if (exits(statements) || !forbidsUnreachableCode(plan)) return copyOf(plan, nodes, statements);
  // The arm can't end in a `break` that the compiler knows to be out of reach.
  if (alwaysThrows(plan.project, last)) return copyOf(plan, nodes, statements, exitKeywordAt(last));
  return hasBranches(last) || isNeverCall(plan.project, last) ? undefined : copyOf(plan, nodes, statements);
}

/** For a guard after the match. The copy must not run on into the guard, so it leaves the block as the guard does. */
export function copyOfFollowingGuard(plan: Plan, nodes: readonly ts.Node[]): Body | undefined {
  const statements = upToExit(plan, nodes);
  const last = statements.at(-1);
  if (!last || escapingBreaks(statements).length > 0) return undefined;
  if (statements.flatMap((node) => linesOf(spanOf(node))).length > MOST_COPIED_LINES) return undefined;
  if (exits(statements)) return copyOf(plan, nodes, statements);
  if (alwaysThrows(plan.project, last)) return copyOf(plan, nodes, statements, exitKeywordAt(last));
  const jump = jumpAfter(plan, last);
  const copy = jump === undefined ? undefined : copyOf(plan, nodes, statements);
  const line = `${jump ?? ""}${plan.style.semicolon}`;
  return copy && { ...copy, lines: (margin) => [...copy.lines(margin), line], exits: true };
}

function upToExit(plan: Plan, nodes: readonly ts.Node[]): readonly ts.Node[] {
  const end = nodes.findIndex((node) => exits([node]) || alwaysThrows(plan.project, node));
  // A guard's own `break` or `return` after a call that throws is as good a way to end the copy as any.
  const next = nodes[end + 1];
  const hasOwnExit =
    !!next && !exits(nodes.slice(0, end + 1)) && exits([next]) && !forbidsUnreachableCode(plan);
  return end < 0 ? nodes : nodes.slice(0, end + (hasOwnExit ? 2 : 1));
}

/** A function may be declared `never` and still come back, as `(value: never): never => value` does. */
export function alwaysThrows(project: Project, statement: ts.Node): boolean {
  if (!ts.isExpressionStatement(statement) || !isNeverCall(project, statement)) return false;
  const callee = calleeOf(project, statement.expression) as Partial<FunctionWithBody> | undefined;
  const results = callee?.body ? returnedExpressions(callee as FunctionWithBody) : [];
  return results.every((result) => result && isNeverCall(project, result));
}

/** `return` would change a return type that is inferred, from `void` to `undefined`. */
const exitKeywordAt = (node: ts.Node): string => (enclosingFunction(node)?.type ? "return " : "throw ");

/** The statement that skips the rest of the block which `last` ends. */
function jumpAfter(plan: Plan, last: ts.Node): string | undefined {
  const { project } = plan;
  const block = last.parent;
  const seemsUnreachable = isNeverCall(project, last);
  if (ts.isSourceFile(block) || (seemsUnreachable && forbidsUnreachableCode(plan))) return undefined;
  const owner = block.parent;
  if (ts.isIterationStatement(owner, false)) return "continue";
  if (!ts.isFunctionLike(owner)) return undefined;
  const mayReturnNothing = owner.type
    ? /^(?:Promise<)?(?:void|undefined|any)>?$/.test(owner.type.getText())
    : project.program.getCompilerOptions().noImplicitReturns !== true;
  if (mayReturnNothing) return "return";
  return seemsUnreachable && !isJavaScript(block.getSourceFile()) ? "return undefined as never" : undefined;
}

function copyOf(
  plan: Plan,
  nodes: readonly ts.Node[],
  statements: readonly ts.Node[],
  keyword = "",
): Body | undefined {
  const { project, match } = plan;
  const argument = assertedIn(plan, nodes);
  if (!argument || !statements.some((node) => contains(node, argument))) return undefined;

  const mentions = mentionsIn(project, match, nodes);
  const isAsserted = (node: ts.Expression): boolean => contains(argument, node) || mustBeNever(project, node);
  const fits = (mention: Mention): boolean => {
    if (mention.readsField && !isOfOptionalOwner(plan, mention))
      return isToleratedRead(project, mention.node);
    return isAsserted(mention.node) || survives(plan, mention);
  };
  // The copy goes without a directive, so the only error that one may excuse is that of a field of `never`.
  const excused = mentions
    .filter(({ node, readsField }) => readsField && ts.isPropertyAccessExpression(node))
    .flatMap(({ node }) => errorDirectivesOn(node));
  const directives = statements.flatMap(errorDirectivesOn);
  if (!mentions.every(fits) || !directives.every((directive) => excused.includes(directive)))
    return undefined;

  const asserted = new Set([unwrap(argument), ...mentions.map(({ node }) => node).filter(isAsserted)]);
  const casts = [...asserted].flatMap((node) => castToNever(node) ?? []);
  const isExit = exits(statements) || keyword !== "";
  // `item as never;` does nothing, and stays only to mark a copy that throws for no-placeholder-arm.
  const isAssertedOtherwise = statements.some(
    (node) => !isBareAssertion(node) && [...asserted].some((value) => contains(node, value)),
  );
  const needsMark = !isAssertedOtherwise && statements.some((node) => throws(project, node));
  const kept = statements.filter((node) => needsMark || !isBareAssertion(node));
  return {
    lines: (margin) =>
      kept.flatMap((node) => statementLines(node, casts, node === kept.at(-1) ? keyword : "", margin)),
    exits: isExit,
    needsBraces: kept.some(declaresName),
    isShared: mentions.some(({ node }) => !asserted.has(node)),
  };
}

/** In `switch (user?.role)`, only `role` runs out. `user` stays an object, unless a new arm is for its absence. */
function isOfOptionalOwner({ arms }: Plan, { owner, path }: Mention): boolean {
  const takesAbsence = arms.some(({ combination }) =>
    combination.some(({ variant }) => isNullishUnit(variant.unit)),
  );
  const objects = owner.parts.filter((part) => !isNullish(part));
  return objects.length === 1 && path.length === 1 && samePath(path, owner.pathToSubject) && !takesAbsence;
}

/** Guards read `item["kind"]`, or `item.kind` under a directive, since `never` has no fields. The copy needs it to exist. */
function isToleratedRead(project: Project, node: ts.Expression): boolean {
  if (!isAccess(node) || (ts.isPropertyAccessExpression(node) && errorDirectivesOn(node).length === 0))
    return false;
  const name = accessedName(node) ?? "";
  const owners = partsOf(project, typeAt(project, node.expression));
  return owners.every((owner) => propertyType(project, owner, name)) && useOf(project, node) !== undefined;
}

function throws(project: Project, statement: ts.Node): boolean {
  const value = ts.isReturnStatement(statement) ? statement.expression : statement;
  return ts.isThrowStatement(statement) || (!!value && isNeverCall(project, value));
}

function mustBeNever({ checker }: Project, node: ts.Expression): boolean {
  const expected = checker.getContextualType(node);
  return !!expected && (expected.flags & ts.TypeFlags.Never) !== 0;
}

function isBareAssertion(node: ts.Node): boolean {
  if (!ts.isExpressionStatement(node)) return false;
  const value = skipParentheses(node.expression);
  return ts.isSatisfiesExpression(value) && !ts.isCallExpression(unwrap(value));
}

/** Returns undefined where the value is cast already, and says so in the one way. */
function castToNever(value: ts.Expression): Edit | undefined {
  const wrappers = findAll([withWrappers(value)], isWrapper, (node) => node !== value);
  const assertion = wrappers.find(ts.isSatisfiesExpression);
  const isNeverCast = (node: ts.Node): boolean =>
    isCast(node) && node.type.kind === ts.SyntaxKind.NeverKeyword;
  if (!assertion && wrappers.some(isNeverCast)) return undefined;
  const target = assertion ?? wrappers.find((node) => !ts.isParenthesizedExpression(node)) ?? value;
  if (isJavaScript(value.getSourceFile()))
    return replace(target, `/** @type {never} */ (${value.getText()})`);
  const key = ts.isShorthandPropertyAssignment(value.parent) ? `${value.getText()}: ` : "";
  return replace(target, `${key}${value.getText()} as never`);
}

/** The guard's comments speak of the guard, so they stay behind. */
function statementLines(node: ts.Node, casts: readonly Edit[], keyword: string, margin: string): Lines {
  const edits = [
    ...casts.filter((cast) => contains(node, cast.node)),
    ...commentsWithin(spanOf(node))
      .filter(({ isJsDoc }) => !isJsDoc || !isJavaScript(node.getSourceFile()))
      .map((comment) => removalOf({ ...comment, node })),
  ];
  const linesBetween = (start: number, end: number): string[] =>
    linesOf(
      { node, start, end },
      edits.filter((edit) => start <= edit.start && edit.end <= end),
    );

  // The cast changes the length of a call, and so whether it belongs on one line.
  const call = wrappableCall(node);
  if (call) {
    const [head, tail, ...parts] = [
      linesBetween(node.getStart(), call.arguments.pos),
      linesBetween(call.end - 1, node.end),
      ...call.arguments.map((part) => linesBetween(part.getStart(), part.end)),
    ].map((lines) => (lines.length === 1 ? lines[0] : undefined));
    if (head !== undefined && tail !== undefined && parts.every((part) => part !== undefined))
      return callLines(node, margin, { head: keyword + head, parts, tail });
  }
  const [first = "", ...rest] = linesBetween(node.getStart(), node.end);
  return [keyword + first, ...rest];
}

/** Takes a comment out with the space before it, or else with the space after it. */
function removalOf({ node, start, end }: Span): Edit {
  const from = startOfSpaceBefore(node, start);
  const isSpaceAfter = from === start && node.getSourceFile().text.charAt(end) === " ";
  return { node, start: from, end: end + Number(isSpaceAfter), text: "" };
}

/** The call that a statement ends in, if a formatter would give each of its arguments a line. */
function wrappableCall(node: ts.Node): ts.CallExpression | undefined {
  const hasValue = ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isExpressionStatement(node);
  const call = hasValue ? node.expression : undefined;
  if (!call || !(ts.isCallExpression(call) || ts.isNewExpression(call))) return undefined;
  const last = call.arguments?.at(-1);
  const isHugged = !last || ts.isObjectLiteralExpression(last) || ts.isFunctionLike(last);
  return isHugged ? undefined : (call as ts.CallExpression);
}
