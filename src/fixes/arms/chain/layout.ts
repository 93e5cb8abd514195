// Writes branches that look like those of their chain, and finds where they go.
import ts from "../../../compiler/typescript.js";
import { previousStep } from "../../../matches/read/chain/steps.js";
import { commentsIn } from "../../../syntax/comments.js";
import { insertAt, type Edit } from "../../edit.js";
import { fitsLine } from "../../writing/line-width.js";
import { indented, joined, type Lines } from "../../writing/lines.js";
import { endOfLineAfter, indentOf, lineAround, startsLine, type Style } from "../../writing/style.js";
import type { Body } from "../bodies.js";
import type { NewArm } from "../plan.js";
import { anyOf, stackedAnyOf } from "./tests.js";

export interface Branch {
  /** None for a plain `else`. */
  readonly arms: readonly NewArm[];
  readonly body: Body;
  /** A line comment. */
  readonly note?: string | undefined;
}

/** A branch as text. One with no braces takes lines of its own. */
interface Written {
  readonly lines: Lines;
  readonly hasBraces: boolean;
}

function elseKeywordOf(step: ts.IfStatement): ts.Node | undefined {
  return step.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ElseKeyword);
}

/** The `if`s of one `if / else if`, up to `last`. */
export function stepsUpTo(last: ts.IfStatement): ts.IfStatement[] {
  const steps = [last];
  for (let step = previousStep(last); step && ts.isIfStatement(step); step = previousStep(step))
    steps.push(step);
  return steps.reverse();
}

export class ChainLayout {
  readonly #last: ts.IfStatement;
  readonly #style: Style;
  readonly #margin: string;
  readonly #newLine: string;
  readonly #steps: readonly ts.IfStatement[];

  constructor(last: ts.IfStatement, style: Style) {
    this.#last = last;
    this.#style = style;
    this.#margin = indentOf(last);
    this.#newLine = style.eol + this.#margin;
    this.#steps = stepsUpTo(last);
  }

  /** `else if` branches straight after `statement`, and so above the comments of an `else` that follows it. */
  after(statement: ts.Statement, branches: readonly Branch[]): Edit {
    const keyword = ts.isIfStatement(statement.parent) ? elseKeywordOf(statement.parent) : undefined;
    const next = keyword && keyword.pos === statement.end ? keyword : undefined;
    // A comment between `}` and `else` on one line is the `else`'s.
    const sharesLine = !!next && next.getStart() < lineAround(statement.getSourceFile(), statement.end).end;
    const start = sharesLine ? statement.end : endOfLineAfter(statement);
    let endsInBrace = ts.isBlock(statement) && start === statement.end;
    let text = "";
    for (const branch of branches) {
      const { lines, hasBraces } = this.#write(branch, "else ", endsInBrace && this.#cuddles);
      text += this.#gapAfter(endsInBrace) + joined(lines, this.#margin, this.#style.eol);
      endsInBrace = hasBraces;
    }
    const hasComments = !next || commentsIn({ node: statement, start, end: next.getStart() }).length > 0;
    if (hasComments) return insertAt(statement, start, text);
    return { node: statement, start, end: next.getStart(), text: text + this.#gapAfter(endsInBrace) };
  }

  /** Statements of their own after the last `if`, in a run of early exits. */
  exitsAfter(branches: readonly Branch[]): Edit {
    const last = this.#last;
    const isSpaced = /^[ \t]*\r?\n[ \t]*\r?\n/.test(
      last.getSourceFile().text.slice(last.pos, last.getStart()),
    );
    const gap = (isSpaced ? this.#style.eol : "") + this.#newLine;
    const texts = branches.map((branch) =>
      joined(this.#write(branch, "").lines, this.#margin, this.#style.eol),
    );
    const end = endOfLineAfter(last);
    const isLineShared = /^[ \t]*[^\s}]/.test(last.getSourceFile().text.slice(end, end + 2));
    return insertAt(last, end, gap + texts.join(gap) + (isLineShared ? this.#newLine : ""));
  }

  /** Branches that become the start of the chain which the last `if` starts today. */
  before(branches: readonly Branch[]): Edit {
    const texts = branches.map((branch, index) => {
      const braced = { ...branch, body: { ...branch.body, needsBraces: true } };
      const { lines } = this.#write(braced, index > 0 ? "else " : "", index > 0 && this.#cuddles);
      return joined(lines, this.#margin, this.#style.eol) + this.#gapAfter(true);
    });
    return insertAt(this.#last, this.#last.getStart(), `${texts.join("")}else `);
  }

  /** `if (…)` for a line that starts with `lead` and goes on with `trail`. */
  head(arms: readonly NewArm[], lead: string, trail: string): string {
    return joined(this.#headLines(arms, lead, trail), this.#margin, this.#style.eol);
  }

  #headLines(arms: readonly NewArm[], lead: string, trail: string): string[] {
    const source = this.#last.getSourceFile();
    const { indent } = this.#style;
    const line = `if (${anyOf(arms)})`;
    if (fitsLine(source, this.#margin + lead + line + trail)) return [line];
    return ["if (", ...indented(stackedAnyOf(arms, source, this.#margin + indent, indent), indent), ")"];
  }

  #write({ arms, body, note }: Branch, keyword: string, followsBrace = false): Written {
    const { indent } = this.#style;
    const statements = body.lines(this.#margin + indent);
    const notes = note === undefined ? [] : [note];
    const [only, second] = statements;
    // An `if` with no braces would take the `else` that follows.
    const isSimple =
      only !== undefined && second === undefined && !/^(?:if|for|while)\b|\/\/|[\r\n]/.test(only);
    if (isSimple && body.needsBraces !== true && this.#hasOneLineArms) {
      const line = `${keyword}${arms.length > 0 ? `if (${anyOf(arms)}) ` : ""}${only}`;
      // Prettier splits a line like this one if a comment ends it.
      if (fitsLine(this.#last.getSourceFile(), this.#margin + line))
        return { lines: [...notes, line], hasBraces: false };
    }
    const lead = (followsBrace ? "} " : "") + keyword;
    const [first = "", ...rest] = arms.length > 0 ? this.#headLines(arms, lead, " {") : [];
    const head = [(keyword + first).trimEnd(), ...rest];
    const opening = this.#hasBraceOnOwnLine
      ? [...head, "{"]
      : [...head.slice(0, -1), `${head.at(-1) ?? ""} {`];
    return { lines: [...opening, ...indented([...notes, ...statements], indent), "}"], hasBraces: true };
  }

  get #hasOneLineArms(): boolean {
    return this.#steps.every(({ thenStatement }) => !ts.isBlock(thenStatement) && !startsLine(thenStatement));
  }

  get #hasBraceOnOwnLine(): boolean {
    const { thenStatement } = this.#last;
    return ts.isBlock(thenStatement) && startsLine(thenStatement);
  }

  /** Whether an `else` shares the line of the `}` before it: as in this chain, or else as in the file. */
  get #cuddles(): boolean {
    const { text } = this.#last.getSourceFile();
    const gaps = this.#steps
      .filter(({ thenStatement }) => ts.isBlock(thenStatement))
      .flatMap((step) => elseKeywordOf(step) ?? [])
      .map((keyword) => text.slice(keyword.pos, keyword.getStart()));
    const gap = gaps.find((space) => space.trim() === "") ?? /\}(\s+)else\b/.exec(text)?.[1] ?? " ";
    return !/[\r\n]/.test(gap);
  }

  #gapAfter(isBrace: boolean): string {
    return isBrace && this.#cuddles ? " " : this.#newLine;
  }
}
