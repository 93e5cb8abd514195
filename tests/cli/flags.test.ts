// The flags that `check` shares with ESLint have ESLint's meanings.
import { expect, it } from "vitest";
import { TSCONFIG, workspace } from "../harness/workspace.js";
import { config, GEAR, missing, MISSING, SERVICE } from "./samples.js";

const allowing = (count) => ({ "error.ts": { [MISSING]: { count } } });

const project = () =>
  workspace({
    "eslint.config.js": config(
      "preset",
      SERVICE,
      '{ ignores: ["generated.ts"] }',
      `{ files: ["warning.ts"], rules: { "${MISSING}": "warn" } }`,
    ),
    "tsconfig.json": { compilerOptions: { ...TSCONFIG.compilerOptions, lib: ["es5"] } },
    "gear.ts": GEAR,
    "error.ts": missing(),
    "warning.ts": missing(),
    "generated.ts": missing(),
    "disabled.ts": missing(`// eslint-disable-next-line ${MISSING}`),
    "unused.ts": `// eslint-disable-next-line ${MISSING}\nexport {};\n`,
    "broken.ts": "export const = ;\n",
    "exact.json": allowing(1),
    "unpruned.json": allowing(2),
  });

it.each([
  ["--quiet error.ts warning.ts", 1],
  ["--quiet --max-warnings 0 warning.ts", 1],
  ["--max-warnings 0 gear.ts generated.ts", 1],
  ["--max-warnings 0 --no-warn-ignored generated.ts", 0],
  ["--no-ignore generated.ts", 1],
  ["--ignore-pattern e* --ignore-pattern b* .", 0],
  ["--no-error-on-unmatched-pattern gone", 0],
  ["--pass-on-no-patterns -f stylish", 0],
  ["--no-inline-config disabled.ts", 1],
  ["--report-unused-disable-directives unused.ts", 1],
  ["--report-unused-disable-directives-severity off --max-warnings 0 unused.ts", 0],
  ["--exit-on-fatal-error broken.ts", 2],
  ["--suppressions-location exact.json error.ts", 0],
  ["--suppressions-location unpruned.json error.ts", 2],
  ["--suppressions-location unpruned.json --pass-on-unpruned-suppressions error.ts", 0],
  ["--fix-dry-run --quiet error.ts warning.ts", 1],
  ["--fix-dry-run --fix-type directive error.ts unused.ts", 1],
  ["--cache --cache-strategy content --ext .ts,.tsx --concurrency auto error.ts", 1],
  ["--color -f stylish error.ts", 1],
  ["--no-color -f stylish error.ts", 1],
])("%s", async (line, status) => {
  const space = project();
  const args = [...(line.includes("-f ") ? [] : ["-f", "json"]), ...line.split(" ")];
  const outcomeOf = ({ status, stdout }) => ({
    status,
    output: stdout.startsWith("[") ? JSON.parse(stdout) : stdout,
  });
  const check = outcomeOf(await space.run(["check", ...args]));
  expect(space.read("error.ts")).toBe(missing());
  expect(check).toEqual({ ...outcomeOf(await space.runEslint(args)), status });
});

it("writes the report to --output-file, in a folder that it makes", async () => {
  const space = project();
  expect(await space.run(["check", "-o", "reports/lint.txt", "error.ts"])).toEqual({
    status: 1,
    stdout: "",
    stderr: "",
  });
  expect(space.read("reports/lint.txt")).toContain(MISSING);
});
