import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { LOCK, picker, project, tsconfig } from "./project.js";

const TIDE = 'export type Tide = "ebb" | "flood" | "slack";\n';
const hidesNeap = [expect.stringMatching(/ hides "neap" of /)];

describe("a union's identity", () => {
  const subjects = {
    alias: `type Same = Tide;\n${picker("Same", '"ebb"')}`,
    optional: picker("Tide | undefined", '"ebb"'),
    property: picker("{ tide: Tide }", '"ebb"', "value.tide"),
    element: picker("Tide[]", '"ebb"', "value[0]"),
    result: picker("() => Tide", '"ebb"', "value()"),
    excluded: picker('Exclude<Tide, "slack">', '"ebb"'),
    constraint: picker("T", '"ebb"').replace("pick(", "pick<T extends Tide>("),
    narrowed: picker("Tide", '"ebb"').replace("switch", 'if (value === "slack") return 2; switch'),
    callback: `export const all = (tides: Tide[]) => tides.map((tide) => { if (tide === "slack") return 2; switch (tide) { case "ebb": return 1; default: return 0; } });`,
    copied: picker("Tide", '"ebb"', "copy").replace("switch", "const copy = value; switch"),
  };

  it("is its declaration, however a subject comes by it", async () => {
    const uses = Object.entries(subjects).map(([name, code]) => [
      `${name}.ts`,
      `import type { Water as Tide } from "./barrel";\n${code}`,
    ]);
    const names = uses.map(([name]) => name);
    const each = (variants) => Object.fromEntries(names.map((name) => [name, variants]));
    const app = project({
      "tide.ts": TIDE,
      "barrel.ts": 'export type { Tide as Water } from "./tide";',
      ...Object.fromEntries(uses),
    });
    await app.lock();
    expect(app.unions()).toEqual({ "app:alias.ts#Same": [], "app:tide.ts#Tide": ["ebb", "flood", "slack"] });
    expect(app.news(names)).toEqual(each([]));
    app.replace("tide.ts", '"flood"', '"flood" | "neap"');
    expect(app.news(names)).toEqual(each(['"neap"']));
  });

  it("is the property or parameter that declares an inline union", async () => {
    const app = project({
      "use.ts": `namespace Port { export interface Berth { side: "port" | "starboard" } }
        ${picker("Port.Berth", '"port"', "value.side", "moor")}
        ${picker('"ebb" | "flood"', '"ebb"', "value", "sail")}`,
    });
    await app.lock();
    expect(app.unions()).toEqual({
      "app:use.ts#Port.Berth.side": ["port", "starboard"],
      "app:use.ts#sail.value": ["ebb", "flood"],
    });
    app.replace("use.ts", '"flood"', '"flood" | "neap"');
    expect(app.reports("use.ts")).toEqual(hidesNeap);
  });

  it("is one for a union of objects, whether its discriminant is read, destructured or indexed", async () => {
    const app = project({
      "use.ts": `type Boat = { rig: "sloop" } | { rig: "ketch" } | { rig: "yawl" };
        ${picker("Boat", '"sloop"', "value.rig", "read")}
        ${picker("Boat", '"sloop"', "rig", "destructure").replace("value:", "{ rig }:")}
        ${picker('Boat["rig"]', '"sloop"', "value", "index")}`,
    });
    await app.lock();
    expect(app.unions()).toEqual({ "app:use.ts#Boat": ["ketch", "sloop", "yawl"] });
    app.replace("use.ts", '{ rig: "yawl" }', '{ rig: "yawl" } | { rig: "neap" }');
    expect(app.reports("use.ts")).toEqual([...hidesNeap, ...hidesNeap, ...hidesNeap]);
  });

  it("survives moved lines, reordered variants and a renumbered enum", async () => {
    const app = project({
      "use.ts": `${TIDE}enum Wind { Calm, Gale, Storm }
        ${picker("Tide", '"ebb"')}${picker("Wind", "Wind.Calm", "value", "reef")}`,
    });
    await app.lock();
    expect(app.unions()["app:use.ts#Wind"]).toEqual(["Calm", "Gale", "Storm"]);
    app.replace("use.ts", TIDE, '\n\n// Moved.\nexport type Tide = "slack" | "flood" | "ebb";\n');
    app.replace("use.ts", "Calm, Gale, Storm", "Storm = 7, Calm, Gale");
    expect((await app.lock({ check: true })).status).toBe(0);
    app.replace("use.ts", "Storm = 7", "Breeze, Storm = 7");
    expect(app.reports("use.ts")).toEqual([expect.stringContaining("hides Wind.Breeze of Wind")]);
  });

  it("is relative to the lock in a folder with no package name", async () => {
    const app = project({ "package.json": {}, "src/use.ts": TIDE + picker("Tide", '"ebb"') });
    await app.lock();
    expect(Object.keys(app.unions())).toEqual([":src/use.ts#Tide"]);
  });

  it("is not shared with a namesake that has no variant in common", async () => {
    const handler = (type, label) => `[].map((value: ${type}) => (value === ${label} ? 1 : 0));\n`;
    const app = project({ "use.ts": handler('"ebb" | "flood"', '"ebb"') });
    await app.lock();
    app.write(
      "use.ts",
      app.read("use.ts") + `[].map(${picker('"up" | "down"', '"up"', "value", "").slice(7)});`,
    );
    expect(app.reports("use.ts")).toEqual([]);
  });
});

