import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const fault = (code, text, suggests) => ({ code, reports: `valid-tags: ${text}`, suggests });
const UNION = `export type U = "a" | "b";`;

describe("spelling", () => {
  cases({
    "a dropped letter": fault(`/** @privte */ ${UNION}`, "Did you mean @private", "/** @private */"),
    "swapped letters": fault(`/** @opaqeu */ ${UNION}`, "Did you mean @opaque", "@opaque "),
    "a wrong letter": fault(`/** @opague */ ${UNION}`, "@opaque"),
    "a word spelt by ear": fault(`/** @opake */ ${UNION}`, "Did you mean @opaque"),
    "a word cut short": fault(`/** @seal */ class A {}`, "Did you mean @sealed"),
    "on a union's member": fault(`type U = "a" | /** @privat */ "b";`, "@private"),
    "on an enum member": fault(`enum E { A, /** @privated */ B }`, "@private"),
    "on a table": fault(`/** @exhuastive */ const all: Suit[] = [];`, "@exhaustive"),
    "with a hyphen": fault(`/** @non-exhastive */ ${UNION}`, "@nonExhaustive"),
    "in two words": fault(`/** @non exhaustive */ ${UNION}`, "@nonExhaustive", "/** @nonExhaustive */"),
    "letter case, hyphens and underscores are free": `/** @non_exhaustive */ type A = 1 | 2; /** @Non-Exhaustive */ type B = 1 | 2; /** @SEALED */ class C {}`,
    "other tools' tags are free": `/** @privateRemarks x\n@public @internal @see y @since 1 @scaled @deprecated @package @template T */ ${UNION}`,
    "a near word where no tag could stand is free": `/** @privat */ function f() {}`,
    "a string is no comment": `const text = "/** @privte */"; ${UNION}`,
    "an example is no tag": "/** Write `@privte`.\n```\n@sealed\n```\n*/ " + UNION,
  });
});

describe("place", () => {
  cases({
    "@sealed on an alias": fault(`/** @sealed */ ${UNION}`, "a class or an interface"),
    "@nonExhaustive on an interface": fault(
      `/** @nonExhaustive */ interface A { a: 1 }`,
      "the alias of a union",
    ),
    "@nonExhaustive on a member": fault(`type U = "a" | /** @nonExhaustive */ "b";`, "no effect here"),
    "@nonExhaustive on an alias that is no union": fault(
      `/** @nonExhaustive */ type A = string;`,
      "no effect here",
    ),
    "@nonExhaustive on an object with no tag": fault(
      `/** @nonExhaustive */ type A = { a: string };`,
      "no effect here",
    ),
    "@opaque on a function": fault(`/** @opaque */ function f() {}`, "no effect here"),
    "@opaque on a property of a mutable object": fault(
      `const o = { /** @opaque */ a: 1 };`,
      "no effect here",
    ),
    "@exhaustive on a function": fault(`/** @exhaustive */ function f() {}`, "no effect here"),
    "@private after the last member": fault(`type U = "a" | "b" /** @private */;`, "no effect here"),
    "@private after the last enum member": fault(`enum E { A, B /** @private */ }`, "no effect here"),
    "a line comment": fault(`// @nonExhaustive\n${UNION}`, "only in a JSDoc comment"),
    "a plain block comment": fault(`type U = "a" | /* @private */ "b";`, "only in a JSDoc comment"),
    "prose in a line comment is free": `// This was @private once.\n${UNION}`,
    "@private on functions, members and variables is ordinary JSDoc": `
      /** @private */ const n = 1;
      /** @private helper */ function f() {}
      class A { /** @private */ constructor() {} /** @private */ m() {} /** @sealed */ k() {} }
      interface B { /** @private */ x: 1 }
      const o = { /** @private */ a: 1 };`,
    "every right place": `
      /** @private */ interface A { a: 1 }
      /** @opaque */ class B {}
      /** @nonExhaustive */ enum C { /** @private */ X, /** @opaque */ Y }
      const D = { /** @private */ x: 1 } as const;
      /** @nonExhaustive */ type One = "only";
      /** @nonExhaustive */ type Single = { kind: "only" };
      type Lone =
        /** @private */
        | { kind: "only" };
      /** @sealed */ export default class {}`,
  });
});

