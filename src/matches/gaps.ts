// What a match leaves over, in terms of variants that someone could name.
import { flatMap } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import type { Region } from "../coverage/cover.js";
import { isAnyObject } from "../unions/types/alternatives.js";
import { isNullishUnit } from "../unions/types/units.js";
import type { Variant } from "../unions/variants.js";
import type { Column } from "./columns.js";
import { asksType } from "./criteria/criterion.js";

export interface GapPart {
  readonly column: Column;
  readonly variants: readonly Variant[];
}

/** Every combination of its parts' variants. */
export interface Gap {
  readonly parts: readonly GapPart[];
  /** An arm that we can't read may take it. */
  readonly doubtful: boolean;
}

export interface Choice {
  readonly column: Column;
  readonly variant: Variant;
}

/** One value of each column that matters. With one subject, simply a variant. */
export type Combination = readonly Choice[];

export const isTestedByType = memoize((column: Column): boolean =>
  column.testsAt().some(({ criterion }) => asksType(criterion)),
);

/** The variants that arms like the ones written could name: `string` is one to `typeof`, and not to `===`. */
const knownVariants = memoize((column: Column): ReadonlySet<Variant> => {
  const isChoice = column.union.variants.filter(({ unit }) => !isNullishUnit(unit)).length > 1;
  const [byType, byField] = [isChoice && isTestedByType(column), isChoice && column.hasTestedFields];
  const isKnown = ({ kind, type }: Variant): boolean =>
    kind === "unit" ||
    (kind === "primitive" && byType) ||
    (kind === "object" && (byType || byField) && !isAnyObject(type));
  return new Set(column.variants.filter(isKnown));
});

export function gapsOf(
  leftover: readonly Region<Column>[],
  main: Column,
): { gaps: Gap[]; unnamed: Choice[] } {
  const unnamed: Choice[] = [];
  const gaps = flatMap(leftover, ({ choices, doubtful }) => {
    const listed = choices.length > 0 ? choices : [{ column: main, variants: [...main.variants.keys()] }];
    const parts = listed.map(({ column, variants: indexes }) => {
      const all = flatMap(indexes, (index) => column.variants[index] ?? []);
      const leadsToField = listed.some((other) => other.column.isFieldOf(column));
      const variants = leadsToField ? all : all.filter((variant) => knownVariants(column).has(variant));
      if (!leadsToField && !doubtful) {
        unnamed.push(
          ...all
            .filter((variant) => !knownVariants(column).has(variant))
            .map((variant) => ({ column, variant })),
        );
      }
      return { column, variants };
    });
    return parts.every(({ variants }) => variants.length > 0) ? [{ parts, doubtful }] : [];
  });
  return { gaps, unnamed };
}

type VariantTest = (column: Column, variant: Variant) => boolean;

/** The combinations in which every variant passes. */
export function gapsWhereAll(gaps: readonly Gap[], passes: VariantTest): Gap[] {
  return gaps
    .map((gap) => ({ ...gap, parts: gap.parts.map((part) => filterPart(part, passes)) }))
    .filter(({ parts }) => parts.every(({ variants }) => variants.length > 0));
}

/** The combinations in which some variant passes. */
export function gapsWhereSome(gaps: readonly Gap[], passes: VariantTest): Gap[] {
  const fails: VariantTest = (column, variant) => !passes(column, variant);
  // Split by the first part that passes, so that no combination comes twice.
  const split = flatMap(gaps, (gap) =>
    gap.parts.map((_, first) => ({
      ...gap,
      parts: gap.parts.map((part, index) =>
        index > first ? part : filterPart(part, index === first ? passes : fails),
      ),
    })),
  );
  return gapsWhereAll(split, () => true);
}

function filterPart({ column, variants }: GapPart, passes: VariantTest): GapPart {
  return { column, variants: variants.filter((variant) => passes(column, variant)) };
}

export function countOf(gaps: readonly Gap[]): number {
  return gaps.reduce(
    (sum, { parts }) => sum + parts.reduce((product, { variants }) => product * variants.length, 1),
    0,
  );
}

/** `true` and `false` are one alternative, `boolean`, among others. */
function weigh(variants: Iterable<Variant>): number {
  return [...variants].reduce((sum, { unit }) => sum + (typeof unit?.value === "boolean" ? 0.5 : 1), 0);
}

const totalWeight = memoize((column: Column): number => weigh(knownVariants(column)));

/** How much of all that the subjects can hold is left: 0 to 1. */
export function shareOf(gaps: readonly Gap[]): number {
  const shareOfPart = ({ column, variants }: GapPart): number =>
    Math.min(1, weigh(variants) / totalWeight(column));
  return gaps.reduce(
    (sum, { parts }) => sum + parts.reduce((product, part) => product * shareOfPart(part), 1),
    0,
  );
}

export const positionsIn = memoize(
  (column: Column) => new Map(column.variants.map((variant, index) => [variant, index])),
);

/** In declaration order. A product has too many to list, so each of its gaps gives at most `most`. */
export function combinationsOf(gaps: readonly Gap[], most: number): Combination[] {
  const position = (choice: Choice | undefined): number =>
    choice ? (positionsIn(choice.column).get(choice.variant) ?? 0) : -1;
  return flatMap(gaps, ({ parts }) =>
    parts.reduce<Combination[]>(
      (combinations, { column, variants }) =>
        flatMap(combinations, (start) => variants.map((variant) => [...start, { column, variant }])).slice(
          0,
          most,
        ),
      [[]],
    ),
  ).sort(
    (a, b) =>
      a.map((choice, index) => position(choice) - position(b[index])).find((order) => order !== 0) ?? 0,
  );
}
