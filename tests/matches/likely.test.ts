import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const ALL = { "exhaustive-match": { report: "all" }, "no-wildcard-arm": { report: "all" } };
const fn = (body, parameters = "s: Suit") => `export function f(${parameters}) { ${body} }`;
const numbers = (count) => Array.from({ length: count }, (_, n) => n);
const naming = (named, total) =>
  fn(
    `switch (n) { ${numbers(named)
      .map((n) => `case ${n}:`)
      .join(" ")} break; default: }`,
    `n: ${numbers(total).join("|")}`,
  );
const rest = (body, before = "") =>
  `${before} ${fn(`switch (s) { case "clubs": return 1; default: ${body} }`)}`;
const otherwise = (handler) => `
  import { match } from "ts-pattern";
  export declare function other(s: "hearts" | "spades"): 2;
  match(suit).with("clubs", () => 1).otherwise(${handler});`;
const PET = `p: { is: "fish" } | { is: "cat"; name: string } | { is: "dog"; name: string; tricks: number }`;
const EXITS = `if (s === "clubs") return 1; if (s === "hearts") return 2;`;
const HIDES = "no-wildcard-arm: hides";
const MISSES = "exhaustive-match: misses";

const LEFT_ALONE = {
  "a wildcard that hides eleven": [naming(12, 23), HIDES],
  "a wildcard that hides three, and more than is named": [naming(2, 5), HIDES],
  "a wildcard that returns the subject": [rest("return s;"), HIDES],
  "a narrower parameter": [
    rest("return other(s);", `declare function other(s: "hearts" | "spades"): 2;`),
    HIDES,
  ],
  "a narrower constraint": [
    rest("return other(s);", `declare function other<S extends "hearts" | "spades">(s: S): 2;`),
    HIDES,
  ],
  "a narrower variable": [rest(`const left: "hearts" | "spades" = s; return left.length;`), HIDES],
  "a narrower constructor": [
    rest("return new Red(s);", `declare class Red { constructor(s: "hearts" | "spades") }`),
    HIDES,
  ],
  "a narrower property": [rest(`const left: { s: "hearts" | "spades" } = { s }; return left;`), HIDES],
  "a library's handler that takes only the rest": [otherwise("other"), HIDES],
  "a library's handler that hands the rest on": [otherwise("(left) => other(left)"), HIDES],
  "a library's handler that returns the subject": [otherwise("(left) => left"), HIDES],
  "a table of the rest": [rest("return RANK[s];", `const RANK = { hearts: 2, spades: 3 };`), HIDES],
  "a field of the rest": [
    fn(`switch (p.is) { case "fish": return ""; default: return p.name; }`, PET),
    HIDES,
  ],
  "a destructured field of the rest": [
    fn(`switch (p.is) { case "fish": return; default: const { name } = p; log(name); }`, PET),
    HIDES,
  ],
  "a ternary": [fn(`return s === "clubs" ? 1 : s === "hearts" ? 2 : 3;`), HIDES],
  "tests by type with an else": [
    fn(
      `if (typeof v === "string") log(); else if (v instanceof Date) log(); else log();`,
      "v: string | Date | RegExp",
    ),
    HIDES,
  ],
  "two adjustments": [fn(`if (s === "clubs") log(); else if (s === "hearts") log();`), MISSES],
  "two adjustments in a switch (true)": [
    fn(`switch (true) { case s === "clubs": log(); break; case s === "hearts": log(); }`),
    MISSES,
  ],
  "exits, work and then one if": [
    fn(`if (n === 1) return; if (n === 2) return; log(); if (n === 3) log();`, "n: 1 | 2 | 3 | 4"),
    MISSES,
  ],
  "an else if on something else": [
    fn(`if (s === "clubs") log(); else if (s === "hearts") log(); else if (flag) log();`),
    HIDES,
  ],
  "exits that end a block": [
    fn(`if (flag) { if (s === "clubs") return; else if (s === "hearts") return; } log();`),
    MISSES,
  ],
  "one arm with no further condition": [
    fn(`if (n === 1) return 1; if (n === 2 && flag) return 2; return 3;`, "n: 1 | 2"),
    HIDES,
  ],
  "exits and then work": [fn(`${EXITS} log(); return 3;`), HIDES],
  "refusals and then the result": [
    fn(`if (s === "clubs") throw 1; if (s === "hearts") throw 2; return 3;`),
    HIDES,
  ],
  "an exit and then an assertion": [
    fn(`if (s === "clubs") return; if (s !== "hearts") throw 1; log();`),
    HIDES,
  ],
  "an exit and then one if / else": [
    fn(`if (s === "clubs") return; if (s === "hearts") log(); else log();`),
    HIDES,
  ],
  "a tuple's length": [
    fn(`switch (t.length) { case 0: case 1: return 1; default: return 2; }`, "t: [1?, 2?]"),
    HIDES,
  ],
  "a union that the compiler inferred": [
    `const size = (n: number) => { if (n < 9) return 1; return n < 99 ? 2 : 3; }; switch (size(1)) { case 1: case 2: break; default: }`,
    HIDES,
  ],
};

