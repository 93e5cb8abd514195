// npm run fixes [-- [--arms N] [--show] [PACKAGE…]]
//
// Applies the fix and each suggestion of `strict` to real code, and compiles the result: first to the code as it
// is, and then with each arm of each complete match removed in turn. Files are formatted beforehand, so that
// Prettier can say whether it would rewrite an edit. Exits with 1 if an edit adds a compiler error.
//
// --arms N   removes at most N arms of a match, and none for 0
// --show     prints every edit
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { format } from "prettier";
import ts from "typescript";
import plugin from "../../dist/rules/index.js";
import { fileContext } from "../../dist/src/checks/finding.js";
import { CHECKS } from "../../dist/src/checks/index.js";
import { projectOf } from "../../dist/src/compiler/project.js";
import { matchesIn } from "../../dist/src/matches/index.js";
import { CORPUS, HOME, install, printTable, project, sum } from "./corpus.js";
import { mutantsOf, roundsOf } from "./mutants.js";

const { values: flags, positionals } = parseArgs({
  options: { arms: { type: "string", default: "Infinity" }, show: { type: "boolean" } },
  allowPositionals: true,
});
const mostArms = Number(flags.arms);
const packages = positionals.length > 0 ? positionals : Object.keys(CORPUS);
if (!(mostArms >= 0) || packages.some((name) => !Object.hasOwn(CORPUS, name)))
  throw new Error(`--arms takes a number, and the packages are ${Object.keys(CORPUS).join(", ")}.`);
if (packages.some((name) => !fs.existsSync(path.join(HOME, "node_modules", name)))) install();

const { strict } = plugin.configs;
const formatted = (text) => format(text, { parser: "typescript" });

/** Returns a function from some files' new texts to a program. The other files are parsed once. */
function programMaker(root) {
  const config = ts.getParsedCommandLineOfConfigFile(path.join(root, "tsconfig.json"), {}, ts.sys);
  const host = ts.createCompilerHost(config.options);
  const parse = host.getSourceFile;
  const parsed = new Map();
  let last;
  return (texts) => {
    host.getSourceFile = (file, version) => {
      if (texts.has(file)) return ts.createSourceFile(file, texts.get(file), version);
      if (!parsed.has(file)) parsed.set(file, parse(file, version));
      return parsed.get(file);
    };
    return (last = ts.createProgram(config.fileNames, config.options, host, last));
  };
}

/** Far cheaper than ESLint, which only the few files with a report then need. */
function hasReport(program, source) {
  const file = fileContext(program, source, source.fileName, undefined);
  return Object.entries(strict.rules).some(([id, setting]) => {
    const [, options = {}] = [setting].flat();
    return CHECKS[id.replace("variants/", "")](file, options).length > 0;
  });
}

function reportsIn(root, program, file) {
  const config = {
    ...strict,
    files: ["**/*.ts"],
    languageOptions: { parser, parserOptions: { programs: [program] } },
  };
  const options = { filename: file, allowInlineConfig: false };
  const reports = new Linter({ cwd: root }).verify(program.getSourceFile(file).text, config, options);
  if (reports.some(({ fatal }) => fatal)) throw new Error(`${file}: ${reports[0].message}`);
  return reports;
}

function errorsIn(program, file) {
  const source = program.getSourceFile(file);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
}

/** Each item of `before` excuses one item with its key, and no second. */
function added(after, before, keyOf) {
  const excused = before.map(keyOf);
  return after.filter((item) => {
    const index = excused.indexOf(keyOf(item));
    if (index >= 0) excused.splice(index, 1);
    return index < 0;
  });
}

function applied(text, edits) {
  return edits
    .toSorted((a, b) => b.range[0] - a.range[0])
    .reduce((result, edit) => result.slice(0, edit.range[0]) + edit.text + result.slice(edit.range[1]), text);
}

function byFile(items) {
  const groups = new Map();
  for (const item of items) groups.set(item.file, [...(groups.get(item.file) ?? []), item]);
  return groups;
}

function show(heading, text, start, end) {
  const lines = text.split("\n");
  const [first, last] = [start, end].map((position) => text.slice(0, position).split("\n").length);
  console.log(`${heading}\n${lines.slice(Math.max(0, first - 5), last + 3).join("\n")}\n`);
}

const showEdit = (label, text, edit) =>
  show(
    `${label}: ${edit.kind} in ${path.relative(HOME, edit.file)}`,
    applied(text, [edit]),
    Math.max(edit.range[0], edit.range[0] + edit.text.length - 1500),
    edit.range[0] + edit.text.length,
  );

/** Where a position lands once the edits above it are made. */
function positionAfter(edits, position) {
  const above = edits.filter(({ range }) => range[1] <= position);
  return position + sum(above.map(({ range, text }) => text.length - (range[1] - range[0])));
}

