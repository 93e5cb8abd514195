import { describe, expect, it } from "vitest";
import { dedent } from "../harness/cases.js";
import { applyEdit, lint } from "../harness/lint.js";
import { expectPromisesKept } from "../harness/promises.js";

const TYPES = `type Pet = "cat" | "dog" | /** @like dog */ "wolf";
type Tool = { is: "saw"; id: number } | { is: "axe"; id: number; edge: number } | /** @like axe */ { is: "adze"; id: number };
declare const pet: Pet, tool: Tool;
declare function walk(pet: "dog"): void;
`;

const LONG = "p".repeat(40);

function likeSuggestions(body) {
  const fixture = { code: TYPES + dedent(body), preset: "strict" };
  const messages = lint(fixture);
  expect(messages).not.toEqual([]);
  expectPromisesKept(fixture, messages);
  return messages
    .flatMap(({ suggestions = [] }) => suggestions)
    .filter(({ messageId }) => messageId === "addLike")
    .map(({ desc, fix }) => [desc, applyEdit(fixture.code, fix).slice(TYPES.length)]);
}

describe("a variant that is @like another", () => {
  it.each([
    [
      "gets a label beside its model's",
      `switch (pet) {\n  case "dog": // loyal\n    log(pet);\n    break;\n  case "cat":\n    break;\n}`,
      `  case "dog": // loyal\n  case "wolf":\n    log(pet);`,
    ],
    [
      "does so ahead of a block, and leaves a default",
      `switch (pet) {\n  case "dog": {\n    break;\n  }\n  default:\n    log();\n}`,
      `  case "dog":\n  case "wolf": {\n`,
    ],
    [
      "joins its model's test",
      `if (pet === "cat") log(1);\nelse if (pet === "dog") log(2);\nelse unreachable(pet as never);`,
      `else if (pet === "dog" || pet === "wolf") log(2);`,
    ],
    [
      "joins a test in a ternary",
      `log(pet === "dog" ? 1 : pet === "cat" ? 2 : 3);`,
      `pet === "dog" || pet === "wolf" ? 1`,
    ],
    [
      "wraps a test that gets too long",
      `const ${LONG} = pet;\nif (${LONG} === "cat") {\n} else if (${LONG} === "dog") {\n}`,
      `} else if (\n  ${LONG} === "dog" ||\n  ${LONG} === "wolf"\n) {`,
    ],
    [
      "may share a body that reads what both have",
      `switch (tool.is) { case "saw": break; case "axe": log(tool.id.toFixed()); }`,
      `case "adze": log(`,
    ],
  ])("%s", (_, body, result) => {
    expect(likeSuggestions(body)).toEqual([
      [expect.stringMatching(/^Handle "(wolf|adze)" like "(dog|axe)"$/), expect.stringContaining(result)],
    ]);
  });

  it.each([
    [
      "the body reads a field that it lacks",
      `switch (tool.is) { case "saw": break; case "axe": log(tool.edge); }`,
    ],
    ["the body passes it where it doesn't fit", `switch (pet) { case "cat": break; case "dog": walk(pet); }`],
    [
      "the else can't do without it",
      `if (pet === "cat") log(); else if (pet === "dog") log(); else log(pet.length);`,
    ],
    [
      "it would reach later code that it doesn't fit",
      `export function f(p: Pet) { switch (p) { case "dog": break; default: return; } walk(p); }`,
    ],
    ["the body asserts its model", `switch (pet) { case "cat": break; case "dog": pet satisfies "dog"; }`],
    ["its model has no arm", `switch (pet) { case "cat": break; }`],
    [
      "its model has two",
      `if (pet === "dog" && flag) log(1); else if (pet === "dog") log(2); else if (pet === "cat") log(3);`,
    ],
  ])("gets no such suggestion where %s", (_, body) => {
    expect(likeSuggestions(body)).toEqual([]);
  });
});
