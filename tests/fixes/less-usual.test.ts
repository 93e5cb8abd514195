import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const STRICT = { preset: "strict" };

describe("entries for a table", () =>
  cases({
    "that is empty": {
      code: `/** @exhaustive */\nexport const all: Suit[] = [];`,
      reports: "exhaustive-match: misses",
      suggests: `["clubs", "hearts", "spades"]`,
    },
    "whose last line has a comment and no comma": {
      code: `/** @exhaustive */\nexport const all: Suit[] = [\n  "clubs",\n  "hearts" // red\n];`,
      reports: "exhaustive-match: misses",
      suggests: `  "hearts", // red\n  "spades"\n];`,
    },
  }));

describe("a new branch", () =>
  cases(
    {
      "tests for the one array": {
        code: `export function f(v: string | number | 1[]) {\n  if (typeof v === "string") log(1);\n  else if (typeof v === "number") log(2);\n  else log(3);\n}`,
        reports: "no-wildcard-arm: hides",
        writes: "else if (Array.isArray(v))",
      },
      "copies an empty else": {
        code: `if (suit === "clubs") {\n  log(1);\n} else if (suit === "hearts") {\n  log(2);\n} else {\n}`,
        reports: "no-wildcard-arm: hides",
        writes: `else if (suit === "spades") {`,
      },
      "copies an else that shows the subject in a plain element": {
        filename: "main.tsx",
        compilerOptions: { noImplicitAny: false },
        code: `export function f(s: Suit) {\n  if (s === "clubs") return 1;\n  else if (s === "hearts") return 2;\n  else return <b>{s}</b>;\n}`,
        reports: "no-wildcard-arm: hides",
        writes: `else if (s === "spades")`,
      },
    },
    STRICT,
  ));

describe("a fallback for a @nonExhaustive union", () =>
  cases(
    {
      "replaces the never check of a chain": {
        code: `import type { Wind } from "./wind";\nexport function f(w: Wind) {\n  if (w === "calm") return 1;\n  else if (w === "gale") return 2;\n  else return unreachable(w);\n}`,
        reports: "exhaustive-match: @nonExhaustive",
        suggests: 'else throw new Error("Unexpected variant");',
      },
      "replaces Effect's exhaustive": {
        code: `import * as Match from "effect/Match";\nimport type { Wind } from "./wind";\nexport const f = (w: Wind) =>\n  Match.value(w).pipe(\n    Match.when("calm", () => 1),\n    Match.when("gale", () => 2),\n    Match.exhaustive,\n  );`,
        reports: "exhaustive-match: @nonExhaustive",
        suggests: "Match.orElse(() => {",
      },
    },
    { files: { "wind.ts": `/** @nonExhaustive */ export type Wind = "calm" | "gale";` } },
  ));
