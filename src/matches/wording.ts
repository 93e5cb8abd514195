// Names a match's subjects, and the variants that it leaves, as its own code spells them.
//
//   one subject    "line" and "disc"
//   a field        "dot" and (s.kind = "line", s.style = "dashed" | "dotted")
//   a product      (door = "open", alarm = "off") and (door = "shut", alarm = "armed" | "off")
import { flatMap } from "../base/collections.js";
import { memoize, remember } from "../base/memo.js";
import { listOf, MOST_LISTED, noveltyOf } from "../base/prose.js";
import ts from "../compiler/typescript.js";
import { samePath } from "../syntax/references.js";
import { constantNamesBeside } from "../unions/constant-names.js";
import { discriminantOf } from "../unions/discriminant.js";
import { discriminantValueNames, variantNames, type ConstantNames } from "../unions/names.js";
import { originName } from "../unions/origin/of-types.js";
import type { Variant } from "../unions/variants.js";
import type { Analysis } from "./analysis.js";
import type { Column } from "./columns.js";
import {
  isTestedByType,
  positionsIn,
  type Choice,
  type Combination,
  type Gap,
  type GapPart,
} from "./gaps.js";

/** A combination takes as much room as several plain names. */
const MOST_COMBINATIONS = 3;

export function columnName(column: Column): string {
  return originName(column.union.origin) ?? `\`${column.labelAt()}\``;
}

export function subjectName({ columns, traits }: Analysis): string {
  const [written] = columns[0].subject.reference.nodes;
  if (traits.subjectIsUnwritten && !(written && ts.isTypeNode(written)))
    return originName(columns[0].union.origin) ?? "its type";
  return columns.length > 1
    ? listOf(columns.map((column) => `\`${column.labelAt()}\``))
    : columnName(columns[0]);
}

export const discriminantPathOf = (column: Column): readonly string[] | undefined =>
  discriminantOf(column.project, column.union.origin.members);

/** Drops what goes without saying: the only object that has the field, or a variant whose discriminant comes next. */
export function tellingChoices<T extends Choice | GapPart>(combination: readonly T[]): T[] {
  return combination.filter(({ column }) => {
    const fields = combination.filter((other) => other.column.isFieldOf(column));
    if (fields.length === 0) return true;
    const discriminant = [...column.path, ...(discriminantPathOf(column) ?? [])];
    const objects = column.variants.filter(({ kind }) => kind === "object");
    return objects.length > 1 && !fields.some((field) => samePath(field.column.path, discriminant));
  });
}

/** The constants that go with the labels of a column, or of its discriminant. */
const constantsOf = memoize((column: Column): ConstantNames => {
  const discriminant = discriminantPathOf(column);
  const tests = [...column.testsAt(), ...(discriminant ? column.testsAt(discriminant) : [])];
  const labels = flatMap(tests, ({ criterion }) => (criterion.kind === "equals" ? criterion.label : []));
  return constantNamesBeside(column.project, labels);
});

/** The discriminant of a column's variants, if the match looks at it. */
function testedDiscriminant(column: Column): readonly string[] | undefined {
  const discriminant = discriminantPathOf(column);
  return discriminant && column.testsAt(discriminant).length > 0 ? discriminant : undefined;
}

function namesOf(column: Column, variant: Variant, constants?: ConstantNames): string[] {
  const byType = (isTestedByType(column) || column.hasTestedFields) && !testedDiscriminant(column);
  return variantNames(column.project, column.union, variant, byType, constants);
}

/** One part of a combination: what is looked at, and the values that it has there. */
interface Assignment {
  readonly label: string;
  readonly values: readonly string[];
}

function assignmentOf({ column, variants }: GapPart, constants?: ConstantNames): Assignment {
  const discriminant = column.hasTestedFields ? discriminantPathOf(column) : undefined;
  const values = variants.map(({ type }) =>
    discriminantValueNames(column.project, type, discriminant, constants),
  );
  return values.every((names) => names !== undefined)
    ? { label: column.labelAt(discriminant), values: values.flat().map(({ name }) => name) }
    : {
        label: column.labelAt(),
        values: flatMap(variants, (variant) => namesOf(column, variant, constants)),
      };
}

function assignmentText({ label, values }: Assignment): string {
  const distinct = [...new Set(values)];
  const rest = distinct.length - MOST_LISTED;
  const shown = [...distinct.slice(0, MOST_LISTED), ...(rest > 0 ? [`${rest} more`] : [])];
  return `${label} = ${shown.join(" | ")}`;
}

/** The one part that says it all, where a gap is simply some variants of the only subject. */
function plainPart({ columns }: Analysis, [only, second]: readonly GapPart[]): GapPart | undefined {
  const [main, otherSubject] = columns;
  if (!only || second || otherSubject) return undefined;
  const isMain = only.column === main || samePath(only.column.path, discriminantPathOf(main) ?? []);
  return isMain ? only : undefined;
}

