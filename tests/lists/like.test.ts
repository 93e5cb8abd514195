import { describe, expect, it } from "vitest";
import { projectOf } from "../../src/compiler/project.js";
import { likeFaultsIn } from "../../src/lists/like-faults.js";
import { mainPathOf, programOf } from "../harness/program.js";
import { growthCases } from "./growth.js";

describe("what @like asks for", () => {
  growthCases(
    {
      "a lone test": {
        code: `export const f = (gem: Gem) => gem === "jade";`,
        reports: 'This test names "jade" of Gem but not "amber", which is new and marked @like "jade".',
        suggests: `gem === "jade" || gem === "amber";`,
      },
      "a lone test beside a helper": {
        code: `declare function isBig(gem: Gem): boolean;\nexport const f = (gem: Gem) => gem === "jade" || isBig(gem);`,
        reports: "This test",
      },
      "a short list": {
        code: `const green: Gem[] = ["jade", "opal"];`,
        reports: "This array",
        suggests: `["jade", "amber", "opal"]`,
      },
      "not a long list that lacks the model": `const cut: Gem[] = ["opal", "ruby", "onyx", "pearl"];`,
      "not a test that has been mended": `export const f = (gem: Gem) => gem === "jade"« || gem === "amber"»;`,
      "the second of two tests, when the first has been mended": {
        code: `export function f(gem: Gem) { log(gem === "jade"« || gem === "amber"»); log(gem === "jade"); }`,
        reports: "This test",
      },
      "not a test whose neighbour treats the new variant differently": `export function f(gem: Gem) { if (gem === "jade") log(1); «if (gem === "amber") log(2);» }`,
      "not a word that any string is compared with": `const all: Gem[] = ["opal", "ruby"];\nexport const f = (name: string) => name === "jade";`,
      "not a single row of data": `const finds: { gem: Gem }[] = [{ gem: "jade" }];\nconst all: Gem[] = ["opal", "ruby"];`,
      "not a record, a pair or a tuple that holds the model": `
        const swap: { from: Gem; to: Gem; via: Gem } = { from: "jade", to: "opal", via: "ruby" };
        const pairs = new Map<string, Gem>([["green", "jade"]]);
        const route: [Gem, Gem, Gem] = ["jade", "opal", "ruby"];
        export const isOpal = (gem: Gem) => gem === "opal";`,
      "a key, whose value is copied": {
        code: `const hardness: Partial<Record<Gem, number>> = { jade: 7, ruby: 9 };`,
        reports: "This object",
        suggests: "{ jade: 7, amber: 7, ruby: 9 }",
      },
      "a union that is built from the tagged one": {
        code: `type Stock = Gem | "glass";\nexport const f = (item: Stock) => item === "jade";`,
        reports: '"jade" of Stock',
      },
      "not an unrelated union that gains the same word": `type Hue = "jade" | "teal" | "plum"« | "amber"»;\nexport const f = (hue: Hue) => hue === "jade";`,
    },
    { before: `type Gem = "opal" | "ruby" | "jade" | "onyx" | "pearl"« | /** @like jade */ "amber"»;\n` },
  );
  growthCases({
    "each call of the model's own predicate, and not of a wider one": {
      code: `
        type Pet = { is: "cat" } | { is: "dog" } | { is: "eel" } | { is: "fox" }« | /** @like cat */ { is: "lynx" }»;
        declare function isCat(pet: Pet | null): pet is Extract<Pet, { is: "cat" }>;
        declare function isFurry(pet: Pet): pet is Extract<Pet, { is: "cat" | "dog" | "fox"« | "lynx"» }>;
        export const f = (pet: Pet | null) => (flag && !isCat(pet) ? 1 : 0);
        export const g = (pet: Pet) => (isFurry(pet) ? 1 : 0);`,
      reports: 'This test names "cat"',
      suggests: `!(isCat(pet) || pet?.is === "lynx")`,
    },
    "a new variant that is like another new one": {
      code: `
        type Tide = "low" | "mid" | "high"« | /** @like high */ "flood" | /** @like flood */ "surge"»;
        export const f = (tide: Tide) => tide === "high";`,
      reports: '"flood" and "surge", which are new and marked @like "high"',
    },
    "two that are like each other have no model": `
      type Tide = "low" | "mid" | "high"« | /** @like surge */ "flood" | /** @like flood */ "surge"»;
      export const f = (tide: Tide) => tide === "high";`,
    "nothing once the lock has the variant, though another union takes it up": `
      type Tide = "low" | "mid" | "high" | /** @like high */ "flood";
      type Alarm = "mid" | "high"« | "flood"» | "low" | "storm";
      export const f = (tide: Tide, alarm: Alarm) => tide === "high" && alarm === "high";`,
  });
});

