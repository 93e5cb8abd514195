import { describe } from "vitest";
import { growthCases } from "./growth.js";

const GEM = `type Gem = "opal" | "ruby" | "jade" | "onyx" | "pearl" | "topaz"« | "amber"»;
export const isOpal = (gem: Gem) => gem === "opal";
`;
const FOUR = `"opal", "ruby", "jade", "onyx"`;
const anyOf = (subject, words = ["opal", "ruby", "jade", "onyx"]) =>
  words.map((word) => `${subject} === "${word}"`).join(" || ");

describe("how much a list has to name", () => {
  growthCases(
    {
      "four of six": {
        code: `const cut: Gem[] = [${FOUR}];`,
        reports:
          'This array names 4 variants of Gem but not "amber", which the lock lacks. Add it, or accept it with `eslint-plugin-variants lock`.',
      },
      "three of six": { code: `const cut: Gem[] = ["opal", "ruby", "jade"];`, reports: "names 3 variants" },
      "two of six": `const cut: Gem[] = ["opal", "ruby"];`,
      "four, and the new one": `const cut: Gem[] = [${FOUR}«, "amber"»];`,
      "all that a narrowed subject can be": {
        code: `export function f(gem: Extract<Gem, "opal" | "ruby"« | "amber"»>) { return gem === "opal" || gem === "ruby"; }`,
        reports: "names 2 variants",
      },
      "a variant twice is data": `const finds: Gem[] = [${FOUR}, "opal"];`,
      "a spread that brings the new one": `const soft: Gem[] = [«"amber"»];\nconst cut: Gem[] = [${FOUR}, ...soft];`,
      "a spread that can't be read": `declare const more: Gem[];\nconst cut: Gem[] = [${FOUR}, ...more];`,
      "a variable among the elements": `export const f = (gem: Gem): Gem[] => [${FOUR}, gem];`,
      "a short spread counts": {
        code: `const red: Gem[] = ["opal", "ruby"];\nconst cut: Gem[] = [...red, "jade", "onyx"];`,
        reports: "names 4 variants",
      },
      "a long spread is reported where it is written": {
        code: `const hard: Gem[] = [${FOUR}];\nconst cut: Gem[] = [...hard, "pearl"];`,
        reports: "names 4 variants",
      },
    },
    { before: GEM },
  );
  growthCases({
    "three of sixteen are a pick, and four are not": {
      code: `
        type Rank = ${[..."abcdefghijklmopq"].map((word) => `"${word}"`).join(" | ")}« | "n"»;
        const three: Rank[] = ["a", "b", "c"];
        const four: Rank[] = ["a", "b", "c", "d"];`,
      reports: "names 4 variants",
    },
    "both of two": {
      code: `type Coin = "heads" | "tails"« | "edge"»;\nconst sides: Coin[] = ["heads", "tails"];`,
      reports: 'Coin but not "edge"',
    },
    "several new variants get one report": {
      code: `type Coin = "heads" | "tails"« | "edge" | "lost"»;\nconst sides: Coin[] = ["heads", "tails"];`,
      reports: '"edge" and "lost", which the lock lacks. Add them',
      suggests: `["heads", "tails", "edge", "lost"]`,
    },
    "numbers, where a type ties them": {
      code: `type Gear = 1 | 2 | 3« | 4»;\nconst gears: Gear[] = [1, 2, 3];\nconst steps = [1, 2, 3];`,
      reports: "Gear but not 4",
      suggests: "Gear[] = [1, 2, 3, 4]",
    },
  });
});

