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
