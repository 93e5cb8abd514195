// ESLint with no type information: the rules load the program themselves.
import fs from "node:fs";
import tsParser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import * as svelteParser from "svelte-eslint-parser";
import { describe, expect, it } from "vitest";
import vueParser from "vue-eslint-parser";
import plugin from "../../rules/index.js";
import { folder, tsconfig } from "../harness/folder.js";

const GEAR = 'export type Gear = "low" | "mid" | "top";\n';
const GROWN = GEAR.replace('"top"', '"top" | "back"');

const shift = (from = "./gear") => `import type { Gear } from "${from}";
export function shift(gear: Gear) {
  switch (gear) {
    case "low":
    case "mid":
      return;
  }
}
`;

function project(files, ...more) {
  const space = folder({ "src/gear.ts": GEAR, "src/shift.ts": shift(), ...files });
  const config = [
    { files: ["**/*.{ts,tsx}"], languageOptions: { parser: tsParser } },
    { files: ["**/*.vue"], languageOptions: { parser: vueParser, parserOptions: { parser: tsParser } } },
    {
      files: ["**/*.svelte"],
      languageOptions: { parser: svelteParser, parserOptions: { parser: tsParser } },
    },
    plugin.configs.recommended,
    ...more,
  ];
  const linter = new Linter({ cwd: space.root });
  const lint = (name = "src/shift.ts", text = space.read(name)) =>
    linter.verify(text, config, space.at(name));
  return {
    ...space,
    lint,
    fix: (name) => linter.verifyAndFix(space.read(name), config, space.at(name)).output,
    /** The variants that the file's reports name. */
    missed: (...file) => lint(...file).flatMap(({ message }) => message.match(/(?<=")\w+(?=")/g) ?? message),
  };
}

describe("the text", () => {
  it("is the host's, and is forgotten when another file is linted", () => {
    const { missed } = project({});
    expect(missed("src/shift.ts", shift().replace('"mid"', '"top"'))).toEqual(["mid"]);
    expect(missed("src/gear.ts", GROWN)).toEqual([]);
    expect(missed()).toEqual(["top"]);
  });

  it("may belong to a file that was never saved", () => {
    expect(project({}).missed("src/draft.ts", shift())).toEqual(["top"]);
  });

  it("is fixed in place, with a byte order mark, a shebang and Windows line ends", () => {
    const saved = (text) => `\uFEFF#!/bin/ö💡\n${text}`.replaceAll("\n", "\r\n");
    const { fix } = project({ "src/saved.ts": saved(shift()) });
    expect(fix("src/shift.ts")).toContain('case "top": // TODO(variants)');
    expect(fix("src/saved.ts")).toBe(saved(fix("src/shift.ts")));
  });
});

describe("the next lint sees", () => {
  it("a union that changed on the disk, from any file", () => {
    const { missed, write } = project({ "src/other.ts": shift() });
    expect(missed()).toEqual(["top"]);
    write("src/gear.ts", GROWN);
    expect(missed("src/other.ts")).toEqual(["top", "back"]);
    write("src/gear.ts", GEAR);
    expect(missed()).toEqual(["top"]);
  });

  it("a file that came or went", () => {
    const { missed, write, at } = project({ "src/shift.ts": shift("./deep/gear") });
    expect(missed()).toEqual([]);
    write("src/deep/gear.ts", GEAR);
    expect(missed()).toEqual(["top"]);
    fs.rmSync(at("src/deep/gear.ts"));
    expect(missed()).toEqual([]);
  });

  it("a new file that nothing imports", () => {
    const { missed, write } = project({
      "src/gear.ts": "export type Gear = keyof Gears;",
      "src/a.d.ts": "interface Gears { low: 1; mid: 1 }",
    });
    expect(missed()).toEqual([]);
    write("src/b.d.ts", "interface Gears { top: 1 }");
    expect(missed()).toEqual(["top"]);
  });

  it("a package that was installed or upgraded", () => {
    const { missed, write } = project({ "src/shift.ts": shift("gears") });
    expect(missed()).toEqual([]);
    write("node_modules/gears/index.d.ts", GEAR);
    expect(missed()).toEqual(["top"]);
    write("node_modules/gears/index.d.ts", GROWN);
    expect(missed()).toEqual(["top", "back"]);
  });

  it("a tsconfig that was mended, and a change in its base", () => {
    const { missed, write } = project({
      "src/shift.ts": shift("~/gear"),
      "tsconfig.json": "{ oops",
      "base.json": tsconfig(),
    });
    expect(missed).toThrow(/tsconfig\.json is broken/);
    write("tsconfig.json", { extends: "./base.json" });
    expect(missed()).toEqual([]);
    write("base.json", { compilerOptions: { ...tsconfig().compilerOptions, paths: { "~/*": ["./src/*"] } } });
    expect(missed()).toEqual(["top"]);
  });
});

