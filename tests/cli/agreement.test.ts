// `check` gives this plugin's verdicts as ESLint's own command gives them.
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { eslintConfig, TSCONFIG, workspace } from "../harness/workspace.js";
import { agreed, ALONE, config, GEAR, messagesOf, missing, MISSING, rulesOf, SERVICE } from "./samples.js";

describe("the same reports as ESLint", () => {
  it("under options, settings, ignores and comments, also with --concurrency", async () => {
    const open = "export function f(s: string) { switch (s) { case 'a': } }\n";
    const space = workspace({
      "eslint.config.js": config(
        "preset",
        SERVICE,
        '{ ignores: ["ignored.ts"] }',
        `{ files: ["off.ts", "turned-on.ts"], rules: { "${MISSING}": "off" } }`,
        `{ files: ["option.ts"], rules: { "${MISSING}": ["warn", { requireFallback: true }] } }`,
        '{ files: ["setting.ts"], settings: { variants: { ignoreTypes: ["Gear"] } } }',
        '{ files: ["no-inline.ts"], linterOptions: { noInlineConfig: true } }',
      ),
      "tsconfig.json": { ...TSCONFIG, exclude: ["outside.ts"] },
      "gear.ts": GEAR,
      "plain.ts": missing(),
      "saved.ts": `\uFEFF${missing().replaceAll("\n", "\r\n")}`,
      "script.ts": `#!/usr/bin/env node${missing()}`,
      "ignored.ts": missing(),
      "off.ts": missing(),
      "option.ts": open,
      "setting.ts": missing(),
      "disabled.ts": missing(`// eslint-disable-next-line ${MISSING}`),
      "blanket.ts": missing("// eslint-disable-next-line"),
      "no-inline.ts": missing(`// eslint-disable-next-line ${MISSING}`),
      "turned-on.ts": missing(`/* eslint ${MISSING}: "error" */`),
      "inline-option.ts": `/* eslint ${MISSING}: ["error", { requireFallback: true }] */\n${open}`,
      "unused.ts": `// eslint-disable-next-line ${MISSING}\nexport {};\n`,
      "misspelt.ts": "// eslint-disable-next-line variants/exhaustive\nexport {};\n",
      "broken.ts": "export const = ;\n",
      "outside.ts": missing(),
    });
    expect(await agreed(space)).toEqual({
      "plain.ts": MISSING,
      "saved.ts": MISSING,
      "script.ts": MISSING,
      "option.ts": MISSING,
      "no-inline.ts": expect.stringMatching(`has no effect.*,${MISSING}`),
      "turned-on.ts": MISSING,
      "inline-option.ts": MISSING,
      "unused.ts": "Unused eslint-disable directive",
      "misspelt.ts": "variants/exhaustive",
      "broken.ts": "Parsing error",
      "outside.ts": "Parsing error",
    });
    expect(await agreed(space, ["ignored.ts", "p*.ts"])).toEqual({
      "ignored.ts": expect.stringContaining("File ignored"),
      "plain.ts": MISSING,
    });
    expect(JSON.parse(space.eslint(["--concurrency", "2", "-f", "json"]).stdout)).toEqual(
      JSON.parse((await space.runEslint(["-f", "json"])).stdout),
    );
  });

  it("under another namespace, with `project` globs and another config file", async () => {
    const space = workspace({
      "other.config.js": config(
        '{ files: ["**/*.ts"], plugins: { "@acme/v": variants }, rules: { "@acme/v/exhaustive-match": 2 } }',
        'typed({ project: ["./a*/tsconfig.json"] })',
      ),
      "a/tsconfig.json": TSCONFIG,
      "a/gear.ts": GEAR,
      "a/a.ts": missing(),
      "b/tsconfig.json": TSCONFIG,
      "b/b.ts": "export {};",
    });
    expect(await agreed(space, ["-c", "other.config.js"])).toEqual({
      "a.ts": "@acme/v/exhaustive-match",
      "b.ts": "Parsing error",
    });
  });

  it("from a subfolder, where only typescript-eslint knows what `project` is relative to", () => {
    const space = workspace({
      "eslint.config.js": `import tseslint from "typescript-eslint";
        ${config("tseslint.configs.base", "preset", 'typed({ project: "./tsconfig.json" })')}`,
      "src/gear.ts": GEAR,
      "tsconfig.json": { compilerOptions: { ...TSCONFIG.compilerOptions, paths: { "~/*": ["./src/*"] } } },
      "src/tsconfig.json": TSCONFIG,
      "src/a.ts": missing().replace("./gear", "~/gear"),
    });
    // typescript-eslint infers the folder once for each process.
    const check = space.variants(["check", "-f", "json"], "src");
    expect(messagesOf(check)).toEqual(messagesOf(space.eslint(["-f", "json"], "src")));
    expect([check.status, rulesOf(check)]).toEqual([1, { "a.ts": MISSING }]);
  });

  it("under bulk suppressions, which hold until a file has more errors than they count", async () => {
    const one = { [MISSING]: { count: 1 } };
    const space = workspace({
      "eslint-suppressions.json": { "src/held.ts": one, "src/grown.ts": one },
      "src/gear.ts": GEAR,
      "src/held.ts": missing(),
      "src/grown.ts": missing() + missing("", "again"),
      "src/free.ts": missing(),
    });
    expect(await agreed(space)).toEqual({ "free.ts": MISSING, "grown.ts": `${MISSING},${MISSING}` });
    await space.run(["check", "--fix"]);
    expect(space.read("src/held.ts")).toBe(missing());
    expect(space.read("src/grown.ts")).toBe(missing() + missing("", "again"));
    expect(space.read("src/free.ts")).toContain("TODO(variants)");
  });

  it("in the blocks that a processor finds, though the file itself has no rule", async () => {
    const processor = `{ meta: { name: "fences" }, postprocess: (lists) => lists.flat(),
      preprocess: (text) => text.split("~~~").filter((_, i) => i % 2).map((text) => ({ text, filename: "block.ts" })) }`;
    const service = 'typed({ projectService: { allowDefaultProject: ["*.md/*.ts"] } })';
    const space = workspace({
      "eslint.config.js": config("preset", service, `{ files: ["*.md"], processor: ${processor} }`),
      "guide.md": `Prose.\n~~~\n${ALONE}~~~\n`,
      "gear.ts": GEAR,
    });
    expect(await agreed(space)).toEqual({ "guide.md": MISSING });
  });

  it("under the disable comments in a Svelte component's markup", async () => {
    const component = (above) => `<script lang="ts">${GEAR}export let gear: Gear;</script>
      ${above}
      <p>{(() => { switch (gear) { case "low": return 1; } })()}</p>`;
    const space = workspace({
      "eslint.config.js": `import svelte from "eslint-plugin-svelte";${config(
        "...svelte.configs.base",
        '{ ...preset, files: ["*.svelte"] }',
        '{ files: ["*.svelte"], languageOptions: { parserOptions: { parser, projectService: true, extraFileExtensions: [".svelte"] } } }',
      )}`,
      "Plain.svelte": component(""),
      "Excused.svelte": component(`<!-- eslint-disable-next-line ${MISSING} -->`),
    });
    expect(await agreed(space)).toEqual({ "Plain.svelte": MISSING });
  });
});

