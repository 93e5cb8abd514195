// Real projects on disk, for what needs a file system or a process. They use the built plugin in dist/.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { format } from "node:util";
import { vi } from "vitest";
import { folder } from "./folder.js";

const require = createRequire(import.meta.url);

export const REPOSITORY = path.resolve(import.meta.dirname, "../..");

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    module: "preserve",
  },
};

export const eslintConfig = (preset = "recommended", extra = {}) => `
import parser from "@typescript-eslint/parser";
import variants from "eslint-plugin-variants";
export default [
  { ...variants.configs.${preset}, files: ["**/*.ts"] },
  { files: ["**/*.ts"], languageOptions: { parser, parserOptions: { projectService: true } }, ...${JSON.stringify(extra)} },
];
`;

/**
 * Forgets what typescript-eslint keeps for the life of a process. Under CI=true it counts each file's parses, and
 * takes a second one for a pass of --fix, which gets no project. `clearCaches` leaves that count.
 */
function resetParser() {
  require("@typescript-eslint/parser").clearCaches();
  const asTheParser = createRequire(require.resolve("@typescript-eslint/parser"));
  const entry = asTheParser.resolve("@typescript-eslint/typescript-estree");
  require(path.join(entry, "../parser.js")).clearParseAndGenerateServicesCalls();
}

/** Runs a command's entry point in this process, which saves loading TypeScript. Gives what a process would. */
async function inProcess(cwd, command) {
  const output = { stdout: "", stderr: "" };
  const capture = (method, stream) =>
    vi.spyOn(console, method).mockImplementation((...args) => (output[stream] += `${format(...args)}\n`));
  const spies = [capture("log", "stdout"), capture("error", "stderr")];
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const status = await command();
    return { status, ...output };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
    resetParser();
  }
}

/** ESLint's own command. typescript-eslint is told what it would infer from the process's arguments. */
async function eslintCommand(args) {
  process.env.TSESTREE_SINGLE_RUN = String(!args.includes("--fix"));
  try {
    return await require(path.join(REPOSITORY, "node_modules/eslint/lib/cli.js")).execute(["", "", ...args]);
  } finally {
    delete process.env.TSESTREE_SINGLE_RUN;
  }
}

/** A project that is removed when the test ends. A file's content is text, JSON data, or `null` to leave it out. */
export function workspace(files) {
  const { root, at, write, read } = folder({ "tsconfig.json": null });
  const link = (name, target) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.symlinkSync(target, at(name), "junction");
  };
  const modules = path.join(REPOSITORY, "node_modules");
  for (const name of fs.readdirSync(modules)) link(`node_modules/${name}`, path.join(modules, name));
  link("node_modules/eslint-plugin-variants", REPOSITORY);

  const defaults = {
    "package.json": { name: "app", type: "module" },
    "tsconfig.json": TSCONFIG,
    "eslint.config.js": eslintConfig(),
  };
  for (const [name, content] of Object.entries({ ...defaults, ...files }))
    if (content !== null) write(name, content);

  /** Gives `{ status, stdout, stderr }`. */
  const runner =
    (script) =>
    (args, cwd = ".") =>
      spawnSync(process.execPath, [script, ...args], { cwd: at(cwd), encoding: "utf8" });
  return {
    root,
    at,
    write,
    link,
    read,
    /** As `variants` and `eslint`, without a new process. */
    run: (args, cwd = ".") =>
      inProcess(at(cwd), async () => (await import("../../src/cli/commands.js")).runCommand(args)),
    runEslint: (args, cwd = ".") => inProcess(at(cwd), () => eslintCommand(args)),
    variants: runner(path.join(REPOSITORY, "dist/src/cli/main.js")),
    eslint: runner(path.join(modules, "eslint/bin/eslint.js")),
    tsc: runner(path.join(modules, "typescript/bin/tsc")),
  };
}