/** For the comment beside an arm that a fix adds. */
export function combinationName(analysis: Analysis, combination: Combination): string {
  const parts = tellingChoices(combination).map(({ column, variant }) => ({ column, variants: [variant] }));
  const plain = plainPart(analysis, parts);
  return plain
    ? flatMap(plain.variants, (variant) => namesOf(plain.column, variant)).join(" | ")
    : parts.map((part) => assignmentText(assignmentOf(part))).join(", ");
}

/** One element of a message's list: a variant's name, or combinations that differ only in their last part. */
interface Item {
  readonly name: string | Assignment[];
  /** Where its first variant is declared, for each column in turn. */
  readonly order: readonly number[];
}

const positionOf = (column: Column, variant: Variant | undefined): number =>
  (variant && positionsIn(column).get(variant)) ?? 0;

function itemsOf(analysis: Analysis, { parts }: Gap): Item[] {
  const telling = tellingChoices(parts);
  const plain = plainPart(analysis, telling);
  const orderWith = (variant?: Variant): number[] =>
    parts.map((part) => positionOf(part.column, part === plain ? variant : part.variants[0]));
  if (!plain) {
    return [
      { name: telling.map((part) => assignmentOf(part, constantsOf(part.column))), order: orderWith() },
    ];
  }
  return flatMap(plain.variants, (variant) =>
    namesOf(plain.column, variant, constantsOf(plain.column)).map((name) => ({
      name,
      order: orderWith(variant),
    })),
  );
}

function compareOrder({ order: a }: Item, { order: b }: Item): number {
  return a.map((position, index) => position - (b[index] ?? -1)).find((difference) => difference !== 0) ?? 0;
}

/** Each name once, in declaration order, with combinations joined that agree up to their last part. */
function distinctNames(items: Item[]): Item["name"][] {
  const names = new Map<string, string | { start: Assignment[]; label: string; values: string[] }>();
  for (const { name } of items.sort(compareOrder)) {
    if (typeof name === "string") {
      names.set(name, name);
      continue;
    }
    const start = name.slice(0, -1);
    const { label = "", values = [] } = name.at(-1) ?? {};
    const joined = remember(names, JSON.stringify([start, label]), () => ({ start, label, values: [] }));
    if (typeof joined !== "string") joined.values.push(...values);
  }
  return [...names.values()].map((name) => (typeof name === "string" ? name : [...name.start, name]));
}

const sizeOf = (name: Item["name"]): number =>
  typeof name === "string" ? 1 : name.reduce((size, { values }) => size * new Set(values).size, 1);

const sum = (sizes: readonly number[]): number => sizes.reduce((total, size) => total + size, 0);

/** The list for a message, and how many variants or combinations it stands for. */
function gapList(analysis: Analysis, gaps: readonly Gap[]): { text: string; count: number } {
  const names = distinctNames(flatMap(gaps, (gap) => itemsOf(analysis, gap)));
  const isPlain = names.slice(0, MOST_LISTED).every((name) => typeof name === "string");
  const shown = names.slice(0, isPlain ? MOST_LISTED : MOST_COMBINATIONS);
  const texts = shown.map((name) => {
    if (typeof name === "string") return name;
    const text = name.map(assignmentText).join(", ");
    return names.length > 1 ? `(${text})` : text;
  });
  const unshown = sum(names.slice(shown.length).map(sizeOf));
  return { text: listOf(texts, texts.length + unshown), count: sum(names.map(sizeOf)) };
}

/** What the messages about missing and hidden variants are filled with. */
export function matchWords(
  analysis: Analysis,
  gaps: readonly Gap[],
  comment: string | undefined,
  revision?: string,
): Record<string, string> {
  const { text, count } = gapList(analysis, gaps);
  const them = count > 1 ? "each" : "it";
  const escape = escapeFrom(analysis, comment ?? "// <a match of catchAllComment>");
  return {
    form: analysis.traits.noun,
    wildcard: analysis.match.wildcard?.name ?? "This fallback",
    union: subjectName(analysis),
    variants: text,
    // Each part of a combination names its subject already.
    ofUnion: analysis.columns.length > 1 ? "" : ` of ${subjectName(analysis)}`,
    them,
    escape,
    novelty: noveltyOf(count, revision),
    acceptance: revision === undefined ? `accept ${them} with \`eslint-plugin-variants lock\`` : escape,
  };
}

/** How to say that the rest is meant. Follows "Handle it explicitly, or". */
function escapeFrom({ match, traits, guard }: Analysis, comment: string): string {
  if (guard() && !match.guard) return `replace the \`never\` check with a fallback marked \`${comment}\``;
  const advice = match.wildcard ? undefined : traits.restAdvice?.(comment);
  return advice ?? `say that the rest is meant with \`${comment}\``;
}
