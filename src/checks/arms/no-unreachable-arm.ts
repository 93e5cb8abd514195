import { remember } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import { hasRealWildcard, type Analysis, type Outcome } from "../../matches/analysis.js";
import { testsOf, type Test } from "../../matches/condition.js";
import { asksPresence, judgeOf } from "../../matches/criteria/criterion.js";
import type { Arm } from "../../matches/match.js";
import { expressionOf, keyOf } from "../../syntax/references.js";
import { spanOf } from "../../syntax/span.js";
import { ancestryOf, instanceTypeOf } from "../../unions/types/classes.js";
import { declaredUnionAt } from "../../unions/variants.js";
import type { FileContext, Finding } from "../finding.js";
import { areTypesSure, isShadowedOutright, seesSameValues } from "./unreachable/certainty.js";
import { wordsOf } from "./exhaustive-match.js";
import { checkedMatches, isRestMeant } from "./leftovers.js";

export interface NoUnreachableArmOptions {
  readonly wildcards?: boolean;
}

export type NoUnreachableArmId = "shadowed" | "narrowedAway" | "needlessWildcard";

type ArmFinding = Finding<NoUnreachableArmId>;

export function checkNoUnreachableArm(file: FileContext, options: NoUnreachableArmOptions): ArmFinding[] {
  return checkedMatches(file).flatMap((analysis) => {
    const { outcome, traits } = analysis;
    if (!outcome || !traits.armsExclude) return [];
    const findings = [
      ...unreachableArms(file.project, analysis, outcome),
      ...(options.wildcards ? needlessWildcard(file, analysis, outcome) : []),
    ];
    return findings.map((finding) => ({
      ...finding,
      data: wordsOf(file, analysis, []),
    }));
  });
}

function needlessWildcard(file: FileContext, analysis: Analysis, { hasLeftover }: Outcome): ArmFinding[] {
  const { wildcard, arms } = analysis.match;
  if (!wildcard || hasLeftover || !hasRealWildcard(analysis) || isRestMeant(file, analysis)) return [];
  return areTypesSure(file.project, arms) ? [{ span: wildcard.span, messageId: "needlessWildcard" }] : [];
}

const soleTest = ({ condition }: Arm): Test | undefined =>
  typeof condition !== "string" && condition.kind === "test" ? condition : undefined;

function unreachableArms(project: Project, analysis: Analysis, { reached }: Outcome): ArmFinding[] {
  const { match, patterns } = analysis;
  // The arm for `x !== "a"` stands for what it lets through, and is not written anywhere.
  const arms = match.arms.filter(({ node }) => node !== match.wildcard?.span.node);
  const liveGroups = new Set([...reached].map(({ group }) => group));
  const lateSubclasses = subclassesAfterParents(project, arms);

  const faultOf = (arm: Arm, index: number): NoUnreachableArmId | undefined => {
    if (reached.has(arm)) return lateSubclasses.has(arm) ? "shadowed" : undefined;
    // Two names for one value may share a body, and a test of something else may follow a whole match.
    if (
      (arm.group && liveGroups.has(arm.group) && patterns.get(arm) !== "never") ||
      testsOf(arm.condition).length === 0
    )
      return undefined;
    const isSure = (): boolean => areTypesSure(project, arms.slice(0, index + 1));
    if (patterns.get(arm) === "never")
      return wasDeclared(project, arm) && isSure() ? "narrowedAway" : undefined;
    return isSure() || isShadowedOutright(project, analysis, arms.slice(0, index), arm)
      ? "shadowed"
      : undefined;
  };
  return arms.flatMap((arm, index) => {
    const messageId = faultOf(arm, index);
    return messageId ? { span: spanOf(arm.node), messageId } : [];
  });
}

/** The `instanceof` arms that follow one for a parent class. Neither need be a variant of the subject's type. */
function subclassesAfterParents(project: Project, arms: readonly Arm[]): Set<Arm> {
  const armsByClass = new Map<string, Map<ts.Symbol | undefined, Arm>>();
  const late = new Set<Arm>();
  for (const arm of arms) {
    const test = soleTest(arm);
    const instance =
      test?.criterion.kind === "instanceof" && instanceTypeOf(project, test.criterion.constructor);
    if (!instance) continue;
    const earlier = remember(armsByClass, keyOf(test.subject), () => new Map<ts.Symbol | undefined, Arm>());
    const parents = [...ancestryOf(project, instance)].flatMap((symbol) => earlier.get(symbol) ?? []);
    if (parents.some((parent) => seesSameValues(project, parent, arm))) late.add(arm);
    earlier.set(instance.getSymbol(), arm);
  }
  return late;
}

/** Whether the declared type holds what an arm tests for. A test for anything else is a run-time defence. */
function wasDeclared(project: Project, arm: Arm): boolean {
  const test = soleTest(arm);
  const node = test && expressionOf(test.subject);
  if (!node || asksPresence(test.criterion)) return false;
  const judge = judgeOf(project, test.criterion);
  return declaredUnionAt(project, node).variants.some((variant) => judge(variant) === "always");
}
