import { describe, expect, it } from "vitest";
import { cases } from "../harness/cases.js";
import { lint, ruleOf } from "../harness/lint.js";

const BOTH = `switch (suit) { case "clubs": } switch (shape.kind) { case "dot": }`;
const [SUIT, SHAPE] = ["exhaustive-match: Suit", "exhaustive-match: Shape"];

describe("settings", () =>
  cases({
    "ignoreTypes by name": { settings: { ignoreTypes: ["Suit"] }, code: BOTH, reports: SHAPE },
    "ignoreTypes by file": {
      settings: {
        ignoreTypes: [
          { from: "file", name: ["Shape"], path: "globals.d.ts" },
          { from: "file", name: "Suit", path: "other.ts" },
        ],
      },
      code: BOTH,
      reports: SUIT,
    },
    "ignoreTypes by library": {
      settings: { ignoreTypes: [{ from: "lib", name: ["LDMLPluralRule", "Suit"] }] },
      code: `switch (new Intl.PluralRules().select(1)) { case "one": } switch (suit) {}`,
      reports: SUIT,
    },
    "ignoreTypes by package": {
      settings: { ignoreTypes: [{ from: "package", name: "Ordering", package: "effect" }] },
      code: `import type { Ordering } from "effect/Ordering"; declare const o: Ordering; switch (o) { case 1: }`,
    },
    "ignoreTypes through a subset": {
      settings: { ignoreTypes: ["Suit"] },
      code: `type Black = Exclude<Suit, "hearts">; declare const b: Black; switch (b) {}`,
    },
    onlyTypes: { settings: { onlyTypes: ["Shape"] }, code: BOTH, reports: SHAPE },
    "a name as a regular expression, with flags": {
      settings: { ignoreTypes: ["/^sui/giu"] },
      code: `${BOTH} switch (suit) {}`,
      reports: SHAPE,
    },
    "a name and a package as regular expressions": {
      settings: { ignoreTypes: [{ from: "package", name: ["/^Order/", "/Suit/"], package: "/^eff/" }] },
      code: `import type { Ordering } from "effect/Ordering"; declare const o: Ordering; switch (o) { case 1: } switch (suit) {}`,
      reports: SUIT,
    },
    "a plain name is not a pattern": {
      settings: { ignoreTypes: ["Su", "S.*"] },
      code: BOTH,
      reports: [SUIT, SHAPE],
    },
    "ignoreVariants by tag, name and key": {
      settings: { ignoreVariants: ["^d", "^None$"] },
      code: `switch (shape.kind) { case "line": } enum E { None, A } declare const e: E; switch (e) { case E.A: } const O = { None: 0, A: 1 } as const; declare const o: (typeof O)[keyof typeof O]; switch (o) { case 1: }`,
    },
    "catchAllComment replaces the default": {
      settings: { catchAllComment: "^others" },
      preset: "strict",
      code: `switch (suit) { default: // others\n} switch (shape.kind) { default: // catch-all\n}`,
      reports: "no-wildcard-arm: of Shape",
    },
    "autofix: false turns the fix into a suggestion": {
      settings: { autofix: false },
      code: `switch (suit) {}`,
      reports: SUIT,
      unfixed: true,
      suggests: "TODO(variants)",
    },
  }));

describe("onlyTypes", () => {
  const LIMITED = {
    "exhaustive-match": `switch (suit) { case "clubs": }`,
    "no-wildcard-arm": `switch (suit) { case "clubs": break; default: }`,
    "no-unreachable-arm": `if (suit === "clubs") log(); else if (suit === "hearts" || suit === "spades") log(); else if (suit === "clubs") log();`,
    "no-unknown-variant": `type Black = Exclude<Suit, "haerts">;`,
    "no-ambiguous-variant": `type Twice = { kind: "a"; x: 1 } | { kind: "a"; y: 1 } | { kind: "b" };
      export const isText = <T,>(value: T | string) => typeof value === "string";`,
    "prefer-variant-type": `export function area(s: Shape) { if (s.kind !== "disc") throw new Error(); return s.radius; }`,
    "prefer-named-union": `export function tell() { if (flag) return { kind: "yes", n: 1 }; return { kind: "no" }; }`,
  };
  const code = Object.values(LIMITED).join("\n");
  const rulesUnder = (settings) => new Set(lint({ code, preset: "strict", settings }).map(ruleOf));

  it("limits every rule about a union", () => {
    expect(rulesUnder({})).toEqual(new Set(Object.keys(LIMITED)));
    expect(rulesUnder({ onlyTypes: ["Other"] })).toEqual(new Set());
  });

  cases({
    "leaves private and sealed types protected": {
      settings: { onlyTypes: ["Other"] },
      files: { "lib.ts": `/** @private */ export class Key {} /** @sealed */ export class Lock {}` },
      code: `import { Key, Lock } from "./lib"; new Key(); class Mine extends Lock {}`,
      reports: ["no-private-variant: Key", "no-sealed-subtype: Lock"],
    },
  });
});

describe("bad input", () => {
  it.each([
    [{ modul: "file" }, /settings\.variants\.modul is not a setting\. The settings are module, ignoreTypes/],
    [
      { module: "folder" },
      /settings\.variants\.module is 'folder'\. It must be one of "file", "directory", "package"/,
    ],
    [{ ignoreTypes: "Suit" }, /ignoreTypes is 'Suit'\. It must be an array/],
    [{ ignoreTypes: [{ from: "package", name: "A" }] }, /ignoreTypes\[0\] .* from: "package", name, package/],
    [{ ignoreTypes: ["/(/"] }, /ignoreTypes\[0\] is '\/\(\/'\. It must be a valid regular expression/],
    [{ onlyTypes: [{ from: "lib", name: "/a/z" }] }, /onlyTypes\[0\]\.name .* valid regular expression/],
    [{ trustedPackages: "bank" }, /trustedPackages is 'bank'\. It must be an array of package names/],
    [{ trustedPackages: ["@acme/*"] }, /trustedPackages\[0\] .* the name of one package/],
    [{ onlyTypes: [] }, /onlyTypes is \[\]\. It must be left out/],
    [{ ignoreVariants: ["("] }, /ignoreVariants\[0\] is '\('\. It must be a valid regular expression/],
    [{ catchAllComment: 1 }, /catchAllComment is 1\./],
    [{ autofix: "no" }, /autofix is 'no'\. It must be true or false/],
    [[], /settings\.variants is \[\]\. It must be an object/],
  ])("refuses the setting %j", (settings, message) => {
    expect(() => lint({ code: "", settings })).toThrow(message);
  });

  it("names a wrong report level and the valid ones", () => {
    const rules = { "no-wildcard-arm": { report: "most" } };
    expect(() => lint({ code: "", rules })).toThrow(
      /"report" of no-wildcard-arm is 'most'.*"likely", "all", "new"/,
    );
  });

  it("names an unknown option and the valid ones", () => {
    expect(() => lint({ code: "", rules: { "exhaustive-match": { fallback: true } } })).toThrow(
      /"fallback".*"report", "requireFallback"/s,
    );
  });
});
