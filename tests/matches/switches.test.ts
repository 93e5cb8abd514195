import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const misses = (text) => `exhaustive-match: ${text}. `;
const hides = (text) => `no-wildcard-arm: hides ${text}`;

describe("subjects", () =>
  cases({
    "a tagged union": {
      code: `switch (shape.kind) { case "line": }`,
      reports: misses('Shape misses "dot" and "disc"'),
    },
    "a complete switch": `switch (suit) { case "clubs": case "hearts": case "spades": }`,
    "variants in declaration order, whatever the checker met first": {
      code: `log("z" as const); type Late = "m" | "z" | "clubs"; declare const late: Late; switch (late) {}`,
      reports: misses('"m", "z" and "clubs"'),
    },
    "five variants, then a count": {
      code: `declare const n: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8; switch (n) { case 1: }`,
      reports: misses("`n` misses 2, 3, 4, 5, 6 and 2 more"),
    },
    "negative numbers and bigints": {
      code: `declare const n: -1 | 0 | 1n | -2n; switch (n) { case 0: case 1n: }`,
      reports: misses("-1 and -2n"),
      writes: "case -2n:",
    },
    "a boolean": { code: `switch (flag) { case true: }`, reports: misses("misses false") },
    "a boolean tag": {
      code: `type Reply = { ok: true } | { ok: false }; declare const r: Reply; switch (r.ok) { case true: }`,
      reports: misses("Reply misses false"),
    },
    "a nested tag": {
      code: `type Post = { meta: { sort: "a" } } | { meta: { sort: "b" } }; declare const p: Post; switch (p.meta.sort) { case "a": }`,
      reports: misses('Post misses "b"'),
    },
    "a tag with two values": {
      code: `type Op = { t: "add" | "sub" } | { t: "neg" }; declare const op: Op; switch (op["t"]) { case "add": case "neg": }`,
      reports: misses('Op misses "sub"'),
    },
    "a tag that one member lacks": {
      code: `type In = Shape | number[]; declare const v: In; if (!Array.isArray(v)) switch (v.kind) { case "dot": case "line": }`,
      reports: misses('In misses "disc"'),
    },
    "an aliased tag": {
      code: `const k = shape.kind; switch (k) { case "dot": case "line": }`,
      reports: misses('Shape misses "disc"'),
    },
    "a destructured parameter": {
      code: `export const f = ({ kind: k }: Shape) => { switch (k) { case "dot": case "line": } };`,
      reports: misses('Shape misses "disc"'),
    },
    "a property of a variant has its own union": {
      code: `declare const c: { t: "card"; suit: Suit } | { t: "joker" }; if (c.t === "card") switch (c.suit) { case "clubs": case "hearts": }`,
      reports: misses('Suit misses "spades"'),
    },
    "an awaited call": {
      code: `declare function draw(): Promise<Suit>; switch (await draw()) { case "clubs": } export {};`,
      reports: misses('Suit misses "hearts" and "spades"'),
    },
    "an element of a generic container": {
      code: `declare const m: Map<string, Suit>; switch (m.get("")) { case "clubs": case "hearts": }`,
      reports: misses('Suit misses "spades" and undefined'),
    },
    "a generic union": {
      code: `type Res<T> = { t: "ok"; v: T } | { t: "err" } | { t: "wait" }; declare const r: Res<number>; switch (r.t) { case "err": }`,
      reports: misses('Res misses "ok" and "wait"'),
    },
    "a generic tag": {
      code: `export function f<S extends Shape>(s: S) { switch (s.kind) { case "dot": case "line": } }`,
      reports: misses('Shape misses "disc"'),
    },
    "the keys of an object, in its order": {
      code: `const o = { z: 1, a: 2, m: 3 }; declare const k: keyof typeof o; switch (k) {}`,
      reports: misses('"z", "a" and "m"'),
    },
    "the elements of a tuple, in its order": {
      code: `const all = ["z", "a", "m"] as const; declare const k: (typeof all)[number]; switch (k) {}`,
      reports: misses('"z", "a" and "m"'),
    },
    "the values of an object through a helper type": {
      code: `const Dir = { Up: "u", Down: "d" } as const; type ValueOf<T> = T[keyof T]; type Dir = ValueOf<typeof Dir>; declare const d: Dir; switch (d) { case Dir.Up: }`,
      reports: misses('Dir misses Dir.Down ("d")'),
      writes: "case Dir.Down:",
    },
    "an enum with computed members": {
      code: `enum Bit { A = "a".length, B = "bb".length } declare const b: Bit; switch (b) { case Bit.A: }`,
      reports: misses("Bit.B"),
      writes: "case Bit.B:",
    },
    "synonyms in an enum": `enum Size { S = 0, Small = 0, L = 1 } declare const s: Size; switch (s) { case Size.Small: case Size.L: }`,
    "branded values": {
      code: `type Id<V> = V & { brand: 1 }; declare const v: Id<"x"> | Id<"y">; switch (v) { case "x": }`,
      reports: misses('"y"'),
      writes: 'case "y":',
    },
    "null and undefined are two": {
      code: `declare const v: "a" | null | undefined; switch (v) { case "a": case null: }`,
      reports: misses("misses undefined"),
    },
    "a non-null assertion": `declare const v: Suit | undefined; switch (v!) { case "clubs": case "hearts": case "spades": }`,
    "typeof, by its results": {
      code: `declare const v: "a" | 1 | Date | null | (() => void); switch (typeof v) { case "string": }`,
      reports: misses('"number", "object" and "function"'),
    },
    "typeof held in a constant": `declare const v: string | number; const t = typeof v; switch (t) { case "string": case "number": }`,
    "typeof of unknown": `declare const v: unknown; switch (typeof v) { case "string": }`,
    "typeof of a type parameter": `export function f<T>(v: T) { switch (typeof v) { case "string": } }`,
    "the known part of an open union": {
      code: `declare const v: "a" | "b" | (string & {}); switch (v) { case "a": case "other": }`,
      reports: misses('misses "b"'),
    },
    "an object among literals is no label": `declare const v: "a" | Date; switch (v) { case "a": }`,
    "number, any and never": `declare const n: number, a: any, z: never; switch (n) { case 1: } switch (a) { case 1: } switch (z) {}`,
    "a joined key": {
      code: 'declare const s: "l" | "r"; switch (`${s}/${flag}`) { case "l/true": case "r/true": case "r/false": }',
      reports: misses('s = "l", flag = false'),
      writes: 'case "l/false":',
    },
    "a joined key whose values hold the separator":
      'declare const a: "x" | "x-y", b: "y-z" | "z"; switch (`${a}-${b}`) { case "x-y-z": case "x-z": case "x-y-y-z": }',
    "a joined key with an open part": 'declare const s: string; switch (`${suit}:${s}`) { case "clubs:x": }',
  }));

