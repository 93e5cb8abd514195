// Finds the arm that a variant tagged `@like` may join: the one that takes its model.
import type { MatchFinding } from "../../checks/arms/exhaustive-match.js";
import type { FileContext } from "../../checks/finding.js";
import ts from "../../compiler/typescript.js";
import { modelOf } from "../../lists/like.js";
import { isNewVariant } from "../../lock/recognition.js";
import type { Analysis } from "../../matches/analysis.js";
import { combinationsOf, type Choice } from "../../matches/gaps.js";
import type { Arm } from "../../matches/match.js";
import { bodyNodes, branchOf, isStep } from "../../matches/read/chain/steps.js";
import { clauseStatements, escapingBreaks, exits } from "../../syntax/statements.js";
import type { Variant } from "../../unions/variants.js";
import { codeAfter, survivesNarrowing } from "../safety/narrowing.js";
import { survivesWidening } from "../safety/widening.js";
import { stepsUpTo } from "./chain/layout.js";
import type { Plan } from "./plan.js";

export interface Resemblance extends Choice {
  readonly model: Variant;
  /** The first arm that takes the model. */
  readonly arm: Arm;
}

export function resemblancesIn(
  { project, lock }: FileContext,
  { analysis, gaps }: MatchFinding,
): Resemblance[] {
  const [main, other] = analysis.columns;
  if (other) return [];
  const choices = combinationsOf(
    gaps.filter(({ parts }) => parts.length === 1 && parts[0]?.column === main),
    Infinity,
  ).flat();
  return choices.flatMap(({ column, variant }) => {
    const model = modelOf(project, column.union, variant);
    const locked = model && lock();
    if (!model || (locked && !isNewVariant(project, locked, column.union, variant))) return [];
    const arm = soleArmFor(analysis, column.variants.indexOf(model));
    return arm ? { column, variant, model, arm } : [];
  });
}

/** Returns undefined where a further condition shares the variant out among several arms. */
function soleArmFor({ match, patterns }: Analysis, index: number): Arm | undefined {
  for (const arm of match.arms) {
    const pattern = patterns.get(arm) ?? "never";
    const verdict =
      typeof pattern !== "string" && pattern.kind === "branch" ? pattern.named.get(index) : pattern;
    if (verdict !== undefined && verdict !== "never") return verdict === "always" ? arm : undefined;
  }
  return undefined;
}

/** Whether the code that gains the variant, and the code that loses it, both still compile. */
export function mayJoin(plan: Plan, { variant, model, arm }: Resemblance): boolean {
  const { project, match, analysis } = plan;
  const site = siteOf(arm);
  if (!site) return false;
  const { body, statement } = site;
  const rest = match.wildcard?.body ?? [];
  const reachesAfter = (nodes: readonly ts.Node[]): boolean =>
    !exits(nodes) || escapingBreaks(nodes).length > 0;
  const [willReach, didReach] = [reachesAfter(body), reachesAfter(rest)];
  const after = statement && willReach !== didReach ? codeAfter(statement) : [];
  // A guard is written for the day that it is left with nothing.
  const losing = analysis.guard() ? [] : [...rest, ...(didReach ? after : [])];
  return (
    survivesWidening({ project, match, variant, model }, [...body, ...(willReach ? after : [])]) &&
    survivesNarrowing(plan, losing)
  );
}

/** What an arm runs, and the statement that holds the arm, unless that is a ternary. */
function siteOf({ node }: Arm): { body: readonly ts.Node[]; statement?: ts.Statement } | undefined {
  const { parent } = node;
  if (isStep(parent)) {
    const body = bodyNodes(branchOf(parent));
    return ts.isIfStatement(parent) ? { body, statement: stepsUpTo(parent)[0] ?? parent } : { body };
  }
  if (!ts.isCaseClause(parent)) return undefined;
  const following = parent.parent.clauses.filter(({ pos }) => pos >= parent.pos);
  const end = following.findIndex(({ statements }) => exits(statements));
  return {
    body: following.slice(0, end < 0 ? undefined : end + 1).flatMap(clauseStatements),
    statement: parent.parent.parent,
  };
}
