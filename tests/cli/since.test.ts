import fs from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { eslintConfig, TSCONFIG, workspace } from "../harness/workspace.js";
import { config, messagesOf, repository, SERVICE } from "./samples.js";

const SMALL = { compilerOptions: { ...TSCONFIG.compilerOptions, lib: ["es5"] } };
const TIDE = 'export type Tide = "ebb" | "flood" | "slack";\n';
const GROWN = TIDE.replace(";", ' | "neap";');

/** A switch whose default hides "slack". */
const hiding = (name = "depth", from = "./tide") => `
export function ${name}(tide: import("${from}").Tide) {
  switch (tide) {
    case "ebb":
      return "${name}";
    case "flood":
      return "deep";
    default:
      return "unknown";
  }
}
`;

const project = (files) =>
  repository(workspace({ "eslint.config.js": null, "tsconfig.json": SMALL, "tide.ts": TIDE, ...files }));

/** For each file, each report's line and the variants that it names, or else its rule. */
async function since(space, args = [], cwd = ".") {
  const output = await space.run(["check", "--since", "main", "-f", "json", ...args], cwd);
  const files = Object.entries(messagesOf(output));
  expect(output.status).toBe(files.length > 0 ? 1 : 0);
  for (const { message } of files.flatMap(([, messages]) => messages)) expect(message).not.toMatch(/\block/);
  const summaryOf = ({ line, message, ruleId }) =>
    `${line} ${[...new Set(message.match(/(?<=")(?:slack|neap)(?=")/g) ?? [ruleId])].join(" ")}`;
  return Object.fromEntries(files.map(([file, messages]) => [file, messages.map(summaryOf).join(", ")]));
}

it("reports a new variant at matches, single tests and lists, and touches neither work tree nor index", async () => {
  const space = project({
    "switch.ts": hiding(),
    "test.ts":
      'export const arrow = (tide: import("./tide").Tide) => (tide === "ebb" || tide === "flood" ? 1 : 0);',
    "list.ts": 'export const ALL: import("./tide").Tide[] = ["ebb", "flood", "slack"];',
  });
  expect(await since(space)).toEqual({});
  space.write("tide.ts", GROWN);
  space.write("switch.ts", hiding());
  const index = fs.readFileSync(space.at(".git/index"));
  expect(await since(space)).toEqual({ "switch.ts": "8 neap", "test.ts": "1 neap", "list.ts": "1 neap" });
  expect(fs.readFileSync(space.at(".git/index"))).toEqual(index);
  expect(space.git("status", "--porcelain")).toBe(" M tide.ts\n");
});

describe("finds a single test in an untouched file", () => {
  const inferred = (test, list = 'import("./tide").Tide[]') =>
    `declare const all: ${list}; all.map((tide) => (${test} ? 1 : 0));`;
  const predicate = (target) => `declare function isEbb(tide: unknown): tide is ${target};`;
  const members =
    'export type Ebb = { kind: "ebb"; way: "out"; depth: number }; export type Flood = { kind: "flood"; way: "in" };';
  const composed = 'import type { Ebb, Flood } from "./members"; export type Tide = Ebb | Flood';
  const oneOf =
    'declare function one<T extends string>(...words: T[]): T | undefined\nexport const TIDE = one("ebb", "flood")';
  const names = 'export enum Phase { Ebb = "out", Flood = "in" } export const EBB = "out", FLOOD = "in";';
  const keys = '(keyof typeof import("./tide").TIDES)[]';
  const keyedBy = (entries) =>
    [entries, `${entries}, neap: 2`].map(
      (all) => `import { Phase, EBB, FLOOD } from "./members"; export const TIDES = { ${all} };`,
    );
  const ofMembers = [composed, `${composed} | { kind: "neap"; way: "in" }`];

  it.each([
    ["by a value of a union that grew", ofMembers, inferred('tide.kind === "ebb"')],
    ["by a predicate's discriminant", ofMembers, predicate('{ kind: "ebb" }') + inferred("isEbb(tide)")],
    ["by a predicate's other field", ofMembers, predicate('{ way: "out" }') + inferred("isEbb(tide)")],
    [
      "by a word of a table that changed",
      ["export const TIDES = { ebb: 0, flood: 1 };", "export const TIDES = { ebb: 0, flood: 1, neap: 2 };"],
      inferred('tide === "ebb"', '(keyof typeof import("./tide").TIDES)[]'),
    ],
    [
      "by a word of a statement that grew at its end",
      [oneOf, `${oneOf} || one("neap")`],
      inferred('tide === "ebb"', '(typeof import("./tide").TIDE)[]'),
    ],
    [
      "by its subject's written type",
      ['export type Tide = "ebb";', 'export type Tide = "ebb" | "neap";'],
      'export const f = (tide: import("./tide").Tide | "auto") => (tide === "auto" ? 1 : 0);',
    ],
    [
      "by the enum member that a changed table names",
      keyedBy("[Phase.Ebb]: 0, [Phase.Flood]: 1"),
      `import { Phase } from "./members"; ${inferred("tide === Phase.Ebb", keys)}`,
    ],
    [
      "by the constant that a changed table names",
      keyedBy("[EBB]: 0, [FLOOD]: 1"),
      `import { EBB } from "./members"; ${inferred("tide === EBB", keys)}`,
    ],
    [
      "by the value of a constant that a changed table names",
      keyedBy("[EBB]: 0, [FLOOD]: 1"),
      inferred('tide === "out"', keys),
    ],
    ["that names no value", ofMembers, inferred('"depth" in tide')],
  ])("%s", async (_, [before, after], code) => {
    const space = project({ "members.ts": members + names, "tide.ts": before, "a.ts": `export {}; ${code}` });
    space.write("tide.ts", after);
    expect(await since(space)).toEqual({ "a.ts": "1 neap" });
  });
});