describe("conditions", () => {
  growthCases(
    {
      "joined by ||": { code: `export const f = (gem: Gem) => ${anyOf("gem")};`, reports: "This condition" },
      "joined by &&, among other conditions": {
        code: `export const f = (gem: Gem) => flag && gem !== "opal" && gem !== "ruby" && gem !== "jade" && "onyx" !== gem;`,
        reports: "This condition",
        suggests: `"onyx" !== gem && "amber" !== gem;`,
      },
      "two subjects are two lists": `export const f = (a: Gem, b: Gem) => ${anyOf("a", ["opal", "ruby"])} || ${anyOf("b", ["jade", "onyx"])};`,
      "an inline includes": {
        code: `export const f = (gem: Gem) => [${FOUR}].includes(gem);`,
        reports: "This array",
      },
      "an earlier exit takes the new variant": `export function f(gem: Gem) { «if (gem === "amber") return 0;» return ${anyOf("gem")}; }`,
      "a test beside it takes the new variant": `export function f(gem: Gem) { «if (gem === "amber") log(1);» log(${anyOf("gem")}); }`,
      "a helper may take the new variant": `declare function isSoft(gem: Gem): boolean;\nexport const f = (gem: Gem) => ${anyOf("gem")} || isSoft(gem);`,
      "a helper that is a further condition": {
        code: `declare function isBig(gem: Gem): boolean;\nexport const f = (gem: Gem) => isBig(gem) && (${anyOf("gem")});`,
        reports: "This condition",
      },
      "the arm of a match is left to the match rules": `export function f(gem: Gem) { if (${anyOf("gem")}) return 1; else if (gem === "pearl") return 2; else return 3; }`,
      "so is a test whose else stood for one variant": `export const f = (gem: Gem) => (${anyOf("gem")} || gem === "pearl" ? 1 : 2);`,
      "a test whose else stood for more is a list": {
        code: `export const f = (gem: Gem) => (${anyOf("gem")} ? 1 : 2);`,
        reports: "This condition",
      },
      "so is a validator": `export const isGem = (word: string): word is Gem => ${anyOf("word")} || word === "pearl" || word === "topaz";`,
      "and so are siblings": `export function f(gem: Gem) { if (${anyOf("gem")}) log(1); if (gem === "pearl") log(2); if (gem === "topaz") log(3); }`,
      "an @exhaustive table is a match": `/** @exhaustive */\nconst all: Gem[] = [${FOUR}, "pearl", "topaz"];`,
    },
    { before: GEM },
  );
  growthCases({
    "predicates and comparisons of one object": {
      code: `
        type Pet = { is: "cat" } | { is: "dog" } | { is: "eel" }« | { is: "hen" }»;
        declare function isCat(pet: Pet): pet is { is: "cat" };
        export const f = (pet: Pet) => isCat(pet) || pet.is === "dog" || pet.is === "eel";`,
      reports: 'names 3 variants of Pet but not "hen"',
      suggests: `pet.is === "eel" || pet.is === "hen"`,
    },
    "a union that is only inferred, in a callback": {
      code: `
        const DOCKS = [{ id: "north" }, { id: "south" }«, { id: "west" }»] as const;
        export const f = () => DOCKS.map((dock) => dock.id).map((id) => id === "north" || id === "south");`,
      reports: 'but not "west"',
    },
    classes: {
      code: `
        class Cat { purr = 1 } class Dog { bark = 1 } class Hen { cluck = 1 }
        type Pet = Cat | Dog« | Hen»;
        export const f = (pet: Pet) => pet instanceof Cat || pet instanceof Dog;`,
      reports: "but not Hen",
      suggests: "pet instanceof Dog || pet instanceof Hen",
    },
  });
});

