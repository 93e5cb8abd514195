/** @type {import("knip").KnipConfig} */
export default {
  entry: [".eslint-doc-generatorrc.js", "tests/bench/peak-memory.cjs", "src/cli/check/worker.ts"],
  // Projects that the tests lint, and nothing imports.
  ignore: ["docs/example/src/**", "tests/versions/project/**"],
  // An exported signature needs the names in it to be exported too.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreDependencies: [
    // Imported by fixtures, which are strings, or run by name.
    "@reduxjs/toolkit",
    "@types/react",
    "eslint-plugin-svelte",
    "immer",
    "oxlint",
    "turbo",
    "typescript-7.0",
    "valibot",
    "zod",
    // Run by .ci/run.
    "publint",
  ],
};
