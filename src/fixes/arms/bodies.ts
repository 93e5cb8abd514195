// The bodies of new arms: a copy of the wildcard's, or a throw. For copies of a guard, see guard-copies.ts.
import { listOf } from "../../base/prose.js";
import ts from "../../compiler/typescript.js";
import { quote } from "../../syntax/literal-text.js";
import { declaresName, exits } from "../../syntax/statements.js";
import { isJavaScript } from "../../syntax/tree.js";
import { isInLibrary } from "../../unions/types/symbols.js";
import { errorDirectivesOn } from "../safety/directives.js";
import { survivesNarrowing } from "../safety/narrowing.js";
import { callLines, commentsWithin, linesOf, type Lines } from "../writing/lines.js";
import { endOfLineAfter } from "../writing/style.js";
import { neverExpression } from "./never-expression.js";
import type { NewArm, Plan } from "./plan.js";

/** Nobody would keep two copies of more. */
export const MOST_COPIED_LINES = 20;

export interface Body {
  /** Given the margin at which they will stand, which decides where they wrap. */
  readonly lines: (margin: string) => Lines;
  /** Control can't run off its end. */
  readonly exits: boolean;
  readonly needsBraces?: boolean;
  /** It was proved to compile for all the new variants together, and not for each alone. */
  readonly isShared?: boolean;
}

export const EMPTY_BODY: Body = { lines: () => [], exits: false };

/** What a wildcard does, with its comments. Returns undefined unless both copies are sure to compile. */
export function copyOfWildcard(plan: Plan, statements: readonly ts.Node[]): Body | undefined {
  const [first, last] = [statements[0], statements.at(-1)];
  if (!first || !last) return EMPTY_BODY;
  if (!survivesNarrowing(plan, statements)) return undefined;
  const node = first.parent;
  const span = { node, start: first.getStart(), end: endOfLineAfter(last) };
  // A directive for the first line may stand above the `default` or `else` that starts that line.
  const above = commentsWithin({ node, start: first.pos, end: span.start });
  const directives = errorDirectivesOn(first).filter(({ end }) => end <= first.pos);
  const lines = [
    ...[...above, ...directives].flatMap((comment) => linesOf({ ...comment, node })),
    ...linesOf(span),
  ];
  if (lines.length > MOST_COPIED_LINES) return undefined;
  return {
    lines: () => lines,
    exits: exits(statements),
    needsBraces: statements.some(declaresName),
    isShared: true,
  };
}

/** How to write a built-in such as `Error` where the match stands, since the file may have one of its own. */
function builtIn({ project, match }: Plan, name: string): string {
  const symbol = project.checker.resolveName(name, match.span.node, ts.SymbolFlags.Value, false);
  const isShadowed = symbol?.declarations?.some((node) => isInLibrary(project, node)) === false;
  return isShadowed ? `globalThis.${name}` : name;
}

function throwing(plan: Plan, message: string): Body {
  const { match, style } = plan;
  const call = {
    head: `throw new ${builtIn(plan, "Error")}(`,
    parts: [message],
    tail: `)${style.semicolon}`,
  };
  return { lines: (margin) => callLines(match.span.node, margin, call), exits: true };
}

export function notImplemented(plan: Plan, arms: readonly NewArm[]): Body {
  const names = listOf(arms.map(({ name }) => name)).replaceAll('"', "");
  return throwing(plan, quote(`Not implemented: ${names}`, plan.style.quote));
}

export const unexpected = (plan: Plan): Body => throwing(plan, quote("Unexpected variant", plan.style.quote));

/** A wildcard's new body once every variant has an arm: a guard where the checker will agree, else a throw. */
export function newGuard(plan: Plan): Body {
  const { project, analysis, match, isTotal } = plan;
  const isTypeScript = !isJavaScript(match.span.node.getSourceFile());
  const rest = isTotal && isTypeScript ? neverExpression(project, analysis) : undefined;
  if (rest === undefined) return unexpected(plan);
  return throwing(
    plan,
    `\`Unexpected variant: \${${builtIn(plan, "JSON")}.stringify(${rest} satisfies never)}\``,
  );
}

export const forbidsUnreachableCode = ({ project }: Plan): boolean =>
  project.program.getCompilerOptions().allowUnreachableCode === false;

/** Whether the compiler may see an end to this statement that syntax doesn't show, as in an exhaustive switch. */
export const hasBranches = (statement: ts.Node): boolean =>
  !ts.isExpressionStatement(statement) && !ts.isVariableStatement(statement);
