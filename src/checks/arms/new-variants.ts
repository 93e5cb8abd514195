// Which of a match's gaps are reported because the lock lacks their variants. With "scooter" new in Ride:
//
//   switch (ride) { case "van": …; default: … }              reported, however few it names
//   ride === "van" ? a : b                                   only if `b` stood for exactly one locked variant
//   if (ride === "van" && side === "left") … else if …       only if the chain was a match on `ride`
//   if (isBoat(ride)) … else if (isCart(ride)) …             only if it left out at most one locked variant
//   default: if (ride === "bus") … else if …                 not where that `default` is reported already
import { flatMap } from "../../base/collections.js";
import { namesEnough } from "../../lists/extent.js";
import { wordsByAge } from "../../lock/recognition.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { leavesOf, testsOf, type Test } from "../../matches/condition.js";
import { judgeOf } from "../../matches/criteria/criterion.js";
import { gapsWhereSome, type Gap } from "../../matches/gaps.js";
import { matchesIn } from "../../matches/index.js";
import type { Arm } from "../../matches/match.js";
import { isSubstantive } from "../../matches/read/chain/subjects.js";
import { narrowsWith } from "../../matches/subject-sources.js";
import { discriminantPathOf } from "../../matches/wording.js";
import { contains } from "../../syntax/tree.js";
import { variantsAt, type Variant } from "../../unions/variants.js";
import type { FileContext } from "../finding.js";
import { countOld, countOldIn, newWordsIn, splitByAge, type Ages } from "./variant-ages.js";
import { watchedQuestions } from "./watched-questions.js";

/** `reportedFor` gives the gaps that another match of the file is reported for. */
export function gapsOfNewVariants(
  file: FileContext,
  analysis: Analysis,
  gaps: readonly Gap[],
  reportedFor: (other: Analysis) => readonly Gap[] = () => [],
): Gap[] {
  const lock = file.lock();
  if (!lock) return [];
  const ages: Ages = ({ union }, variant) => wordsByAge(file.project, lock, union, variant);
  const added = gapsWhereSome(gaps, (column, variant) => ages(column, variant).new.length > 0);
  if (added.length === 0) return [];

  const reportedAbove = new Set(
    flatMap(enclosingMatches(file, analysis), (outer) => newWordsIn(ages, reportedFor(outer))),
  );
  const columns = new Set(flatMap(added, ({ parts }) => parts.map(({ column }) => column)));
  const watched = new Set([...columns].filter((column) => isWatched(ages, analysis, column, gaps)));
  const isNews = (column: Column, variant: Variant): boolean =>
    watched.has(column) && ages(column, variant).new.some((word) => !reportedAbove.has(word));
  return flatMap(gapsWhereSome(gaps, isNews), (gap) => splitByAge(ages, gap).new);
}

/** The matches on the same subject in whose wildcard this one stands. */
function enclosingMatches(file: FileContext, { match }: Analysis): Analysis[] {
  return [...matchesIn(file.project, file.source), ...watchedQuestions(file)].filter(
    ({ match: outer }) =>
      outer !== match &&
      outer.wildcard?.body.some((node) => contains(node, match.span.node)) &&
      outer.subjects.some((subject) => match.subjects.some((own) => narrowsWith(file.project, subject, own))),
  );
}

/** Whether a match is enough about a column that it must hear of that column's new variants. */
function isWatched(ages: Ages, { traits, match }: Analysis, column: Column, gaps: readonly Gap[]): boolean {
  if (traits.isDeclared) return true;
  const named = namedVariants(column);
  const namedOld = countOld(ages, { column, variants: named });
  const allOld = countOld(ages, { column, variants: column.variants });
  // A new variant is sorted into a group by that group's own predicate, which is reported as a list.
  if (testsForGroup(ages, column) && allOld - namedOld > 1) return false;
  if (traits.watchedAs === "list") return namesEnough(namedOld, allOld);

  const own = new Set(flatMap(variantPaths(column), (path) => column.testsAt(path)));
  const related = new Set([...own, ...testsOfOwners(column)]);
  const arms = match.arms.map(({ condition }) => testsOf(condition).filter(isSubstantive));
  const asking = arms.filter((tests) => tests.some((test) => own.has(test)));
  const asksNothingElse = (tests: readonly Test[]): boolean => tests.every((test) => related.has(test));
  // Checks for null beside one real test don't make it a match.
  if (asking.length < 2 || named.length < 2)
    return arms.every(asksNothingElse) && countOldIn(ages, gaps) === 1;
  // A subject that is only ever tested along with something else may be just a further condition.
  const isUnconditional = ({ condition }: Arm): boolean =>
    !leavesOf(condition).includes("sometimes") && testsOf(condition).some((test) => own.has(test));
  const standsAlone = asking.some(asksNothingElse) && match.arms.some(isUnconditional);
  return standsAlone || namesEnough(namedOld, allOld) || 2 * namedOld >= allOld;
}

/** Whether some test is a predicate for several variants, as `isVehicle(ride)` is. */
function testsForGroup(ages: Ages, column: Column): boolean {
  const { project } = column;
  return variantPaths(column).some((path) =>
    column.testsAt(path).some(({ criterion }) => {
      if (criterion.kind !== "predicate") return false;
      const judge = judgeOf(project, criterion);
      const taken = column.variants.filter((variant) =>
        variantsAt(project, variant, path).map(judge).includes("always"),
      );
      return new Set(flatMap(taken, (variant) => ages(column, variant).old)).size > 1;
    }),
  );
}

/** The tests of the objects that a field is read from, such as `typeof trip === "object"`. */
function testsOfOwners({ parent }: Column): Test[] {
  return parent ? [...parent.testsAt(), ...testsOfOwners(parent)] : [];
}

/** Where a test can tell a column's variants apart: on the value itself, or on its discriminant. */
function variantPaths(column: Column): (readonly string[])[] {
  const discriminant = discriminantPathOf(column);
  return discriminant ? [[], discriminant] : [[]];
}

/** The variants that some test singles out, whether or not its arm has a further condition. */
function namedVariants(column: Column): Variant[] {
  const { project } = column;
  const judges = flatMap(variantPaths(column), (path) =>
    column
      .testsAt(path)
      .filter(isSubstantive)
      .map(({ criterion }) => ({ path, judge: judgeOf(project, criterion) })),
  );
  return column.variants.filter((variant) =>
    judges.some(({ path, judge }) => variantsAt(project, variant, path).map(judge).includes("always")),
  );
}
