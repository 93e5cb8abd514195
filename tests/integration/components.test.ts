import tsParser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import * as svelteParser from "svelte-eslint-parser";
import { describe, expect, it } from "vitest";
import vueParser from "vue-eslint-parser";
import plugin from "../../rules/index.js";
import { folder, tsconfig } from "../harness/folder.js";
import { applyEdit } from "../harness/lint.js";
import { workspace } from "../harness/workspace.js";

const FILES = {
  "tsconfig.json": tsconfig({ include: ["**/*.ts", "**/*.vue", "**/*.svelte"] }),
  "lamp.ts": `export enum Lamp { Off, On }
export declare const current: () => Lamp;
export type Tone = "warm" | "cold";
`,
};

const IMPORT = '  import { current } from "./lamp";\n';
const SCRIPT = `  function toggle() {
    switch (current()) {
      case 0:
        return;
    }
  }
`;
const SPELT = `  function tint(tone: import("./lamp").Tone) {
    switch (tone) {
      case "warm":
        return "é";
      default:
        return "";
    }
  }
`;
const EMPTY = `  function wait() {
    switch (current()) {
    }
  }
`;

const script = (body, attributes = "") => `<script ${attributes}lang="ts">\n${body}</script>\n`;
const VUE_MARKUP = "<template>\n  <p>Lämp 💡</p>\n</template>\n";
const SVELTE_MARKUP = "<p>Lämp 💡</p>\n";

/** Each lays out imports and code as a component. */
const LAYOUTS = {
  "a Vue script": ["vue", (imports, code) => VUE_MARKUP + script(imports + code)],
  "a Vue setup script": ["vue", (imports, code) => VUE_MARKUP + script(imports + code, "setup ")],
  "a generic Vue script": [
    "vue",
    (imports, code) => script(imports + code, 'setup generic="T" ') + VUE_MARKUP,
  ],
  "two Vue scripts": [
    "vue",
    (imports, code) => script("  export const a = 1;\n") + VUE_MARKUP + script(imports + code, "setup "),
  ],
  "two Vue scripts, setup first": [
    "vue",
    (imports, code) => script(imports + code, "setup ") + VUE_MARKUP + script("  export const a = 1;\n"),
  ],
  "two Vue scripts, with the imports apart": [
    "vue",
    (imports, code) => script(imports) + VUE_MARKUP + script(`${code}  defineProps<{ a: 1 }>();\n`, "setup "),
  ],
  "a Svelte script": ["svelte", (imports, code) => SVELTE_MARKUP + script(imports + code)],
  "a Svelte script with reactive code": [
    "svelte",
    (imports, code) => `${script(`${imports}  $: lit = current();\n${code}`)}{#if lit}on{/if}\n`,
  ],
  "two Svelte scripts": [
    "svelte",
    (imports, code) => script(imports, "module ") + SVELTE_MARKUP + script(`  let a = $state(1);\n${code}`),
  ],
};

function linterFor(extension, text) {
  const name = `Lamp.${extension}`;
  const space = folder({ ...FILES, [name]: text });
  const parserOptions = {
    parser: tsParser,
    project: "./tsconfig.json",
    tsconfigRootDir: space.root,
    extraFileExtensions: [".vue", ".svelte"],
  };
  const parser = extension === "vue" ? vueParser : svelteParser;
  const config = [plugin.configs.strict, { files: [name], languageOptions: { parser, parserOptions } }];
  const linter = new Linter({ cwd: space.root });
  return {
    lint: (code) => linter.verify(code, config, space.at(name)),
    fix: (code) => linter.verifyAndFix(code, config, space.at(name)),
  };
}

const reportedTexts = (text, messages) =>
  messages.map(({ line, column, endColumn }) => text.split("\n")[line - 1].slice(column - 1, endColumn - 1));

const withoutAdvice = (text) => text.replaceAll(/(TODO\(variants\)).*/g, "$1");

describe.each(Object.entries(LAYOUTS))("in %s", (_, [extension, layOut]) => {
  it("reports, fixes, imports and placeholders land in their places", () => {
    const text = layOut(IMPORT, SPELT + EMPTY);
    const { lint, fix } = linterFor(extension, text);
    const messages = lint(text);
    expect(reportedTexts(text, messages)).toEqual(["default", "current()"]);

    const { output, messages: left } = fix(text);
    const fixed =
      SPELT.replace("      default", '      case "cold": // TODO(variants)\n      default') +
      EMPTY.replace(
        "()) {\n",
        "()) {\n      case Lamp.Off: // TODO(variants)\n        break;\n      case Lamp.On: // TODO(variants)\n        break;\n",
      );
    expect(withoutAdvice(output)).toBe(layOut(IMPORT.replace("current", "current, Lamp"), fixed));
    expect(reportedTexts(output, left)).toEqual(
      Array(3).fill(expect.stringMatching(/^\/\/ TODO\(variants\)/)),
    );

    const marked = applyEdit(text, messages[0].suggestions.at(-1).fix);
    expect(marked).toBe(text.replace("default:", "// catch-all\n      default:"));
  });

  it("a new import line lands among the imports", () => {
    const imports = '  import type { Lamp as Kind } from "./lamp";\n';
    const text = layOut(imports, `  declare const current: () => Kind;\n${EMPTY}`);
    const { lint } = linterFor(extension, text);
    // It loads a module that wasn't loaded, so it is only a suggestion.
    const output = applyEdit(text, lint(text)[0].suggestions[0].fix);
    expect(output).toContain('  import { Lamp as Kind } from "./lamp";\n');
    expect(lint(output).map(({ ruleId }) => ruleId)).toEqual(Array(2).fill("variants/no-placeholder-arm"));
  });
});

