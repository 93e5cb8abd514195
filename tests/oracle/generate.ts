// Makes programs that match on a union: the union, the form of the match and the layout all vary.
import fc from "fast-check";

const WORDS = ["ant", "bee", "cow", "doe", "elk"];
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
      `type U = ${join(words, (_, i) => ["string", "number", "bigint", "symbol", "(() => void)"][i], " | ")};`,
    subject: "typeof u",
    label: (_, i) => `"${["string", "number", "bigint", "symbol", "function"][i]}"`,
    value: (_, i) => ['""', "1", "1n", "Symbol()", "() => {}"][i],
    stranger: "null",
  },
};

export const programs = fc.record({
  union: fc.constantFrom(...Object.keys(UNIONS)),
  size: fc.integer({ min: 2, max: 5 }),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 3 }),
  form: fc.constantFrom("switch", "switch", "chain", "exits", "ternary", "switchTrue"),
  bodies: fc.array(fc.constantFrom("returns", "logs", "throws", "maybeReturns"), {
    minLength: 5,
    maxLength: 5,
  }),
  ending: fc.constantFrom("nothing", "wildcard", "guard"),
  further: fc.option(fc.nat(4), { freq: 2 }),
  layout: fc.record({
    eol: fc.constantFrom("\n", "\r\n"),
    indent: fc.constantFrom("  ", "    ", "\t"),
    bom: fc.boolean(),
    braces: fc.boolean(),
    semicolons: fc.boolean(),
    comments: fc.boolean(),
    singleQuotes: fc.boolean(),
    finalNewline: fc.boolean(),
  }),
});

export const armCount = ({ order, size }) => order.filter((index) => index < size).length;

/** With `asserting`, every arm returns and the match ends in a `never` assertion, for the compiler to judge. */
export function render(program, asserting = false) {
  const { size, layout, bodies } = program;
  const union = UNIONS[program.union];
  const form = program.form === "switch" && !union.label ? "chain" : program.form;
  const words = WORDS.slice(0, size);
  const arms = program.order.filter((index) => index < size);
  const testOf = (i) =>
    (union.test?.(words[i]) ?? `${union.subject} === ${union.label(words[i], i)}`) +
    (program.further === i ? " && flag" : "");
  const bodyOf = (i) => {
    const kind = asserting || form === "exits" ? "returns" : bodies[i];
    const statement = {
      returns: `return ${i};`,
      logs: `log(${i});`,
      throws: `throw ${i};`,
      maybeReturns: `if (flag) return ${i};`,
    }[kind];
    return statement + (layout.comments ? ` // note ${i}` : "");
  };
  const block = (head, lines) =>
    layout.braces
      ? [`${head} {`, ...lines.map((line) => `\t${line}`), "}"]
      : [head, ...lines.map((line) => `\t${line}`)];
  const rest = asserting
    ? "unreachable(u)"
    : { nothing: undefined, wildcard: '"rest"', guard: "unreachable(u as never)" }[program.ending];
  const restLines = rest ? [`return ${rest};`] : [];

  let lines;
  if (form === "switch" || form === "switchTrue") {
    const clauses = arms.flatMap((i, at) => {
      const isOpen = /^(log|if)/.test(bodyOf(i)) && (at < arms.length - 1 || rest);
      return block(`case ${form === "switch" ? union.label(words[i], i) : testOf(i)}:`, [
        bodyOf(i),
        ...(isOpen ? ["break;"] : []),
      ]);
    });
    lines = [
      `switch (${form === "switch" ? union.subject : "true"}) {`,
      ...[...clauses, ...(rest ? block("default:", restLines) : [])].map((line) => `\t${line}`),
      "}",
    ];
  } else if (form === "ternary") {
    lines = [`return ${join(arms, (i) => `${testOf(i)} ? ${i} : `, "")}${rest ?? '"rest"'};`];
  } else if (form === "exits") {
    lines = [...arms.flatMap((i) => block(`if (${testOf(i)})`, [bodyOf(i)])), ...restLines];
  } else {
    // Without braces, an `else` would attach to the `if` in the body before it.
    const branch = (head, line, isLast) =>
      line.startsWith("if") && !isLast ? [`${head} {`, `\t${line}`, "}"] : block(head, [line]);
    lines = [
      ...arms.flatMap((i, at) =>
        branch(`${at > 0 ? "else " : ""}if (${testOf(i)})`, bodyOf(i), at === arms.length - 1 && !rest),
      ),
      ...(rest ? block("else", restLines) : []),
    ];
  }

  let text = [
    union.declare(words),
    `export const inputs: unknown[] = [${join(words, union.value, ", ")}, ${union.stranger}];`,
    "export function run(u: U): any {",
    ...lines.map((line) => `\t${line}`),
    "}",
  ].join("\n");
  if (!layout.semicolons) text = text.replace(/;(?=$| \/\/)/gm, "");
  if (layout.singleQuotes) text = text.replaceAll('"', "'");
  text = (text + (layout.finalNewline ? "\n" : ""))
    .replaceAll("\t", layout.indent)
    .replaceAll("\n", layout.eol);
  return (layout.bom ? "\uFEFF" : "") + text;
}
