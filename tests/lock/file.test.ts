import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { LiveProgram, readTsConfigs } from "../../src/compiler/programs.js";
import { readLockIn, writeLockIn } from "../../src/lock/file.js";
import { formatLock, parseLock } from "../../src/lock/format.js";
import { LOCK, picker, project } from "./project.js";

const VERSION_1 = fs.readFileSync(path.join(import.meta.dirname, "version-1.lock"), "utf8");
const SOURCE = `export type Tide = "ebb" | "flöd" | "neap";\n${picker("Tide", '"ebb"')}`;

describe("the format", () => {
  it("opens a version 1 lock, and still knows its unions by those names", async () => {
    const app = project({
      [LOCK]: VERSION_1,
      "use.ts": `${SOURCE}
        enum Wind { Calm, Gale, Storm }
        interface Berth { boat: { rig: "sloop" } | { rig: "ketch" } | { rig: "yawl" } }
        ${picker("Wind", "Wind.Calm", "value", "reef")}
        ${picker("Berth", '"sloop"', "value.boat.rig", "moor")}`,
    });
    expect(app.reports("use.ts")).toEqual([
      expect.stringContaining('hides "neap" of'),
      expect.stringContaining("hides Wind.Storm of"),
      expect.stringContaining('hides "yawl" of'),
    ]);
  });

  it("sorts unions and variants, and gives each variant a line", async () => {
    const reversed = [...parseLock(VERSION_1, LOCK)].map(([id, names]) => [
      id,
      new Set([...names].reverse()),
    ]);
    expect(formatLock(new Map(reversed.reverse()))).toBe(VERSION_1);
  });

  it("keeps names that look like its own syntax", async () => {
    const lock = new Map([["a:b#C", new Set(["", "null", "__proto__", '"', "\n=======", "<<<<<<< x"])]]);
    expect(parseLock(formatLock(lock), LOCK)).toEqual(lock);
  });
});

describe("reading", () => {
  it.each([
    ["a byte-order mark", `\uFEFF${VERSION_1}`],
    ["CRLF", VERSION_1.replaceAll("\n", "\r\n")],
    ["UTF-16", Buffer.from(`\uFEFF${VERSION_1}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${VERSION_1}`, "utf16le").swap16()],
  ])("gives the same with %s", async (_, content) => {
    expect(readLockIn(project({ [LOCK]: content }).root).unions).toEqual(parseLock(VERSION_1, LOCK));
  });

  it.each([
    ["is empty", "", /not valid JSON.*Restore it/],
    ["is cut short", VERSION_1.slice(0, 60), /not valid JSON.*Restore it/],
    ["is in a legacy code page", Buffer.from(VERSION_1, "latin1"), /not UTF-8.*Save it as UTF-8/],
    ["has no version", "{}", /no format "version".*Restore it/],
    ["has no unions", '{"version":1}', /no "unions".*Restore it/],
    ["lists something else", '{"version":1,"unions":{"a":[1]}}', /no list of variants for "a"/],
    ["is newer", '{"version":2}', /format version 2.*Upgrade/],
    ["has a conflict", VERSION_1.replace("{\n", "{\n<<<<<<< ours\n"), /merge-conflict.*both sides/],
  ])("stops the rules and the command when the lock %s", async (_, content, message) => {
    const app = project({ [LOCK]: content, "use.ts": SOURCE });
    expect(() => app.reports("use.ts", { preset: "recommended" })).toThrow(message);
    expect(() => app.lock()).toThrow(app.at(LOCK));
    expect(fs.readFileSync(app.at(LOCK))).toEqual(Buffer.from(content));
  });

  it('says how to make a lock when `report: "new"` finds none', async () => {
    expect(() => project({ "use.ts": SOURCE }).reports("use.ts")).toThrow("npx eslint-plugin-variants lock");
  });

  it("sees a lock appear, change and go while the program stays the same", async () => {
    const app = project({ "use.ts": SOURCE });
    const { program } = new LiveProgram(readTsConfigs(app.root)[0]);
    const reports = () => app.reports("use.ts", { program, preset: "incremental" });
    expect(reports).toThrow("needs a variants.lock.json");
    app.write(LOCK, VERSION_1);
    expect(reports()).toEqual(['This wildcard hides "neap" of Tide']);
    await app.lock();
    expect(reports()).toEqual([]);
    fs.rmSync(app.at(LOCK));
    expect(reports).toThrow("needs a variants.lock.json");
  });
});

describe("writing", () => {
  it("replaces the file whole, so that a reader keeps the old one", async () => {
    const app = project({ [LOCK]: VERSION_1 });
    fs.linkSync(app.at(LOCK), app.at("held"));
    writeLockIn(app.root, new Map());
    expect([app.read("held"), app.unions()]).toEqual([VERSION_1, {}]);
  });

  it("leaves no draft behind when it fails", async () => {
    const app = project({ [`${LOCK}/file`]: "" });
    expect(() => writeLockIn(app.root, new Map())).toThrow("can't be written");
    expect(fs.readdirSync(app.root).filter((name) => name.startsWith(LOCK))).toEqual([LOCK]);
  });
});
