// Tells the variants in a match's gaps that the lock has from those that it lacks.
import { flatMap } from "../../base/collections.js";
import type { Column } from "../../matches/columns.js";
import { gapsWhereAll, type Gap, type GapPart } from "../../matches/gaps.js";
import { discriminantPathOf, tellingChoices } from "../../matches/wording.js";
import { wordFor } from "../../unions/names.js";
import { isNullishUnit } from "../../unions/types/units.js";
import type { Variant } from "../../unions/variants.js";

/** The words that a variant goes by in the lock: one for each value of its discriminant. */
export type Ages = (column: Column, variant: Variant) => { old: readonly string[]; new: readonly string[] };

export function newWordsIn(ages: Ages, gaps: readonly Gap[]): string[] {
  const parts = flatMap(gaps, (gap) => gap.parts);
  return flatMap(parts, ({ column, variants }) => flatMap(variants, (variant) => ages(column, variant).new));
}

/** How many locked variants these are. `{ kind: "crate" | "barrel" }` is two, and `null` is none. */
export function countOld(ages: Ages, { column, variants }: GapPart): number {
  return flatMap(variants, (variant) => (isNullishUnit(variant.unit) ? [] : ages(column, variant).old))
    .length;
}

/** How many combinations of locked variants the gaps hold. */
export function countOldIn(ages: Ages, gaps: readonly Gap[]): number {
  return flatMap(gaps, (gap) => splitByAge(ages, gap).old)
    .map(({ parts }) => tellingChoices(parts).reduce((product, part) => product * countOld(ages, part), 1))
    .reduce((sum, count) => sum + count, 0);
}

/**
 * Splits each member that has both old and new values of its discriminant, as `{ kind: "rope" | "cable" }` has
 * when "cable" is new. The other variants are in both halves.
 */
export function splitByAge(ages: Ages, gap: Gap): { old: Gap[]; new: Gap[] } {
  const isMixed = (column: Column, variant: Variant): boolean => {
    const words = ages(column, variant);
    return words.old.length > 0 && words.new.length > 0 && discriminantPathOf(column)?.length === 1;
  };
  const part = gap.parts.find(({ column, variants }) => variants.some((variant) => isMixed(column, variant)));
  if (!part) return { old: [gap], new: [gap] };
  const { column, variants } = part;
  const [name = ""] = discriminantPathOf(column) ?? [];
  const replacing = (...parts: GapPart[]): Gap => ({
    ...gap,
    parts: flatMap(gap.parts, (other) => {
      if (other === part) return parts;
      return parts.some((added) => added.column === other.column) ? [] : other;
    }),
  });
  const half = (age: "old" | "new"): Gap[] => {
    const split = variants
      .filter((variant) => isMixed(column, variant))
      .map((variant) => {
        const field = column.field(variant, name);
        const left = gap.parts.find((other) => other.column === field)?.variants ?? field.variants;
        const values = left.filter(({ type }) =>
          ages(column, variant)[age].includes(wordFor(column.project, type)),
        );
        return replacing({ column, variants: [variant] }, { column: field, variants: values });
      });
    const whole = replacing({ column, variants: variants.filter((variant) => !isMixed(column, variant)) });
    return gapsWhereAll([whole, ...split], () => true);
  };
  return { old: half("old"), new: half("new") };
}
