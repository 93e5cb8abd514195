// Names unions and leftovers for messages.
import type { Analysis } from "../matches/analysis.js";
import type { Column } from "../matches/columns.js";
import {
  combinationsOf,
  countOf,
  isTestedByType,
  type Choice,
  type Combination,
  type Gap,
} from "../matches/gaps.js";
import { samePath } from "../syntax/references.js";
import { discriminantOf } from "../types/discriminant.js";
import { tagName, typeName, variantName } from "../types/names.js";
import { originName } from "../types/origin.js";
import { partsAt } from "../types/parts.js";
import { listOf, MOST_LISTED } from "./finding.js";

export function columnName(column: Column): string {
  return originName(column.union.origin) ?? `\`${column.labelAt()}\``;
}

export function subjectName({ columns, match }: Analysis): string {
  if (match.form === "table") return originName(columns[0].union.origin) ?? "its type";
  return columns.length > 1
    ? listOf(columns.map((column) => `\`${column.labelAt()}\``))
    : columnName(columns[0]);
}

export const tagPathOf = (column: Column): readonly string[] | undefined =>
  discriminantOf(column.project, column.union.origin.members);

/** Drops what goes without saying: the only object that has the field, or the variant whose tag comes next. */
export function tellingChoices(combination: Combination): Choice[] {
  return combination.filter(({ column }) => {
    const fields = combination.filter((other) => other.column.parent === column);
    if (fields.length === 0) return true;
    const tag = [...column.path, ...(tagPathOf(column) ?? [])];
    const objects = column.variants.filter(({ kind }) => kind === "object");
    return objects.length > 1 && !fields.some((field) => samePath(field.column.path, tag));
  });
}

function choiceName({ column, variant }: Choice): string {
  return variantName(
    column.project,
    column.union,
    variant,
    isTestedByType(column) && !column.hasTestedFields,
  );
}

function assignmentOf(choice: Choice): string {
  const { column, variant } = choice;
  const tag = tagPathOf(column);
  if (!tag || !column.hasTestedFields || tagName(column.project, variant.type, tag) === undefined) {
    return `${column.labelAt()} = ${choiceName(choice)}`;
  }
  const values = partsAt(column.project, variant.type, tag).map((type) => typeName(column.project, type));
  return `${column.labelAt(tag)} = ${values.join(" | ")}`;
}

export function combinationName({ columns }: Analysis, combination: Combination): string {
  const choices = tellingChoices(combination);
  const [only, second] = choices;
  const [main] = columns;
  const isPlain =
    only &&
    !second &&
    columns.length === 1 &&
    (only.column === main || samePath(only.column.path, tagPathOf(main) ?? []));
  return isPlain ? choiceName(only) : choices.map(assignmentOf).join(", ");
}

export function gapNames(analysis: Analysis, gaps: readonly Gap[]): { variants: string; them: string } {
  const total = countOf(gaps);
  const first = combinationsOf(gaps, MOST_LISTED).slice(0, MOST_LISTED);
  const names = [...new Set(first.map((combination) => combinationName(analysis, combination)))];
  const isProduct = first.some((combination) => tellingChoices(combination).length > 1);
  return {
    variants: listOf(names, total - first.length + names.length, isProduct ? "; " : ", "),
    them: total > 1 ? "each" : "it",
  };
}