describe("lists with no type to tie them", () => {
  growthCases(
    {
      "tests of a string": {
        code: `export const f = (word: string) => ${anyOf("word")};`,
        reports: "of Gem",
      },
      "tests of any": { code: `export const f = (row: any) => ${anyOf("row.gem")};`, reports: "of Gem" },
      "one word of another kind": `const stock = [${FOUR}, "glass"];`,
      "an array": { code: `const cut = [${FOUR}];`, reports: "This array", suggests: `"onyx", "amber"]` },
      "a Set of strings": { code: `const cut = new Set<string>([${FOUR}]);`, reports: "This Set" },
      "a switch": {
        code: `export function f(word: string) { switch (word) { case "opal": case "ruby": return 1; case "jade": case "onyx": return 2; } }`,
        reports: "This switch",
        suggests: `case "onyx": case "amber" /* TODO(variants): check this copy */: return 2;`,
      },
      "a run of ifs gets one report": {
        code: `export function f(word: string) { if (${anyOf("word")}) return 1; if (word === "pearl") return 2; return 3; }`,
        reports: "This run of tests names 5",
      },
      "an object's keys": {
        code: `const hardness = { opal: 6, ruby: 9, jade: 7, onyx: 7 };`,
        reports: "This object",
        suggests: "onyx: 7, amber: /* TODO(variants): fill in */ undefined as never }",
      },
      "an object's values": {
        code: `const GEMS = { OPAL: "opal", RUBY: "ruby", JADE: "jade", ONYX: "onyx" } as const;`,
        reports: "This object",
        suggests: `ONYX: "onyx", AMBER: "amber" }`,
      },
      "keys and values at once": {
        code: `const GEMS = Object.freeze({ opal: "opal", ruby: "ruby", jade: "jade", onyx: "onyx" });`,
        reports: "This object",
        suggests: `onyx: "onyx", amber: "amber" }`,
      },
      "an enum that copies the values": {
        code: `enum Stone { Opal = "opal", Ruby = "ruby", Jade = "jade", Onyx = "onyx" }`,
        reports: "This enum",
        suggests: `Onyx = "onyx", Amber = "amber" }`,
      },
      "a type's keys, and not the objects of that type": {
        code: `interface Prices { opal: 1; ruby: 2; jade: 3; onyx: 4 }\nconst prices: Prices = { opal: 1, ruby: 2, jade: 3, onyx: 4 };`,
        reports: "This type",
        unsuggested: true,
      },
      "the keys that Pick takes from another type": `type Box = Record<"opal" | "ruby" | "jade" | "onyx" | "lid", 1>;\ntype Some = Pick<Box, "opal" | "ruby" | "jade" | "onyx">;`,
      "rest arguments": {
        code: `declare function oneOf<const T extends string[]>(...words: T): T;\noneOf(${FOUR});`,
        reports: "This call",
        suggests: `"onyx", "amber")`,
      },
      "arguments that each have a parameter": `declare function set(a: string, b: string, c: string, d: string): void;\nset(${FOUR});`,
      "options in JSX": {
        filename: "main.tsx",
        code: `
          declare global { namespace JSX { interface IntrinsicElements { [name: string]: any } } }
          export const picker = (
            <select>
              <option value="opal">Opal</option>
              <option value="ruby">Ruby</option>
              <option value="jade">Jade</option>
              <option value="onyx">Onyx</option>
            </select>
          );`,
        reports: "This list of elements",
        suggests: `\n    {/* TODO(variants): check this copy */}<option value="amber">Onyx</option>\n`,
      },
      "words that fit a smaller union, which gets the one report": {
        code: `
          type Hard = ${FOUR.replaceAll(",", " |")};
          export const isRuby = (gem: Hard) => gem === "ruby";
          const cut = ["opal", "ruby", "jade"];`,
        reports: "This type names 4 variants",
      },
      "but not one that leaves out a single variant": {
        code: `
          type Hard = ${FOUR.replaceAll(",", " |")} | "topaz";
          export const isRuby = (gem: Hard) => gem === "ruby";
          const cut = [${FOUR}];`,
        reports: ["This type", "This array"],
      },
      "a list of another union that has the same words": {
        code: `type Stone = "opal" | "ruby" | "jade" | "onyx" | "flint";\nconst cut: Stone[] = [${FOUR}];`,
      },
    },
    { before: GEM },
  );
  growthCases({
    "two words are too few, even if they were all": `
      type Coin = "heads" | "tails"« | "edge"»;
      export const isUp = (coin: Coin) => coin === "heads";
      const words = ["heads", "tails"];`,
    "the values of a string enum": {
      code: `
        enum Tide { Low = "low", Mid = "mid", High = "high"«, Flood = "flood"» }
        export const isLow = (tide: Tide) => tide === Tide.Low;
        const values = ["low", "mid", "high"];
        const names = ["Low", "Mid", "High"];
        const members = [Tide.Low, Tide.Mid, Tide.High];`,
      reports: ["Tide.Flood", "Tide.Flood", "Tide.Flood"],
      suggests: [`"high", "flood"]`, `"High", "Flood"]`, "Tide.High, Tide.Flood]"],
    },
  });
});

