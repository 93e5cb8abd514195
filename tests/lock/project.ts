// Locks and lints a workspace within this process, which is far quicker than spawning the commands.
import tsParser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import plugin from "../../rules/index.js";
import { LiveProgram, readTsConfigs } from "../../src/compiler/programs.js";
import { TSCONFIG, workspace } from "../harness/workspace.js";

export const LOCK = "variants.lock.json";

export const tsconfig = (options = {}, rest = {}) => ({
  compilerOptions: { ...TSCONFIG.compilerOptions, lib: ["es5"], ...options },
  ...rest,
});

/** A function whose `default` hides all of `type` but `label`. */
export const picker = (type, label, subject = "value", name = "pick") =>
  `export function ${name}(value: ${type}) { switch (${subject}) { case ${label}: return 1; default: return 0; } }\n`;

/** What is left of a report of a new variant: `"neap"`, for `This else hides "neap" of Tide`. */
export const variantsIn = (reports) =>
  reports.map((report) => /(?:hides|misses|lacks) (.*?)(?: of .*)?$/.exec(report)?.[1] ?? report);

export function project(files) {
  const space = workspace({ "tsconfig.json": tsconfig(), "eslint.config.js": null, ...files });
  const load = (cwd = ".") => new LiveProgram(readTsConfigs(space.at(cwd))[0]);
  /** The first clause of each report on a file. */
  const reports = (file, { preset = "incremental", cwd, program = load(cwd).program } = {}) => {
    const config = [
      plugin.configs[preset],
      { files: ["**/*.ts"], languageOptions: { parser: tsParser, parserOptions: { programs: [program] } } },
    ];
    return new Linter({ cwd: space.root })
      .verify(space.read(file), config, space.at(file))
      .map(({ message }) => message.split(/, which|\. /)[0]);
  };
  return {
    ...space,
    load,
    reports,
    replace: (name, before, after) => space.write(name, space.read(name).replace(before, after)),
    async lock({ cwd = ".", projects = [], check = false } = {}) {
      const args = ["lock", ...(check ? ["--check"] : []), ...projects.flatMap((name) => ["-p", name])];
      const { status, stdout, stderr } = await space.run(args, cwd);
      return { status, printed: `${stderr}${stdout}`.trimEnd() };
    },
    unions: (name = LOCK) =>
      Object.fromEntries(
        Object.entries(JSON.parse(space.read(name)).unions).map(([id, marks]) => [
          id,
          Object.keys(marks).filter((word) => marks[word]),
        ]),
      ),
    /** For each file, the variants that its reports name. One program serves them all. */
    news(names, { program = load().program } = {}) {
      return Object.fromEntries(names.map((name) => [name, variantsIn(reports(name, { program }))]));
    },
  };
}
