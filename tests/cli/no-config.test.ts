// `check` in a project whose ESLint config, if it has one, doesn't know this plugin.
import { expect, it } from "vitest";
import { TSCONFIG, workspace } from "../harness/workspace.js";
import {
  ALONE,
  config,
  GEAR,
  messagesOf,
  missing,
  MISSING,
  repository,
  rulesOf,
  SERVICE,
} from "./samples.js";

const tsconfig = (fields = {}, options = {}) => ({
  compilerOptions: { ...TSCONFIG.compilerOptions, lib: ["es5"], jsx: "preserve", ...options },
  ...fields,
});
const bare = (files) => workspace({ "eslint.config.js": null, "tsconfig.json": tsconfig(), ...files });
const check = (space, args = [], cwd = ".") => space.run(["check", "-f", "json", ...args], cwd);
const reportedIn = async (...args) => Object.keys(messagesOf(await check(...args)));

it("checks what a solution's references list or import, with comments, errors and fixes as in ESLint", async () => {
  const space = bare({
    "tsconfig.json": {
      files: [],
      references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
    },
    "tsconfig.app.json": tsconfig({ include: ["src"] }),
    "tsconfig.node.json": tsconfig({ files: ["build.ts"] }),
    "build.ts": `import "./imported";\n${ALONE}`,
    "imported.ts": ALONE,
    "outside.ts": ALONE,
    "src/gear.ts": GEAR,
    "src/view.tsx": `${missing()}export const view = <p>eslint</p>;\n`,
    "src/excused.ts": missing(`// eslint-disable-next-line ${MISSING}, react/no-danger`),
    "src/broken.ts": "\nexport const = ;\n",
  });
  const output = await check(space);
  expect(rulesOf(output)).toEqual({
    "build.ts": MISSING,
    "imported.ts": MISSING,
    "view.tsx": MISSING,
    "broken.ts": "Parsing error",
  });
  expect(messagesOf(output)["broken.ts"]).toMatchObject([{ line: 2, fatal: true }]);
  expect(output.status).toBe(1);

  expect(await reportedIn(space, ["--ignore-pattern", "**/b*.ts", "src", "imp*.ts"])).toEqual([
    "imported.ts",
    "view.tsx",
  ]);
  expect(
    rulesOf(await check(space, ["outside.ts"]), expect.stringContaining("Not checked: outside.ts")),
  ).toEqual({});
  expect(rulesOf(await check(space, ["--fix", "src/view.tsx"]))["view.tsx"]).toContain("no-placeholder-arm");
  expect(space.read("src/view.tsx")).toContain('case "reverse"');
});

it("takes the nearest tsconfig from a subfolder, whole", async () => {
  const space = bare({ "a.ts": ALONE, "src/b.ts": ALONE, "src/c.ts": ALONE });
  const { stdout } = await space.run(
    ["check", "--ignore-pattern", "c.ts", "-f", "json-with-metadata"],
    "src",
  );
  const { results, metadata } = JSON.parse(stdout);
  expect(results.map(({ filePath }) => filePath)).toEqual([space.at("a.ts"), space.at("src/b.ts")]);
  expect(metadata).toMatchObject({ cwd: space.at("src"), rulesMeta: { [MISSING]: { fixable: "code" } } });
  expect(await reportedIn(space, ["../a.ts"], "src")).toEqual(["a.ts"]);
});

it("leaves out generated code: what git ignores, or with no repository, hidden folders", async () => {
  const space = bare({
    "tsconfig.json": tsconfig({ include: ["**/*.ts", ".next/**/*.ts", ".storybook/*.ts"] }),
    "page.ts": ALONE,
    "dist/built.ts": ALONE,
    ".storybook/story.ts": ALONE,
  });
  expect(await reportedIn(space)).toEqual(["built.ts", "page.ts"]);
  repository(space);
  expect(await reportedIn(space)).toEqual(["story.ts", "page.ts"]);
});

