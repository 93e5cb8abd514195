// In your project this file is eslint.config.js. Here that name would override the repository's own config.
import variants from "eslint-plugin-variants";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig({
  files: ["**/*.ts"],
  extends: [tseslint.configs.base, variants.configs.recommended],
  languageOptions: { parserOptions: { projectService: true } },
});
