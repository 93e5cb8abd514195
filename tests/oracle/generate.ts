// Makes programs that match on a union: the union, the form of the match and the layout all vary.
import fc from "fast-check";

const WORDS = ["ant", "bee", "cow", "doe", "elk", "fox"];
/** Makes a few tests too long for one line. */
const LONG_SUFFIX = "WithANameThatGoesOnAndOn";
const join = (items, each, separator) => items.map(each).join(separator);

/** How a kind of union is declared, tested and given a value. `label` is absent where a switch can't name a variant. */
const UNIONS = {
  literals: {
    declare: (words) => `type U = ${join(words, (w) => `"${w}"`, " | ")};`,
    subject: "u",
    label: (w) => `"${w}"`,
    value: (w) => `"${w}"`,
    stranger: '"zzz"',
  },
  numbers: {
    declare: (words) => `type U = ${join(words, (_, i) => i - 1, " | ")};`,
    subject: "u",
    label: (_, i) => `${i - 1}`,
    value: (_, i) => `${i - 1}`,
    stranger: "9",
  },
  enumeration: {
    declare: (words) => `enum U { ${words.join(", ")} }`,
    subject: "u",
    label: (w) => `U.${w}`,
    value: (w) => `U.${w}`,
    stranger: "9",
  },
  constants: {
    declare: (words) =>
      `const K = { ${join(words, (w) => `${w}: "${w}!"`, ", ")} } as const;\ntype U = (typeof K)[keyof typeof K];`,
    subject: "u",
    label: (w) => `K.${w}`,
    value: (w) => `K.${w}`,
    stranger: '"zzz"',
  },
  symbols: {
    declare: (words) =>
      `const ${join(words, (w) => `${w} = Symbol()`, ", ")};\ntype U = ${join(words, (w) => `typeof ${w}`, " | ")};`,
    subject: "u",
    label: (w) => w,
    value: (w) => w,
    stranger: "Symbol()",
  },
  tagged: {
    declare: (words) => `type U = ${join(words, (w) => `{ tag: "${w}"; ${w}: 1 }`, " | ")};`,
    subject: "u.tag",
    label: (w) => `"${w}"`,
    value: (w) => `{ tag: "${w}", ${w}: 1 }`,
    stranger: '{ tag: "zzz" }',
  },
  keyed: {
    declare: (words) => `type U = ${join(words, (w) => `{ ${w}: 1 }`, " | ")};`,
    test: (w) => `"${w}" in u`,
    value: (w) => `{ ${w}: 1 }`,
    stranger: "{}",
  },
  classes: {
    declare: (words) =>
      `${join(words, (w) => `class ${w} { ${w} = 1 }`, "\n")}\ntype U = ${words.join(" | ")};`,
    test: (w) => `u instanceof ${w}`,
    value: (w) => `new ${w}()`,
    stranger: "{}",
  },
  primitives: {
    declare: (words) =>
      `type U = ${join(words, (_, i) => ["string", "number", "bigint", "symbol", "(() => void)", "undefined"][i], " | ")};`,
    subject: "typeof u",
    label: (_, i) => `"${["string", "number", "bigint", "symbol", "function", "undefined"][i]}"`,
    value: (_, i) => ['""', "1", "1n", "Symbol()", "() => {}", "undefined"][i],
    stranger: "null",
  },
};

/** What a wildcard does. Most of these stop compiling, each in its own way, once `u` is `never`. */
const WILDCARDS = {
  constant: ['return "rest";'],
  logs: ["log(u);"],
  block: ["// the rest", "const seen = String(u);", "", "log(seen);"],
  generic: ["keyed(u, 3);"],
  overloaded: ["return pick(u).length;"],
  spreads: ["return [u].map((one) => one?.valueOf());"],
  expectsError: ["// @ts-expect-error no variant is a date", "log(dated(u));"],
  expectsOtherError: ["// @ts-expect-error a number is no date", "log(dated(1));"],
};

const HELPERS = `
function keyed<T>(_key: T, ..._more: [T] extends [never] ? [] : [number]): void {}
function pick(value: never): number;
function pick(value: unknown): string;
function pick(_value: unknown): unknown { return ""; }
function dated(_date: Date): void {}`.trim();