it.each([
  [
    "a pnpm",
    {
      "pnpm-workspace.yaml":
        "# Ours\r\npackages:\r\n  - 'apps/*' # sites\r\n\r\n  - \"!apps/old\"\r\n  - lib\r\nonly:\r\n  - other\r\n",
    },
  ],
  ["a bracketed pnpm", { "pnpm-workspace.yaml": 'packages: ["apps/*", "!apps/old", lib]\n' }],
  ["an npm", { "package.json": { workspaces: ["./apps/*", "!apps/old", "lib/"] } }],
  ["a Yarn", { "package.json": { workspaces: { packages: ["apps/**", "!apps/old", "lib"] } } }],
])("checks each package of %s workspace under its own tsconfig", async (_, manifests) => {
  const files = {
    "tsconfig.json": tsconfig({ include: ["apps/web"] }),
    "apps/docs/package.json": {},
    ...manifests,
  };
  for (const folder of ["apps/web", "apps/old", "lib", "other"]) {
    files[`${folder}/package.json`] = {};
    files[`${folder}/tsconfig.json`] = tsconfig({}, { paths: { "~/*": ["./*"] } });
    files[`${folder}/gear.ts`] = GEAR;
    files[`${folder}/${folder.replace("/", "-")}.ts`] = missing().replace("./gear", "~/gear");
  }
  expect(await reportedIn(bare(files))).toEqual(["apps-web.ts", "lib.ts"]);
});

it("finds several projects through a folder, or a pattern in --project", async () => {
  const space = bare({
    "a/tsconfig.json": tsconfig(),
    "a/a.ts": ALONE,
    "b/tsconfig.json": tsconfig(),
    "b/b.ts": ALONE,
  });
  space.write("tsconfig.json", { files: [] });
  expect(await reportedIn(space, ["."])).toEqual(["a.ts", "b.ts"]);
  expect(await reportedIn(space, ["-p", "{a,c}"])).toEqual(["a.ts"]);
  expect(await reportedIn(space, ["-p", "*/tsconfig.json"])).toEqual(["a.ts", "b.ts"]);
});

it("checks and fixes the scripts of components, and names those that it can't", async () => {
  const vue = (script) =>
    `\uFEFF<template>\r\n  <p>😀</p>\r\n</template>\r\n<!-- <script>old(</script> -->\r\n<script setup lang="ts" generic="T extends Array<1>">${script.replaceAll("\n", "\r\n")}</script>\r\n`;
  const space = bare({
    "gear.ts": GEAR,
    "Box.vue": vue(missing()),
    "Card.svelte": `<script module lang="ts">export type Side = "up" | "down";</script>\n<script lang="ts">${missing()}</script>\n<svelte:head>\n<script>)</script>\n</svelte:head>\n`,
    "Card.svelte.ts": "export {};",
    "Loose.vue": "<script>export default {};</script>",
    "Still.vue": "<template><p /></template>",
  });
  const note = expect.stringMatching(/^Not checked: Loose\.vue\. .*allowJs/);
  expect(messagesOf(await check(space), note)).toMatchObject({
    "Box.vue": [{ ruleId: MISSING, line: 8, column: 11 }],
    "Card.svelte": [{ ruleId: MISSING, line: 5, column: 11 }],
  });
  space.write("plain.ts", missing());
  await check(space, ["--fix"]);
  expect(space.read("Box.vue")).toBe(vue(space.read("plain.ts")));
  expect(space.read("Box.vue")).toContain("TODO(variants)");
});

it("passes over an ESLint config that lacks the plugin, and says so", async () => {
  const space = bare({
    "eslint.config.js": 'export default [{ rules: { "no-var": 2 } }];',
    "src/a.ts": `${ALONE}var a;`,
  });
  const note = expect.stringMatching(/^eslint\.config\.js doesn't use .* recommended rules\.\n$/);
  for (const paths of [[], ["src"], ["src/a.ts"]])
    expect(rulesOf(await check(space, paths), note)).toEqual({ "a.ts": MISSING });
});

it("keeps to a shared config that has the plugin for other files, unless told not to", async () => {
  const space = bare({
    "eslint.config.js": 'export { default } from "./shared.js";',
    "shared.js": config('{ ...preset, files: ["src/*.ts"] }', SERVICE),
    "src/a.ts": GEAR,
    "b.ts": ALONE,
  });
  expect(await reportedIn(space, ["b.ts"])).toEqual([]);
  expect(await reportedIn(space, ["--no-config-lookup"])).toEqual(["b.ts"]);
});

it("says that it passes over a package's own ESLint config, where the root has none", async () => {
  const space = bare({
    "package.json": { workspaces: ["web"] },
    "web/package.json": {},
    "web/tsconfig.json": tsconfig(),
    "web/eslint.config.mjs": config("preset", SERVICE),
    "web/a.ts": ALONE,
    "top.js": "",
  });
  const note = expect.stringMatching(/ignores web.eslint\.config\.mjs\. Run it in/);
  expect(rulesOf(await check(space), note)).toEqual({ "a.ts": MISSING });
});

it("exits 2 with no tsconfig", async () => {
  expect(await check(bare({ "tsconfig.json": null, "a.ts": ALONE }))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/tsconfig\.json doesn't exist.*--project/),
  });
});
