// Draws the README's picture from what `check` prints for this project. With --check, fails if the picture is stale.
import fs from "node:fs";
import path from "node:path";
import { inCopy } from "./copy.js";

const PICTURE = path.join(import.meta.dirname, "output.svg");
const COLUMNS = 100;
const [CELL_WIDTH, LINE_HEIGHT, MARGIN] = [8.4, 20, 20];
const COLORS = {
  background: "#0d1117",
  text: "#e6edf3",
  dim: "#9198a1",
  red: "#ff7b72",
  green: "#7ee787",
  blue: "#79c0ff",
};

/** Each thing that is coloured in a line of output. The rest is plain text. */
const HIGHLIGHTS =
  /(?<blue>^\$ .*)|(?<green>^\+.*|"returned")|(?<red>^✖.*|\berror\b(?= {2}))|(?<dim>^ +\d+:\d+|variants\/[a-z-]+$)/g;

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** Breaks a long line at spaces, and indents what follows to where its message starts. */
function wrap(line) {
  const [lead] = /^(?: +\d+:\d+ +error +)?/.exec(line);
  const pieces = line
    .slice(lead.length)
    .replace(/ {2,}(?=variants\/)/, "  ")
    .match(new RegExp(`.{1,${COLUMNS - lead.length}}(?: +|$)`, "g")) ?? [""];
  return pieces.map((piece, index) => (index === 0 ? lead : " ".repeat(lead.length)) + piece.trimEnd());
}

function drawLine(line, index) {
  const spans = escape(line).replace(HIGHLIGHTS, (text, ...rest) => {
    const [color] = Object.entries(rest.at(-1)).find(([, matched]) => matched !== undefined);
    return `<tspan fill="${COLORS[color]}">${text}</tspan>`;
  });
  return `<text x="${MARGIN}" y="${MARGIN + (index + 0.75) * LINE_HEIGHT}" xml:space="preserve">${spans}</text>`;
}

function draw(transcript) {
  const lines = transcript.trimEnd().split("\n").flatMap(wrap);
  const [width, height] = [COLUMNS * CELL_WIDTH + 2 * MARGIN, lines.length * LINE_HEIGHT + 2 * MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<rect width="100%" height="100%" rx="8" fill="${COLORS.background}"/>`,
    `<g fill="${COLORS.text}" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">`,
    ...lines.map(drawLine),
    "</g></svg>\n",
  ].join("\n");
}

const svg = inCopy(({ git, check }) => {
  const hunk = git("diff", "--no-ext-diff", "--no-color").replace(/^[^]*?^@@.*\n/m, "");
  return draw(`$ git diff\n${hunk}\n$ npx eslint-plugin-variants check --since HEAD${check("--no-color")}`);
});

if (!process.argv.includes("--check")) {
  fs.writeFileSync(PICTURE, svg);
} else if (fs.readFileSync(PICTURE, "utf8") !== svg) {
  console.error("docs/example/output.svg no longer shows what check prints. Run `npm run docs`.");
  process.exitCode = 1;
}
