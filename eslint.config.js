import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import variants from "eslint-plugin-variants";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each layer may import only those before it. */
const LAYERS = [
  "base",
  "coverage",
  "config",
  "compiler",
  "syntax",
  "unions",
  "visibility",
  "matches",
  "lists",
  "lock",
  "checks",
  "fixes",
  "cli",
];

const THE_DOOR = {
  regex: "^typescript(/|$)",
  message: "Import src/compiler/typescript.js: it serves both engines.",
};
const NO_PACKAGE = { regex: "^[^.]", message: "The coverage core is pure." };
const FINDINGS_ONLY = {
  regex: "/checks/",
  allowTypeImports: true,
  message: "A fix takes findings from checks/, not helpers.",
};

const restrictImports = (files, patterns) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const importsRunOneWay = LAYERS.map((layer, index) =>
  restrictImports(`src/${layer}/**`, [
    {
      regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), "rules"].join("|")})/`,
      message: "Imports run one way.",
    },
    ...(layer === "compiler" ? [] : [THE_DOOR]),
    ...(layer === "coverage" ? [NO_PACKAGE] : []),
    ...(layer === "fixes" ? [FINDINGS_ONLY] : []),
  ]),
);

/** The door's node types are TypeScript 6's own, so the compiler can't refuse these. */
const UNSERVED_ON_NODES = [
  "getChildAt",
  "getChildCount",
  "getFirstToken",
  "getLastToken",
  "getFullWidth",
  "getLeadingTriviaWidth",
  "getLineEndOfPosition",
  "jsDoc",
  "languageVariant",
  "languageVersion",
  "impliedNodeFormat",
  "referencedFiles",
].map((property) => ({ property, message: "The TypeScript 7 engine doesn't serve this." }));

export default defineConfig(
  globalIgnores(["dist/", "coverage/", "docs/example/src/"]),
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
  restrictImports("rules/**", [THE_DOOR]),
  {
    files: ["src/**"],
    ignores: ["src/compiler/**"],
    rules: { "no-restricted-properties": ["error", ...UNSERVED_ON_NODES] },
  },
  {
    files: ["src/{syntax,unions,visibility,matches,lists,checks,fixes}/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "BinaryExpression[operator='in'][left.type='Literal']",
          message: "On TypeScript 7, `in` is true for any child's name. Test the node's kind.",
        },
      ],
    },
  },
);
