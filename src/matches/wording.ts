// Names unions and leftovers for messages.
import { listOf, MOST_LISTED } from "../base/prose.js";
import { samePath } from "../syntax/references.js";
import { discriminantOf } from "../unions/discriminant.js";
import { discriminantName, typeName, variantName } from "../unions/names.js";
import { originName } from "../unions/origin/of-types.js";
import { partsAt } from "../unions/types/alternatives.js";
import type { Analysis } from "./analysis.js";
import type { Column } from "./columns.js";
import { combinationsOf, countOf, isTestedByType, type Choice, type Combination, type Gap } from "./gaps.js";

export function columnName(column: Column): string {
  return originName(column.union.origin) ?? `\`${column.labelAt()}\``;
}

export function subjectName({ columns, match }: Analysis): string {
  if (match.form === "table") return originName(columns[0].union.origin) ?? "its type";
  return columns.length > 1
    ? listOf(columns.map((column) => `\`${column.labelAt()}\``))
    : columnName(columns[0]);
}

export const discriminantPathOf = (column: Column): readonly string[] | undefined =>
  discriminantOf(column.project, column.union.origin.members);

/** Drops what goes without saying: the only object that has the field, or the variant whose tag comes next. */
export function tellingChoices(combination: Combination): Choice[] {
  return combination.filter(({ column }) => {
    const fields = combination.filter((other) => other.column.parent === column);
    if (fields.length === 0) return true;
    const discriminant = [...column.path, ...(discriminantPathOf(column) ?? [])];
    const objects = column.variants.filter(({ kind }) => kind === "object");
    return objects.length > 1 && !fields.some((field) => samePath(field.column.path, discriminant));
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
  const discriminant = discriminantPathOf(column);
  if (
    !discriminant ||
    !column.hasTestedFields ||
    discriminantName(column.project, variant.type, discriminant) === undefined
  ) {
    return `${column.labelAt()} = ${choiceName(choice)}`;
  }
  const values = partsAt(column.project, variant.type, discriminant).map((type) =>
    typeName(column.project, type),
  );
  return `${column.labelAt(discriminant)} = ${values.join(" | ")}`;
}

export function combinationName({ columns }: Analysis, combination: Combination): string {
  const choices = tellingChoices(combination);
  const [only, second] = choices;
  const [main] = columns;
  const isPlain =
    only &&
    !second &&
    columns.length === 1 &&
    (only.column === main || samePath(only.column.path, discriminantPathOf(main) ?? []));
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
