// Runs generated matches through the real library on every value of their subject, and compares with the analysis.
import * as Match3 from "effect/Match";
import * as Match4 from "effect-4/Match";
import fc from "fast-check";
import { match, P } from "ts-pattern";
import { describe, expect, it } from "vitest";
import { fileContext } from "../../../src/checks/finding.js";
import { matchesIn } from "../../../src/matches/index.js";
import { mainPathOf, programOf } from "../../harness/program.js";
import { effectArms, TS_PATTERN_PRELUDE, tsPatternArms, unions } from "./generate.js";

const SEED = Number(process.env.SEED ?? 13);
const MATCHES = 150;

const effect = (version, name, Match) => ({
  imports: `import * as Match from "${name}/Match";`,
  prelude: "",
  scope: { Match },
  arms: effectArms(version),
  write: (subject, arms) => `Match.value(${subject}).pipe(${arms}, Match.orElseAbsurd)`,
  writeOne: (arm) => `Match.value(value).pipe(${arm}, Match.orElse(() => false))`,
});

const LIBRARIES = {
  "ts-pattern": {
    imports: 'import { match, P } from "ts-pattern";',
    prelude: TS_PATTERN_PRELUDE,
    scope: { match, P },
    arms: tsPatternArms,
    write: (subject, arms) => `match(${subject})${arms.join("")}.run()`,
    writeOne: (arm) => `match(value)${arm}.otherwise(() => false)`,
  },
  "Effect 3": effect(3, "effect", Match3),
  "Effect 4": effect(4, "effect-4", Match4),
};

/** The index of the arm that takes each value, or -1. */
function run({ scope, prelude, writeOne }, { members, arms }) {
  const tests = arms.map((arm) =>
    new Function(...Object.keys(scope), "take", `${prelude} return (value) => ${writeOne(arm)}`)(
      ...Object.values(scope),
      () => true,
    ),
  );
  return members.flatMap(({ values }) => values).map((value) => tests.findIndex((takes) => takes(value)));
}

/** Each sample's code, what the library did with it, and what the analysis says. */
function trials(library, isFinite) {
  const samples = fc.sample(
    fc.record({ members: unions(isFinite), arms: fc.array(library.arms, { minLength: 1, maxLength: 5 }) }),
    { seed: SEED, numRuns: MATCHES },
  );
  const lines = samples.map(({ members, arms }, index) => {
    const type = [...new Set(members.map((member) => member.type))].join(" | ");
    return `declare const v${index}: ${type}; ${library.write(`v${index}`, arms)};`;
  });
  const text = [library.imports, library.prelude, "declare const take: () => true;", ...lines].join("\n");
  const program = programOf({}, text);
  const { project, source } = fileContext(
    program,
    program.getSourceFile(mainPathOf({})),
    mainPathOf({}),
    undefined,
  );
  const analyses = new Map(matchesIn(project, source).map((one) => [one.match.span.node.getText(), one]));
  return samples.map((sample, index) => {
    const { match: read, outcome } = analyses.get(`v${index}`);
    const takers = run(library, sample);
    return {
      code: lines[index],
      fallsThrough: takers.includes(-1),
      taken: read.arms.map((_, arm) => takers.includes(arm)),
      mayLeave: !read.wildcard && outcome.hasLeftover,
      surelyLeaves: !read.wildcard && outcome.gaps.some(({ doubtful }) => !doubtful),
      reached: read.arms.map((arm) => outcome.reached.has(arm)),
    };
  });
}

const codeWhere = (all, test) => all.filter(test).map(({ code }) => code);

describe.each(Object.entries(LIBRARIES))("%s", (_, library) => {
  it("agrees on what is left and what is reached, where every value can be singled out", () => {
    const all = trials(library, true);
    expect(codeWhere(all, ({ fallsThrough, mayLeave }) => fallsThrough !== mayLeave)).toEqual([]);
    expect(codeWhere(all, ({ taken, reached }) => String(taken) !== String(reached))).toEqual([]);
    expect(new Set(all.map(({ fallsThrough }) => fallsThrough)).size).toBe(2);
  });

  it("claims nothing false of optional keys, optional elements and open types", () => {
    const all = trials(library, false);
    expect(codeWhere(all, ({ fallsThrough, mayLeave }) => fallsThrough && !mayLeave)).toEqual([]);
    expect(codeWhere(all, ({ fallsThrough, surelyLeaves }) => surelyLeaves && !fallsThrough)).toEqual([]);
    expect(codeWhere(all, ({ taken, reached }) => taken.some((is, arm) => is && !reached[arm]))).toEqual([]);
    expect(all.some(({ surelyLeaves }) => surelyLeaves)).toBe(true);
  });
});
