import { Linter } from "eslint";
import { expect, it } from "vitest";
import plugin from "../../rules/index.js";
import { eslintConfig, workspace } from "../harness/workspace.js";

it("stops ESLint with one error that gives the remedy when there is no type information", () => {
  const { status, stderr } = workspace({
    "eslint.config.js": eslintConfig().replace("projectService: true", ""),
    "a.ts": "export {};",
    "b.ts": "export {};",
  }).eslint([]);
  expect(status).toBe(2);
  expect(stderr.match(/need type information.*projectService: true/g)).toHaveLength(1);
  expect(stderr).not.toMatch(/^ +at /m);
});

it("names the file that ESLint's own parser read", () => {
  expect(() => new Linter().verify("let a;", [plugin.configs.recommended], "plain.js")).toThrow(
    /plain\.js has none.*files: /,
  );
});

it("leaves a file of another language alone", () => {
  const prose = {
    fileType: "text",
    lineStart: 1,
    columnStart: 1,
    nodeTypeKey: "type",
    validateLanguageOptions: () => undefined,
    parse: () => ({ ok: true, ast: { type: "root" } }),
    createSourceCode: ({ body }, { ast }) => ({ text: body, ast, traverse: () => [] }),
  };
  const config = [
    plugin.configs.strict,
    { files: ["*.txt"], plugins: { text: { languages: { prose } } }, language: "text/prose" },
  ];
  expect(new Linter().verify("Hello", config, "a.txt")).toEqual([]);
});
