import { describe, expect, it } from "vitest";
import { checkExhaustiveMatch } from "../../src/checks/arms/exhaustive-match.js";
import { fileContext } from "../../src/checks/finding.js";
import { checkNoWildcardArm } from "../../src/checks/arms/no-wildcard-arm.js";
import { checkNoOverlookedVariant } from "../../src/checks/lists/no-overlooked-variant.js";
import { checkNoPrivateVariant } from "../../src/checks/privacy/no-private-variant.js";
import { checkNoSealedSubtype } from "../../src/checks/privacy/no-sealed-subtype.js";
import { checkNoUnreachableArm } from "../../src/checks/arms/no-unreachable-arm.js";
import { checkValidTags } from "../../src/checks/privacy/valid-tags.js";
import { projectOf } from "../../src/compiler/project.js";
import { lockOfEarlier } from "../../src/lock/earlier.js";
import { FIXTURE_ROOT, mainPathOf, programOf } from "../harness/program.js";

/** The names of the checker's methods, as often as `checks` call them for one file. */
function callsBy(checks, code, files = {}, since = undefined) {
  const fixture = { files };
  const program = programOf(fixture, code);
  const calls = [];
  // In place, since `type.getProperties()` and its kin reach the checker through the type.
  const checker = program.getTypeChecker();
  for (const [name, method] of Object.entries(checker)) {
    checker[name] = (...args) => {
      calls.push(name);
      return method(...args);
    };
  }
  const path = mainPathOf(fixture);
  const file = fileContext(program, program.getSourceFile(path), path, undefined, since);
  for (const check of checks) check(file, {});
  return calls;
}

const checkerCalls = (library, code) =>
  callsBy([checkNoPrivateVariant, checkNoSealedSubtype, checkValidTags], code, { "lib.ts": library }).length;

const library = (first = "", second = "") => `
  ${first} export interface Key { kind: "key"; secret: string }
  ${second} export class Door { width = 1 }
  /** @private Ordinary JSDoc. */ export function open(key: Key): void {}`;

describe("the visibility rules", () => {
  it("make no checker call in a project with no tagged variant", () => {
    const code = `
      import { open, Door, type Key } from "./lib";
      const key = { kind: "key", secret: "" } as Key;
      key.secret = "a";
      open({ ...key });
      class Gate extends Door {}
      log(new Gate());`;
    expect(checkerCalls(library(), code)).toBe(0);
  });

  it("make no checker call for code that syntax rules out", () => {
    const calls = (lines) =>
      checkerCalls(
        library("/** @private */", "/** @sealed */"),
        `import "./lib"; const row = { n: 0 };\n${`log({ kind: "other", secret: "" }); log(row); row.n++;\n`.repeat(lines)}`,
      );
    expect(calls(1)).toBeGreaterThan(0);
    expect(calls(50)).toBe(calls(1));
  });

  it("look no further into an imported file than the type of what is imported", () => {
    const calls = (lines) =>
      callsBy([checkNoPrivateVariant], `import "./lib"; import { size } from "./other"; log(size());`, {
        "lib.ts": library("/** @private */"),
        "other.ts": `export function size(): number { ${"log({ ...shape });".repeat(lines)} return 1; }`,
      }).length;
    expect(calls(50)).toBe(calls(0));
  });
});

describe("the match rules", () => {
  const matchCalls = (code, files) => callsBy([checkExhaustiveMatch, checkNoUnreachableArm], code, files);

  const TESTS = [
    ["===", (n) => `v.tag === "v${n}"`],
    ["instanceof", (n) => `v instanceof C${n}`],
    ["in", (n) => `"k${n}" in v`],
    ["a predicate", (n) => `is${n}(v)`],
  ];

  // Only a match that misses something has the code around it read.
  it.each(
    TESTS.flatMap(([name, test]) => [
      [`${name}, in a complete chain`, test, 0],
      [`${name}, in a chain that misses one`, test, 1],
    ]),
  )("make twice the checker calls for twice the arms that test by %s", (_, test, missing) => {
    const calls = (size) => {
      const all = (each, separator = "\n") => Array.from({ length: size }, (_, n) => each(n)).join(separator);
      return matchCalls(`
        ${all((n) => `class C${n} { readonly tag = "v${n}"; k${n} = 1 }`)}
        ${all((n) => `declare function is${n}(value: unknown): value is C${n};`)}
        export function f(v: ${all((n) => `C${n}`, " | ")}) { ${all((n) => (n < missing ? "" : `if (${test(n)}) return ${n};`))} }`)
        .length;
    };
    expect(calls(40)).toBeGreaterThan(calls(20));
    expect(calls(40)).toBeLessThanOrEqual(2 * calls(20 + missing));
  });

  it("type no expression for calls that their declarations show to be no predicate and no guard", () => {
    const files = {
      "lib.ts": `
        export declare function size(value: unknown): number;
        export const isBig = (value: unknown) => Boolean(size(value));`,
    };
    const code = `
      import * as lib from "./lib";
      export function f(s: Shape) { if (lib.isBig(s)) return lib.size(s); if (lib.size(s)) return 2; return 3; }`;
    expect(new Set(matchCalls(code, files))).toEqual(
      new Set(["getSymbolAtLocation", "getExportSymbolOfSymbol"]),
    );
  });
});

describe("after a union has grown since a revision", () => {
  const TIDE = 'export type Tide = "ebb" | "flood"';

  /** How many expressions are typed in a function that has `line` ten times. */
  function typedFor(line) {
    const code = `
      type Job = { kind: "copy" } | { kind: "move" };
      declare function isCopy(job: Job): job is { kind: "copy" };
      declare function pair(first: unknown, second: unknown): void;
      declare const limits: { low: number; high: number };
      export const run = (jobs: Job[], tides: import("./tide").Tide[]) =>
        jobs.map((job, _, [other]) => tides.map((tide) => { ${`{ log(${line}); }`.repeat(10)} }));`;
    const earlier = programOf({ files: { "tide.ts": TIDE } }, code);
    const source = earlier.getSourceFile(`${FIXTURE_ROOT}/tide.ts`);
    const changes = [{ source, rewritten: source.statements }];
    const lock = (settings) => lockOfEarlier(projectOf(earlier, settings), FIXTURE_ROOT, changes);
    const files = { "tide.ts": `${TIDE} | "neap"` };
    const calls = callsBy([checkNoWildcardArm, checkNoOverlookedVariant], code, files, { lock });
    return calls.filter((name) => name === "getTypeAtLocation").length;
  }

  it("the subject of each test that names its variant is typed", () => {
    expect(typedFor('tide === "ebb" ? 1 : 0')).toBeGreaterThanOrEqual(10);
  });

  it.each([
    'job.kind === "copy" ? 1 : 0',
    "isCopy(job) ? 1 : 0",
    "isCopy(job) && isCopy(other)",
    "pair(limits.low, limits.high)",
  ])("nothing is typed for %s", (line) => {
    expect(typedFor(line)).toBe(typedFor("0"));
  });
});