describe("where @like may stand, and how it names the model", () => {
  const lone = (declaration, test) => ({
    code: `${declaration}\nexport const f = (value: T) => ${test};`,
    reports: "marked @like",
  });
  const TAGGED = `interface Low { is: "low" } interface High { is: "high" } interface Mid { is: "mid" }`;
  growthCases({
    "before the bar": lone(`type T = "a" | "b" | "c" «/** @like b */ | "d"»;`, `value === "b"`),
    "in quotes, with a description": lone(
      `type T = "a" | "b c" | "c"« | /** @like "b c" but faster */ "d"»;`,
      `value === "b c"`,
    ),
    "among other tags": lone(
      `type T = "a" | "b" | "c"« |\n/**\n * New.\n * @Like b\n * @since 2\n */ "d"»;`,
      `value === "b"`,
    ),
    "an enum member, by name": lone(`enum T { A, B, C«, /** @like T.B */ D» }`, "value === T.B"),
    "an enum member, by value": lone(
      `enum T { A = "a", B = "b", C = "c"«, /** @like b */ D = "d"» }`,
      "value === T.B",
    ),
    "an element": lone(
      `const L = ["a", "b", "c"«, /** @like b */ "d"»] as const; type T = (typeof L)[number];`,
      `value === "b"`,
    ),
    "a row": lone(
      `const L = [{ id: "a", n: "x" }, { id: "b", n: "x" }, { id: "c", n: "y" }«, /** @like b */ { id: "d", n: "y" }»] as const; type T = (typeof L)[number]["id"];`,
      `value === "b"`,
    ),
    "a property, by key": lone(
      `const O = { A: "a", B: "b", C: "c"«, /** @like B */ D: "d"» } as const; type T = (typeof O)[keyof typeof O];`,
      "value === O.B",
    ),
    "a member's own declaration, by type name": lone(
      `${TAGGED}\n«/** @like High */\ninterface Flood { is: "flood" }»\ntype T = Low | Mid | High« | Flood»;`,
      `value.is === "high"`,
    ),
  });
});

describe("tags that can have no effect", () => {
  const faultsOf = (code, files) => {
    const program = programOf({ files }, code);
    return likeFaultsIn(projectOf(program), program.getSourceFile(mainPathOf({}))).map(
      ({ kind, span, meant }) => [kind, code.slice(span.start, span.end), meant].filter(Boolean).join(" "),
    );
  };
  it.each([
    [`type T = "opal" | /** @like opla */ "jade";`, ["unknownModel opla opal"]],
    [`type T = "opal" | /** @like glass */ "jade";`, ["unknownModel glass"]],
    [`type T = "opal" | /** @like jade */ "jade";`, ["unknownModel jade"]],
    [`type T = "opal" | /** @like */ "jade";`, ["noModel @like"]],
    [`type T = "opal" | /* @like opal */ "jade";`, ["notJsDoc @like"]],
    [`/** @like opal */ function f() {}`, ["misplaced @like"]],
    [`/** @like opal */ type T = "opal" | "jade";`, ["misplaced @like"]],
    [`// Things I @like\nfunction f() {}`, []],
    [`type A = "opal" | "ruby"; type B = "onyx" | /** @like opal */ "jade"; type T = A | B;`, []],
    [`/** @like Opal */ interface Jade { is: "jade" }`, []],
    [
      `interface Opal { is: "opal" }\n/** @like Opl */ interface Jade { is: "jade" }\ntype T = Opal | Jade;`,
      ["unknownModel Opl opal"],
    ],
  ])("%s", (code, faults) => expect(faultsOf(code)).toEqual(faults));
});
