import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const ALL = { rules: { "exhaustive-match": { report: "all" }, "no-wildcard-arm": { report: "all" } } };
const TYPES = `
  type Gait = "walk" | "trot" | "run:slow" | "run:fast";
  enum Level { Debug, Info, Warn, Error }
  declare function isQuick(gait: Gait): boolean;
  declare function isDisc(shape: Shape): shape is Extract<Shape, { kind: "disc" }>;`;
const fn = (body, parameters = "g: Gait") => `${TYPES} export function f(${parameters}) { ${body} }`;
const missing = (code, text) => ({ code, reports: `exhaustive-match: misses ${text}. ` });
const hiding = (code, text) => ({ code, reports: `no-wildcard-arm: hides ${text} of` });
const SLOW = `switch (g) { case "walk": case "trot": }`;
const RUNS = '"run:slow" and "run:fast"';

describe("a test that keeps variants from the match", () =>
  cases(
    {
      "a prefix": fn(`if (g.startsWith("run:")) return; ${SLOW}`),
      "a prefix takes only its own": missing(fn(`if (g.endsWith("fast")) return; ${SLOW}`), '"run:slow"'),
      "a constant array": missing(
        fn(`const odd: Gait[] = ["run:slow"]; if (odd.includes(g)) return; ${SLOW}`),
        '"run:fast"',
      ),
      "a Set around the match": fn(`const slow = new Set<Gait>(["walk", "trot"]); if (slow.has(g)) ${SLOW}`),
      "a table's keys": missing(
        fn(`const pace = { "run:fast": 9 }; if (g in pace) return; ${SLOW}`),
        '"run:slow"',
      ),
      "a look-up": fn(
        `const found = pace[g]; if (found) return; ${SLOW}`,
        "g: Gait, pace: Partial<Record<Gait, 1>>",
      ),
      "a range": missing(
        fn(`if (l < Level.Warn) return; switch (l) { case Level.Warn: }`, "l: Level"),
        "Level.Error",
      ),
      "a range the other way round": fn(`if (Level.Error <= l) switch (l) { case Level.Error: }`, "l: Level"),
      indexOf: missing(fn(`if (["run:slow"].indexOf(g) >= 0) return; ${SLOW}`), '"run:fast"'),
      "an assertion": `declare function assert(ok: boolean): asserts ok; ${fn(`assert(!g.includes(":")); ${SLOW}`)}`,
      "an untyped assertion": `declare const check: any; ${fn(`check(g === "walk" || g === "trot"); ${SLOW}`)}`,
      "a loop's condition": fn(`while (!isQuick(g)) ${SLOW}`),
      "inside a try": fn(`try { if (isQuick(g)) return; } finally { log(); } ${SLOW}`),
      "a helper": fn(`if (isQuick(g)) return; ${SLOW}`),
      "a helper whose else exits": fn(`if (!isQuick(g)) log(); else return; ${SLOW}`),
      "a helper behind a name": fn(`const quick = isQuick(g); if (quick) throw 0; ${SLOW}`),
      "outside a callback": fn(`if (isQuick(g)) return; log(() => { ${SLOW} });`),
      "not with a further condition": missing(fn(`if (flag && isQuick(g)) return; ${SLOW}`), RUNS),
      "not where something else lets them in": missing(fn(`if (flag || !isQuick(g)) ${SLOW}`), RUNS),
      "not before an assignment": missing(
        fn(`if (isQuick(g)) return; g = h; ${SLOW}`, "g: Gait, h: Gait"),
        RUNS,
      ),
      "not of another variable of that name": missing(
        fn(`if (isQuick(g)) return; for (const g of all) ${SLOW}`, "g: Gait, all: Gait[]"),
        RUNS,
      ),
      "not a comparison with a variable": missing(
        fn(`if (g === h) return; ${SLOW}`, "g: Gait, h: Gait"),
        RUNS,
      ),
      "a helper that reads the discriminant": fn(
        `const isRound = (x: Shape): boolean => x.kind.length < 5; if (isRound(s)) return; switch (s.kind) { case "line": }`,
        "s: Shape",
      ),
      "not one that reads something else": missing(
        fn(
          `const isOld = (x: { age: number }) => x.age > 1; if (isOld(s)) return; switch (s.kind) { case "dot": case "line": }`,
          "s: Shape & { age: number }",
        ),
        '"disc"',
      ),
      "not where the compiler sees them reach a never check": {
        ...missing(
          fn(
            `if (isQuick(g)) return; switch (g) { case "walk": case "trot": return; default: unreachable(g); }`,
          ),
          RUNS,
        ),
        broken: true,
      },
    },
    ALL,
  ));

describe("a branch beside the match", () =>
  cases(
    {
      above: missing(fn(`if (g === "run:slow") log(); ${SLOW}`), '"run:fast"'),
      below: missing(fn(`${SLOW} g === "run:slow" && log();`), '"run:fast"'),
      "between exits": fn(
        `if (s === "clubs") return; if (s === "hearts") log(); if (s === "spades") return;`,
        "s: Suit",
      ),
      "under another name": fn(
        `const { kind } = s; if (isDisc(s)) log(); switch (kind) { case "dot": case "line": }`,
        "s: Shape",
      ),
      "beside a switch on typeof": fn(
        `if (v instanceof Date) log(); switch (typeof v) { case "string": case "number": }`,
        "v: string | number | Date",
      ),
      "a switch for the others": fn(`${SLOW} switch (g) { case "run:slow": case "run:fast": }`),
      "not a switch that names the same too": missing(
        fn(`${SLOW} switch (g) { case "walk": case "trot": case "run:slow": case "run:fast": }`),
        RUNS,
      ),
      "not a branch for all but one": missing(fn(`if (g !== "walk") log(); ${SLOW}`), RUNS),
      "not one with a further condition": missing(fn(`if (g === "run:slow" && flag) log(); ${SLOW}`), RUNS),
      "not a helper, beside a switch": missing(fn(`if (isQuick(g)) log(); ${SLOW}`), RUNS),
      "not in another block": missing(fn(`if (g === "run:slow") log(); if (flag) { ${SLOW} }`), RUNS),
    },
    ALL,
  ));

