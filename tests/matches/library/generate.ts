// Random unions, each with all of its values, and random patterns in each library's syntax.
import fc from "fast-check";

const member = (type, ...values) => ({ type, values });
const SIDES = ["a", "b"];

/** Types whose every value a pattern can single out. */
const FINITE = [
  member('"a"', "a"),
  member('"b"', "b"),
  member('""', ""),
  member("1", 1),
  member("boolean", true, false),
  member("null", null),
  member("undefined", undefined),
  member('{ kind: "a" }', { kind: "a" }),
  member('{ kind: "b"; side: "a" | "b" }', ...SIDES.map((side) => ({ kind: "b", side }))),
  member("{ kind: 1; side: null | undefined }", { kind: 1, side: null }, { kind: 1, side: undefined }),
  member('{ side: { kind: "a" | "b" } }', ...SIDES.map((kind) => ({ side: { kind } }))),
  member("{ length: 1 }", { length: 1 }),
  member("[]", []),
  member('["a" | "b"]', ["a"], ["b"]),
  member('["a", 1 | undefined]', ["a", 1], ["a", undefined]),
  member("Date", new Date(0)),
];

/** Types of which a pattern may take only a part, with a value for each way that it can go. */
const OPEN = [
  member('{ kind: ""; side?: "a" }', { kind: "" }, { kind: "", side: "a" }, { kind: "", side: undefined }),
  member('["b", "a"?]', ["b"], ["b", "a"], ["b", undefined]),
  member("number", 1, 2),
];

export const unions = (isFinite) =>
  fc.shuffledSubarray(isFinite ? FINITE : [...FINITE, ...OPEN, ...OPEN], { minLength: 2, maxLength: 4 });

const literals = fc.constantFrom('"a"', '"b"', '""', "1", "true", "false", "null", "undefined");

/** `constants` are a library's own patterns, and `combinators` makes its compound ones from an inner pattern. */
function patternsOf(constants, combinators) {
  return fc.letrec((tie) => {
    const inner = tie("pattern");
    const fields = fc.dictionary(fc.constantFrom("kind", "side", "length"), inner, { maxKeys: 2 });
    const object = fields.map((entries) => `{ ${Object.entries(entries).map((pair) => pair.join(": "))} }`);
    const tuple = fc.array(inner, { maxLength: 2 }).map((elements) => `[${elements}]`);
    const simple = fc.oneof(literals, fc.constantFrom(...constants));
    return { pattern: fc.oneof({ maxDepth: 2 }, simple, object, object, tuple, ...combinators(inner)) };
  }).pattern;
}

const P_CONSTANTS = [
  "_",
  "string",
  "number",
  "boolean",
  "nullish",
  "nonNullable",
  "array()",
  "instanceOf(Date)",
];

const tsPatterns = patternsOf(
  [...P_CONSTANTS.map((name) => `P.${name}`), "P.string.optional()", 'P.string.startsWith("a")', "STORED"],
  (inner) => [
    fc
      .tuple(fc.constantFrom("P.not", "P.optional", "STORED.or", "STORED.and"), inner)
      .map(([name, a]) => `${name}(${a})`),
    fc
      .tuple(fc.constantFrom("P.union", "P.intersection"), inner, inner)
      .map(([name, a, b]) => `${name}(${a}, ${b})`),
    inner.map((a) => `P.select("key", P.union(${a}))`),
  ],
);

export const TS_PATTERN_PRELUDE = 'const STORED = P.union("a", null);';
export const tsPatternArms = fc
  .array(tsPatterns, { minLength: 1, maxLength: 2 })
  .map((list) => `.with(${list}, take)`);

const MATCH_CONSTANTS = ["any", "string", "number", "boolean", "defined", "null", "undefined", "record"];

const effectPatterns = patternsOf(
  [...MATCH_CONSTANTS, "nonEmptyString", 'is("a", 1)', "instanceOf(Date)"].map((name) => `Match.${name}`),
  () => [],
);

export const effectArms = (version) =>
  fc.oneof(
    { weight: 4, arbitrary: effectPatterns.map((a) => `Match.when(${a}, take)`) },
    effectPatterns.map((a) => `Match.not(${a}, take)`),
    fc
      .tuple(fc.constantFrom("whenOr", "whenAnd"), effectPatterns, effectPatterns)
      .map(([name, a, b]) => `Match.${name}(${a}, ${b}, take)`),
    fc.constantFrom(
      'Match.discriminator("kind")("a", 1, take)',
      'Match.discriminatorStartsWith("kind")("b", take)',
      'Match.discriminators("kind")({ 1: take })',
      ...(version === 4 ? ["Match.literals({ a: take })", "Match.literals({ 1: take })"] : []),
    ),
  );
