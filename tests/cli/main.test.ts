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
  [["check", "--cache"], "Unknown option '--cache'"],
  [["check", "--max-warnings", "few"], "must be a whole number"],
])("exits 2 with one line for the arguments %j", (args, cause) => {
  const { status, stderr } = workspace({}).variants(args);
  expect([status, stderr.trimEnd().split("\n")]).toEqual([2, [expect.stringContaining(cause)]]);
});
