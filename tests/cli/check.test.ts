import path from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { eslintConfig, TSCONFIG, workspace } from "../harness/workspace.js";

const GEAR = 'export type Gear = "low" | "high" | "reverse";\n';

/** A switch that misses two variants, with `above` on the line before it. */
const missing = (above = "", name = "shift") => `
export function ${name}(gear: import("./gear").Gear) {
  ${above}
  switch (gear) {
    case "low":
      return;
  }
}
`;

const config = (...blocks) => `
import parser from "@typescript-eslint/parser";
import variants from "eslint-plugin-variants";
const typed = (parserOptions) => ({ files: ["**/*.ts"], languageOptions: { parser, parserOptions } });
const preset = { ...variants.configs.recommended, files: ["**/*.ts"] };
export default [${blocks.join(",\n")}];
`;
const SERVICE = "typed({ projectService: true })";

/** Each file's messages, by base name. */
function messagesOf({ stdout, stderr }) {
  expect(stderr).toBe("");
  // The parser words this error differently when it finds itself under ESLint's own command.
  const alike = (_, value) =>
    value?.fatal && value.message.includes("parserOptions.project") ? { message: "Parsing error" } : value;
  return Object.fromEntries(
    JSON.parse(stdout, alike)
      .filter(({ messages }) => messages.length > 0)
      .map(({ filePath, messages }) => [path.basename(filePath), messages]),
  );
}

