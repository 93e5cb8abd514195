import ts from "../../compiler/typescript.js";
import { hasRealWildcard } from "../../matches/analysis.js";
import { leavesOf } from "../../matches/condition.js";
import { bodyNodes, following, previousStep } from "../../matches/read/chain/steps.js";
import { nodesOf } from "../../syntax/statements.js";
import { insertAt, replace, type Edit } from "../edit.js";
import { endOfLineAfter, indentOf, startsLine } from "../writing/style.js";
import { copyFollowingGuard, copyGuard, copyOf, guardBody, indented, type Lines } from "./bodies.js";
import type { MatchEditor } from "./editor.js";
import { survivesNever } from "./never-safety.js";
import { placeholderFor, throwFor, throwForTheRest, type Plan } from "./plan.js";

interface Branch {
  /** None for a plain `else`. */
  readonly test?: string;
  readonly body: Lines;
  readonly note?: string;
}

const anyOfArms = ({ arms }: Plan): string => arms.map(({ code }) => code).join(" || ");

/** Whether an `else` after this statement would attach to an `if` inside it. */
function endsInOpenIf(node: ts.Statement): boolean {
  if (ts.isIfStatement(node)) return !node.elseStatement || endsInOpenIf(node.elseStatement);
  const hasTrailingBody =
    ts.isLabeledStatement(node) || (ts.isIterationStatement(node, false) && !ts.isDoStatement(node));
  return hasTrailingBody && endsInOpenIf(node.statement);
}

/** Edits a chain whose last step is an `if`. With `isNegated`, that step's own branch is the wildcard. */
export class IfEditor implements MatchEditor {
  readonly #plan: Plan;
  readonly #last: ts.IfStatement;
  readonly #isNegated: boolean;
  readonly #indent: string;

  constructor(plan: Plan, last: ts.IfStatement, isNegated: boolean) {
    this.#plan = plan;
    this.#last = last;
    this.#isNegated = isNegated;
    this.#indent = indentOf(last);
  }