describe("code that doesn't compile", () =>
  cases(
    {
      "an unresolved subject": `declare const v: Missing; switch (v) { case 1: }`,
      "an unresolved member of the union": `declare const v: "a" | "b" | Missing; switch (v) { case "a": }`,
      "a half-typed label": `switch (suit) { case "clubs": case hea: }`,
      "a circular alias": `type Loop = Loop | "a"; declare const v: Loop; switch (v) {}`,
      "a circular constant": `const a = b, b = a; switch (a) { case b: }`,
    },
    { broken: true },
  ));

describe("wildcards", () =>
  cases({
    "hiding eleven, at all": {
      preset: "strict",
      code: `declare const n: 0|1|2|3|4|5|6|7|8|9|10|11; switch (n) { case 0: default: }`,
      reports: hides("1, 2"),
    },
    "hiding only null or a boolean": `declare const v: "a" | null | boolean; switch (v) { case "a": break; default: }`,
    "hiding only null, at all": {
      preset: "strict",
      code: `declare const v: "a" | null; switch (v) { case "a": break; default: }`,
      reports: hides("null"),
    },
    "handing the rest to another switch": `switch (suit) { case "clubs": break; default: switch (suit) { case "hearts": case "spades": } }`,
    "a comment above": `switch (suit) {\n case "clubs": break;\n // catch-all: red or not\n default: }`,
    "a comment beside": `switch (suit) {\n case "clubs": break;\n default: // Catch-all\n log(); }`,
    "a comment in the block": `switch (suit) { case "clubs": break; default: {\n /* catch-all */ log(); } }`,
    "a comment in an empty wildcard": `switch (suit) { case "clubs": break; default:\n // catch-all\n }`,
    "a comment on the arm before": {
      code: `switch (suit) {\n case "clubs": break; // catch-all\n default: }`,
      reports: hides(""),
    },
    "no default": `switch (suit) { case "clubs": break;\n // No Default\n }`,
    "no default doesn't excuse a guard": {
      code: `switch (flag) { case true:\n // no default\n } unreachable(flag as never);`,
      reports: misses("false"),
    },
    "catch-all doesn't excuse a guard": {
      code: `switch (suit) { case "clubs": break;\n // catch-all\n default: unreachable(suit as never); }`,
      reports: misses('"hearts" and "spades"'),
    },
  }));