describe("a dependency's union", () => {
  const use = `import type { Tide } from "sea";\n${picker("Tide", '"ebb"')}`;
  const sea = (folder, version, file = "index.d.ts", text = TIDE) => ({
    [`${folder}/package.json`]: { name: "sea", version, types: file },
    [`${folder}/${file}`]: text,
  });
  const upgraded = TIDE.replace(";", ' | "neap";');

  it("gives the same lock for another version in pnpm's layout", async () => {
    const flat = project({ "use.ts": use, ...sea("node_modules/sea", "1.0.0") });
    const store = "node_modules/.pnpm/sea@2.0.0/node_modules/sea";
    const linked = project({ "use.ts": use, ...sea(store, "2.0.0") });
    linked.link("node_modules/sea", linked.at(store));
    await flat.lock();
    await linked.lock();
    expect(Object.keys(flat.unions())).toEqual(["sea:index.d.ts#Tide"]);
    expect(linked.read(LOCK)).toBe(flat.read(LOCK));
  });

  it.each(["index.d.ts", "chunk-4f2a.d.ts"])("shows what an upgrade adds in %s", async (file) => {
    const app = project({ "use.ts": use, ...sea("node_modules/sea", "1.0.0") });
    await app.lock();
    fs.rmSync(app.at("node_modules/sea"), { recursive: true });
    for (const entry of Object.entries(sea("node_modules/sea", "1.1.0", file, upgraded))) app.write(...entry);
    expect(app.reports("use.ts")).toEqual(hidesNeap);
  });

  it("has an entry for each installed version, which an upgrade of that copy inherits", async () => {
    const old = (version, text) => sea("node_modules/old-sea", version, "index.d.ts", text);
    const app = project({
      "use.ts": use,
      "old.ts": use.replace('"sea"', '"old-sea"'),
      ...sea("node_modules/sea", "2.0.0", "index.d.ts", upgraded),
      ...old("1.0.0"),
    });
    await app.lock();
    expect(app.unions()).toEqual({
      "sea@1.0.0:index.d.ts#Tide": ["ebb", "flood", "slack"],
      "sea@2.0.0:index.d.ts#Tide": ["ebb", "flood", "neap", "slack"],
    });
    expect(app.news(["use.ts", "old.ts"])).toEqual({ "use.ts": [], "old.ts": [] });
    for (const entry of Object.entries(old("10.0.0", upgraded))) app.write(...entry);
    expect(app.news(["use.ts", "old.ts"])).toEqual({ "use.ts": [], "old.ts": ['"neap"'] });
  });

  it("is watched at a single test where it is TypeScript's own", async () => {
    const app = project({
      "tsconfig.json": tsconfig({ lib: ["es5", "es2018.intl"] }),
      "use.ts": `export const suffix = (type: Intl.PluralRuleType) => (type === "ordinal" ? 1 : 2);
        export const key = (name: PropertyKey) => (typeof name === "string" ? 1 : 2);`,
    });
    await app.lock();
    expect(Object.keys(app.unions())).toContain("typescript:lib/lib.es5.d.ts#PropertyKey");
    app.replace(LOCK, '"symbol": true,', "");
    expect(app.reports("use.ts")).toEqual([expect.stringContaining("symbol")]);
  });

  it("is not mistaken for a locked namesake that is still in its own file", async () => {
    const app = project({
      "use.ts": use,
      ...sea("node_modules/sea", "1.0.0"),
      "node_modules/sea/lunar.d.ts": upgraded,
    });
    await app.lock();
    app.write("moon.ts", use.replace('"sea"', '"sea/lunar"'));
    expect(app.reports("moon.ts")).toEqual([]);
  });
});

describe("a monorepo", () => {
  const built = { composite: true, noEmit: false, outDir: "dist", rootDir: "src" };
  const monorepo = () => {
    const app = project({
      "tsconfig.json": { files: [], references: [{ path: "packages/ship" }] },
      "packages/sea/package.json": { name: "sea", types: "dist/index.d.ts" },
      "packages/sea/tsconfig.json": tsconfig(built),
      "packages/sea/src/index.ts": TIDE + picker("Tide", '"ebb"'),
      "packages/ship/package.json": { name: "ship" },
      "packages/ship/tsconfig.json": tsconfig(built, { references: [{ path: "../sea" }] }),
      "packages/ship/src/index.ts": `import type { Tide } from "sea";\n${picker("Tide", '"flood"')}`,
    });
    app.link("node_modules/sea", app.at("packages/sea"));
    return app;
  };
  const reportsOf = (app, name) => app.reports(`packages/${name}/src/index.ts`, { cwd: `packages/${name}` });
  const grow = (app) => app.replace("packages/sea/src/index.ts", '"slack"', '"slack" | "neap"');

  it("is served by one lock at the root, which follows references with nothing built", async () => {
    const app = monorepo();
    await app.lock();
    expect(Object.keys(app.unions())).toEqual(["sea:src/index.ts#Tide"]);
    grow(app);
    expect([reportsOf(app, "sea"), reportsOf(app, "ship")]).toEqual([hidesNeap, hidesNeap]);
  });

  it("lets each package accept a variant in its own lock", async () => {
    const app = monorepo();
    await app.lock({ cwd: "packages/sea" });
    await app.lock({ cwd: "packages/ship" });
    grow(app);
    await app.lock({ cwd: "packages/sea" });
    expect([reportsOf(app, "sea"), reportsOf(app, "ship")]).toEqual([[], hidesNeap]);
  });

  it("finds a locked union when the linter reads it from built declarations", async () => {
    const app = monorepo();
    await app.lock();
    app.write("packages/sea/dist/index.d.ts", TIDE.replace(";", ' | "neap";'));
    app.write("packages/ship/tsconfig.json", tsconfig(built));
    expect(reportsOf(app, "ship")).toEqual(hidesNeap);
  });
});
