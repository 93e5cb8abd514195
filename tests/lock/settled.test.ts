// What an editor sees: one lock, and a new program after each edit.
import { expect, it } from "vitest";
import { projectOf } from "../../src/compiler/project.js";
import { settledIn } from "../../src/lock/changes/settled.js";
import { readLockIn } from "../../src/lock/file.js";
import { grownUnions } from "../../src/lock/growth.js";
import { picker, project } from "./project.js";

const FILES = {
  "tide.ts": 'import type { Rest } from "./barrel"; export type Tide = "ebb" | Rest;',
  "barrel.ts": 'import type { Rest } from "./rest"; export type { Rest };',
  "rest.ts":
    'export type Rest = "flood" | "slack"; export type More = Rest | "bore";\nexport function n(): number { return 1; }',
  "winds.ts": 'export function winds() { return ["calm", "gale"] as const; }',
  "wind.ts": 'import { winds } from "./winds"; const ALL = winds(); export type Wind = (typeof ALL)[number];',
  "base.ts": 'export interface Base { rig: "cat" | "yawl" }',
  "boat.ts":
    'import type { Base } from "./base"; interface Small extends Base {} export type Boat = Small | { rig: "brig" };',
  "globals.d.ts": "interface Flags { red: 1; blue: 1 }",
  "flag.ts": "export type Flag = keyof Flags;",
  "other.ts": "export const other = () => 1;\n",
  "use.ts": [
    ["Tide", '"ebb"'],
    ["Wind", '"calm"'],
    ["Boat", '"brig"', "value.rig"],
    ["Flag", '"red"'],
  ]
    .map(
      ([name, label, subject]) =>
        `import type { ${name} } from "./${name.toLowerCase()}"; ${picker(name, label, subject, `on${name}`)}`,
    )
    .join(""),
};

it("reads again only the unions that an edit can reach, and finds each that grew", async () => {
  const app = project(FILES);
  await app.lock();
  const [live, lock] = [app.load(), readLockIn(app.root)];
  const ALL = ["Boat", "Flag", "Tide", "Wind"];
  const edit = (name, text) => {
    const edited = projectOf(live.withText(app.at(name), text));
    const settled = [...settledIn(edited, lock).keys()].filter((question) =>
      question.startsWith("unchanged"),
    );
    const reread = ALL.filter((union) => !settled.some((question) => question.endsWith(`#${union}`)));
    return { reread, grown: grownUnions(edited, lock).map((union) => union.name) };
  };
  // The first program finds no grounds, since it may be the only one.
  edit("other.ts", "export {};");
  edit("other.ts", FILES["other.ts"]);

  for (const [name, before, after, reread, grown] of [
    ["rest.ts", /$/, "\n// A note.", [], []],
    ["rest.ts", "return 1", "return 2", [], []],
    ["other.ts", "1", "2", [], []],
    ["rest.ts", /^/, "/** @private */ ", ["Tide"], []],
    ["rest.ts", '"slack"', '"slack" | "neap"', ["Tide"], ["Tide"]],
    ["winds.ts", '"gale"', '"gale", "gust"', ["Wind"], ["Wind"]],
    ["base.ts", '"yawl"', '"yawl" | "junk"', ["Boat"], ["Boat"]],
    ["barrel.ts", "{ Rest", "{ More as Rest", ALL, ["Tide"]],
    ["other.ts", /$/, "declare global { interface Flags { green: 1 } }", ALL, ["Flag"]],
  ]) {
    expect(edit(name, FILES[name].replace(before, after)), `${name}: ${after}`).toEqual({ reread, grown });
    expect(edit(name, FILES[name]).grown).toEqual([]);
  }
});
