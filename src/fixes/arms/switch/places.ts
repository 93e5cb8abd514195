// Where new clauses go in a switch, so that every comment stays with its code and no arm falls into a new one.
import ts from "../../../compiler/typescript.js";
import { commentsIn } from "../../../syntax/comments.js";
import { insertAt, type Edit } from "../../edit.js";
import type { Lines } from "../../writing/lines.js";
import { indentOf, isOneLine, startOfSpaceBefore, startsLine, type Style } from "../../writing/style.js";
import { labelLines, type Label, type SwitchLayout } from "./layout.js";

/** What `no-fallthrough` accepts. */
const FALLS_THROUGH = /falls?\s?through/i;

/**
 * Where a clause starts, with the comments above it. One that is indented further, or that says "falls through",
 * belongs to the clause before.
 */
function startWithOwnComments(clause: ts.CaseOrDefaultClause): number {
  const comments = commentsIn({ node: clause, start: clause.pos, end: clause.getStart() });
  const isFirst = clause.parent.clauses[0] === clause;
  let start = clause.getStart();
  for (const comment of comments.reverse()) {
    const isDeeper = indentOf(clause, comment.start).length > indentOf(clause).length;
    const isOfPrevious = !isFirst && (isDeeper || FALLS_THROUGH.test(comment.text));
    const isDirective = /^@ts-|-next-line|ignore next/.test(comment.text);
    if (!startsLine(clause, comment.start) || (isOfPrevious && !isDirective)) break;
    start = comment.start;
  }
  return start;
}

export const hasOwnComments = (clause: ts.CaseOrDefaultClause): boolean =>
  startWithOwnComments(clause) < clause.getStart();

export class SwitchPlaces {
  readonly #node: ts.SwitchStatement;
  readonly #layout: SwitchLayout;
  readonly #style: Style;

  constructor(node: ts.SwitchStatement, layout: SwitchLayout, style: Style) {
    this.#node = node;
    this.#layout = layout;
    this.#style = style;
  }

  /** Whole arms ahead of a clause and its comments. */
  armsAbove(clause: ts.CaseOrDefaultClause, arms: readonly Lines[]): Edit {
    return this.#above(clause, this.#layout.text(arms) + this.#layout.separator);
  }

  /** Labels that share the body of a clause. */
  labelsAt(clause: ts.CaseOrDefaultClause, labels: readonly Label[]): Edit {
    if (hasOwnComments(clause)) return this.labelsBelow(clause, labels);
    return this.#above(clause, this.#layout.text([labelLines(labels)]) + this.#style.eol);
  }

  /** Labels between a clause's own and its body. `no-fallthrough` reports a label that a comment parts from the next. */
  labelsBelow(clause: ts.CaseOrDefaultClause, labels: readonly Label[]): Edit {
    const { eol, indent } = this.#style;
    const newLine = eol + this.#layout.margin;
    const below = (all: readonly Label[]): string => newLine + this.#layout.text([labelLines(all)]);
    const colon = clause.statements.pos;
    const [first] = clause.statements;
    if (!first || startsLine(first)) {
      const comments = ts.getTrailingCommentRanges(clause.getSourceFile().text, colon);
      return insertAt(clause, comments?.at(-1)?.end ?? colon, below(labels));
    }
    // The body starts on the label's line, and moves down to the last new one.
    const { text = "", note } = labels.at(-1) ?? {};
    const opening = below([...labels.slice(0, -1), { text }]);
    if (note === undefined) return insertAt(clause, colon, opening);
    const isBlock = ts.isBlock(first);
    const end = first.getStart() + Number(isBlock);
    const kept = clause.getSourceFile().text.slice(colon, end).trimEnd();
    const hasRoom = isBlock && /^\{[ \t]*[\r\n]/.test(first.getText());
    const comment = (isBlock ? newLine + indent : " ") + note + (hasRoom ? "" : newLine + indent);
    return { node: clause, start: colon, end, text: opening + kept + comment };
  }

  /** Arms at the start of the switch, where no arm can fall into them. */
  armsFirst(arms: readonly Lines[]): Edit {
    const [first] = this.#node.caseBlock.clauses;
    return first ? this.armsAbove(first, arms) : this.armsLast(arms);
  }

  /** Arms at the end of the switch. `ending` goes between the last arm and them. */
  armsLast(arms: readonly Lines[], ending = ""): Edit {
    const node = this.#node;
    const { eol } = this.#style;
    const close = node.end - 1;
    const start = startOfSpaceBefore(node, close);
    const closing = startsLine(node, close)
      ? node.getSourceFile().text.slice(start, close)
      : eol + indentOf(node);
    const gap = node.caseBlock.clauses.length > 0 ? this.#layout.separator : eol;
    return {
      node,
      start,
      end: close,
      text: ending + gap + this.#layout.margin + this.#layout.text(arms) + closing,
    };
  }

  /** As `armsLast`, after giving the last arm the `break` that it didn't need until now. */
  armsAfterBreak(last: ts.CaseOrDefaultClause, arms: readonly Lines[]): Edit[] {
    const { eol, indent, semicolon } = this.#style;
    const statement = `break${semicolon}`;
    const [only, second] = last.statements;
    const block = only && !second && ts.isBlock(only) ? only : undefined;
    const final = (block ?? last).statements.at(-1);
    if (final && isOneLine(last)) {
      const glue = final.getText().endsWith(";") ? " " : "; ";
      return [insertAt(final, final.end, glue + statement), this.armsLast(arms)];
    }
    const line =
      eol + (final && startsLine(final) ? indentOf(final) : this.#layout.margin + indent) + statement;
    if (!block) return [this.armsLast(arms, line)];
    const close = block.end - 1;
    const closing = startsLine(block, close) ? "" : eol + this.#layout.margin;
    return [insertAt(block, startOfSpaceBefore(block, close), line + closing), this.armsLast(arms)];
  }

  #above(clause: ts.CaseOrDefaultClause, text: string): Edit {
    const { margin } = this.#layout;
    const end = startWithOwnComments(clause);
    if (!startsLine(clause, end)) {
      const start = startOfSpaceBefore(clause, end);
      return { node: clause, start, end, text: this.#style.eol + margin + text + margin };
    }
    const start = end - indentOf(clause, end).length;
    return insertAt(clause, start, margin + text);
  }
}
