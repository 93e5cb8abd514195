// The width at which a file's formatter wraps lines, so that a new line is wrapped where the formatter would wrap it.
import fs from "node:fs";
import path from "node:path";
import { memoize } from "../../base/memo.js";
import type ts from "../../compiler/typescript.js";

const USUAL_WIDTHS = [80, 100, 120, 140, 160];
const [DEFAULT_WIDTH = 80] = USUAL_WIDTHS;
/** No formatter is set this narrow, so most lines need no look at the disk. */
const ALWAYS_FITS = 60;

const PRETTIER_CONFIG = /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/;
const OTHER_CONFIG = /^(?:package\.json|biome\.jsonc?|\.oxfmtrc\.jsonc?|\.editorconfig)$/;
const WIDTH_SETTING = /\b(?:printWidth|lineWidth|max_line_length)["']?\s*[:=]\s*(\d+)/;

/** Prettier counts a tab as its `tabWidth`, which is 2 unless set. */
const widthOf = (line: string): number => line.replaceAll("\t", "  ").length;

export function fitsLine(source: ts.SourceFile, line: string): boolean {
  return widthOf(line) <= ALWAYS_FITS || widthOf(line) <= lineWidthOf(source);
}

const lineWidthOf = memoize(
  (source: ts.SourceFile): number =>
    configuredWidth(path.dirname(path.resolve(source.fileName))) ?? observedWidth(source.text),
);

/** Searches the nearest formatter config as text: one written in JavaScript is not ours to run. */
function configuredWidth(directory: string): number | undefined {
  const names = orNothing(() => fs.readdirSync(directory)) ?? [];
  const configs = [PRETTIER_CONFIG, OTHER_CONFIG].flatMap((kind) => names.filter((name) => kind.test(name)));
  for (const name of configs) {
    const text = orNothing(() => fs.readFileSync(path.join(directory, name), "utf8"));
    const width = WIDTH_SETTING.exec(text ?? "")?.[1];
    if (width !== undefined) return Number(width);
  }
  const parent = path.dirname(directory);
  const isLast = parent === directory || names.some((name) => PRETTIER_CONFIG.test(name));
  return isLast ? undefined : configuredWidth(parent);
}

/** An unreadable config costs only a guess at the width. */
function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The narrowest usual width that holds each line which a formatter could have wrapped. */
function observedWidth(text: string): number {
  const isWrappable = (line: string): boolean =>
    /(?:,|&&|\|\|) .*[{;)]$/.test(line) && !/\/\/|^\s*\/?\*|`|"[^"]{30}|'[^']{30}/.test(line);
  const longest = text
    .split(/\r?\n/)
    .filter((line) => line.length > ALWAYS_FITS && line.length < 2 * DEFAULT_WIDTH && isWrappable(line))
    .reduce((most, line) => Math.max(most, widthOf(line)), 0);
  return USUAL_WIDTHS.find((width) => width >= longest) ?? longest;
}
