// Turns conditions on references into patterns on columns.
import { allOf, anyOf, branch, not, type Pattern } from "../coverage/pattern.js";
import { flatMap } from "../syntax/lists.js";
import { memoize, remember } from "../syntax/memo.js";
import { keyOf } from "../syntax/references.js";
import type { Value } from "../types/parts.js";
import { judgeOf, testedUnit } from "../types/tests.js";
import type { Judge, Variant } from "../types/variants.js";
import { pathKey, type Column, type Placement } from "./columns.js";
import type { Check, Condition } from "./condition.js";

export function lower(placements: ReadonlyMap<string, Placement>, condition: Condition): Pattern<Column> {
  if (typeof condition === "string") return condition;
  switch (condition.kind) {
    case "check":
      return lowerCheck(placements, condition);
    case "not":
      return not(lower(placements, condition.part));
    case "and":
      return allOf(condition.parts.map((part) => lower(placements, part)));
    case "or":
      return anyOf(condition.parts.map((part) => lower(placements, part)));
  }
}

function lowerCheck(placements: ReadonlyMap<string, Placement>, { subject, test }: Check): Pattern<Column> {
  const placement = placements.get(keyOf(subject));
  if (!placement) return "sometimes";
  const { column, path } = placement;
  const unit = testedUnit(column.project, test);
  return patternAt(column, path, judgeOf(column.project, test), unit && holdersOf(column, path, unit.value));
}

/** `among` lists the only variants that can pass, where that is known. */
export function patternAt(
  column: Column,
  path: readonly string[],
  judge: Judge,
  among?: readonly number[],
): Pattern<Column> {
  const [name, ...rest] = path;
  const patterns = flatMap(among ?? [...column.variants.keys()], (index) => {
    const variant = column.variants[index];
    if (!variant) return [];
    return [
      [
        index,
        name === undefined ? judge(variant) : patternAt(column.field(variant, name), rest, judge),
      ] as const,
    ];
  });
  return branch(column, patterns);
}

interface ValueIndex {
  readonly byValue: Map<Value, number[]>;
  /** Variants that may hold values which nobody listed. */
  readonly open: number[];
}

const valueIndexes = memoize<Column, Map<string, ValueIndex>>(() => new Map());

/** The variants that can have `value` at `path`. The index keeps a match of n arms from costing n². */
function holdersOf(column: Column, path: readonly string[], value: Value): number[] {
  const { byValue, open } = remember(valueIndexes(column), pathKey(path), () => {
    const index: ValueIndex = { byValue: new Map(), open: [] };
    column.variants.forEach((variant, position) => {
      for (const { unit, kind } of leavesAt(column, variant, path)) {
        if (unit) remember(index.byValue, unit.value, () => []).push(position);
        else if (kind !== "object") index.open.push(position);
      }
    });
    return index;
  });
  return [...(byValue.get(value) ?? []), ...open];
}

function leavesAt(column: Column, variant: Variant, [name, ...rest]: readonly string[]): Variant[] {
  if (name === undefined) return [variant];
  const field = column.field(variant, name);
  return flatMap(field.variants, (inner) => leavesAt(field, inner, rest));
}
