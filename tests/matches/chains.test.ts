import { describe, expect, it } from "vitest";
import { cases } from "../harness/cases.js";
import { lint } from "../harness/lint.js";

const misses = (text) => `exhaustive-match: misses ${text}. `;
const hides = (text) => `no-wildcard-arm: hides ${text} of`;
const ALL = { rules: { "exhaustive-match": { report: "all" }, "no-wildcard-arm": { report: "all" } } };
const fn = (body, parameters = "s: Suit") => `export function f(${parameters}) { ${body} }`;

describe("forms", () =>
  cases(
    {
      "else if": {
        code: `if (suit === "clubs") log(); else if ("hearts" == suit) log();`,
        reports: misses('"spades"'),
      },
      else: {
        code: `if (suit === "clubs") log(); else if (suit === "hearts") log(); else log();`,
        reports: hides('"spades"'),
      },
      "an if inside an else block": {
        code: `if (suit === "clubs") { log(); } else { if (suit === "hearts") { log(); } else { log(); } }`,
        reports: hides('"spades"'),
      },
      ternaries: {
        code: `log(suit === "clubs" ? 1 : (suit === "hearts" ? 2 : 3));`,
        reports: hides('"spades"'),
        unfixed: true,
        suggests: 'suit === "spades" ? 3 : 3',
      },
      "early exits and the code after": {
        code: fn(`if (s === "clubs") return 1; log(); if (s === "hearts") throw 2; return 3;`),
        reports: hides('"spades"'),
        unfixed: true,
        suggests: 'if (s === "spades")',
      },
      "early exits and nothing after": {
        code: fn(`if (s === "clubs") return; if (s === "hearts") return;`),
        reports: misses('"spades"'),
      },
      "early exits in a loop": {
        code: `for (const s of [suit]) { if (s === "clubs") continue; if (s === "hearts") break; log(); }`,
        reports: hides('"spades"'),
      },
      "an exit, then a ternary": {
        code: fn(`if (s === "clubs") return 1; return s === "hearts" ? 2 : 3;`),
        reports: hides('"spades"'),
      },
      "exits, then a switch": fn(
        `if (s === "clubs") return; if (s === "hearts") return; switch (s) { case "spades": }`,
      ),
      "a complete run": fn(
        `if (s === "clubs") return 1; if (s === "hearts") return 2; if (s === "spades") return 3; throw 0;`,
      ),
      "a !== arm": {
        code: `if (suit === "clubs") log(); else if (suit !== "hearts") log(); else log();`,
        reports: hides('"spades"'),
        writes: 'suit === "spades"',
      },
      "switch (true)": {
        code: `switch (true) { case suit === "clubs": break; case suit === "hearts": break; default: }`,
        reports: hides('"spades"'),
        writes: 'case suit === "spades":',
      },
      "switch (true) over unrelated tests": `switch (true) { case flag: break; case suit === "clubs": break; }`,
      "one test with a guard": {
        code: `if (suit === "clubs") log(); else unreachable(suit as never);`,
        reports: misses('"hearts" and "spades"'),
      },
      "an unrelated arm in between": {
        code: `if (suit === "clubs") log(); else if (flag) log(); else if (suit === "hearts") log();`,
        reports: misses('"spades"'),
      },
      "a catch-all comment before else": `if (suit === "clubs") log(); else if (suit === "hearts") log();\n// catch-all\nelse log();`,
      "a catch-all comment in else": `if (suit === "clubs") log(); else if (suit === "hearts") log(); else {\n// catch-all\n}`,
      "a catch-all comment after a ternary": `export const n = suit === "clubs" ? 1 : suit === "hearts" ? 2 : 3; // catch-all`,
      "a catch-all comment after exits": fn(
        `if (s === "clubs") return 1; if (s === "hearts") return 2;\n// catch-all\nreturn 3;`,
      ),
    },
    ALL,
  ));

