import { describe } from "vitest";
import { growthCases } from "./growth.js";

const TIDE = `type Tide = "low" | "mid" | "high"« | /** @like high */ "flood"»;
export const all: Tide[] = ["low", "mid"];
`;
const edit = (code, suggests) => ({ code, suggests, reports: "but not" });

describe("a suggestion fits the file", () => {
  growthCases(
    {
      "parentheses beside &&": edit(
        `export const f = (tide: Tide) => flag && tide === "high";`,
        `flag && (tide === "high" || tide === "flood");`,
      ),
      "an exclusion beside ||": edit(
        `export const f = (tide: Tide) => flag || tide != 'high';`,
        `flag || (tide != 'high' && tide != 'flood');`,
      ),
      "one test on each line, with a comment": edit(
        `export const f = (tide: Tide) =>\n  tide === "high" || // wet\n  tide === "mid";`,
        `  tide === "high" || // wet\n  tide === "flood" ||\n  tide === "mid";`,
      ),
      "one element on each line": edit(
        `const wet: Tide[] = [\n\t"mid",\n\t"high" // wettest\n];`,
        `\t"high", // wettest\n\t"flood"\n];`,
      ),
      "one member on each line": edit(
        `type Level =\n  | "low"\n  | "mid"\n  | "high"; // top`,
        `  | "high" // top\n  | "flood";`,
      ),
      "a row of several lines": edit(
        `const rows: { tide: Tide; metres: number }[] = [\n  {\n    tide: "high",\n    metres: 4,\n  },\n  { tide: "low", metres: 1 },\n];`,
        `  },\n  {\n    tide: "flood",\n    metres: 4,\n  },\n  { tide: "low"`,
      ),
      "a label under the model's": edit(
        `export function f(word: string) {\n  switch (word) {\n    case "high": // wet\n      return 2;\n    case "low":\n    case "mid":\n      return 1;\n  }\n}`,
        `    case "high": // wet\n    case "flood":\n      return 2;`,
      ),
      "a shorthand property and a method": {
        code: `const high = 1;\nconst a: Partial<Record<Tide, number>> = { high };\nconst b: Partial<Record<Tide, () => 1>> = { high() { return 1; } };`,
        reports: ["but not", "but not"],
        suggests: ["{ high, flood: high }", "{ high() { return 1; }, flood() { return 1; } }"],
      },
      "a constant where its neighbour is one": edit(
        `const T = { HIGH: "high", FLOOD: "flood" } as const;\nexport const f = (tide: Tide) => tide === T.HIGH;`,
        "tide === T.HIGH || tide === T.FLOOD",
      ),
    },
    { before: TIDE },
  );
  growthCases({
    "Windows line ends": edit(
      `type Tide = "low" | "high"« | "flood"»;\r\nconst all: Tide[] = [\r\n  "low",\r\n  "high",\r\n];`,
      `  "high",\r\n  "flood",\r\n];`,
    ),
    "a word that needs escapes, and a key that needs quotes": {
      code: `
        type Tide = 'low' | 'mid' | 'high'« | /** @like high */ "it's high"»;
        const all: Tide[] = ['low', 'high'];
        const metres: Partial<Record<Tide, number>> = { high: 4 };`,
      reports: ["but not", "but not"],
      suggests: [`'high', 'it\\'s high']`, `{ high: 4, 'it\\'s high': 4 }`],
    },
    "a type that has to be imported": {
      compilerOptions: { verbatimModuleSyntax: true },
      files: {
        "pets.ts": `
          export interface Cat { is: "cat" } export interface Dog { is: "dog" } export interface Eel { is: "eel" }
          export interface Lynx { is: "lynx" }
          export type Pet = Cat | Dog | Eel« | /** @like cat */ Lynx»;
          export const isEel = (pet: Pet) => pet.is === "eel";`,
      },
      code: `import { type Cat, type Dog } from "./pets";\nexport type Furry = Cat | Dog;`,
      reports: "This type",
      suggests: `import { type Lynx, type Cat, type Dog } from "./pets";\nexport type Furry = Cat | Lynx | Dog;`,
    },
  });
});

