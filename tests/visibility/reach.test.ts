import { describe, expect, it } from "vitest";
import { fileContext } from "../../src/checks/finding.js";
import { checkNoPrivateVariant } from "../../src/checks/privacy/no-private-variant.js";
import { cases } from "../harness/cases.js";
import { IS_NATIVE, mainPathOf, programOf } from "../harness/program.js";

const KEY = `/** @private */ export interface Key { kind: "key" }`;
const USE = `import type { Key } from "./key"; export declare function use(key: Key): void;`;
const reached = (code, files) => ({
  code: `${code}({ kind: "key" });`,
  files: { "key.ts": KEY, ...files },
  reports: "no-private-variant: may build it",
});

describe("a tag reaches a file", () => {
  cases({
    "through a cycle of re-exports": reached(`import { use } from "./a"; use`, {
      "a.ts": `export * from "./b";`,
      "b.ts": `export * from "./a"; export * from "./use";`,
      "use.ts": USE,
    }),
    "through a dynamic import": reached(`export {}; (await import("./use")).use`, { "use.ts": USE }),
    "through an import type": reached(`declare function use(key: import("./key").Key): void; use`),
    "through a global": reached(`use`, {
      "env.ts": `import type { Key } from "./key"; declare global { function use(key: Key): void }`,
    }),
    "through a declaration file that nothing imports": reached(`use`, {
      "env.d.ts": `declare function use(key: import("./key").Key): void;`,
    }),
    "through what another file adds to a module": reached(`import { app } from "./app"; app.use`, {
      "app.ts": `export interface App {} export declare const app: App;`,
      "plugin.ts": `import type { Key } from "./key"; declare module "./app" { interface App { use(key: Key): void } }`,
    }),
    "through JavaScript": reached(`import { use } from "./use.js"; use`, {
      "use.js": `/** @param {import("./key").Key} key */\nexport function use(key) {}`,
    }),
  });
});

/** The names of the checker's methods, as often as the rule calls them. */
function checkerCalls(code, files) {
  const fixture = { files };
  const program = programOf(fixture, code);
  const checker = program.getTypeChecker();
  const calls = [];
  for (const [name, method] of Object.entries(checker)) {
    checker[name] = (...args) => (calls.push(name), method(...args));
  }
  const path = mainPathOf(fixture);
  checkNoPrivateVariant(fileContext(program, program.getSourceFile(path), path, undefined));
  return calls;
}

describe.skipIf(IS_NATIVE)("the rule's cost", () => {
  it("is one look-up for each import in a file that no tag reaches", () => {
    const code = `import { row } from "./row"; log({ ...row, kind: "key" });`;
    const files = { "key.ts": KEY, "row.ts": `export const row = {};` };
    expect(checkerCalls(code, files)).toEqual(["getSymbolAtLocation"]);
  });

  it("has no part for a spread, where every variant has a method that a spread would lose", () => {
    const files = { "key.ts": `/** @private */ export class Key { kind = "key"; turn() {} }` };
    const calls = (lines) =>
      checkerCalls(`import "./key"; ${"log({ ...shape });".repeat(lines)}`, files).length;
    expect(calls(20)).toBe(calls(1));
  });

  it("grows with the fields of recursive types, and not with their power", () => {
    const calls = (count) => {
      const fields = (type) => Array.from({ length: count }, (_, n) => `f${n}: ${type};`).join(" ");
      const code = `
        import type { Key } from "./key";
        interface Given { word: { kind: "key" }; ${fields("Given")} }
        interface Wanted { key?: Key; ${fields("Wanted")} }
        export const pass = (given: Given): Wanted => given;`;
      return checkerCalls(code, { "key.ts": KEY }).length;
    };
    expect(calls(20)).toBeGreaterThan(calls(10));
    expect(calls(20)).toBeLessThanOrEqual(2 * calls(10));
  });
});