describe("what is no match", () =>
  cases(
    {
      "one test": `if (suit === "clubs" || suit === "hearts") log(); else log();`,
      "separate ifs": `if (suit === "clubs") log(); if (suit === "hearts") log(); log();`,
      "a call": `declare function draw(): Suit; if (draw() === "clubs") log(); else if (draw() === "hearts") log();`,
      "two objects with one property name": `declare const a: Shape, b: Shape; if (a.kind === "dot") log(); else if (b.kind === "line") log();`,
      "an assignment in between": fn(
        `if (s === "clubs") return; [s] = [suit]; if (s === "hearts") return; log();`,
      ),
      "an assignment to the owner": fn(
        `if (o.s === "clubs") return; o = { s: suit }; if (o.s === "hearts") return; log();`,
        "o: { s: Suit }",
      ),
      "another variable of the same name": fn(
        `if (s === "clubs") log(); else { const s = suit; if (s === "hearts") log(); }`,
      ),
      "a stepped index": fn(
        `if (all[i] === "clubs") return; i++; if (all[i] === "hearts") return; log();`,
        "all: Suit[], i: number",
      ),
      "comparisons with variables": `declare const a: Suit, b: Suit; if (suit === a) log(); else if (suit === b) log();`,
      "narrowing between the tests":
        fn(`if (s === "clubs") return; not(s); if (s === "hearts") return;`) +
        ` declare function not(s: Suit): asserts s is "hearts";`,
    },
    { preset: "strict" },
  ));

describe("shapes that are no whole match", () =>
  cases({
    "less than half": `declare const n: 1|2|3|4|5; if (n === 1) log(); else if (n === 2) log();`,
    "less than half, at all": {
      preset: "strict",
      code: `declare const n: 1|2|3|4|5; if (n === 1) log(); else if (n === 2) log();`,
      reports: misses("3, 4 and 5"),
    },
    "a diagonal is no match": `declare const o: Suit; if (suit === "clubs" && o === "clubs") log(); else if (suit === "hearts" && o === "hearts") log(); else log();`,
    "exactly half": {
      code: `export function f(n: 1|2|3|4) { if (n === 1) return "a"; else if (n === 2) return "b"; }`,
      reports: misses("3 and 4"),
    },
    "only a boolean left": `declare const v: string | number | boolean; if (typeof v === "string") log(); else if (typeof v === "number") log();`,
    "a precondition and one test": fn(
      `if (v === undefined) return 0; if (v === "a") return 1; return 2;`,
      `v?: "a" | "b"`,
    ),
    "a test by type and a presence test": `declare const v: string | string[] | undefined; if (Array.isArray(v)) log(); else if (v != null) log();`,
    "presence tests alone": `declare const v: Date | null | undefined; if (v === null) log(); else if (v === undefined) log(); else log();`,
    "defaults for missing values": `declare const absent: (v: unknown) => v is null | undefined, a: number | null, b: number | null; if (absent(a) && absent(b)) log(); else if (absent(a)) log();`,
    "a test that we can't read": `declare function isBlack(s: Suit): boolean; if (suit === "clubs") log(); else if (suit === "hearts") log(); else if (isBlack(suit)) log();`,
    "an early exit that we can't read":
      fn(`if (isBlack(s)) return 0; if (s === "clubs") return 1; if (s === "hearts") return 2; return 3;`) +
      ` declare function isBlack(s: Suit): boolean;`,
    "exits that end a block and carry on outside it": fn(
      `if (flag) { if (s === "clubs") return; if (s === "hearts") return; } log();`,
    ),
    "exits that end a block, before a throw": {
      code: fn(`if (flag) { if (s === "clubs") return; if (s === "hearts") return; } throw 0;`),
      reports: misses('"spades"'),
    },
    "one test inside a longer else": `declare const v: Date | string | number; if (v instanceof Date) log(); else { log(); if (typeof v === "string") log(); else log(); }`,
    "classes picked from any object": fn(
      `if (typeof v !== "object" && typeof v !== "function") return; if (v instanceof Date) log(); else if (v instanceof Map) log(); else log();`,
      "v: object | Function",
    ),
  }));

