import { createRequire } from "node:module";
import { defineConfig } from "vitest/config";

const require = createRequire(import.meta.url);

export default defineConfig({
  // Vite doesn't compile `import … = require(…)`, so each such file is replaced by what it requires.
  resolve: {
    alias: [{ find: /^.*\/engine\.cjs$/, replacement: require.resolve("typescript") }],
  },
  test: {
    include: ["tests/**/*.test.ts"],
    // Loading TypeScript anew for each file would take most of the run.
    isolate: false,
    // The default leaves a core to the main process, which only waits.
    maxWorkers: "100%",
    coverage: { include: ["src/**", "rules/**"], reporter: ["text", "html", "json"] },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