describe("a test among the arms", () =>
  cases(
    {
      "a helper in the middle": fn(
        `if (g === "walk") log(); else if (isQuick(g)) log(); else if (g === "trot") log();`,
      ),
      "a helper as an alternative": fn(
        `if (g === "walk") log(); else if (g === "trot" || isQuick(g)) log();`,
      ),
      "a helper in switch (true)": fn(
        `switch (true) { case g === "walk": case isQuick(g): case g === "trot": }`,
      ),
      "a helper as a further condition covers nothing": missing(
        fn(
          `if (g === "walk" && isQuick(g)) log(); else if (g === "trot" || g.startsWith("run")) log(); else if (g === "run:fast") log();`,
        ),
        '"walk"',
      ),
      "further conditions that may add up": fn(
        `if (s === "clubs" && n > 1) log(); else if (s === "clubs" && n <= 1) log(); else if (s === "hearts" || s === "spades") log();`,
        "s: Suit, n: number",
      ),
      "a negated predicate that only asks for a value": fn(
        `const has = <T,>(x?: T): x is T => !!x, isSuit = (x?: Suit): x is Suit => has(x); if (s === "clubs") return; if (!isSuit(s)) throw 0;`,
        "s?: Suit",
      ),
    },
    ALL,
  ));

describe("a test in the code for the rest", () =>
  cases(
    {
      "at any depth": hiding(
        fn(
          `switch (g) { case "walk": case "trot": break; default: if (flag) log(g !== "run:slow" ? 1 : 2); }`,
        ),
        '"run:fast"',
      ),
      "of the discriminant's owner": fn(
        `switch (s.kind) { case "dot": case "line": break; default: if (isDisc(s)) log(); }`,
        "s: Shape",
      ),
      satisfies: fn(
        `if (s === "clubs") return 1; if (s === "hearts") return 2; s satisfies "spades"; return 3;`,
        "s: Suit",
      ),
      "satisfies the whole union names nothing": hiding(
        fn(`switch (s) { case "clubs": case "hearts": break; default: s satisfies Suit; }`, "s: Suit"),
        '"spades"',
      ),
      "a chain there gets the one report": hiding(
        fn(
          `switch (g) { case "walk": return 0; default: if (g === "trot") return 1; if (g === "run:slow") return 2; return 3; }`,
        ),
        '"run:fast"',
      ),
      "so does a switch after one that only exits": missing(
        fn(`switch (g) { case "walk": return; } switch (g) { case "trot": case "run:slow": }`),
        '"run:fast"',
      ),
      "not a switch on a new value": hiding(
        fn(
          `switch (s) { case "clubs": case "hearts": break; default: s = suit; switch (s) { case "clubs": case "hearts": case "spades": } }`,
          "s: Suit",
        ),
        '"spades"',
      ),
    },
    ALL,
  ));

describe("less usual tests near a match", () =>
  cases(
    {
      "an && around it": fn(`return isQuick(g) && (() => { ${SLOW} })();`),
      "a lower bound": missing(
        fn(`if (l > Level.Warn) return; switch (l) { case Level.Debug: case Level.Info: }`, "l: Level"),
        "Level.Warn",
      ),
      "a lower bound that counts": fn(
        `if (l >= Level.Warn) return; switch (l) { case Level.Debug: case Level.Info: }`,
        "l: Level",
      ),
      "a bit mask": missing(
        fn(`if (l & 1) return; switch (l) { case Level.Debug: }`, "l: Level"),
        "Level.Warn",
      ),
      "a helper that takes the discriminant apart": fn(
        `const isOdd = ({ kind }: Shape) => kind.length > 3; if (isOdd(s)) return; switch (s.kind) { case "dot": }`,
        "s: Shape",
      ),
      "a helper that is handed the subject in an object": fn(
        `if (asks({ g })) return; ${SLOW}`,
        "g: Gait, asks: (query: { g: Gait }) => boolean",
      ),
      "a list beside it": missing(
        fn(`if (["run:slow", "walk"].includes(g) === true) log(); ${SLOW}`),
        '"run:fast"',
      ),
      "a test of half of a typeof's result": missing(
        fn(`if (v === true) log(); switch (typeof v) { case "string": }`, "v: string | number | boolean"),
        '"number" and "boolean"',
      ),
      "a test of another variable with the subject's name": missing(
        fn(`try { log(); } catch (g) { if (g === "run:slow") return; } ${SLOW}`),
        RUNS,
      ),
    },
    ALL,
  ));

describe("a lone test with a never check on a copy of its subject", () =>
  cases({
    "is a match": {
      code: fn(
        `const { kind } = s; const same = kind; if (same === "dot") return 1; return unreachable(kind);`,
        "s: Shape",
      ),
      broken: true,
      reports: `exhaustive-match: misses "line" and "disc"`,
    },
  }));