describe("tests", () =>
  cases(
    {
      "a constant list": {
        code: `const RED = ["hearts"] as const; if ((RED as readonly Suit[]).includes(suit)) log(); else if (["clubs"].includes(suit)) log();`,
        reports: misses('"spades"'),
      },
      "enum members on the left": {
        code: `enum E { A, B, C } declare const e: E; if (E.A === e) log(); else if (E.B === e) log();`,
        reports: misses("E.C"),
        writes: "e === E.C",
      },
      "== null takes both": {
        preset: "strict",
        code: `declare const v: "a" | null | undefined; if (v == null) log(); else if (v === "a") log();`,
      },
      "an optional tag and a test of its owner": {
        preset: "strict",
        code: `declare const s: Shape | undefined; if (s?.kind === "dot") log(); else if (s?.kind === "line") log(); else if (!s) log();`,
        reports: misses('"disc"'),
        writes: 's?.kind === "disc"',
      },
      "a presence test before each tag": {
        code: `declare const s: Shape | null; if (s && s.kind === "dot") log(); else if (s && s.kind === "line") log();`,
        reports: misses('"disc" and null'),
      },
      "a tag after typeof": {
        code: `declare const v: Shape | string; if (typeof v === "string") log(); else if (v.kind === "dot") log(); else if (v.kind === "line") log();`,
        reports: misses('"disc"'),
        writes: 'v.kind === "disc"',
      },
      in: {
        code: `declare const v: { a: 1 } | { b: 1; c: 1 } | { d: 1 }; if ("a" in v) log(); else if ("d" in v) log();`,
        reports: misses("{ b, c }"),
        writes: '"b" in v',
      },
      "in, for an optional key": {
        code: `declare const v: { a?: 1 } | { b: 1 }; if ("a" in v) log(); else if ("b" in v) log();`,
        reports: misses("{ a }"),
      },
      "Array.isArray on a readonly array": {
        code: `declare const v: readonly string[] | string | number; if (Array.isArray(v)) log(); else if (typeof v === "string") log();`,
        reports: misses("number"),
        writes: 'typeof v === "number"',
      },
      "a parent covers its children": `class A { a = 1 } class B extends A {} class C extends A {} declare const v: B | C | Date; if (v instanceof A) log(); else if (v instanceof Date) log();`,
      "a child doesn't cover its parent": {
        code: `class A { a = 1 } class B extends A { b = 1 } declare const v: A | Date; if (v instanceof B) log(); else if (v instanceof Date) log();`,
        reports: misses("A"),
        writes: "v instanceof A",
      },
      "generic classes": {
        code: `declare const v: Map<string, 1> | Set<1> | Promise<1>; if (v instanceof Map) log(); else if (v instanceof Set) log();`,
        reports: misses("Promise"),
        writes: "v instanceof Promise",
      },
      "an interface that a class may stand behind": `declare const v: ReadonlyMap<string, 1> | Date; if (v instanceof Map) log(); else if (v instanceof Date) log();`,
      "inferred predicates": {
        code: `
        const isDot = (s: Shape) => s.kind === "dot";
        declare function hasLength(value: unknown): value is { length: number };
        const isLine = (s: Shape) => hasLength(s);
        if (isDot(shape)) log(); else if (isLine(shape)) log();`,
        reports: misses('"disc"'),
      },
      "predicates and labels from a namespace import": {
        files: {
          "lib.ts": `export * from "./inner"; export const HEARTS = "hearts";`,
          "inner.ts": `export const isClubs = (s: Suit): s is "clubs" => s === "clubs";`,
        },
        code: `import * as lib from "./lib"; if (lib.isClubs(suit)) log(); else if (suit === lib.HEARTS) log();`,
        reports: misses('"spades"'),
      },
      "a predicate from a module that uses export =": {
        files: {
          "lib.d.ts": `declare namespace lib { function isClubs(s: Suit): s is "clubs"; } export = lib;`,
        },
        code: `import * as lib from "./lib"; if (lib.isClubs(suit)) log(); else if (suit === "hearts") log();`,
        reports: misses('"spades"'),
      },
      "a predicate and a label that narrowing has settled": {
        code: `
        declare const isClubs: ((s: Suit) => s is "clubs") | undefined, RED: "hearts" | undefined;
        if (isClubs && RED) { if (isClubs(suit)) log(); else if (suit === RED) log(); }`,
        reports: misses('"spades"'),
      },
      "a predicate on this": {
        code: `interface N { isA(): this is A; isB(): this is B } interface A extends N { t: "a" } interface B extends N { t: "b" } interface C extends N { t: "c" } declare const n: A | B | C; if (n.isA()) log(); else if (n.isB()) log();`,
        reports: misses('C ("c")'),
      },
      "a generic predicate on a second argument": {
        code: `declare function is<K extends Shape["kind"]>(k: K, s: Shape): s is Extract<Shape, { kind: K }>; if (is("dot", shape)) log(); else if (is("line", shape)) log();`,
        reports: misses('"disc"'),
      },
      "a negated predicate": {
        code: `declare function isDot(s: Shape): s is { kind: "dot" }; if (shape.kind === "line") log(); else if (!isDot(shape)) log();`,
        reports: hides('"disc"'),
      },
      "a further condition": {
        code: `if (shape.kind === "line" && shape.length > 1) log(); else if (shape.kind === "dot") log(); else if (shape.kind === "disc") log();`,
        reports: misses('"line"'),
      },
      "two further conditions that add up": `if (suit === "clubs" && flag) log(); else if (suit === "clubs" && !flag) log(); else if (suit === "hearts" || suit === "spades") log();`,
    },
    ALL,
  ));