/** The ways to assert that nothing is left. */
const GUARDS = {
  returned: ["return unreachable(u);"],
  bare: ["// can't happen", "unreachable(u);"],
  thrown: ["throw unreachable(u);"],
  arrow: ["return ((left: never) => { throw new Error(typeof left); })(u);"],
  variable: [
    "const left: never = u;",
    "throw new Error(`Not ${(u as unknown as { tag?: 1 })?.tag} ${typeof left}`);",
  ],
  satisfies: ["u satisfies never;", 'throw new Error("Unknown");'],
  interpolated: ["throw new Error(`Unknown ${String(u satisfies never)}`);"],
  carriesOn: ["u satisfies never;", "log(u);"],
};

const COMMENTS_ABOVE = ["// anything else", "/* v8 ignore next */", "// oxlint-disable-next-line no-console"];

const keyOf = (table) => fc.constantFrom(...Object.keys(table));

export const programs = fc.record({
  union: keyOf(UNIONS),
  size: fc.integer({ min: 2, max: WORDS.length }),
  order: fc.shuffledSubarray([...WORDS.keys()], { minLength: 2, maxLength: 5 }),
  hasLongNames: fc.boolean(),
  home: fc.constantFrom("here", "here", "imported", "importedAsType"),
  form: fc.constantFrom("switch", "switch", "switch", "chain", "chain", "exits", "ternary", "switchTrue"),
  bodies: fc.array(fc.constantFrom("returns", "logs", "throws", "maybeReturns"), {
    minLength: WORDS.length,
    maxLength: WORDS.length,
  }),
  ending: fc.constantFrom("nothing", "wildcard", "wildcard", "guard", "guard", "guardAfter"),
  wildcard: keyOf(WILDCARDS),
  guard: keyOf(GUARDS),
  commentAbove: fc.option(fc.constantFrom(...COMMENTS_ABOVE), { freq: 2 }),
  further: fc.option(fc.nat(4), { freq: 2 }),
  forbidsUnreachableCode: fc.boolean(),
  layout: fc.record({
    eol: fc.constantFrom("\n", "\r\n"),
    indent: fc.constantFrom("  ", "    ", "\t"),
    bom: fc.boolean(),
    braces: fc.boolean(),
    oneLine: fc.boolean(),
    blankLines: fc.boolean(),
    semicolons: fc.boolean(),
    comments: fc.boolean(),
    singleQuotes: fc.boolean(),
    finalNewline: fc.boolean(),
  }),
});

const armsOf = ({ order, size }) => order.filter((index) => index < size);
export const armCount = (program) => armsOf(program).length;

const formOf = ({ form, union }) => (form === "switch" && !UNIONS[union].label ? "chain" : form);
const wordsOf = ({ size, hasLongNames }) =>
  WORDS.slice(0, size).map((w) => (hasLongNames ? w + LONG_SUFFIX : w));

/** The compiler can't be satisfied by what a further condition takes, and a ternary gets no fix. */
export const mustCompileOnceFixed = (program) =>
  program.ending.startsWith("guard") &&
  formOf(program) !== "ternary" &&
  !armsOf(program).includes(program.further);

