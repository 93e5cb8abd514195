import ts from "../../../compiler/typescript.js";
import { leavesOf } from "../../../matches/condition.js";
import type { Arm } from "../../../matches/match.js";
import { bodyNodes, following, previousStep } from "../../../matches/read/chain/steps.js";
import { exits, nodesOf } from "../../../syntax/statements.js";
import { insertAt, replace, type Edit } from "../../edit.js";
import { leavesNameUnused } from "../../safety/unused-names.js";
import { joined } from "../../writing/lines.js";
import { indentOf } from "../../writing/style.js";
import { copyOfWildcard, EMPTY_BODY, newGuard, notImplemented, unexpected, type Body } from "../bodies.js";
import type { MatchEditor } from "../editor.js";
import { assertedIn, copyOfFollowingGuard, copyOfGuard } from "../guard-copies.js";
import { groupsOf, placeholderFor, type Plan } from "../plan.js";
import { mayThrowInstead } from "../throwing.js";
import { ChainLayout, stepsUpTo, type Branch } from "./layout.js";
import { widenedTest } from "./tests.js";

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
  readonly #layout: ChainLayout;

  constructor(plan: Plan, last: ts.IfStatement, isNegated: boolean) {
    this.#plan = plan;
    this.#last = last;
    this.#isNegated = isNegated;
    this.#layout = new ChainLayout(last, plan.style);
  }

  /** The branch that takes the rest, unless that is simply the code after the chain. */
  get #rest(): ts.Statement | undefined {
    return this.#isNegated ? this.#last.thenStatement : this.#last.elseStatement;
  }

  /** A lone early exit, as against the end of an `if / else if`. */
  get #standsAlone(): boolean {
    return !this.#last.elseStatement && !previousStep(this.#last);
  }

  /** The last of a run of early exits, which another statement may follow. */
  get #isEarlyExit(): boolean {
    return this.#standsAlone && !isBranchOfAnother(this.#last);
  }

  get #whole(): ts.IfStatement {
    return stepsUpTo(this.#last)[0] ?? this.#last;
  }

  keepingArms(): Edit[] | undefined {
    const plan = this.#plan;
    const body = this.#rest ? this.#copyOf(this.#rest) : this.#bodyWithNoElse();
    if (!body) return undefined;
    // Of several `if`s that do nothing, only the last would count as an arm.
    const isShared = body.isShared === true || (this.#isEarlyExit && !body.exits);
    const branches = groupsOf(plan, isShared).map((arms) => ({
      arms,
      body,
      note: placeholderFor(arms),
    }));
    return this.#insert(branches);
  }

  listedArms(): Edit[] | undefined {
    const body = this.#rest && this.#copyOf(this.#rest);
    return body && this.#insert([{ arms: this.#plan.arms, body }]);
  }

  throwingArms(): Edit[] | undefined {
    const plan = this.#plan;
    if (!mayThrowInstead(plan, this.#whole)) return undefined;
    return this.#insert(groupsOf(plan).map((arms) => ({ arms, body: notImplemented(plan, arms) })));
  }

  guardForWildcard(): Edit[] | undefined {
    const plan = this.#plan;
    const rest = this.#last.elseStatement;
    if (!rest || this.#isNegated || ts.isIfStatement(rest) || endsInOpenIf(rest)) return undefined;
    const head = this.#layout.head(plan.arms, "} else ", " {");
    return [
      insertAt(rest, rest.pos, ` ${head}`),
      this.#layout.after(rest, [{ arms: [], body: newGuard(plan) }]),
    ];
  }

  wildcard(): Edit[] | undefined {
    const plan = this.#plan;
    const then = this.#last.thenStatement;
    const body = unexpected(plan);
    const [guard, more] = plan.match.wildcard?.body ?? [];
    if (guard) {
      const margin = indentOf(guard);
      if (more || leavesNameUnused(plan.project, [guard])) return undefined;
      return [replace(guard, joined(body.lines(margin), margin, plan.style.eol))];
    }
    if (!mayThrowInstead(plan, this.#whole) || endsInOpenIf(then)) return undefined;
    return [this.#layout.after(then, [{ arms: [], body }])];
  }

  labelsBeside(arm: Arm): Edit[] | undefined {
    return widenedTest(this.#plan, arm);
  }

  #copyOf(rest: ts.Statement): Body | undefined {
    const plan = this.#plan;
    const statements = bodyNodes(rest);
    return assertedIn(plan, statements) ? copyOfGuard(plan, statements) : copyOfWildcard(plan, statements);
  }

  /** The new variants go on to the code after the chain, which an empty branch leaves as it is. */
  #bodyWithNoElse(): Body | undefined {
    const plan = this.#plan;
    const copy = plan.analysis.guard() && copyOfFollowingGuard(plan, nodesOf(following(this.#last).tail));
    // After early exits, an empty branch would read as a mistake.
    return copy ?? (this.#standsAlone && plan.match.wildcard ? undefined : EMPTY_BODY);
  }

  /** Puts branches just ahead of the wildcard, or at the chain's end. */
  #insert(branches: readonly Branch[]): Edit[] | undefined {
    const last = this.#last;
    if (this.#isNegated) return this.#insertBeforeLast(branches);
    if (this.#isEarlyExit && (exits([last.thenStatement]) || branches.every(({ body }) => body.exits)))
      return [this.#layout.exitsAfter(branches)];
    const then = last.thenStatement;
    const edit = this.#layout.after(then, branches);
    if (!endsInOpenIf(then)) return [edit];
    return [insertAt(then, then.getStart(), "{ "), insertAt(then, then.end, " }"), edit];
  }

  #insertBeforeLast(branches: readonly Branch[]): Edit[] | undefined {
    const last = this.#last;
    const { condition = "sometimes" } = this.#plan.match.arms.at(-1) ?? {};
    if (leavesOf(condition).includes("sometimes")) return undefined;
    const { parent } = last;
    const isElseIf = ts.isIfStatement(parent) && parent.elseStatement === last;
    return [isElseIf ? this.#layout.after(parent.thenStatement, branches) : this.#layout.before(branches)];
  }
}

/** A second statement can't follow the body of an `if` or a loop that has no braces. */
function isBranchOfAnother({ parent }: ts.IfStatement): boolean {
  return ts.isIfStatement(parent) || ts.isIterationStatement(parent, false);
}
