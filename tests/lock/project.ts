// Locks and lints a workspace within this process, which is far quicker than spawning the commands.
import tsParser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { vi } from "vitest";
import plugin from "../../rules/index.js";
import { runLock } from "../../src/cli/lock/run.js";
import { LiveProgram, readTsConfigs } from "../../src/compiler/programs.js";
import { Progress } from "../../src/cli/progress.js";
import { TSCONFIG, workspace } from "../harness/workspace.js";

export const LOCK = "variants.lock.json";

export const tsconfig = (options = {}, rest = {}) => ({
  compilerOptions: { ...TSCONFIG.compilerOptions, lib: ["es5"], ...options },
  ...rest,
});

/** A function whose `default` hides all of `type` but `label`. */
export const picker = (type, label, subject = "value", name = "pick") =>
  `export function ${name}(value: ${type}) { switch (${subject}) { case ${label}: return 1; default: return 0; } }\n`;

export function project(files) {
  const space = workspace({ "tsconfig.json": tsconfig(), ...files });
  return {
    ...space,
    replace: (name, before, after) => space.write(name, space.read(name).replace(before, after)),
    async lock({ cwd = ".", projects = [], check = false } = {}) {
      const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
      const error = vi.spyOn(console, "error").mockImplementation(() => undefined);
      const previous = process.cwd();
      process.chdir(space.at(cwd));
      try {
        const status = await runLock({ projects, check }, new Progress({ isTTY: false }));
        return { status, printed: [...error.mock.calls, ...log.mock.calls].join("\n") };
      } finally {
        process.chdir(previous);
        log.mockRestore();
        error.mockRestore();
      }
    },
    unions: (name = LOCK) =>
      Object.fromEntries(
        Object.entries(JSON.parse(space.read(name)).unions).map(([id, list]) => [id, Object.keys(list).filter((word) => list[word])]),
      ),
    /** The first clause of each report on a file. */
    reports(file, { preset = "incremental", cwd = ".", program } = {}) {
      const programs = [program ?? new LiveProgram(readTsConfigs(space.at(cwd))[0]).program];
      const config = [
        plugin.configs[preset],
        { files: ["**/*.ts"], languageOptions: { parser: tsParser, parserOptions: { programs } } },
      ];
      return new Linter({ cwd: space.root })
        .verify(space.read(file), config, space.at(file))
        .map(({ message }) => message.split(/, which|\. /)[0]);
    },
  };
}