it.each([
  ["vue", VUE_MARKUP],
  ["svelte", SVELTE_MARKUP],
])("a .%s component with no script gets no report", (extension, text) => {
  expect(linterFor(extension, text).lint(text)).toEqual([]);
});

it("reports a match in a Svelte reactive statement and in an event handler", () => {
  const text = `${script(`${IMPORT}  $: switch (current()) {\n    case 0:\n      break;\n  }\n`)}
<button on:click={() => { switch (current()) { case 0: break; } }}>go</button>\n`;
  const { lint, fix } = linterFor("svelte", text);
  expect(reportedTexts(text, lint(text))).toEqual(["current()", "current()"]);
  expect(fix(text).messages.map(({ ruleId }) => ruleId)).toEqual(
    Array(2).fill("variants/no-placeholder-arm"),
  );
});

it("`check` hands components to their own parser", () => {
  const space = workspace({
    ...FILES,
    "Lamp.vue": VUE_MARKUP + script(IMPORT + SCRIPT, "setup "),
    "Bulb.svelte": SVELTE_MARKUP + script(IMPORT + SCRIPT),
    "plain.ts": IMPORT + SCRIPT,
    "eslint.config.js": `import parser from "@typescript-eslint/parser";
      import variants from "eslint-plugin-variants";
      import svelte from "svelte-eslint-parser";
      import vue from "vue-eslint-parser";
      export default [
        {
          ...variants.configs.recommended,
          files: ["**/*.{ts,vue,svelte}"],
          languageOptions: {
            parser,
            parserOptions: { parser, projectService: true, extraFileExtensions: [".vue", ".svelte"] },
          },
        },
        { files: ["**/*.vue"], languageOptions: { parser: vue } },
        { files: ["**/*.svelte"], languageOptions: { parser: svelte } },
      ];`,
  });
  const { stdout } = space.variants(["check"]);
  expect(stdout.match(/misses Lamp\.On/g)).toHaveLength(3);
  expect(stdout).toBe(space.eslint([]).stdout);
});

describe("in markup", () => {
  const TONE = '  const tone = "warm" as import("./lamp").Tone | "dim";\n';
  const CHAIN = '{#if tone === "warm"}1{:else if tone === "cold"}2';

  it("a Vue template is left alone", () => {
    const text = `${script(TONE, "setup ")}<template>{{ tone === "warm" ? 1 : tone === "cold" ? 2 : 3 }}</template>\n`;
    expect(linterFor("vue", text).lint(text)).toEqual([]);
  });

  it("a Svelte {#if} chain that misses a variant is reported, with no edit", () => {
    const text = `${script(TONE)}${CHAIN}{/if}\n`;
    const messages = linterFor("svelte", text).lint(text);
    expect(reportedTexts(text, messages)).toEqual(['tone === "warm"']);
    expect([messages[0].fix, messages[0].suggestions]).toEqual([undefined, undefined]);
  });

  it("a Svelte {:else}, which can hold no catch-all comment, is left alone", () => {
    const text = `${script(TONE)}${CHAIN}{:else}3{/if}\n`;
    expect(linterFor("svelte", text).lint(text)).toEqual([]);
  });

  it("Svelte {#if} blocks side by side are no chain", () => {
    const text = `${script(TONE)}{#if tone === "warm"}1{/if}\n{#if tone === "cold"}2{/if}\n`;
    expect(linterFor("svelte", text).lint(text)).toEqual([]);
  });

  it("a Svelte ternary gets its report, and a suggestion that clears it", () => {
    const text = `${script(TONE)}<p>{tone === "warm" ? 1 : tone === "cold" ? 2 : 3}</p>\n`;
    const { lint } = linterFor("svelte", text);
    const [{ ruleId, suggestions }] = lint(text);
    expect(ruleId).toBe("variants/no-wildcard-arm");
    expect(lint(applyEdit(text, suggestions.at(-1).fix))).toEqual([]);
  });
});
