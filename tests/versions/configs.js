const body = (parserOptions) =>
  `{ files: ["src/**/*.ts"], languageOptions: { parser, parserOptions: ${parserOptions} } }`;

const IMPORTS = `import parser from "@typescript-eslint/parser";
import variants from "eslint-plugin-variants";`;

const PRESET = `{ ...variants.configs.strict, files: ["src/**/*.ts"] }`;

/** One ESLint config in each module format, by file name. */
export const CONFIGS = {
  "eslint.config.js": `${IMPORTS}
export default [${PRESET}, ${body("{ projectService: true }")}];`,

  "commonjs.config.cjs": `const parser = require("@typescript-eslint/parser");
const variants = require("eslint-plugin-variants");
module.exports = [${PRESET}, ${body('{ project: "./tsconfig.json" }')}];`,
};

/** Needs `eslint/config`, which came with ESLint 9.22. */
export const TYPED_CONFIG = `${IMPORTS}
import { defineConfig } from "eslint/config";
export default defineConfig(
  { files: ["src/**/*.ts"], extends: [variants.configs.strict] },
  { files: ["src/**/*.ts"], plugins: { variants }, extends: ["variants/strict"] },
  ${body("{ projectService: true }")},
);`;
