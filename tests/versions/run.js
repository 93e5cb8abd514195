// Installs the packed plugin beside each setup's ESLint and TypeScript, and uses it as a project would.
// Usage: npm run test:versions [-- setup ...]
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { CONFIGS, TYPED_CONFIG } from "./configs.js";
import { SERVER_PACKAGE, useEditor } from "./editor.js";
import { SETUPS } from "./setups.js";

const REPOSITORY = path.resolve(import.meta.dirname, "../..");
const SOURCES = path.join(import.meta.dirname, "project");
const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: [],
};

function run(cwd, expectedStatus, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.ifError(error);
  assert.equal(status, expectedStatus, `${command} ${args.join(" ")} exited ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** The sources say where they expect a report: `reports <rule>` in a comment on its line. */
function expectedReports() {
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

const reportsIn = (json) =>
  JSON.parse(json).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.basename(filePath)}:${line} ${ruleId ?? message}`),
  );

function install(root, plugin, { eslint, typescript, parser, extra = [] }) {
  fs.cpSync(SOURCES, path.join(root, "src"), { recursive: true });
  const files = {
    ...CONFIGS,
    "package.json": JSON.stringify({ name: "app", type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["src"] }),
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(root, name), text);
  const peers = [`eslint@${eslint}`, `typescript@${typescript}`, `@typescript-eslint/parser@${parser}`];
  const tools = ["jiti@2", SERVER_PACKAGE];
  run(root, 0, "npm", "install", "--no-audit", "--no-fund", plugin, ...peers, ...tools, ...extra);
  const versionOf = (name) =>
    JSON.parse(fs.readFileSync(path.join(root, "node_modules", name, "package.json"), "utf8")).version;
  return ["eslint", "typescript", "@typescript-eslint/parser", ...extra.map((spec) => spec.split("@npm:")[0])]
    .map((name) => `${name} ${versionOf(name)}`)
    .join(", ");
}

async function exercise(root) {
  const at = (name) => path.join(root, name);
  const bin = (status, name, ...args) => run(root, status, at(`node_modules/.bin/${name}`), ...args);
  const reports = (...command) => reportsIn(bin(1, ...command, "src", "-f", "json"));
  const fixedBy = (...command) => {
    fs.cpSync(SOURCES, at("src"), { recursive: true });
    assert.ok(reports(...command, "--fix").some((report) => report.endsWith("/no-placeholder-arm")));
    return fs.readFileSync(at("src/matches.ts"), "utf8");
  };

  const configs = Object.keys(CONFIGS);
  if (fs.existsSync(at("node_modules/eslint/lib/config-api.js"))) {
    fs.writeFileSync(at("typed.config.ts"), TYPED_CONFIG);
    const typed = { compilerOptions: COMPILER_OPTIONS, files: ["typed.config.ts"] };
    fs.writeFileSync(at("tsconfig.typed.json"), JSON.stringify(typed));
    bin(0, "tsc", "-p", "tsconfig.typed.json");
    configs.push("typed.config.ts");
  }
  for (const config of configs) {
    assert.deepEqual(reports("eslint", "-c", config), expectedReports());
    assert.deepEqual(reports("eslint-plugin-variants", "check", "-c", config), expectedReports());
  }

  const fixed = fixedBy("eslint");
  assert.match(fixed, /case Size\.Large: \/\/ TODO\(variants\)/);
  assert.match(fixed, /label instanceof Stamped/);
  assert.equal(fixedBy("eslint-plugin-variants", "check"), fixed);
  bin(0, "tsc");

  await useEditor(root, () => bin(0, "eslint-plugin-variants", "lock"));
  bin(0, "eslint-plugin-variants", "lock");
  const model = fs.readFileSync(at("src/model.ts"), "utf8");
  fs.writeFileSync(at("src/model.ts"), model.replace("Overnight,", "Overnight, Drone,"));
  assert.match(bin(1, "eslint-plugin-variants", "lock", "--check"), /#Speed\n +\+ "Drone"/);
  assert.match(bin(1, "eslint-plugin-variants", "check"), /hides Speed\.Drone/);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETUPS);
const unknown = names.find((name) => !Object.hasOwn(SETUPS, name));
if (unknown !== undefined) {
  console.error(`"${unknown}" is no setup. The setups are ${Object.keys(SETUPS).join(", ")}.`);
  process.exit(2);
}

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "variants-versions-")));
run(REPOSITORY, 0, "npm", "pack", "--pack-destination", scratch);
const tarball = path.join(scratch, fs.readdirSync(scratch)[0]);
for (const name of names) {
  const root = path.join(scratch, name);
  try {
    const setup = SETUPS[name];
    const versions = install(root, setup.fromGit ? `git+${pathToFileURL(REPOSITORY)}` : tarball, setup);
    await exercise(root);
    console.log(`ok ${name}: ${versions}`);
  } catch (error) {
    console.error(`FAILED ${name}, kept in ${root}\n${error.message}`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) fs.rmSync(scratch, { recursive: true });
