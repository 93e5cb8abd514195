// Maranget's usefulness algorithm ("Warnings for pattern matching", 2007), run once for all arms:
// split on a column, keep the rows that can still match, and treat variants that no row tells apart as one.
//
//   if (door === "open" && alarm === "on") …   // row 0
//   else if (door === "shut") …                // row 1
//
// Splitting on `door` gives three problems. "shut" keeps row 1, which takes everything. "open" keeps row 0 and
// is split on `alarm`, which leaves "off". "ajar" and "locked" keep no row, and go on as one. So the leftover is
// two regions, { door: open, alarm: off } and { door: ajar | locked }, and both rows are reached.
import { identifier, specialize, topBranches, type Column, type Pattern } from "./pattern.js";

export const STEP_BUDGET = 1_000_000;

/** Every combination of the listed variants. A column that isn't listed may hold anything. */
export interface Region<C extends Column> {
  readonly choices: readonly { readonly column: C; readonly variants: readonly number[] }[];
  /** An arm that we can't read may take these values. */
  readonly doubtful: boolean;
}

export interface Coverage<C extends Column> {
  /** Disjoint regions that no arm is sure to take. */
  readonly leftover: readonly Region<C>[];
  /** The arms that some value can reach. */
  readonly reached: ReadonlySet<number>;
  readonly steps: number;
}

interface Row<C extends Column> {
  readonly arm: number;
  readonly pattern: Pattern<C>;
}

interface Problem<C extends Column> extends Region<C> {
  readonly rows: readonly Row<C>[];
}

/** Variants of a column that every row treats alike, with the rows that name them. */
interface VariantClass<C extends Column> {
  readonly variants: number[];
  readonly rows: readonly Row<C>[];
}

/** Returns `undefined` when the arms take more than `budget` steps. */
export function cover<C extends Column>(
  arms: readonly Pattern<C>[],
  budget = STEP_BUDGET,
): Coverage<C> | undefined {
  const leftover: Region<C>[] = [];
  const reached = new Set<number>();
  const pending: Problem<C>[] = [
    { rows: arms.map((pattern, arm) => ({ arm, pattern })), choices: [], doubtful: false },
  ];
  let steps = 0;

  for (let problem = pending.pop(); problem; problem = pending.pop()) {
    const settled = settle(problem, reached);
    if (!settled) continue;
    const { rows, choices, doubtful } = settled;
    const column = rows[0] && topBranches(rows[0].pattern)[0]?.column;
    if (!column) {
      leftover.push({ choices, doubtful });
      continue;
    }
    const unnamedRows = specializeRows(rows, column);
    steps += rows.length;
    for (const { variants, rows: naming } of classify(rows, column).reverse()) {
      steps += 1 + naming.length + unnamedRows.length;
      if (steps > budget) return undefined;
      const namingArms = new Set(naming.map((row) => row.arm));
      const kept = unnamedRows.filter((row) => !namingArms.has(row.arm));
      pending.push({
        rows: liveRows([...specializeRows(naming, column, variants[0]), ...kept]),
        choices: [...choices, { column, variants }],
        doubtful,
      });
    }
  }
  return { leftover, reached, steps };
}

/** Drops the leading rows that need no more splitting. Returns `undefined` when one takes everything. */
function settle<C extends Column>(problem: Problem<C>, reached: Set<number>): Problem<C> | undefined {
  let { doubtful } = problem;
  let decided = 0;
  for (const { arm, pattern } of problem.rows) {
    if (topBranches(pattern).length > 0) break;
    if (pattern !== "never") reached.add(arm);
    if (pattern === "always") return undefined;
    doubtful ||= pattern === "unknown";
    decided += 1;
  }
  return { choices: problem.choices, rows: problem.rows.slice(decided), doubtful };
}

function specializeRows<C extends Column>(rows: readonly Row<C>[], column: C, variant?: number): Row<C>[] {
  return rows
    .map(({ arm, pattern }) => ({ arm, pattern: specialize(pattern, column, variant) }))
    .filter(({ pattern }) => pattern !== "never");
}

/** In the order of the arms, up to the first that takes everything. */
function liveRows<C extends Column>(rows: Row<C>[]): Row<C>[] {
  const last = rows.sort((a, b) => a.arm - b.arm).findIndex(({ pattern }) => pattern === "always");
  return last < 0 ? rows : rows.slice(0, last + 1);
}

function classify<C extends Column>(rows: readonly Row<C>[], column: C): VariantClass<C>[] {
  const mentions = new Map<number, { signature: string; rows: Row<C>[] }>();
  const identify = identifier();
  let branchId = 0;
  for (const row of rows) {
    for (const { column: tested, named } of topBranches(row.pattern)) {
      if (tested !== column) continue;
      branchId += 1;
      for (const [variant, inner] of named) {
        const mention = mentions.get(variant) ?? { signature: "", rows: [] };
        mentions.set(variant, mention);
        mention.signature += `${branchId}:${identify(inner)} `;
        if (mention.rows.at(-1) !== row) mention.rows.push(row);
      }
    }
  }
  const classes = new Map<string, VariantClass<C>>();
  column.variants.forEach((_, variant) => {
    const { signature, rows: naming } = mentions.get(variant) ?? { signature: "", rows: [] };
    const known = classes.get(signature);
    if (known) known.variants.push(variant);
    else classes.set(signature, { variants: [variant], rows: naming });
  });
  return [...classes.values()];
}
