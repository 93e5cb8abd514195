// Puts new entries after an old one, on its line or on lines of their own:
//
//   ride === "tram" && paid     →   (ride === "tram" || ride === "trolley") && paid
//
//   | "tram"; // electric       →   | "tram" // electric
//                                   | "trolley";
import ts from "../../compiler/typescript.js";
import type { List } from "../../lists/list.js";
import { isNegation } from "../../lists/read/conditions.js";
import { trailingComments } from "../../syntax/comments.js";
import { equalityOf, isOperation } from "../../syntax/expressions.js";
import { insertAt, type Edit } from "../edit.js";
import { indentOf, startsLine, styleAt } from "../writing/style.js";
import { isTypeMember } from "./addition.js";

const { SyntaxKind } = ts;

/** `a !== x` goes on with `&&`, and `a === x` with `||`. */
const isExclusion = (test: ts.Node): boolean => equalityOf(test)?.negated === true;

function isInOwnJunction(test: ts.Node): boolean {
  return isOperation(
    test.parent,
    isExclusion(test) ? SyntaxKind.AmpersandAmpersandToken : SyntaxKind.BarBarToken,
  );
}

/** Whether an entry is a plain part of its list, and has no further condition that a copy would share. */
export function canBeExtended(list: List, entry: ts.Node): boolean {
  if (list.syntax !== "test") return true;
  const isExcluded =
    isNegation(entry.parent) && isOperation(entry.parent.parent, SyntaxKind.AmpersandAmpersandToken);
  return isInOwnJunction(entry) || isExcluded;
}

export function insertion(list: List, entry: ts.Node, texts: readonly string[]): Edit[] {
  if (ts.isCaseClause(entry)) return [labelsBefore(entry, texts)];
  if (list.syntax === "test") return testsAfter(entry, texts);
  if (list.syntax === "type") return [entriesAfter(entry, texts, { before: "| " })];
  const isJsxChild = ts.isJsxElement(entry.parent) || ts.isJsxFragment(entry.parent);
  if (isJsxChild) return [entriesAfter(entry, texts, { takesComment: false })];
  if (!isTypeMember(entry)) return [entriesAfter(entry, texts, { after: "," })];
  // A type's member holds its own separator, if it has one.
  const needsSeparator = !/[;,]$/.test(entry.getText()) && !startsLine(entry);
  return [entriesAfter(entry, texts, { after: needsSeparator ? ";" : "" })];
}

/** A new label goes first, so that it falls into the old one's body. */
function labelsBefore(clause: ts.CaseClause, texts: readonly string[]): Edit {
  const colon = clause.statements.pos;
  const gap = startsLine(clause) ? styleAt(clause).eol + indentOf(clause) : " ";
  // After the old label, a comment above the clause stays with it, and so does a `// falls through`.
  const end = trailingComments(clause, colon).at(-1)?.end ?? colon;
  return insertAt(clause, end, texts.map((text) => gap + text).join(""));
}

function testsAfter(test: ts.Node, texts: readonly string[]): Edit[] {
  const after = isExclusion(test) ? " &&" : " ||";
  const { parent } = test;
  const isOperand = ts.isBinaryExpression(parent) && parent.operatorToken.kind !== SyntaxKind.EqualsToken;
  if (isInOwnJunction(test) || !(isOperand || isNegation(parent)))
    return [entriesAfter(test, texts, { after })];
  const rest = texts.map((text) => `${after} ${text}`).join("");
  return [insertAt(test, test.getStart(), "("), insertAt(test, test.end, `${rest})`)];
}

interface Separator {
  /** What ends the entry before. */
  readonly after?: string;
  /** What starts the new entry. */
  readonly before?: string;
  readonly takesComment?: boolean;
}

function entriesAfter(entry: ts.Node, texts: readonly string[], separator: Separator): Edit {
  const { after = "", before = "", takesComment = true } = separator;
  const { text } = entry.getSourceFile();
  const margin = marginOf(entry);
  const gap = margin === undefined ? " " : styleAt(entry).eol + margin;
  const entries = texts.map((each) => gap + before + each).join(after);
  const punctuation =
    /^[ \t]*(?:\|\||&&|[,;])?/.exec(text.slice(entry.end, entry.end + 80))?.[0].trimEnd() ?? "";
  const punctuated = entry.end + punctuation.length;
  const comment =
    margin !== undefined && takesComment ? trailingComments(entry, punctuated).at(-1) : undefined;
  if (!comment) return insertAt(entry, entry.end, after + entries);
  const comments = text.slice(punctuated, comment.end);
  return { node: entry, start: entry.end, end: comment.end, text: after + comments + entries + punctuation };
}

/** The indentation for a new line, or undefined if the entries share their lines. */
function marginOf(entry: ts.Node): string | undefined {
  const start = entry.getStart();
  const { character } = entry.getSourceFile().getLineAndCharacterOfPosition(start);
  const lead = entry.getSourceFile().text.slice(start - character, start);
  const isOperand = ts.isBinaryExpression(entry.parent) || !ts.isExpression(entry) || !equalityOf(entry);
  return /^\s*(?:\|\s*)?$/.test(lead) && isOperand ? indentOf(entry) : undefined;
}