describe("a tag on the value that a type is made from", () => {
  const zod = (code) => `import { z } from "zod";\n${code}`;
  cases({
    "a schema with an alias": fault(
      zod(`/** @private */ const paid = z.object({}); type Paid = z.infer<typeof paid>;`),
      "before the type Paid, which is made from this value",
    ),
    "a schema with none": fault(
      zod(`/** @opaque */ export const paid = z.object({});`),
      "inferred from paid",
    ),
    "a member of a union of schemas": fault(
      zod(`export const order = z.union([z.null(), /** @private */ z.object({})]);`),
      "inferred from this variant's schema",
    ),
    "a whole list": fault(
      `/** @nonExhaustive */ const ALL = ["a"] as const; type One = (typeof ALL)[number];`,
      "the type One",
    ),
    "an element of a list that is not constant": fault(
      `const ALL = ["a", /** @private */ "b"];`,
      "`as const`",
    ),
    "a key of an object that is not constant": fault(
      `const ALL = { a: 1, /** @private */ b: 2 }; type One = keyof typeof ALL;`,
      "written `as const`",
    ),
    "any other constant, and a schema's field, has ordinary JSDoc": zod(`
      /** @private */ const cache = new Map<string, number>();
      /** @private */ const make = () => 1; type Made = ReturnType<typeof make>;
      /** @private */ const api = { a: 1 }; type Api = typeof api;
      const user = z.object({ /** @private */ hash: z.string() });`),
    "an element of a constant list, and a key of a table, are right": `
      const ALL = ["a", /** @opaque */ "b"] as const;
      interface Table { /** @opaque */ a: { kind: "a" } } type One = Table[keyof Table];`,
  });
});

describe("a type that every value fits", () => {
  cases({
    "as an alias": fault(`/** @private */ type Id = string;`, "such as the brand"),
    "as a member": fault(`type Size = "auto" | /** @opaque */ number;`, "such as the brand"),
  });
});

describe("@like", () => {
  cases({
    "with a near miss": fault(
      `type U = "ferry" | /** @like fery */ "barge";`,
      "Did you mean ferry?",
      "@like ferry ",
    ),
    "with a stranger": fault(
      `type U = "ferry" | "raft" | /** @like zeppelin */ "barge";`,
      "The others are ferry and raft",
    ),
    "with no word": fault(
      `type U = "ferry" | /** @like */ "barge";`,
      "needs the variant that this one resembles",
    ),
    "on a function": fault(`/** @like ferry */ function f() {}`, "@like has no effect here"),
  });
});

describe("scope", () => {
  cases({
    "a misspelt one": fault(
      `/** @private directroy */ ${UNION}`,
      '"directroy" is not a scope',
      "@private directory */",
    ),
    "a misspelt one before a description": fault(
      `/** @private pakage because of tests */ ${UNION}`,
      '"pakage"',
      "package because",
    ),
    "a synonym": fault(`/** @sealed folder */ class A {}`, '"folder"', "@sealed directory"),
    "an unknown word": fault(`/** @opaque everywhere */ ${UNION}`, '"everywhere"'),
    "one in brackets": fault(`/** @private (package) */ ${UNION}`, '"(package)"', "@private package */"),
    "a description is free": `/** @private Use parse() to get one. */ type A = 1 | 2; /** @private only the parser builds it */ type B = 1 | 2; /** @private - see above */ type C = 1 | 2;`,
    "each scope": `/** @private file */ type A = 1 | 2; /** @opaque Directory */ type B = 1 | 2; /** @sealed package: see the manual */ class C {}`,
  });
});

describe("contradictions", () => {
  cases({
    "private and opaque": fault(`/** @private @opaque */ ${UNION}`, "@opaque contradicts @private"),
    "two scopes": fault(
      `/**\n * @private file\n * @private package\n */ ${UNION}`,
      "@private package contradicts @private file",
    ),
    "sealed and nonExhaustive": fault(`/** @sealed @nonExhaustive */ class A {}`, "@nonExhaustive"),
    "nonExhaustive and sealed": fault(`/** @nonExhaustive @sealed */ class A {}`, "@nonExhaustive"),
    "private and nonExhaustive agree": `/** @private @nonExhaustive */ ${UNION}`,
    "an opaque member of a private union agrees": `/** @private */ type U = "a" | /** @opaque */ "b";`,
  });
});
