import { STEP_BUDGET } from "../../coverage/cover.js";
import { hasRealWildcard, type Analysis, type Outcome } from "../../matches/analysis.js";
import type { Choice, Gap } from "../../matches/gaps.js";
import { columnName, matchWords, subjectName } from "../../matches/wording.js";
import { tagsInForce } from "../../unions/tags-in-force.js";
import { declaredName } from "../../unions/types/symbols.js";
import { isUnnameable, opennessTag } from "../../visibility/access.js";
import type { FileContext, Finding } from "../finding.js";
import { catchAllText } from "./catch-all.js";
import {
  checkedMatches,
  isRestMeant,
  levelOf,
  reportedLeftovers,
  visibleGaps,
  type Level,
} from "./leftovers.js";
import { looksWhole } from "./likely.js";

export interface ExhaustiveMatchOptions {
  readonly report?: string;
  readonly requireFallback?: boolean;
}

export interface MatchFinding<Id extends string = string> extends Finding<Id> {
  readonly analysis: Analysis;
  readonly gaps: readonly Gap[];
  /** Without the lock, there would be no such finding. */
  readonly isOfNewVariants?: boolean;
}

export type ExhaustiveMatchId =
  "missing" | "missingNew" | "missingAndWildcard" | "needsWildcard" | "tooComplex";

export function wordsOf(file: FileContext, analysis: Analysis, gaps: readonly Gap[]): Record<string, string> {
  const text = catchAllText(file.settings.catchAllComment);
  return matchWords(analysis, gaps, text && `// ${text}`, file.since?.revision);
}

export function tooComplex(analysis: Analysis): MatchFinding<"tooComplex"> {
  const data = { union: subjectName(analysis), budget: STEP_BUDGET.toLocaleString("en-US") };
  return { span: analysis.match.span, messageId: "tooComplex", data, analysis, gaps: [] };
}

export function checkExhaustiveMatch(
  file: FileContext,
  options: ExhaustiveMatchOptions,
): MatchFinding<ExhaustiveMatchId>[] {
  const level = levelOf(file, "exhaustive-match", options.report);
  return checkedMatches(file).flatMap((analysis): MatchFinding<ExhaustiveMatchId> | [] => {
    const { match, outcome } = analysis;
    if (outcome?.hasLeftover === false || hasRealWildcard(analysis) || isRestMeant(file, analysis)) return [];
    if (!outcome) return analysis.guard()?.isSatisfied ? [] : tooComplex(analysis);
    const leftovers = reportedLeftovers(file, analysis, outcome, level);
    const reason =
      wildcardReason(file, analysis, outcome, level) ??
      (options.requireFallback ? opennessReason(analysis, outcome) : undefined);
    if (!leftovers && reason === undefined) return [];
    const gaps = leftovers?.gaps ?? [];
    const missing = leftovers?.areNew ? "missingNew" : "missing";
    return {
      span: match.span,
      messageId: reason === undefined ? missing : leftovers ? "missingAndWildcard" : "needsWildcard",
      data: { ...wordsOf(file, analysis, gaps), reason: reason ?? "" },
      analysis,
      gaps,
      isOfNewVariants: reason === undefined && !!leftovers?.areNew,
    };
  });
}

/** Why a tag demands a wildcard here, if one does. */
function wildcardReason(
  file: FileContext,
  analysis: Analysis,
  outcome: Outcome,
  level: Level,
): string | undefined {
  const { project, source } = file;
  const { canHaveWildcard, isDeclared } = analysis.traits;
  if (!canHaveWildcard || tagsInForce(project).length === 0) return undefined;
  const isWhole = isDeclared || level === "all" || looksWhole(analysis, visibleGaps(file, analysis, outcome));
  if (!isWhole && !analysis.guard()) return undefined;

  const future = outcome.unnamed.find(({ variant }) => variant.kind === "future");
  const tag = future && opennessTag(project, future.column.union, source);
  if (tag)
    return `${declaredName(tag.target) ?? "the union"} is @nonExhaustive, so it may grow without notice`;
  const named = outcome.gaps.flatMap(({ parts, doubtful }) =>
    doubtful
      ? []
      : parts.flatMap(({ column, variants }) => variants.map((variant): Choice => ({ column, variant }))),
  );
  const opaque = [...named, ...outcome.unnamed].find(({ variant }) => isUnnameable(project, variant, source));
  return opaque && `${columnName(opaque.column)} has variants that only its module may name`;
}

function opennessReason(analysis: Analysis, { unnamed }: Outcome): string | undefined {
  const isOpen = analysis.traits.takesFallback && unnamed.length > 0 && !analysis.guard();
  return isOpen ? "it can hold values that no `case` names" : undefined;
}