describe("the ways to type a list", () => {
  const typed = (code) => ({ code, reports: "names 2 variants of Coin" });
  growthCases(
    {
      satisfies: typed(`const sides = ["heads", "tails"] as const satisfies readonly Coin[];`),
      "a cast": typed(`const sides = ["heads", "tails"] as Coin[];`),
      "a Set's annotation": typed(`const sides: ReadonlySet<Coin> = new Set(["heads", "tails"] as const);`),
      "a parameter": typed(`declare function bet(on: readonly Coin[]): void;\nbet(["heads", "tails"]);`),
      "a rest parameter": typed(`declare function bet(...on: Coin[]): void;\nbet("heads", "tails");`),
      "a return type": typed(`export function sides(): Coin[] { return ["heads", "tails"]; }`),
      "a frozen object": typed(
        `const odds: Partial<Record<Coin, number>> = Object.freeze({ heads: 1, tails: 1 });`,
      ),
      "a mapped type": typed(`const odds: { [C in Coin]?: number } = { heads: 1, tails: 1 };`),
      "an object for a parameter": typed(
        `declare function bet(odds: Partial<Record<Coin, number>>): void;\nbet({ heads: 1, tails: 1 });`,
      ),
      "a subject that is a call": typed(
        `declare function toss(): Coin;\nlog(toss() === "heads" || toss() === "tails");`,
      ),
      "a negated test of an optional subject": typed(
        `export const f = (side: Coin | undefined) => !(side === "heads" || side === "tails");`,
      ),
    },
    { before: `type Coin = "heads" | "tails"« | "edge"»;\n` },
  );
});

describe("the parts of a union are not lists of it", () => {
  const TEST = `export const isOpal = (gem: Gem) => gem === "opal";`;
  growthCases({
    "a type": `type Hard = "opal" | "ruby" | "jade" | "onyx";\ntype Gem = Hard | "pearl"« | "amber"»;\n${TEST}`,
    "an array": `const HARD = [${FOUR}] as const;\nconst ALL = [...HARD, "pearl"«, "amber"»] as const;\ntype Gem = (typeof ALL)[number];\n${TEST}`,
    "a member with several discriminants": `
      interface Hard { is: "opal" | "ruby" | "jade" | "onyx" }
      type Gem = Hard | { is: "pearl" }« | { is: "amber" }»;
      export const isOpal = (gem: Gem) => gem.is === "opal";`,
  });
});

describe("rows", () => {
  growthCases(
    {
      "one field of each": {
        code: `const rows: { gem: Gem | null; carat: number }[] = [{ gem: null, carat: 0 }, { gem: "opal", carat: 1 }, { gem: "ruby", carat: 1 }, { gem: "jade", carat: 2 }, { gem: "onyx", carat: 3 }];`,
        reports: "This array",
        suggests: `, /* TODO(variants): check this copy */ { gem: "amber", carat: 3 }]`,
      },
      "a Map's keys": {
        code: `const carats = new Map<Gem, number>([["opal", 1], ["ruby", 1], ["jade", 2], ["onyx", 3]]);`,
        reports: "This Map",
      },
      "rows that constants hold": {
        code: `const a = { gem: "opal" }, b = { gem: "ruby" }, c = { gem: "jade" }, d = { gem: "onyx" };\nconst rows = [a, b, c, d];`,
        reports: "This array",
        unsuggested: true,
      },
      "a row between them that has no such field": {
        code: `const menu = [{ gem: "opal" }, { gem: "ruby" }, { divider: true }, { gem: "jade" }, flag && { gem: "onyx" }];`,
        reports: "This array",
      },
    },
    { before: GEM },
  );
});

describe("sub-unions", () => {
  const MEMBERS = `
    interface Cat { is: "cat" } interface Dog { is: "dog" } interface Eel { is: "eel" }
    interface Fox { is: "fox" } interface Gnu { is: "gnu" } interface Hen { is: "hen"; eggs: number }
    type Pet = Cat | Dog | Eel | Fox | Gnu« | Hen»;
    export const isCat = (pet: Pet) => pet.is === "cat";
  `;
  growthCases(
    {
      "once, and not at the lists over it": {
        code: `type Wild = Dog | Eel | Fox | Gnu;\nexport const f = (pet: Wild) => ${anyOf("pet.is", ["dog", "eel", "fox", "gnu"])};`,
        reports: "This type names 4 variants of Pet",
        suggests: "Fox | Gnu | Hen;",
      },
      "nor at a union that is built on it": {
        code: "type Wild = Dog | Eel | Fox | Gnu;\ntype All = Wild | Cat;",
        reports: "names 4 variants",
      },
      "one that another grown union is built from": {
        code: `type Wild = Dog | Eel | Fox | Gnu;\ntype Seen = Wild | { is: "owl" }« | { is: "bat" }»;\nexport const f = (seen: Seen) => seen.is === "owl";`,
        reports: 'of Pet but not "hen"',
      },
      "the filter of an Exclude": {
        code: `type Tame = Exclude<Pet["is"], "dog" | "eel" | "fox" | "gnu">;`,
        reports: "This type",
      },
    },
    { before: MEMBERS },
  );
});

