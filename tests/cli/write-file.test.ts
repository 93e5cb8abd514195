import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { replaceFile } from "../../src/cli/write-file.js";
import { REPOSITORY, workspace } from "../harness/workspace.js";
import { ALONE } from "./samples.js";

const onUnix = describe.skipIf(process.platform === "win32");
const namesIn = (space) => fs.readdirSync(space.at("src")).sort();

/** Lets the `nth` write put down half of its text, and then fail. */
function fillDiskAt(nth) {
  const write = fs.writeFileSync;
  let count = 0;
  const spy = vi.spyOn(fs, "writeFileSync").mockImplementation((file, data, options) => {
    if (++count !== nth) return write(file, data, options);
    write(file, data.slice(0, data.length / 2), options);
    throw new Error("ENOSPC");
  });
  onTestFinished(() => spy.mockRestore());
}

onUnix("replacing a file", () => {
  it("keeps its mode, and its symbolic and hard links", () => {
    const space = workspace({ "src/a.ts": "old", "src/b.ts": "old and long" });
    fs.chmodSync(space.at("src/a.ts"), 0o777);
    fs.symlinkSync("a.ts", space.at("src/soft.ts"));
    fs.linkSync(space.at("src/b.ts"), space.at("src/hard.ts"));
    for (const name of ["soft", "hard"]) replaceFile(space.at(`src/${name}.ts`), name);
    expect([space.read("src/a.ts"), space.read("src/b.ts")]).toEqual(["soft", "hard"]);
    expect(fs.statSync(space.at("src/a.ts")).mode & 0o777).toBe(0o777);
    expect(namesIn(space)).toEqual(["a.ts", "b.ts", "hard.ts", "soft.ts"]);
  });

  it("creates the file that a link leads to", () => {
    const space = workspace({ "src/a.ts": "" });
    fs.symlinkSync("b.ts", space.at("src/link.ts"));
    replaceFile(space.at("src/link.ts"), "new");
    expect(space.read("src/b.ts")).toBe("new");
  });

  it.each([
    ["a.ts", 1],
    ["linked.ts", 2],
  ])("leaves %s whole on a full disk, and names it", (name, nth) => {
    const space = workspace({ "src/a.ts": "old", "src/b.ts": "old" });
    fs.linkSync(space.at("src/b.ts"), space.at("src/linked.ts"));
    fillDiskAt(nth);
    expect(() => replaceFile(space.at(`src/${name}`), "new and much longer")).toThrow(
      `${name} can't be written (ENOSPC)`,
    );
    expect(space.read(`src/${name}`)).toBe("old");
    expect(namesIn(space)).toEqual(["a.ts", "b.ts", "linked.ts"]);
  });
});

onUnix("check --fix", () => {
  it("stops between two files on a signal, and leaves no draft", () => {
    const space = workspace({
      "eslint.config.js": null,
      "stop.cjs": 'require("fs").watch("src", () => process.kill(process.pid, "SIGTERM")).unref();',
      ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`src/${index}.ts`, ALONE])),
    });
    const before = namesIn(space);
    const main = path.join(REPOSITORY, "dist/src/cli/main.js");
    const { signal } = spawnSync(process.execPath, ["--require", "./stop.cjs", main, "check", "--fix"], {
      cwd: space.root,
    });
    expect([signal, namesIn(space)]).toEqual(["SIGTERM", before]);
    for (const name of before) expect(space.read(`src/${name}`)).toMatch(/^export type Gear[^]*\n}\n$/);
  });

  it("refuses a file that is not UTF-8, whose bytes a fix would lose", async () => {
    const bytes = Buffer.from(`// café\n${ALONE}`, "latin1");
    const space = workspace({ "eslint.config.js": null, "a.ts": bytes });
    expect(await space.run(["check", "--fix"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/a\.ts is not UTF-8/),
    });
    expect(fs.readFileSync(space.at("a.ts"))).toEqual(bytes);
  });
});
