import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const [MISSES, HIDES] = ["exhaustive-match: ", "no-wildcard-arm: "];
const HELPERS = `
declare function play<S extends Suit>(suit: S, ...trumps: S extends "spades" ? [number] : []): void;
declare function show<T>(value: T): string;
declare function same<T>(value: T): T;
declare function rank(suit: "clubs"): string;
declare function rank(suit: Suit): number;`;
const withElse = (body, head = "s: Suit", subject = "s", [a, b] = ['"clubs"', '"hearts"']) =>
  `${HELPERS}\nexport function f(${head}) {\nif (${subject} === ${a}) { log(1); } else if (${subject} === ${b}) { log(2); } else {\n${body}\n}\n}`;
const onShape = (body, head = "o: Shape", subject = "o.kind") =>
  withElse(body, head, subject, ['"dot"', '"line"']);

describe("an else is copied where it", () =>
  cases(
    {
      "hands the subject to a plain function": withCode("log({ s, at: [s] });"),
      "puts it in a string": withCode('log("No " + s + `, ${s}`);'),
      "hands it to overloads that all take anything": withCode("log(JSON.stringify(s));"),
      "hands it to a generic that nothing else depends on": withCode("log(show(s).length);"),
      "hands it to any overload, and drops the result": withCode("rank(s); same(s);"),
      "casts it": { code: onShape("log((o as Shape).kind);") },
      "reads what lies beside the union": {
        code: onShape("log(o.id.length);", "o: { id: string; s: Shape }", "o.s.kind"),
      },
      "expects an error that isn't about it": withCode("// @ts-expect-error not a suit\nlog(rank(1));"),
    },
    { preset: "strict", reports: HIDES, writes: "TODO(variants)" },
  ));

function withCode(body) {
  return { code: withElse(body) };
}

describe("an else is not copied where it", () =>
  cases(
    {
      "picks a generic's arguments by the subject": withCode("play(s, 3);"),
      "gets the subject back from a generic": withCode("log(same(s).length);"),
      "picks an overload by it": withCode("rank(s).toFixed();"),
      "expects an error about it": withCode("// @ts-expect-error not clubs\nconst only: 'clubs' = s;"),
      "narrows a variable by it": withCode("let next: Suit = 'clubs'; next = s; log(next.length);"),
      "names its type": withCode("const copy: typeof s = 'spades';"),
      "destructures it from its holder": {
        code: onShape("const { s } = o; log(s.radius);", "o: { s: Shape }", "o.s.kind"),
      },
      "reads the owner of an aliased discriminant": {
        code: onShape("log(o.radius);", "o: Shape", "k").replace("\nif (", "\nconst k = o.kind;\nif ("),
      },
      "reads another element of its tuple": {
        code: withElse("log(v.length);", "[s, v]: ['clubs', 0] | ['hearts', 0] | ['spades', string]"),
      },
      "reads it by a constant key": { code: `const KIND = "kind";\n${onShape("log(o[KIND]);")}` },
      "reads what was tested by a constant key": {
        code: `const KIND = "kind";\n${onShape("log(o.kind);", "o: Shape", "o[KIND]")}`,
      },
      "is too long to keep twice": withCode("log(0);\n".repeat(21)),
    },
    { preset: "strict", reports: HIDES, unfixed: true },
  ));

describe("arms that throw are not suggested where", () =>
  cases(
    {
      "code after an outer block needs the variants": {
        code: `export function f(s: Suit) { { switch (s) { case "clubs": return; } } log(s.length); }`,
      },
      "later code tests for a value that only they leave": {
        code: `export function f(s: Suit) { let n: 0 | 1 = 0; switch (s) { case "clubs": n = 1; } return n === 0; }`,
      },
      "a variable takes its type from the function's result": {
        code: `function f(s: Suit) { switch (s) { case "clubs": return 1; } } export let n = f("clubs"); n = undefined;`,
      },
      "a variable takes its type from a callback's result, through a generic function": {
        code: `declare function run<T>(make: (s: Suit) => T): T; export let n = run((s) => { switch (s) { case "clubs": return 1; } }); n = undefined;`,
      },
      "a variable takes its type from a function that is called at once": {
        code: `export let n = ((s: Suit) => { switch (s) { case "clubs": return 1; } })("clubs"); n = undefined;`,
      },
      "the code after a call that throws would be unreachable": {
        compilerOptions: { allowUnreachableCode: false },
        code: `declare function fail(): never; export function f(s: Suit) { switch (s) { case "clubs": fail(); } return 1; }`,
      },
      "a library's handler for the rest reads a field": {
        broken: true,
        code: `import { match } from "ts-pattern"; match(shape).with({ kind: "dot" }, () => 1).otherwise((rest) => { rest satisfies never; return rest.kind; });`,
      },
      "a directive expects the missing return": {
        code: `// @ts-expect-error unfinished\nexport function f(s: Suit): number {\n  switch (s) { case "clubs": return 1; }\n}`,
      },
    },
    { reports: MISSES, unsuggested: true },
  ));

