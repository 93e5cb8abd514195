import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const wide = (code, text, suggests) => ({
  code,
  reports: `prefer-variant-type: ${text}`,
  suggests,
  unsuggested: !suggests,
});
const ONLY_DISC = `if (s.kind !== "disc") throw new Error("no");`;
const NAMED = `interface Cat { is: "cat"; lives: number } interface Dog { is: "dog" } interface Eel { is: "eel" } type Pet = Cat | Dog | Eel;\n`;

describe("a parameter", () => {
  cases(
    {
      "that rejects all but one": wide(
        `function f(s: Shape) { ${ONLY_DISC} return s.radius; }`,
        'of Shape but "disc"',
        's: Extract<Shape, { kind: "disc" }>',
      ),
      "that rejects one": wide(
        `function f(s: Shape) { if (s.kind === "dot") throw new Error(); return s; }`,
        '"line" and "disc"',
        'Exclude<Shape, { kind: "dot" }>',
      ),
      "that throws after its early return": wide(
        `const f = (s: Shape) => { if (s.kind === "line") return s.length; throw new Error(); };`,
        '"line"',
        "Extract<",
      ),
      "that throws in an else": wide(
        `function f(s: Shape) { if (s.kind === "line") { return 1; } else { throw new Error(); } }`,
        '"line"',
        "Extract<",
      ),
      "whose message reads the tag": wide(
        'function f(s: Shape) { if (s.kind !== "disc") throw new Error(`not ${s.kind}`); return s.radius; }',
        '"disc"',
        "Extract<",
      ),
      "that throws in a default": wide(
        `function f(s: Suit) { switch (s) { case "clubs": return 1; default: throw new Error(); } }`,
        '"clubs"',
        '"clubs"',
      ),
      "that throws in an arm": wide(
        `function f(s: Suit) { switch (s) { case "clubs": case "hearts": return 1; case "spades": throw new Error(); } }`,
        '"clubs" and "hearts"',
        'Exclude<Suit, "spades">',
      ),
      "that calls a function which never returns": wide(
        `declare function fail(): never; function f(s: Shape) { if (s.kind !== "dot") fail(); }`,
        '"dot"',
        "Extract<",
      ),
      "that calls it in a ternary": wide(
        `declare function fail(): never; const f = (s: Shape) => (s.kind === "disc" ? s.radius : fail());`,
        '"disc"',
        "Extract<",
      ),
      "that asserts its tag": wide(
        `declare function assert(ok: boolean): asserts ok; function f(s: Shape) { assert(s.kind === "disc"); return s.radius; }`,
        '"disc"',
        "Extract<",
      ),
      "with a named variant": wide(
        `${NAMED}function f(p: Pet) { if (p.is !== "cat") throw new Error(); return p.lives; }`,
        '"cat"',
        "f(p: Cat)",
      ),
      "with two named variants": wide(
        `${NAMED}function f(p: Pet) { if (p.is === "eel") throw new Error(); }`,
        '"cat" and "dog"',
        "p: Cat | Dog",
      ),
      "with a variant that must be imported": {
        ...wide(
          `import type { Pet } from "./pets"; function f(p: Pet) { if (p.is !== "cat") throw new Error(); }`,
          '"cat"',
          "{ Cat, Pet }",
        ),
        files: { "pets.ts": NAMED.replace(/interface|type/g, "export $&") },
      },
      "of an enum": wide(
        `enum E { A, B, C } function f(e: E) { if (e !== E.A) throw new Error(); }`,
        "E.A",
        "e: E.A",
      ),
      "of classes": wide(
        `class A { a = 1 } class B { b = 1 } function f(x: A | B) { if (!(x instanceof A)) throw new Error(); return x.a; }`,
        "A",
        "x: A)",
      ),
      "of a generic union": wide(
        `type R<T> = { ok: true; v: T } | { ok: false }; function f<T>(r: R<T>) { if (!r.ok) throw new Error(); return r.v; }`,
        "{ ok: true }",
        "Extract<R<T>, { ok: true }>",
      ),
      "of a method": wide(`class A { f(n: number, s: Shape) { ${ONLY_DISC} } }`, '"disc"', "Extract<"),
      "of a constructor": wide(`class A { constructor(s: Shape) { ${ONLY_DISC} } }`, '"disc"', "Extract<"),
      "of a function called check-something": wide(
        `function checkout(s: Shape) { ${ONLY_DISC} }`,
        '"disc"',
        "Extract<",
      ),
      "of a method whose name an unrelated class uses": wide(
        `class A { f(s: Shape) { ${ONLY_DISC} } } class B extends Error { f() {} }`,
        '"disc"',
        "Extract<",
      ),
      "gets no suggestion that would break a caller": wide(
        `function f(s: Shape) { ${ONLY_DISC} } f(shape);`,
        '"disc"',
      ),
      "gets no suggestion that would break a constructor's caller": wide(
        `class A { constructor(s: Shape) { ${ONLY_DISC} } } new A(shape);`,
        '"disc"',
      ),
      "gets a suggestion that its callers fit": wide(
        `function f(s: Shape) { ${ONLY_DISC} } f({ kind: "disc", radius: 1 });`,
        '"disc"',
        "Extract<",
      ),
      "that keeps an opaque variant, which is not named": {
        ...wide(
          `import type { Tone } from "./lib"; function f(t: Tone) { if (t === "low" || t === "mid") throw new Error(); }`,
          '"high" and those that have no public name',
          'Exclude<Tone, "low" | "mid">',
        ),
        files: { "lib.ts": `export type Tone = "low" | "mid" | "high" | /** @opaque */ "x";` },
      },
      "that is tested by a predicate": wide(
        `${NAMED}declare function isCat(p: Pet): p is Cat; function f(p: Pet) { if (!isCat(p)) throw new Error(); return p.lives; }`,
        '"cat"',
        "f(p: Cat)",
      ),
      "that is optional": wide(
        `function f(s?: Shape) { if (s?.kind !== "disc") throw new Error(); return s.radius; }`,
        '"disc"',
        "Extract<",
      ),
      "that rejects twice": wide(
        `function f(s: Shape) { if (s.kind === "dot") throw new Error(); log(); if (s.kind === "line") throw new Error(); return s.radius; }`,
        '"disc"',
        "Extract<",
      ),
      "that is compared again later": wide(
        `function f(s: Shape) { if (s.kind === "dot") throw new Error(); return s.kind === "line" ? s.length : s.radius; }`,
        '"line" and "disc"',
        "Exclude<",
      ),
      "of an async function": wide(
        `export async function f(s: Shape) { ${ONLY_DISC} return s.radius; }`,
        '"disc"',
        "Extract<",
      ),
      "of a primitive or an object": wide(
        `function f(x: string | Date) { if (typeof x !== "string") throw new Error(); return x.length; }`,
        "string",
        "string",
      ),
      "may be an untagged object that a predicate could still take": `declare function isList(x: unknown): x is { length: number }; function f(x: { length: number } | Set<1> | Date) { if (isList(x)) return 1; throw new Error(); }`,
      "may throw for another reason too": `function f(s: Shape) { if (s.kind !== "disc" && flag) throw new Error(); }`,
      "may return before it throws": `function f(s: Shape) { if (flag) return; ${ONLY_DISC} }`,
      "may catch what it throws": `function f(s: Shape) { try { ${ONLY_DISC} } catch { log(); } }`,
      "may be reassigned": `function f(s: Shape) { if (flag) s = shape; ${ONLY_DISC} }`,
      "may be shadowed": `function f(s: Shape) { if (s.kind === "dot") log(); { const s = shape; ${ONLY_DISC} } }`,
      "may reject only undefined": `function f(s: Shape | undefined) { if (!s) throw new Error(); }`,
      "may throw the variant's own error": `function f(r: { ok: true } | { ok: false; error: Error }) { if (!r.ok) throw r.error; }`,
      "may end in a guard": `function f(s: Suit) { switch (s) { case "clubs": case "hearts": case "spades": return; default: unreachable(s); } }`,
    },
    { preset: "strict", config: [{ rules: { "variants/no-wildcard-arm": "off" } }] },
  );
});

