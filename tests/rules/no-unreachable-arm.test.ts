import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const SHADOWED = "no-unreachable-arm: earlier ones";
const NARROWED = "no-unreachable-arm: ruled out";
const ALIASES = `enum Size { S = 0, Small = 0 } declare const s: Size;`;

describe("no-unreachable-arm", () =>
  cases({
    "a synonym with a body of its own": {
      code: `enum E { A = 0, B = 0, C = 1 } declare const e: E; switch (e) { case E.A: break; case E.B: break; case E.C: }`,
      reports: SHADOWED,
    },
    "synonyms that share a body": `${ALIASES} switch (s) { case Size.S: case Size.Small: log(); }`,
    "typeof twice": {
      code: `declare const v: string | number; if (typeof v === "string") log(); else if (typeof v === "string") log(); else if (typeof v === "number") log();`,
      reports: SHADOWED,
    },
    "a pair after its row": {
      broken: true,
      code: `declare const a: 1 | 2, b: 1 | 2; if (a === 1) log(); else if (a === 1 && b === 1) log(); else if (a === 2) log();`,
      reports: SHADOWED,
    },
    "a subclass after its parent, below the subject's type": {
      code: `class A extends Error { a = 1 } class B extends A { b = 1 } declare const e: Error; if (e instanceof A) log(); else if (e instanceof B) log();`,
      reports: SHADOWED,
    },
    "a subclass before its parent": `class A extends Error { a = 1 } class B extends A { b = 1 } declare const e: Error; if (e instanceof B) log(); else if (e instanceof A) log();`,
    "a label that narrowing has ruled out": {
      broken: true,
      code: `export function f(s: Shape) { if (s.kind === "dot") return; switch (s.kind) { case "dot": case "line": case "disc": } }`,
      reports: NARROWED,
    },
    "a typeof that narrowing has ruled out": {
      code: `export function f(v: string | number) { if (typeof v === "string") return; switch (typeof v) { case "string": break; case "number": } }`,
      reports: NARROWED,
    },
    "a defence against what the type never held": `switch (suit) { case "clubs": case "hearts": case "spades": case undefined: } declare const n: number; switch (typeof n) { case "number": case "string": }`,
    "a variable that a callback may have changed": `let v: string | number = "" as string; [1].forEach((n) => (v = n)); switch (typeof v) { case "string": case "number": }`,
    "a property that may change between tests": `export async function f(o: { e: Error | Date }) { if (o.e instanceof Date) return; await 0; if (o.e instanceof Date) return; if (o.e instanceof Error) return; }`,
    "a test of a field and of the type together": `import ts from "typescript"; export function f(d?: ts.SignatureDeclaration | ts.JSDocSignature) { if (!d || ts.isJSDocSignature(d)) return; if (!d.typeParameters && !ts.isConstructorDeclaration(d)) return; log(); }`,
    "after a further condition": `if (suit === "clubs" && flag) log(); else if (suit === "clubs") log(); else if (suit === "hearts" || suit === "spades") log();`,
    "after a refinement of a primitive": `declare function isEmail(s: unknown): s is string; declare const v: string | number; if (isEmail(v)) log(); else if (typeof v === "string") log(); else if (typeof v === "number") log();`,
  }));

describe("wildcards: true", () =>
  cases(
    {
      "a default with nothing left": {
        code: `switch (flag) { case true: case false: break; default: log(); }`,
        reports: "no-unreachable-arm: the other branches take",
      },
      "an else with nothing left": {
        code: `declare const n: 1 | 2; if (n === 1) log(); else if (n === 2) log(); else log();`,
        reports: "no-unreachable-arm: the other branches take",
      },
      "a guard": `switch (flag) { case true: case false: break; default: flag satisfies never; }`,
      "an open subject": `declare const v: "a" | number; switch (v) { case "a": break; default: log(); }`,
    },
    { rules: { "no-unreachable-arm": { wildcards: true } } },
  ));