describe("guards", () =>
  cases({
    "a constructor": {
      code: `class Oops extends Error { constructor(v: never) { super(v); } } switch (suit) { case "clubs": case "hearts": break; default: throw new Oops(suit as never); }`,
      reports: misses('"spades"'),
    },
    "inside a message": {
      broken: true,
      code: 'switch (suit) { case "clubs": case "hearts": break; default: throw new Error(`${suit satisfies never}`); }',
      reports: misses('"spades"'),
    },
    "on the owner of a destructured tag": {
      broken: true,
      code: `const { kind } = shape; switch (kind) { case "dot": case "line": break; default: unreachable(shape); }`,
      reports: misses('"disc"'),
    },
    "a type parameter bound by never": {
      broken: true,
      code: `declare function none<T extends never>(v: T): void; switch (suit) { case "clubs": case "hearts": break; default: none(suit); }`,
      reports: misses('"spades"'),
    },
    "an assignment to a never variable": {
      broken: true,
      code: `let rest: never; switch (flag) { case true: break; default: rest = flag; }`,
      reports: misses("false"),
    },
    "a function that is called on the spot": {
      code: `export function f(s: Suit) { if (s === "clubs") return; ((rest: never) => log(rest))(s as never); }`,
      reports: misses('"hearts" and "spades"'),
    },
    "classes of one shape satisfy only the compiler": {
      code: `class Early { at = 1 } class Late { at = 1 } class Lost { id = 1 }
        declare const isEarly: (v: unknown) => v is Early, isLost: (v: unknown) => v is Lost;
        export function f(v: Lost | Early | Late) { if (isLost(v)) return; if (isEarly(v)) return; unreachable(v); }`,
      reports: misses("Late"),
    },
    "inside the error after one test": {
      broken: true,
      code: 'export function f(s: Suit) { if (s === "clubs") return; throw new Error(`${s satisfies never}`); }',
      reports: misses('"hearts" and "spades"'),
    },
    "a name is not enough": {
      code: `declare function assertNever(v: unknown): never; switch (suit) { case "clubs": case "hearts": break; default: assertNever(suit); }`,
      reports: hides('"spades"'),
    },
    "a union of handlers asserts nothing": {
      preset: "strict",
      code: `declare const on: { line(s: { length: number }): void; disc(s: { radius: number }): void }; switch (shape.kind) { case "dot": break; default: on[shape.kind](shape as never); }`,
      reports: hides('"line" and "disc"'),
    },
    "the compiler's proof is trusted": `export function f(s: Suit) { switch (s) { case "clubs": return; default: if (s === "hearts" || s === "spades") return; unreachable(s); } }`,
    "a guarded switch over many is reported": {
      code: `declare const n: 0|1|2|3|4|5|6|7|8|9|10|11; switch (n) { case 0: break; default: unreachable(n as never); }`,
      reports: misses("6 more"),
    },
  }));

