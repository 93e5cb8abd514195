// Turns conditions on references into patterns on columns.
import { flatMap } from "../base/collections.js";
import { memoizePair, remember } from "../base/memo.js";
import { allOf, anyOf, branch, not, type Pattern } from "../coverage/pattern.js";
import { keyOf } from "../syntax/references.js";
import { discriminantOf } from "../unions/discriminant.js";
import type { Judge, Variant } from "../unions/variants.js";
import { fieldColumns, pathKey, type Column, type Placement } from "./columns.js";
import type { Condition, Test } from "./condition.js";
import { judgeOf, type Criterion } from "./criteria/criterion.js";
import { sieveFor, type Filing, type Sieve } from "./criteria/sieves.js";

export function lower(placements: ReadonlyMap<string, Placement>, condition: Condition): Pattern<Column> {
  if (typeof condition === "string") return condition;
  switch (condition.kind) {
    case "test":
      return lowerTest(placements, condition);
    case "not":
      return not(lower(placements, condition.part));
    case "and":
      return allOf(condition.parts.map((part) => lower(placements, part)));
    case "or":
      return anyOf(condition.parts.map((part) => lower(placements, part)));
  }
}

function lowerTest(
  placements: ReadonlyMap<string, Placement>,
  { subject, criterion }: Test,
): Pattern<Column> {
  const placement = placements.get(keyOf(subject));
  return placement ? lowerCriterion(placement, criterion) : "sometimes";
}

export function lowerCriterion(placement: Placement, criterion: Criterion): Pattern<Column> {
  const { column, path } = placement;
  return patternAt(column, path, judgeOf(column.project, criterion), candidatesFor(placement, criterion));
}

/** The only variants that can meet a criterion. Returns undefined where each has to be tried. */
export function candidatesFor({ column, path }: Placement, criterion: Criterion): number[] | undefined {
  const { project, union } = column;
  const sieve = sieveFor(project, criterion, () =>
    path.length === 0 ? discriminantOf(project, union.origin.members) : undefined,
  );
  return sieve && sift(column, sieve.field ?? path, sieve);
}

/** `among` lists the only variants that can pass, where that is known. */
export function patternAt(
  column: Column,
  path: readonly string[],
  judge: Judge,
  among?: readonly number[],
): Pattern<Column> {
  // Many variants may share a field's column, and then share its pattern too.
  const shared = new Map<Column, Pattern<Column>>();
  const patternOf = (owner: Column, positions: readonly number[], depth: number): Pattern<Column> => {
    const name = path[depth];
    const below = (variant: Variant): Pattern<Column> => {
      if (name === undefined) return judge(variant);
      return remember(shared, owner.field(variant, name), (field) =>
        patternOf(field, [...field.variants.keys()], depth + 1),
      );
    };
    const patterns = flatMap(positions, (index) => {
      const variant = owner.variants[index];
      return variant ? [[index, below(variant)] as const] : [];
    });
    return branch(owner, patterns);
  };
  return patternOf(column, among ?? [...column.variants.keys()], 0);
}

/** The positions of a column's variants. */
interface Index {
  readonly byKey: Map<unknown, number[]>;
  readonly unfiled: number[];
}

const indexesOf = memoizePair<Column, Filing, Map<string, Index>>(() => new Map());

/** The variants whose value at `path` gets through the sieve. */
function sift(column: Column, path: readonly string[], { filing, keys }: Sieve): number[] {
  const { byKey, unfiled } = remember(indexesOf(column, filing), pathKey(path), () => {
    const index: Index = { byKey: new Map(), unfiled: [] };
    column.variants.forEach((variant, position) => {
      for (const leaf of leavesAt(column, variant, path)) {
        const filed = filing(column.project, leaf);
        if (!filed) index.unfiled.push(position);
        else for (const key of filed) remember(index.byKey, key, () => []).push(position);
      }
    });
    return index;
  });
  return [...flatMap(keys, (key) => byKey.get(key) ?? []), ...unfiled];
}

function leavesAt(column: Column, variant: Variant, [first, ...rest]: readonly string[]): readonly Variant[] {
  if (first === undefined) return [variant];
  return flatMap(rest.reduce(fieldColumns, [column.field(variant, first)]), ({ variants }) => variants);
}
