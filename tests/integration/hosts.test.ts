// The built plugin in other processes: oxlint, and hosts with another TypeScript.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import plugin from "../../rules/index.js";
import { REPOSITORY, workspace } from "../harness/workspace.js";

const SHIFT = `// ö💡
export function shift(gear: "low" | "top") {
  switch (gear) {
    case "low":
      return;
  }
}
`;

const withEngine = (engine) => ({ ...process.env, VARIANTS_TYPESCRIPT: engine });

it.each(Object.keys(plugin.configs))("oxlint's %s preset has the rules of ESLint's", (name) => {
  const preset = JSON.parse(fs.readFileSync(path.join(REPOSITORY, `oxlint/${name}.json`), "utf8"));
  expect(preset).toEqual({ jsPlugins: [plugin.meta.name], rules: plugin.configs[name].rules });
});

it("oxlint reports, fixes and obeys disable comments", () => {
  const vue = (code) =>
    `<script lang="ts">\ntype Gear = "low" | "top";\n</script>\n<script setup lang="ts">\n${code}</script>\n`;
  const space = workspace({
    ".oxlintrc.json": { extends: ["./node_modules/eslint-plugin-variants/oxlint/recommended.json"] },
    "src/a.ts": `\uFEFF${SHIFT}`,
    "src/b.ts": SHIFT.replace(
      "  switch",
      "  // oxlint-disable-next-line variants/exhaustive-match\n  switch",
    ),
    "src/c.js": "export const plain = 1;\n",
    "src/D.vue": vue(SHIFT.replace('"low" | "top"', "Gear")),
  });
  const oxlint = (...args) => {
    const command = [path.join(REPOSITORY, "node_modules/oxlint/bin/oxlint"), "src", "-f", "json", ...args];
    const options = { cwd: space.root, encoding: "utf8", env: withEngine("typescript-7") };
    const { diagnostics } = JSON.parse(spawnSync(process.execPath, command, options).stdout);
    return diagnostics
      .map(({ filename, labels, code }) => `${filename}:${labels[0]?.span.line} ${code}`)
      .sort();
  };
  expect(oxlint()).toEqual([
    "src/D.vue:7 variants(exhaustive-match)",
    "src/a.ts:3 variants(exhaustive-match)",
  ]);
  oxlint("--fix");
  const arm = '      return;\n    case "top": // TODO(variants)';
  expect([space.read("src/a.ts"), space.read("src/D.vue")]).toEqual(
    Array(2).fill(expect.stringContaining(arm)),
  );
  expect(space.read("src/b.ts")).not.toContain("TODO");
});

it.each(["4.9.5", "7.9.0", "8.0.0"])("TypeScript %s, whose API is unknown, gets one error", (version) => {
  const space = workspace({ "other/package.json": { version }, "a.ts": SHIFT });
  const main = path.join(REPOSITORY, "dist/src/cli/main.js");
  const options = { cwd: space.root, encoding: "utf8", env: withEngine("./other") };
  const { status, stderr } = spawnSync(process.execPath, [main, "check"], options);
  expect(status).toBe(2);
  expect(stderr).toMatch(
    new RegExp(`^eslint-plugin-variants: TypeScript ${version} .* Install TypeScript 5.0 to 7.1.*\n$`),
  );
});

it("TypeScript 7's processes end with a host that is killed", async () => {
  const space = workspace({ "a.ts": SHIFT });
  const script = `
    const { hostedProgram } = await import(${JSON.stringify(path.join(REPOSITORY, "dist/src/compiler/hosted/workspace.js"))});
    console.log(!!hostedProgram(${JSON.stringify(space.at("a.ts"))}, ""));
    setInterval(() => {}, 1000);`;
  const host = spawn(process.execPath, ["--input-type=module", "-e", script], {
    env: withEngine("typescript-7"),
  });
  host.stderr.resume();
  expect(String(await once(host.stdout, "data"))).toBe("true\n");
  host.kill("SIGKILL");
  // They share the host's standard error, so it closes only when all of them have ended.
  expect(await once(host, "close")).toEqual([null, "SIGKILL"]);
});
