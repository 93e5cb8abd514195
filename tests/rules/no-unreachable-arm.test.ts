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
    "an arm for a variant that a call may have brought back": {
      code: `
        declare const box: { shape: Shape };
        export function f() {
          if (box.shape.kind === "dot") return;
          log();
          if (box.shape.kind === "line") return;
          else if (box.shape.kind === "disc") return;
          else if ("kind" in box.shape) return;
        }`,
    },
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

const TANK = `interface Tank { level: string | number } declare function fill(tank: Tank): boolean;`;
const afterString = (between, tank = "tank") =>
  `${TANK} export async function f(tank: Tank, other: Tank) { if (typeof ${tank}.level === "string") return fill(tank); ${between}
  switch (typeof ${tank}.level) { case "string": return 1; case "number": return 2; } }`;

describe("after code that may have changed the subject", () =>
  cases({
    "nothing but an exit that calls": { code: afterString(""), reports: NARROWED },
    "a function that is only defined": {
      code: afterString("const later = () => fill(tank);"),
      reports: NARROWED,
    },
    "a call": afterString("fill(other);"),
    "an await": afterString("await 0;"),
    "a constructor": afterString("new Map();"),
    "a write through another name": afterString('other.level = "";'),
    "a call in a branch that carries on": afterString("if (flag) fill(tank);"),
    "a call in a try that returns": afterString("try { if (flag) return fill(tank); } catch {}"),
    "a call later in the loop": `${TANK} export function f(tank: Tank) { if (typeof tank.level === "string") return; for (;;) { switch (typeof tank.level) { case "string": return; case "number": } fill(tank); } }`,
    "a getter": `declare class Dice { get roll(): string | number } export function f(d: Dice) { if (typeof d.roll === "string") log(); else if (typeof d.roll === "number") log(); else if (typeof d.roll === "string") log(); }`,
    "a field of this": `export class A { v: string | number = 0; tick() {} f() { if (typeof this.v === "string") return; this.tick(); switch (typeof this.v) { case "string": case "number": } } }`,
    "a call in a further condition": `${TANK} export function f(t: Tank) { if (typeof t.level === "string") log(); else if (fill(t) && typeof t.level === "boolean") log(); else if (typeof t.level === "string") log(); else if (typeof t.level === "number") log(); }`,
    "a parameter that a callback assigns": `export function f(v: string | number) { if (typeof v === "string") return; [""].forEach((s) => (v = s)); switch (typeof v) { case "string": case "number": } }`,
    "a parameter that nothing assigns": {
      code: `export function f(v: string | number) { if (typeof v === "string") return; log(); switch (typeof v) { case "string": break; case "number": } }`,
      reports: NARROWED,
    },
    "a variable that another module assigns": {
      files: { "state.ts": `export let v: string | number = 0; export function reset() { v = ""; }` },
      code: `import { v, reset } from "./state"; export function f() { if (typeof v === "string") return; reset(); switch (typeof v) { case "string": case "number": } }`,
    },
    "a wider arm after stale narrowing": `declare function poke(): void; export function f(o: { v: string | number | Date }) { if (typeof o.v === "string") return; poke(); if (typeof o.v === "number") log(); else if (typeof o.v === "number" || typeof o.v === "string") log(); else if (o.v instanceof Date) log(); }`,
    "a repeated arm after stale narrowing": {
      code: `declare function poke(): void; export function f(o: { v: string | number | Date }) { if (typeof o.v === "string") return; poke(); if (typeof o.v === "number") log(); else if (typeof o.v === "number") log(); else if (o.v instanceof Date) log(); }`,
      reports: SHADOWED,
    },
    "a subclass after its parent, with a call between": `class A extends Error { a = 1 } class B extends A { b = 1 } export function f(o: { e: Error }) { const { e } = o; if (o.e instanceof A) return; log(e); if ((o.e as Error) instanceof B) return; }`,
  }));

describe("with a predicate for a built-in type", () => {
  const PREDICATES = `declare function isWord(v: unknown): v is string; declare function isRed(v: Suit): v is "hearts";`;
  cases({
    "before the match": `${PREDICATES} export function f(v: string | number) { if (isWord(v)) return; switch (typeof v) { case "string": case "number": } }`,
    "negated in the arm itself": `${PREDICATES} export function f(v: string | number) { if (typeof v === "number") log(); else if (typeof v === "string" && !isWord(v)) log(); else if (typeof v === "string") log(); }`,
    "that validates a date": `declare function isValid(v: unknown): v is Date; export function f(v: Date | Error | 1) { if (isValid(v)) log(); else if (v === 1) log(); else if (v instanceof Date) log(); else if (v instanceof Error) log(); }`,
    "but not one for a member of the union": {
      code: `declare function isDot(v: unknown): v is { kind: "dot" }; if (isDot(shape)) log(); else if (isDot(shape)) log(); else if (shape.kind === "line" || shape.kind === "disc") log();`,
      reports: SHADOWED,
    },
    "on a union of literals": `${PREDICATES} export function f(v: "a" | "" | 1) { if (isWord(v)) log(); else if (typeof v === "string") log(); else if (v === 1) log(); }`,
    "on a field of a variant": `${PREDICATES} declare const v: { k: 1; a: "x" | "" } | { k: 2 }; if (v.k === 1 && isWord(v.a)) log(); else if (v.k === 1) log(); else if (v.k === 2) log();`,
    "after an arm that took its whole type": {
      code: `${PREDICATES} export function f(v: string | number) { if (typeof v === "string") log(); else if (isWord(v)) log(); else if (typeof v === "number") log(); }`,
      reports: SHADOWED,
    },
    "that promises single values, and so refines nothing": {
      code: `${PREDICATES} if (isRed(suit)) log(); else if (isRed(suit)) log(); else if (suit === "clubs" || suit === "spades") log();`,
      reports: SHADOWED,
    },
  });
});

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
      "a default after stale narrowing": `export function f(o: { s: Suit }) { if (o.s === "clubs") return; log(); switch (o.s) { case "hearts": case "spades": break; default: log(); } }`,
      "a guard": `switch (flag) { case true: case false: break; default: flag satisfies never; }`,
      "an open subject": `declare const v: "a" | number; switch (v) { case "a": break; default: log(); }`,
    },
    { rules: { "no-unreachable-arm": { wildcards: true } } },
  ));
