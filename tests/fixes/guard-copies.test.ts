import { describe, expect, it } from "vitest";
import { cases } from "../harness/cases.js";
import { lint, ruleOf } from "../harness/lint.js";
import { compilerErrors } from "../harness/program.js";
import { expectPromisesKept } from "../harness/promises.js";

const INPUTS = `export const inputs = [{ kind: "dot" }, { kind: "disc", radius: 1 }, { kind: "blob" }];`;
const ARMS = `case "dot":\n      return 0;\n    case "line":\n      return s.length;`;
const within = (body, type = ": number") => `${INPUTS}\nexport function run(s: Shape)${type} {\n  ${body}\n}`;
const inDefault = (guard) => within(`switch (s.kind) {\n    ${ARMS}\n    default:\n      ${guard}\n  }`);
const afterSwitch = (guard, type) => within(`switch (s.kind) {\n    ${ARMS}\n  }\n  ${guard}`, type);
const afterChain = (guard) =>
  within(
    `if (s.kind === "dot") {\n    return 0;\n  } else if (s.kind === "line") {\n    return 1;\n  }\n  ${guard}`,
  );

describe.each([{}, { allowUnreachableCode: false }])(
  "once a variant is added, with %o",
  (compilerOptions) => {
    it.each([
      ["a bare call", inDefault("unreachable(s);"), "unreachable(s as never);"],
      ["a call after the switch", afterSwitch("unreachable(s);"), "return unreachable(s as never);"],
      [
        "the same with an inferred result",
        afterSwitch("unreachable(s);", ""),
        "throw unreachable(s as never);",
      ],
      ["a call after a chain", afterChain("unreachable(s);"), "return unreachable(s as never);"],
      ["an inline arrow", inDefault("return ((x: never) => { throw x; })(s);"), "})(s as never);"],
      [
        "one that reads the discriminant through a cast",
        inDefault("const left: never = s;\n      throw new Error((s as Shape).kind + left);"),
        "const left: never = s as never;",
      ],
      [
        "two assertions",
        inDefault("s satisfies never;\n      return unreachable(s);"),
        '"disc"\n      return unreachable(s as never)',
      ],
      [
        "satisfies in a message",
        inDefault("throw new Error(`${s satisfies never}`);"),
        "throw new Error(`${s as never}`);",
      ],
      [
        "one that reads the discriminant by index",
        inDefault('s satisfies never;\n      throw new Error(s["kind"]);'),
        's as never;\n      throw new Error(s["kind"]);',
      ],
      [
        "one that reads it under a directive",
        inDefault(
          "s satisfies never;\n      // @ts-expect-error it is never\n      throw new Error(s.kind);",
        ),
        "s as never;\n      throw new Error(s.kind);",
      ],
      [
        "satisfies and then a throw",
        inDefault('s satisfies never;\n      throw new Error("No");'),
        "s as never;",
      ],
    ])("%s compiles after --fix, and is reported with or without the comment", (_, code, copy) => {
      const fixture = { code, compilerOptions };
      const { output } = expectPromisesKept(fixture, lint(fixture));
      expect(output).toContain(copy);
      expect(compilerErrors(fixture, output)).toEqual([]);
      for (const text of [output, output.replace(/\/\/ TODO.*/, "")])
        expect(lint(fixture, text).map(ruleOf), text).toEqual(["no-placeholder-arm"]);
    });
  },
);

describe("a guard's copy", () =>
  cases(
    {
      "leaves the guard's comments behind": {
        code: inDefault("// Can't happen.\n      return unreachable(/* all done */ s); // really"),
        writes: `"disc"\n      return unreachable(s as never);\n    default:`,
      },
      "wraps a call that the cast makes too long": {
        code: `const ${"a".repeat(86)} = unreachable;\n${inDefault(`return ${"a".repeat(86)}(s);`)}`,
        writes: "(\n        s as never,\n      );",
      },
      "doesn't throw for a guard that is only declared never": {
        code: `const absurd = (x: never): never => x;\n${within(`switch (s.kind) {\n    case "dot":\n      break;\n    default:\n      absurd(s);\n  }`, "")}`,
        writes: "absurd(s as never);\n      break;",
      },
      "doesn't run such a guard twice": {
        code: `function absurd(x: never): never { log(x); return x; }\n${afterSwitch("absurd(s);")}`,
        writes: "absurd(s as never);\n      return undefined as never;",
      },
      "is made of a check that only runs sometimes": {
        code: inDefault("if (!flag) unreachable(s);\n      return -1;"),
        preset: "strict",
        reports: "no-wildcard-arm: ",
        writes: "if (!flag) unreachable(s as never);\n      return -1;\n    default:",
      },
      "isn't put where an arm's variable would shadow what it reads": {
        code: within(
          `const n = 1;\nswitch (s.kind) { case "dot": const n = 2; return n; }\nlog(n);\nreturn unreachable(s);`,
        ),
        writes: `case "disc": break;`,
      },
      "may assert the field of an optional owner": {
        code: `export function f(o?: { s: Suit }) { switch (o?.s) { case undefined: case "clubs": case "hearts": break; default: unreachable(o.s); } }`,
        writes: "unreachable(o.s as never);",
      },
      "leaves a loop's turn as the guard does": {
        code: within(
          `for (const o of [s]) {\n  switch (o.kind) { case "dot": continue; }\n  o satisfies never;\n  log(o);\n}`,
          "",
        ),
        writes: "log(o);\n      continue;",
      },
      "leaves the function as the guard does": {
        code: afterSwitch("s satisfies never;\n  log(s);", ""),
        writes: "log(s);\n      return;",
      },
    },
    { broken: true, reports: "exhaustive-match: " },
  ));

describe("no-placeholder-arm, with no comment", () => {
  const arm = (body) => `switch (suit) { case "clubs": case "hearts": break; case "spades": ${body} }`;
  const reports = "no-placeholder-arm: only hands its variant to a `never` check";
  cases({
    "an arm that only calls the guard": { code: arm("unreachable(suit as never);"), reports },
    "a variable and a throw": { code: arm("{ const left: never = <never>suit; throw left; }"), reports },
    "two labels of one body": {
      code: `switch (suit) { case "clubs": break; case "hearts": case "spades": unreachable(suit as never); }`,
      reports,
    },
    "a branch of a chain": {
      code: `if (suit === "clubs" || suit === "hearts") log(); else if (suit === "spades") unreachable(suit as never);`,
      reports,
    },
    "a branch of a ternary": {
      code: `log(suit === "clubs" || suit === "hearts" ? 1 : suit === "spades" ? unreachable(suit as never) : 0);`,
      reports,
    },
    "in JavaScript": { filename: "main.js", code: arm("unreachable(/** @type {never} */ (suit));"), reports },
    "an arm that does work of its own first": arm("if (flag) break; log(1); unreachable(suit as never);"),
    "a throw of its own": arm('throw new Error("Spades are banned");'),
    "a cast for a function that takes more than never": arm("log(suit as never);"),
    "a cast for a union of handlers": `declare const on: { [S in Suit]: (s: S) => void }, any: Suit; ${arm("on[any](suit as never);")}`,
    "a cast of something else": arm("unreachable(flag as never);"),
    "the default itself": `switch (flag) { case true: case false: break; default: unreachable(flag as never); }`,
  });
});
