// Each file is locked, then grows where it says `/* grows */`, and must report "neap" once.
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { picker, project, tsconfig } from "./project.js";

const TIDE = 'export type Tide = "ebb" | "flood";\n';
const NEAP = ['"neap"'];
const single = (subject) => `(${subject} === "ebb" ? 1 : 2)`;

/** Locks `files`, applies `change` to each one's text, and gives the variants that are reported in each. */
async function afterChange(files, change, others = {}) {
  const app = project({ "tsconfig.json": tsconfig({ lib: ["es2015"] }), ...others, ...files });
  const names = Object.keys(files);
  await app.lock();
  expect(app.news(names)).toEqual(each(files, []));
  for (const name of names) app.write(name, change(app.read(name), name));
  return app.news(names);
}

const each = (files, variants) => Object.fromEntries(Object.keys(files).map((name) => [name, variants]));

describe("a union is watched", () => {
  it("however it is computed, and wherever its trace ends", async () => {
    const TIDES = 'const TIDES = ["ebb", "flood" /*, "neap" */] as const;';
    const files = {
      "rows.ts": `const ROWS = [{ id: "ebb" }, { id: "flood" } /*, { id: "neap" } */] as const;
        export const f = (id: (typeof ROWS)[number]["id"]) => ${single("id")};`,
      "callback.ts": `${TIDES} export const all = TIDES.map((tide) => ${single("tide")});`,
      "loop.ts": `${TIDES} for (const tide of TIDES) void ${single("tide")};`,
      "keys.ts": `const DEPTH = { ebb: 1, flood: 4 /*, neap: 2 */ };
        export const f = (all: (keyof typeof DEPTH)[]) => all.filter(Boolean).map((tide) => ${single("tide")});`,
      "generic.ts": `${TIDES} declare const log: Map<number, { at: (typeof TIDES)[number] }["at"]>;
        export function f() { switch (log.get(0)!) { case "ebb": return 1; default: return 2; } }`,
      "box.ts": `${TIDES} interface Box<T> { value: T }
        export const f = (box: Box<(typeof TIDES)[number]>) => ${single("box.value")};`,
      "pattern.ts": `const ROWS = [{ id: "ebb" }, { id: "flood" } /*, { id: "neap" } */] as const;
        export const all = ROWS.map(({ id }) => ${single("id")});`,
      "mapped.ts": `type Sea = { is: "ebb" } | { is: "flood" } /* | { is: "neap" } */;
        type Loose<T> = { [K in keyof T]: T[K] };
        export const f = (sea: Loose<Sea>) => ${single("sea.is")};`,
      "elements.ts": `export function f(all: ("ebb" | "flood" /* | "neap" */)[]) { return ${single("all[0]")}; }`,
      "awaited.ts": `declare function read(): Promise<"ebb" | "flood" /* | "neap" */>;
        export async function f() { const tide = await read(); return ${single("tide")}; }`,
      "inferred.ts": `export function f(n: number) { const tide = n > 0 ? "flood" : /* n === 0 ? "neap" : */ "ebb"; return ${single("tide")}; }`,
      "#odd.name/[id].ts": `export class Gauge { #tide: "ebb" | "flood" /* | "neap" */ = "ebb"; read() { return ${single("this.#tide")}; } }`,
    };
    const app = project({ "tsconfig.json": tsconfig({ lib: ["es2015"] }), ...files });
    await app.lock();
    expect(app.news(Object.keys(files))).toEqual(each(files, []));
    // One at a time, so that no union is found only because another has grown.
    const live = app.load();
    for (const [name, text] of Object.entries(files)) {
      app.write(name, text.replace(/\/\*(.*?)\*\//, "$1"));
      const program = live.withText(app.at(name), app.read(name));
      expect(app.news([name], { program })).toEqual({ [name]: NEAP });
      live.withText(app.at(name), text);
    }
  });

  it("in a field of a zod schema, from another file", async () => {
    const app = project({
      "tsconfig.json": tsconfig({ lib: ["es2022"] }),
      "log.ts": `import { z } from "zod"; export const logSchema = z.object({ tide: z.enum(["ebb", "flood"]) });
        export type Log = z.infer<typeof logSchema>;`,
      "use.ts": `import type { Log } from "./log"; export const all = (logs: Log[]) => logs.map((log) => ${single("log.tide")});`,
    });
    await app.lock();
    expect(app.unions()).toEqual({ "app:log.ts#logSchema.tide": ["ebb", "flood"] });
    app.replace("log.ts", '"flood"', '"flood", "neap"');
    expect(app.news(["use.ts"])).toEqual({ "use.ts": NEAP });
  });

  it("when it gains a member beside its name", async () => {
    const from = 'import type { Tide } from "./tide";';
    const files = {
      "property.ts": `${from} interface Log { tide: Tide /**/ } export const f = (log: Log) => ${single("log.tide")};`,
      "parameter.ts": `import type { Tide as Water } from "./tide"; export const f = (tide: Water /**/) => ${single("tide")};`,
      "argument.ts": `${from} declare function state<T>(): [T]; export function f() { const [tide] = state<Tide /**/>(); return ${single("tide")}; }`,
      "alias.ts": `${from} type Water = Tide /**/; export const f = (tide: Water) => ${single("tide")};`,
    };
    // Each gains its own word, so that none is found through another.
    const widen = (text, name) => text.replace("/**/", `| "${name}"`);
    expect(await afterChange(files, widen, { "tide.ts": TIDE })).toEqual(
      Object.fromEntries(Object.keys(files).map((name) => [name, [`"${name}"`]])),
    );
  });

  it("when it is renamed, extracted or inlined while it grows", async () => {
    const own = (word) => `"ebb" | "${word}" /**/`;
    const files = {
      "alias.ts": `type Old = ${own("a")}; export const f = (tide: Old) => ${single("tide")};`,
      "enum.ts": `enum Old { ebb, b /*,*/ } export const f = (tide: Old) => (tide === Old.ebb ? 1 : 2);`,
      "function.ts": `export const Old = (tide: ${own("c")}) => ${single("tide")};`,
      "subject.ts": `export const all = (["ebb", "d" /*[]*/] as const).map((Old) => ${single("Old")});`,
      "extracted.ts": `type Later = "ebb" | "e" | "neap"; export const f = (tide: /*<*/ "ebb" | "e" /*>*/) => ${single("tide")};`,
    };
    const change = (text) =>
      text
        .replaceAll("Old", "Fresh")
        .replace("/**/", '| "neap"')
        .replace("/*,*/", ", neap")
        .replace("/*[]*/", ', "neap"')
        .replace(/\/\*<.*>\*\//, "Later");
    expect(await afterChange(files, change)).toEqual({ ...each(files, NEAP), "enum.ts": ["Fresh.neap"] });
  });

  it("when it moves, under another name, away from the types that it lists", async () => {
    const app = project({
      "members.ts":
        'export interface Ebb { is: "ebb" } export interface Flood { is: "flood" } export interface Neap { is: "neap" }',
      "old.ts": 'import type * as m from "./members"; export type Sea = m.Ebb | m.Flood;',
      "use.ts": `import type { Sea } from "./old"; export const f = (sea: Sea) => ${single("sea.is")};`,
    });
    await app.lock();
    app.write(
      "model/new.ts",
      'import type * as m from "../members"; export type Water = m.Ebb | m.Flood | m.Neap;',
    );
    fs.rmSync(app.at("old.ts"));
    app.replace("use.ts", '{ Sea } from "./old"', '{ Water as Sea } from "./model/new"');
    expect(app.news(["use.ts"])).toEqual({ "use.ts": NEAP });
  });

  it("when its package is renamed", async () => {
    const app = project({ "use.ts": TIDE + picker("Tide", '"ebb"') });
    await app.lock();
    app.write("package.json", { name: "@harbour/app" });
    app.replace("use.ts", '"flood"', '"flood" | "neap"');
    expect(app.news(["use.ts"])).toEqual({ "use.ts": NEAP });
  });
});

it("takes no other union for a locked one", async () => {
  const from = 'import type { Tide } from "./tide";';
  const later = (code) => `${from} /* ${code} */`;
  const files = {
    "copy.ts": later(`type Wide = "ebb" | "flood" | "neap"; ${picker("Wide", '"ebb"')}`),
    "wider.ts": later(`type Wide = Tide | "neap"; ${picker("Wide", '"ebb"')}`),
    "computed.ts": later(
      `const ALL = ["ebb", "flood", "neap"] as const; ${picker("(typeof ALL)[number]", '"ebb"')}`,
    ),
    "wide-already.ts": `${from} interface Log { tide: Tide | "neap" } /* ${picker("Log", '"ebb"', "value.tide")} */`,
    "overloads.ts": `export function f(tide: "ebb" | "flood" | "neap", extra: 1): number;
      export function f(tide: "ebb" | "flood"): number;
      export function f(tide: string) { return 0; }`,
    "shape.ts": `export const f = (size: number | { min: number /* ; max: number */ }) => (typeof size === "number" ? 1 : 2);`,
    "much-wider.ts": `type Pair = "up" | "down"; ${picker("Pair", '"up"')}`,
  };
  const change = (text) =>
    text
      .replace(/\/\*(.*)\*\//s, "$1")
      .replace('type Pair = "up" | "down"', 'type Key = "up" | "down" | "a" | "b" | "c"')
      .replace("Pair", "Key");
  expect(await afterChange(files, change, { "tide.ts": TIDE + picker("Tide", '"ebb"') })).toEqual(
    each(files, []),
  );
});
