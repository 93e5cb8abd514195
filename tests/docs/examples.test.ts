import tseslint from "typescript-eslint";
import { describe, expect, it } from "vitest";
import plugin from "../../rules/index.js";
import { refuseUnknownKeys } from "../harness/cases.js";
import { lint, ruleOf } from "../harness/lint.js";
import { compilerErrors } from "../harness/program.js";
import { expectPromisesKept } from "../harness/promises.js";
import { blocksOf, PAGES, readPage } from "./manual.js";

const MARK = / \/\/ ✖ ([\w-]+): (.*)$/gm;
const PEER = "@typescript-eslint/switch-exhaustiveness-check";

const marksIn = (code) =>
  code
    .split("\n")
    .flatMap((text, index) =>
      [...text.matchAll(MARK)].map(([, rule, part]) => [index + 1, rule, expect.stringContaining(part)]),
    );

const MANUAL_KEYS = ["suggestion", "peerReports"];

function run(fixture) {
  refuseUnknownKeys(fixture, MANUAL_KEYS);
  const errors = compilerErrors(fixture, fixture.code);
  if (fixture.broken) expect(errors).not.toEqual([]);
  else expect(errors).toEqual([]);
  const messages = lint(fixture);
  return { messages, ...expectPromisesKept(fixture, messages, errors) };
}

function expectMarkedReports(marked, keys) {
  const fixture = { ...keys, code: marked.replace(MARK, "") };
  const { messages, output, suggested } = run(fixture);
  expect(messages.map((message) => [message.line, ruleOf(message), message.message])).toEqual(
    marksIn(marked),
  );
  if (keys.unfixed) expect(output).toBe(fixture.code);
  if (keys.suggests) expect(suggested.join("\n")).toContain(keys.suggests);
  if (keys.peerReports !== undefined) {
    const config = [{ plugins: { "@typescript-eslint": tseslint.plugin }, rules: { [PEER]: "error" } }];
    expect(lint({ ...fixture, config }).filter(({ ruleId }) => ruleId === PEER)).toHaveLength(
      keys.peerReports,
    );
  }
}

const sidesOf = (diff) => ({
  before: diff.replace(/^\+.*\n/gm, "").replace(/^[ -]/gm, ""),
  after: diff.replace(/^-.*\n/gm, "").replace(/^[ +]/gm, ""),
});

function expectEdit(diff, keys) {
  const { before, after } = sidesOf(diff);
  const { output, suggested } = run({ ...keys, code: before });
  expect(keys.suggestion ? suggested : [output]).toEqual([after]);
}

for (const page of PAGES) {
  const examples = blocksOf(page).filter(
    ({ language, keys }) => ["ts", "tsx", "diff"].includes(language) && !keys.needsLock,
  );
  if (examples.length === 0) continue;
  describe(page, () => {
    let files = {};
    for (const { language, code, keys, line } of examples) {
      const filename = /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1];
      const fixture = { filename, ...keys, files: { ...files, ...keys.files } };
      if (language === "diff") it(`shows the real edit at line ${line}`, () => expectEdit(code, fixture));
      else it(`marks the real reports at line ${line}`, () => expectMarkedReports(code, fixture));
      if (filename) files = { ...files, [filename]: code };
    }
  });
}

it.each(Object.keys(plugin.rules))("shows a report and clean code on the page of %s", (rule) => {
  const examples = blocksOf(`docs/rules/${rule}.md`).filter(({ language }) => language === "ts");
  expect(examples.some(({ code }) => code.includes(`✖ ${rule}: `))).toBe(true);
  expect(examples.some(({ code }) => !code.includes("✖"))).toBe(true);
});

it.each(Object.keys(plugin.rules))("says on the page of %s when not to use it", (rule) => {
  expect(readPage(`docs/rules/${rule}.md`)).toContain("\n## When not to use it\n");
});