it("reports old omissions only in matches that changed", async () => {
  const space = project({
    "edited.ts": hiding("one") + hiding("two"),
    "copied.ts": hiding(),
    "formatted.ts": hiding(),
    "renamed.ts": hiding("renamed"),
    "excused.ts": hiding().replace("default:", "default: // catch-all"),
    "retyped.ts": hiding().replace('import("./tide").Tide', '"ebb" | "flood"'),
    "chain.ts": `export function f(tide: import("./tide").Tide) {
      let steps = 1;
      if (tide === "ebb") return 1;
      if (tide === "flood") return 2;
      return steps;
    }`,
  });
  space.write("edited.ts", `// A note.${hiding("one")}${hiding("two").replace("deep", "high")}`);
  space.write("copied.ts", hiding().replace("(", "Again(") + hiding());
  space.write(
    "formatted.ts",
    `\uFEFF${hiding().replaceAll('"', "'").replaceAll(";", "").replaceAll("\n", "\r\n\t")}`,
  );
  fs.rmSync(space.at("renamed.ts"));
  space.write("sub/moved é.ts", hiding("renamed", "../tide"));
  space.write("excused.ts", hiding());
  space.write("retyped.ts", hiding());
  space.write("chain.ts", space.read("chain.ts").replace("= 1", "= 2"));
  space.write(
    "added.ts",
    'export function g(t: import("./tide").Tide) { switch (t) { case "ebb": case "flood": } }',
  );
  expect(await since(space)).toEqual({
    "added.ts": "1 slack",
    "copied.ts": "8 slack",
    "edited.ts": "19 slack",
    "excused.ts": "8 slack",
    "retyped.ts": "8 slack",
  });
});

it("reports another rule's finding only if the change brought it", async () => {
  const forged = (name) => `export const ${name}: import("./key").${name} = { kind: "${name}" };\n`;
  const keys = (tag) =>
    `/** @private */\nexport interface Old { kind: "Old" }\n${tag}\nexport interface Fresh { kind: "Fresh" }\n`;
  const space = project({ "key.ts": keys(""), "forge.ts": forged("Old") + forged("Fresh") });
  space.write("key.ts", keys("/** @private */"));
  expect(await since(space)).toEqual({ "forge.ts": "2 variants/no-private-variant" });
});

