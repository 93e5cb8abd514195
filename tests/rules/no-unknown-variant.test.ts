import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const unknown = (code, text, suggests) => ({
  code,
  reports: [text].flat().map((part) => `no-unknown-variant: ${part}`),
  suggests,
});

describe("a subset", () => {
  cases({
    "with a misspelt literal": unknown(
      `type T = Exclude<Suit, 'herts'>;`,
      "Suit has no variant 'herts'",
      "Exclude<Suit, 'hearts'>",
    ),
    "with two unknown names": unknown(`type T = Extract<Suit, "club" | "hearts" | "wands">;`, [
      '"club"',
      '"wands"',
    ]),
    "with a name like no other": {
      ...unknown(`type T = Exclude<Suit, "x">;`, "Correct or remove it"),
      unsuggested: true,
    },
    "with a misspelt tag": unknown(
      `type T = Extract<Shape, { kind: "disk" }>;`,
      '"disk"',
      '{ kind: "disc" }',
    ),
    "with a misspelt discriminant": unknown(
      `type T = Extract<Shape, { knd: "disc" }>;`,
      "knd",
      '{ kind: "disc" }',
    ),
    "with a bare tag for an object": unknown(`type T = Exclude<Shape, "dot">;`, '"dot"'),
    "with a union of objects": unknown(
      `type T = Exclude<Shape, { kind: "dot" } | { kind: "lime" }>;`,
      '"lime"',
    ),
    "with a nested tag": unknown(
      `type M = { head: { t: "get" } } | { head: { t: "put" } }; type T = Extract<M, { head: { t: "pot" } }>;`,
      '"pot"',
      '"put" } }>',
    ),
    "of an indexed type": unknown(`type T = Exclude<Shape["kind"], "dots">;`, '"dots"'),
    "of keys": unknown(`type T = Exclude<keyof { width: 1; height: 2 }, "heigth">;`, '"heigth"', '"height">'),
    "of numbers": unknown(`type T = Exclude<200 | 404, 403>;`, "403"),
    "of a subset": unknown(
      `type Red = Exclude<Suit, "clubs">; type T = Exclude<Red, "clubs">;`,
      'Red has no variant "clubs"',
    ),
    "of an inline subset": unknown(
      `type T = Extract<Exclude<Suit, "clubs">, "clubs" | "hearts">;`,
      '"clubs"',
    ),
    "of an empty subset, once": unknown(`type T = Exclude<Extract<Suit, "club">, "hearts">;`, '"club"'),
    "of a generic union": unknown(
      `type R<T> = { t: "ok"; v: T } | { t: "err" }; type E<T> = Extract<R<T>, { t: "error" }>;`,
      '"error"',
    ),
    "of a constrained type parameter": unknown(`type T<S extends Suit> = Exclude<S, "herts">;`, '"herts"'),
    "with another enum's member": unknown(`enum A { X, Y } enum B { X, Y } type T = Exclude<A, B.X>;`, "B.X"),
    "with a string for an enum member": unknown(
      `enum A { X = "x", Y = "y" } type T = Extract<A, "z">;`,
      '"z"',
    ),
    "with an alias of an unknown name": unknown(`type Gone = "wands"; type T = Exclude<Suit, Gone>;`, "Gone"),
    "with an alias that lists an unknown name": unknown(
      `type Black = "clubs" | "spade"; type T = Exclude<Suit, Black>;`,
      '"spade"',
    ),
    "with a foreign interface": unknown(
      `interface Cube { kind: "cube" } type T = Exclude<Shape, Cube>;`,
      "Cube",
    ),
    "with Record as the filter": unknown(`type T = Extract<Shape, Record<"kind", "disk">>;`, '"disk"'),
    "may overlap another union": `type Other = "hearts" | "cups" | "wands"; type T = Extract<Suit, Other>;`,
    "may use filters that name nothing":
      "type A = Exclude<Suit, undefined | null>; type B = Extract<Suit, string | number>; type C<K> = Extract<Suit, K>; type D = Extract<Suit, `h${string}`>; type E = Exclude<Suit, Function | boolean | never>;",
    "may filter by a field": `type A = Extract<Shape, { radius: number }>; type B = Extract<Shape, { length: unknown }>; type C = Exclude<Shape, { kind: string }>;`,
    "may be of an open type": `type A = Exclude<string, "a">; type B<T> = Exclude<T, "a">; type C<T> = Exclude<keyof T, "a">; type D = Exclude<any, "a">;`,
    "may be of a union with a type parameter": `type A<T> = Exclude<T | "a", "b">;`,
    "may probe for a variant": `type Has = [Extract<Suit, "wands">] extends [never] ? false : true;`,
    "may strip falsy values": `type T = Exclude<Suit | undefined, false | 0 | "" | null | undefined>;`,
    "may name an enum member by its value": `enum A { X = "x", Y = "y" } type T = Exclude<A, "x">;`,
    "may be someone else's Exclude": `export {}; type Exclude<A, B> = [A, B]; type T = Exclude<Suit, "wands">;`,
  });
});

describe("a label on an open subject", () => {
  const OPEN = `declare const method: "create" | "remove" | "utf16" | "get" | (string & {});\n`;
  const config = [{ rules: { "variants/exhaustive-match": "off", "variants/no-wildcard-arm": "off" } }];
  cases(
    {
      "in a switch": unknown(
        `${OPEN}switch (method) { case "craete": break; default: }`,
        'Did you mean "create"',
        'case "create"',
      ),
      "in a chain": unknown(
        `${OPEN}if (method === "create") log(); else if (method === "remov") log();`,
        '"remov"',
        '=== "remove"',
      ),
      "in the wrong case": unknown(`${OPEN}switch (method) { case "GET": break; default: }`, '"get"'),
      "in a library's pattern": unknown(
        `import { match } from "ts-pattern"; ${OPEN}match(method).with("removr", () => 1).otherwise(() => 2);`,
        '"removr"',
      ),
      "in a field": unknown(
        `declare const e: { code: "timeout" | "reset" | (string & {}) }; switch (e.code) { case "timout": break; default: }`,
        '"timeout"',
      ),
      "beside the right one gets no duplicate as a suggestion": {
        ...unknown(
          `${OPEN}switch (method) { case "create": break; case "creat": break; default: }`,
          '"creat"',
        ),
        unsuggested: true,
      },
      "may be a second spelling for the same body": `${OPEN}switch (method) { case "remove": case "removed": break; default: } if (method === "create" || method === "creat") log(); else if (method === "get") log();`,
      "may be the known label in other letter case, beside it": `${OPEN}switch (method) { case "get": break; case "GET": log(); break; default: }`,
      "may be a new word": `${OPEN}switch (method) { case "update": case "set": case "utf32": break; default: }`,
      "may be anything on a plain string": `declare const s: string; switch (s) { case "create": case "craete": }`,
    },
    { config },
  );
});

describe("an opaque variant", () => {
  cases({
    "is not offered as the nearest name": {
      ...unknown(
        `import type { Tone } from "./lib"; type T = Exclude<Tone, "othr">;`,
        "Correct or remove it",
      ),
      files: { "lib.ts": `export type Tone = "low" | "high" | /** @opaque */ "other";` },
      unsuggested: true,
    },
  });
});
