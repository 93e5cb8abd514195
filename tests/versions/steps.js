// What every setup does: lay out the project, install packages, run their commands, and compare reports.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const SOURCES = path.join(import.meta.dirname, "project");
export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: [],
};

export function run(cwd, expectedStatus, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.ifError(error);
  assert.equal(status, expectedStatus, `${command} ${args.join(" ")} exited ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** The sources say where they expect a report: `reports <rule>` in a comment on its line. */
export function expectedReports() {
  return fs.readdirSync(SOURCES).flatMap((file) =>
    fs
      .readFileSync(path.join(SOURCES, file), "utf8")
      .split("\n")
      .flatMap((text, index) => {
        const rule = /[/*] reports ([a-z-]+)/.exec(text)?.[1];
        return rule ? `${file}:${index + 1} variants/${rule}` : [];
      }),
  );
}

export const reportsIn = (json) =>
  JSON.parse(json).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.basename(filePath)}:${line} ${ruleId ?? message}`),
  );

export const runBin = (root, status, name, ...args) =>
  run(root, status, path.join(root, "node_modules/.bin", name), ...args);

export const copySources = (root) => fs.cpSync(SOURCES, path.join(root, "src"), { recursive: true });

export function layOut(root, more = {}) {
  copySources(root);
  const files = {
    ...more,
    "package.json": JSON.stringify({ name: "app", type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["src"] }),
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(root, name), text);
}

export const install = (root, ...packages) =>
  run(root, 0, "npm", "install", "--save-dev", "--no-audit", "--no-fund", ...packages);

export function versionsOf(root, ...names) {
  const manifestOf = (name) => fs.readFileSync(path.join(root, "node_modules", name, "package.json"), "utf8");
  return names.map((name) => `${name} ${JSON.parse(manifestOf(name)).version}`).join(", ");
}

/** Installs the plugin into a project that has its TypeScript already, which must stay as it is. */
export function addPlugin(root, plugin) {
  const before = versionsOf(root, "typescript");
  install(root, plugin);
  assert.equal(versionsOf(root, "typescript"), before);
}

export function assertFixed(root) {
  const fixed = fs.readFileSync(path.join(root, "src/matches.ts"), "utf8");
  assert.match(fixed, /case Size\.Large:.*\/\/ TODO\(variants\)/);
  assert.match(fixed, /label instanceof Stamped/);
  return fixed;
}

/** Locks the project, adds a variant, and sees every command show it. */
export function growUnion(root) {
  const variants = (status, ...args) => runBin(root, status, "eslint-plugin-variants", ...args);
  const model = path.join(root, "src/model.ts");
  variants(0, "lock");
  fs.writeFileSync(model, fs.readFileSync(model, "utf8").replace("Overnight,", "Overnight, Drone,"));
  assert.match(variants(1, "lock", "--check"), /#Speed\n +\+ "Drone"/);
  assert.match(variants(1, "check"), /hides Speed\.Drone/);
  assert.match(variants(0, "map", "Speed"), /Drone/);
}