it("is not silenced by a lock or by bulk suppressions, and keeps the comments that excuse old findings", async () => {
  const excused = hiding().replace("default:", "default: // eslint-disable-line variants/no-wildcard-arm");
  const space = project({
    "eslint.config.js": eslintConfig("incremental"),
    "eslint-suppressions.json": { "a.ts": { "variants/no-wildcard-arm": { count: 1 } } },
    "a.ts": hiding(),
    "b.ts": excused.replace('import("./tide").Tide', '"ebb" | "flood" | "low"'),
  });
  space.git("checkout", "-b", "work");
  space.write("tide.ts", GROWN);
  await space.run(["lock"]);
  space.commit();
  expect(await since(space)).toEqual({ "a.ts": "8 neap" });
  await space.run(["check", "--since", "main", "--fix"]);
  expect(space.read("a.ts").match(/case "\w+"/g)).toEqual(['case "ebb"', 'case "flood"', 'case "neap"']);
  expect(space.read("b.ts")).toContain("eslint-disable-line");
});

it("compares with where the branches part, and judges a switch that a merge left behind", async () => {
  const space = project({ "eslint.config.js": eslintConfig("incremental"), "old.ts": hiding() });
  space.git("branch", "work");
  space.write("tide.ts", GROWN);
  space.commit();
  space.git("checkout", "work");
  space.write("late.ts", hiding().replace("default", 'case "slack"'));
  space.commit();
  expect(await since(space)).toEqual({});
  space.git("merge", "--no-edit", "main");
  expect(await since(space)).toEqual({ "late.ts": "3 neap" });
});

it("follows a union that moved as it grew, under the tsconfig of then, from a subfolder", async () => {
  const withPath = (target) => ({
    compilerOptions: { ...SMALL.compilerOptions, paths: { "~tide": [target] } },
  });
  const space = project({
    "app/tsconfig.json": withPath("./old/tide.ts"),
    "app/old/tide.ts": TIDE,
    "app/a.ts": hiding("a", "~tide"),
  });
  fs.rmSync(space.at("app/old"), { recursive: true });
  space.write("app/model.ts", GROWN);
  space.write("app/tsconfig.json", withPath("./model.ts"));
  expect(await since(space, [], "app")).toEqual({ "a.ts": "8 neap" });
});

it("follows a project whose folder was renamed", async () => {
  const space = project({ "one/tsconfig.json": SMALL, "one/tide.ts": TIDE, "one/a.ts": hiding() });
  space.git("mv", "one", "two");
  expect(await since(space, [], "two")).toEqual({});
  space.write("two/tide.ts", GROWN);
  expect(await since(space, [], "two")).toEqual({ "a.ts": "8 neap" });
});

it("sees a workspace package grow through built declarations that git ignores", async () => {
  const space = project({
    "core/package.json": { name: "core", types: "dist/index.d.ts" },
    "core/src/index.ts": TIDE,
    "app/package.json": { name: "web" },
    "app/tsconfig.json": SMALL,
    "app/a.ts": hiding("a", "core"),
  });
  space.link("node_modules/core", space.at("core"));
  for (const file of ["core/src/index.ts", "core/dist/index.d.ts"]) space.write(file, GROWN);
  expect(await since(space, [], "app")).toEqual({ "a.ts": "8 neap" });
});

it.each([
  [
    "a chain of re-exports",
    "tide.ts",
    GROWN,
    { "mid.ts": 'export * from "./tide";', "a.ts": hiding("a", "./mid") },
  ],
  [
    "a global type",
    "tide.ts",
    GROWN,
    { "all.d.ts": 'type Tide = import("./tide").Tide;', "a.ts": hiding().replace('import("./tide").', "") },
  ],
  [
    "an augmentation",
    "more.ts",
    'export {}; declare module "./keys" { interface Keys { neap: 1 } }',
    {
      "tide.ts": "export {};",
      "keys.ts": "export interface Keys { ebb: 1; flood: 1; slack: 1 }\nexport type Tide = keyof Keys;",
      "a.ts": hiding("a", "./keys"),
    },
  ],
  [
    "plain words",
    "tide.ts",
    GROWN,
    { "a.ts": `${"\n".repeat(7)}export const ALL = ["ebb", "flood", "slack"];` },
  ],
])("reaches a file through %s", async (_, changed, text, files) => {
  const space = project(files);
  space.write(changed, text);
  expect(await since(space)).toEqual({ "a.ts": "8 neap" });
});

