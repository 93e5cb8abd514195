import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const table = (code, missing, suggests) => ({
  code: `enum Tone { Low = 1, High = 2 }\n/** @exhaustive */\n${code}`,
  reports: missing ? `exhaustive-match: misses ${missing}. ` : [],
  unfixed: true,
  suggests,
});

describe("@exhaustive", () =>
  cases({
    "an array": table(`const t: readonly Suit[] = ["clubs", "spades"];`, '"hearts"', `"spades", "hearts"]`),
    "a complete array": table(`const t: Array<Suit> = ["spades", "hearts", "clubs"];`),
    "one entry a line": table(
      `const t: Suit[] = [\n  "clubs", // black\n  "spades",\n];`,
      '"hearts"',
      `  "spades",\n  "hearts",\n]`,
    ),
    "as const satisfies": table(
      `const t = ["clubs"] as const satisfies readonly Suit[];`,
      '"hearts" and "spades"',
    ),
    "a frozen array": table(
      `const t: readonly Tone[] = Object.freeze([Tone.Low]);`,
      "Tone.High",
      "Tone.High]",
    ),
    "a set": table(`const t = new Set<Tone>([Tone.High]);`, "Tone.Low"),
    "an empty set": table(`const t: ReadonlySet<Tone> = new Set();`, "Tone.Low and Tone.High"),
    "a map": table(
      `const t: Map<Suit, number> = new Map([["clubs", 1], ["hearts", 2]]);`,
      '"spades"',
      `["spades", /* TODO(variants)`,
    ),
    "a partial record": table(
      `const t: Partial<Record<Suit, number>> = { clubs: 1, "hearts": 2 };`,
      '"spades"',
      "spades: /* TODO",
    ),
    "computed and numeric keys": table(`const t: { [K in Tone]?: string } = { [Tone.Low]: "", 2: "" };`),
    "an alias of a record": table(
      `const t: By<Tone> = { 1: "" }; type By<K extends number> = Partial<Record<K, string>>;`,
      "Tone.High",
      "[Tone.High]:",
    ),
    "an interface of optional keys": table(
      `const t: On = { a() {} }; interface On { a?(): void; b?(): void }`,
      '"b"',
    ),
    "tagged objects": table(`const t: Shape[] = [{ kind: "dot" }, { kind: "line", length: 1 }];`, '"disc"'),
    "options for a menu": table(
      `const t: { label: string; value: Suit }[] = [{ label: "", value: "clubs" }];`,
      '"hearts" and "spades"',
    ),
    "pairs in an array": table(`const t: [Suit, number][] = [["clubs", 1], ["hearts", 1]];`, '"spades"'),
    "a spread of a constant": {
      code: `const black = ["clubs", "spades"] as const;\n/** @exhaustive */\nconst t: Suit[] = [...black];`,
      reports: 'exhaustive-match: misses "hearts". ',
    },
    "a spread that we can't read": table(`const t: Suit[] = [...more()]; declare function more(): Suit[];`),
    "a class field": {
      code: `class C {\n/** @exhaustive */\nstatic all: Suit[] = ["clubs", "hearts"]; }`,
      reports: 'exhaustive-match: "spades"',
    },
    "an argument": {
      code: `declare function use(all: Suit[]): void; use(/** @exhaustive */ ["clubs", "hearts"]);`,
      reports: 'exhaustive-match: Suit misses "spades"',
    },
    "no comment": `const t: Suit[] = ["clubs"];`,
    "no union to go by": {
      code: `/** @exhaustive */\nconst t = ["clubs"] as const;`,
      reports: "valid-tags: no effect",
    },
  }));
