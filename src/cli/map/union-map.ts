// What `map` finds, as plain data. `--format json` prints it as it is.

/** What a place does with a variant. One that can't get there has no mark. */
export const MARKS = ["named", "doubtful", "hidden", "missing"] as const;
export type Mark = (typeof MARKS)[number];

export interface Location {
  /** From the current folder. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A match or a list, with the variants that have each mark. */
export interface Place extends Location, Readonly<Record<Mark, readonly string[]>> {
  readonly kind: "match" | "list";
  /** Such as "switch" or "array". */
  readonly form: string;
}

export interface UnionMap extends Location {
  readonly union: string;
  /** In declaration order. */
  readonly variants: readonly string[];
  readonly places: readonly Place[];
}
