import { memoize, remember } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { hasRealWildcard, type Analysis, type Outcome } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { testsOf, type Test } from "../../matches/condition.js";
import { asksPresence, judgeOf } from "../../matches/criteria/criterion.js";
import type { Arm } from "../../matches/match.js";
import { hasFixedRoot } from "../../matches/subject-sources.js";
import { subjectName } from "../../matches/wording.js";
import { skipParentheses } from "../../syntax/expressions.js";
import { expressionOf, keyOf, referenceOf } from "../../syntax/references.js";
import { spanOf } from "../../syntax/span.js";
import { ancestryOf, instanceTypeOf } from "../../unions/types/classes.js";
import { declaredUnionAt } from "../../unions/variants.js";
import type { FileContext, Finding } from "../finding.js";
import { checkedMatches, isRestMeant } from "./leftovers.js";

export interface NoUnreachableArmOptions {
  readonly wildcards?: boolean;
}

export type NoUnreachableArmId = "shadowed" | "narrowedAway" | "needlessWildcard";

export function checkNoUnreachableArm(
  file: FileContext,
  options: NoUnreachableArmOptions,
): Finding<NoUnreachableArmId>[] {
  return checkedMatches(file).flatMap((analysis) => {
    const { match, outcome } = analysis;
    // An entry that comes twice is the table's business: a later key may be meant to override a spread.
    if (!outcome || !analysis.traits.armsExclude) return [];
    const findings: Finding<NoUnreachableArmId>[] = faultyArms(file.project, analysis, outcome).map(
      ([arm, messageId]) => ({
        span: spanOf(arm.node),
        messageId,
      }),
    );
    if (
      options.wildcards &&
      match.wildcard &&
      !outcome.hasLeftover &&
      hasRealWildcard(analysis) &&
      !isRestMeant(file, analysis)
    ) {
      findings.push({ span: match.wildcard.span, messageId: "needlessWildcard" });
    }
    return findings.map((finding) => ({
      ...finding,
      data: {
        union: subjectName(analysis),
        wildcard: match.wildcard?.name ?? "This fallback",
        comment: "// catch-all",
      },
    }));
  });
}

const soleTest = ({ condition }: Arm): Test | undefined =>
  typeof condition !== "string" && condition.kind === "test" ? condition : undefined;

function faultyArms(
  project: Project,
  { match, patterns, placements }: Analysis,
  { reached }: Outcome,
): [Arm, NoUnreachableArmId][] {
  // The arm for `x !== "a"` stands for what it lets through, and is not written anywhere.
  const written = match.arms.filter(({ node }) => node !== match.wildcard?.span.node);
  const liveGroups = new Set([...reached].map(({ group }) => group));
  const testedClasses = new Map<string, Set<ts.Symbol | undefined>>();
  const faults: [Arm, NoUnreachableArmId][] = [];
  for (const arm of written) {
    const tests = testsOf(arm.condition);
    // Code between two tests may have changed anything but a constant.
    if (
      arm.followsWork &&
      !tests.every(({ subject }) => subject.path.length === 0 && hasFixedRoot(project, subject))
    )
      break;
    const test = soleTest(arm);
    if (patterns.get(arm) === "never") {
      if (test && isNarrowedAway(project, test)) faults.push([arm, "narrowedAway"]);
    } else if (!reached.has(arm)) {
      // Two names for one value may share a body, and a test of something else may follow a whole match.
      const isHarmless = (arm.group && liveGroups.has(arm.group)) || tests.length === 0;
      if (!isHarmless) faults.push([arm, "shadowed"]);
    } else if (test?.criterion.kind === "instanceof") {
      // Neither class need be a variant: both may lie below the subject's type.
      const earlier = remember(testedClasses, keyOf(test.subject), () => new Set());
      const instance = instanceTypeOf(project, test.criterion.constructor);
      if (instance && [...ancestryOf(project, instance)].some((symbol) => earlier.has(symbol)))
        faults.push([arm, "shadowed"]);
      earlier.add(instance?.getSymbol());
    }
    if (tests.some((part) => mayRefinePrimitive(project, part, placements))) break;
  }
  return faults;
}

/** A test for what the declared type never held is a run-time defence, and no mistake. */
function isNarrowedAway(project: Project, { subject, criterion }: Test): boolean {
  const node = expressionOf(subject);
  const written = node && skipParentheses(node);
  const variable = written && ts.isTypeOfExpression(written) ? referenceOf(written.expression) : subject;
  if (!node || !variable || asksPresence(criterion) || !hasFixedRoot(project, variable)) return false;
  const judge = judgeOf(project, criterion);
  return declaredUnionAt(project, node).variants.some((variant) => judge(variant) === "always");
}

const primitivesOf = memoize(({ variants }: Column) => variants.filter(({ kind }) => kind === "primitive"));

/** `isEmail(x): x is string` is common, and says no to most strings. */
function mayRefinePrimitive(
  project: Project,
  { subject, criterion }: Test,
  placements: Analysis["placements"],
): boolean {
  if (criterion.kind !== "predicate") return false;
  const column = placements.get(keyOf(subject))?.column;
  return (
    !!column && primitivesOf(column).some((variant) => judgeOf(project, criterion)(variant) === "always")
  );
}
