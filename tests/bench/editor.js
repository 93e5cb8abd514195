// The rules' own time when one edited file is linted again in a warm process.
import fs from "node:fs";
import path from "node:path";
import { load, median, printTable, project, sum } from "./corpus.js";
import { taggedProject } from "./processes.js";

/** A small file, one full of matches, and the largest with a switch. */
const EXAMPLES = ["Chunk.ts", "SchemaAST.ts", "Schema.ts"];
const WARM_UPS = 5;

async function relinters(cwd) {
  const { ESLint } = await load("eslint");
  let edits = 0;
  return ["peer", "recommended"].map((name) => {
    const eslint = new ESLint({
      cwd,
      stats: true,
      overrideConfigFile: `${name}.config.js`,
      overrideConfig: { languageOptions: { parserOptions: { tsconfigRootDir: cwd } } },
    });
    // Each edit makes a new program, so neither side gains from the other's questions to the checker.
    return async ({ filePath, text }) => {
      const [{ stats }] = await eslint.lintText(`${text}\n// edit ${edits++}\n`, { filePath });
      const [{ rules, total }] = stats.times.passes;
      return { rules: sum(Object.values(rules).map((rule) => rule.total)), total };
    };
  });
}

export async function measureEditor(rounds) {
  await measureRelints(project("effect"), rounds);
  console.log("With a lock and `AST` tagged `@private`:\n");
  await measureRelints(taggedProject(), rounds);
}

async function measureRelints(cwd, rounds) {
  const sides = await relinters(cwd);
  const names = fs
    .readdirSync(path.join(cwd, "src"), { recursive: true })
    .filter((name) => name.endsWith(".ts"));
  const files = names.sort().map((name) => {
    const filePath = path.join(cwd, "src", name);
    return { name, filePath, text: fs.readFileSync(filePath, "utf8"), runs: [[], []] };
  });
  const examples = EXAMPLES.map((example) => files.find(({ name }) => name === example));

  for (let round = 0; round < WARM_UPS; round++)
    for (const file of examples) for (const relint of sides) await relint(file);
  for (let round = 0; round < rounds; round++) {
    for (const [index, file] of files.entries()) {
      // Whoever goes second finds the file's code paths warm.
      for (const side of (round + index) % 2 ? [0, 1] : [1, 0]) file.runs[side].push(await sides[side](file));
    }
  }

  const timeOf = (group, side, key) =>
    sum(group.map(({ runs }) => median(runs[side].map((run) => run[key])))) / group.length;
  const ratioOf = (group, key) => timeOf(group, 1, key) / timeOf(group, 0, key);
  const row = (label, group) => ({
    "edited file": label,
    "peer's rule, ms": timeOf(group, 0, "rules").toFixed(1),
    "our rules, ms": timeOf(group, 1, "rules").toFixed(1),
    ratio: ratioOf(group, "rules").toFixed(2),
    "ratio of the whole relint": ratioOf(group, "total").toFixed(2),
  });
  const withSwitch = files.filter(({ text }) => text.includes("switch ("));
  const without = files.filter((file) => !withSwitch.includes(file));
  printTable([
    row(`mean of all ${files.length}`, files),
    row(`mean of the ${withSwitch.length} with a switch`, withSwitch),
    row(`mean of the ${without.length} without`, without),
    ...examples.map((file) => row(file.name, [file])),
  ]);
  const ratios = withSwitch.map((file) => ratioOf([file], "rules"));
  console.log(`Median ratio of a file with a switch: ${median(ratios).toFixed(2)}\n`);
}
