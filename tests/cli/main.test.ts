import { expect, it } from "vitest";
import manifest from "../../package.json";
import { workspace } from "../harness/workspace.js";

it("prints its version and its help", () => {
  const { variants } = workspace({});
  expect(variants(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(variants(["lock", "-h"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: /) });
});

it.each([
  [[], "no command given"],
  [["lokc"], '"lokc" is not a command'],
  [["lock", "--fix"], "lock has no option --fix"],
  [["lock", "src"], "lock takes no paths"],
  [["lock", "--project"], "argument missing"],
  [["check", "--watch"], "Unknown option '--watch'"],
  [["check", "--check"], "check has no option --check"],
  [["check", "--concurrency", "0"], "a positive whole number"],
  [["check", "--fix", "--fix-dry-run"], "exclude each other"],
  [["check", "--fix-type", "problem"], "--fix-type needs --fix"],
  [["check", "--fix", "--fix-type", "all"], '"problem"'],
  [["check", "--ext", ".ts,"], "a list of extensions"],
  [["check", "--report-unused-disable-directives-severity", "loud"], '"warn"'],
  [["map"], "map takes the name of one union"],
  [["map", "Gear", "-f", "html"], '"grid", "json"'],
  [["check", "--max-warnings", "few"], "must be a whole number"],
])("exits 2 with one line for the arguments %j", async (args, cause) => {
  const { status, stderr } = await workspace({}).run(args);
  expect([status, stderr.trimEnd().split("\n")]).toEqual([2, [expect.stringContaining(cause)]]);
});