describe("a signature that is not free to change", () => {
  cases(
    {
      "an assertion": `function f(s: Shape): asserts s is Shape & { kind: "disc" } { ${ONLY_DISC} }`,
      "a function that is named for throwing": `function expectDisc(s: Shape) { ${ONLY_DISC} return s; }`,
      "an overload": `function f(s: Shape): void; function f(s: Shape, n: 1): void; function f(s: Shape) { ${ONLY_DISC} }`,
      "an interface's method": `interface I { f(s: Shape): void } class A implements I { f(s: Shape) { ${ONLY_DISC} } }`,
      "an override": `class A { f(s: Shape) {} } class B extends A { f(s: Shape) { ${ONLY_DISC} } }`,
      "an overridden method": `class A { f(s: Shape) { ${ONLY_DISC} } } class B extends A { f(s: Shape) {} }`,
      "a typed object's method": `const o: { f(s: Shape): void } = { f(s: Shape) { ${ONLY_DISC} } };`,
      "a typed constant": `const f: (s: Shape) => void = (s: Shape) => { ${ONLY_DISC} };`,
      "a callback": `[shape].forEach((s: Shape) => { ${ONLY_DISC} });`,
      "a function that is used as a callback": `function f(s: Shape) { ${ONLY_DISC} } [shape].forEach(f);`,
      "a function in a typed table": `function f(s: Shape) { ${ONLY_DISC} } const o: { f: (s: Shape) => void } = { f };`,
    },
    { rules: { "prefer-variant-type": [] } },
  );
});

