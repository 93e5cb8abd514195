import js from "@eslint/js";
import tseslint from "typescript-eslint";
import { expect, it } from "vitest";
import { fix, lint } from "../harness/lint.js";

const PRESETS = [js.configs.recommended, ...tseslint.configs.strictTypeChecked];

const inFunction = (parameter, body) => `export function run(${parameter}) {\n${body}\n}\n`;
const MISSING = inFunction("s: Suit", 'switch (s) {\ncase "clubs":\nlog(1);\n}');
const HIDING = inFunction("s: Suit", 'switch (s) {\ncase "clubs":\nreturn 1;\ndefault:\nreturn 2;\n}');
const COMPLETE = inFunction(
  "s: Suit",
  'switch (s) {\ncase "clubs":\ncase "hearts":\ncase "spades":\nreturn 1;\n}',
);

/** The other rules that report on code, once each. */
const neighboursOf = (fixture, code) => [
  ...new Set(
    lint(fixture, code)
      .map(({ ruleId, message }) => ruleId ?? message)
      .filter((ruleId) => !ruleId.startsWith("variants/")),
  ),
];

function clashesAfterFix(code) {
  const fixture = { code, preset: "strict", config: PRESETS };
  expect(neighboursOf(fixture, code)).toEqual([]);
  const { output } = fix({ code, preset: "strict" });
  expect(output).toContain("TODO(variants)");
  return neighboursOf(fixture, output);
}

it.each([
  ["a switch that fell off its end", MISSING],
  ["a switch with a wildcard", HIDING],
  [
    "a wildcard in the middle that declares a variable",
    inFunction(
      "s: Shape",
      'switch (s.kind) {\ndefault: {\nconst k = s.kind;\nreturn k;\n}\ncase "dot":\nreturn "";\n}',
    ),
  ],
  ["an enum", `enum E { A, B }\n${inFunction("e: E", "switch (e) {\ncase E.A:\nlog(e);\nbreak;\n}")}`],
  ["a switch on typeof", inFunction("v: string | number", 'switch (typeof v) {\ncase "string":\nlog(v);\n}')],
])("the fix of %s passes ESLint's recommended and typescript-eslint's strict rules", (_, code) => {
  expect(clashesAfterFix(code)).toEqual([]);
});

it("a chain's last test, once added, is an unnecessary condition", () => {
  const chain = 'if (s === "clubs") {\nlog(1);\n} else if (s === "hearts") {\nlog(2);\n}';
  expect(clashesAfterFix(inFunction("s: Suit", chain))).toEqual([
    "@typescript-eslint/no-unnecessary-condition",
  ]);
});

it("default-case and consistent-return object to a complete switch, until it has a guard", () => {
  const fixture = { config: [{ rules: { "default-case": 2, "consistent-return": 2 } }] };
  expect(neighboursOf(fixture, COMPLETE)).toEqual(["consistent-return", "default-case"]);
  expect(lint(fixture, COMPLETE.replace("1;\n", "1;\ndefault:\nreturn unreachable(s);\n"))).toEqual([]);
});

it("default-case can be given a comment that leaves this plugin's check on", () => {
  const fixture = { config: [{ rules: { "default-case": [2, { commentPattern: "^exhaustive$" }] } }] };
  const ended = (comment) => lint(fixture, MISSING.replace("log(1);", `log(1);\n// ${comment}`));
  expect(ended("exhaustive").map(({ ruleId }) => ruleId)).toEqual(["variants/exhaustive-match"]);
  expect(ended("no default").map(({ ruleId }) => ruleId)).toEqual(["default-case"]);
});