/** The lines of the match, indented by tabs. */
function matchLines(program, asserting) {
  const { layout, bodies, commentAbove } = program;
  const [union, form, words, arms] = [
    UNIONS[program.union],
    formOf(program),
    wordsOf(program),
    armsOf(program),
  ];
  const ending = asserting ? "guard" : program.ending;
  const guard = GUARDS[asserting ? "returned" : program.guard];
  const rest = { wildcard: WILDCARDS[program.wildcard], guard }[ending];
  const after = ending === "guardAfter" ? guard : [];
  const above = rest && commentAbove ? [commentAbove] : [];
  const gap = layout.blankLines ? [""] : [];

  const testOf = (i) =>
    (union.test?.(words[i]) ?? `${union.subject} === ${union.label(words[i], i)}`) +
    (program.further === i ? " && flag" : "");
  const bodyOf = (i) => {
    const kind = asserting || form === "exits" || ending === "guardAfter" ? "returns" : bodies[i];
    const statement = {
      returns: `return ${i};`,
      logs: `log(${i});`,
      throws: `throw ${i};`,
      maybeReturns: `if (flag) return ${i};`,
    }[kind];
    return statement + (layout.comments ? ` // note ${i}` : "");
  };
  const nested = (lines) => lines.map((line) => line && `\t${line}`);
  const block = (head, lines, needsBraces = false) => {
    if (layout.braces || needsBraces) return [`${head} {`, ...nested(lines), "}"];
    return layout.oneLine && lines.length === 1 ? [`${head} ${lines[0]}`] : [head, ...nested(lines)];
  };

  if (form === "ternary") {
    const last = ending.startsWith("guard") ? "unreachable(u)" : '"rest"';
    return [`return ${join(arms, (i) => `${testOf(i)} ? ${i} : `, "")}${last};`];
  }
  if (form === "exits")
    return [...arms.flatMap((i) => [...block(`if (${testOf(i)})`, [bodyOf(i)]), ...gap]), ...(rest ?? after)];
  if (form === "chain") {
    // Without braces, an `else` would attach to the `if` in the body before it.
    const branches = arms.flatMap((i, at) => {
      const needsBraces = bodyOf(i).startsWith("if") && (at < arms.length - 1 || !!rest);
      return block(`${at > 0 ? "else " : ""}if (${testOf(i)})`, [bodyOf(i)], needsBraces);
    });
    return [...branches, ...above, ...(rest ? block("else", rest, rest.length > 1) : []), ...after];
  }
  const clauses = arms.flatMap((i, at) => {
    const isOpen = /^(log|if)/.test(bodyOf(i)) && (at < arms.length - 1 || rest);
    const label = form === "switch" ? union.label(words[i], i) : testOf(i);
    return [...(at > 0 ? gap : []), ...block(`case ${label}:`, [bodyOf(i), ...(isOpen ? ["break;"] : [])])];
  });
  const fallback = rest ? [...gap, ...above, ...block("default:", rest, /const/.test(rest.join()))] : [];
  return [
    `switch (${form === "switch" ? union.subject : "true"}) {`,
    ...nested([...clauses, ...fallback]),
    "}",
    ...after,
  ];
}

/** The union and `inputs`, here or in a module that says when it is loaded. Only the names in use are imported. */
function declarationsOf(program, lines) {
  const [union, words] = [UNIONS[program.union], wordsOf(program)];
  const declared = union.declare(words);
  const inputs = `export const inputs: unknown[] = [${join(words, union.value, ", ")}, ${union.stranger}];`;
  if (program.home === "here") return { head: [declared, inputs], files: {} };
  const used = ["U", "K", ...words].filter(
    (name) =>
      new RegExp(`(?:const|class|enum|,) ${name} [={]`).test(declared) &&
      new RegExp(`(?:case|===|instanceof) ${name}\\b`).test(lines.join("\n")),
  );
  const asType = program.home === "importedAsType" && !used.includes("U");
  const names = asType ? used : [...new Set(["U", ...used])];
  return {
    head: [
      ...(asType ? ['import type { U } from "./union";'] : []),
      ...(names.length > 0 ? [`import { ${names.join(", ")} } from "./union";`] : []),
      'export { inputs } from "./union";',
    ],
    files: { "union.ts": `${declared.replace(/^(?=\w)/gm, "export ")}\n${inputs}` },
  };
}

/** A fixture. With `asserting`, every arm returns and the match ends in a `never` assertion, for the compiler to judge. */
export function render(program, asserting = false) {
  const { layout } = program;
  const lines = matchLines(program, asserting);
  const { head, files } = declarationsOf(program, lines);
  let text = [
    ...head,
    HELPERS,
    "export function run(u: U): any {",
    ...lines.map((line) => line && `\t${line}`),
    "}",
  ].join("\n");
  if (!layout.semicolons) text = text.replace(/;(?=$| \/\/)/gm, "");
  if (layout.singleQuotes) text = text.replaceAll('"', "'");
  text = (text + (layout.finalNewline ? "\n" : ""))
    .replaceAll("\t", layout.indent)
    .replaceAll("\n", layout.eol);
  const compilerOptions = program.forbidsUnreachableCode ? { allowUnreachableCode: false } : {};
  return { code: (layout.bom ? "\uFEFF" : "") + text, files, compilerOptions };
}

/** Prettier's options for a program's layout. Its width is this repository's, which the fixtures lie in. */
export const prettierOptions = ({ layout }) => ({
  parser: "typescript",
  printWidth: 110,
  useTabs: layout.indent === "\t",
  tabWidth: layout.indent === "    " ? 4 : 2,
  semi: layout.semicolons,
  singleQuote: layout.singleQuotes,
  endOfLine: "auto",
});
