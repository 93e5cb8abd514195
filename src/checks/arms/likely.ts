// What `report: "likely"` reports.
import type { Analysis } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { countOf, gapsWhereSome, shareOf, type Gap } from "../../matches/gaps.js";
import { discriminantPathOf } from "../../matches/wording.js";
import { unitsAt } from "../../unions/discriminant.js";
import { isNullishUnit, type Unit } from "../../unions/types/units.js";
import type { Variant } from "../../unions/variants.js";

/** A wildcard that hides more is picking a few variants out of many. */
const MOST_HIDDEN = 10;

const isTrivialUnit = (unit: Unit | undefined): boolean =>
  isNullishUnit(unit) || typeof unit?.value === "boolean";

function isTrivial(column: Column, variant: Variant): boolean {
  if (variant.operands) return variant.operands.every((operand) => isTrivial(column, operand));
  if (variant.kind !== "object") return isTrivialUnit(variant.unit);
  const discriminant = discriminantPathOf(column);
  if (column.variants.length === 1) return true;
  return (
    !!discriminant &&
    column.hasTestedFields &&
    !!unitsAt(column.project, variant.type, discriminant)?.every(isTrivialUnit)
  );
}

const withoutTrivial = (gaps: readonly Gap[]): Gap[] =>
  gapsWhereSome(gaps, (column, variant) => !isTrivial(column, variant));

/** Whether a chain names enough of its subject to have been meant as a whole match. */
export function looksWhole({ match }: Analysis, gaps: readonly Gap[]): boolean {
  return !match.isIncidental && shareOf(gaps) <= 0.5 + 1e-9;
}

export function isLikely(analysis: Analysis, gaps: readonly Gap[], withDoubtful: readonly Gap[]): boolean {
  const { traits, match } = analysis;
  if (traits.promisesAll && !match.wildcard) return true;
  if (withoutTrivial(gaps).length === 0) return false;
  return traits.isDeclared ? countOf(gaps) <= MOST_HIDDEN : looksWhole(analysis, withDoubtful);
}
