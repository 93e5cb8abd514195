// Reads a file's habits, so that new code looks like its neighbours.
import { memoize } from "../../base/memo.js";
import ts from "../../compiler/typescript.js";
import { trailingComments } from "../../syntax/comments.js";
import { walk } from "../../syntax/tree.js";

export interface Style {
  readonly eol: string;
  readonly indent: string;
  readonly quote: string;
  readonly semicolon: string;
}

function lineBefore(source: ts.SourceFile, position: number): string {
  const { character } = source.getLineAndCharacterOfPosition(position);
  return source.text.slice(position - character, position);
}

export interface Line {
  readonly start: number;
  /** Before its line break. */
  readonly end: number;
}

export function lineAround(source: ts.SourceFile, position: number): Line {
  const rest = /[^\r\n]*/y;
  rest.lastIndex = position;
  rest.test(source.text);
  return { start: position - lineBefore(source, position).length, end: Math.max(position, rest.lastIndex) };
}

export const isOneLine = (node: ts.Node): boolean => !/[\r\n]/.test(node.getText());

/** The indentation of the line on which `node` starts. */
export function indentOf(node: ts.Node, position = node.getStart()): string {
  return /^[ \t]*/.exec(lineBefore(node.getSourceFile(), position))?.[0] ?? "";
}

export function startsLine(node: ts.Node, position = node.getStart()): boolean {
  return lineBefore(node.getSourceFile(), position).trim() === "";
}

/** Past a node and the comments that end its line. */
export function endOfLineAfter(node: ts.Node): number {
  return trailingComments(node).at(-1)?.end ?? node.end;
}

/** Where the white space before `position` begins. */
export function startOfSpaceBefore(node: ts.Node, position: number): number {
  const { text } = node.getSourceFile();
  while (position > 0 && /\s/.test(text.charAt(position - 1))) position -= 1;
  return position;
}

function endsInOptionalSemicolon(node: ts.Node): boolean {
  return (
    ts.isExpressionStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isBreakOrContinueStatement(node) ||
    ts.isVariableStatement(node) ||
    ts.isImportDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}

/** The first example of each habit at or below `root`. */
const habitsIn = memoize((root: ts.Node): Partial<Style> => {
  const habits: { indent?: string; quote?: string; semicolon?: string } = {};
  const { text } = root.getSourceFile();
  walk(root, (node) => {
    if (habits.indent !== undefined && habits.quote !== undefined && habits.semicolon !== undefined)
      return false;
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent))
      habits.quote ??= text.charAt(node.getStart());
    if (endsInOptionalSemicolon(node)) habits.semicolon ??= text.charAt(node.end - 1) === ";" ? ";" : "";
    const isNested =
      node !== root &&
      (ts.isBlock(node.parent) || ts.isCaseClause(node.parent) || ts.isCaseBlock(node.parent));
    if (habits.indent === undefined && isNested && startsLine(node)) {
      const [outer, inner] = [indentOf(node.parent), indentOf(node)];
      if (inner.length > outer.length && inner.startsWith(outer)) habits.indent = inner.slice(outer.length);
    }
    return true;
  });
  return habits;
});

const fileStyle = memoize((source: ts.SourceFile): Style => {
  const { indent, ...habits } = habitsIn(source);
  return {
    eol: /\r\n|\n|\r/.exec(source.text)?.[0] ?? "\n",
    indent: indent ?? (/^\t/m.test(source.text) ? "\t" : "  "),
    quote: '"',
    semicolon: ";",
    ...habits,
  };
});

export function styleAt(node: ts.Node): Style {
  return { ...fileStyle(node.getSourceFile()), ...habitsIn(node) };
}

/** The comments directly above a statement belong to it. */
export function startWithComments(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  let start = statement.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).reverse()) {
    if (
      /\n\s*\n/.test(text.slice(end, start)) ||
      /^\/\/(?:\/|\s*@ts-(?:no)?check)/.test(text.slice(pos, end))
    )
      break;
    start = pos;
  }
  return start;
}
