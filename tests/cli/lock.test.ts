import fs from "node:fs";
import { expect, it } from "vitest";
import { eslintConfig } from "../harness/workspace.js";
import { LOCK, picker, project, tsconfig } from "../lock/project.js";

const TIDE = `export type Tide = "ebb" | "flood";\n${picker("Tide", '"ebb"')}`;

it("takes a team from adoption, through a new variant, to one added line", async () => {
  const app = project({
    "eslint.config.js": null,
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
  expect(app.variants(["lock"])).toMatchObject({
    status: 0,
    stdout: `+ app:tide.ts#Tide (2 variants)\nWrote ${LOCK}: 1 union.\n`,
    stderr: "",
  });
  const adopted = app.read(LOCK);
  app.write("eslint.config.js", eslintConfig("incremental"));
  expect(app.eslint([])).toMatchObject({ status: 0, stdout: "" });

  app.replace("tide.ts", '"flood"', '"flood" | "slack"');
  const reports = JSON.parse(app.eslint(["-f", "json"]).stdout).flatMap(({ messages }) => messages);
  expect(reports.map(({ message }) => message.split(".")[0])).toEqual(
    Array(2).fill('This wildcard hides "slack" of Tide, which the lock lacks'),
  );
  expect(app.variants(["lock", "--check"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/#Tide\n +\+ "slack"\n.*out of date/),
  });
  expect(app.read(LOCK)).toBe(adopted);

  expect(app.eslint(["--fix"]).stdout).toContain("no-placeholder-arm");
  expect(app.read("switch.ts")).toContain('case "slack": // TODO(variants)');
  expect(app.read("switch.ts")).not.toContain("flood");
  app.replace("switch.ts", / \/\/ TODO.*/, "");
  await app.lock();
  expect(app.read(LOCK)).toBe(adopted.replace('"flood",\n', '"flood",\n      "slack",\n'));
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

it("tidies a lock that a merge left unsorted", async () => {
  const app = project({ "a.ts": TIDE });
  await app.lock();
  const tidy = app.read(LOCK);
  app.replace(LOCK, '"ebb",', '"flood",\n"ebb",');
  expect((await app.lock({ check: true })).status).toBe(0);
  await app.lock();
  expect(app.read(LOCK)).toBe(tidy);
});

it("prints the unions and variants that came and went", async () => {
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
    `Wrote ${LOCK}: 2 unions.`,
  ]);
});

it("fails --check when there is no lock, and makes none", async () => {
  const app = project({ "a.ts": TIDE });
  expect(await app.lock({ check: true })).toEqual({ status: 1, printed: expect.stringContaining("doesn't exist") });
  expect(fs.existsSync(app.at(LOCK))).toBe(false);
});

it("reads every --project, as a file or a folder, and the files that they only import", async () => {
  const app = project({
    "a/tsconfig.json": tsconfig(),
    "a/a.ts": `import "../imported";\n${TIDE}`,
    "b/build.json": tsconfig(),
    "b/b.ts": TIDE,
    "imported.ts": TIDE,
    "stray.ts": TIDE,
  });
  await app.lock({ projects: ["a", "b/build.json"] });
  expect(Object.keys(app.unions())).toEqual(["app:a/a.ts#Tide", "app:b/b.ts#Tide", "app:imported.ts#Tide"]);
});

it("refuses to write a lock where no source would find it", async () => {
  const app = project({ "a.ts": TIDE, "scripts/readme": "" });
  expect(() => app.lock({ cwd: "scripts", projects: [".."] })).toThrow("Run the command in a folder above");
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
  expect(app.variants(["lock"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`^eslint-plugin-variants: .*${cause}.*--project\\.\n$`)),
  });
  expect(app.read(LOCK)).toBe(before);
});
