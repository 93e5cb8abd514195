import { describe, expect, it } from "vitest";
import { isBelow } from "../../src/compiler/packages.js";
import { TSCONFIG, workspace } from "../harness/workspace.js";

describe("isBelow", () => {
  it.each([
    ["a file in the directory", "/app/auth", "/app/auth/key.ts", true],
    ["a file further down", "/app/auth/", "/app/auth/a/b.ts", true],
    ["a sibling with the same prefix", "/app/auth", "/app/auth-ui/key.ts", false],
    ["an installed dependency", "/app", "/app/node_modules/lib/key.ts", false],
    ["a file of the same dependency", "/app/node_modules/lib", "/app/node_modules/lib/a/key.ts", true],
    ["another letter case", "/app/Auth", "/app/auth/key.ts", false],
  ])("judges %s", (_, directory, file, expected) => {
    expect(isBelow(directory, file, true)).toBe(expected);
  });

  it.each([
    ["mixed separators and letter case", "C:\\App\\auth", "c:/app/Auth/key.ts", true],
    ["a drive's root", "C:\\", "C:\\key.ts", true],
    ["another drive", "C:\\app", "D:\\app\\key.ts", false],
    ["a network share", "\\\\host\\share", "//host/share/key.ts", true],
    ["an installed dependency", "C:\\app", "C:\\app\\node_modules\\lib\\key.ts", false],
  ])("judges %s on Windows", (_, directory, file, expected) => {
    expect(isBelow(directory, file, false)).toBe(expected);
  });
});

const tsconfig = (compilerOptions, rest = {}) => ({
  compilerOptions: { ...TSCONFIG.compilerOptions, ...compilerOptions },
  ...rest,
});
const EMIT = { noEmit: false, declaration: true, rootDir: "src", outDir: "dist" };

/** ESLint's reports for a folder, as `file:line rule: message`. */
async function reportsIn(project, folder) {
  const { stdout, stderr } = await project.runEslint(["--format", "json", folder]);
  expect(stderr).toBe("");
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) =>
        `${filePath.split(/[\\/]/).at(-1)}:${line} ${ruleId?.replace("variants/", "")}: ${message}`,
    ),
  );
}

const containing = (...parts) => parts.map((part) => expect.stringContaining(part));
const KEY = `/** @private package */ export interface Key { kind: "key" }`;
const forge = (from) => `import type { Key } from "${from}";\nexport const key: Key = { kind: "key" };`;

describe("a library that is built with tsc --declaration", () => {
  it("keeps its tags for a second package", async () => {
    const project = workspace({
      "lib/package.json": { name: "bank", type: "module", types: "dist/index.d.ts" },
      "lib/tsconfig.json": tsconfig(EMIT),
      "lib/src/index.ts": `
        export enum Tier { Basic, /** @private */ Gold, Plus }
        export const Rail = {
          Card: "card",
          /** @private */
          Wire: "wire",
        } as const;
        export type Rail = (typeof Rail)[keyof typeof Rail];
        export type Payment =
          | { is: "due" }
          /** @private */
          | { is: "paid" }
          | /** @opaque */ { is: "other" };
        export type Side =
          /** @private */
          | "credit"
          | "debit";
        export type Mark = /** @private */ "red" | "black";
        /** @nonExhaustive */
        export type Currency = "eur" | "usd";
        /** @sealed */
        export abstract class Account { id = 0 }
        export class Savings extends Account { rate = 1 }
        export const pay = (): Payment => ({ is: "paid" });`,
      "app/package.json": { name: "shop", type: "module" },
      "app/tsconfig.json": TSCONFIG,
      "app/main.ts": [
        `import { Account, Rail, Tier, pay, type Currency, type Mark, type Payment, type Side } from "bank";`,
        `export const tiers = [Tier.Basic, Tier.Gold, Tier.Plus];`,
        `export const rails: Rail[] = [Rail.Card, Rail.Wire, "wire"];`,
        `export const payments: Payment[] = [{ is: "due" }, { is: "paid" }];`,
        `export const isOther = pay().is === "other";`,
        `export const sides: Side[] = ["credit", "debit"];`,
        `export const marks: Mark[] = ["red", "black"];`,
        `export function rate(c: Currency) { switch (c) { case "eur": case "usd": } }`,
        `export class Loan extends Account {}`,
      ].join("\n"),
    });
    expect(project.tsc(["-p", "lib"]).stdout).toBe("");
    project.link("app/node_modules/bank", project.at("lib"));
    expect(await reportsIn(project, "app")).toEqual(
      containing(
        "main.ts:2 no-private-variant: Tier.Gold is @private, so only bank/src/index.ts may",
        "main.ts:3 no-private-variant",
        "main.ts:3 no-private-variant",
        'main.ts:4 no-private-variant: "paid" is @private, so only bank/src/index.ts may build it. Call pay()',
        "main.ts:5 no-private-variant",
        'main.ts:6 no-private-variant: "credit"',
        'main.ts:7 no-private-variant: "red"',
        "main.ts:8 exhaustive-match",
        "main.ts:9 no-sealed-subtype",
      ),
    );
  });
});

describe("a workspace", () => {
  it.each([false, true])(
    "tells packages apart behind a symbolic link, with preserveSymlinks %s",
    async (preserveSymlinks) => {
      const project = workspace({
        "tsconfig.json": tsconfig({ preserveSymlinks }),
        "packages/auth/package.json": { name: "auth", types: "key.ts" },
        "packages/auth/key.ts": KEY,
        "packages/auth/inside.ts": forge("auth"),
        "packages/web/package.json": { name: "web" },
        "packages/web/outside.ts": forge("auth"),
      });
      project.link("node_modules/auth", project.at("packages/auth"));
      expect(await reportsIn(project, "packages")).toEqual(
        containing('outside.ts:2 no-private-variant: Key ("key") is @private, so only the package auth'),
      );
    },
  );

  it("follows a project reference", async () => {
    const project = workspace({
      "auth/package.json": { name: "auth" },
      "auth/tsconfig.json": tsconfig({ ...EMIT, composite: true }, { include: ["src"] }),
      "auth/src/key.ts": KEY,
      "auth/test/tsconfig.json": tsconfig({}, { references: [{ path: ".." }] }),
      "auth/test/inside.ts": forge("../src/key"),
      "web/tsconfig.json": tsconfig({}, { references: [{ path: "../auth" }] }),
      "web/outside.ts": forge("../auth/src/key"),
    });
    expect(project.tsc(["-b", "auth"]).stdout).toBe("");
    expect(await reportsIn(project, "{web,auth/test}/*.ts")).toEqual(
      containing("outside.ts:2 no-private-variant"),
    );
  });

  it("gives a referenced project's directory by its source, not by its output", async () => {
    const project = workspace({
      "auth/tsconfig.json": tsconfig({ ...EMIT, composite: true }, { include: ["src/key.ts"] }),
      "auth/src/key.ts": KEY.replace("package", "directory"),
      "auth/src/test/tsconfig.json": tsconfig(
        { disableSourceOfProjectReferenceRedirect: true },
        { references: [{ path: "../.." }] },
      ),
      "auth/src/test/inside.ts": forge("../key"),
    });
    expect(project.tsc(["-b", "auth"]).stdout).toBe("");
    expect(await reportsIn(project, "auth/src/test")).toEqual([]);
  });
});
