import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cover } from "../../src/coverage/cover.js";
import { allOf, anyOf, branch, not } from "../../src/coverage/pattern.js";

const columnOf = (size) => ({ variants: Array.from({ length: size }, (_, index) => index) });
const is = (column, ...variants) =>
  branch(
    column,
    variants.map((variant) => [variant, "always"]),
  );
const leftOf = (arms) => cover(arms).leftover.map(({ choices }) => choices.map(({ variants }) => variants));

describe("toy types", () => {
  const [light, door] = [columnOf(3), columnOf(2)];

  it("leaves the variants that no arm names, as one region", () => {
    expect(leftOf([is(light, 1)])).toEqual([[[0, 2]]]);
  });

  it("leaves the one missing pair of a product", () => {
    const arms = [is(light, 0, 1), allOf([is(light, 2), is(door, 0)])];
    expect(leftOf(arms)).toEqual([[[2], [1]]]);
  });

  it("looks at a field only below its own variant", () => {
    expect(leftOf([branch(light, [[0, is(door, 0)]]), is(light, 1, 2)])).toEqual([[[0], [1]]]);
  });

  it("reaches an arm with a further condition, which covers nothing", () => {
    const { leftover, reached } = cover([allOf([is(door, 0), "sometimes"]), is(door, 1)]);
    expect(leftover).toMatchObject([{ choices: [{ variants: [0] }], doubtful: false }]);
    expect([...reached].sort()).toEqual([0, 1]);
  });

  it("doubts only what an unreadable arm may take", () => {
    const { leftover } = cover([allOf([is(door, 0), "unknown"])]);
    expect(leftover.map(({ doubtful }) => doubtful)).toEqual([true, false]);
  });

  it("doesn't reach an arm that earlier ones cover between them", () => {
    expect(cover([is(light, 0), is(light, 1), is(light, 0, 1)]).reached.has(2)).toBe(false);
  });
});

describe("cost", () => {
  const diagonal = (arms) => {
    const columns = Array.from({ length: 10 }, () => columnOf(10));
    return cover(
      Array.from({ length: arms }, (_, value) => allOf(columns.map((column) => is(column, value)))),
    ).steps;
  };

  it("grows with the arms of ten subjects of ten variants, not with their 10^10 values", () => {
    expect([diagonal(2), diagonal(4), diagonal(8)]).toEqual([79, 157, 313]);
  });

  it("treats variants that are named together as one", () => {
    const columns = Array.from({ length: 10 }, () => columnOf(10));
    expect(cover([allOf(columns.map((column) => is(column, 0, 1, 2, 3, 4)))]).steps).toBe(40);
  });

  it("is linear in the arms of a switch", () => {
    const column = columnOf(5000);
    expect(cover(column.variants.map((variant) => is(column, variant))).steps).toBe(15_000);
  });

  it("gives up past the budget", () => {
    const pairs = Array.from({ length: 30 }, () => allOf([is(columnOf(2), 0), is(columnOf(2), 0)]));
    expect(cover(pairs, 10_000)).toBeUndefined();
  });
});

describe("against enumeration", () => {
  const columns = [columnOf(2), columnOf(3), columnOf(4)];
  const values = columns.reduce(
    (starts, { variants }) => starts.flatMap((start) => variants.map((v) => [...start, v])),
    [[]],
  );
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.nat(2).chain((at) => fc.record({ at: fc.constant(at), among: fc.subarray(columns[at].variants) })),
      fc.constant({ further: true }),
      fc.record({ not: tie("formula") }),
      fc.record({ all: fc.array(tie("formula"), { maxLength: 3 }) }),
      fc.record({ any: fc.array(tie("formula"), { maxLength: 3 }) }),
    ),
  }));
  const patternOf = (f) => {
    if (f.among) return is(columns[f.at], ...f.among);
    if (f.not) return not(patternOf(f.not));
    if (f.all) return allOf(f.all.map(patternOf));
    return f.any ? anyOf(f.any.map(patternOf)) : "sometimes";
  };
  /** 1 always, 0 never, 0.5 where a further condition decides. */
  const truthOf = (f, value) => {
    if (f.among) return Number(f.among.includes(value[f.at]));
    if (f.not) return 1 - truthOf(f.not, value);
    if (f.all) return Math.min(1, ...f.all.map((part) => truthOf(part, value)));
    return f.any ? Math.max(0, ...f.any.map((part) => truthOf(part, value))) : 0.5;
  };

  it("leaves each uncovered value exactly once, and reaches the same arms", () => {
    const property = fc.property(fc.array(formula, { maxLength: 6 }), (arms) => {
      const { leftover, reached } = cover(arms.map(patternOf));
      const expected = new Set();
      for (const value of values) {
        const truths = arms.map((arm) => truthOf(arm, value));
        const taker = truths.indexOf(1);
        truths.forEach((truth, arm) => truth > 0 && (taker < 0 || arm <= taker) && expected.add(arm));
        const holders = leftover.filter(({ choices }) =>
          choices.every(({ column, variants }) => variants.includes(value[columns.indexOf(column)])),
        );
        expect(holders).toHaveLength(taker < 0 ? 1 : 0);
      }
      expect(reached).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
