import { describe, expect, it } from "vitest";
import { projectOf } from "../../src/compiler/project.js";
import { parseSettings } from "../../src/config/settings.js";
import { typeName, wordFor } from "../../src/unions/names.js";
import { cases } from "../harness/cases.js";
import { mainPathOf, programOf } from "../harness/program.js";

const ALL = { rules: { "exhaustive-match": { report: "all" } } };
const misses = (text) => `exhaustive-match: misses ${text}. `;
const over = (type, ...labels) =>
  `declare const v: ${type}; switch (v) { ${labels.map((label) => `case ${label}:`).join(" ")} log(); }`;

describe("a variant is spelt as its neighbours are", () =>
  cases({
    "by the key of a constant object": {
      code: `const Gear = { Low: 0, Mid: 1, High: 2 } as const; ${over("0 | 1 | 2", "Gear.Low", "Gear.Mid")}`,
      reports: misses("Gear.High"),
    },
    "by the constant that its type names": {
      code: `const RETRIES = 2, IDLE = 0;\n\nconst BUSY = 2;\n${over("typeof IDLE | typeof BUSY", "IDLE")}`,
      reports: misses("BUSY"),
    },
    "by the constant of the same family": {
      files: { "ops.ts": "export const OP_PUSH = 0;\n\nexport const LIMIT = 1;\n\nexport const OP_POP = 1;" },
      code: `import { OP_PUSH } from "./ops"; ${over("0 | 1", "OP_PUSH")}`,
      reports: misses("OP_POP"),
    },
    "by a constant in the same paragraph": {
      code: `const ON = 1;\nconst OFF = 0;\nlog();\n${over("0 | 1", "ON")}`,
      reports: misses("OFF"),
    },
    "never by an unrelated constant of that value": {
      code: `const ON = 1;\n\nconst RETRIES = 0;\n${over("0 | 1", "ON")}`,
      reports: misses("0"),
    },
    "with a string that the name doesn't show": {
      code: `const ADD = "add", DROP = "remove"; ${over('"add" | "remove"', "ADD")}`,
      reports: misses('DROP ("remove")'),
    },
    "in an object's discriminant": {
      code: `const LEAF = 0, FORK = 1; declare const n: { k: 0 } | { k: 1; to: 2 }; switch (n.k) { case LEAF: }`,
      reports: misses("FORK"),
    },
    "as a number among numbers": {
      code: `const Gear = { Low: 0, High: 1 } as const; ${over("(typeof Gear)[keyof typeof Gear]", "0")}`,
      reports: misses("1"),
    },
  }));

describe("a list of variants", () => {
  const IS_A = `declare function isA(v: unknown): v is { k: "a" }; declare function isB(v: unknown): v is { k: "b" };`;
  const chain = (members) =>
    `${IS_A} declare const v: { k: "a" } | { k: "b" } | ${members}; if (isA(v)) log(); else if (isB(v)) log();`;
  cases(
    {
      "has one name for members that share a discriminant": {
        code: chain([1, 2, 3, 4, 5, 6, 7].map((n) => `{ k: "c"; n${n}: 1 }`).join(" | ")),
        reports: 'exhaustive-match: misses "c". Handle it ',
      },
      "has a name for each value of one member": {
        code: `declare const v: { k: "a" } | { k: "b" } | { k: "c" | "d" }; if (v.k === "a") log(); else if (v.k === "b") log();`,
        reports: 'exhaustive-match: misses "c" and "d". Handle each ',
      },
      "doesn't name a member by a discriminant that it lacks": {
        code: `interface Guest { kind?: undefined; ip: 1 } declare const v: { kind: "a"; a: 1 } | { kind: "b"; b: 1 } | Guest; if ("a" in v) log(); else if ("b" in v) log();`,
        reports: misses("Guest"),
      },
      "joins the combinations that differ in one part": {
        code: `declare const a: 1 | 2; if (a === 1) log(); else if (a === 2 && suit === "clubs") log();`,
        reports: misses('a = 2, suit = "hearts" | "spades"'),
      },
      "shows three combinations, and counts the others": {
        code: `declare const a: 1 | 2 | 3 | 4, b: typeof a; switch (\`\${a}:\${b}\`) { case "1:1": case "2:2": case "3:3": case "4:4": }`,
        reports: misses("(a = 1, b = 2 | 3 | 4), (a = 2, b = 1 | 3 | 4), (a = 3, b = 1 | 2 | 4) and 3 more"),
      },
    },
    ALL,
  );
});

describe("the way to say that the rest is meant", () =>
  cases(
    {
      "for a switch": {
        code: over("Suit", '"clubs"'),
        reports: "exhaustive-match: or end the switch with `// no default`.",
      },
      "for a default": {
        code: `switch (suit) { case "clubs": break; default: log(); }`,
        reports: "no-wildcard-arm: or say that the rest is meant with `// catch-all`.",
      },
      "for a never check": {
        code: `switch (suit) { case "clubs": break; default: unreachable(suit as never); }`,
        reports: "exhaustive-match: or replace the `never` check with a fallback marked `// catch-all`.",
      },
      "for a table": {
        code: `/** @exhaustive */ export const SUITS: Suit[] = ["clubs"];`,
        reports: "exhaustive-match: or remove `@exhaustive`.",
      },
    },
    ALL,
  ));

describe("a type's name", () => {
  const NAMES = [
    // The type, its name in a message, and its name in a lock file, which must never change.
    ["Record<string, number>", "Record<string, number>", "Record<string>"],
    ['Partial<Omit<Box, "a" | "b">>', 'Partial<Omit<Box, "a" | "b">>', "Partial<Omit<Box>>"],
    [
      "Partial<Readonly<Required<Box>>>",
      "Partial<Readonly<Required<…>>>",
      "Partial<Readonly<Required<Box>>>",
    ],
    ["Record<Suit, 1>", "Record<Suit, 1>", "Record"],
    ["{ a: 1; b: 1; c: 1; d: 1; e: 1 }", "{ a, b, c, d, … }", "{ a, b, c, d, … }"],
    ["string[]", "string[]", "string[]"],
    ['"text"', '"text"', "text"],
  ];

  it("is whole in a message, and as released in a lock file", () => {
    const declarations = NAMES.map(([type], index) => `declare const v${index}: ${type};`);
    const program = programOf({}, `${declarations.join("")} interface Box { a: 1; b: 1; c: 1 }`);
    const project = projectOf(program, parseSettings(undefined));
    const names = NAMES.map(([written], index) => {
      const [{ name }] = program.getSourceFile(mainPathOf({})).statements[index].declarationList.declarations;
      const type = project.checker.getTypeAtLocation(name);
      return [written, typeName(project, type), wordFor(project, type)];
    });
    expect(names).toEqual(NAMES);
  });
});
