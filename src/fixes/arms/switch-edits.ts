import { flatMap } from "../../base/collections.js";
import ts from "../../compiler/typescript.js";
import { hasRealWildcard } from "../../matches/analysis.js";
import { leavesOf, type Condition } from "../../matches/condition.js";
import { testedUnit } from "../../matches/criteria/criterion.js";
import { commentsIn } from "../../syntax/comments.js";
import {
  allClausesExit,
  clauseStatements,
  declaresName,
  exits,
  nodesOf,
  tailAfter,
} from "../../syntax/statements.js";
import { insertAt, type Edit } from "../edit.js";
import { indentOf, startOfSpaceBefore, startsLine } from "../writing/style.js";
import {
  copyFollowingGuard,
  copyGuard,
  guardBody,
  indented,
  mayEndUnreachable,
  type GuardCopy,
  type Lines,
} from "./bodies.js";
import type { MatchEditor } from "./editor.js";
import { survivesNever } from "./never-safety.js";
import { placeholderFor, throwFor, throwForTheRest, type NewArm, type Plan } from "./plan.js";

export class SwitchEditor implements MatchEditor {
  readonly #plan: Plan;
  readonly #node: ts.SwitchStatement;
  readonly #clauses: readonly ts.CaseOrDefaultClause[];
  readonly #fallback: ts.DefaultClause | undefined;
  /** The indentation of a label. */
  readonly #indent: string;
  readonly #usesBraces: boolean;

