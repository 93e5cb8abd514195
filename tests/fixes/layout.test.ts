import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { format } from "prettier";
import { describe, expect, it, onTestFinished } from "vitest";
import { fitsLine } from "../../src/fixes/writing/line-width.js";
import { cases } from "../harness/cases.js";
import { applyEdit, lint } from "../harness/lint.js";

const [MISSES, HIDES] = ["exhaustive-match: ", "no-wildcard-arm: "];
const todo = (name) => `// TODO(variants): handle ${name}`;

describe("a switch", () =>
  cases(
    {
      "keeps its blank lines": {
        code: `switch (suit) {\n  case "clubs":\n    break;\n\n  case "hearts":\n    break;\n}`,
        writes: `    break;\n\n  case "spades": ${todo('"spades"')}\n    break;\n}`,
      },
      "keeps its braces on lines of their own": {
        code: `switch (flag)\n{\n  case true:\n  {\n    break;\n  }\n}`,
        writes: `  case false:\n  {\n    ${todo(false)}\n    break;\n  }\n}`,
      },
      "gets the break inside an empty block": {
        code: `switch (flag) {\n  case true: {\n  }\n}`,
        writes: `  case true: {\n    break;\n  }\n  case false: {`,
      },
      "gives more than three variants one body": {
        code: `declare const n: 1 | 2 | 3 | 4 | 5;\nswitch (n) {\n  case 1:\n    break;\n}`,
        writes: `${[2, 3, 4, 5].map((n) => `  case ${n}: ${todo(n)}\n`).join("")}    break;\n}`,
        suggests: `  case 5:\n    throw new Error("Not implemented: 2, 3, 4 and 5");`,
      },
      "gets a copy of a default that has a comment above it": {
        code: `switch (flag) {\n  case true:\n    break;\n    // on\n  // off\n  default:\n    log();\n}`,
        reports: HIDES,
        writes: `    // on\n  case false: ${todo(false)}\n    log();\n    break;\n  // off\n  default:`,
      },
      "gets labels below such a default, if it can't be copied": {
        code: `switch (shape.kind) {\n  case "dot":\n  case "line":\n    break;\n  // round\n  default:\n    log(shape.radius);\n}`,
        reports: HIDES,
        writes: `  // round\n  default:\n  case "disc": ${todo('"disc"')}\n    log(shape.radius);`,
      },
      "does so ahead of its block": {
        code: `switch (shape.kind) {\n  case "dot":\n  case "line":\n    break;\n  // round\n  default: {\n    log(shape.radius);\n  }\n}`,
        reports: HIDES,
        writes: `  default:\n  case "disc": {\n    ${todo('"disc"')}\n    log(shape.radius);`,
      },
    },
    { preset: "strict", reports: MISSES },
  ));

describe("a chain", () =>
  cases(
    {
      "keeps its one-line arms": {
        code: `if (suit === "clubs") log(1);\nelse if (suit === "hearts") log(2);\nelse log(3);`,
        writes: `log(2);\n${todo('"spades"')}\nelse if (suit === "spades") log(3);\nelse log(3);`,
      },
      "keeps a comment above its else": {
        code: `if (suit === "clubs") {\n} else if (suit === "hearts") {\n}\n// black\nelse {\n  log();\n}`,
        writes: `  log();\n}\n// black\nelse {`,
      },
      "leaves a comment at the end of a branch with that branch": {
        code: `if (suit === "clubs") {\n} else if (suit === "hearts") {\n} // red\n/* black */ else {\n  log();\n}`,
        writes: [`} // red\nelse if (suit === "spades") {`, `}\n/* black */ else {`],
      },
      "starts with the new branch where its first test takes the rest": {
        code: `if (suit !== "clubs" && suit !== "hearts") {\n  unreachable(suit as never);\n}`,
        reports: MISSES,
        writes: `\n} else if (suit !== "clubs"`,
      },
      "brackets a product's tests": {
        code: `declare const a: 1 | 2, b: 1 | 2;\nif (a === 1 && b === 1) {\n} else if (a === 2 && b === 2) {\n} else {\n  log();\n}`,
        writes: "else if ((a === 1 && b === 2) || (a === 2 && b === 1)) {",
      },
    },
    { preset: "strict", reports: HIDES },
  ));

