import { stripVTControlCharacters } from "node:util";
import { describe, expect, it } from "vitest";
import { drawGrid } from "../../src/cli/map/grid.js";
import { TSCONFIG, workspace } from "../harness/workspace.js";

const bare = (files) => workspace({ "eslint.config.js": null, ...files });
const mapOf = async (space, ...args) => JSON.parse((await space.run(["map", ...args, "-f", "json"])).stdout);

const TIDE = 'export type Tide = "ebb" | "flood" | "slack";\n';
const picking = (type) => `export function pick(tide: ${type}) { switch (tide) { case "ebb": return 1; } }\n`;

it("draws a row for each match and list, and a column for each variant", async () => {
  const space = bare({
    "tide.ts": TIDE,
    "Gauge.vue": `<script lang="ts">\n${picking('import("./tide").Tide')}</script>`,
    "uses.ts": `import type { Tide } from "./tide";
export const MOVING: Tide[] = ["ebb", "flood"];
export function depth(tide: Tide) {
  switch (tide) { case "ebb": return 1; default: return 0; }
}
export function ask(tide: Tide, isOdd: (tide: Tide) => boolean) {
  if (tide === "ebb") throw new Error();
  isOdd(tide);
  switch (tide) { case "flood": return 2; case isOdd(tide) ? "slack" : "flood": return 3; }
}
export function other(side: "ebb" | "flow") { switch (side) { case "ebb": } }`,
  });
  expect(await space.run(["map", "Tide", "--no-color"])).toEqual({
    status: 0,
    stderr: "",
    stdout: `Tide (tide.ts:1): 3 variants, 3 matches, 1 list

                     ebb  flood  slack
Gauge.vue:2  switch   ●     -      -
uses.ts:2    array    ●     ●      -
uses.ts:4    switch   ●     ○      ○
uses.ts:9    switch         ●      ?

● named  ○ hidden by a default or else  - missing  ? may be handled  (blank) can't get there
`,
  });
  expect((await space.run(["map", "Tide", "--color"])).stdout).toContain("\u001b[31m-");
});

it("gives JSON, for a tagged union met alone, in pairs and as another's field", async () => {
  const space = bare({
    "a.ts": `export type Boat = { rig: "sloop"; mast: 1 } | { rig: "ketch" | "yawl"; mast: 2 };
type Berth = { is: "free" } | { is: "taken"; by: Boat };
export function one(boat: Boat) { switch (boat.rig) { case "sloop": case "ketch": } }
export function two(a: Boat, b: Boat) { switch (\`\${a.rig}:\${b.rig}\`) { case "sloop:sloop": default: } }
export function three(berth: Berth) {
  if (berth.is === "taken" && berth.by.rig === "sloop") return 1; else if (berth.is === "free") return 0; else return 2;
}`,
  });
  const { places, ...union } = await mapOf(space, "Boat");
  expect(union).toEqual({
    union: "Boat",
    file: "a.ts",
    line: 1,
    column: 1,
    variants: ["sloop", "ketch", "yawl"],
  });
  expect(places).toMatchObject([
    { file: "a.ts", line: 3, kind: "match", form: "switch", named: ["sloop", "ketch"], missing: ["yawl"] },
    { line: 4, named: [], hidden: ["sloop", "ketch", "yawl"] },
    { line: 6, named: ["sloop"], hidden: ["ketch", "yawl"], missing: [], doubtful: [] },
  ]);
});

it("joins what the packages of a workspace know, also through built declarations", async () => {
  const space = bare({
    "package.json": { workspaces: ["core", "web"] },
    "tsconfig.json": null,
    "core/package.json": { name: "core", types: "dist/index.d.ts" },
    "core/tsconfig.json": { ...TSCONFIG, include: ["src"] },
    "core/src/index.ts": TIDE + picking("Tide"),
    "core/dist/index.d.ts": TIDE,
    "web/package.json": { name: "web" },
    "web/tsconfig.json": TSCONFIG,
    "web/a.ts": picking('import("core").Tide'),
  });
  space.link("node_modules/core", space.at("core"));
  expect(await mapOf(space, "Tide")).toMatchObject({
    file: "core/src/index.ts",
    places: [{ file: "core/src/index.ts" }, { file: "web/a.ts" }],
  });
});

