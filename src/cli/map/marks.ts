// What a match does with each variant of one union.
import type { Analysis } from "../../matches/analysis.js";
import { hasRealWildcard } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import type { Gap } from "../../matches/gaps.js";
import { wordsOfVariant } from "../../lock/entries.js";
import type { Variant } from "../../unions/variants.js";
import { MARKS, type Mark } from "./union-map.js";

/** A gap that doesn't mention a column leaves all of it, provided it leaves the variant that has this field. */
function leftBy(gap: Gap, column: Column): readonly Variant[] {
  const part = gap.parts.find((candidate) => candidate.column === column);
  if (part) return part.variants;
  const { parent, path, variants } = column;
  const isReached =
    !parent || leftBy(gap, parent).some((owner) => parent.field(owner, path.at(-1) ?? "") === column);
  return isReached ? variants : [];
}

function markOf(analysis: Analysis, column: Column, variant: Variant): Mark {
  const { outcome } = analysis;
  if (!outcome) return "doubtful";
  const gaps = outcome.gaps.filter((gap) => leftBy(gap, column).includes(variant));
  const isUnnamed = outcome.unnamed.some((choice) => choice.column === column && choice.variant === variant);
  if (isUnnamed || gaps.some(({ doubtful }) => !doubtful))
    return hasRealWildcard(analysis) ? "hidden" : "missing";
  return gaps.length > 0 ? "doubtful" : "named";
}

/** By the variants' names. Where a match has the union in several columns, a variant gets its worst mark. */
export function marksOf(analysis: Analysis, columns: readonly Column[]): Map<string, Mark> {
  const marks = columns.flatMap((column) =>
    column.variants.flatMap((variant) => {
      const mark = markOf(analysis, column, variant);
      return wordsOfVariant(column.project, column.union, variant).map((word) => [word, mark] as const);
    }),
  );
  return new Map(marks.sort(([, a], [, b]) => MARKS.indexOf(a) - MARKS.indexOf(b)));
}
