import fc from "fast-check";
import { format } from "prettier";
import { describe, expect, it } from "vitest";
import { cases } from "../harness/cases.js";
import { applyEdit, lint, ruleOf } from "../harness/lint.js";
import { compilerErrors } from "../harness/program.js";
import { expectPromisesKept } from "../harness/promises.js";
import { armCount, mustCompileOnceFixed, prettierOptions, programs, render } from "./generate.js";

const seed = Number(process.env.SEED ?? 20261221);
const numRuns = Number(process.env.RUNS ?? 80);
const matches = programs.filter((program) => armCount(program) >= 2);
const incomplete = matches.filter((program) => armCount(program) < program.size);
const everything = { "exhaustive-match": { report: "all" }, "no-wildcard-arm": { report: "all" } };
const fixtureOf = (program) => ({ ...render(program), rules: everything });

describe("generated matches", () => {
  it("are reported exactly when the compiler rejects a never assertion at their end", () => {
    const verdicts = new Set();
    const property = fc.property(matches, (program) => {
      const [fixture, asserting] = [fixtureOf(program), render(program, true)];
      const isRejected = compilerErrors(asserting, asserting.code).length > 0;
      expect(lint(fixture).map(ruleOf), fixture.code).toEqual(
        isRejected ? [expect.stringMatching(/^(exhaustive-match|no-wildcard-arm)$/)] : [],
      );
      verdicts.add(isRejected);
    });
    fc.assert(property, { seed, numRuns, endOnFailure: !process.env.SHRINK });
    expect(verdicts.size).toBe(2);
  });

  it("compile, behave as before and keep their comments after --fix, which a second run leaves alone", () => {
    let fixes = 0;
    const property = fc.property(incomplete, (program) => {
      const fixture = fixtureOf(program);
      const { output } = expectPromisesKept(fixture, lint(fixture));
      const { eol, indent } = program.layout;
      expect(output.replaceAll(eol, ""), output).not.toMatch(/[\r\n]/);
      expect(output, output).not.toMatch(indent === "\t" ? /^\t* +\S/m : /\t/);
      if (program.commentAbove && fixture.code.includes(program.commentAbove))
        expect(lineAfter(output, program.commentAbove), output).toMatch(/^\s*(?:default|else)\b/);
      if (mustCompileOnceFixed(program)) expect(compilerErrors(fixture, output), output).toEqual([]);
      if (mustCompileOnceFixed(program) && program.guard !== "carriesOn") {
        const uncommented = output.replace(/\/\/ TODO\(variants\).*/g, "");
        expect(lint(fixture, uncommented).map(ruleOf), uncommented).toContain("no-placeholder-arm");
      }
      fixes += Number(output !== fixture.code);
    });
    fc.assert(property, { seed, numRuns, endOnFailure: !process.env.SHRINK });
    expect(fixes).toBeGreaterThan(numRuns / 2);
  });

  it("stay as Prettier left them after --fix", async () => {
    let fixes = 0;
    const property = fc.asyncProperty(incomplete.filter(isSettledByPrettier), async (program) => {
      const tidy = (text) => format(text, prettierOptions(program));
      const fixture = fixtureOf(program);
      // Prettier may need a second pass to settle a comment.
      const code = await tidy(await tidy(fixture.code));
      const edit = lint(fixture, code).find((message) => message.fix)?.fix;
      if (!edit) return;
      expect(await tidy(applyEdit(code, edit))).toBe(applyEdit(code, edit));
      fixes += 1;
    });
    await fc.assert(property, { seed, numRuns, endOnFailure: !process.env.SHRINK });
    expect(fixes).toBeGreaterThan(numRuns / 2);
  });
});

/** Prettier splits `if (a) b; // note` once any `else` follows it, whoever writes that. */
function isSettledByPrettier({ layout, ending }) {
  return layout.braces || !layout.comments || ["wildcard", "guard"].includes(ending);
}

function lineAfter(text, comment) {
  const lines = text.split(/\r?\n/);
  return lines[lines.findIndex((line) => line.includes(comment)) + 1];
}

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
