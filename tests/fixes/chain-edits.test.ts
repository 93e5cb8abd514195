import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const [MISSES, HIDES] = ["exhaustive-match: ", "no-wildcard-arm: "];
const run = (body) =>
  `export const inputs = ["clubs", "hearts", "spades", "stars"];\nexport function run(s: Suit) {\n${body}\n}`;

describe("if / else if", () =>
  cases(
    {
      "an empty arm at the end": {
        code: `
        if (suit === "clubs") {
          log(1);
        } else if (suit === "hearts") {
          log(2);
        }`,
        reports: MISSES,
        output: `
        if (suit === "clubs") {
          log(1);
        } else if (suit === "hearts") {
          log(2);
        } else if (suit === "spades") {
          // TODO(variants): handle "spades"
        }`,
      },
      "a copy of the else, in the file's brace style": {
        code: `
        if (suit === "clubs") {
          log(1);
        }
        else if (suit === "hearts") {
          log(2);
        }
        else {
          // the rest
          log({
            suit,
          }); // done
        }`,
        reports: HIDES,
        writes: `}\nelse if (suit === "spades") {\n  // TODO(variants): handle "spades"\n  // the rest\n  log({\n    suit,\n  }); // done\n}\nelse {`,
        suggests: "suit satisfies never",
      },
      "no semicolons, and a comment at the end": {
        code: run(`if (s === "clubs") log(1)\nelse if (s === "hearts") log(2) // red\nlog(3)`),
        reports: MISSES,
      },
      "an else can't attach to an inner if": {
        code: run(`if (s === "clubs") log(1); else if (s === "hearts") if (!flag) log(2);`),
        reports: MISSES,
        writes: "{ if (!flag) log(2); }",
      },
      "arms that all return, and code after": {
        code: run(`if (s === "clubs") return 1; else if (s === "hearts") return 2;\nreturn s.length;`),
        reports: HIDES,
        writes: 'else if (s === "spades")',
      },
      "a template keeps its lines": {
        code: run("if (s === 'clubs') return 1; else if (s === 'hearts') return 2; else\n  return `a\n  b`;"),
        reports: HIDES,
        writes: "TODO",
      },
      "a !== arm": {
        code: run(`if (s === "clubs") log(1); else if (s !== "hearts") log(2); else log(3);`),
        reports: HIDES,
        writes: "TODO",
      },
      "a guard": {
        broken: true,
        code: run(
          `if (s === "clubs") return 1; else if (s === "hearts") return 2; else return unreachable(s);`,
        ),
        reports: MISSES,
        writes: "unreachable(s as never)",
      },
      "a guard after early exits": {
        broken: true,
        code: run(`if (s === "clubs") return 1;\nif (s === "hearts") return 2;\nreturn unreachable(s);`),
        reports: MISSES,
        writes: `return 2;\n// TODO(variants): handle "spades"\nif (s === "spades") return unreachable(s as never);\n`,
      },
      "early exits that end their function": {
        code: run(`if (s === "clubs") return 1;\nif (s === "hearts") return 2;`),
        reports: MISSES,
        writes: `return 2;\nif (s === "spades") {\n  // TODO`,
      },
      "no test of a class that the compiler has ruled out by its shape": {
        code: `class A { a = 1 } class B { b = 1 } class C { b = 1 } declare const v: A | B | C; if (v instanceof A) log(); else if (v instanceof B) log();`,
        reports: MISSES,
        unfixed: true,
        unsuggested: true,
      },
      "an arm with a further condition": {
        code: run(
          `if (s === "clubs" && flag) log(1); else if (s === "hearts") log(2); else if (s === "spades") log(3); else log(4);`,
        ),
        reports: HIDES,
        writes: "TODO",
      },
      "an absent owner is tested as such": {
        code: `declare const r: { t: "a" } | { t: "b" } | null; if (r?.t === "a") log(); else if (r?.t === "b") log();`,
        reports: MISSES,
        writes: "else if (!r)",
      },
      "no fix where the else would stop compiling": {
        code: `if (shape.kind === "dot") log(); else if (shape.kind === "line") log(); else log(shape.radius);`,
        reports: HIDES,
        unfixed: true,
        suggests: 'else if (shape.kind === "disc") log(shape.radius);',
      },
      "nor where it reads a destructured sibling": {
        code: `export function f({ t, v }: { t: 1; v: 0 } | { t: 2; v: 0 } | { t: 3; v: string }) { if (t === 1) log(); else if (t === 2) log(); else log(v.length); }`,
        reports: HIDES,
        unfixed: true,
      },
      "other fields of a plain object are safe": {
        code: `declare const o: { s: Suit; n: string }; if (o.s === "clubs") log(); else if (o.s === "hearts") log(); else log(o.n.length);`,
        reports: HIDES,
        writes: "TODO",
      },
      "a subclass is tested before its parent": {
        code: `/** @sealed */ class A { a = 1 } class B extends A { b = 1 } declare const v: A | Date | RegExp; if (v instanceof Date) log(); else if (v instanceof RegExp) log();`,
        reports: MISSES,
        writes: `instanceof B) {\n  // TODO(variants): handle B\n} else if (v instanceof A)`,
      },
      "no test of what is safe only behind a further condition": {
        code: `declare const o: { s?: { suit: Suit } }; declare function has(o: unknown): boolean; if (has(o) && o.s!.suit === "clubs") log(); else if (has(o) && o.s!.suit === "hearts") log();`,
        reports: MISSES,
        unfixed: true,
      },
    },
    { preset: "strict" },
  ));
