import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const MISSES = 'exhaustive-match: type guard over Suit misses "spades". ';
const HIDES = 'no-wildcard-arm: This `default` hides "spades" of Suit. ';
const isSuit = (body, parameter = "string") =>
  `export const isSuit = (v: ${parameter}): v is Suit => ${body};`;
const TWO = 'v === "clubs" || v === "hearts"';

describe("a validator that lists values with ||", () =>
  cases({
    "on a string": { code: isSuit(TWO), reports: MISSES, unfixed: true },
    "on any": { code: isSuit(TWO, "any"), reports: MISSES },
    "behind a test of the type": {
      code: isSuit(`typeof v === "string" && (${TWO})`, "unknown"),
      reports: MISSES,
    },
    "behind a further condition": { code: isSuit(`flag && (${TWO})`), reports: MISSES },
    "behind an early refusal": {
      code: isSuit(`{ if (!v) return false; return ${TWO}; }`, "unknown"),
      reports: MISSES,
    },
    "with a list in place": { code: isSuit('["clubs", "hearts"].includes(v)'), reports: MISSES },
    "in an if that accepts": { code: isSuit(`{ if (${TWO}) return true; return false; }`), reports: MISSES },
    "in several ifs": {
      code: isSuit('{ if (v === "clubs") { return true; } return v === "hearts"; }'),
      reports: MISSES,
    },
    "for a union with no name": {
      code: `export const is = (v: string): v is "a" | "b" | "c" => v === "a" || v === "b";`,
      reports: 'exhaustive-match: over `"a" | "b" | "c"` misses "c"',
    },
    "in a method": {
      code: `export class Deck { has(v: string): v is Suit { return ${TWO}; } }`,
      reports: MISSES,
    },
    "from a wider union to a named one": { code: isSuit(TWO, 'Suit | "joker"'), reports: MISSES },
    "of an enum": {
      code: `enum Gear { Low, Mid, High } export const isGear = (n: number): n is Gear => n === Gear.Low || n === Gear.Mid;`,
      reports: "exhaustive-match: misses Gear.High. ",
    },
    "of a discriminant": {
      code: `export const isShape = (v: { kind: string }): v is Shape => v.kind === "dot" || v.kind === "line";`,
      reports: 'exhaustive-match: misses "disc". ',
    },
    "with a further test of one variant": `export const isShape = (v: { kind: string; radius?: number }): v is Shape => v.kind === "dot" || v.kind === "line" || (v.kind === "disc" && v.radius !== 0);`,
    "that refuses a variant by name first": isSuit(`{ if (v === "spades") return false; return ${TWO}; }`),
    "that asks more of another field": `type Pet = { is: "cat"; name?: string } | { is: "dog" }; export const isPet = (v: any): v is Pet => (v.is === "cat" && typeof v.name === "string") || (v.is === "dog" && v.legs === 4);`,
    "of a field that the union lacks": `export const isShape = (v: any): v is Shape => v.version === 1 || v.version === 2;`,
    complete: isSuit(`${TWO} || v === "spades"`),
    "with an alternative that we can't read": isSuit(`${TWO} || v.length === 6`),
    "with an earlier acceptance": isSuit(`{ if (v.length === 6) return true; return ${TWO}; }`),
    "that changes its parameter": isSuit(
      `{ const was = (v = v.replace("spades", "clubs")); return ${TWO} || !was; }`,
    ),
    "that refuses the values it lists": isSuit('!(v === "" || v === "joker")'),
    "that singles out one value": isSuit('v === "clubs" || flag'),
    "of a constant list, which is a list of its own": `const ALL = ["clubs", "hearts"] as const; ${isSuit("(ALL as readonly string[]).includes(v)")}`,
    "for a part of its parameter's union": `export const isBlack = (v: Suit | 1): v is "clubs" | "spades" | 1 => v === "clubs" || v === 1;`,
    "that narrows nothing but null": isSuit(TWO, "Suit | null"),
    "for an open type": `export const isWord = (v: unknown): v is Suit | (string & {}) => ${TWO};`,
    "with a catch-all comment above its list": isSuit(`{\n// catch-all\nreturn ${TWO}; }`),
    "under a catch-all comment": `// catch-all: the other suits aren't dealt\n${isSuit(TWO)}`,
  }));

describe("a validator that is a switch", () => {
  const CASES = 'case "clubs": case "hearts": return true;';
  cases({
    "with a default": {
      code: isSuit(`{ switch (v) { ${CASES} default: return false; } }`),
      reports: HIDES,
      writes: 'case "spades"',
    },
    "with a refusal after it": {
      code: isSuit(`{ switch (v) { ${CASES} } return false; }`, "unknown"),
      reports: MISSES,
    },
    "whatever its default hides": {
      code: `type N = 1|2|3|4|5|6|7|8|9|10|11|12|13|14; export function isN(v: number): v is N { switch (v) { case 1: case 2: return true; default: return false; } }`,
      reports: "no-wildcard-arm: hides 3, 4, 5, 6, 7 and 7 more of N",
    },
    "on a cast, which is reported once": {
      code: isSuit(`{ switch (v as Suit) { ${CASES} default: return false; } }`),
      reports: HIDES,
    },
    "that refuses a variant by name": isSuit(
      `{ switch (v) { ${CASES} case "spades": default: return false; } }`,
    ),
    "whose default may accept": isSuit(`{ switch (v) { ${CASES} default: return v.length === 6; } }`),
    "with a catch-all comment": isSuit(`{ switch (v) { ${CASES} default: return false; /* catch-all */ } }`),
  });
});
