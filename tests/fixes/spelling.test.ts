import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const files = {
  "rank.ts": `
    export enum Rank { Ace = "a", King = "k" }
    export namespace Deck { export enum Back { Red, "sky blue" } }
    export const enum Face { Up, Down }
    enum Secret { One = 1, Two = 2 }
    export const OPEN = "open", SHUT = "shut";
    export const YES: unique symbol = Symbol(), NO: unique symbol = Symbol();
    const MAYBE: unique symbol = Symbol();
    export declare const rank: Rank, back: Deck.Back, face: Face, secret: Secret, door: typeof OPEN | typeof SHUT;
    export declare const answer: typeof YES | typeof NO, doubt: typeof YES | typeof MAYBE;
    export interface Card { rank: Rank }`,
  "moves.ts": `
    const creator = <T extends string>(type: T) => Object.assign(() => ({ type }), { type });
    export const moves = { dealt: creator("cards/dealt"), folded: creator("cards/folded") };
    export const { dealt, folded } = moves;
    export type Move = ReturnType<typeof dealt | typeof folded>;`,
  "hand.ts": `import type { Rank } from "./rank.js"; export declare const held: Rank;`,
  "types-only.ts": `export type { Rank } from "./rank.js";`,
  "ambient.d.ts": `export declare const enum Mode { On = 1, Off = 2 } export declare enum Paper { A = "a" , B = "b" }`,
};

describe("spelling", () =>
  cases(
    {
      "beside an import": {
        code: `import { rank } from "./rank"; switch (rank) {}`,
        writes: ["{ Rank, rank }", "case Rank.King:"],
      },
      "through a namespace import": {
        code: `import * as r from "./rank"; switch (r.back) {}`,
        writes: 'case r.Deck.Back["sky blue"]:',
      },
      "in a namespace that has to be imported": {
        code: `import { back } from "./rank"; switch (back) {}`,
        writes: ["{ back, Deck }", "Deck.Back.Red"],
      },
      "by a new import, in the file's style": {
        code: `import { held } from './hand.js' // mine\nswitch (held) {}`,
        suggests: "// mine\nimport { Rank } from './rank.js'\n",
      },
      "a type import becomes a value import": {
        code: `import type { Card, Rank } from "./rank"; declare const r: Rank | Card["rank"]; switch (r) {}`,
        suggests: "import { type Card, Rank } from",
      },
      "an inline type import": {
        compilerOptions: { verbatimModuleSyntax: true },
        code: `import { type Rank as R } from "./rank"; declare const r: R; switch (r) {}`,
        writes: ["{ Rank as R }", "case R.Ace:"],
      },
      "not through a barrel of types": {
        code: `import { Rank } from "./types-only"; declare const r: Rank; switch (r) {}`,
        suggests: 'import { Rank as Rank2 } from "./rank";',
      },
      "a file's first import": {
        code: `/** Doc. */\nexport function f(r: import("./rank").Rank) { switch (r) {} }`,
        suggests: 'import { Rank } from "./rank";\n\n/** Doc. */',
      },
      "a shadowed name": {
        code: `import { rank, Rank } from "./rank"; log(Rank); export function f(Rank: number) { switch (rank) {} }`,
        writes: "case Rank2.Ace:",
      },
      "a const enum": { code: `import { face } from "./rank"; switch (face) {}`, writes: "case Face.Down:" },
      "no number for an ambient const enum that can't be inlined": {
        compilerOptions: { isolatedModules: true },
        code: `import type { Mode } from "./ambient"; declare const m: Mode; switch (m) {}`,
        unfixed: true,
      },
      "an enum with no code behind it": {
        code: `import type { Paper } from "./ambient"; declare const p: Paper; switch (p) {}`,
        writes: ["import type", 'case "b":'],
      },
      "no number for an enum that isn't exported": {
        code: `import { secret } from "./rank"; switch (secret) {}`,
        unfixed: true,
      },
      "no number for an enum that is declared later": {
        code: `declare const e: Late; switch (e) {} enum Late { A = 4, B }`,
        unfixed: true,
      },
      "as a number, like its neighbour": {
        code: `import { secret } from "./rank"; switch (secret) { case 2: }`,
        writes: "case 1:",
      },
      "as a literal, like its neighbour": {
        code: `import { rank } from "./rank"; switch (rank) { case "a": }`,
        writes: 'case "k":',
      },
      "as a constant, like its neighbour": {
        code: `import { door, OPEN, SHUT } from "./rank"; log(SHUT); switch (door) { case OPEN: }`,
        writes: "case SHUT:",
      },
      "as a constant that has to be imported": {
        code: `import { door, OPEN } from "./rank"; switch (door) { case OPEN: }`,
        writes: ["{ door, OPEN, SHUT }", "case SHUT:"],
      },
      "as an action creator's type": {
        code: `import { dealt, type Move } from "./moves"; declare const m: Move; switch (m.type) { case dealt.type: }`,
        writes: ["{ dealt, folded, type Move }", "case folded.type:"],
      },
      "as the type of a creator in an object": {
        code: `import { moves, type Move } from "./moves"; declare const m: Move; switch (m.type) { case moves.dealt.type: }`,
        writes: "case moves.folded.type:",
      },
      "not as a constant that has the number by chance": {
        code: `const SIDE_UP = 1;\n\nconst RETRIES = 2;\ndeclare const side: 1 | 2; switch (side) { case SIDE_UP: }`,
        writes: "case 2:",
      },
      "as a module's constant, like its neighbour": {
        code: `import * as r from "./rank"; switch (r.door) { case r.OPEN: }`,
        writes: "case r.SHUT:",
      },
      "a symbol": {
        code: `import { answer, YES } from "./rank"; switch (answer) { case YES: }`,
        writes: ["NO, YES }", "case NO:"],
      },
      "no fix for a symbol that is out of reach": {
        code: `import { doubt, YES } from "./rank"; switch (doubt) { case YES: }`,
        unfixed: true,
        unsuggested: true,
      },
      "two switches need one import": {
        code: `import { rank } from "./rank"; switch (rank) {} switch (rank) {}`,
        reports: ["exhaustive-match: ", "exhaustive-match: "],
        writes: "import { Rank, rank }",
      },
    },
    { files, reports: "exhaustive-match: " },
  ));
