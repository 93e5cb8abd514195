import fs from "node:fs";
import { expect, it } from "vitest";
import { eslintConfig } from "../harness/workspace.js";
import { LOCK, picker, project, tsconfig } from "../lock/project.js";

const TIDE = `export type Tide = "ebb" | "flood";\n${picker("Tide", '"ebb"')}`;

it("takes a team from adoption, through a new variant, to one added line", async () => {
  const app = project({
    "tide.ts": 'export type Tide = "ebb" | "flood";\n',
    "switch.ts": `import type { Tide } from "./tide";
export function depth(tide: Tide) {
  switch (tide) {
    case "ebb":
      return 1;
    default:
      return 4;
  }
}
`,
    "ternary.ts": `import type { Tide } from "./tide";
export const arrow = (tide: Tide) => (tide === "ebb" ? "down" : "up");
`,
  });
  expect(await app.lock()).toEqual({
    status: 0,
    printed: `+ app:tide.ts#Tide (2 variants)\nWrote ${LOCK}: 1 union.`,
  });
  const adopted = app.read(LOCK);
  app.write("eslint.config.js", eslintConfig("incremental"));
  expect(await app.runEslint([])).toMatchObject({ status: 0, stdout: "" });

  app.replace("tide.ts", '"flood"', '"flood" | "slack"');
  const reports = JSON.parse((await app.runEslint(["-f", "json"])).stdout).flatMap(
    ({ messages }) => messages,
  );
  expect(reports.map(({ message }) => message.split(".")[0])).toEqual(
    Array(2).fill(expect.stringContaining('hides "slack" of Tide, which the lock lacks')),
  );
  expect(await app.run(["lock", "--check"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/#Tide\n +\+ "slack"\n.*out of date/),
  });
  expect(app.read(LOCK)).toBe(adopted);

  expect((await app.runEslint(["--fix"])).stdout).toContain("no-placeholder-arm");
  expect(app.read("switch.ts")).toContain('case "slack": // TODO(variants)');
  expect(app.read("switch.ts")).not.toContain("flood");
  app.replace("switch.ts", / \/\/ TODO.*/, "");
  expect((await app.lock()).printed).toContain("This silences 1 report of a new variant:\n  ternary.ts:2:");
  expect(app.read(LOCK)).toBe(adopted.replace('"flood": true,\n', '$&      "slack": true,\n'));
  expect([app.reports("switch.ts"), app.reports("ternary.ts")]).toEqual([[], []]);
});

it("writes the same bytes again, with no path of the machine", async () => {
  const app = project({ "b.ts": TIDE, "a/a.ts": TIDE });
  await app.lock();
  const first = app.read(LOCK);
  expect(await app.lock()).toEqual({ status: 0, printed: `${LOCK} is up to date: 2 unions.` });
  expect(app.read(LOCK)).toBe(first);
  app.write("tsconfig.json", tsconfig({}, { files: ["b.ts", "a/a.ts"] }));
  fs.rmSync(app.at(LOCK));
  await app.lock();
  expect(app.read(LOCK)).toBe(first);
  expect(first).not.toContain(app.root);
});

it("leaves a current lock as it is, and writes through a link", async () => {
  const app = project({ "a.ts": TIDE });
  await app.lock();
  const saved = JSON.stringify(JSON.parse(app.read(LOCK)));
  fs.rmSync(app.at(LOCK));
  app.write("config/lock.json", saved);
  fs.symlinkSync("config/lock.json", app.at(LOCK));
  await app.lock();
  expect(app.read(LOCK)).toBe(saved);
  app.replace("a.ts", '"flood"', '"flood" | "neap"');
  await app.lock();
  expect(fs.lstatSync(app.at(LOCK)).isSymbolicLink()).toBe(true);
  expect(app.unions("config/lock.json")).toEqual({ "app:a.ts#Tide": ["ebb", "flood", "neap"] });
});

it("settles a merge conflict, and prints what neither side had accepted", async () => {
  const app = project({ "a.ts": TIDE });
  await app.lock();
  app.replace(
    LOCK,
    '"flood": true,',
    '$&\n<<<<<<< HEAD\n"neap": true,\n=======\n"slack": true,\n>>>>>>> main',
  );
  app.replace("a.ts", '"flood"', '"flood" | "neap" | "slack" | "surge"');
  expect(() => app.reports("a.ts")).toThrow(/merge conflict.*run `npx eslint-plugin-variants lock`/);
  expect((await app.lock({ check: true })).status).toBe(2);
  expect((await app.lock()).printed).toMatch(/^ {2}app:a.ts#Tide\n +\+ "surge"\nThis silences 1.*Settled/s);
  expect((await app.lock({ check: true })).status).toBe(0);
});

it("warns when it hides a lock above, and prints the reports that go with that", async () => {
  const app = project({ "src/a.ts": TIDE });
  await app.lock();
  app.replace("src/a.ts", '"flood"', '"flood" | "neap"');
  const { printed } = await app.lock({ cwd: "src", projects: [".."] });
  expect(printed).toMatch(/no longer \.\.\/variants.lock.json.*\n {2}a.ts:2:/s);
  // That file now has a nearer lock.
  expect((await app.lock()).printed).not.toContain("silences");
});

it("keeps the unions that an unresolved import hides, and drops those that are gone for certain", async () => {
  const app = project({
    "gen/boats.ts": 'export type Rig = "sloop" | "ketch"; export interface Yawl { rig: "yawl" }',
    "use.ts": `import type { Rig, Yawl } from "./gen/boats"; import logo from "./logo.svg";
      type Boat = { rig: "cat" } | { rig: "cutter" } | Yawl;
      ${picker("Rig", '"sloop"')}${picker("Boat", '"cat"', "value.rig", "sail")}`,
    "old.ts": TIDE,
  });
  expect((await app.lock()).printed).not.toContain("Warning");
  const { "app:old.ts#Tide": dropped, ...rest } = app.unions();
  expect(dropped).toEqual(["ebb", "flood"]);
  fs.rmSync(app.at("gen"), { recursive: true });
  app.write("old.ts", "export {};");
  expect((await app.lock()).printed).toMatch(
    /keeps 2 unions.*\n {2}use.ts imports ".\/gen\/boats"\n- app:old/,
  );
  expect(app.unions()).toEqual(rest);
});

it("follows the ESLint settings", async () => {
  const settings = { variants: { module: "directory", ignoreTypes: ["Tide"] } };
  const app = project({
    "eslint.config.js": `export default [{ files: ["**/*.ts"], settings: ${JSON.stringify(settings)} }];`,
    "a.ts": TIDE,
    "hull.ts":
      "/** @sealed */ export abstract class Hull {} export class Oak extends Hull { oak = 1 } export class Tin extends Hull { tin = 1 }",
    "raft.ts": `import { Hull, Oak } from "./hull"; export class Raft extends Hull { raft = 1 }
      export const floats = (hull: Hull) => (hull instanceof Oak ? 1 : 0);`,
  });
  await app.lock();
  expect(app.unions()).toEqual({ "app:hull.ts#Hull": ["Oak", "Raft", "Tin"] });
});

it("records a union that only a component matches, and names the components that it skipped", async () => {
  const component = `<script lang="ts">\n${TIDE}</script>`;
  const app = project({
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "src/main.ts": "export {};",
    "src/Chart.vue": component,
    "stories/Demo.svelte": component,
  });
  expect((await app.lock()).printed).toMatch(
    /skipped 1 Vue or Svelte component.*\n {2}stories\/Demo.svelte\n/,
  );
  expect(Object.keys(app.unions())).toEqual(["app:src/Chart.vue#Tide"]);
});

it("prints the unions and variants that came and went, and the reports that it silences", async () => {
  const app = project({ "a.ts": TIDE, "b.ts": TIDE });
  await app.lock();
  app.replace("a.ts", "flood", "neap");
  fs.renameSync(app.at("b.ts"), app.at("c.ts"));
  expect((await app.lock()).printed.split("\n")).toEqual([
    "  app:a.ts#Tide",
    '    + "neap"',
    '    - "flood"',
    "- app:b.ts#Tide",
    "+ app:c.ts#Tide (2 variants)",
    "This silences 1 report of a new variant:",
    "  a.ts:2:76  no-wildcard-arm",
    `Wrote ${LOCK}: 2 unions.`,
  ]);
});

it("fails --check when there is no lock, and makes none", async () => {
  const app = project({ "a.ts": TIDE });
  expect(await app.lock({ check: true })).toEqual({
    status: 1,
    printed: expect.stringContaining("doesn't exist"),
  });
  expect(fs.existsSync(app.at(LOCK))).toBe(false);
});

it("reads every --project, as a folder or a pattern, and the files that they only import", async () => {
  const app = project({
    "a/tsconfig.json": tsconfig(),
    "a/a.ts": `import "../imported";\n${TIDE}`,
    "b/build.json": tsconfig(),
    "b/b.ts": TIDE,
    "imported.ts": TIDE,
    "stray.ts": TIDE,
  });
  await app.lock({ projects: ["a", "b*/build.json"] });
  expect(Object.keys(app.unions())).toEqual(["app:a/a.ts#Tide", "app:b/b.ts#Tide", "app:imported.ts#Tide"]);
});

it("refuses to write a lock where no source would find it", async () => {
  const app = project({ "a.ts": TIDE, "scripts/readme": "" });
  expect(await app.lock({ cwd: "scripts", projects: [".."] })).toEqual({
    status: 2,
    printed: expect.stringContaining("Run the command in a folder above"),
  });
});

it.each([
  ["is missing", null, "doesn't exist"],
  ["is no JSON", "{ compilerOptions", "is broken"],
  ["extends nothing", { extends: "./gone.json" }, "is broken"],
  ["refers to nothing", { references: [{ path: "./gone" }] }, "doesn't exist"],
  ["matches no file", { include: ["gone"] }, "matches no file"],
])("exits 2 and keeps the lock when the tsconfig %s", async (_, config, cause) => {
  const before = '{ "version": 1, "unions": { "app:a.ts#Old": ["x"] } }';
  const app = project({ "tsconfig.json": config, "a.ts": TIDE, [LOCK]: before });
  expect(await app.run(["lock"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`^eslint-plugin-variants: .*${cause}.*--project\\.\n$`)),
  });
  expect(app.read(LOCK)).toBe(before);
});
