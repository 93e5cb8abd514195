// Which matches hear of a new variant. One project holds them all, a function to a file.
import { expect, it } from "vitest";
import { LiveProgram, readTsConfigs } from "../../src/compiler/programs.js";
import { project } from "./project.js";

const MODEL = `
export type Craft = "raft" | "punt" | "skiff" | "yawl" | "ketch" | "sloop" | "junk" /* craft */;
export type Bank = "north" | "south" /* bank */;
export type Deck = "fore" | "aft" | "mid";
export type Gear = { kind: "oar" | "pole"; cm: number } | { kind: "sail" | "kite" /* gear */; m2: number } | { kind: "none" };
export type Lamp = { kind: "off" } | { kind: "oil" /* lamp */; ml: number };
export declare function is<K extends string>(thing: { kind: string }, kind: K): thing is { kind: K };
`;
const GROWTH = { craft: "dhow", bank: "isle", gear: "rotor", lamp: "gas" };
const PARAMETERS =
  "craft: Craft, bank: Bank, deck: Deck, gear: Gear, lamp: Lamp, berth?: { bank: Bank; craft: Craft }";

/** Each body, and the variants of each report that it gets. */
const BODIES = {
  "a switch that names one of many": [
    'switch (craft) { case "raft": return 1; default: return 0; }',
    '"dhow"',
  ],
  "a chain that names two of many": ['return craft === "raft" ? 1 : craft === "punt" ? 2 : 0;', '"dhow"'],
  "one test whose other branch stood for one variant": ['return bank === "north" ? 1 : 0;', '"isle"'],
  "the same behind a check that its owner is there": [
    'return berth && berth.bank === "north" ? 1 : 0;',
    '"isle"',
  ],
  "one test whose other branch stood for many": ['return craft === "raft" ? 1 : 0;'],
  "one test beside an unrelated one": ['return bank === "north" && deck === "aft" ? 1 : 0;'],
  "one test after a check for undefined": [
    'if (berth?.craft === undefined) return 2; if (berth?.craft === "raft") return 1; return 0;',
  ],
  "a second subject that one arm asks about": [
    'if (deck === "fore") return 1; else if (deck === "aft" && craft === "raft") return 2; else return 0;',
  ],
  "a subject that is never asked about alone": [
    'if (craft === "raft" && deck === "aft") return 1; else if (craft === "punt" && deck === "fore") return 2; else return 0;',
  ],
  "the first subject of a chain with a further one": [
    'if (craft === "raft") return 1; else if (craft === "punt" && deck === "fore") return 2; else return 0;',
    '"dhow"',
  ],
  "a product that named all of a subject": [
    'if (bank === "north" && deck === "aft") return 1; else if (bank === "south" && deck === "fore") return 2; else return 0;',
    '"isle"',
  ],
  "a match inside a default that is reported": [
    'switch (craft) { case "raft": return 1; default: log(craft === "punt" ? 2 : craft === "yawl" ? 3 : 4); return 0; }',
    '"dhow"',
  ],
  "a match on another subject inside it": [
    'switch (craft) { case "raft": return 1; default: return bank === "north" ? 1 : 0; }',
    '"dhow"',
    '"isle"',
  ],
  "a match inside a default that is meant": [
    'switch (craft) { case "raft": return 1; default: /* catch-all */ log(craft === "punt" ? 2 : craft === "yawl" ? 3 : 4); return 0; }',
    '"dhow"',
  ],
  "one test whose other branch stood for members with several values": ['return is(gear, "none") ? 1 : 0;'],
  "one test whose other branch stood for one value of a member": ['return is(lamp, "off") ? 1 : 0;', '"gas"'],
  "a chain that leaves a member with old and new values": [
    'return is(gear, "none") ? 1 : "cm" in gear ? 2 : 0;',
    '"rotor"',
  ],
  "a validator, and not also the list in it": [
    'return (text: string): text is Bank => text === "north" || text === "south";',
    '"isle"',
  ],
  "a chain of predicates for groups": ['return isFlat(craft) ? 1 : craft === "yawl" ? 2 : 0;'],
  "the same, where it left out one variant": [
    'return isFlat(craft) ? 1 : craft === "yawl" || craft === "ketch" || craft === "sloop" || craft === "junk" ? 2 : 0;',
    '"dhow"',
  ],
  "a chain whose every arm has a further condition": [
    'if (craft === "raft" && Math.random() > 0) return 1; else if (craft === "punt" && Math.random() > 0) return 2; else return 0;',
  ],
  "plain ifs that named four": [
    'if (craft === "raft") log(); if (craft === "punt") log(); if (craft === "yawl") log(); if (craft === "junk") log();',
    '"dhow"',
  ],
  "plain ifs that named three of many": [
    'if (craft === "raft") log(); if (craft === "punt") log(); if (craft === "yawl") log();',
  ],
};

const HEAD = `import { is, type Bank, type Craft, type Deck, type Gear, type Lamp } from "./model";
declare function log(value?: unknown): void;
declare function isFlat(craft: Craft): craft is "raft" | "punt";`;

it("reports a new variant at each match that is about its union, once", async () => {
  const entries = Object.entries(BODIES).map(([name, [body, ...variants]], index) => ({
    name,
    body,
    variants,
    file: `use${index}.ts`,
  }));
  const files = entries.map(({ file, body }) => [
    file,
    `${HEAD} export function f(${PARAMETERS}) { ${body} }`,
  ]);
  const app = project({ "model.ts": MODEL, ...Object.fromEntries(files) });
  await app.lock();
  for (const [mark, variant] of Object.entries(GROWTH))
    app.replace("model.ts", `/* ${mark} */`, `| "${variant}"`);

  const { program } = new LiveProgram(readTsConfigs(app.root)[0]);
  const namedIn = (report) => report.match(/"\w+"(?= of|$)|(?<=(?:craft|bank) = )"\w+"/g)?.[0];
  for (const { name, file, variants } of entries) {
    const reports = app.reports(file, { program });
    expect.soft(reports.map(namedIn), name).toEqual(variants);
    expect.soft(reports.join(), name).not.toMatch(/"sail"|"oil"/);
  }
});