describe("zod schemas that repeat a union", () => {
  const object = (word) => `z.object({ gem: z.literal("${word}"), carat: z.number() })`;
  const WORDS = ["opal", "ruby", "jade", "onyx"];
  growthCases(
    {
      "z.enum": { code: `const gem = z.enum([${FOUR}]);`, reports: "of Gem", suggests: `"onyx", "amber"])` },
      "z.union of literals": {
        code: `const gem = z.union([${WORDS.map((word) => `z.literal("${word}")`).join(", ")}]);`,
        reports: "of Gem",
        suggests: `z.literal("onyx"), z.literal("amber")])`,
      },
      "z.discriminatedUnion": {
        code: `const find = z.discriminatedUnion("gem", [${WORDS.map(object).join(", ")}]);`,
        reports: "of Gem",
        suggests: `/* TODO(variants): check this copy */ ${object("amber")}])`,
      },
      "z.discriminatedUnion of named schemas, which extend a base": {
        code: `
          const base = z.object({ carat: z.number() });
          ${WORDS.map((word) => `const ${word} = base.extend({ gem: z.literal("${word}") }).strict();`).join(" ")}
          const find = z.discriminatedUnion("gem", [${WORDS.join(", ")}]);`,
        reports: "of Gem",
      },
      "one whose type keys a Record gets no suggestion": {
        code: `
          const gem = z.enum([${FOUR}]);
          type Cut = z.infer<typeof gem>;
          const carats: Record<Cut, number> = { opal: 1, ruby: 1, jade: 1, onyx: 1 };`,
        reports: "This array",
        unsuggested: true,
      },
    },
    { before: `import { z } from "zod";\n${GEM}` },
  );
  growthCases({
    "a type that repeats a schema": {
      code: `
        import { z } from "zod";
        const tide = z.enum(["low", "mid", "high"«, "flood"»]);
        export const isLow = (now: z.infer<typeof tide>) => now === "low";
        type Level = "low" | "mid" | "high";`,
      reports: 'but not "flood"',
    },
  });
});

describe("saying that the rest is meant", () => {
  growthCases(
    {
      "above the statement": `// catch-all: the first four\nconst cut: Gem[] = [${FOUR}];`,
      "before the list": `log(/* catch-all */ [${FOUR}]);`,
      "after it on its line": `const cut: Gem[] = [${FOUR}]; // catch-all`,
      "above a property": `const sets = {\n  // catch-all\n  cut: [${FOUR}],\n};`,
      "above a function of one statement": `// catch-all\nexport function f(gem: Gem) {\n  return ${anyOf("gem")};\n}`,
      "above the first member of a type": `type Cut =\n  // catch-all\n  | "opal" | "ruby" | "jade" | "onyx";`,
      "on the default of a switch": `export function f(word: string) { switch (word) { case "opal": case "ruby": case "jade": case "onyx": return 1; default: return 2; // catch-all\n} }`,
      "not at the end of the line before": {
        code: `log(1); // catch-all\nconst cut: Gem[] = [${FOUR}];`,
        reports: "This array",
      },
      "not above a block that holds it": {
        code: `// catch-all\nif (flag) {\n  log([${FOUR}]);\n}`,
        reports: "This array",
      },
      "by the project's own comment": {
        code: `// partial\nconst cut: Gem[] = [${FOUR}];`,
        settings: { catchAllComment: "^partial" },
      },
      ignoreVariants: { code: `const cut: Gem[] = [${FOUR}];`, settings: { ignoreVariants: ["^amb"] } },
      ignoreTypes: { code: `const cut = [${FOUR}];`, settings: { ignoreTypes: ["Gem"] } },
    },
    { before: GEM },
  );
  growthCases({
    "a variant that this file may not name": {
      files: { "tide.ts": `export type Tide = "low" | "mid" | "high"« | /** @opaque */ "flood"»;` },
      code: `import type { Tide } from "./tide";\nconst all: Tide[] = ["low", "mid", "high"];`,
    },
  });
});
