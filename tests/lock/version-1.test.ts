import { expect, it } from "vitest";
import { LOCK, picker, project, tsconfig } from "./project.js";

const FILES = {
  "tide.ts": `export type Tide = "ebb" | "flood";\n${picker("Tide", '"ebb"')}`,
  // Version 1 gave this one no variants, and the others no entry.
  "rows.ts": `const ROWS = [{ id: "a" }, { id: "b" }] as const; type Id = (typeof ROWS)[number]["id"];\n${picker("Id", '"a"')}`,
  "listed.ts": 'type Wide = "ebb" | "flood" | "neap"; export const ALL: Wide[] = ["ebb", "flood"];',
  "callback.ts":
    'export const all = (["ebb", "flood", "slack"] as const).map((tide) => (tide === "ebb" ? 1 : tide === "slack" ? 2 : 3));',
  "shape.ts": `export const f = (size: number | { min: number; max: number }) => (typeof size === "number" ? 1 : 2);`,
  // The second signature shares the first one's key, and was never recorded.
  "shared.ts": `[].map((side: "port" | "bow") => (side === "port" ? 1 : 2)); [].map((side: "port" | "bow" | "aft") => side);`,
  "siblings.ts": `import type { Tide } from "./tide";
    export function f(tide: Tide | "neap" | "slack", log: (n: number) => void) {
      if (tide === "ebb") log(1);
      if (tide === "flood") log(2);
      if (tide === "neap") log(3);
    }`,
};
const VERSION_1 = {
  version: 1,
  unions: {
    "app:rows.ts#Id[id]": [null],
    "app:shared.ts#side": ["bow", "port", null],
    "app:shape.ts#f.size": ["number", "{ min, max }", null],
    "app:tide.ts#Tide": ["ebb", "flood", null],
  },
};
const old = () => project({ ...FILES, [LOCK]: VERSION_1 });

it("gives unchanged code no report, passes --check, and is upgraded by `lock`", async () => {
  const app = old();
  expect(Object.values(app.news(Object.keys(FILES))).flat()).toEqual([]);
  expect(await app.lock({ check: true })).toEqual({
    status: 0,
    printed: expect.stringMatching(/up to date.*\n.*version 2, which watches 4 more unions/),
  });
  expect(JSON.parse(app.read(LOCK))).toEqual(VERSION_1);
  expect((await app.lock()).printed).not.toContain("silences");
  expect(app.unions()).toMatchObject({ "app:rows.ts#Id": ["a", "b"], "app:tide.ts#Tide": ["ebb", "flood"] });
});

it("fails --check when a union grows, shrinks, goes or is newly switched on", async () => {
  const app = old();
  for (const [before, after, difference] of [
    ['"flood"', '"flood" | "neap"', '+ "neap"'],
    ['"flood"', '"neap"', '- "flood"'],
    [/Tide/g, "Water", "- app:tide.ts#Tide"],
    [/$/, `type Wind = "calm" | "gale"; ${picker("Wind", '"calm"', "value", "reef")}`, "+ app:tide.ts#Wind"],
  ]) {
    app.write("tide.ts", FILES["tide.ts"].replace(before, after));
    expect(await app.lock({ check: true })).toEqual({
      status: 1,
      printed: expect.stringContaining(difference),
    });
  }
});

it("takes no namesake for a union that another tsconfig reads", () => {
  const app = project({
    "tsconfig.json": tsconfig({}, { include: ["client"] }),
    "server/tide.ts": FILES["tide.ts"],
    "client/env.d.ts": "declare const VERSION: string;",
    "client/tide.ts": 'type Tide = "ebb" | "flood" | "neap"; export const ALL: Tide[] = ["ebb", "flood"];',
    [LOCK]: { version: 1, unions: { "app:server/tide.ts#Tide": ["ebb", "flood", null] } },
  });
  expect(app.reports("client/tide.ts")).toEqual([]);
});
