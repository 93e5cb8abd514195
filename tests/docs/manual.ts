// Reads the manual's pages. The notation of their examples:
// - A `ts` block compiles, and gets just the reports that its `// ✖ rule: part of the message` comments mark.
// - One that starts with `// name.ts` is that file, and later blocks on its page may import it.
// - A `diff` block shows what `--fix` makes of a file.
// - `<!-- example: { … } -->` before a block adds keys to its fixture. Beside the harness's own, there are
//   `suggestion` (the diff is a suggestion's), `peerReports` (how many switch-exhaustiveness-check gives)
//   and `needsLock` (it is run on disk, by its page's own test).
import fs from "node:fs";
import path from "node:path";
import { REPOSITORY } from "../harness/workspace.js";

export const PAGES = [
  "README.md",
  ...fs
    .readdirSync(path.join(REPOSITORY, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`),
];

export const readPage = (page) => fs.readFileSync(path.join(REPOSITORY, page), "utf8");

const BLOCK = /(?:<!-- example: (.*) -->\n+)?^```(\w+)\n([^]*?)^```$/gm;

export function blocksOf(page) {
  const text = readPage(page);
  return [...text.matchAll(BLOCK)].map(({ 1: keys = "{}", 2: language, 3: code, index }) => ({
    language,
    code,
    keys: JSON.parse(keys),
    line: text.slice(0, index).split("\n").length,
  }));
}

export const firstBlock = (page, language) =>
  blocksOf(page).find((block) => block.language === language).code;

export const proseOf = (page) => readPage(page).replace(BLOCK, "");