it("offers near names for an unknown one, and choices for an ambiguous one", async () => {
  const space = bare({
    "a.ts": `${TIDE}export namespace Sea { export enum Swell { Low, High } }\nexport interface Pier { side: "n" | "s" }`,
    "#old/a.ts": 'export type Tide = "in" | "out";',
  });
  const refusalOf = async (name) => {
    const { status, stderr } = await space.run(["map", name]);
    expect(status).toBe(2);
    return stderr;
  };
  expect(await refusalOf("Tdie")).toContain("no union is called Tdie. Near names: Tide.");
  expect(await refusalOf("pier")).toContain("Near names: Pier.side.");
  expect(await refusalOf("Harbour")).toContain("Check the name");
  expect(await refusalOf("Tide")).toMatch(/Choose one of:\n {2}#old\/a\.ts#Tide\n {2}a\.ts#Tide\n$/);
  expect(await refusalOf("b.ts#Tide")).toContain("b.ts has no union called Tide");
  expect((await mapOf(space, "#old/a.ts#Tide")).variants).toEqual(["in", "out"]);
  for (const name of ["a.ts#Tide", "./a.ts#Tide", "app:a.ts#Tide"])
    expect((await mapOf(space, name)).file).toBe("a.ts");
  expect((await space.run(["map", "Swell", "--no-color"])).stdout).toBe(
    "Sea.Swell (a.ts:2): 2 variants, 0 matches, 0 lists\n\n  Low\n  High\n",
  );
});

describe("the grid", () => {
  function mapWith(variants, rows = 20) {
    const places = Array.from({ length: rows }, (_, row) => ({
      ...{ file: `packages/compiler/src/pass${Math.floor(row / 4)}.ts`, line: 1000 + row, column: 1 },
      ...{ kind: "list", form: "list of elements", hidden: [], doubtful: [] },
      named: variants.filter((_, column) => column !== row),
      missing: variants.filter((_, column) => column === row),
    }));
    return { union: "Node", file: "node.ts", line: 1, column: 1, variants, places };
  }
  const kinds = (count) => Array.from({ length: count }, (_, index) => `KindOfSyntax${index}`);
  const draw = (map, width, hasColor = false) => drawGrid(map, { width, hasColor }).split("\n");

  it.each([
    [40, 100, 1],
    [24, 100, 1],
    [40, 80, 2],
    [130, 200, 3],
  ])(
    "fits %i variants in %i columns, in %i parts, each mark under its variant's letter",
    (count, width, parts) => {
      const map = mapWith(kinds(count));
      const lines = draw(map, width);
      expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(width);
      const rows = lines.filter((line) => line.startsWith("  1017 "));
      expect(rows).toHaveLength(parts);
      const ruler = lines.slice(0, lines.indexOf(rows[0])).findLast((line) => /^ +a b c /.test(line));
      expect(lines.join("\n")).toContain(`${ruler[rows[0].indexOf("-")]} KindOfSyntax17`);
      expect(draw(map, width, true).map(stripVTControlCharacters)).toEqual(lines);
    },
  );

  it("spells out a row's exception where there is room", () => {
    expect(draw(mapWith(kinds(12), 2), 100).filter((line) => line.includes("  not "))).toEqual([
      "  1000 list of ele… - ● ● ● ●  ● ● ● ● ●  ● ●  not KindOfSyntax0",
      "  1001 list of ele… ● - ● ● ●  ● ● ● ● ●  ● ●  not KindOfSyntax1",
    ]);
  });

  it("keeps its columns under wide letters, and quotes a name that would not show", () => {
    const [, , heading, row] = draw(mapWith(["満潮時", "", "a\nb"], 1), 100);
    expect([heading.slice(55), row.slice(55)]).toEqual(['満潮時  ""  "a\\nb"', "  -     ●     ●"]);
  });
});
