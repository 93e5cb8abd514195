import fs from "node:fs";
import { globSync } from "tinyglobby";
import { defineConfig } from "vitest/config";

const shared = {
  // Loading TypeScript anew for each file would take most of the run.
  isolate: false,
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

const ALL = "tests/**/*.test.ts";
const ENGINE_TESTS = "tests/compiler/*.test.ts";

/** These need typescript-eslint's own program, which is always TypeScript 6's. */
const TYPED_BY_THE_PARSER = ["tests/docs/**", "tests/integration/**"];

const hasFixtures = (file) => /harness\/(?:cases|lint)\.js/.test(fs.readFileSync(file, "utf8"));

const project = (name, include, engine = "") => ({
  test: { ...shared, name, include, env: { VARIANTS_TYPESCRIPT: engine } },
});

// A plain run has all tests on TypeScript 6, and the engine's own on 7 as well.
// VARIANTS_TYPESCRIPT=typescript-7 runs the rules' fixtures on that engine instead.
const chosen = process.env.VARIANTS_TYPESCRIPT;
const projects = chosen
  ? [
      project(
        chosen,
        [ENGINE_TESTS, ...globSync(ALL, { ignore: TYPED_BY_THE_PARSER }).filter(hasFixtures)],
        chosen,
      ),
    ]
  : [
      project("typescript-6", [ALL]),
      project("typescript-7", [ENGINE_TESTS], "typescript-7"),
      project("typescript-7.0", [ENGINE_TESTS], "typescript-7.0"),
    ];

export default defineConfig({
  test: {
    projects,
    // The default leaves a core to the main process, which only waits.
    maxWorkers: "100%",
    coverage: { include: ["src/**", "rules/**"], exclude: ["dist/**"], reporter: ["text", "html", "json"] },
  },
});