describe("requireFallback", () =>
  cases(
    {
      "an open subject": {
        code: `declare const n: number; switch (n) { case 1: log(); }`,
        reports: "exhaustive-match: needs a fallback",
        suggests: "default:",
      },
      "one report where a variant is missing too": {
        code: `declare const v: "a" | "b" | number; switch (v) { case "a": }`,
        reports: 'exhaustive-match: misses "b". Handle it explicitly. It also needs',
      },
      "a closed subject": `switch (flag) { case true: case false: }`,
      "an untyped subject": `declare const v: any; switch (v) { case 1: }`,
      "no default": `declare const n: number; switch (n) { case 1: log();\n // no default\n }`,
    },
    { rules: { "exhaustive-match": { requireFallback: true } } },
  ));

describe("labels that are wider than their value", () =>
  cases({
    "properties of a plain object": {
      code: `const S = { C: "clubs", H: "hearts" }; switch (suit) { case S.C: case S.H: }`,
      reports: misses('misses "spades"'),
    },
    "annotated constants, frozen objects and readonly fields": `
      const C: string = "clubs", F: Record<string, Suit> = Object.freeze({ H: "hearts" });
      class Deck { static readonly S: string = "spades" }
      switch (suit) { case C: case F.H: case Deck.S: }`,
    "a constant in another file": {
      files: { "deck.ts": `export const deck = { red: { one: "hearts" } };` },
      code: `import { deck } from "./deck"; switch (suit) { case deck.red.one: case "clubs": }`,
      reports: misses('misses "spades"'),
    },
    "a constant with no initializer may be any": `declare const OTHER: string; switch (suit) { case "clubs": case OTHER: }`,
    "a variable is none": {
      code: `let other: string = "hearts"; switch (suit) { case "clubs": case other: }`,
      reports: misses('"hearts" and "spades"'),
    },
    "a ternary may be either side, and no more": {
      code: `switch (suit) { case flag ? "clubs" : "hearts": }`,
      reports: misses('misses "spades"'),
    },
    "flags that add up to a member": `enum F { A = 1, B = 2, Both = 3 } declare const f: F; switch (f) { case F.A: case F.B: case F.A | F.B: }`,
    "flags that add up to none": {
      code: `enum F { A = 1, B = 2, C = 4 } declare const f: F; switch (f) { case F.A: case F.B: case F.A | F.B: }`,
      reports: misses("misses F.C"),
    },
  }));

describe("what is never asked for", () =>
  cases({
    "Relay's stand-ins for later variants": `
      declare const size: "S" | "%future added value", pet: { __typename: "Cat" } | { __typename: "%other" };
      switch (size) { case "S": break; default: }
      switch (pet.__typename) { case "Cat": }`,
  }));

describe("the comment that a message offers", () => {
  const offered = (catchAllComment, text) => ({
    code: `switch (suit) { case "clubs": break; default: }`,
    settings: { catchAllComment },
    reports: `no-wildcard-arm: \`// ${text}\``,
  });
  cases({
    "is the usual one if that works": offered("^(skip|catch-all)", "catch-all"),
    "is read off a simple pattern": offered("^(?:others|rest)\\s+ok\\b.*", "others ok"),
    "is described where the pattern can't be read": offered("^\\d{4}$", "<a match of catchAllComment>"),
  });
});

describe("a label that is worked out from constants", () =>
  cases({
    "counts by its value": {
      code: `
        enum Bit { A = 1, B = 2, C = 3, D = 4, E = 5 }
        declare const bit: Bit;
        switch (bit) { case Bit.C & Bit.A: case Bit.C ^ Bit.A: case Bit.A + Bit.B: case Bit.A << 2: }`,
      reports: "exhaustive-match: misses Bit.E. ",
    },
  }));
