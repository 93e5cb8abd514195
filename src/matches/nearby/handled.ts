// A variant is missing only if it can get to the match and nothing nearby handles it.
//
//   if (RAIL.includes(ride)) return 250;      // a gate: "tram" and "metro" get no further
//   if (ride === "walk") warn();              // beside the match: "walk" has a branch
//   switch (ride) {
//     case "bus": return 200;
//     default: return isFerry(ride) ? 900 : 0;  // inside the wildcard: "ferry" is singled out
//   }
//
// All four are left in doubt, and so not reported. They stay among the gaps, since a fix must know that they are there.
import { flatMap, groupBy } from "../../base/collections.js";
import { memoize } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { allOf, anyOf, not, specialize, type Pattern } from "../../coverage/pattern.js";
import { keyOf, referenceOf, type Reference } from "../../syntax/references.js";
import { enclosingFunction } from "../../syntax/tree.js";
import { isWrittenBetween } from "../../syntax/writes.js";
import { isNullishUnit } from "../../unions/types/units.js";
import type { Column } from "../columns.js";
import { isPartial, testsOf, withDoubt } from "../condition.js";
import { asksType } from "../criteria/criterion.js";
import { lower } from "../lowering.js";
import type { Match } from "../match.js";
import { isCastToNever } from "../never-checks.js";
import { runsIn } from "../read/chain/runs.js";
import { conditionAt, elseOf, isStep, stepAt } from "../read/chain/steps.js";
import { mentionsOf } from "../read/mentions.js";
import type { Reading } from "../reading.js";
import { narrowedBy } from "../subject-sources.js";
import { codeForTheRest, neighboursOf, type Neighbour } from "./neighbours.js";
import { NearbyReader } from "./reader.js";
import { SubjectFinder } from "./subject-finder.js";

type Values = Pattern<Column>;

/** Patterns that leave in doubt what the code around a match may handle. */
export function handledNearby(project: Project, reading: Reading): Values[] {
  const { match, traits, columns } = reading;
  const guard = reading.guard();
  // With no cast, the compiler itself says that these variants get to the guard.
  if (match.union || (guard?.argument && !isCastToNever(guard.argument))) return [];

  const finder = new SubjectFinder(project, columns);
  const reader = new NearbyReader(project, finder, "unknown");
  const neighbours = neighboursOf(project, match, (test) => finder.mayMention(test)).filter(
    ({ test, between }) => !isReassigned(match, test, between),
  );
  const { gate = [], inside = [], beside = [] } = Object.fromEntries(groupBy(neighbours, ({ role }) => role));
  // A switch is meant to stand on its own, so only a branch that we can read takes a variant off its hands.
  const besideReader = traits.isDeclared ? new NearbyReader(project, finder, "sometimes") : reader;
  const statements = guard ? [] : [...groupBy(beside, ({ statement }) => statement).values()];
  const ownTests = traits.isDeclared
    ? []
    : match.arms.filter(({ node }) => node !== match.wildcard?.span.node);

  return [
    ...gate.map(({ test, outcome }) => reader.valuesWhere(test, outcome)),
    ...ownTests.map(({ node }) => reader.valuesWhere(node as ts.Expression, true)),
    ...absenceTest(reading),
    ...pairedArms(reading, finder),
    ...[
      ...inside.map(({ test }) => reader.valuesNamedIn(test)),
      ...statements.map((branches) => anyOf(branches.map((branch) => valuesOfBranch(besideReader, branch)))),
    ].filter((values) => !repeats(reading, values)),
  ].map((values) => allOf([values, "unknown"]));
}

function isReassigned(match: Match, site: ts.Node, [start, end]: Neighbour["between"]): boolean {
  const first = site.pos < match.span.start ? site : match.span.node;
  const scope = enclosingFunction(first) ?? first.getSourceFile();
  return narrowedBy(match).some((subject) => isWrittenBetween(scope, subject, start, end));
}

/** The branch of `if (x !== "a")` is for every variant but one, and handles none. Its `else` is for that one. */
function valuesOfBranch(reader: NearbyReader, { test }: Neighbour): Values {
  if (ts.isCaseClause(test)) return reader.valuesWhere(test, true);
  const hasElse = isStep(test.parent) && !!elseOf(test.parent);
  const taken = anyOf([reader.valuesWhere(test, true), hasElse ? reader.valuesWhere(test, false) : "never"]);
  return allOf([taken, reader.valuesNamedIn(test)]);
}

/** Whether other code names all that the match does. It is then a second match, and no part of this one. */
function repeats(reading: Reading, values: Values): boolean {
  const named = variantsNamedBy(reading);
  return named.length > 0 && named.every((index) => takes(values, reading.columns[0], index));
}

const takes = (values: Values, column: Column, index: number): boolean =>
  specialize(values, column, index) === "always";

const variantsNamedBy = memoize(({ columns: [main], patterns }: Reading): number[] => {
  const own = anyOf([...patterns.values()]);
  return [...main.variants.keys()].filter((index) => takes(own, main, index));
});

/** `!isPresent(x)` looks like an arm for the rest, but where it can only mean `null` or `undefined`, it names them. */
function absenceTest({ match, columns: [main], patterns }: Reading): Values[] {
  const negated = match.arms.find(({ node }) => node === match.wildcard?.span.node);
  const passing = negated && patterns.get(negated);
  if (!passing || !testsOf(negated.condition).every(({ criterion }) => asksType(criterion))) return [];
  const passesAllValues = main.variants.every(
    ({ unit }, index) => isNullishUnit(unit) || takes(passing, main, index),
  );
  return passesAllValues ? [not(passing)] : [];
}

/** Two further conditions on one value may add up: `size === "s" && n > 1`, then `size === "s" && n <= 1`. */
function pairedArms({ match, traits, placements }: Reading, finder: SubjectFinder): Values[] {
  const partial = traits.isDeclared ? [] : match.arms.filter(({ condition }) => isPartial(condition));
  const asked = flatMap(partial, ({ node, condition }) => {
    const others = mentionsOf(node as ts.Expression).filter((mention) => !finder.find(mention));
    const values = lower(placements, withDoubt(condition));
    return [...new Set(others.map(keyOf))].map((key) => ({ key, values }));
  });
  return flatMap([...groupBy(asked, ({ key }) => key).values()], (arms) =>
    arms.slice(1).map(({ values }, index) => allOf([values, arms[index]?.values ?? "never"])),
  );
}

/** Whether the rest goes straight on to another match on the same subject, which is checked instead. */
export function isDelegated(project: Project, { match, columns }: Reading): boolean {
  const rest = codeForTheRest(match);
  if (rest.length === 0 || match.union) return false;
  const finder = new SubjectFinder(project, columns);
  const isSubject = (reference: Reference | undefined): boolean => !!reference && !!finder.find(reference);
  const isMatchOnSubject = (node: ts.Node): boolean => {
    if (ts.isSwitchStatement(node)) {
      const { expression } = node;
      return isSubject(referenceOf(ts.isTypeOfExpression(expression) ? expression.expression : expression));
    }
    const step = stepAt(node);
    if (!step || !mentionsOf(conditionAt(step)).some(isSubject)) return false;
    return runsIn(project, node.getSourceFile()).some(
      ({ links }) => links.length > 1 && links[0]?.step === step,
    );
  };
  return rest.some(
    (node) => isMatchOnSubject(node) && !isReassigned(match, node, [rest[0]?.pos ?? 0, node.pos]),
  );
}
