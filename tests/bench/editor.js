// The rules' own time when one edited file is linted again in a warm process.
import fs from "node:fs";
import path from "node:path";
import { load, median, printTable, project } from "./corpus.js";

/** A small file, one full of matches, and the largest with a switch. */
const FILES = ["src/Chunk.ts", "src/SchemaAST.ts", "src/Schema.ts"];

export async function measureEditor(rounds) {
  const { ESLint } = await load("eslint");
  const cwd = project("effect");
  const [peer, ours] = ["peer", "recommended"].map(
    (name) =>
      new ESLint({
        cwd,
        stats: true,
        overrideConfigFile: `${name}.config.js`,
        overrideConfig: { languageOptions: { parserOptions: { tsconfigRootDir: cwd } } },
      }),
  );
  let edits = 0;
  // Each edit makes a new program, so neither side gains from the other's questions to the checker.
  const relint = async (eslint, filePath) => {
    const [{ stats }] = await eslint.lintText(`${fs.readFileSync(filePath, "utf8")}\n// edit ${edits++}\n`, {
      filePath,
    });
    const [{ rules, total }] = stats.times.passes;
    return { rules: Object.values(rules).reduce((sum, rule) => sum + rule.total, 0), total };
  };
  const rows = [];
  for (const file of FILES) {
    const runs = [];
    for (let round = -3; round < rounds * 3; round++) {
      const pair = [await relint(peer, path.join(cwd, file)), await relint(ours, path.join(cwd, file))];
      if (round >= 0) runs.push(pair);
    }
    const at = (side, key) => median(runs.map((pair) => pair[side][key]));
    rows.push({
      "edited file": file,
      "peer's rule, ms": at(0, "rules").toFixed(0),
      "our rules, ms": at(1, "rules").toFixed(0),
      ratio: (at(1, "rules") / at(0, "rules")).toFixed(2),
      "ratio of the whole relint": (at(1, "total") / at(0, "total")).toFixed(2),
    });
  }
  printTable(rows);
}
