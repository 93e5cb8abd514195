// Draws a union's map. Where the names fit, they head the columns:
//
//                          open  paid  void
//   src/live.ts:1 array     ●     ●     -
//   src/rank.ts:3 switch    ●     ●     ○
//
// Where they don't, each column has a letter, and the rows are grouped by file. A union too wide even for that is
// drawn in several parts.
import { stripVTControlCharacters, styleText } from "node:util";
import { groupBy } from "../../base/collections.js";
import { MARKS, type Mark, type Place, type UnionMap } from "./union-map.js";

export interface Screen {
  readonly width: number;
  readonly hasColor: boolean;
}

type Style = Parameters<typeof styleText>[0];
type Paint = (style: Style, text: string) => string;

/** `missing` is the lightest sign, so that without colour a row that names few variants still shows which. */
const LOOKS: Record<Mark, { sign: string; style: Style; meaning: string }> = {
  named: { sign: "●", style: "green", meaning: "named" },
  hidden: { sign: "○", style: "yellow", meaning: "hidden by a default or else" },
  missing: { sign: "-", style: "red", meaning: "missing" },
  doubtful: { sign: "?", style: "cyan", meaning: "may be handled" },
};
const NO_MARK = { sign: " ", style: "dim", meaning: "(blank) can't get there" } as const;

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** The letters are repeated, so that they are never far from a row. */
const ROWS_PER_RULER = 15;
const COLUMNS_PER_GROUP = 5;
const LONGEST_FORM = 12;
const GAP = "  ";

/** East Asian letters and emoji take two cells of a terminal, and combining marks none. */
function widthOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return text
    .replace(/\p{Mn}/gu, "")
    .replace(wide, "  ")
    .replace(/./gu, " ").length;
}

const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

const pad = (text: string, width: number): string => text + " ".repeat(Math.max(0, width - widthOf(text)));

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** In quotes if it is empty, or holds a space or a control character. */
const shown = (variant: string): string =>
  /^$|[\s\p{Cc}]/u.test(variant) ? JSON.stringify(variant) : variant;

function lookOf(place: Place, variant: string) {
  const mark = MARKS.find((candidate) => place[candidate].includes(variant));
  return mark ? LOOKS[mark] : NO_MARK;
}

function signOf(place: Place, variant: string, paint: Paint): string {
  const { sign, style } = lookOf(place, variant);
  return paint(style, sign);
}

/** Returns undefined if that is wider than the screen. */
function withNames({ variants, places }: UnionMap, width: number, paint: Paint): string[] | undefined {
  const locations = places.map(({ file, line }) => `${file}:${line}`);
  const [locationWidth, formWidth] = [widest(locations), widest(places.map(({ form }) => form))];
  const margin = " ".repeat(locationWidth + formWidth + 2 * GAP.length);
  const heading = variants.map(shown).join(GAP);
  if (margin.length + widthOf(heading) > width) return undefined;
  const rows = places.map((place, index) => {
    const cells = variants.map((variant) => {
      const room = widthOf(shown(variant)) - 1;
      return (
        " ".repeat(Math.floor(room / 2)) + signOf(place, variant, paint) + " ".repeat(Math.ceil(room / 2))
      );
    });
    const labels = [pad(locations[index] ?? "", locationWidth), paint("dim", pad(place.form, formWidth))];
    return [...labels, ...cells].join(GAP).trimEnd();
  });
  return [margin + paint("bold", heading), ...rows];
}

function letterKey(variants: readonly string[], width: number, paint: Paint): string[] {
  const nameWidth = widest(variants.map(shown));
  const entries = variants.map(
    (variant, index) => `${paint("bold", LETTERS.charAt(index))} ${pad(shown(variant), nameWidth)}`,
  );
  const perLine = Math.max(1, Math.floor(width / (nameWidth + 2 + GAP.length)));
  const columns = chunks(entries, Math.ceil(entries.length / perLine));
  return (columns[0] ?? []).map(
    (_, line) =>
      GAP +
      columns
        .flatMap((column) => column[line] ?? [])
        .join(GAP)
        .trimEnd(),
  );
}

