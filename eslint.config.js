import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import variants from "eslint-plugin-variants";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each layer may import only those before it. */
const LAYERS = ["coverage", "syntax", "config", "types", "matches", "lock", "checks", "fixes", "cli"];

const importsRunOneWay = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), "rules"].join("|")})/`,
            message: "Imports run one way.",
          },
          ...(layer === "coverage" ? [{ regex: "^[^.]", message: "The coverage core is pure." }] : []),
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(["dist/", "docs/example/src/"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["tests/**/*.ts"], extends: [tseslint.configs.strict] },
  {
    files: ["{src,rules}/**/*.{ts,cts}"],
    extends: [tseslint.configs.strictTypeChecked, variants.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }] },
  },
  {
    files: ["**/*.cts"],
    rules: { "@typescript-eslint/no-require-imports": ["error", { allowAsImport: true }] },
  },
  {
    files: ["rules/*.ts"],
    extends: [eslintPlugin.configs.recommended],
    // It looks for `suggest` in the rule's own file, and ours are made in bridge/report.ts. RuleTester checks the flag.
    rules: { "eslint-plugin/require-meta-has-suggestions": "off" },
  },
  importsRunOneWay,
  {
    files: ["{src,rules}/**"],
    ignores: ["src/types/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "Identifier[name=/^(checker|getTypeChecker)$/]",
          message: "Only src/types/ asks the checker.",
        },
      ],
    },
  },
);
