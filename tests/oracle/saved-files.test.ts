import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cases } from "../harness/cases.js";
import { fix, lint } from "../harness/lint.js";

const SAMPLE = fs.readFileSync(new URL("sample.txt", import.meta.url), "utf8");
const LIBRARY = `
  /** @private */ export interface Paid { state: "paid"; by: string }
  /** @nonExhaustive */ export type Bill = { state: "open" } | Paid | /** @opaque */ { state: "other" };
  /** @sealed */ export abstract class Fee { abstract amount: number }`;
const fixture = {
  files: { "bill.ts": LIBRARY },
  preset: "strict",
  rules: { "prefer-variant-type": { returns: true } },
};
const verdicts = (messages) => messages.map(({ ruleId, message, line }) => [ruleId, message, line]);

describe("a file as people save it", () => {
  const clean = lint(fixture, SAMPLE);

  it("starts from a sample that every rule reports on", () => {
    expect(new Set(clean.map(({ ruleId }) => ruleId)).size).toBe(11);
  });

  it.each([
    ["a BOM", (text) => `\uFEFF${text}`],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["tabs", (text) => text.replace(/^( {2})+/gm, (margin) => "\t".repeat(margin.length / 2))],
    ["no semicolons", (text) => text.replace(/;$/gm, "")],
    ["no final newline", (text) => text.trimEnd()],
    ["non-ASCII names", (text) => text.replaceAll("log(", "журнал𝒳(")],
  ])("gives the same reports and fixes with %s", (_, save) => {
    expect(verdicts(lint(fixture, save(SAMPLE)))).toEqual(verdicts(clean));
    expect(fix(fixture, save(SAMPLE)).output).toBe(save(fix(fixture, SAMPLE).output));
  });

  it.each(["main.tsx", "main.mts", "main.cts"])("gives the same reports as %s", (filename) => {
    expect(verdicts(lint({ ...fixture, filename }, SAMPLE))).toEqual(verdicts(clean));
  });

  it("crashes no rule when it is cut off or has a piece missing, as while typing", () => {
    let parsed = 0;
    const cut = fc.tuple(fc.nat(SAMPLE.length), fc.constantFrom(1, 3, 8, 20, Infinity));
    const property = fc.property(cut, ([at, length]) => {
      const start = SAMPLE.slice(0, at);
      const closers = "}".repeat(Math.max(0, start.split("{").length - start.split("}").length));
      const messages = lint(
        fixture,
        length === Infinity ? `${start}\n${closers}` : start + SAMPLE.slice(at + length),
      );
      parsed += Number(!messages.some(({ fatal }) => fatal));
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 400) });
    expect(parsed).toBeGreaterThan(80);
  });
});

describe("other dialects", () =>
  cases({
    "JavaScript with JSDoc types": {
      filename: "main.js",
      code: `/** @typedef {"z" | "a" | "m"} Letter */\n/** @param {Letter} l */\nexport function f(l) { switch (l) { case "a": } }`,
      reports: 'exhaustive-match: Letter misses "z" and "m"',
      writes: 'case "m":',
    },
    "a ternary in JSX": {
      filename: "main.tsx",
      preset: "strict",
      compilerOptions: { noImplicitAny: false },
      code: `export const v = <b>// it's {suit === "clubs" ? <i /> : suit === "hearts" ? <u /> : <s />}</b>;`,
      reports: 'no-wildcard-arm: "spades"',
    },
    "strictNullChecks off": {
      compilerOptions: { strict: false },
      code: `declare const s: Suit | undefined; switch (s) { case "clubs": case "hearts": case undefined: case null: }`,
      reports: 'exhaustive-match: misses "spades". ',
    },
    "variants in another script": {
      code: `enum Цвет { Красный, 青 } declare const ц: Цвет; switch (ц) { case Цвет.Красный: }`,
      reports: "exhaustive-match: Цвет.青",
      writes: "case Цвет.青:",
    },
  }));
