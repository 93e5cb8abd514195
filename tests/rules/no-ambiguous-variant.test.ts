import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const ambiguous = (code, text) => ({
  code,
  reports: [text].flat().map((part) => `no-ambiguous-variant: ${part}`),
});
const shared = { rules: { "no-ambiguous-variant": [] } };
const ERRORS = `type Db = { code: "busy" } | { code: "gone"; table: string }; type Web = { code: "late" } | { code: "gone"; url: string };\n`;

describe("a shared discriminant", () => {
  cases(
    {
      "in two joined unions": ambiguous(
        `${ERRORS}type All = Db | Web;`,
        'In All, Db and Web each have their own variant "gone"',
      ),
      "in a signature": ambiguous(`${ERRORS}declare function f(e: Db | Web | undefined): void;`, '"gone"'),
      "once, where the unions are joined": ambiguous(
        `${ERRORS}type All = Db | Web; type More = All | { code: "odd" };`,
        "In All",
      ),
      "in one union": ambiguous(`type U = { t: "a"; x: 1 } | { t: "b" } | { t: "a"; y: 2 };`, '"a"'),
      "is fine where every member has it, and nobody can branch on it": `interface A { kind: "gone"; x: string } interface B { kind: "gone"; y: string } type U = A | B;`,
      "for each value": ambiguous(
        `type U = { t: 1; a: string } | { t: 2; a: string } | { t: 1; b: string } | { t: 2; b: string };`,
        ["variant 1", "variant 2"],
      ),
      "once for all the values that two unions share": ambiguous(
        `type A = { t: 1; a: string } | { t: 2; a: string }; type B = { t: 1; b: string } | { t: 2; b: string }; type U = A | Exclude<B, null>;`,
        "A and Exclude<B, …> each have their own variants 1 and 2",
      ),
      "in classes": ambiguous(
        `class A { readonly t = "x"; a = 1 } class B { readonly t = "x"; b = 1 } class C { readonly t = "y" } type U = A | B | C;`,
        "A and B",
      ),
      "in two enums with one value": ambiguous(
        `enum A { X, Y } enum B { Z } type U = { t: A.X; a: string } | { t: A.Y } | { t: B.Z; b: string };`,
        "B",
      ),
      "in generic unions": ambiguous(
        `type A<T> = { t: "x"; a: T } | { t: "y" }; type B<T> = { t: "x"; b: T } | { t: "z" }; type U<T> = A<T> | B<T>;`,
        '"x"',
      ),
      "is fine for one declaration": `type Gone = { code: "gone" }; type A = Gone | { code: "a" }; type B = Gone | { code: "b" }; type U = A | B;`,
      "is fine for one variant written twice": `type A = { code: "gone" } | { code: "a" }; type B = { code: "gone" } | { code: "b" }; type U = A | B;`,
      "is fine with a second discriminant": `type U = { t: "a"; sub: 1 } | { t: "a"; sub: 2 } | { t: "b" };`,
      "is fine with a nested discriminant": `type U = { t: "a"; at: { k: "x" } } | { t: "a"; at: { k: "y" } } | { t: "b" };`,
      "is fine where null tells them apart": `type U = { t: "a"; v: null } | { t: "a"; v: string } | { t: "b" };`,
      "is fine where one rules out the other's field": `type U = { t: "a"; v: string } | { t: "a"; v?: never } | { t: "b" };`,
      "is fine for a variant and its subtype": `interface A { t: "a" } interface B extends A { x: 1 } type U = A | B | { t: "b" };`,
      "is fine for a variant and an intersection with it": `interface A { t: "a" } type U = A | (A & { x: string }) | { t: "b" };`,
      "is fine with no tag at all": `type U = { a: string } | { b: string }; type V = Suit | "clubs";`,
      "is fine for options that merely share a field": `type U = { mode?: "x" | "y"; a: string } | { mode?: "x" | "y" | "z"; b: string };`,
    },
    shared,
  );
});

describe("a match by type", () => {
  cases(
    {
      "where T may be a string": ambiguous(
        `function f<T>(x: T | string) { return typeof x === "string" ? 1 : 2; }`,
        "T may itself be",
      ),
      "in a switch": ambiguous(
        `function f<T>(x: T | number) { switch (typeof x) { case "number": return 1; default: return 2; } }`,
        "T may",
      ),
      "through an alias": ambiguous(
        `type Or<T> = T | string; function f<V>(x: Or<V>) { if (typeof x !== "string") log(x); }`,
        "V may",
      ),
      "where T may be an array": ambiguous(
        `function f<T>(x: T | T[]) { return Array.isArray(x) ? x : [x]; }`,
        "T may",
      ),
      "where T may be an error": ambiguous(
        `function f<T>(x: T | Error) { if (x instanceof Error) throw x; }`,
        "Error",
      ),
      "where T may be a function": ambiguous(
        `function f<T>(x: T | (() => T)) { return typeof x === "function"; }`,
        "T may",
      ),
      "on a class's field": ambiguous(
        `class A<T> { x!: T | string; f() { return typeof this.x === "string"; } }`,
        "T may",
      ),
      "with a constraint that overlaps": ambiguous(
        `function f<T extends string | number>(x: T | string) { return typeof x === "string"; }`,
        "T may",
      ),
      "once for each subject": ambiguous(
        `function f<T>(x: T | string) { log(typeof x === "string"); log(typeof x === "string"); }`,
        "T may",
      ),
      "is fine with a constraint that rules it out": `function f<T extends object>(x: T | string) { return typeof x === "string"; }`,
      "is fine for a test of presence": `function f<T>(x: T | undefined) { return typeof x === "undefined"; }`,
      "is fine for a promise, which flattens": `function f<T>(x: T | Promise<T>) { return x instanceof Promise; }`,
      "is fine on T alone": `function f<T>(x: T) { return typeof x === "string"; }`,
      "is fine with no match": `function f<T>(x: T | string) { log(x); }`,
    },
    shared,
  );
});

describe("onlyTypes", () =>
  cases(
    {
      "leaves out an overlap in a union that it doesn't list": `export const f = <T,>(v: T | string) => typeof v === "string";`,
      "keeps one in a union that it lists": ambiguous(
        `type Note<T> = T | string; export const f = <T,>(v: Note<T>) => typeof v === "string";`,
        "T may itself be string",
      ),
    },
    { ...shared, settings: { onlyTypes: ["Note"] } },
  ));
