import { remember } from "../base/memo.js";

/** One thing that a match looks at. Patterns refer to its variants by index. */
export interface Column {
  readonly variants: readonly unknown[];
}

/**
 * Whether an arm takes a value. `sometimes` is an arm with a further condition: it covers nothing.
 * `unknown` is an arm that we can't read: it covers nothing either, but what it leaves is in doubt.
 */
export type Verdict = "never" | "sometimes" | "unknown" | "always";

export interface Branch<C extends Column> {
  readonly kind: "branch";
  readonly column: C;
  readonly named: ReadonlyMap<number, Pattern<C>>;
  /** The pattern for every variant that `named` lacks. */
  readonly unnamed: Pattern<C>;
}

interface Junction<C extends Column> {
  readonly kind: "and" | "or";
  readonly parts: readonly Pattern<C>[];
}

/** A variant's field is a column of its own, which appears only below the branches for the variants that have it. */
export type Pattern<C extends Column> = Verdict | Branch<C> | Junction<C>;

const STRENGTH: Record<Verdict, number> = { never: 0, sometimes: 1, unknown: 2, always: 3 };

const OPPOSITE: Record<Verdict, Verdict> = {
  never: "always",
  sometimes: "sometimes",
  unknown: "unknown",
  always: "never",
};

export function branch<C extends Column>(
  column: C,
  patterns: Iterable<readonly [number, Pattern<C>]>,
  unnamed: Pattern<C> = "never",
): Pattern<C> {
  const named = new Map([...patterns].filter(([, pattern]) => pattern !== unnamed));
  const [first] = named.values();
  if (first === undefined) return unnamed;
  const isUniform = named.size === column.variants.length && [...named.values()].every((p) => p === first);
  return isUniform && typeof first === "string" ? first : { kind: "branch", column, named, unnamed };
}

export function allOf<C extends Column>(parts: readonly Pattern<C>[]): Pattern<C> {
  return join("and", parts);
}

export function anyOf<C extends Column>(parts: readonly Pattern<C>[]): Pattern<C> {
  return join("or", parts.length > 1 ? mergeAlternatives(parts) : parts);
}

export function not<C extends Column>(pattern: Pattern<C>): Pattern<C> {
  // Variants may share one inner pattern, and their opposites must share one too.
  const opposites = new Map<Pattern<C>, Pattern<C>>();
  const oppositeOf = (part: Pattern<C>): Pattern<C> =>
    typeof part === "string" ? OPPOSITE[part] : remember(opposites, part, () => invert(part));
  const invert = (part: Branch<C> | Junction<C>): Pattern<C> => {
    if (part.kind !== "branch") return join(part.kind === "and" ? "or" : "and", part.parts.map(oppositeOf));
    const named = [...part.named].map(([variant, inner]) => [variant, oppositeOf(inner)] as const);
    return branch(part.column, named, oppositeOf(part.unnamed));
  };
  return oppositeOf(pattern);
}

/** What is left of a pattern once `column` is known to hold `variant` (`undefined`: one that it doesn't name). */
export function specialize<C extends Column>(pattern: Pattern<C>, column: C, variant?: number): Pattern<C> {
  if (typeof pattern === "string") return pattern;
  switch (pattern.kind) {
    case "branch":
      if (pattern.column !== column) return pattern;
      return (variant === undefined ? undefined : pattern.named.get(variant)) ?? pattern.unnamed;
    case "and":
    case "or": {
      const parts = pattern.parts.map((part) => specialize(part, column, variant));
      return parts.every((part, index) => part === pattern.parts[index])
        ? pattern
        : join(pattern.kind, parts);
    }
  }
}

/** The branches that can be decided now: those not below another branch. */
export function topBranches<C extends Column>(pattern: Pattern<C>): Branch<C>[] {
  if (typeof pattern === "string") return [];
  switch (pattern.kind) {
    case "branch":
      return [pattern];
    case "and":
    case "or":
      return pattern.parts.flatMap(topBranches);
  }
}

function join<C extends Column>(kind: "and" | "or", parts: readonly Pattern<C>[]): Pattern<C> {
  const [neutral, decisive] =
    kind === "and" ? (["always", "never"] as const) : (["never", "always"] as const);
  const direction = kind === "and" ? -1 : 1;
  const open: Pattern<C>[] = [];
  let verdict: Verdict = neutral;
  for (const part of parts) {
    if (typeof part !== "string") open.push(part);
    else if ((STRENGTH[part] - STRENGTH[verdict]) * direction > 0) verdict = part;
  }
  if (verdict === decisive) return verdict;
  if (verdict !== neutral) open.push(verdict);
  return open.length > 1 ? { kind, parts: open } : (open[0] ?? neutral);
}

/**
 * Folds alternatives over one column into one branch, so that a long list costs one look-up a variant.
 * It goes no deeper: inner patterns may be shared, and folding each use of them would undo that.
 */
function mergeAlternatives<C extends Column>(parts: readonly Pattern<C>[]): Pattern<C>[] {
  const others: Pattern<C>[] = [];
  const merged = new Map<C, Map<number, Pattern<C>[]>>();
  for (const part of parts) {
    if (typeof part === "string" || part.kind !== "branch" || part.unnamed !== "never") {
      others.push(part);
      continue;
    }
    const named = remember(merged, part.column, () => new Map<number, Pattern<C>[]>());
    for (const [variant, inner] of part.named) remember(named, variant, () => []).push(inner);
  }
  const identify = identifier();
  const joined = new Map<string, Pattern<C>>();
  const joinOnce = (inners: readonly Pattern<C>[]): Pattern<C> =>
    remember(joined, inners.map(identify).join(), () => join("or", inners));
  const branches = [...merged].map(([column, named]) =>
    branch(
      column,
      [...named].map(([variant, inners]) => [variant, joinOnce(inners)] as const),
    ),
  );
  return [...branches, ...others];
}

/** Numbers the values that it is given, so that a list of them can be a key. */
export function identifier(): (value: unknown) => number {
  const ids = new Map<unknown, number>();
  return (value) => remember(ids, value, () => ids.size);
}