describe("no suggestion where the file would not compile", () => {
  const refused = (code) => ({ code, reports: "but not", unsuggested: true });
  growthCases(
    {
      "a field that the new variant lacks": refused(
        `export const f = (pet: Pet) => (pet.is === "cat" ? pet.lives : 0);`,
      ),
      "but one that it has": edit(
        `export const f = (pet: Pet) => (pet.is === "cat" ? pet.name : "");`,
        `pet.is === "cat" || pet.is === "lynx" ? pet.name`,
      ),
      "after an early exit": refused(
        `export function f(pet: Pet) { if (pet.is !== "cat") return 0; return pet.lives; }`,
      ),
      "a parameter for the model alone": refused(
        `declare function stroke(cat: Cat): void;\nexport function f(pet: Pet) { if (pet.is === "cat") stroke(pet); }`,
      ),
      "a written predicate": refused(`export const isCat = (pet: Pet): pet is Cat => pet.is === "cat";`),
      "an inferred predicate": refused(
        `export const f = (pets: Pet[]) => pets.filter((pet) => pet.is === "cat").map((cat) => cat.lives);`,
      ),
      "but one whose result allows it": edit(
        `export const f = (pets: Pet[]) => pets.filter((pet) => pet.is === "cat").map((cat) => cat.name);`,
        `pet.is === "cat" || pet.is === "lynx").map`,
      ),
      "a subject that is a call": refused(`declare function next(): Pet;\nlog(next().is === "cat");`),
      "a sub-union with a never check": refused(
        `type Furry = Cat | Dog;\nexport function f(pet: Furry) { switch (pet.is) { case "cat": case "dog": return 1; default: return unreachable(pet); } }`,
      ),
      "a sub-union that a function returns on": refused(
        `export function f(pet: Cat | Dog): number { switch (pet.is) { case "cat": return pet.lives; case "dog": return 1; } }`,
      ),
      "but one whose fields are read in their own branch": edit(
        `export function f(pet: Cat | Dog) { switch (pet.is) { case "cat": return pet.lives; default: return pet.name; } }`,
        "pet: Cat | Lynx | Dog",
      ),
      "a row with other fields": refused(
        `const pets: Pet[] = [{ is: "cat", name: "", lives: 9 }, { is: "dog", name: "" }];`,
      ),
    },
    {
      before: `
        interface Cat { is: "cat"; name: string; lives: number }
        interface Dog { is: "dog"; name: string }
        type Pet = Cat | Dog | { is: "eel" } | { is: "fox" }« | /** @like cat */ Lynx»;
        interface Lynx { is: "lynx"; name: string }
        export const isEel = (pet: Pet) => pet.is === "eel";
      `,
    },
  );
});

describe("suggestions in unusual places compile, or are left out", () => {
  const offered = (code, suggests) => ({ code, suggests, reports: "but not" });
  const refused = (code) => ({ code, reports: "but not", unsuggested: true });
  growthCases(
    {
      "a key into a table of the model alone": refused(
        `const ROW = { high: 1, rest: 2 };\nexport const f = (tide: Tide) => (tide === "high" ? ROW[tide] : 0);`,
      ),
      "a later test of the new variant": refused(
        `export function f(tide: Tide) { if (tide === "high") return 1; { log(tide === "flood"); } }`,
      ),
      "a later case for the new variant": refused(
        `export function f(tide: Tide) { if (tide === "high") return 1; log(0); { switch (tide) { case "flood": return 2; } } }`,
      ),
      "a never check that the else relied on": refused(
        `export function f(tide: Tide) { if (tide !== "high") return; const only: "high" = tide; log(only); }`,
      ),
      "a test held in a constant": refused(
        `declare function top(tide: "high"): void;\nexport function f(tide: Tide) { const isTop = tide === "high"; if (isTop) top(tide); }`,
      ),
      "a test under ??, and one as an argument": {
        code: `export const f = (tide: Tide, a?: boolean) => { log(a ?? tide === "high"); log(\`\${tide !== "high"}\`); };`,
        reports: ["but not", "but not"],
        suggests: [`a ?? (tide === "high" || tide === "flood")`, `\${tide !== "high" && tide !== "flood"}`],
      },
      "an array whose type keys a Record": refused(
        `const T = ["low", "mid", "high"] as const;\nexport const m: Record<(typeof T)[number], 1> = { low: 1, mid: 1, high: 1 };`,
      ),
      "an array that is handed to a narrower parameter": refused(
        `declare function f(all: readonly ("low" | "mid" | "high" | "x")[]): void;\nconst T = ["low", "mid", "high"] as const;\nf(T);`,
      ),
      "the same, without a variable": refused(
        `declare function f(one: "low" | "mid" | "high" | "x"): void;\nfor (const t of ["low", "mid", "high"] as const) f(t);`,
      ),
      "rows that are handed on": refused(
        `declare function f(one: "low" | "mid" | "high" | "x"): void;\nconst R = [{ t: "low" }, { t: "mid" }, { t: "high" }] as const;\nR.forEach((row) => f(row.t));`,
      ),
      "keys that an unrelated generic takes": refused(
        `declare function pick<T, K extends keyof T>(from: T, keys: K[]): void;\ndeclare const o: Record<"low" | "mid" | "high" | "x", 1>;\npick(o, ["low", "mid", "high"]);`,
      ),
      "rows whose field is only printed": offered(
        `const R = [{ t: "low", m: 1 }, { t: "mid", m: 2 }, { t: "high", m: 3 }] as const;\nR.forEach(({ t, m }) => log(t + m));`,
        `{ t: "flood", m: 3 }`,
      ),
      "an array that makes a type": offered(
        `const T = ["low", "mid", "high"] as const;\nexport type Level = (typeof T)[number];`,
        `"high", "flood"] as const`,
      ),
      "a value whose type depends on its key": offered(
        `const on: { [T in Tide]?: (tide: T) => void } = { high: (tide: "high") => log(tide) };`,
        "flood: /* TODO(variants): fill in */ undefined as never",
      ),
      "an entry under @ts-expect-error": refused(
        `const m: Partial<Record<Tide, number>> = {\n  // @ts-expect-error\n  high: "4",\n};`,
      ),
    },
    { before: TIDE },
  );
});

