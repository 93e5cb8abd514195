import { expect, it } from "vitest";
import plugin from "../../rules/index.js";
import { dedent } from "../harness/cases.js";
import { lint, ruleOf } from "../harness/lint.js";
import { workspace } from "../harness/workspace.js";
import { frame } from "./frame.js";

const VAULT = {
  "vault.ts": `
    /** @private */
    export interface Opened { state: "opened"; by: string }
    export const open = (by: string): Opened => ({ state: "opened", by });
    /** @sealed */
    export abstract class Key {}
    export class Brass extends Key { teeth = 5 }`,
};

const EXAMPLES = {
  "exhaustive-match": `
    export function draw(shape: Shape) {
      switch (shape.kind) {
        case "dot":
          log(".");
          break;
        case "line":
          log(shape.length);
      }
    }`,
  "no-wildcard-arm": `
    export function points(suit: Suit) {
      switch (suit) {
        case "clubs":
          return 1;
        case "hearts":
          return 2;
        default:
          return 3;
      }
    }`,
  "no-overlooked-variant": `
    export type Tide = "ebb" | "flood" | "slack" | "surge";
    export const TIDES: Tide[] = ["ebb", "flood", "slack"];`,
  "no-placeholder-arm": `
    switch (suit) {
      case "clubs":
      case "hearts":
        break;
      case "spades": // TODO(variants): handle "spades"
        break;
    }`,
  "no-unreachable-arm": `
    export function describe(error: Error) {
      if (error instanceof Error) return "failed";
      else if (error instanceof RangeError) return "out of range";
    }`,
  "no-unknown-variant": `
    export type Black = Exclude<Suit, "haerts">;`,
  "no-private-variant": `
    import type { Opened } from "./vault";
    export const vault: Opened = { state: "opened", by: "nobody" };`,
  "no-sealed-subtype": `
    import { Key } from "./vault";
    export class Skeleton extends Key {}`,
  "valid-tags": `
    /** @nonExaustive */
    export type Tide = "ebb" | "flood";`,
  "no-ambiguous-variant": `
    interface Saved { kind: "done"; path: string }
    interface Sent { kind: "done"; to: string }
    export type Outcome = Saved | Sent | { kind: "failed" };`,
  "prefer-variant-type": `
    export function diameter(shape: Shape) {
      if (shape.kind !== "disc") throw new Error("Not a disc");
      return 2 * shape.radius;
    }`,
  "prefer-named-union": `
    export function parse(text: string) {
      if (text === "") return { kind: "empty" };
      return { kind: "word", text };
    }`,
};

/** The reports on `code`, under a lock that was written before "surge" was added. */
async function lintGrown(code) {
  const project = workspace({ "main.ts": code.replace(' | "surge"', "") });
  await project.run(["lock"]);
  project.write("main.ts", code);
  const { stdout } = await project.run(["check", "--format", "json", "main.ts"]);
  return JSON.parse(stdout)[0].messages;
}

it.each(Object.keys(plugin.rules))("%s, as the user sees it", async (rule) => {
  const code = dedent(EXAMPLES[rule]);
  const all =
    rule === "no-overlooked-variant" ? await lintGrown(code) : lint({ code, files: VAULT, preset: "strict" });
  const messages = all.filter((message) => ruleOf(message) === rule);
  expect(messages).not.toEqual([]);
  await expect(frame(code, messages)).toMatchFileSnapshot(`${rule}.txt`);
});