describe("a suggestion", () =>
  cases({
    "reaches the built-in Error and JSON past the file's own": {
      code: `export function f(Error: 1, JSON: 2) { switch (flag) { case true: break; default: log(); } }`,
      preset: "strict",
      reports: HIDES,
      suggests: "throw new globalThis.Error(`Unexpected variant: ${globalThis.JSON.stringify(",
    },
    "keeps a union's name in use when it narrows a parameter": {
      compilerOptions: { noUnusedLocals: true },
      files: { "pen.ts": `export interface Up { is: "up" } export type Pen = Up | { is: "down" };` },
      code: `import type { Pen } from "./pen"; export function f(pen: Pen) { if (pen.is !== "up") throw new Error(); }`,
      preset: "strict",
      reports: "prefer-variant-type: ",
      suggests: "Extract<Pen",
    },
    "doesn't narrow a parameter that another file calls with more": {
      files: { "user.ts": `import * as main from "./main"; new main.Pen(suit);` },
      code: `export class Pen { constructor(s: Suit) { if (s !== "clubs") throw new Error(); } }`,
      preset: "strict",
      reports: "prefer-variant-type: ",
      unsuggested: true,
    },
    "leaves no name unused": {
      compilerOptions: { noUnusedLocals: true },
      files: {
        "coin.ts": `/** @nonExhaustive */ export type Coin = 1 | 2; export declare function no(x: never): never;`,
      },
      code: `import { no, type Coin } from "./coin"; export function f(c: Coin) { switch (c) { case 1: case 2: break; default: no(c); } }`,
      reports: MISSES,
      unsuggested: true,
    },
  }));

describe("a getter", () => {
  const tap = `const tap = { get next() { log("poured"); return s; } };`;
  const run = (body) => `export const inputs = ["spades"];\nexport function run(s: Suit) { ${tap}\n${body} }`;
  cases(
    {
      "makes a new test a suggestion": {
        code: run(`if (tap.next === "clubs") return 1; else if (tap.next === "hearts") return 2;`),
        unfixed: true,
        suggests: 'TODO(variants): handle "spades"',
      },
      "does so as a discriminant": {
        code: `class A { get k() { return "a" as const; } } declare const v: A | { k: "b" } | { k: "c" }; if (v.k === "b") log(); else if (v.k === "c") log();`,
        unfixed: true,
      },
      "is read once by a switch": {
        code: run(`switch (tap.next) { case "clubs": return 1; }`),
        writes: "TODO",
      },
      "is not used as a label": {
        code: `const S = { C: "clubs", get H() { return "hearts" as const; } } as const; switch (suit) { case S.C: }`,
        writes: 'case "hearts":',
      },
    },
    { preset: "strict", reports: MISSES },
  );
});

describe("a module that the file doesn't load", () => {
  const files = {
    "gear.ts": `export enum Gear { Park, Drive } export const enum Side { L, R } export const start = 1;`,
    "other.ts": "export const other = 1;",
    "node_modules/@types/lamps/index.d.ts": `export enum Glow { Dim = "dim", Lit = "lit" }`,
  };
  const using = (head) =>
    `${head}\nexport const inputs = [0, 1];\nexport function run(gear: Gear) { switch (gear) {} }`;
  const suggested = { unfixed: true, suggests: "case Gear.Drive: // TODO" };
  cases(
    {
      "stays so behind `import type`": { code: using(`import type { Gear } from "./gear";`), ...suggested },
      "stays so where the import is used only as a type": {
        code: using(`import { Gear } from "./gear";`),
        ...suggested,
      },
      "stays so where only a const enum is used": {
        code: using(`import { Gear, Side } from "./gear"; log(Side.L);`),
        ...suggested,
      },
      "isn't loaded sooner": {
        code: using(`import type { Gear } from "./gear"; import "./other"; import "./gear";`),
        ...suggested,
      },
      "is loaded already by another name": {
        code: using(`import { type Gear, start } from "./gear"; log(start);`),
        writes: "import { Gear, start }",
      },
      "is loaded already by the next import": {
        code: using(`import type { Gear } from "./gear"; import { start } from "./gear"; log(start);`),
        writes: "case Gear.Drive:",
      },
      "is never a package of types": {
        code: `import type { Glow } from "lamps"; declare const glow: Glow; switch (glow) {}`,
        writes: ['import type { Glow } from "lamps";', 'case "lit":'],
      },
      "is imported below a directive": {
        code: `"use client";\n\nexport function f(gear: import("./gear").Gear) { switch (gear) {} }`,
        unfixed: true,
        suggests: '"use client";\n\nimport { Gear } from "./gear";\n\nexport',
      },
    },
    { files, reports: MISSES },
  );
});

describe("a directive", () =>
  cases(
    {
      "above a one-line default goes along with the copy": {
        code: `
          export function f(s: Suit): number {
            switch (s) {
              case "clubs": return 1;
              case "hearts": return 2;
              // @ts-expect-error text will do
              default: return "many";
            }
          }`,
        writes: `"spades"\n      // @ts-expect-error text will do\n      return "many";\n    // @ts-expect-error text will do\n    default:`,
      },
      "above a one-line else does too": {
        code: `export function f(s: Suit): number {\nif (s === "clubs") return 1;\nelse if (s === "hearts") return 2;\n// @ts-expect-error text will do\nelse return "many";\n}`,
        writes: "TODO",
      },
      "above a whole one-line match keeps it on that line": {
        code: `export function f(s: Suit): number {\n// @ts-expect-error text will do\nswitch (s) { case "clubs": return 1; default: return "many"; }\n}`,
        unfixed: true,
        suggests: "/* catch-all */ default",
      },
      "at the end of such a line does the same": {
        code: `switch (suit) { case "clubs": debugger; break; default: log(); } // oxlint-disable-line no-debugger`,
        unfixed: true,
      },
      "over a guard stays in use": {
        code: `switch (suit) {\n  case "clubs":\n    break;\n  default:\n    // @ts-expect-error soon\n    unreachable(suit);\n}`,
        reports: MISSES,
        writes: `"spades"\n  default:`,
        unsuggested: true,
      },
    },
    { preset: "strict", reports: HIDES },
  ));
