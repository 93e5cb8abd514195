// Lints a copy of this project, and shows the reports and what --fix changes.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ESLint } from "eslint";

const here = import.meta.dirname;
const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "variants-example-")));

async function lint(fix) {
  const eslint = new ESLint({ cwd: copy, overrideConfigFile: path.join(here, "lint.config.js"), fix });
  const results = await eslint.lintFiles("src");
  await ESLint.outputFixes(results);
  const formatter = await eslint.loadFormatter("stylish");
  return (await formatter.format(results)).replaceAll(copy + path.sep, "");
}

function diff(...folders) {
  const color = process.stdout.isTTY ? "--color" : "--no-color";
  const args = ["diff", "--no-index", "--no-ext-diff", "--no-prefix", color, ...folders];
  const { stdout, error } = spawnSync("git", args, { cwd: copy, encoding: "utf8" });
  if (error) throw new Error(`The diff needs git on the PATH (${error.message}).`);
  return stdout;
}

try {
  fs.cpSync(path.join(here, "tsconfig.json"), path.join(copy, "tsconfig.json"));
  for (const folder of ["before", "src"])
    fs.cpSync(path.join(here, "src"), path.join(copy, folder), { recursive: true });

  console.log(`The reports on docs/example/src:\n${await lint(false)}`);
  const left = await lint(true);
  console.log(`What --fix changes, on a copy:\n\n${diff("before", "src")}`);
  console.log(`What is left for you to decide:\n${left}`);
} finally {
  fs.rmSync(copy, { recursive: true, force: true });
}
