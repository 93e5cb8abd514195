// Compiles fixtures in memory. They appear to lie inside the repository, so they can import its dev dependencies.
import path from "node:path";
import tsParser from "@typescript-eslint/parser";
import ts from "typescript";
import { remember } from "../../src/base/memo.js";
import { LiveProgram, readTsConfig } from "../../src/compiler/programs.js";

export const FIXTURE_ROOT = path.resolve(import.meta.dirname, "../fixture").replaceAll("\\", "/");

const DEFAULT_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  noFallthroughCasesInSwitch: true,
  allowJs: true,
  checkJs: true,
  jsx: "preserve",
  target: "es2022",
  lib: ["es2022"],
  types: [],
  module: "preserve",
  moduleResolution: "bundler",
};

/** Globals that every fixture may use. */
const GLOBALS = `
type Suit = "clubs" | "hearts" | "spades";
type Shape = { kind: "dot" } | { kind: "line"; length: number } | { kind: "disc"; radius: number };
declare const suit: Suit;
declare const shape: Shape;
declare const flag: boolean;
declare function log(value?: unknown): void;
declare function unreachable(value: never): never;
`;

export const mainPathOf = (fixture) => `${FIXTURE_ROOT}/${fixture.filename ?? "main.ts"}`;

const librarySources = new Map();

/** Installed packages don't change during a run, and resolving their imports asks the disk thousands of times. */
const diskFileExists = cached((file) => ts.sys.fileExists(file));
const diskDirectoryExists = cached((directory) => ts.sys.directoryExists(directory));
const diskRealPath = cached((file) => ts.sys.realpath(file));

function cached(ask) {
  const answers = new Map();
  return (file) => remember(answers, file, ask);
}

/** Whether the plugin runs on TypeScript 7. The compiler's errors come from TypeScript 6 either way. */
export const IS_NATIVE = !!process.env.VARIANTS_TYPESCRIPT;

function textsOf(fixture, code) {
  const files = Object.entries({ "globals.d.ts": GLOBALS, ...fixture.files });
  return new Map([
    ...files.map(([name, text]) => [`${FIXTURE_ROOT}/${name}`, text]),
    [mainPathOf(fixture), code],
  ]);
}

const MOST_LIVE_PROGRAMS = 4;
const livePrograms = [];

/** One server makes them all, so that TypeScript's lib files are parsed once. */
function nativeProgramOf(fixture, code) {
  const texts = textsOf(fixture, code);
  const file = `${FIXTURE_ROOT}/tsconfig.json`;
  const compilerOptions = { ...DEFAULT_OPTIONS, ...fixture.compilerOptions };
  const files = [...texts.keys()].filter((name) => !name.endsWith(".json"));
  texts.set(file, JSON.stringify({ compilerOptions, files }));
  livePrograms.push(new LiveProgram(readTsConfig(file, texts), { beside: livePrograms.at(-1) }));
  if (livePrograms.length > MOST_LIVE_PROGRAMS) livePrograms.shift().dispose();
  return livePrograms.at(-1).program;
}

/** A new program of the engine under test. */
export const programOf = (fixture, code) => (IS_NATIVE ? nativeProgramOf : classicProgramOf)(fixture, code);

function classicProgramOf(fixture, code) {
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...DEFAULT_OPTIONS, ...fixture.compilerOptions },
    FIXTURE_ROOT,
  );
  const texts = textsOf(fixture, code);
  const disk = ts.createCompilerHost(options);
  const host = {
    ...disk,
    getCurrentDirectory: () => FIXTURE_ROOT,
    fileExists: (file) => texts.has(file) || diskFileExists(file),
    realpath: diskRealPath,
    directoryExists: (directory) => directory.startsWith(FIXTURE_ROOT) || diskDirectoryExists(directory),
    readFile: (file) => texts.get(file) ?? disk.readFile(file),
    getSourceFile(file, version) {
      if (texts.has(file)) return ts.createSourceFile(file, texts.get(file), version);
      if (!librarySources.has(file)) librarySources.set(file, disk.getSourceFile(file, version));
      return librarySources.get(file);
    },
  };
  return ts.createProgram([...texts.keys()], options, host);
}

const MOST_SHARED_PROGRAMS = 8;
const sharedPrograms = new Map();

/** A test lints, fixes and compiles the same few texts several times, and one program serves all of that. */
function sharedProgramOf(fixture, code) {
  const key = JSON.stringify([fixture.filename, fixture.compilerOptions, fixture.files, code]);
  const program = remember(sharedPrograms, key, () => classicProgramOf(fixture, code));
  if (sharedPrograms.size > MOST_SHARED_PROGRAMS) sharedPrograms.delete(sharedPrograms.keys().next().value);
  return program;
}

/** The compiler's errors in the main file, as `TS2322: …`. */
export function compilerErrors(fixture, code) {
  const program = sharedProgramOf(fixture, code.replace(/^\uFEFF/, ""));
  const source = program.getSourceFile(mainPathOf(fixture));
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ code: number, messageText }) => `TS${number}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  );
}

/** typescript-eslint's parser, on a program for each text. */
export function parserFor(fixture) {
  return {
    meta: { name: "fixture-parser" },
    parseForESLint(code, options) {
      if (!IS_NATIVE)
        return tsParser.parseForESLint(code, { ...options, programs: [sharedProgramOf(fixture, code)] });
      // The parser can't take TypeScript 7's program, so the rules get it as they do from `check`.
      const parsed = tsParser.parseForESLint(code, options);
      const program = nativeProgramOf(fixture, code);
      const esTreeNodeToTSNodeMap = new WeakMap([[parsed.ast, program.getSourceFile(mainPathOf(fixture))]]);
      return {
        ...parsed,
        services: { program, esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap: new WeakMap() },
      };
    },
  };
}
