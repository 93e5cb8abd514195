import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  fileNamesOf,
  firstSyntaxError,
  ownSourcesOf,
  sourcesMatching,
  textOf,
  unresolvedImports,
} from "../../src/compiler/program-files.js";
import { LiveProgram, readTsConfig, readTsConfigs, withExtraRoots } from "../../src/compiler/programs.js";
import { IS_NATIVE } from "../harness/program.js";
import { folder, tsconfig } from "../harness/folder.js";

function open(config, options) {
  const live = new LiveProgram(config, options);
  onTestFinished(() => live.dispose());
  return live;
}

const baseNames = (files) => files.map((file) => path.basename(file.fileName ?? file)).sort();

/** The type of the last variable in a file. */
function typeIn({ program }, file) {
  const checker = program.getTypeChecker();
  const [{ name }] = program.getSourceFile(file).statements.at(-1).declarationList.declarations;
  return checker.typeToString(checker.getTypeAtLocation(name));
}

const FILES = {
  "src/a.ts": 'export type A = "saved";',
  "src/b.ts": 'import type { A } from "./a";\nexport declare const b: A;',
};

describe("a tsconfig", () => {
  it("may have comments, a base and references", () => {
    const { at } = folder({
      "tsconfig.json":
        '\uFEFF{ // a "solution"\n "files": [], "references": [{ "path": "./a" }, { "path": "./b.json" },], }',
      "a/tsconfig.json": { extends: "../b.json", include: ["*.ts"] },
      "b.json": tsconfig({ files: ["b.ts"] }),
      "a/a.ts": "",
      "b.ts": "",
    });
    expect(readTsConfigs(at(".")).map(({ parsed }) => baseNames(parsed.fileNames))).toEqual([
      [],
      ["a.ts", "b.ts"],
      ["b.ts"],
    ]);
  });

  it.each([
    ["is not JSON", "{ oops"],
    ["extends a file that isn't there", { extends: "./none.json" }],
    ["has a wrong value", { compilerOptions: { target: "es1" } }],
  ])("is refused if it %s", (_, content) => {
    const { at } = folder({ ...FILES, "tsconfig.json": content });
    expect(() => open(readTsConfig(at("tsconfig.json")))).toThrow(/tsconfig\.json is broken: /);
  });

  it.runIf(IS_NATIVE)(
    "is refused if it relies on baseUrl, whose imports TypeScript 7 would take for any",
    () => {
      const { at } = folder({ ...FILES, "tsconfig.json": { compilerOptions: { baseUrl: "src" } } });
      expect(() => open(readTsConfig(at("tsconfig.json")))).toThrow(/'baseUrl' has been removed/);
    },
  );
});

describe("a program", () => {
  it("takes other text for a file", () => {
    const { at } = folder(FILES);
    const live = open(readTsConfig(at("tsconfig.json")));
    const before = live.program.getSourceFile(at("src/b.ts"));
    live.withText(at("src/a.ts"), 'export type A = "typed";');
    expect(typeIn(live, at("src/b.ts"))).toBe('"typed"');
    expect(textOf(live.program, at("src/a.ts"))).toContain("typed");
    expect(live.program.getSourceFile(at("src/b.ts"))).toBe(before);
  });

  it("lives beside one whose files are replaced, added and hidden", () => {
    const { at } = folder({ ...FILES, "src/new.ts": "" });
    const now = open(readTsConfig(at("tsconfig.json")));
    const overlay = new Map([
      [at("src/a.ts"), 'export type { A } from "./gone/deep/c";'],
      [at("src/gone/deep/c.ts"), '\uFEFFexport type A = "old";'],
      [at("src/new.ts"), undefined],
    ]);
    const then = open(readTsConfig(at("tsconfig.json"), overlay), { beside: now });
    expect([then, now].map((live) => typeIn(live, at("src/b.ts")))).toEqual(['"old"', '"saved"']);
    expect(baseNames(fileNamesOf(then.program))).toEqual(["a.ts", "b.ts", "c.ts"]);
    now.withText(at("src/b.ts"), `${FILES["src/b.ts"]}\n`);
    then.dispose();
    expect(typeIn(now, at("src/b.ts"))).toBe('"saved"');
    expect(baseNames(fileNamesOf(now.program))).toEqual(["a.ts", "b.ts", "new.ts"]);
  });

  it("takes more roots", () => {
    const { at } = folder({
      ...FILES,
      "tsconfig.json": tsconfig({ include: ["src"] }),
      "more.ts": "",
      "not.ts": "",
    });
    const { program } = open(withExtraRoots(readTsConfig(at("tsconfig.json")), [at("more.ts")]));
    expect(baseNames(fileNamesOf(program))).toEqual(["a.ts", "b.ts", "more.ts"]);
  });

  it("reads a referenced project from its sources, though an old build is there", () => {
    const { at } = folder({
      "tsconfig.json": tsconfig({ include: ["b.ts"], references: [{ path: "lib" }] }),
      "b.ts": 'import type { A } from "./lib/out/a";\nexport declare const b: A;',
      "lib/tsconfig.json": { compilerOptions: { composite: true, outDir: "out" }, files: ["a.ts"] },
      "lib/a.ts": 'export type A = "source";',
      "lib/out/a.d.ts": 'export type A = "built";',
    });
    expect(typeIn(open(readTsConfig(at("tsconfig.json"))), at("b.ts"))).toBe('"source"');
  });

  it("tells of its files", () => {
    const { at } = folder({
      "a.ts":
        'import "./style.css";\nimport { x } from "dep";\nimport y from "lost";\nexport * from "./gone";\ntype Z = import("far").Z;',
      "b.ts": Buffer.from("\uFEFFlet marked = ;", "utf16le"),
      "c.d.ts": "",
      "node_modules/dep/index.ts": "export const x = 1; // marked",
    });
    const { program } = open(readTsConfig(at("tsconfig.json")));
    const [a, b] = ["a.ts", "b.ts"].map((name) => program.getSourceFile(at(name)));
    expect(baseNames(ownSourcesOf(program))).toEqual(["a.ts", "b.ts"]);
    expect(baseNames(sourcesMatching(program, /marked|interface Array/))).toEqual(["b.ts", "index.ts"]);
    expect(unresolvedImports(program, a).map(({ text }) => text)).toEqual(["lost", "./gone", "far"]);
    expect([a, b].map((source) => firstSyntaxError(program, source))).toEqual([
      undefined,
      { position: 13, message: "Expression expected." },
    ]);
  });
});