/** The names that a row leaves out, or else those that it has, if they fit in the room after it. */
function remarkOn(place: Place, variants: readonly string[], room: number): string {
  const among = (names: readonly string[]): string[] =>
    variants.filter((name) => names.includes(name)).map(shown);
  const [left, named] = [among([...place.hidden, ...place.missing]), among(place.named)];
  if (left.length === 0 || named.length === 0) return "";
  const remark = left.length <= named.length ? `not ${left.join(", ")}` : `only ${named.join(", ")}`;
  return GAP.length + widthOf(remark) <= room ? remark : "";
}

function withLetters({ variants, places }: UnionMap, width: number, paint: Paint): string[] {
  const lineWidth = widest(places.map(({ line }) => String(line)));
  const formOf = ({ form }: Place): string =>
    form.length > LONGEST_FORM ? `${form.slice(0, LONGEST_FORM - 1)}…` : form;
  const formWidth = widest(places.map(formOf));
  const labelOf = (place: Place): string =>
    `${GAP}${String(place.line).padStart(lineWidth)} ${pad(formOf(place), formWidth)} `;
  const margin = GAP.length + lineWidth + formWidth + 2;
  const fitting = Math.max(1, Math.min(LETTERS.length, Math.floor((width - margin + 1) / 2)));
  const parts = chunks(variants, Math.ceil(variants.length / Math.ceil(variants.length / fitting)));

  return parts.flatMap((part, index) => {
    const inGroups = (cells: readonly string[]): string =>
      chunks(cells, COLUMNS_PER_GROUP)
        .map((group) => group.join(" "))
        .join(GAP);
    const letters = part.map((_, column) => LETTERS.charAt(column));
    const join =
      margin + inGroups(letters).length <= width ? inGroups : (cells: readonly string[]) => cells.join(" ");
    const ruler = " ".repeat(margin) + paint("bold", join(letters));
    const room = width - margin - join(letters).length;
    const rowOf = (place: Place): string => {
      const remark = remarkOn(place, part, room);
      const cells = join(part.map((variant) => signOf(place, variant, paint)));
      return (paint("dim", labelOf(place)) + cells + (remark && GAP + paint("dim", remark))).trimEnd();
    };
    const blocks = chunks(places, ROWS_PER_RULER).flatMap((block) => [
      "",
      ruler,
      ...[...groupBy(block, ({ file }) => file)].flatMap(([file, rows]) => [
        paint("underline", file),
        ...rows.map(rowOf),
      ]),
    ]);
    return [...(index > 0 ? [""] : []), ...letterKey(part, width, paint), ...blocks];
  });
}

function signKey({ variants, places }: UnionMap, width: number, paint: Paint): string[] {
  const used = new Set(places.flatMap((place) => variants.map((variant) => lookOf(place, variant))));
  const entries = [...Object.values(LOOKS), NO_MARK]
    .filter((look) => used.has(look))
    .map(({ sign, style, meaning }) => `${paint(style, sign)} ${meaning}`.trim());
  return stripVTControlCharacters(entries.join(GAP)).length <= width ? [entries.join(GAP)] : entries;
}

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

export function drawGrid(map: UnionMap, { width, hasColor }: Screen): string {
  const paint: Paint = (style, text) =>
    hasColor && text.trim() ? styleText(style, text, { validateStream: false }) : text;
  const { union, file, line, variants, places } = map;
  const matches = places.filter(({ kind }) => kind === "match").length;
  const counts = [
    counted(variants.length, "variant", "variants"),
    counted(matches, "match", "matches"),
    counted(places.length - matches, "list", "lists"),
  ];
  const title = `${paint("bold", union)} (${file}:${line}): ${counts.join(", ")}`;
  if (places.length === 0) return [title, "", ...variants.map((variant) => GAP + shown(variant))].join("\n");
  const grid = withNames(map, width, paint) ?? withLetters(map, width, paint);
  return [title, "", ...grid, "", ...signKey(map, width, paint)].join("\n");
}
