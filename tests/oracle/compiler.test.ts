import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cases } from "../harness/cases.js";
import { lint, ruleOf } from "../harness/lint.js";
import { compilerErrors } from "../harness/program.js";
import { expectPromisesKept } from "../harness/promises.js";
import { armCount, programs, render } from "./generate.js";

const seed = Number(process.env.SEED ?? 20261221);
const numRuns = Number(process.env.RUNS ?? 150);
const matches = programs.filter((program) => armCount(program) >= 2);
const everything = { "exhaustive-match": { report: "all" }, "no-wildcard-arm": { report: "all" } };

describe("generated matches", () => {
  it("are reported exactly when the compiler rejects a never assertion at their end", () => {
    const verdicts = new Set();
    const property = fc.property(matches, (program) => {
      const code = render(program);
      const isRejected = compilerErrors({}, render(program, true)).length > 0;
      const reports = lint({ code, rules: everything }).map(ruleOf);
      expect(reports, code).toEqual(
        isRejected ? [expect.stringMatching(/^(exhaustive-match|no-wildcard-arm)$/)] : [],
      );
      verdicts.add(isRejected);
    });
    fc.assert(property, { seed, numRuns });
    expect(verdicts.size).toBe(2);
  });

  it("compile, behave as before and keep their comments after --fix, which a second run leaves alone", () => {
    let fixes = 0;
    const property = fc.property(matches, (program) => {
      const fixture = { code: render(program), rules: everything };
      const { output } = expectPromisesKept(fixture, lint(fixture));
      const { eol, indent } = program.layout;
      expect(output.replaceAll(eol, ""), output).not.toMatch(/[\r\n]/);
      expect(output, output).not.toMatch(indent === "\t" ? /^\t* +\S/m : /\t/);
      fixes += Number(output !== fixture.code);
    });
    fc.assert(property, { seed, numRuns });
    expect(fixes).toBeGreaterThan(numRuns / 5);
  });
});

describe("where we differ from the compiler on purpose", () =>
  cases(
    {
      "a cast satisfies the compiler, not us": {
        code: `switch (flag) { case true: break; default: unreachable(flag as never); }`,
        reports: "exhaustive-match: false",
      },
      "a branded label covers its value": {
        broken: true,
        code: `type B<V> = V & { b: 1 }; declare const v: B<1> | B<2>, one: B<1>, two: B<2>; switch (v) { case one: case two: break; default: unreachable(v); }`,
      },
      "a list covers its elements": {
        broken: true,
        code: `if (["clubs", "hearts"].includes(suit)) log(); else if (suit === "spades") log(); else unreachable(suit);`,
      },
      "a product is complete": {
        broken: true,
        code: `declare const a: 1 | 2; if (a === 1 && flag) log(); else if (a === 1 && !flag) log(); else if (a === 2) log(); else unreachable(a);`,
      },
      "a sealed class has no other subtypes": {
        broken: true,
        code: `/** @sealed */ abstract class S {} class A extends S { a = 1 } class B extends S { b = 1 } declare const s: S; if (s instanceof A) log(); else if (s instanceof B) log(); else unreachable(s);`,
      },
      "an open subject has only its known variants": {
        broken: true,
        code: `declare const v: "a" | (string & {}); switch (v) { case "a": break; default: unreachable(v); }`,
      },
    },
    { preset: "strict" },
  ));
