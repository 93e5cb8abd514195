import { describe, expect, it } from "vitest";
import { specialize } from "../../src/coverage/pattern.js";
import { matchesIn } from "../../src/matches/index.js";
import { projectOf } from "../../src/compiler/project.js";
import { judgeOf } from "../../src/matches/criteria/criterion.js";
import { compilerErrors, mainPathOf, programOf } from "../harness/program.js";

const TYPES = `
  class Animal { legs = 4 }
  class Cat extends Animal { purr = 1 }
  class Lion extends Cat { mane = 1 }
  class Rock { mass = 1 }
  interface Legged { legs: number }
  interface Dot { kind: "dot" }
  interface Line { kind: "line" | "ray"; length?: number }
  interface Long { kind: "line"; length: number }
  interface Loose { kind: string }
  declare function is<T>(value: unknown): value is T;`;

const SUBJECTS = {
  classes: "Cat | Rock | (Animal & { tame: true }) | Legged | Date | Cat[] | (() => void) | typeof Rock",
  records: "Dot | Line | Record<string, 1> | object | (Rock & { kind: 1 })",
  tagged: "Dot | Line | Loose",
  "tagged, beside primitives": "Dot | Line | string | undefined",
};

const TESTS = [
  ...["Animal", "Cat", "Lion", "Rock", "Date", "Object", "Array", "Function"].map(
    (name) => `v instanceof ${name}`,
  ),
  ...["legs", "kind", "length", "tame", "call", "toString"].map((key) => `"${key}" in v`),
  ...["Dot", "Line", "Long", "Loose", "Dot | Long", "{ kind?: 'dot' }", "string", "Rock"].map(
    (type) => `is<${type}>(v)`,
  ),
];

it("finds a named key in no array, and an index in any", () => {
  const code = `log((v: string[] | { id: 1 }) => ("id" in v ? 1 : "0" in v ? 2 : 3));`;
  const program = programOf({}, code);
  const project = projectOf(program);
  const [{ match, columns }] = matchesIn(project, program.getSourceFile(mainPathOf({})));
  const [array] = columns[0].variants;
  expect(match.arms.map(({ condition }) => judgeOf(project, condition.criterion)(array))).toEqual([
    "never",
    "sometimes",
  ]);
});

describe("a sieve changes no verdict", () => {
  it.each(Object.entries(SUBJECTS))("on %s", (_, type) => {
    const tests = TESTS.filter((test) => !type.includes("undefined") || test.startsWith("is"));
    const chains = tests.map((test) => `log((v: ${type}) => (${test} ? 1 : is<never>(v) ? 2 : 3));`);
    const code = [TYPES, ...chains].join("\n");
    expect(compilerErrors({}, code)).toEqual([]);
    const program = programOf({}, code);
    const project = projectOf(program);
    const analyses = matchesIn(project, program.getSourceFile(mainPathOf({})));
    expect(analyses).toHaveLength(tests.length);

    for (const { match, patterns, columns } of analyses) {
      const [[arm], [column]] = [match.arms, columns];
      const sieved = column.variants.map((_, index) => specialize(patterns.get(arm), column, index));
      expect(sieved, arm.node.getText()).toEqual(
        column.variants.map(judgeOf(project, arm.condition.criterion)),
      );
    }
  });
});
