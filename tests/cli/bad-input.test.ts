// Input that is broken, or saved in an unusual way.
import { expect, it } from "vitest";
import { workspace } from "../harness/workspace.js";

const SOURCE = { "a.ts": "export {};" };

it.each([
  [
    "a package.json that isn't JSON",
    { "package.json": "{", "eslint.config.js": null },
    ["lock"],
    /package\.json can't be read.*Mend it/,
  ],
  [
    "an output file below another file",
    {},
    ["check", "-f", "json", "-o", "a.ts/out.json"],
    /out\.json can't be written.*--output-file/,
  ],
  [
    "two flags for one setting",
    {},
    ["check", "--report-unused-disable-directives", "--report-unused-disable-directives-severity", "warn"],
    /exclude each other\. Drop/,
  ],
])("refuses %s", async (_, files, args, message) => {
  const { status, stderr } = await workspace({ ...SOURCE, ...files }).run(args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

it.each([
  ["little", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("reads a union from a file in %s-endian UTF-16, as the compiler does", async (_, encode) => {
  const space = workspace({
    "tide.ts": encode('export type Tide = "ebb" | "flood";'),
    "a.ts": 'export function f(tide: import("./tide").Tide) { switch (tide) { case "ebb": } }',
  });
  const { status, stdout } = await space.run(["check", "a.ts"]);
  expect([status, stdout]).toEqual([1, expect.stringContaining('misses "flood"')]);
});
