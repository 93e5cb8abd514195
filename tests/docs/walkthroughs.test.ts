import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { REPOSITORY, workspace } from "../harness/workspace.js";
import { firstBlock, readPage } from "./manual.js";

/** The README's config, after one that parses TypeScript and has no type information. */
const README_CONFIG = `import parser from "@typescript-eslint/parser";
${firstBlock("README.md", "js").replace(/\/\/ ….*/, '{ files: ["**/*.{ts,tsx}"], languageOptions: { parser } },')}`;

const messagesOf = ({ stdout }) => JSON.parse(stdout).flatMap(({ messages }) => messages);

it("shows the example project's reports and fixes, and leaves its sources alone", () => {
  const source = path.join(REPOSITORY, "docs/example/src/tracking.ts");
  const before = fs.readFileSync(source, "utf8");
  const { status, stdout, stderr } = spawnSync(process.execPath, ["docs/example/run.js"], {
    cwd: REPOSITORY,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });

  const [reports, diff, left] = stdout.split(/^What .*:$/m);
  const rulesIn = (text) => text.match(/(?<=variants\/)[a-z-]+/g);
  expect(rulesIn(reports)).toEqual(["exhaustive-match", "no-overlooked-variant", "no-wildcard-arm"]);
  expect(diff).toContain('+    case "returned": // TODO(variants)');
  expect(rulesIn(left)).toEqual([
    "exhaustive-match",
    "no-overlooked-variant",
    "no-placeholder-arm",
    "no-wildcard-arm",
  ]);
  expect(fs.readFileSync(source, "utf8")).toBe(before);
});

it("has an example project that the compiler finds nothing wrong with", () => {
  const { status, stdout } = workspace({}).tsc(["--project", path.join(REPOSITORY, "docs/example")]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

it("reports a missing arm under the README's config", () => {
  const project = workspace({
    "eslint.config.js": null,
    "eslint.config.mjs": README_CONFIG,
    "coin.ts": 'export function flip(coin: "heads" | "tails") { switch (coin) { case "heads": return 1; } }',
  });
  expect(messagesOf(project.eslint(["--format", "json"]))).toMatchObject([
    { ruleId: "variants/exhaustive-match" },
  ]);
});

it("goes as the lock's page says, from adoption to a new variant", async () => {
  const page = "docs/lock.md";
  const code = firstBlock(page, "ts");
  const project = workspace({
    "eslint.config.js": README_CONFIG.replace("configs.recommended", "configs.incremental"),
    "src/plan.ts": code,
  });
  const reports = async () =>
    messagesOf(await project.run(["check", "--format", "json"])).map(({ message }) => message);

  await project.run(["lock"]);
  expect(project.read("variants.lock.json")).toBe(firstBlock(page, "json"));
  expect(await reports()).toEqual([]);

  project.write("src/plan.ts", code.replace('"free" | "pro"', '"free" | "pro" | "team"'));
  expect(await reports()).toEqual([firstBlock(page, "text").trim()]);

  await project.run(["lock"]);
  expect(project.read("variants.lock.json").replace('      "team": true,\n', "")).toBe(
    firstBlock(page, "json"),
  );
  expect(await reports()).toEqual([]);
});

it("documents the options that --help lists, and no others", () => {
  const optionsIn = (text) => new Set(text.match(/(?<!eslint )--[a-z][a-z-]*/g));
  expect(optionsIn(readPage("docs/command-line.md"))).toEqual(
    optionsIn(workspace({}).variants(["--help"]).stdout),
  );
});