/** Expects the same messages and exit code from both tools, and gives the rules reported in each file. */
function agreed(space, args = [], cwd = ".") {
  const eslint = space.eslint([...args, "-f", "json"], cwd);
  const check = space.variants(["check", ...args, "-f", "json"], cwd);
  expect(messagesOf(check)).toEqual(messagesOf(eslint));
  expect(check.status).toBe(eslint.status);
  return Object.fromEntries(
    Object.entries(messagesOf(check)).map(([file, messages]) => [
      file,
      messages.map(({ ruleId, message }) => ruleId ?? message.split(/[:(]/)[0].trim()).join(),
    ]),
  );
}

const MISSING = "variants/exhaustive-match";

describe("the same reports as ESLint", () => {
  it("under options, settings, ignores and comments, also with --concurrency", () => {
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
    expect(agreed(space)).toEqual({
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
    expect(agreed(space, ["ignored.ts", "p*.ts"])).toEqual({
      "ignored.ts": expect.stringContaining("File ignored"),
      "plain.ts": MISSING,
    });
    expect(JSON.parse(space.eslint(["--concurrency", "2", "-f", "json"]).stdout)).toEqual(
      JSON.parse(space.eslint(["-f", "json"]).stdout),
    );
  });

  it("under another namespace, with `project` globs and another config file", () => {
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
    expect(agreed(space, ["-c", "other.config.js"])).toEqual({
      "a.ts": "@acme/v/exhaustive-match",
      "b.ts": "Parsing error",
    });
  });

  it("from a subfolder, where only typescript-eslint knows what `project` is relative to", () => {
    const space = workspace({
      "eslint.config.js": `import tseslint from "typescript-eslint";
        ${config("tseslint.configs.base", "preset", 'typed({ project: "./tsconfig.json" })')}`,
      "src/gear.ts": GEAR,
      "src/a.ts": missing(),
    });
    expect(agreed(space, [], "src")).toEqual({ "a.ts": MISSING });
  });

  it("under bulk suppressions, which hold until a file has more errors than they count", () => {
    const one = { [MISSING]: { count: 1 } };
    const space = workspace({
      "eslint-suppressions.json": { "src/held.ts": one, "src/grown.ts": one },
      "src/gear.ts": GEAR,
      "src/held.ts": missing(),
      "src/grown.ts": missing() + missing("", "again"),
    });
    expect(agreed(space)).toEqual({ "grown.ts": `${MISSING},${MISSING}` });
    space.variants(["check", "--fix"]);
    expect(space.read("src/held.ts")).toBe(missing());
    expect(space.read("src/grown.ts")).toContain("TODO(variants)");
  });
});

it("says nothing of other rules and their comments, and fixes none of them", () => {
  const foreign =
    "// eslint-disable-next-line no-console\nvar a = 1;\n// eslint-disable-next-line\nvar b = a;\n";
  const space = workspace({
    "eslint.config.js": config("preset", SERVICE, '{ files: ["b.ts"], rules: { "no-var": 2 } }'),
    "gear.ts": GEAR,
    "a.ts": foreign + missing(),
    "b.ts": foreign + missing(),
  });
  const messages = Object.values(messagesOf(space.variants(["check", "--fix", "-f", "json"]))).flat();
  expect(new Set(messages.map(({ ruleId }) => ruleId))).toEqual(new Set(["variants/no-placeholder-arm"]));
  for (const file of ["a.ts", "b.ts"]) expect(space.read(file)).toContain(foreign);
});

it("fails where ESLint's warm cache passes", () => {
  const space = workspace({ "gear.ts": 'export type Gear = "low";', "a.ts": missing() });
  expect(space.eslint(["--cache"]).status).toBe(0);
  space.write("gear.ts", GEAR);
  expect(space.eslint(["--cache"]).status).toBe(0);
  expect(space.variants(["check"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/a\.ts\n +4:\d+ +error .*"high" and "reverse".*exhaustive-match/),
  });
});

it("fixes in several passes, as ESLint does with `project` in CI", () => {
  const nested = `\uFEFFimport type { Mode } from "./gear";
// eslint-disable-next-line variants/valid-tags
export function drive(first: Mode, second: Mode) {
  switch (+first as Mode) {
    case 0:
      switch (second) {
        case 1:
          break;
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
  const fixWith = (run) => {
    space.write("a.ts", nested);
    space.write("b.ts", `#!/usr/bin/env node${missing()}`);
    return { messages: messagesOf(run()), texts: [space.read("a.ts"), space.read("b.ts")] };
  };
  const fixed = fixWith(() => space.eslint(["--fix", "-f", "json"]));
  expect(fixWith(() => space.variants(["check", "--fix", "-f", "json"]))).toEqual(fixed);
  expect(fixed.texts.map((text) => text.match(/TODO\(variants\)/g).length)).toEqual([2, 2]);
  expect(fixed.texts[0]).not.toContain("eslint-disable");
});

it("fails on warnings only past --max-warnings, and tells the formatter", () => {
  const space = workspace({
    "eslint.config.js": eslintConfig("recommended", { rules: { [MISSING]: "warn" } }),
    "gear.ts": GEAR,
    "a.ts": missing(),
  });
  expect(space.variants(["check", "--max-warnings", "1"]).status).toBe(0);
  const { status, stdout } = space.variants(["check", "--max-warnings", "0", "-f", "json-with-metadata"]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).metadata).toMatchObject({
    maxWarningsExceeded: { maxWarnings: 0, foundWarnings: 1 },
    rulesMeta: { [MISSING]: { fixable: "code" } },
  });
});

it("takes its types from --project, for the files that it lists or imports", () => {
  const space = workspace({
    "eslint.config.js": config("preset", "typed({})"),
    "tsconfig.json": null,
    "build.json": { ...TSCONFIG, files: ["a.ts"] },
    "gear.ts": GEAR + missing(),
    "a.ts": missing(),
  });
  const reported = messagesOf(space.variants(["check", "-p", "build.json", "-f", "json"]));
  expect(Object.keys(reported)).toEqual(["a.ts", "gear.ts"]);
});

describe("exits 2 with the cause and no stack", () => {
  const rule = (options) =>
    config("preset", SERVICE, `{ rules: { "${MISSING}": [2, ${options}] }, files: ["*.ts"] }`);
  it.each([
    ["with no config", null, [], /eslint\.config|config file/],
    ["with no rule on", config(SERVICE), [], /turns on no rule/],
    ["with no type information", config("preset", "typed({})"), [], /need type information.*projectService/],
    ["on a wrong option value", rule('{ report: "most" }'), [], /"report".*'most'.*"likely"/],
    ["on an unknown option", rule("{ level: 1 }"), [], /"level"/],
    ["on a missing lock", eslintConfig("incremental"), [], /needs a variants\.lock\.json/],
    ["on an unknown format", eslintConfig(), ["-f", "fancy"], /--format fancy/],
    ["on a path that matches nothing", eslintConfig(), ["gone"], /No files matching 'gone'/],
    ["on a missing --config", eslintConfig(), ["-c", "gone.js"], /gone\.js/],
    ["on a missing --project", eslintConfig(), ["-p", "gone.json"], /gone\.json doesn't exist/],
  ])("%s", (_, text, args, cause) => {
    const { status, stderr } = workspace({ "eslint.config.js": text, "a.ts": GEAR }).variants([
      "check",
      ...args,
    ]);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^ +at /m);
    expect(status).toBe(2);
  });
});
