// Pins the choice of a file's tsconfig against typescript-eslint's own. Each tsconfig maps "~mark" to a union with
// a variant named after it, and each file misses that variant, so a report tells whose program it came from.
import path from "node:path";
import { expect, it } from "vitest";
import { TSCONFIG, workspace } from "../harness/workspace.js";
import { agreed, ALONE, config, messagesOf, MISSING } from "./samples.js";

const PROJECTS = {
  "tsconfig.json": { include: ["*.ts", "shared"], references: [{ path: "./tsconfig.node.json" }] },
  "tsconfig.node.json": { include: ["tool.ts"] },
  "app/tsconfig.json": { files: ["main.ts"] },
  "core/tsconfig.json": {},
  "site/tsconfig.json": {
    files: [],
    references: [{ path: "./tsconfig.a.json" }, { path: "./tsconfig.b.json" }],
  },
  "site/tsconfig.a.json": { include: ["both.ts"] },
  "site/tsconfig.b.json": { include: ["both.ts", "second.ts"] },
  "shared/jsconfig.json": {},
};

const IMPORTS = { "app/main.ts": ["./imported", "../core/lent"] };
const FILES = [
  ...["top.ts", "tool.ts", "shared/script.ts", "core/lent.ts", "core/kept.ts"],
  ...["app/main.ts", "app/imported.ts", "app/orphan.ts", "site/both.ts", "site/second.ts"],
];

function layout(parserOptions) {
  const files = { "eslint.config.js": config("preset", '{ ignores: ["marks"] }', `typed(${parserOptions})`) };
  for (const [index, [name, fields]] of Object.entries(PROJECTS).entries()) {
    const paths = { "~mark": [`./${path.posix.relative(path.posix.dirname(name), `marks/${index}.d.ts`)}`] };
    files[name] = { compilerOptions: { ...TSCONFIG.compilerOptions, lib: ["es5"], paths }, ...fields };
    files[`marks/${index}.d.ts`] = `export type Mark = "met" | "${name}";`;
  }
  for (const name of FILES) {
    const imports = (IMPORTS[name] ?? []).map((other) => `import "${other}";`).join("");
    files[name] = `${imports}export function f(mark: import("~mark").Mark) { switch (mark) { case "met": } }`;
  }
  return workspace(files);
}

it.each([
  ["{ projectService: true }", { "tool.ts": "tsconfig.node.json", "script.ts": "shared/jsconfig.json" }],
  ['{ projectService: { allowDefaultProject: ["top.ts"] } }', { "both.ts": "site/tsconfig.a.json" }],
  ["{ project: true }", { "tool.ts": "tsconfig.json", "imported.ts": "app/tsconfig.json" }],
  ['{ project: ["app/tsconfig.json", "core/tsconfig.json"] }', { "lent.ts": "app/tsconfig.json" }],
  ['{ project: ["ap*/tsconfig.json", "core/tsconfig.json"] }', { "lent.ts": "core/tsconfig.json" }],
  ['{ project: "{app,core}/*.json", projectFolderIgnoreList: ["app"] }', { "lent.ts": "core/tsconfig.json" }],
  [
    '{ project: "tsconfig.b.json", tsconfigRootDir: import.meta.dirname + "/site" }',
    { "both.ts": "site/tsconfig.b.json" },
  ],
  ["{}", { "tool.ts": "tsconfig.node.json", "second.ts": "site/tsconfig.b.json" }],
])("with the parser options %s", async (parserOptions, some) => {
  const space = layout(parserOptions);
  const messages = messagesOf(await space.run(["check", "-f", "json"]));
  expect(messages).toEqual(messagesOf(await space.runEslint(["-f", "json"])));
  for (const [file, tsconfig] of Object.entries(some))
    expect(messages[file][0].message).toContain(`"${tsconfig}"`);
});

it("gives the same results and fixes with --concurrency, and a worker's error in one line", async () => {
  const space = layout('{ project: ["app/tsconfig.json", "core/tsconfig.json", "tsconfig.json"] }');
  const args = ["check", "--fix-dry-run", "-f", "json", "app/main.ts", "core", "top.ts"];
  const alone = await space.run(args);
  expect(alone.stdout).toContain("TODO(variants)");
  expect(space.variants([...args, "--concurrency", "2"])).toMatchObject(alone);

  space.write("variants.lock.json", "{");
  const { status, stderr } = space.variants([...args, "--concurrency", "2"]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^eslint-plugin-variants: \S+ is not valid JSON.*\n$/),
  ]);
});

it("sees a package through its built declarations under `project`, as typescript-eslint does", async () => {
  const options = { ...TSCONFIG.compilerOptions, noEmit: false, composite: true, outDir: "dist" };
  const space = workspace({
    "eslint.config.js": config("preset", "typed({ project: true })"),
    "core/tsconfig.json": { compilerOptions: options, files: ["index.ts"] },
    "core/index.ts": 'export type Tide = "ebb";',
    "core/dist/index.d.ts": 'export type Tide = "ebb" | "flood";',
    "app/tsconfig.json": { ...TSCONFIG, references: [{ path: "../core" }] },
    "app/a.ts": 'export function f(tide: import("../core/dist").Tide) { switch (tide) { case "ebb": } }',
  });
  expect(await agreed(space, ["app"])).toEqual({ "a.ts": MISSING });
});

it.each(["projectService", "project"])(
  "finds the file of a type specifier alike under `%s`",
  async (option) => {
    const ignoring = (...paths) =>
      JSON.stringify(paths.map((path) => ({ from: "file", name: "Gear", path })));
    const settings = `{ settings: { variants: { ignoreTypes: ${ignoring("near.ts", "pkg/far.ts", "../pkg/up.ts")} } } }`;
    const space = workspace({
      "eslint.config.js": config("preset", `typed({ ${option}: true })`, settings),
      "pkg/tsconfig.json": TSCONFIG,
      ...Object.fromEntries(["near", "far", "up", "sub/near"].map((name) => [`pkg/${name}.ts`, ALONE])),
    });
    expect(await agreed(space)).toEqual({ "near.ts": MISSING });
  },
);

it("takes a built declaration to lie in the directory of its source, with no reference to say so", async () => {
  const key = '/** @private directory */\nexport interface Key { kind: "key" }';
  const forging = (from) => `export const key: import("${from}/dist/keys/index").Key = { kind: "key" };`;
  const space = workspace({
    "eslint.config.js": config("preset", "typed({ project: true })", '{ ignores: ["dist"] }'),
    "tsconfig.json": { ...TSCONFIG, include: ["src"] },
    "src/index.ts": "export {};",
    "src/keys/index.ts": key,
    "dist/keys/index.d.ts": key,
    "src/keys/inside.ts": forging("../.."),
    "src/outside.ts": forging(".."),
  });
  expect(await agreed(space)).toEqual({ "outside.ts": "variants/no-private-variant" });
});