  /** The branch that takes the rest, unless that is simply the code after the chain. */
  get #rest(): ts.Statement | undefined {
    return this.#isNegated ? this.#last.thenStatement : this.#last.elseStatement;
  }

  get #after(): ts.Node[] {
    return nodesOf(following(this.#last).tail);
  }

  /** A lone early exit, as against the end of an `if / else if`. */
  get #standsAlone(): boolean {
    return !this.#last.elseStatement && !previousStep(this.#last);
  }

  keepingArms(): Edit[] | undefined {
    return this.#standsAlone && this.#plan.analysis.match.wildcard ? undefined : this.#keeping(true);
  }

  listedArms(): Edit[] | undefined {
    return this.#rest && this.#keeping(false);
  }

  throwingArms(): Edit[] | undefined {
    const { project, analysis, style, arms } = this.#plan;
    if (!survivesNever(project, analysis, [...(this.#rest ? [this.#rest] : []), ...this.#after]))
      return undefined;
    return this.#insert(arms.map((arm) => ({ test: arm.code, body: [throwFor(style, arm)] })));
  }

  guardForWildcard(): Edit[] | undefined {
    const rest = this.#last.elseStatement;
    if (!rest || this.#isNegated || ts.isIfStatement(rest) || endsInOpenIf(rest)) return undefined;
    return [
      insertAt(rest, rest.getStart(), `if (${anyOfArms(this.#plan)}) `),
      this.#appendTo(rest, [{ body: guardBody(this.#plan) }], "else "),
    ];
  }

  wildcard(): Edit[] | undefined {
    const { project, analysis, style } = this.#plan;
    const branch = { body: [throwForTheRest(style)] };
    const [guard, more] = analysis.match.wildcard?.body ?? [];
    if (guard) return more ? undefined : [replace(guard, throwForTheRest(style))];
    if (!survivesNever(project, analysis, this.#after) || endsInOpenIf(this.#last.thenStatement))
      return undefined;
    return [this.#appendTo(this.#last.thenStatement, [branch], "else ")];
  }

  #keeping(hasPlaceholder: boolean): Edit[] | undefined {
    const plan = this.#plan;
    const { project, analysis, arms } = plan;
    const rest = this.#rest;
    if (!rest) {
      const body = (analysis.guard() && copyFollowingGuard(plan, this.#after)?.lines) ?? [];
      return this.#insert(
        arms.map((arm) => ({ test: arm.code, body, note: placeholderFor([arm.name]) })),
        "else ",
      );
    }
    const statements = bodyNodes(rest);
    const isWildcard = hasRealWildcard(analysis);
    if (isWildcard && !survivesNever(project, analysis, statements)) return undefined;
    const body = isWildcard ? copyOf(statements) : copyGuard(plan, statements)?.lines;
    const note = hasPlaceholder ? placeholderFor(arms.map(({ name }) => name)) : undefined;
    return body && this.#insert([{ test: anyOfArms(plan), body, note }]);
  }

  #text({ test, body, note }: Branch): string {
    const { eol, indent } = this.#plan.style;
    const head = `${test === undefined ? "" : `if (${test}) `}{${note === undefined ? "" : ` ${note}`}`;
    return [head, ...indented([...indented(body, indent), "}"], this.#indent)].join(eol);
  }

  /** What stands between a `}` and the `else` after it, in this chain. */
  get #gap(): string {
    const model = [this.#last, previousStep(this.#last)].find(
      (step) => step && ts.isIfStatement(step) && step.elseStatement,
    );
    const keyword = model?.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ElseKeyword);
    return keyword && startsLine(keyword) ? this.#plan.style.eol + this.#indent : " ";
  }

  /** Puts branches just ahead of the wildcard, or at the chain's end. */
  #insert(branches: readonly Branch[], keyword = this.#standsAlone ? "" : "else "): Edit[] | undefined {
    const last = this.#last;
    const ahead = (before: string, after: string): string =>
      branches.map((branch) => before + this.#text(branch) + after).join("");
    if (this.#isNegated) {
      const { condition = "sometimes" } = this.#plan.analysis.match.arms.at(-1) ?? {};
      if (leavesOf(condition).includes("sometimes")) return undefined;
      return [insertAt(last, last.getStart(), ahead("", `${this.#gap}else `))];
    }
    const elseKeyword = last.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ElseKeyword);
    if (elseKeyword) return [insertAt(last, elseKeyword.getStart(), ahead("else ", this.#gap))];
    const then = last.thenStatement;
    if (!endsInOpenIf(then)) return [this.#appendTo(then, branches, keyword)];
    const { text } = this.#appendTo(then, branches, keyword);
    return [insertAt(then, then.getStart(), "{ "), insertAt(then, then.end, ` }${text}`)];
  }

  #appendTo(statement: ts.Statement, branches: readonly Branch[], keyword: string): Edit {
    const newLine = this.#plan.style.eol + this.#indent;
    const end = endOfLineAfter(statement);
    const gap = keyword === "" ? newLine : this.#gap;
    const text = branches.map((branch) => keyword + this.#text(branch)).join(gap);
    return insertAt(statement, end, (ts.isBlock(statement) && end === statement.end ? gap : newLine) + text);
  }
}

/** Edits nested ternaries. An expression can't carry a line comment safely, so these are only suggested. */
export function ternaryEditor(plan: Plan, last: ts.ConditionalExpression, isNegated: boolean): MatchEditor {
  return {
    listedArms() {
      const { project, analysis, style } = plan;
      const rest = last.whenFalse;
      if (isNegated || !survivesNever(project, analysis, [rest])) return undefined;
      const isStacked = startsLine(last.colonToken);
      const gap = isStacked ? style.eol + indentOf(last.colonToken) : " ";
      return [insertAt(rest, rest.getStart(), `${anyOfArms(plan)}${gap}? ${rest.getText()}${gap}: `)];
    },
  };
}