describe("reaches a file whose import now means another", () => {
  const complete = (from) =>
    `export function f(tide: import("${from}").Tide) { switch (tide) { case "ebb": case "flood": case "slack": } }`;

  it("through a package's entry points", async () => {
    const manifest = (file) => ({ name: "app", imports: { "#tide": file } });
    const space = project({
      "package.json": manifest("./tide.ts"),
      "grown.ts": GROWN,
      "a.ts": complete("#tide"),
    });
    space.write("package.json", manifest("./grown.ts"));
    expect(await since(space)).toEqual({ "a.ts": "1 neap" });
  });

  it("through a deleted file", async () => {
    const space = project({ "tide/index.ts": GROWN, "a.ts": complete("./tide") });
    fs.rmSync(space.at("tide.ts"));
    expect(await since(space)).toEqual({ "a.ts": "1 neap" });
  });
});

it("takes a file that no old program holds to be as old as its text", async () => {
  const own = TIDE + hiding().replace('import("./tide").', "");
  const space = project({
    "eslint.config.js": config(
      "preset",
      'typed({ projectService: { allowDefaultProject: ["tools/*.ts"] } })',
    ),
    "tsconfig.json": { ...SMALL, files: ["tide.ts"] },
    "tools/old.ts": own,
  });
  space.write("tools/new.ts", own);
  expect(await since(space)).toEqual({ "new.ts": "9 slack" });
});

const VUE_CONFIG = `import vue from "vue-eslint-parser";${config(
  SERVICE,
  '{ ...preset, files: ["**/*.{ts,vue}"], languageOptions: { parserOptions: { extraFileExtensions: [".vue"] } } }',
  '{ files: ["*.vue"], languageOptions: { parser: vue, parserOptions: { parser, projectService: true } } }',
)}`;

it.each([
  ["no config", null],
  ["Vue's parser", VUE_CONFIG],
])("judges components, with %s", async (_, text) => {
  const component = (script) => `<script lang="ts">${script}</script>`;
  const own = (union) => component(`${union.trim()}${hiding().replace('import("./tide").', "")}`);
  const space = project({ "eslint.config.js": text, "User.vue": component(hiding()), "Own.vue": own(TIDE) });
  expect(await since(space)).toEqual({});
  space.write("tide.ts", GROWN);
  space.write("Own.vue", own(GROWN));
  expect(await since(space)).toEqual({ "Own.vue": "8 neap", "User.vue": "8 neap" });
});

describe("exits 2 and says what to do", () => {
  async function expectRefusal(space, revision, advice, cwd = ".") {
    const { status, stderr } = await space.run(["check", `--since=${revision}`], cwd);
    expect([status, stderr]).toEqual([2, expect.stringMatching(advice)]);
  }

  it("with no git, no repository or no commit", async () => {
    const space = workspace({ "a.ts": TIDE, "dist/a.ts": TIDE });
    await expectRefusal(space, "main", /needs a git repository.*Run it in a clone/);
    const { git } = repository(space);
    await expectRefusal(space, "main", /needs a git repository that tracks/, "dist");
    git("checkout", "--orphan", "empty");
    await expectRefusal(space, "main", /this branch has none/);
    vi.stubEnv("PATH", space.root);
    onTestFinished(() => vi.unstubAllEnvs());
    await expectRefusal(space, "main", /needs git\. Install it/);
  });

  it("on a revision that is unknown, unrelated or an option", async () => {
    const space = project({});
    await expectRefusal(space, "nowhere", /nowhere: git knows no such revision.*git fetch/);
    for (const revision of ["--output=written", "^main", ""])
      await expectRefusal(space, revision, /is not a revision/);
    expect(fs.existsSync(space.at("written"))).toBe(false);
    space.git("checkout", "--orphan", "apart");
    space.write("other.ts", TIDE);
    space.commit();
    await expectRefusal(space, "main", /no commit in common.*branch that this one started from/);
  });

  it("in a shallow clone", async () => {
    const space = project({});
    space.git("checkout", "-b", "work");
    space.commit();
    space.git("clone", "--depth", "1", "--no-single-branch", `file://${space.root}`, "clone");
    await expectRefusal(space, "main", /Did you mean origin\/main\?/, "clone");
    for (const revision of ["origin/main", "HEAD~1"])
      await expectRefusal(space, revision, /shallow.*--unshallow.*fetch-depth: 0/, "clone");
  });
});