it("finds the types itself where the parser is given no project", async () => {
  const space = workspace({ "eslint.config.js": config("preset", "typed({})"), "a.ts": ALONE });
  expect(await agreed(space)).toEqual({ "a.ts": MISSING });
});

it("says nothing of other rules and their comments, and fixes none of them", async () => {
  const foreign =
    "// eslint-disable-next-line no-console\nvar a = 1;\n// eslint-disable-next-line\nvar b = a;\n";
  const space = workspace({
    "eslint.config.js": config("preset", SERVICE, '{ files: ["b.ts"], rules: { "no-var": 2 } }'),
    "gear.ts": GEAR,
    "a.ts": foreign + missing(),
    "b.ts": foreign + missing(),
  });
  const messages = Object.values(messagesOf(await space.run(["check", "--fix", "-f", "json"]))).flat();
  expect(new Set(messages.map(({ ruleId }) => ruleId))).toEqual(new Set(["variants/no-placeholder-arm"]));
  for (const file of ["a.ts", "b.ts"]) expect(space.read(file)).toContain(foreign);
});

it("fails where ESLint's warm cache passes", async () => {
  const space = workspace({ "gear.ts": 'export type Gear = "low";', "a.ts": missing() });
  expect((await space.runEslint(["--cache"])).status).toBe(0);
  space.write("gear.ts", GEAR);
  expect((await space.runEslint(["--cache"])).status).toBe(0);
  expect(await space.run(["check"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/a\.ts\n +4:\d+ +error .*"high" and "reverse".*exhaustive-match/),
  });
});

it("fixes in several passes, as ESLint does with `project` in CI", async () => {
  const nested = `\uFEFFimport type { Mode } from "./gear";
// eslint-disable-next-line variants/valid-tags
export function drive(first: Mode, second: Mode) {
  switch (+first as Mode) {
    case 0:
      switch (second) {
        case 1:
          break;
          /* eslint no-console: 0 */
      }
  }
}
`;
  const space = workspace({
    "eslint.config.js": config("preset", 'typed({ project: "./tsconfig.json" })'),
    "gear.ts": `${GEAR}export enum Mode { Eco, Sport }`,
    "a.ts": nested,
    "b.ts": `#!/usr/bin/env node${missing()}`,
  });
  vi.stubEnv("CI", "true");
  onTestFinished(() => vi.unstubAllEnvs());
  const fixWith = async (run) => {
    space.write("a.ts", nested);
    space.write("b.ts", `#!/usr/bin/env node${missing()}`);
    return { messages: messagesOf(await run()), texts: [space.read("a.ts"), space.read("b.ts")] };
  };
  const fixed = await fixWith(() => space.runEslint(["--fix", "-f", "json"]));
  expect(await fixWith(() => space.run(["check", "--fix", "-f", "json"]))).toEqual(fixed);
  expect(fixed.texts.map((text) => text.match(/TODO\(variants\)/g).length)).toEqual([2, 2]);
  expect(fixed.texts[0]).not.toContain("eslint-disable-next-line");
});

