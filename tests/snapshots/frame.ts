// Draws a file's reports as an editor shows them: the place, the message, and what each fix would change.
import { applyEdit } from "../harness/lint.js";

function underline(code, { line, column, endLine, endColumn }) {
  const text = code.split("\n")[line - 1];
  const end = endLine === line ? endColumn : text.length + 1;
  return [text, " ".repeat(column - 1) + "^".repeat(end - column)].map(
    (row, index) => `${String(index === 0 ? line : "").padStart(3)} | ${row}`,
  );
}

/** The lines between the first and the last that an edit changes. */
function diff(code, edit) {
  const [before, after] = [code.split("\n"), applyEdit(code, edit).split("\n")];
  const haveBoth = () => before.length > 0 && after.length > 0;
  while (haveBoth() && before[0] === after[0]) for (const lines of [before, after]) lines.shift();
  while (haveBoth() && before.at(-1) === after.at(-1)) for (const lines of [before, after]) lines.pop();
  return [...before.map((line) => `    - ${line}`), ...after.map((line) => `    + ${line}`)];
}

export function frame(code, messages) {
  const reports = messages.map((report) => [
    ...underline(code, report),
    report.message,
    ...(report.fix ? ["", "  --fix:", ...diff(code, report.fix)] : []),
    ...(report.suggestions ?? []).flatMap(({ desc, fix }) => [
      "",
      `  Suggestion: ${desc}`,
      ...diff(code, fix),
    ]),
  ]);
  return [code, ...reports.map((lines) => `${lines.join("\n")}\n`)].join(`\n${"-".repeat(40)}\n`);
}