describe('"likely" leaves alone', () =>
  cases(Object.fromEntries(Object.entries(LEFT_ALONE).map(([name, [code]]) => [name, code]))));

describe('"all" reports', () =>
  cases(
    Object.fromEntries(
      Object.entries(LEFT_ALONE).map(([name, [code, reports]]) => [name, { code, reports }]),
    ),
    { rules: ALL },
  ));

describe('"likely" reports', () =>
  cases({
    "a wildcard that hides ten of twenty": { code: naming(10, 20), reports: HIDES },
    "a wildcard that hides two, with one named": { code: naming(1, 3), reports: HIDES },
    "a parameter that takes every variant": {
      code: rest("return other(s);", `declare function other(s: Suit): 2;`),
      reports: HIDES,
    },
    "a type parameter that does": {
      code: rest("return other(s);", `declare function other<S>(s: S): 2;`),
      reports: HIDES,
    },
    "a property of a generic argument": {
      code: rest("return other({ s });", `declare function other<S>(o: { s: S }): 2;`),
      reports: HIDES,
    },
    "a library's handler that takes anything": { code: otherwise("(left) => log(left)"), reports: HIDES },
    "a cast": {
      code: rest(`return other(s as "hearts");`, `declare function other(s: "hearts"): 2;`),
      reports: HIDES,
    },
    "a table of all": {
      code: rest("return RANK[s];", `const RANK = { clubs: 1, hearts: 2, spades: 3 };`),
      reports: HIDES,
    },
    "a default that is the last variant's arm": {
      code: fn(`switch (p.is) { case "fish": case "cat": return 0; default: return p.tricks; }`, PET),
      reports: HIDES,
    },
    "a wildcard that returns what it may not": {
      code: `export function f(s: Suit | 1): 1 { switch (s) { case "clubs": case "hearts": return 1; case 1: default: return s; } }`,
      broken: true,
      reports: HIDES,
    },
    "exits and a last return": { code: fn(`${EXITS} return 3;`), reports: HIDES },
    "exits and a last throw": { code: fn(`${EXITS} throw 3;`), reports: HIDES },
    "a tagged union tested by predicates": {
      code: `declare function is<K>(k: K, s: Shape): s is Extract<Shape, { kind: K }>;
        if (is("dot" as const, shape)) log(); else if (is("line" as const, shape)) log(); else log();`,
      reports: HIDES,
    },
    "a ternary over a sealed class": {
      code: `/** @sealed */ abstract class Coin {} class Gold extends Coin { g = 1 } class Tin extends Coin { t = 1 } class Lead extends Coin { l = 1 }
        ${fn(`return c instanceof Gold ? 1 : c instanceof Tin ? 2 : 3;`, "c: Coin")}`,
      reports: HIDES,
    },
  }));