const SIDES = `declare const a: "l" | "r", b: "l" | "r";`;
const CARD = `type Card = { t: "pip"; suit: Suit } | { t: "joker" };`;

describe("products", () =>
  cases(
    {
      "a missing pair": {
        code: `${SIDES} if (a === "l") log(); else if (a === "r" && b === "l") log();`,
        reports: misses('a = "r", b = "r"'),
        writes: 'a === "r" && b === "r"',
      },
      "complete through a negation": `${SIDES} if (a === "l" && b === "l") log(); else if (a === "l" && b !== "l") log(); else if (a === "r") log();`,
      "two missing pairs": {
        code: `${SIDES} if (a === "l" && b === "l") log(); else if (a === "r" && b === "r") log(); else log();`,
        reports: 'no-wildcard-arm: hides (a = "l", b = "r") and (a = "r", b = "l"). ',
      },
      "two fields of one object": {
        code: `declare const o: { a: 1 | 2; b: 1 | 2 }; if (o.a === 1) log(); else if (o.a === 2 && o.b === 1) log();`,
        reports: misses("o.a = 2, o.b = 2"),
      },
      "a field of one variant": {
        code: `${CARD} declare const c: Card; if (c.t === "joker") log(); else if (c.t === "pip" && c.suit === "clubs") log(); else if (c.t === "pip" && c.suit === "hearts") log();`,
        reports: misses('c.t = "pip", c.suit = "spades"'),
        writes: 'c.t === "pip" && c.suit === "spades"',
      },
      "destructured fields depend on each other": {
        preset: "strict",
        code: fn(
          `if (t === "a" && n === 1) log(); else if (t === "b" && n === 2) log();`,
          `{ t, n }: { t: "a"; n: 1 } | { t: "b"; n: 2 }`,
        ),
      },
      "ten subjects of ten variants": {
        preset: "strict",
        code: `declare const ${[..."abcdefghij"].map((name) => `${name}: 0|1|2|3|4|5|6|7|8|9`).join()}; ${[0, 1, 2].map((n) => `if (${[..."abcdefghij"].map((name) => `${name} === ${n}`).join(" && ")}) log();`).join(" else ")}`,
        reports: "exhaustive-match: more",
        unfixed: true,
      },
      "past the step budget": {
        code: `declare const k: 0 | 1; ${Array.from({ length: 24 }, (_, n) => `declare const a${n}: 0 | 1, b${n}: 0 | 1;`).join("")} ${Array.from({ length: 24 }, (_, n) => `if (k === 0 && a${n} === 0 && b${n} === 0) log();`).join(" else ")}`,
        reports: "exhaustive-match: too complex",
      },
    },
    ALL,
  ));

