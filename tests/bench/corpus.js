// Installs the pinned packages that the benchmark and the mutation run use, outside the repository.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const REPOSITORY = path.resolve(import.meta.dirname, "../..");
export const HOME = path.join(fs.realpathSync(os.tmpdir()), "eslint-plugin-variants-bench");

export const CORPUS = { effect: "3.22.6", zod: "4.6.7", rxjs: "7.8.2", "@trpc/server": "11.25.2" };
const TOOLS = {
  "@types/node": "20.19.43",
  eslint: "10.17.0",
  oxlint: "1.98.0",
  "oxlint-tsgolint": "7.1.2000",
  typescript: "6.0.3",
  "typescript-7": "npm:typescript@7.1.2",
  "typescript-eslint": "8.74.0",
};

export const PEER_RULE = "@typescript-eslint/switch-exhaustiveness-check";

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022", "dom", "esnext.disposable"],
  types: ["node"],
  module: "preserve",
  moduleResolution: "bundler",
};

const npm = (args, cwd) =>
  execFileSync("npm", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

/** Installs the plugin as a user gets it: packed. */
export function install() {
  fs.mkdirSync(HOME, { recursive: true });
  const tarball = npm(["pack", "--silent", "--pack-destination", HOME], REPOSITORY).trim().split("\n").at(-1);
  const dependencies = { ...CORPUS, ...TOOLS, "eslint-plugin-variants": `file:${tarball}` };
  fs.writeFileSync(path.join(HOME, "package.json"), JSON.stringify({ private: true, dependencies }));
  for (const stale of [
    "package-lock.json",
    "node_modules/.package-lock.json",
    "node_modules/eslint-plugin-variants",
  ]) {
    fs.rmSync(path.join(HOME, stale), { recursive: true, force: true });
  }
  npm(["install", "--silent"], HOME);
}

/** Imports a package from the benchmark's own installation. */
export async function load(name) {
  const module = await import(pathToFileURL(createRequire(`${HOME}/`).resolve(name)));
  return module.default ?? module;
}

const configOf = (rules) => `
import tseslint from "typescript-eslint";
${rules.includes("variants") ? 'import variants from "eslint-plugin-variants";' : ""}
export default [
  { ignores: ["**/*.js"] },
  {
    ...${rules},
    files: ["**/*.ts"],
    linterOptions: { noInlineConfig: false, reportUnusedDisableDirectives: "off" },
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
  },
];`;

/** A fresh project made of a package's sources, with a config for each contender. */
export function project(name, folder = path.basename(name)) {
  const root = path.join(HOME, folder);
  fs.rmSync(root, { recursive: true, force: true });
  const filter = (file) => !/[\\/](tests|benchmarks|tsconfig.*\.json)$/.test(file);
  fs.cpSync(path.join(HOME, "node_modules", name, "src"), path.join(root, "src"), {
    recursive: true,
    filter,
  });
  const files = {
    "package.json": JSON.stringify({ name, type: "module" }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...COMPILER_OPTIONS, exactOptionalPropertyTypes: name === "effect" },
      include: ["src"],
    }),
    "peer.config.js": configOf(
      `{ plugins: { "@typescript-eslint": tseslint.plugin }, rules: { "${PEER_RULE}": "error" } }`,
    ),
    "recommended.oxlintrc.json": JSON.stringify({
      extends: ["../node_modules/eslint-plugin-variants/oxlint/recommended.json"],
      plugins: [],
      categories: { correctness: "off" },
    }),
    "recommended.config.js": configOf("variants.configs.recommended"),
  };
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(root, file), text);
  return root;
}

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

export function printTable(rows) {
  const line = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const columns = Object.keys(rows[0]);
  for (const cells of [columns, columns.map(() => "---"), ...rows.map(Object.values)]) line(cells);
  console.log();
}