it("keeps a file's project through the passes of --fix-dry-run in CI, under a parser of the user's own", async () => {
  const wrapped = "{ parseForESLint: parser.parseForESLint }";
  const space = workspace({
    "eslint.config.js": config(
      "preset",
      `{ files: ["*.ts"], languageOptions: { parser: ${wrapped}, parserOptions: { project: true } } }`,
    ),
    "gear.ts": GEAR,
    "key.ts": '/** @private */\nexport interface Key { kind: "key" }',
    // The forgery has no autofix, so its report must outlast the fix of the switch.
    "a.ts": `${missing()}export const key: import("./key").Key = { kind: "key" };`,
  });
  vi.stubEnv("CI", "true");
  onTestFinished(() => vi.unstubAllEnvs());
  const dryRun = messagesOf(await space.run(["check", "--fix-dry-run", "-f", "json"]));
  expect(dryRun["a.ts"].map(({ ruleId }) => ruleId)).toContain("variants/no-private-variant");
  expect(dryRun).toEqual(messagesOf(await space.runEslint(["--fix", "-f", "json"])));
});

it("fails on warnings only past --max-warnings, and tells the formatter", async () => {
  const space = workspace({
    "eslint.config.js": eslintConfig("recommended", { rules: { [MISSING]: "warn" } }),
    "gear.ts": GEAR,
    "a.ts": missing(),
  });
  expect((await space.run(["check", "--max-warnings", "1"])).status).toBe(0);
  const { status, stdout } = await space.run(["check", "--max-warnings", "0", "-f", "json-with-metadata"]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).metadata).toMatchObject({
    maxWarningsExceeded: { maxWarnings: 0, foundWarnings: 1 },
    rulesMeta: { [MISSING]: { fixable: "code" } },
  });
});

it("takes its types from --project, for the files that it lists or imports", async () => {
  const space = workspace({
    "eslint.config.js": config("preset", "typed({})"),
    "tsconfig.json": null,
    "build.json": { ...TSCONFIG, files: ["a.ts"] },
    "gear.ts": GEAR + missing(),
    "a.ts": missing(),
  });
  const reported = messagesOf(await space.run(["check", "-p", "build.json", "-f", "json"]));
  expect(Object.keys(reported)).toEqual(["a.ts", "gear.ts"]);
});

describe("exits 2 with the cause and no stack", () => {
  const rule = (options) =>
    config("preset", SERVICE, `{ rules: { "${MISSING}": [2, ${options}] }, files: ["*.ts"] }`);
  it.each([
    ["with a config that throws", 'throw new Error("Boom");', [], /--no-config-lookup[^]*Boom/],
    ["with no rule on", config(SERVICE), [], /turns on no rule/],
    [
      "with a named config that lacks the plugin",
      "export default [{}];",
      ["-c", "eslint.config.js"],
      /no rule/,
    ],
    ["on a --project pattern that matches nothing", eslintConfig(), ["-p", "apps/*"], /matches no tsconfig/],
    [
      "on missing suppressions",
      eslintConfig(),
      ["--suppressions-location", "gone.json"],
      /gone\.json can't be read/,
    ],
    ["on an output file that is a folder", eslintConfig(), ["-o", "."], /can't be written/],
    ["on a wrong option value", rule('{ report: "most" }'), [], /"report".*'most'.*"likely"/],
    ["on an unknown option", rule("{ level: 1 }"), [], /"level"/],
    ["on a missing lock", eslintConfig("incremental"), [], /needs a variants\.lock\.json/],
    ["on an unknown format", eslintConfig(), ["-f", "fancy"], /--format fancy/],
    ["on a path that matches nothing", eslintConfig(), ["gone"], /No files matching 'gone'/],
    ["on a missing --config", eslintConfig(), ["-c", "gone.js"], /gone\.js/],
    ["on a missing --project", eslintConfig(), ["-p", "gone.json"], /gone\.json doesn't exist/],
  ])("%s", async (_, text, args, cause) => {
    const { status, stderr } = await workspace({ "eslint.config.js": text, "a.ts": GEAR }).run([
      "check",
      ...args,
    ]);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^ +at /m);
    expect(status).toBe(2);
  });
});
