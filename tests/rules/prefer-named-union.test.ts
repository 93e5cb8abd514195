import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const unnamed = (code, suggests) => ({
  code,
  reports: "prefer-named-union: returns an unnamed union",
  suggests,
  unsuggested: !suggests,
});
const BODY = `{ if (flag) return { kind: "miss" }; return { kind: "hit", score: 1 }; }`;
const shared = { rules: { "prefer-named-union": [] } };

describe("an unnamed union", () => {
  cases(
    {
      "of a function": {
        code: `/** Aims. */\nexport function aim() ${BODY}`,
        reports: 'prefer-named-union: aim returns an unnamed union whose `kind` is "miss" and "hit"',
        suggests: `export type AimResult =\n  | { kind: "miss" }\n  | { kind: "hit"; score: number };\n\n/** Aims. */\nexport function aim(): AimResult {`,
      },
      "of an arrow with a bare parameter": {
        ...unnamed(`export const aim = n => n ? { ok: true, n: 1 } : { ok: false };`, "(n): AimResult =>"),
        compilerOptions: { noImplicitAny: false },
      },
      "of an async function": unnamed(`export async function aim() ${BODY}`, "Promise<AimResult>"),
      "of a default export": unnamed(`export default function () ${BODY}`, "(): Result"),
      "of a function in an export list": unnamed(`function aim() ${BODY}\nexport { aim };`, "AimResult"),
      "of a function in a namespace": unnamed(
        `export namespace N { export function aim() ${BODY} }`,
        "AimResult",
      ),
      "of a generic function": unnamed(
        `export function aim<T, U>(v: T, u: U) { return flag ? { kind: "some", v } : { kind: "none" }; }`,
        "AimResult<T>",
      ),
      "with constant tags": unnamed(
        `export const aim = () => flag ? ({ kind: "a", n: 1 } as const) : { kind: "b" as const };`,
        '{ kind: "b" }',
      ),
      "with numbers as tags": unnamed(
        `export const aim = () => flag ? { status: 200, body: "" } : { status: 404 };`,
        "{ status: 404 }",
      ),
      "with enum members as tags": unnamed(
        `export enum K { A, B } export const aim = () => flag ? { kind: K.A, n: 1 } : { kind: K.B };`,
        "{ kind: K.B }",
      ),
      "with null among the returns": unnamed(
        `export function aim(n: number) { if (n) return null; ${BODY} }`,
        "AimResult | null",
      ),
      "that may fall off the end": unnamed(
        `export function aim(n: number) { if (n) ${BODY} }`,
        "AimResult | undefined",
      ),
      "from a switch on a plain number": unnamed(
        `export function aim(n: number) { switch (n) { case 1: return { kind: "a" }; case 2: return { kind: "b" }; } }`,
        "AimResult | undefined",
      ),
      "from a complete switch": unnamed(
        `export function aim(n: 1 | 2) { switch (n) { case 1: return { kind: "a" }; case 2: return { kind: "b" }; } }`,
        "AimResult {",
      ),
      "with one tag at two returns": unnamed(
        `export function aim(n: number) { if (n) return { kind: "hit", score: 2 }; ${BODY} }`,
        '=\n  | { kind: "hit"; score: number }\n  | { kind: "miss" };',
      ),
      "with an empty list in a field": unnamed(
        `export const aim = () => flag ? { kind: "a", list: [] } : { kind: "b", ok: true };`,
        "ok: boolean",
      ),
      "whose name is taken": unnamed(`type AimResult = 1; export function aim() ${BODY}`, "AimResult2"),
      "whose fields a caller reads without narrowing": unnamed(
        `export function aim() ${BODY}\nlog(aim().score);`,
        "score?: undefined",
      ),
      "gets no suggestion with a local type": unnamed(
        `export function aim() { class L {} return flag ? { kind: "a", l: new L() } : { kind: "b" }; }`,
      ),
      "gets no suggestion that would break a comparison": unnamed(
        `export function aim() ${BODY}\nlog(aim().kind === "other");`,
      ),
      "gets no suggestion in JavaScript": {
        ...unnamed(`export function aim() ${BODY}`),
        filename: "main.js",
      },
    },
    shared,
  );
});

describe("no report", () => {
  cases(
    {
      "for a private function": `function aim() ${BODY}\nexport {};`,
      "for a declared return type": `export function aim(): { kind: string; score?: number } ${BODY}`,
      "for a typed constant": `export const aim: () => { kind: string } = () => ${BODY};`,
      "for one variant": `export function aim() { return flag ? { kind: "a", n: 1 } : { kind: "a", n: 2 }; }`,
      "for records of one shape": `export function aim() { return flag ? { label: "Yes", color: "green" } : { label: "No", color: "red" }; }`,
      "for a return that is no literal": `export function aim(n: number) { if (n) return shape; ${BODY} }`,
      "for the returns of an inner function": `export function aim() { return () => ${BODY}; }`,
      "for returns that already name their union": `export function aim() { return flag ? ({ kind: "dot" } as Shape) : ({ kind: "line", length: 1 } as Shape); }`,
    },
    shared,
  );
});

describe("onlyTypes", () =>
  cases({
    "leaves out a union with no name": {
      code: `export const draw = () => (flag ? { kind: "win", sum: 1 } : { kind: "blank" });`,
      preset: "strict",
      settings: { onlyTypes: ["Suit"] },
    },
  }));
