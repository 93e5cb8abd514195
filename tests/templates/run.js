// Follows the README's own blocks in new projects, as a user would.
// Usage: npm run test:templates [-- template ...]
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { TEMPLATES } from "./templates.js";

const REPOSITORY = path.resolve(import.meta.dirname, "../..");
const README = fs.readFileSync(path.join(REPOSITORY, "README.md"), "utf8");
const PNPM = "npx --yes pnpm@10";

const firstBlock = (language) => new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "m").exec(README)[1];
const [INSTALL, CHECK] = firstBlock("sh")
  .split("\n")
  .map((line) => line.replace(/ *#.*/, ""));

/** Runs a command line, and returns its exit status and all that it printed. */
function shell(cwd, line) {
  const env = { ...process.env, NO_COLOR: "1", NEXT_TELEMETRY_DISABLED: "1" };
  const { status, stdout, stderr } = spawnSync(line, { cwd, env, shell: true, input: "", encoding: "utf8" });
  return { status, stdout, output: stdout + stderr };
}

function expectStatus(cwd, line, expected) {
  const { status, output } = shell(cwd, line);
  assert.equal(status, expected, `${line} exited ${status}\n${output}`);
  return output;
}

/** Puts the lines that the README marks with `// add` into an ESLint config, whose last list is its configs. */
function extendEslintConfig(text) {
  const [importLine, entry] = firstBlock("js").match(/.*\/\/ add$/gm);
  return `${importLine}\n${text.replace(/^[\])](?![^]*^[\])])/m, `${entry}\n$&`)}`;
}

const extendOxlintConfig = (text) =>
  JSON.stringify({ ...JSON.parse(text), ...JSON.parse(firstBlock("json")) });

const LINTERS = {
  eslint: {
    command: "npx eslint",
    extend: extendEslintConfig,
    reportsIn: (results) =>
      results.flatMap(({ filePath, messages }) =>
        messages.map(({ ruleId, message }) => `${path.basename(filePath)} ${ruleId ?? message}`),
      ),
  },
  oxlint: {
    command: "npx oxlint",
    extend: extendOxlintConfig,
    reportsIn: ({ diagnostics }) =>
      diagnostics.map(
        ({ filename, code, message }) =>
          `${path.basename(filename)} ${code?.replace(/\((.*)\)/, "/$1") ?? message}`,
      ),
  },
};

function follow(home, tarball, { create, files, usesPnpm, config, union, component }) {
  const root = path.join(home, "app");
  const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  };
  const linter = config.includes("oxlint") ? LINTERS.oxlint : LINTERS.eslint;
  const lint = () => {
    const { status, stdout, output } = shell(root, `${linter.command} --format json`);
    assert.ok(status <= 1, output);
    return linter.reportsIn(JSON.parse(stdout)).sort();
  };
  const compilerVersion = () => expectStatus(root, "npx tsc --version", 0).trim();
  const [[unionFile, unionText], [componentFile]] = [union, component];
  const componentName = path.basename(componentFile);

  if (create) expectStatus(home, create, 0);
  for (const [file, text] of [...Object.entries(files ?? {}), union, component]) write(file, text);
  expectStatus(root, usesPnpm ? `${PNPM} install` : "npm install", 0);
  const [versionBefore, reportsBefore] = [compilerVersion(), lint()];
  assert.notDeepEqual(reportsBefore, [], "The project's own rules have something to report.");

  fs.copyFileSync(tarball, path.join(root, path.basename(tarball)));
  expectStatus(root, usesPnpm ? INSTALL.replace("npm install", `${PNPM} add -w`) : INSTALL, 0);
  assert.equal(compilerVersion(), versionBefore);
  const firstTry = expectStatus(root, CHECK, 1);
  assert.match(firstTry, new RegExp(`${componentName}\\n.*misses "returned"`));

  write(config, linter.extend(read(config)));
  assert.deepEqual(lint(), [...reportsBefore, `${componentName} variants/exhaustive-match`].sort());

  shell(root, `${linter.command} --fix`);
  assert.match(read(componentFile), /case "returned":.*\s*\/\/ TODO\(variants\)/);
  assert.ok(lint().includes(`${componentName} variants/no-placeholder-arm`));
  write(componentFile, read(componentFile).replace(/\s*\/\/ TODO\(variants\).*/, ""));
  expectStatus(root, CHECK, 0);

  expectStatus(
    root,
    "git init && git add . && git -c user.name=t -c user.email=t@example.invalid commit -m start",
    0,
  );
  write(unionFile, unionText.replace(";", ' | "lost";'));
  for (const line of [CHECK, `${CHECK} --since HEAD`])
    assert.match(expectStatus(root, line, 1), /misses "lost"/);
  return versionBefore;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TEMPLATES);
if (names.some((name) => !(name in TEMPLATES))) {
  console.error(`Usage: npm run test:templates -- [${Object.keys(TEMPLATES).join("] [")}]`);
  process.exit(2);
}
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "variants-templates-")));
expectStatus(REPOSITORY, `npm pack --silent --pack-destination "${scratch}"`, 0);
const tarball = path.join(scratch, fs.readdirSync(scratch)[0]);
for (const name of names) {
  const home = path.join(scratch, name);
  fs.mkdirSync(home);
  try {
    console.log(
      `${name}: holds, on TypeScript ${follow(home, tarball, TEMPLATES[name]).replace("Version ", "")}`,
    );
  } catch (error) {
    console.error(`${name}: fails. The project is kept in ${home}.\n${error.message}`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) fs.rmSync(scratch, { recursive: true, force: true });