describe("the tsconfig", () => {
  const withPaths = (rest) => ({
    compilerOptions: { ...tsconfig().compilerOptions, paths: { "~/*": ["./src/*"] } },
    ...rest,
  });

  it("may be one that the nearest refers to, or one further up", () => {
    const { missed } = project({
      "src/tsconfig.json": tsconfig({ files: ["gear.ts"] }),
      "tsconfig.json": { files: [], references: [{ path: "./gone.json" }, { path: "./app.json" }] },
      "app.json": withPaths({ include: ["src"] }),
      "src/shift.ts": shift("~/gear"),
    });
    expect(missed()).toEqual(["top"]);
  });

  it("lends its options to the TypeScript that it leaves out", () => {
    const files = {
      "tsconfig.json": withPaths({ include: ["src"] }),
      "a.ts": shift("~/gear"),
      "b.ts": shift("~/gear"),
    };
    const { missed, write } = project(files);
    expect([missed("a.ts"), missed("b.ts")]).toEqual([["top"], ["top"]]);
    write("src/gear.ts", GROWN);
    expect([missed("b.ts"), missed("a.ts")].flat()).toEqual(["top", "back", "top", "back"]);
  });

  const SCRIPT = '/** @param {"a" | "b"} x */\nexport function f(x) { switch (x) { case "a": return; } }\n';

  it("decides whether JavaScript is checked", () => {
    const { missed } = project({ "src/a.js": SCRIPT, "web/a.js": SCRIPT, "web/jsconfig.json": tsconfig() });
    expect([missed("src/a.js"), missed("web/a.js")]).toEqual([[], ["b"]]);
  });

  it("is needed for TypeScript, and not for JavaScript", () => {
    const { missed } = project({ "tsconfig.json": null, "a.js": SCRIPT });
    expect(missed("a.js")).toEqual([]);
    expect(missed).toThrow(/no tsconfig\.json in the folder of .*shift\.ts or above it\. Add one/);
  });
});

describe.each(["vue", "svelte"])("a .%s component", (extension) => {
  const name = `src/Shift.${extension}`;
  const component = (code) => `<template>\n  <p>ö💡</p>\n</template>\n<script lang="ts">\n${code}</script>\n`;

  it("is reported and fixed in its script", () => {
    const { lint, fix } = project({ [name]: component(shift()) });
    expect(lint(name).map(({ line, column }) => [line, column])).toEqual([[7, 11]]);
    expect(fix(name)).toBe(component(fix("src/shift.ts")));
  });

  it("may declare a union for other files", () => {
    const { missed, write } = project({
      [name]: component(GEAR),
      "src/shift.ts": shift(`./Shift.${extension}`),
    });
    expect(missed()).toEqual(["top"]);
    write(name, component(GROWN));
    expect(missed()).toEqual(["top", "back"]);
  });

  it("gets its first import inside the script", () => {
    const code = "declare const pace: import('./pace').Pace;\nswitch (pace) {\n}\n";
    const { lint } = project({ [name]: component(code), "src/pace.ts": "export enum Pace { Walk, Run }" });
    const [{ fix, suggestions }] = lint(name);
    const edit = [fix, ...suggestions.map((suggestion) => suggestion.fix)].find((one) =>
      one?.text.includes("import {"),
    );
    expect(edit.range[0]).toBe(component(code).indexOf("declare"));
  });
});

it("does without a program that it can't read", () => {
  const lookAlike = {
    get emit() {
      throw new Error("not available");
    },
  };
  const parser = {
    parseForESLint(text, options) {
      const parsed = tsParser.parseForESLint(text, options);
      return { ...parsed, services: { ...parsed.services, program: lookAlike } };
    },
  };
  expect(project({}, { languageOptions: { parser } }).missed()).toEqual(["top"]);
});

it("leaves a file of another language alone, and a block that a processor cut out", () => {
  const prose = {
    fileType: "text",
    lineStart: 1,
    columnStart: 1,
    nodeTypeKey: "type",
    validateLanguageOptions: () => undefined,
    parse: () => ({ ok: true, ast: { type: "root" } }),
    createSourceCode: ({ body }, { ast }) => ({ text: body, ast, traverse: () => [] }),
  };
  const processor = {
    preprocess: (text) => [{ text, filename: "0.ts" }],
    postprocess: (lists) => lists.flat(),
  };
  const { lint } = project(
    {},
    { files: ["*.txt"], plugins: { text: { languages: { prose } } }, language: "text/prose" },
    { files: ["*.md"], processor },
  );
  expect([lint("a.txt", "Hello"), lint("a.md", shift("../src/gear"))]).toEqual([[], []]);
});
