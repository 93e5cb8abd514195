import fs from "node:fs";
import path from "node:path";
import { check as isFormatted } from "prettier";
import { describe, expect, it } from "vitest";
import { parseConflicted } from "../../src/lock/conflict.js";
import { readLockIn } from "../../src/lock/file.js";
import { formatLock, parseLock } from "../../src/lock/format.js";
import { LOCK, picker, project, variantsIn } from "./project.js";

const fixture = (version) =>
  fs.readFileSync(path.join(import.meta.dirname, `version-${version}.lock`), "utf8");
const [VERSION_1, VERSION_2] = [fixture(1), fixture(2)];
const SOURCE = `export type Tide = "ebb" | "flöd" | "neap";\n${picker("Tide", '"ebb"')}`;
const lockOf = (unions) => new Map(Object.entries(unions).map(([id, words]) => [id, new Set(words)]));

describe("the format", () => {
  it("opens a lock of each version, and still knows its unions by those names", () => {
    const app = project({
      "use.ts": `${SOURCE}
        enum Wind { Calm, Gale, Storm }
        interface Berth { boat: { rig: "sloop" } | { rig: "ketch" } | { rig: "yawl" } }
        ${picker("Wind", "Wind.Calm", "value", "reef")}
        ${picker("Berth", '"sloop"', "value.boat.rig", "moor")}`,
    });
    const { program } = app.load();
    for (const text of [VERSION_1, VERSION_2]) {
      app.write(LOCK, text);
      expect(variantsIn(app.reports("use.ts", { program }))).toEqual(['"neap"', "Wind.Storm", '"yawl"']);
    }
  });

  it("migrates version 1 whole, and sorts unions and variants", () => {
    const reversed = [...parseLock(VERSION_1, LOCK).unions].map(([id, words]) => [
      id,
      new Set([...words].reverse()),
    ]);
    expect(formatLock(new Map(reversed.reverse()))).toBe(VERSION_2);
  });

  const awkward = lockOf({
    "a:b#C": [
      "",
      ".",
      "..",
      "10",
      "9",
      "null",
      "version",
      "__proto__",
      '"',
      "\n=======",
      "<<<<<<< x",
      "é".repeat(200),
    ],
    "a:b#D": [],
  });

  it("keeps words that look like its own syntax", () => {
    expect(parseLock(formatLock(awkward), LOCK)).toEqual({ version: 2, unions: awkward });
    expect(parseConflicted(formatLock(awkward), LOCK)).toEqual({ version: 2, unions: awkward });
  });

  it("is left alone by Prettier", async () => {
    for (const text of [VERSION_2, formatLock(awkward), formatLock(new Map())])
      expect(await isFormatted(text, { filepath: LOCK })).toBe(true);
  });

  it("keeps the indentation and line ends of the file that it replaces", () => {
    const saved = VERSION_2.replaceAll("  ", "\t").replaceAll("\n", "\r\n");
    expect(formatLock(parseLock(saved, LOCK).unions, saved)).toBe(saved);
  });
});

describe("a merge conflict", () => {
  const around = (...lines) => ["{", '"version": 2,', '"unions": {', ...lines, "}", "}"].join("\r\n");

  it("gives the lines after it to the union of each side", () => {
    const text = around(
      "<<<<<<< HEAD",
      '"a#Bay": {',
      '"cove": true,',
      "=======",
      '"a#Dock": {',
      ">>>>>>> main",
      '"open": true,',
      '".": null',
      "}",
    );
    expect(parseConflicted(text, LOCK).unions).toEqual(
      lockOf({ "a#Bay": ["cove", "open"], "a#Dock": ["open"] }),
    );
  });

  it("keeps both sides' variants, and none that only their base had", () => {
    const text = around(
      '"a#Bay": {',
      "<<<<<<< HEAD",
      '"x": true,',
      "||||||| base",
      '"old": true,',
      "=======",
      '"y": true,',
      ">>>>>>> main",
      '".": null',
      "}",
    );
    expect(parseConflicted(text, LOCK).unions).toEqual(lockOf({ "a#Bay": ["x", "y"] }));
  });

  it("joins a side of each version", () => {
    const text = `<<<<<<< HEAD\n${VERSION_1.replace("Gale", "Gust")}=======\n${VERSION_2}>>>>>>> main\n`;
    const { version, unions } = parseConflicted(text, LOCK);
    expect([version, unions.size, unions.get("app:use.ts#Wind")]).toEqual([
      1,
      3,
      new Set(["Calm", "Gale", "Gust"]),
    ]);
  });

  it.each([
    ['<<<<<<< a\n"version": 3,\n=======\n"version": 2,\n>>>>>>> b', /version 3.*Upgrade/],
    ["<<<<<<< a\n=======\n>>>>>>> b", /no format "version"/],
    ['<<<<<<< a\n"\\q": true\n=======\n>>>>>>> b', /damaged text.*Restore/],
  ])("is refused where a side can't be read", (text, message) => {
    expect(() => parseConflicted(text, LOCK)).toThrow(message);
  });
});

describe("reading", () => {
  it("gives the same with a byte-order mark, CRLF and UTF-16", () => {
    const app = project({});
    const marked = `\uFEFF${VERSION_2}`;
    const utf16 = () => Buffer.from(marked, "utf16le");
    for (const content of [marked, VERSION_2.replaceAll("\n", "\r\n"), utf16(), utf16().swap16()]) {
      fs.rmSync(app.at(LOCK), { force: true });
      app.write(LOCK, content);
      expect(readLockIn(app.root).unions).toEqual(parseLock(VERSION_2, LOCK).unions);
    }
  });

  it("stops the rules and the command at a lock that it can't trust, and leaves the file", async () => {
    const app = project({ "use.ts": SOURCE });
    const { program } = app.load();
    for (const [content, message] of [
      ["", /not valid JSON.*Restore it/],
      [VERSION_2.slice(0, 60), /not valid JSON.*Restore it/],
      [Buffer.from(VERSION_2, "latin1"), /not UTF-8.*Save it as UTF-8/],
      ["{}", /no format "version".*Restore it/],
      ['{"version":1}', /no "unions".*Restore it/],
      ['{"version":1.5}', /unknown format version 1.5/],
      ['{"version":1,"unions":{"a":[1]}}', /no list of variants for "a"/],
      ['{"version":2,"unions":{"a":{"b":false}}}', /no list of variants for "a"/],
      ['{"version":3}', /format version 3.*Upgrade/],
    ]) {
      app.write(LOCK, content);
      expect(() => app.reports("use.ts", { preset: "recommended", program })).toThrow(message);
      expect(await app.lock()).toEqual({ status: 2, printed: expect.stringMatching(message) });
      expect(fs.readFileSync(app.at(LOCK))).toEqual(Buffer.from(content));
    }
  });

  it("says that a folder in the lock's place can't be read", () => {
    expect(() => readLockIn(project({ [`${LOCK}/file`]: "" }).root)).toThrow("can't be read");
  });

  it("sees a lock appear, change and go while the program stays the same", async () => {
    const app = project({ "use.ts": SOURCE });
    const { program } = app.load();
    const reports = () => variantsIn(app.reports("use.ts", { program }));
    expect(reports).toThrow(/needs a variants.lock.json.*npx eslint-plugin-variants lock/);
    app.write(LOCK, VERSION_1);
    expect(reports()).toEqual(['"neap"']);
    await app.lock();
    expect(reports()).toEqual([]);
    fs.rmSync(app.at(LOCK));
    expect(reports).toThrow("needs a variants.lock.json");
  });
});