describe("named booleans", () =>
  cases(
    {
      "make a chain": {
        code: fn(
          `const isClubs = s === "clubs", isHearts = s === "hearts"; if (isClubs) return 1; if (isHearts) return 2; return 3;`,
        ),
        reports: hides('"spades"'),
      },
      "may be built from each other": fn(
        `const isClubs = s === "clubs", isBlack = isClubs || s === "spades"; if (s === "hearts") log(); else if (isBlack) log();`,
      ),
      "say nothing of a subject that has changed since": fn(
        `const was = s === "clubs"; s = suit; if (was) log(); else if (s === "hearts") log();`,
      ),
      "nor of one that a loop changes further down": fn(
        `const was = s === "clubs"; while (flag) { if (was) log(); else if (s === "hearts") log(); s = suit; }`,
      ),
      "nor of another variable of that name": fn(
        `const was = s === "clubs"; for (const s of [suit]) if (was) log(); else if (s === "hearts") log();`,
      ),
      "must be constants": fn(
        `let was = s === "clubs"; was = flag; if (was) log(); else if (s === "hearts") log();`,
      ),
      "that double at each step are not followed far": fn(
        `const b0 = s === "clubs"; ${Array.from({ length: 40 }, (_, n) => `const b${n + 1} = b${n} || b${n};`).join(" ")} if (b40) log(); else if (b40) log();`,
      ),
    },
    ALL,
  ));

describe("exits that only types show", () =>
  cases(
    {
      "a function that returns never": {
        code: `declare function quit(): never; ${fn(`if (s === "clubs") quit(); if (s === "hearts") { log(); quit(); } return 1;`)}`,
        reports: hides('"spades"'),
      },
      "a method that does": {
        code: fn(
          `if (s === "clubs") app.quit(); if (s === "hearts") app.quit(); return 1;`,
          "s: Suit, app: { quit(): never }",
        ),
        reports: hides('"spades"'),
      },
      "a switch that exits for every value": {
        code: fn(
          `if (s === "clubs") { switch (flag) { case true: return 1; case false: return 2; } } if (s === "hearts") return 3; return 4;`,
        ),
        reports: hides('"spades"'),
      },
      "not one that lets a value through": fn(
        `if (s === "clubs") { switch (flag) { case true: return 1; // no default\n } } if (s === "hearts") return 3; return 4;`,
      ),
    },
    ALL,
  ));

describe("which side is the subject", () =>
  cases(
    {
      "a capitalised subject on either side": {
        code: `const deck = { c: "clubs", h: "hearts" } as const; ${fn(`if (deck.c === Card.Suit) log(); else if (Card.Suit === deck.h) log();`, "Card: { Suit: Suit }")}`,
        reports: misses('"spades"'),
      },
      "a local name for an enum member": {
        code: `enum E { A, B, C } ${fn(`const first = E.A; if (first === e) log(); else if (e === E.B) log();`, "e: E")}`,
        reports: misses("E.C"),
      },
      "a subject that narrowing has left one value": `const c = "clubs", h = "hearts", sp = "spades"; if (c === suit) log(); else if (h === suit) log(); else if (sp === suit) log();`,
    },
    ALL,
  ));

describe("where a report points", () => {
  const lineOf = (body) => lint({ ...ALL, code: fn(body, "s?: Suit") }).map(({ line }) => line);

  it("at the first real test, past a check for null", () => {
    expect(
      lineOf(`if (s === undefined) return;\nif (s === "clubs") log();\nelse if (s === "hearts") log();`),
    ).toEqual([2]);
  });

  it("at a last return, which answers for the rest", () => {
    expect(lineOf(`if (s === "clubs") return 1;\nif (s === "hearts") return 2;\nreturn 3;`)).toEqual([3]);
  });

  it("at the exits, where other work follows them", () => {
    expect(lineOf(`\nif (s === "clubs") return;\nif (s === "hearts") return;\nlog();`)).toEqual([2]);
  });
});
