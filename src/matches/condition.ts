import { flatMap } from "../base/collections.js";
import type ts from "../compiler/typescript.js";
import type { Verdict } from "../coverage/pattern.js";
import type { Reference } from "../syntax/references.js";
import type { Criterion } from "./criteria/criterion.js";

export interface Test {
  readonly kind: "test";
  readonly subject: Reference;
  readonly criterion: Criterion;
  readonly node: ts.Node;
}

/** What an arm asks of the subjects, before their types are known. */
export type Condition =
  | Verdict
  | Test
  | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly kind: "not"; readonly part: Condition };

export const makeTest = (subject: Reference, criterion: Criterion, node: ts.Node): Test => ({
  kind: "test",
  subject,
  criterion,
  node,
});
export const negate = (part: Condition): Condition => ({ kind: "not", part });
export const both = (parts: readonly Condition[]): Condition => ({ kind: "and", parts });
export const either = (parts: readonly Condition[]): Condition => ({ kind: "or", parts });

export function leavesOf(condition: Condition): (Test | Verdict)[] {
  if (typeof condition === "string") return [condition];
  switch (condition.kind) {
    case "test":
      return [condition];
    case "not":
      return leavesOf(condition.part);
    case "and":
    case "or":
      return flatMap(condition.parts, leavesOf);
  }
}

export function testsOf(condition: Condition): Test[] {
  return leavesOf(condition).filter((leaf) => typeof leaf !== "string");
}

/** The test that an arm makes before any other, so that its subject's type is not narrowed by the arm itself. */
export function leadingTest(condition: Condition): Test | undefined {
  const [first] = leavesOf(condition);
  return typeof first === "string" ? undefined : first;
}

function mapLeaves(condition: Condition, replace: (leaf: Test | Verdict) => Condition): Condition {
  if (typeof condition === "string") return replace(condition);
  switch (condition.kind) {
    case "test":
      return replace(condition);
    case "not":
      return negate(mapLeaves(condition.part, replace));
    case "and":
    case "or":
      return { kind: condition.kind, parts: condition.parts.map((part) => mapLeaves(part, replace)) };
  }
}

export function mapTests(condition: Condition, replace: (test: Test) => Condition): Condition {
  return mapLeaves(condition, (leaf) => (typeof leaf === "string" ? leaf : replace(leaf)));
}

/** Lets a condition name its variants in spite of a further condition, which leaves them in doubt. */
export function withDoubt(condition: Condition): Condition {
  if (typeof condition === "string" || condition.kind === "test" || condition.kind === "not")
    return condition;
  const isFurther = (part: Condition): boolean => testsOf(part).length === 0;
  const namesSome = condition.kind === "and" && !condition.parts.every(isFurther);
  const parts = condition.parts.map((part) => (namesSome && isFurther(part) ? "unknown" : withDoubt(part)));
  return { kind: condition.kind, parts };
}

/** The condition's value, given each test's; `undefined` where that leaves it open. */
export function evaluate(
  condition: Condition,
  valueOf: (test: Test) => boolean | undefined,
): boolean | undefined {
  if (typeof condition === "string")
    return condition === "always" || (condition === "never" ? false : undefined);
  switch (condition.kind) {
    case "test":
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

/** Whether a further condition keeps an arm from covering anything, whatever its tests say. */
export function isPartial(condition: Condition): boolean {
  if (typeof condition === "string") return condition === "sometimes";
  switch (condition.kind) {
    case "test":
      return false;
    case "not":
      return condition.part === "sometimes";
    case "and":
      return condition.parts.some(isPartial);
    case "or":
      return condition.parts.every(isPartial);
  }
}
