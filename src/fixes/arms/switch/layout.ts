// Writes clauses that look like those of their switch: its margin, braces, one-line arms and blank lines.
import ts from "../../../compiler/typescript.js";
import { indented, joined, type Lines } from "../../writing/lines.js";
import { indentOf, isOneLine, startsLine, type Style } from "../../writing/style.js";
import type { Body } from "../bodies.js";

export interface Label {
  /** With its keyword and colon. */
  readonly text: string;
  /** A line comment. */
  readonly note?: string | undefined;
}

const noted = (code: string, note: string | undefined): string =>
  note === undefined ? code : `${code} ${note}`;

export const labelLines = (labels: readonly Label[]): Lines =>
  labels.map(({ text, note }) => noted(text, note));

export class SwitchLayout {
  /** The indentation of a label. */
  readonly margin: string;
  /** What goes between two arms, ahead of the second's margin. */
  readonly separator: string;
  readonly #style: Style;
  /** A block that stands for all, where most arms have one. */
  readonly #block: ts.Node | undefined;
  readonly #hasOneLineArms: boolean;

  constructor(node: ts.SwitchStatement, style: Style) {
    const { clauses } = node.caseBlock;
    const model = clauses.find((clause) => startsLine(clause));
    const filled = clauses.filter(({ statements }) => statements.length > 0);
    const named = filled.filter(ts.isCaseClause);
    const models = named.length > 0 ? named : filled;
    const firsts = models.flatMap(({ statements }) => statements[0] ?? []);
    const blocks = firsts.filter(ts.isBlock);
    const gaps = filled
      .filter((clause) => clause !== clauses.at(-1))
      .map(({ end }) =>
        node.getSourceFile().text.slice(end, clauses.find(({ pos }) => pos === end)?.getStart()),
      );
    const spaced = gaps.filter((gap) => /\n[ \t]*\r?\n/.test(gap));

    this.#style = style;
    this.margin = model ? indentOf(model) : indentOf(node) + style.indent;
    this.separator = style.eol.repeat(2 * spaced.length > gaps.length ? 2 : 1);
    this.#block = 2 * blocks.length > firsts.length ? blocks[0] : undefined;
    this.#hasOneLineArms = models.length > 0 && 2 * models.filter(isOneLine).length > models.length;
  }

  /** One body under its labels. It ends in a `break` unless it exits. */
  arm(labels: readonly Label[], body: Body): Lines {
    const { indent, semicolon } = this.#style;
    const { text = "", note } = labels.at(-1) ?? {};
    const above = labelLines(labels.slice(0, -1));
    const own = body.lines(this.margin + indent);
    const lines = body.exits ? own : [...own, `break${semicolon}`];
    const hasBraces = body.needsBraces === true || !!this.#block;

    if (this.#hasOneLineArms && own.length <= 1 && !own.some((line) => /\/\/|[\r\n]/.test(line))) {
      const code = lines.join(semicolon === "" ? "; " : " ");
      return [...above, noted(hasBraces ? `${text} { ${code} }` : `${text} ${code}`, note)];
    }
    if (!hasBraces) return [...above, noted(text, note), ...indented(lines, indent)];
    // Prettier moves a comment that follows `{` to a line of its own.
    const inside = indented(note === undefined ? lines : [note, ...lines], indent);
    const opening = this.#block && startsLine(this.#block) ? [text, "{"] : [`${text} {`];
    return [...above, ...opening, ...inside, "}"];
  }

  /** For a place that already stands at the margin. */
  text(arms: readonly Lines[]): string {
    return arms
      .map((lines) => joined(lines, this.margin, this.#style.eol))
      .join(this.separator + this.margin);
  }
}
