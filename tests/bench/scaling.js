// How our own time, and the checker's, grow with ten times the input.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { HOME, load, median, printTable, sum } from "./corpus.js";

const times = (count, each) => Array.from({ length: count }, (_, index) => each(index));
const unionOf = (size) => `export type U = ${times(size, (i) => `{ t: "v${i}" }`).join(" | ")};\n`;
const switchOf = (name, arms) =>
  `export function ${name}(u: U) { switch (u.t) { ${times(arms, (i) => `case "v${i}": return ${i};`).join(" ")} } }\n`;
const chainOf = (name, arms, test = (i) => `u.t === "v${i}"`) =>
  `export function ${name}(u: U) {\n${times(arms, (i) => `if (${test(i)}) return ${i};\n`).join("")}}\n`;
const classesOf = (size) =>
  `${times(size, (i) => `class C${i} { k${i} = 1 }\n`).join("")}type U = ${times(size, (i) => `C${i}`).join(" | ")};\n`;
const matchesOf = (count) =>
  unionOf(5) + times(count, (i) => (i % 2 ? switchOf : chainOf)(`f${i}`, 4)).join("");

const wordsOf = (size) => times(size, (i) => `"v${i}"`);
/** The lock has all of this union but its last variant. */
const grownUnionOf = (size) => `export type Grown = ${wordsOf(size).join(" | ")} | "new";\n`;
const listOf = (name, size) => `export const ${name}: Grown[] = [${wordsOf(size).join(", ")}];\n`;
const recursiveUnionOf = (size) =>
  `type R = ${times(size, (i) => `{ t: "v${i}"; next: R }`).join(" | ")} | { t: "end"; next: { t: "v0"; next: R } };\n`;
const pathSwitchOf = (length) =>
  `export function f(r: R) { switch (r${".next".repeat(length)}.t) { case "v1": return 1; } }\n`;

const SMALL_SIZE = 500;

/** A dimension gives the files for a size, or `{ files, small, locked }`: `locked` is how many variants are old. */
const DIMENSIONS = {
  files: (size) => times(size, () => matchesOf(2)),
  "matches per file": (size) => [matchesOf(size)],
  "arms per chain": (size) => [unionOf(size + 1) + chainOf("f", size)],
  "arms per `instanceof` chain": (size) => [
    classesOf(size + 1) + chainOf("f", size, (i) => `u instanceof C${i}`),
  ],
  "variants per union": (size) => [
    unionOf(size) + [size - 1, size / 2, 3].map((arms) => switchOf(`f${arms}`, arms)).join(""),
  ],
  "siblings per block": (size) => [
    `${unionOf(size + 1)}export function f(u: U, n: number) {\n${times(size, (i) => `if (u.t === "v${i}") n++;\n`).join("")}}\n`,
  ],
  "lists per file": {
    files: (size) => [grownUnionOf(5) + times(size, (i) => listOf(`list${i}`, 5)).join("")],
    locked: () => 5,
  },
  "words per list": { files: (size) => [grownUnionOf(size) + listOf("list", size)], locked: (size) => size },
  "fields in a path": { files: (size) => [recursiveUnionOf(12) + pathSwitchOf(size)], small: 10 },
  "variants of a recursive union": {
    files: (size) => [recursiveUnionOf(size) + pathSwitchOf(4)],
    small: 100,
  },
};

/** A folder for the generated files, with a lock in it if `locked` variants are old. */
function folderFor(locked) {
  const folder = path.join(HOME, `growth-${locked ?? "unlocked"}`);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ name: "app" }));
  if (locked === undefined) return folder;
  const unions = { "app:f0.ts#Grown": [...times(locked, (i) => `v${i}`), null] };
  fs.writeFileSync(path.join(folder, "variants.lock.json"), JSON.stringify({ version: 1, unions }));
  return folder;
}

/** The same program, with a clock on every checker call. */
function clocked(program, clock) {
  const checker = Object.fromEntries(
    Object.entries(program.getTypeChecker()).map(([name, method]) => [
      name,
      (...args) => {
        const start = performance.now();
        try {
          return method(...args);
        } finally {
          clock.checker += performance.now() - start;
        }
      },
    ]),
  );
  return { ...program, getTypeChecker: () => checker };
}

const meanOf = (runs) =>
  Object.fromEntries(["own", "checker"].map((key) => [key, sum(runs.map((run) => run[key])) / runs.length]));

export async function measureScaling(rounds) {
  const [ts, plugin] = [await load("typescript"), await load("eslint-plugin-variants")];
  const internal = (file) =>
    import(pathToFileURL(path.join(HOME, "node_modules/eslint-plugin-variants/dist/src", file)));
  const { CHECKS } = await internal("checks/index.js");
  const { fileContext } = await internal("checks/finding.js");
  const { remediesForMissing } = await internal("fixes/arms/match-remedies.js");
  const { remediesForOverlooked } = await internal("fixes/lists/remedies.js");
  const checks = Object.keys(plugin.configs.recommended.rules).map((id) => CHECKS[path.basename(id)]);

  const measureIn = (folder, texts) => {
    const options = { strict: true, types: [], lib: ["lib.es5.d.ts"] };
    const files = new Map(texts.map((text, index) => [path.join(folder, `f${index}.ts`), text]));
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
    const clock = { checker: 0 };
    const program = clocked(ts.createProgram([...files.keys()], options, host), clock);
    const start = performance.now();
    for (const file of files.keys()) {
      const context = fileContext(program, program.getSourceFile(file), file, undefined);
      const findings = checks.flatMap((check) => check(context, {}));
      if (findings.length === 0) throw new Error("The input has no finding.");
      for (const finding of findings)
        (finding.analysis ? remediesForMissing : remediesForOverlooked)(context, finding);
    }
    return { own: performance.now() - start - clock.checker, checker: clock.checker };
  };

  printTable(
    Object.entries(DIMENSIONS).map(([name, dimension]) => {
      const { files = dimension, small = SMALL_SIZE, locked } = dimension;
      const measure = (size) => measureIn(folderFor(locked?.(size)), files(size));
      const large = 10 * small;
      measure(large);
      // One small run usually escapes the garbage collector, which a large one can't. Ten pay their share.
      const runs = times(rounds, () => [meanOf(times(10, () => measure(small))), measure(large)]);
      const at = (size, key) => median(runs.map((pair) => pair[size][key]));
      const growth = (key) =>
        `${at(0, key).toFixed(0)} to ${at(1, key).toFixed(0)} ms, ${(at(1, key) / at(0, key)).toFixed(1)}×`;
      return { grown: name, from: small, "our own time": growth("own"), "the checker's": growth("checker") };
    }),
  );
}
