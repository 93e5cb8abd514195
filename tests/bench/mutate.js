// npm run mutate: deletes one arm from each complete match in real code, and counts who notices.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { CORPUS, HOME, install, load, PEER_RULE, printTable, project } from "./corpus.js";
import { mutantsOf, roundsOf } from "./mutants.js";

install();
const [ts, { Linter }, tseslint, plugin] = await Promise.all(
  ["typescript", "eslint", "typescript-eslint", "eslint-plugin-variants"].map(load),
);
const internal = (file) =>
  import(pathToFileURL(path.join(HOME, "node_modules/eslint-plugin-variants/dist/src", file)));
const [{ matchesIn }, { projectOf }] = await Promise.all(
  ["matches/index.js", "compiler/project.js"].map(internal),
);

function programOf(root, texts = new Map()) {
  const config = ts.getParsedCommandLineOfConfigFile(path.join(root, "tsconfig.json"), {}, ts.sys);
  const host = ts.createCompilerHost(config.options);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  return ts.createProgram(config.fileNames, config.options, host);
}

/** The middle arm of each complete switch or chain. */
function mutantsIn(program, source) {
  return matchesIn(projectOf(program), source).flatMap((analysis) => {
    const { match, traits } = analysis;
    const mutants = traits.armsExclude ? mutantsOf(analysis) : [];
    if (mutants.length === 0) return [];
    const chain = match.arms.length > 2 ? "chain of three or more" : "chain of two";
    const mutant = mutants[mutants.length >> 1];
    // A chain's wildcard may be reported at its first test, so the last step bounds it too.
    const end = Math.max(mutant.end, match.syntax.last?.end ?? 0);
    return { ...mutant, end, form: match.syntax.kind === "switch" ? "switch" : chain };
  });
}

const CONTENDERS = {
  recommended: plugin.configs.recommended,
  strict: {
    ...plugin.configs.strict,
    rules: Object.fromEntries(
      Object.entries(plugin.configs.strict.rules).filter(([id]) => /exhaustive|wildcard/.test(id)),
    ),
  },
  peer: { plugins: { "@typescript-eslint": tseslint.plugin }, rules: { [PEER_RULE]: "error" } },
};

function reportsOf(root, program, file) {
  const source = program.getSourceFile(file);
  const linter = new Linter({ cwd: root });
  const languageOptions = { parser: tseslint.parser, parserOptions: { programs: [program] } };
  return Object.entries(CONTENDERS).flatMap(([name, config]) => {
    const messages = linter.verify(
      linter.getSourceCode() ?? source.text,
      { ...config, files: ["**/*.ts"], languageOptions },
      { filename: file, allowInlineConfig: false },
    );
    if (messages.some(({ fatal }) => fatal)) throw new Error(`${file}: ${messages[0].message}`);
    return messages.map(({ line, column, message }) => ({
      name,
      message,
      at: source.getPositionOfLineAndCharacter(line - 1, column - 1),
    }));
  });
}

const tally = new Map();
for (const name of Object.keys(CORPUS)) {
  const root = project(name);
  const original = programOf(root);
  const mutants = original
    .getRootFileNames()
    .flatMap((file) =>
      mutantsIn(original, original.getSourceFile(file)).map((mutant) => ({ ...mutant, file })),
    );
  const before = new Map(
    [...new Set(mutants.map(({ file }) => file))].map((file) => [file, reportsOf(root, original, file)]),
  );
  for (const round of roundsOf(mutants)) {
    const texts = new Map();
    for (const {
      file,
      range: [start, end],
    } of round) {
      const text = texts.get(file) ?? fs.readFileSync(file, "utf8");
      texts.set(
        file,
        text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, " ") + text.slice(end),
      );
    }
    const program = programOf(root, texts);
    const after = new Map([...texts.keys()].map((file) => [file, reportsOf(root, program, file)]));
    for (const { file, form, start, end } of round) {
      const isOld = (report) =>
        before
          .get(file)
          .some((old) => old.name === report.name && old.at === report.at && old.message === report.message);
      const noticing = new Set(
        after
          .get(file)
          .filter((report) => report.at >= start && report.at <= end && !isOld(report))
          .map((report) => report.name),
      );
      const row = tally.get(name + form) ?? {
        package: name,
        form,
        mutants: 0,
        recommended: 0,
        strict: 0,
        peer: 0,
      };
      tally.set(name + form, row);
      for (const key of ["mutants", ...noticing]) row[key] += 1;
      const line = original.getSourceFile(file).getLineAndCharacterOfPosition(start).line + 1;
      const silent = ["recommended", "strict"].filter((preset) => !noticing.has(preset));
      if (silent.length > 0)
        console.log(`${form}, not reported by ${silent.join(" or ")}: ${path.relative(HOME, file)}:${line}`);
    }
  }
}
console.log();
printTable([...tally.values()]);
