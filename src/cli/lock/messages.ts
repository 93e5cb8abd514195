// What `lock` prints.
import { MOST_LISTED } from "../../base/prose.js";
import type { UnionChange } from "../../lock/diff.js";
import { quote } from "../../syntax/literal-text.js";
import type { UnresolvedImport } from "./scan.js";
import type { SilencedReport } from "./silenced.js";

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function changeLines({ id, status, added, removed }: UnionChange): string[] {
  switch (status) {
    case "added":
      return [`+ ${id} (${added.length > 0 ? counted(added.length, "variant") : "another name of a union"})`];
    case "removed":
      return [`- ${id}`];
    case "changed":
      return [
        `  ${id}`,
        ...added.map((name) => `    + ${quote(name)}`),
        ...removed.map((name) => `    - ${quote(name)}`),
      ];
  }
}

export function silencedLines(places: readonly SilencedReport[]): string[] {
  if (places.length === 0) return [];
  const inOrder = places.toSorted(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
  return [
    `This silences ${counted(places.length, "report")} of a new variant:`,
    ...inOrder.map(({ file, line, column, rule }) => `  ${file}:${line}:${column}  ${rule}`),
  ];
}

function firstFew(lines: readonly string[]): string[] {
  const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
  return [...lines.slice(0, MOST_LISTED), ...more].map((line) => `  ${line}`);
}

export function unresolvedWarning(imports: readonly UnresolvedImport[], kept: number): string {
  const keeping = kept > 0 ? ` The lock keeps ${counted(kept, "union")} that it could not check.` : "";
  const lines = imports.map(({ file, specifier }) => `${file} imports ${quote(specifier)}`);
  return [
    `Warning: these imports don't resolve, so their unions are not recorded.${keeping} Install or generate them, and run the command again.`,
    ...firstFew([...new Set(lines)].sort()),
  ].join("\n");
}

export const skippedWarning = (components: readonly string[]): string =>
  [
    `Warning: skipped ${counted(components.length, "Vue or Svelte component")} that no tsconfig includes. A union that only they match is not recorded. Add them to a tsconfig's "include".`,
    ...firstFew(components),
  ].join("\n");

export const shadowWarning = (above: string): string =>
  `Warning: the files below this folder will use the new lock, and no longer ${above}. If you meant to update that one, delete the new one and run the command in its folder.`;
