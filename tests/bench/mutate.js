// npm run mutate: deletes one arm from each complete match in real code, and counts who notices.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { CORPUS, HOME, install, load, PEER_RULE, printTable, project } from "./corpus.js";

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

/** The text to blank out so that the arm is gone, as a careless edit would leave it. */
function rangeOf({ node }) {
  const arm = ts.findAncestor(node.parent, (outer) => !ts.isParenthesizedExpression(outer));
  if (ts.isCaseClause(arm)) {
    const isShared = arm.parent.clauses[arm.parent.clauses.indexOf(arm) - 1]?.statements.length === 0;
    return [arm.getStart(), isShared ? arm.statements.pos : arm.end];
  }
  if (ts.isConditionalExpression(arm)) return [arm.getStart(), arm.whenFalse.getStart()];
  if (!ts.isIfStatement(arm)) return undefined;
  if (arm.elseStatement) return [arm.getStart(), arm.elseStatement.getStart()];
  return [arm.parent.elseStatement === arm ? arm.parent.thenStatement.end : arm.getStart(), arm.end];
}

/** Completeness is our engine's word for it; the oracle tests hold that word against the compiler's. */
function mutantsIn(program, source) {
  return matchesIn(projectOf(program), source).flatMap(({ match, traits, outcome, patterns }) => {
    // A deleted table entry or sibling is not an arm that this run counts.
    if (!traits.armsExclude) return [];
    const isChain = !traits.isDeclared;
    if (!outcome || outcome.gaps.length > 0 || (isChain && outcome.hasLeftover)) return [];
    // The arm must be the only one for some known variant.
    const takesVariant = (arm) => {
      const { named, column } = patterns.get(arm);
      const isKnown = (index) => column.variants[index].kind === "unit" || isChain;
      return (
        outcome.reached.has(arm) &&
        [...(named ?? [])].some(
          ([index, inner]) => inner !== "never" && inner !== "sometimes" && isKnown(index),
        )
      );
    };
    const arms = match.arms.filter(takesVariant);
    const range = arms.length > 0 && match.arms.length > 1 && rangeOf(arms[arms.length >> 1]);
    if (!range) return [];
    const form =
      match.syntax.kind === "switch"
        ? "switch"
        : match.arms.length > 2
          ? "chain of three or more"
          : "chain of two";
    const whole = match.syntax.node ?? {
      pos: match.span.start,
      end: (match.wildcard?.span ?? match.syntax.last).end,
    };
    return { form, range, start: whole.pos, end: whole.end };
  });
}

/** Matches that don't overlap are mutated in one go. */
function roundsOf(mutants) {
  const rounds = [];
  for (const mutant of mutants) {
    const isFree = (round) =>
      round.every(
        (other) => other.file !== mutant.file || other.end <= mutant.start || mutant.end <= other.start,
      );
    const round = rounds.find(isFree);
    if (round) round.push(mutant);
    else rounds.push([mutant]);
  }
  return rounds;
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