  constructor(plan: Plan, node: ts.SwitchStatement) {
    this.#plan = plan;
    this.#node = node;
    this.#clauses = node.caseBlock.clauses;
    this.#fallback = this.#clauses.find(ts.isDefaultClause);
    const model = this.#clauses.find((clause) => startsLine(clause));
    this.#indent = model ? indentOf(model) : indentOf(node) + plan.style.indent;
    const bodies = flatMap(this.#clauses, ({ statements }) => statements[0] ?? []);
    this.#usesBraces = bodies.length > 0 && bodies.every(ts.isBlock);
  }

  keepingArms(): Edit[] | undefined {
    const plan = this.#plan;
    const { analysis } = plan;
    const fallback = this.#fallback;
    const note = (arm: NewArm): string => ` ${placeholderFor([arm.name])}`;
    const armsDoing = (copy: GuardCopy | undefined): Lines =>
      plan.arms.flatMap((arm) =>
        this.#clause(`case ${arm.code}:`, this.#ended(copy), note(arm), copy?.statements.some(declaresName)),
      );
    if (!fallback) {
      if (analysis.match.wildcard) return undefined;
      const copy = analysis.guard() && copyFollowingGuard(plan, nodesOf(tailAfter(this.#node)));
      return this.#append(armsDoing(copy && !mayEndUnreachable(plan, copy.statements) ? copy : undefined));
    }
    const statements = clauseStatements(fallback);
    const isSeparate =
      this.#isEnteredOnlyByLabel(fallback) && (exits(statements) || fallback === this.#clauses.at(-1));
    const copy = isSeparate && !hasRealWildcard(analysis) ? copyGuard(plan, statements) : undefined;
    const isCopyable = copy && (exits(copy.statements) || !mayEndUnreachable(plan, copy.statements));
    return this.#beforeDefault(
      isCopyable ? armsDoing(copy) : plan.arms.map((arm) => `case ${arm.code}:${note(arm)}`),
    );
  }

  throwingArms(): Edit[] | undefined {
    const { project, analysis, style, arms } = this.#plan;
    const fallback = this.#fallback;
    const after = nodesOf(tailAfter(this.#node));
    const strands =
      after.length > 0 &&
      allClausesExit(this.#node) &&
      project.program.getCompilerOptions().allowUnreachableCode === false;
    if (strands || !survivesNever(project, analysis, [...(analysis.match.wildcard?.body ?? []), ...after]))
      return undefined;
    const lines = arms.flatMap((arm) => this.#clause(`case ${arm.code}:`, [throwFor(style, arm)]));
    if (!fallback) return analysis.match.wildcard ? undefined : this.#append(lines);
    return this.#isEnteredOnlyByLabel(fallback) ? this.#beforeDefault(lines) : undefined;
  }

  listedArms(): Edit[] | undefined {
    return this.#beforeDefault(this.#plan.arms.map((arm) => `case ${arm.code}:`));
  }

  guardForWildcard(): Edit[] | undefined {
    const plan = this.#plan;
    const fallback = this.#fallback;
    if (!fallback || fallback !== this.#clauses.at(-1) || !this.#keepsOrder()) return undefined;
    const start = fallback.getStart();
    const labels = plan.arms.map(({ code }) => `case ${code}`).join(`:${plan.style.eol}${this.#indent}`);
    const guard = this.#append(this.#clause("default:", guardBody(plan)), false);
    return guard && [{ node: fallback, start, end: start + "default".length, text: labels }, ...guard];
  }

  wildcard(): Edit[] | undefined {
    const { style, project, analysis } = this.#plan;
    const fallback = this.#fallback;
    const lines = this.#clause("default:", [throwForTheRest(style)]);
    if (!fallback)
      return survivesNever(project, analysis, nodesOf(tailAfter(this.#node)))
        ? this.#append(lines, false)
        : undefined;
    if (commentsIn({ node: fallback, start: fallback.getStart(), end: fallback.end }).length > 0)
      return undefined;
    return [{ node: fallback, start: fallback.getStart(), end: fallback.end, text: this.#text(lines) }];
  }

  #ended(copy: GuardCopy | undefined): Lines {
    const lines = copy?.lines ?? [];
    return exits(copy?.statements ?? []) ? lines : [...lines, `break${this.#plan.style.semicolon}`];
  }

  #clause(label: string, body: Lines, note = "", needsBraces = false): Lines {
    const lines = indented(body, this.#plan.style.indent);
    return needsBraces || this.#usesBraces ? [`${label} {${note}`, ...lines, "}"] : [label + note, ...lines];
  }

  #text(lines: Lines): string {
    return indented(lines, this.#indent).join(this.#plan.style.eol).slice(this.#indent.length);
  }

  #isEnteredOnlyByLabel(clause: ts.DefaultClause): boolean {
    const previous = this.#clauses[this.#clauses.indexOf(clause) - 1];
    return !previous || exits(previous.statements);
  }

  /** A label after `default` is tried before it, so one that may take a hidden variant must not be overtaken. */
  #keepsOrder(): boolean {
    const { analysis } = this.#plan;
    const end = this.#fallback?.end ?? Infinity;
    return analysis.match.arms.every(({ node, condition }) => node.pos < end || this.#isConstant(condition));
  }

  #beforeDefault(lines: Lines): Edit[] | undefined {
    const fallback = this.#fallback;
    if (!fallback || !this.#keepsOrder() || this.#plan.analysis.match.wildcard?.span.node !== fallback)
      return undefined;
    const newLine = this.#plan.style.eol + this.#indent;
    const end = fallback.getStart();
    if (startsLine(fallback)) return [insertAt(fallback, end, this.#text(lines) + newLine)];
    return [
      {
        node: fallback,
        start: startOfSpaceBefore(fallback, end),
        end,
        text: newLine + this.#text(lines) + newLine,
      },
    ];
  }

  /** Adds clauses at the end, after giving the last one the `break` that it didn't need until now. */
  #append(lines: Lines, mayGoFirst = true): Edit[] | undefined {
    const node = this.#node;
    const { eol, indent, semicolon } = this.#plan.style;
    const last = this.#clauses.at(-1);
    const newLine = eol + this.#indent;
    const close = node.end - 1;
    const start = startOfSpaceBefore(node, close);
    const closing = startsLine(node, close)
      ? node.getSourceFile().text.slice(start, close)
      : eol + indentOf(node);
    const appended = (before: string): Edit => ({
      node,
      start,
      end: close,
      text: before + newLine + this.#text(lines) + closing,
    });
    if (!last || exits(last.statements)) return [appended("")];

    const statements = clauseStatements(last);
    const [first] = this.#clauses;
    if (first && mayEndUnreachable(this.#plan, statements)) {
      // Ahead of the other arms, no `break` is needed; but a label of several values must keep its turn.
      const isFixed = this.#plan.analysis.match.arms.every(({ condition }) => this.#isConstant(condition));
      return mayGoFirst && isFixed
        ? [insertAt(node, node.caseBlock.getStart() + 1, newLine + this.#text(lines))]
        : undefined;
    }
    const inner = statements.at(-1);
    if (inner && inner.parent !== last && startsLine(inner.parent, inner.parent.end - 1)) {
      const position = startOfSpaceBefore(inner, inner.parent.end - 1);
      return [insertAt(inner, position, `${eol}${indentOf(last) + indent}break${semicolon}`), appended("")];
    }
    return [appended(`${newLine}${indent}break${semicolon}`)];
  }

  #isConstant(condition: Condition): boolean {
    return leavesOf(condition).every(
      (leaf) => typeof leaf !== "string" && testedUnit(this.#plan.project, leaf.criterion),
    );
  }
}
