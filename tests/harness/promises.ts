// What every fix and suggestion must keep. RuleTester only parses their output.
import { inspect } from "node:util";
import ts from "typescript";
import { expect } from "vitest";
import { remember } from "../../src/base/memo.js";
import { applyEdit, fix, lint } from "./lint.js";
import { compilerErrors } from "./program.js";

export function expectNoNewErrors(fixture, output, before = compilerErrors(fixture, fixture.code)) {
  // An edit may reword an error, so each old one excuses one error of its code, and no second.
  const codeOf = (error) => error.split(":")[0];
  const excused = before.map(codeOf);
  const added = compilerErrors(fixture, output).filter((error) => {
    const index = excused.indexOf(codeOf(error));
    if (index >= 0) excused.splice(index, 1);
    return index < 0;
  });
  expect(added, output).toEqual([]);
}

/** Calls the fixture's exported `run` on each of its exported `inputs`, and records all that can be seen. */
function behaviourOf(fixture, code) {
  const seen = [];
  const globals = {
    flag: false,
    log: (value) => void seen.push(["log", value]),
    unreachable(value) {
      throw new RangeError(`unreachable: ${inspect(value)}`);
    },
  };
  const modules = new Map();
  const loadModule = (name) => {
    seen.push(["loaded", name]);
    return load(fixture.files[`${name}.ts`]);
  };
  const load = (text) => {
    const exports = {};
    const { outputText } = ts.transpileModule(text, {
      compilerOptions: { module: "commonjs", target: "es2022" },
    });
    const require = (name) => remember(modules, name.replace(/^\.\/|\.js$/g, ""), loadModule);
    new Function("exports", "require", ...Object.keys(globals), outputText)(
      exports,
      require,
      ...Object.values(globals),
    );
    return exports;
  };
  const { run, inputs } = load(code);
  for (const input of inputs) {
    try {
      seen.push(["returned", run(input)]);
    } catch (error) {
      seen.push(["threw", String(error)]);
    }
  }
  return inspect(seen, { depth: null, maxArrayLength: null });
}

const NEIGHBOURS = [{ rules: { "no-fallthrough": 2, "no-duplicate-case": 2, "no-case-declarations": 2 } }];

function neighbourReports(fixture, code) {
  return lint({ ...fixture, config: NEIGHBOURS }, code).filter(
    ({ ruleId }) => !ruleId?.startsWith("variants/"),
  ).length;
}

const commentsOf = (code) => code.match(/\/\/ .*|\/\*.*?\*\//g) ?? [];

/** Checks the fix and each suggestion of `messages`, and returns the fixed code and the suggested ones. */
export function expectPromisesKept(fixture, messages, errorsBefore = compilerErrors(fixture, fixture.code)) {
  const { code } = fixture;
  const suggested = messages.flatMap(({ suggestions = [] }) =>
    suggestions.map(({ fix: edit }) => applyEdit(code, edit)),
  );
  for (const output of suggested) expectNoNewErrors(fixture, output, errorsBefore);
  if (!messages.some((message) => message.fix)) return { output: code, suggested };

  const { output, messages: left } = fix(fixture);
  expectNoNewErrors(fixture, output, errorsBefore);
  expect(
    left.filter((message) => message.fix),
    `a second --fix would change:\n${output}`,
  ).toEqual([]);
  expect(
    left.map(({ ruleId }) => ruleId),
    output,
  ).toContain("variants/no-placeholder-arm");
  for (const comment of commentsOf(code)) expect(output).toContain(comment);
  expect(neighbourReports(fixture, output), output).toBeLessThanOrEqual(neighbourReports(fixture, code));
  if (/export (?:const inputs|\{ inputs)/.test(code))
    expect(behaviourOf(fixture, output), output).toBe(behaviourOf(fixture, code));
  return { output, suggested };
}