describe("a library's match", () =>
  cases(
    {
      "gives more than three variants one handler in ts-pattern": {
        code: `import { match } from "ts-pattern"; declare const n: 1 | 2 | 3 | 4 | 5; match(n).with(1, () => 1).run();`,
        reports: MISSES,
        suggests: ".with(2, 3, 4, 5, () => {",
      },
      ...Object.fromEntries(
        ["effect", "effect-4"].map((name) => [
          `and in ${name}`,
          {
            code: `import * as Match from "${name}/Match"; Match.type<1 | 2 | 3 | 4 | 5>().pipe(Match.when(1, () => 1), Match.orElse(() => 0));`,
            reports: HIDES,
            suggests: "Match.whenOr(2, 3, 4, 5, () => {",
          },
        ]),
      ),
    },
    { preset: "strict" },
  ));

describe("Prettier leaves alone the fix and each suggestion for", () => {
  const tidy = (code) => format(code, { parser: "typescript", printWidth: 110 });
  const [a, b] = ["a", "b"].map((letter) => letter.repeat(50));
  const files = {
    "keys.ts": `export const ${a} = "a", ${b} = "b"; export type Key = typeof ${a} | typeof ${b};`,
  };

  it.each([
    [
      "a long product",
      `declare const ${a}: 1 | 2, ${b}: 1 | 2; if (${a} === 1 && ${b} === 1) { log(1); } else if (${a} === 2 && ${b} === 2) { log(2); } else { log(3); }`,
    ],
    [
      "an import that outgrows its line",
      `import { ${a}, type Key } from "./keys"; declare const key: Key; switch (key) { case ${a}: log(); }`,
    ],
    ["nested ternaries", `log(suit === "clubs" ? 1 : suit === "hearts" ? 2 : 3);`],
    [
      "a ts-pattern match",
      `import { match } from "ts-pattern"; match(suit).with("clubs", () => 1).with("hearts", () => 2).otherwise(() => 3);`,
    ],
  ])("%s", async (_, untidy) => {
    const code = await tidy(untidy);
    const edits = lint({ code, files, preset: "strict" })
      .flatMap(({ fix, suggestions = [] }) => [{ fix }, ...suggestions])
      .filter(({ fix }) => fix);
    expect(edits).not.toEqual([]);
    for (const { fix } of edits) expect(applyEdit(code, fix)).toBe(await tidy(applyEdit(code, fix)));
  });
});

describe("the width of a line", () => {
  function widthWith(configs, text = "") {
    const root = fs.mkdtempSync(path.join(os.tmpdir(), "width-"));
    onTestFinished(() => fs.rmSync(root, { recursive: true }));
    for (const [name, content] of Object.entries(configs)) fs.writeFileSync(path.join(root, name), content);
    const source = { fileName: path.join(root, "unsaved", "main.ts"), text };
    return Array.from({ length: 200 }, (_, length) => length).findLast((length) =>
      fitsLine(source, "x".repeat(length)),
    );
  }

  it.each([
    [".prettierrc", "printWidth: 90\n"],
    ["prettier.config.mjs", "export default { printWidth: 90 };"],
    ["package.json", '{ "prettier": { "printWidth": 90 } }'],
    ["biome.json", '{ "formatter": { "lineWidth": 90 } }'],
    [".editorconfig", "[*]\r\nmax_line_length = 90\r\n"],
  ])("is read from %s", (name, content) => expect(widthWith({ [name]: content })).toBe(90));

  it("is otherwise the narrowest usual one that the file's code fits", () => {
    expect(widthWith({ ".prettierrc": "{}" }, `// ${"long, ".repeat(20)};`)).toBe(80);
    expect(widthWith({ ".prettierrc": "{}" }, `call(${"argument, ".repeat(8)}last);`)).toBe(100);
  });
});
