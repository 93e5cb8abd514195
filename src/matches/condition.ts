import type ts from "../syntax/typescript.cjs";
import type { Verdict } from "../coverage/pattern.js";
import type { Reference } from "../syntax/references.js";
import type { Test } from "../types/tests.js";

export interface Check {
  readonly kind: "check";
  readonly subject: Reference;
  readonly test: Test;
  readonly node: ts.Node;
}

/** What an arm asks of the subjects, before their types are known. */
export type Condition =
  | Verdict
  | Check
  | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly kind: "not"; readonly part: Condition };

export const check = (subject: Reference, test: Test, node: ts.Node): Check => ({
  kind: "check",
  subject,
  test,
  node,
});
export const negate = (part: Condition): Condition => ({ kind: "not", part });
export const both = (parts: readonly Condition[]): Condition => ({ kind: "and", parts });
export const either = (parts: readonly Condition[]): Condition => ({ kind: "or", parts });

export function leavesOf(condition: Condition): (Check | Verdict)[] {
  if (typeof condition === "string" || condition.kind === "check") return [condition];
  return condition.kind === "not" ? leavesOf(condition.part) : condition.parts.flatMap(leavesOf);
}

export function checksOf(condition: Condition): Check[] {
  return leavesOf(condition).filter((leaf) => typeof leaf !== "string");
}

export function mapChecks(condition: Condition, replace: (check: Check) => Condition): Condition {
  if (typeof condition === "string") return condition;
  if (condition.kind === "check") return replace(condition);
  if (condition.kind === "not") return negate(mapChecks(condition.part, replace));
  return { kind: condition.kind, parts: condition.parts.map((part) => mapChecks(part, replace)) };
}

/** The condition's value, given each check's; `undefined` where that leaves it open. */
export function evaluate(
  condition: Condition,
  valueOf: (check: Check) => boolean | undefined,
): boolean | undefined {
  if (typeof condition === "string")
    return condition === "always" || (condition === "never" ? false : undefined);
  if (condition.kind === "check") return valueOf(condition);
  if (condition.kind === "not") {
    const value = evaluate(condition.part, valueOf);
    return value === undefined ? undefined : !value;
  }
  const decisive = condition.kind === "or";
  const values = condition.parts.map((part) => evaluate(part, valueOf));
  if (values.includes(decisive)) return decisive;
  return values.includes(undefined) ? undefined : !decisive;
}
