// Uses the plugin in ESLint with typescript-eslint's parser.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { configsWith, TYPED_CONFIG } from "./configs.js";
import { SERVER_PACKAGE, useEditor } from "./editor.js";
import {
  assertFixed,
  COMPILER_OPTIONS,
  copySources,
  expectedReports,
  growUnion,
  install,
  layOut,
  reportsIn,
  runBin,
  versionsOf,
} from "./steps.js";

/** `extra` is installed as well. */
export async function inEslint(
  root,
  plugin,
  { eslint, typescript, parser, extra = [], projectService = "true" },
) {
  const files = configsWith(projectService);
  layOut(root, files);
  const peers = [`eslint@${eslint}`, `typescript@${typescript}`, `@typescript-eslint/parser@${parser}`];
  install(root, plugin, ...peers, "jiti@2", SERVER_PACKAGE, ...extra);

  const at = (name) => path.join(root, name);
  const bin = (...command) => runBin(root, ...command);
  const reports = (...command) => reportsIn(bin(1, ...command, "src", "-f", "json"));
  const fixedBy = (...command) => {
    copySources(root);
    assert.ok(reports(...command, "--fix").some((report) => report.endsWith("/no-placeholder-arm")));
    return assertFixed(root);
  };

  const configs = Object.keys(files);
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

  assert.equal(fixedBy("eslint-plugin-variants", "check"), fixedBy("eslint"));
  bin(0, "tsc");

  await useEditor(root, () => bin(0, "eslint-plugin-variants", "lock"));
  growUnion(root);
  return versionsOf(
    root,
    "eslint",
    "typescript",
    "@typescript-eslint/parser",
    ...extra.map((spec) => spec.split("@npm:")[0]),
  );
}
