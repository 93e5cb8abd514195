import ts from "../../../compiler/typescript.js";
import { leavesOf } from "../../../matches/condition.js";
import { testedUnit } from "../../../matches/criteria/criterion.js";
import type { Arm } from "../../../matches/match.js";
import { isNeverCall } from "../../../matches/never-checks.js";
import { spanOf } from "../../../syntax/span.js";
import {
  allClausesExit,
  clauseStatements,
  declaresName,
  exits,
  nodesOf,
  tailAfter,
} from "../../../syntax/statements.js";
import { findAll } from "../../../syntax/tree.js";
import { replace, type Edit } from "../../edit.js";
import { leavesNameUnused } from "../../safety/unused-names.js";
import { commentsWithin, linesOf, type Lines } from "../../writing/lines.js";
import { endOfLineAfter } from "../../writing/style.js";
import {
  copyOfWildcard,
  EMPTY_BODY,
  forbidsUnreachableCode,
  hasBranches,
  newGuard,
  notImplemented,
  unexpected,
  type Body,
} from "../bodies.js";
import type { MatchEditor } from "../editor.js";
import { alwaysThrows, assertedIn, copyOfFollowingGuard, copyOfGuard } from "../guard-copies.js";
import { groupsOf, placeholderFor, type NewArm, type Plan } from "../plan.js";
import { mayThrowInstead } from "../throwing.js";
import { SwitchLayout, type Label } from "./layout.js";
import { hasOwnComments, SwitchPlaces } from "./places.js";

const DEFAULT = [{ text: "default:" }];

const plainLabel = ({ code }: NewArm): Label => ({ text: `case ${code}:` });
const placeholderLabel = (arm: NewArm): Label => ({ ...plainLabel(arm), note: placeholderFor([arm]) });

export class SwitchEditor implements MatchEditor {
  readonly #plan: Plan;
  readonly #node: ts.SwitchStatement;
  readonly #clauses: readonly ts.CaseOrDefaultClause[];
  readonly #fallback: ts.DefaultClause | undefined;
  readonly #layout: SwitchLayout;
  readonly #places: SwitchPlaces;

  constructor(plan: Plan, node: ts.SwitchStatement) {
    this.#plan = plan;
    this.#node = node;
    this.#clauses = node.caseBlock.clauses;
    this.#fallback = this.#clauses.find(ts.isDefaultClause);
    this.#layout = new SwitchLayout(node, plan.style);
    this.#places = new SwitchPlaces(node, this.#layout, plan.style);
  }

