const body = (parserOptions) =>
  `{ files: ["src/**/*.ts"], languageOptions: { parser, parserOptions: ${parserOptions} } }`;

const IMPORTS = `import parser from "@typescript-eslint/parser";
import variants from "eslint-plugin-variants";`;

const PRESET = `{ ...variants.configs.strict, files: ["src/**/*.ts"] }`;

/** ESLint configs in each module format, and with each source of types, by file name. */
export const configsWith = (projectService) => ({
  "eslint.config.js": `${IMPORTS}
export default [${PRESET}, ${body(`{ projectService: ${projectService} }`)}];`,

  "untyped.config.js": `${IMPORTS}
export default [${PRESET}, ${body("{}")}];`,

  "commonjs.config.cjs": `const parser = require("@typescript-eslint/parser");
const variants = require("eslint-plugin-variants");
module.exports = [${PRESET}, ${body('{ project: "./tsconfig.json" }')}];`,
});

/** Needs `eslint/config`, which came with ESLint 9.22. */
export const TYPED_CONFIG = `${IMPORTS}
import { defineConfig } from "eslint/config";
export default defineConfig(
  { files: ["src/**/*.ts"], extends: [variants.configs.strict] },
  { files: ["src/**/*.ts"], plugins: { variants }, extends: ["variants/strict"] },
  ${body("{ projectService: true }")},
);`;