describe("a smaller union of objects gains the variant", () => {
  const BOATS = `
    export interface Punt { hull: "punt" }
    export interface Yawl { hull: "yawl" }
    export interface Brig { hull: "brig" }
    export interface Raft { hull: "raft" }
    «export interface Dhow { hull: "dhow" }»
    export type Boat = Punt | Yawl | Brig | Raft« | Dhow»;
    export const isPunt = (boat: Boat) => boat.hull === "punt";`;
  const inline = (hull) => `{ hull: "${hull}"; masts?: number }`;
  growthCases({
    "by a name that it imports": {
      files: { "boats.ts": BOATS },
      compilerOptions: { verbatimModuleSyntax: true },
      ...edit(
        `import { type Brig, type Punt, type Yawl } from "./boats";\ntype Rigged = Punt | Yawl | Brig;`,
        ["{ type Dhow, type Brig,", "Punt | Yawl | Brig | Dhow;"],
      ),
    },
    "unless another type has that name here": {
      files: { "boats.ts": BOATS },
      ...edit(
        `import type { Brig, Punt, Yawl } from "./boats";\ntype Dhow = 1;\ntype Rigged = Punt | Yawl | Brig;`,
      ),
      unsuggested: true,
    },
    "by its text, where it has no name": edit(
      `${BOATS.replace("« | Dhow»", `« | ${inline("dhow")}»`)}\ntype Rigged = Punt | Yawl | Brig;`,
      `Brig | ${inline("dhow")};`,
    ),
    "as a member of its enum": edit(
      `enum Hull { Punt, Yawl, Brig, Raft«, Dhow» }
      export const isPunt = (hull: Hull) => hull === Hull.Punt;
      type Rigged = Hull.Punt | Hull.Yawl | Hull.Brig;`,
      "Hull.Brig | Hull.Dhow;",
    ),
  });
});

describe("a written type is widened only where its uses allow it", () => {
  const OLD = `"low" | "mid" | "high"`;
  const widened = (code) => edit(code, `${OLD} | "flood"`);
  const refused = (code) => ({ ...edit(code), unsuggested: true });
  growthCases(
    {
      "a variable that is only printed": widened(`declare const now: ${OLD};\nlog(now);`),
      "a variable that is a key": refused(
        `declare const now: ${OLD};\ndeclare const depth: Record<"lo" | Exclude<Tide, "flood">, 1>;\nlog(depth[now]);`,
      ),
      "an array that is looped over": widened(
        `declare const seen: (${OLD})[];\nfor (const one of seen) log(one);`,
      ),
      "a Set that is searched": widened(`declare const seen: Set<${OLD}>;\nlog(seen.has("low"));`),
      "a cast that is printed": widened(`log(String(flag) as ${OLD});`),
      "a result that is printed": widened(`function now(): ${OLD} { return "low"; }\nlog(now());`),
      "a result that goes to a narrower parameter": refused(
        `declare function moor(tide: Exclude<Tide, "flood">): void;\nfunction now(): ${OLD} { return "low"; }\nmoor(now());`,
      ),
    },
    { before: TIDE },
  );
});

describe("a list of keys gains the variant", () => {
  growthCases(
    {
      "in an interface": edit(`interface Depths { low: 1; mid: 2; high: 3 }`, "high: 3; flood: 3"),
      "in an enum with no values": edit(`enum Level { low, mid, high }`, "high, flood"),
      "behind a spread": edit(
        `const calm = { low: 1, mid: 2 };\nconst depths: Partial<Record<Tide, number>> = { ...calm, high: 3 };`,
        "high: 3, flood: 3",
      ),
      "behind a base type": edit(
        `interface Calm { low: 1 }\ninterface Depths extends Calm { mid: 2; high: 3 }`,
        "high: 3; flood: 3",
      ),
      "as a computed key": edit(
        `const HIGH = "high";\nconst depths: Partial<Record<Tide, number>> = { mid: 2, [HIGH]: 3 };`,
        `["flood"]: 3`,
      ),
    },
    { before: TIDE },
  );
});

describe("an inferred predicate is widened only where its callers allow it", () => {
  const IS_WET = `const isWet = (tide: Tide) => tide === "high";\ndeclare function moor(tide: "high"): void;\n`;
  growthCases(
    {
      "a caller that only prints": {
        code: `export function f(tide: Tide) { if (isWet(tide)) log(tide); }`,
        reports: ["but not", "but not"],
        suggests: `tide === "high" || tide === "flood"`,
      },
      "a caller that needs the old variant": {
        code: `export function f(tide: Tide) { if (isWet(tide)) moor(tide); }`,
        reports: ["but not", "but not"],
        unsuggested: true,
      },
    },
    { before: TIDE + IS_WET },
  );
});