  keepingArms(): Edit[] | undefined {
    const plan = this.#plan;
    if (plan.match.wildcard) return this.#besideDefault(placeholderLabel);
    const after = nodesOf(tailAfter(this.#node));
    const copy = plan.analysis.guard() && !this.#shadows(after) && copyOfFollowingGuard(plan, after);
    if (!copy) return this.#append(this.#armsDoing(EMPTY_BODY, placeholderLabel));
    const arms = this.#armsDoing(copy, placeholderLabel);
    return this.#wouldStrand(after) ? this.#appendWithDefault(arms, after) : this.#append(arms);
  }

  listedArms(): Edit[] | undefined {
    return this.#besideDefault(plainLabel);
  }

  throwingArms(): Edit[] | undefined {
    const plan = this.#plan;
    if (!mayThrowInstead(plan, this.#node)) return undefined;
    const arms = groupsOf(plan).map((group) =>
      this.#layout.arm(group.map(plainLabel), notImplemented(plan, group)),
    );
    if (!plan.match.wildcard) return this.#append(arms);
    const fallback = this.#editableDefault();
    return fallback && this.#isEnteredOnlyByLabel(fallback)
      ? [this.#places.armsAbove(fallback, arms)]
      : undefined;
  }

  guardForWildcard(): Edit[] | undefined {
    const plan = this.#plan;
    const fallback = this.#editableDefault();
    if (!fallback || fallback !== this.#clauses.at(-1)) return undefined;
    const start = fallback.getStart();
    const text = this.#layout.text([plan.arms.map((arm) => plainLabel(arm).text)]).slice(0, -":".length);
    const guard = this.#append([this.#layout.arm(DEFAULT, newGuard(plan))], false);
    return guard && [{ node: fallback, start, end: start + "default".length, text }, ...guard];
  }

  wildcard(): Edit[] | undefined {
    const plan = this.#plan;
    const fallback = this.#fallback;
    const arm = this.#layout.arm(DEFAULT, unexpected(plan));
    if (!fallback) return mayThrowInstead(plan, this.#node) ? this.#append([arm], false) : undefined;
    return commentsWithin(spanOf(fallback)).length > 0 || leavesNameUnused(plan.project, [fallback])
      ? undefined
      : [replace(fallback, this.#layout.text([arm]))];
  }

  labelsBeside({ node }: Arm): Edit[] | undefined {
    const clause = ts.findAncestor(node, ts.isCaseClause);
    if (!clause || !this.#plan.match.arms.every((arm) => this.#isConstant(arm))) return undefined;
    return [this.#places.labelsBelow(clause, this.#plan.arms.map(plainLabel))];
  }

  #armsDoing(body: Body, labelOf: (arm: NewArm) => Label): Lines[] {
    return groupsOf(this.#plan, body.isShared).map((group) => this.#layout.arm(group.map(labelOf), body));
  }

  /** Labels on the `default` keep every type and result as it was. A guard, or a comment above, calls for a copy. */
  #besideDefault(labelOf: (arm: NewArm) => Label): Edit[] | undefined {
    const plan = this.#plan;
    const fallback = this.#editableDefault();
    if (!fallback) return undefined;
    const copy = this.#copyOfDefault(fallback);
    if (copy) return [this.#places.armsAbove(fallback, this.#armsDoing(copy, labelOf))];
    return [this.#places.labelsAt(fallback, plan.arms.map(labelOf))];
  }

  #copyOfDefault(fallback: ts.DefaultClause): Body | undefined {
    const plan = this.#plan;
    const statements = clauseStatements(fallback);
    const fallsOn = fallback !== this.#clauses.at(-1) && !this.#ends(statements);
    if (fallsOn || !this.#isEnteredOnlyByLabel(fallback)) return undefined;
    if (assertedIn(plan, statements)) return copyOfGuard(plan, statements);
    return hasOwnComments(fallback) && this.#mayTakeBreak(statements)
      ? copyOfWildcard(plan, statements)
      : undefined;
  }

  /** A label after `default` is tried before it, so one that may take a hidden variant must not be overtaken. */
  #editableDefault(): ts.DefaultClause | undefined {
    const { arms, wildcard } = this.#plan.match;
    const fallback = this.#fallback;
    if (!fallback || wildcard?.span.node !== fallback) return undefined;
    return arms.every((arm) => arm.node.pos < fallback.end || this.#isConstant(arm)) ? fallback : undefined;
  }

  #isConstant({ condition }: Arm): boolean {
    return leavesOf(condition).every(
      (leaf) => typeof leaf !== "string" && testedUnit(this.#plan.project, leaf.criterion),
    );
  }

  #ends(statements: readonly ts.Node[]): boolean {
    return exits(statements) || statements.some((node) => alwaysThrows(this.#plan.project, node));
  }

  #isEnteredOnlyByLabel(clause: ts.DefaultClause): boolean {
    const previous = this.#clauses[this.#clauses.indexOf(clause) - 1];
    return !previous || this.#ends(clauseStatements(previous));
  }

  /** Under `allowUnreachableCode: false`, a `break` is an error where the compiler sees that nothing gets to it. */
  #mayTakeBreak(statements: readonly ts.Node[]): boolean {
    const last = statements.at(-1);
    if (!last || exits(statements) || !forbidsUnreachableCode(this.#plan)) return true;
    return !hasBranches(last) && !isNeverCall(this.#plan.project, last);
  }

  /** Whether a name in `nodes` would mean something else in the switch, whose arms share one scope. */
  #shadows(nodes: readonly ts.Node[]): boolean {
    const namesIn = (roots: readonly ts.Node[]): string[] =>
      findAll(roots, ts.isIdentifier).map(({ text }) => text);
    const declarations = this.#clauses
      .flatMap(({ statements }) => statements.filter(declaresName))
      .flatMap((node): readonly ts.Node[] =>
        ts.isVariableStatement(node) ? node.declarationList.declarations : [node],
      );
    const declared = new Set(
      namesIn(declarations.flatMap((node) => (node as { name?: ts.Node }).name ?? [])),
    );
    return declared.size > 0 && namesIn(nodes).some((name) => declared.has(name));
  }

  /** Whether new arms that exit would make the code after the switch an error, as unreachable. */
  #wouldStrand(after: readonly ts.Node[]): boolean {
    return after.length > 0 && forbidsUnreachableCode(this.#plan) && allClausesExit(this.#node);
  }

  /** Moves the guard that follows the switch into a `default`, where the compiler accepts it. */
  #appendWithDefault(arms: readonly Lines[], after: readonly ts.Node[]): Edit[] | undefined {
    const node = this.#node;
    const [first, last] = [after[0], after.at(-1)];
    if (!first || !last || after.some(ts.isFunctionDeclaration)) return undefined;
    const end = endOfLineAfter(last);
    const start = commentsWithin({ node, start: node.end, end })[0]?.start ?? end;
    const lines = linesOf({ node: first.parent, start: Math.min(start, first.getStart()), end });
    const body = { lines: () => lines, exits: true, needsBraces: after.some(declaresName) };
    const edit = this.#places.armsLast([...arms, this.#layout.arm(DEFAULT, body)]);
    return [edit, { node, start: node.end, end, text: "" }];
  }

  #append(arms: readonly Lines[], mayGoFirst = true): Edit[] | undefined {
    const last = this.#clauses.at(-1);
    if (!last || exits(last.statements)) return [this.#places.armsLast(arms)];
    if (this.#mayTakeBreak(clauseStatements(last))) return this.#places.armsAfterBreak(last, arms);
    // Ahead of the other arms, no `break` is needed; but a label of several values must keep its turn.
    const mayReorder = mayGoFirst && this.#plan.match.arms.every((arm) => this.#isConstant(arm));
    return mayReorder ? [this.#places.armsFirst(arms)] : undefined;
  }
}