/** A type that didn't fit before an edit may still not fit after it, under another code: TS2322 becomes TS2375. */
function countErrors(row, before, after, edits) {
  const withNewCode = added(after, before, ({ code }) => code);
  const placesCleared = before
    .map(({ code, start }) => ({ code, start: positionAfter(edits, start) }))
    .filter((old) => !after.some(({ code, start }) => code === old.code && start === old.start));
  const atNewPlace = added(withNewCode, placesCleared, ({ start }) => start);
  for (const error of withNewCode) {
    const { code, file, start, messageText } = error;
    const column = atNewPlace.includes(error) ? "new errors" : "old errors with a new code";
    row[column] += 1;
    const message = ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 200);
    show(
      `${column}: TS${code} in ${path.relative(HOME, file.fileName)}: ${message}`,
      file.text,
      start,
      start,
    );
  }
}

/** A match that lacks an arm may not compile, so an edit is held to the errors that it starts from. */
async function tryRemedies(programOf, startingTexts, reports, row) {
  // Which errors broken code gets depends on what the checker was asked first, so the linted program won't do.
  const unlinted = programOf(startingTexts);
  const textOf = (file) => unlinted.getSourceFile(file).text;
  const edits = reports.flatMap(({ file, line, fix, suggestions = [] }) => {
    const at = unlinted.getSourceFile(file).getPositionOfLineAndCharacter(line - 1, 0);
    const remedies = [...(fix ? [{ messageId: "fix", fix }] : []), ...suggestions];
    return remedies.map(({ messageId: kind, fix: { range, text } }) => {
      return { file, kind, range, text, start: Math.min(at, range[0]), end: Math.max(at, range[1]) };
    });
  });
  const before = new Map([...byFile(edits).keys()].map((file) => [file, errorsIn(unlinted, file)]));
  row.reports += reports.length;
  for (const edit of edits) row[edit.kind === "fix" ? "fixes" : "suggestions"] += 1;

  for (const round of roundsOf(edits)) {
    const groups = byFile(round);
    const texts = new Map([...groups].map(([file, group]) => [file, applied(textOf(file), group)]));
    const edited = programOf(texts);
    for (const [file, group] of groups) {
      countErrors(row, before.get(file), errorsIn(edited, file), group);
      if (flags.show) for (const edit of group) showEdit("edit", textOf(file), edit);
      const fixes = group.filter(({ kind }) => kind === "fix");
      for (const edit of await rewritten(textOf(file), fixes)) {
        row["fixes that Prettier rewrites"] += 1;
        showEdit("rewritten", textOf(file), edit);
      }
    }
  }
}

/** The edits whose result Prettier would change, in a text that it wouldn't. */
async function rewritten(text, edits) {
  const isStable = async (code) => (await formatted(code)) === code;
  if (edits.length === 0 || (await isStable(applied(text, edits))) || !(await isStable(text))) return [];
  const verdicts = await Promise.all(edits.map((edit) => isStable(applied(text, [edit]))));
  return edits.filter((_, index) => !verdicts[index]);
}

/** At most `mostArms` of them, evenly spread. */
function sampleOf(mutants) {
  const count = Math.min(mostArms, mutants.length);
  return Array.from(
    { length: count },
    (_, index) => mutants[Math.floor(((index + 0.5) * mutants.length) / count)],
  );
}

async function withFormatting(entries) {
  return new Map(await Promise.all(entries.map(async ([file, text]) => [file, await formatted(text)])));
}

async function run(name) {
  const root = project(name, `fixes-${path.basename(name)}`);
  const programOf = programMaker(root);
  const columns = [
    "arms removed",
    "reports",
    "fixes",
    "suggestions",
    "new errors",
    "old errors with a new code",
    "fixes that Prettier rewrites",
  ];
  const [asItIs, mutated] = ["as it is", "an arm removed"].map((code) => ({
    package: name,
    code,
    ...Object.fromEntries(columns.map((column) => [column, 0])),
  }));

  const original = programOf(new Map());
  const sources = original.getRootFileNames().map((file) => original.getSourceFile(file));
  const mutants = sources.flatMap((source) =>
    matchesIn(projectOf(original), source)
      .flatMap((analysis) => sampleOf(mutantsOf(analysis)))
      .map((mutant) => ({ ...mutant, file: source.fileName })),
  );
  const reported = sources.filter((source) => hasReport(original, source));

  const tidyTexts = await withFormatting(reported.map(({ fileName, text }) => [fileName, text]));
  const tidy = programOf(tidyTexts);
  const known = reported.flatMap(({ fileName: file }) =>
    reportsIn(root, tidy, file).map((report) => ({ ...report, file })),
  );
  await tryRemedies(programOf, tidyTexts, known, asItIs);

  for (const round of roundsOf(mutants)) {
    const texts = await withFormatting(
      [...byFile(round)].map(([file, group]) => [
        file,
        applied(
          original.getSourceFile(file).text,
          group.map(({ range }) => ({ range, text: "" })),
        ),
      ]),
    );
    const program = programOf(texts);
    const reports = [...texts.keys()].flatMap((file) =>
      reportsIn(root, program, file).map((report) => ({ ...report, file })),
    );
    mutated["arms removed"] += round.length;
    await tryRemedies(
      programOf,
      texts,
      added(reports, known, ({ file, message }) => file + message),
      mutated,
    );
  }
  return [asItIs, mutated];
}

const rows = [];
for (const name of packages) rows.push(...(await run(name)));
printTable(rows);
process.exitCode = rows.some((row) => row["new errors"] > 0) ? 1 : 0;
