import type ts from "../syntax/typescript.cjs";
import type { Verdict } from "../coverage/pattern.js";
import { flatMap } from "../syntax/lists.js";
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
  if (typeof condition === "string") return [condition];
  switch (condition.kind) {
    case "check":
      return [condition];
    case "not":
      return leavesOf(condition.part);
    case "and":
    case "or":
      return flatMap(condition.parts, leavesOf);
  }
}

export function checksOf(condition: Condition): Check[] {
  return leavesOf(condition).filter((leaf) => typeof leaf !== "string");
}

/** The check that an arm makes before any other, so that its subject's type is not narrowed by the arm itself. */
export function leadingCheck(condition: Condition): Check | undefined {
  const [first] = leavesOf(condition);
  return typeof first === "string" ? undefined : first;
}

export function mapChecks(condition: Condition, replace: (check: Check) => Condition): Condition {
  if (typeof condition === "string") return condition;
  switch (condition.kind) {
    case "check":
      return replace(condition);
    case "not":
      return negate(mapChecks(condition.part, replace));
    case "and":
    case "or":
      return { kind: condition.kind, parts: condition.parts.map((part) => mapChecks(part, replace)) };
  }
}

/** The condition's value, given each check's; `undefined` where that leaves it open. */
export function evaluate(
  condition: Condition,
  valueOf: (check: Check) => boolean | undefined,
): boolean | undefined {
  if (typeof condition === "string")
    return condition === "always" || (condition === "never" ? false : undefined);
  switch (condition.kind) {
    case "check":
      return valueOf(condition);
    case "not": {
      const value = evaluate(condition.part, valueOf);
      return value === undefined ? undefined : !value;
    }
    case "and":
    case "or": {
      const decisive = condition.kind === "or";
      const values = condition.parts.map((part) => evaluate(part, valueOf));
      if (values.includes(decisive)) return decisive;
      return values.includes(undefined) ? undefined : !decisive;
    }
  }
}

/** Whether a further condition keeps an arm from covering anything, whatever its checks say. */
export function isPartial(condition: Condition): boolean {
  if (typeof condition === "string") return condition === "sometimes";
  switch (condition.kind) {
    case "check":
      return false;
    case "not":
      return condition.part === "sometimes";
    case "and":
      return condition.parts.some(isPartial);
    case "or":
      return condition.parts.every(isPartial);
  }
}
