// Uses the commands in a project that has only TypeScript: no linter, no parser and no config.
import assert from "node:assert/strict";
import {
  addPlugin,
  assertFixed,
  expectedReports,
  growUnion,
  install,
  layOut,
  reportsIn,
  runBin,
  versionsOf,
} from "./steps.js";

const STRICT_ONLY = /no-ambiguous-variant|prefer-/;

export function alone(root, plugin, { typescript }) {
  layOut(root);
  install(root, `typescript@${typescript}`);
  addPlugin(root, plugin);
  const check = (...args) =>
    reportsIn(runBin(root, 1, "eslint-plugin-variants", "check", "-f", "json", ...args));
  assert.deepEqual(
    check(),
    expectedReports().filter((report) => !STRICT_ONLY.test(report)),
  );
  check("--fix");
  assertFixed(root);
  runBin(root, 0, "tsc");
  growUnion(root);
  return versionsOf(root, "eslint", "typescript");
}
