import { hasRealWildcard } from "../../matches/analysis.js";
import type { FileContext } from "../finding.js";
import { tooComplex, wordsOf, type MatchFinding } from "./exhaustive-match.js";
import { checkedMatches, isRestMeant, levelOf, onCheckedTypes, reportedLeftovers } from "./leftovers.js";
import { watchedQuestions } from "./watched-questions.js";

export interface NoWildcardArmOptions {
  readonly report?: string;
}

export type NoWildcardArmId = "hides" | "hidesNew" | "tooComplex";

export function checkNoWildcardArm(
  file: FileContext,
  options: NoWildcardArmOptions,
): MatchFinding<NoWildcardArmId>[] {
  const level = levelOf(file, "no-wildcard-arm", options.report);
  const analyses = [...checkedMatches(file), ...onCheckedTypes(file, watchedQuestions(file))];
  return analyses.flatMap((analysis): MatchFinding<NoWildcardArmId> | [] => {
    const { match, outcome } = analysis;
    if (!match.wildcard) return [];
    const leftovers = outcome && reportedLeftovers(file, analysis, outcome, level);
    if ((outcome && !leftovers) || !hasRealWildcard(analysis) || isRestMeant(file, analysis)) return [];
    if (!leftovers) return tooComplex(analysis);
    return {
      span: match.wildcard.span,
      messageId: leftovers.areNew ? "hidesNew" : "hides",
      data: wordsOf(file, analysis, leftovers.gaps),
      analysis,
      gaps: leftovers.gaps,
      isOfNewVariants: leftovers.areNew,
    };
  });
}