describe("a return type", () => {
  const RESULT = `type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };\n`;
  cases({ "is left alone by default": { code: `function f(): Suit { return "clubs"; }`, preset: "strict" } });
  cases(
    {
      "of literals": wide(
        `function f(): Suit { return flag ? "clubs" : "hearts"; }`,
        'returns only "clubs" and "hearts"',
        'Exclude<Suit, "spades">',
      ),
      "of a named variant": wide(`${NAMED}const f = (): Pet => ({ is: "dog" });`, '"dog"', "(): Dog"),
      "in a promise": wide(
        `async function f(): Promise<Shape> { return { kind: "dot" }; }`,
        '"dot"',
        'Promise<Extract<Shape, { kind: "dot" }>>',
      ),
      "that may be undefined": wide(
        `function f(): Suit | undefined { if (flag) return "clubs"; }`,
        '"clubs"',
        "undefined",
      ),
      "with a narrowed value": wide(
        `function f(s: Shape): Shape { return s.kind === "dot" ? s : { kind: "dot" }; }`,
        '"dot"',
        "Extract<",
      ),
      "of a recursive function": wide(
        `function f(n: number): Suit { return n > 0 ? f(n - 1) : "clubs"; }`,
        '"clubs"',
        '"clubs"',
      ),
      "on the error side": wide(
        `${RESULT}function f(): Result<number, Suit> { return flag ? { ok: true, value: 1 } : { ok: false, error: "clubs" }; }`,
        "Of Suit",
        "Result<number, ",
      ),
      "on the error side in a promise": wide(
        `${RESULT}async function f(): Promise<Result<1, Shape>> { if (flag) return { ok: true, value: 1 }; return { ok: false, error: { kind: "dot" } }; }`,
        "Of Shape",
        "Result<1, Extract<Shape",
      ),
      "on the error side, built by helpers": wide(
        `${RESULT}declare function ok<T>(v: T): Result<T, never>; declare function err<E>(e: E): Result<never, E>; function f(): Result<number, Suit> { return flag ? ok(1) : err("clubs"); }`,
        "Of Suit",
        "Result<number, ",
      ),
      "on the error side of an inline union": wide(
        `function f(): { ok: true } | { ok: false; error: Suit } { return flag ? { ok: true } : { ok: false, error: "clubs" }; }`,
        "Of Suit",
        "error: ",
      ),
      "on the error side behind an alias": wide(
        `type Outcome = { ok: true } | { ok: false; error: Suit }; function f(): Outcome { return flag ? { ok: true } : { ok: false, error: "clubs" }; }`,
        "Of Suit",
      ),
      "gets no suggestion that would break a match": wide(
        `function f(): Suit { return "clubs"; } log(f() === "hearts");`,
        '"clubs"',
      ),
      "may be used in full": `function f(): Suit { return suit; } function g(): Shape { return JSON.parse(""); }`,
      "may be a value or a promise of one": `function f(): Date | Promise<Date> { return flag ? new Date() : Promise.resolve(new Date()); }`,
      "may be open, and given any string": `function f(s: string): "a" | "b" | (string & {}) { return flag ? "a" : s; }`,
      "may be the contract for a subclass in another file": {
        code: `export class A { f(): Suit { return "clubs"; } }`,
        files: { "b.ts": `import { A } from "./main"; export class B extends A { f() { return suit; } }` },
      },
      "gets no suggestion that would narrow an inferred container": wide(
        `function f(): Suit { return "clubs"; } const list = Array.of(f()); list.push(suit);`,
        '"clubs"',
      ),
      "may be boolean or optional": `function f(): boolean { return true; } function g(): Suit | null { return suit; }`,
      "may belong to a function that only throws": `function f(): Suit { throw new Error(); }`,
      "may be meant to grow": `/** @nonExhaustive */ type U = "a" | "b"; function f(): U { return "a"; }`,
      "may be fixed by an interface": `interface I { f(): Suit } class A implements I { f(): Suit { return "clubs"; } }`,
      "may use every error": `${RESULT}function f(): Result<1, Suit> { return flag ? { ok: true, value: 1 } : { ok: false, error: suit }; }`,
    },
    { rules: { "prefer-variant-type": { returns: true } } },
  );
});
