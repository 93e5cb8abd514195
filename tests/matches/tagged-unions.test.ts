import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const NEEDS = "exhaustive-match: needs a fallback for unknown values";
const ALL = `{ case "get": case "put": }`;
const files = {
  "lib.ts": `
    /** @nonExhaustive */
    export type Verb = "get" | "put";
    /** @non-exhaustive */
    export enum Level { Low, High }
    /** @nonExhaustive */
    export type Event = { t: "up" } | { t: "down" };
    export interface Box<T> { value: T }
    export declare function fetchVerb(): Promise<Verb>;
    export type Status = { t: "on" } | { t: "off" } | /** @opaque */ { t: "other"; raw: string };
    export type Loose = { t: "on" } | /** @opaque */ { t: string & {}; raw: string };
    /** @sealed */
    export abstract class Pet { abstract readonly sort: string }
    export class Cat extends Pet { readonly sort = "cat" }
    export abstract class Bird extends Pet {}
    export class Owl extends Bird { readonly sort = "owl" }
    export class Hen extends Bird { readonly sort = "hen" }
    /** @sealed */
    export interface Tool { use(): void }
    export class Saw implements Tool { use() {} }
    export class Axe implements Tool { use() {} }
    class Awl implements Tool { use() {} }
  `,
};
const using = (code, reports, more) => ({
  code: `import { Level, Cat, Bird, Owl, Saw, Axe, fetchVerb, type Verb, type Event, type Box, type Status, type Loose, type Pet, type Tool } from "./lib";\n${code}`,
  reports,
  ...more,
});

describe("@nonExhaustive", () =>
  cases(
    {
      "needs a wildcard": using(
        `declare const v: Verb; switch (v) ${ALL}`,
        `${NEEDS}: Verb is @nonExhaustive`,
        { unfixed: true, suggests: "default:" },
      ),
      "is content with one": using(
        `declare const v: Verb; switch (v) { case "get": case "put": default: }`,
        [],
        { rules: { "no-unreachable-arm": { wildcards: true } } },
      ),
      "isn't content with a guard": using(
        `declare const v: Verb; switch (v) { case "get": case "put": break; default: unreachable(v); }`,
        NEEDS,
        { suggests: "throw new Error" },
      ),
      "one report for a missing variant and wildcard": using(
        `declare const v: Verb; switch (v) { case "get": }`,
        'exhaustive-match: misses "put"',
      ),
      "inside its module": `/** @nonExhaustive */ type Verb = "get" | "put"; declare const v: Verb; switch (v) ${ALL}`,
      "a wider default module": using(`declare const v: Verb; switch (v) ${ALL}`, [], {
        settings: { module: "directory" },
      }),
      "an enum": using(`declare const l: Level; switch (l) { case Level.Low: case Level.High: }`, NEEDS),
      "some members of an enum": using(
        `declare const l: Level.Low | Level.High; switch (l) { case Level.Low: case Level.High: }`,
      ),
      "a tag": using(`declare const e: Event; switch (e.t) { case "up": case "down": }`, NEEDS),
      "a destructured tag": using(
        `export function f({ t }: Event) { switch (t) { case "up": case "down": } }`,
        NEEDS,
      ),
      "an indexed tag": using(`declare const t: Event["t"]; switch (t) { case "up": case "down": }`, NEEDS),
      "after narrowing": using(
        `export function f(v?: Verb) { if (!v || v === "get") return; switch (v) { case "put": } }`,
        NEEDS,
      ),
      "through an alias": using(
        `type Mine = Verb; declare const v: Mine; const w = v; switch (w) ${ALL}`,
        NEEDS,
      ),
      "through a wider union": using(
        `declare const v: Verb | "own"; switch (v) { case "own": case "get": case "put": }`,
        NEEDS,
      ),
      "through a generic property": using(
        `declare const b: Box<Verb>; const { value } = b; switch (value) ${ALL}`,
        NEEDS,
      ),
      "through await": using(`const v = await fetchVerb(); switch (v) ${ALL}`, NEEDS),
      "through a callback": using(`void fetchVerb().then((v) => { switch (v) ${ALL} });`, NEEDS),
      "through a loop and Exclude": using(
        `declare const all: Exclude<Verb, "get">[]; for (const v of all) switch (v) { case "put": }`,
        NEEDS,
      ),
      "through a constraint": using(`export function f<V extends Verb>(v: V) { switch (v) ${ALL} }`, NEEDS),
      "through a default value": using(`export function f(v?: Verb) { switch (v ?? "get") ${ALL} }`, NEEDS),
      "not through Extract": using(
        `type Few = Extract<Verb, "get" | "put">; declare const v: Few; switch (v) ${ALL}`,
      ),
      "not into an annotation of the same literals": using(
        `declare const v: Verb; const w: "get" | "put" = v; switch (w) ${ALL}`,
      ),
      "a chain": using(`declare const v: Verb; if (v === "get") log(); else if (v === "put") log();`, NEEDS, {
        suggests: "else throw",
      }),
      "a question": using(`declare const v: Verb; if (v === "get") log();`),
      "a table": using(`/** @exhaustive */ const all: Verb[] = ["get", "put"];`),
      "ts-pattern": using(
        `import { match } from "ts-pattern"; declare const v: Verb; match(v).with("get", "put", log).exhaustive();`,
        NEEDS,
        { suggests: ".otherwise(" },
      ),
    },
    { files },
  ));

describe("@opaque", () =>
  cases(
    {
      "needs a wildcard": using(
        `declare const s: Status; switch (s.t) { case "on": case "off": }`,
        `${NEEDS}: Status has variants that only its module may name`,
      ),
      "is left out of the message and the fix": using(
        `declare const s: Status; switch (s.t) { case "on": default: }`,
        'no-wildcard-arm: hides "off" of',
        { writes: `case "off": // TODO(variants): handle "off"\n  default:` },
      ),
      "with an open tag": using(`declare const s: Loose; switch (s.t) { case "on": }`, NEEDS),
      "once narrowed away": using(
        `declare const s: Status; if (s.t === "on" || s.t === "off") switch (s.t) { case "on": case "off": }`,
      ),
    },
    { files },
  ));

describe("@sealed", () =>
  cases(
    {
      "subtypes are variants": using(
        `declare const p: Pet; if (p instanceof Cat) log(); else if (p instanceof Owl) log();`,
        "exhaustive-match: Pet misses Hen",
        { writes: ["p instanceof Hen", "Hen } from"] },
      ),
      "an abstract class covers its subtypes": using(
        `declare const p: Pet; if (p instanceof Cat) log(); else if (p instanceof Bird) log();`,
      ),
      "a tag that the subtypes give values": using(
        `declare const p: Pet; switch (p.sort) { case "cat": case "owl": }`,
        'exhaustive-match: misses "hen"',
      ),
      "an unexported subtype is opaque": using(
        `declare const t: Tool; if (t instanceof Saw) log(); else if (t instanceof Axe) log();`,
        NEEDS,
      ),
    },
    { files },
  ));
