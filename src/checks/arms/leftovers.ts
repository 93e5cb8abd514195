// Which of a match's leftovers are worth a report. Shared by exhaustive-match and no-wildcard-arm.
import { oneOf, UsageError } from "../../base/usage-error.js";
import { LOCK_COMMAND, LOCK_FILE } from "../../lock/format.js";
import type { Analysis, Outcome } from "../../matches/analysis.js";
import { gapsWhereAll, type Gap } from "../../matches/gaps.js";
import { matchesIn } from "../../matches/index.js";
import { commentsIn } from "../../syntax/comments.js";
import { wordsFor } from "../../unions/names.js";
import { tagsInForce } from "../../unions/tags-in-force.js";
import { isChecked, namingDeclarations } from "../../unions/type-specifiers.js";
import { bindingTag, isUnnameable } from "../../visibility/access.js";
import type { FileContext } from "../finding.js";
import { isLikely } from "./likely.js";
import { gapsOfNewVariants } from "./new-variants.js";

const LEVELS = ["likely", "all", "new"] as const;
export type Level = (typeof LEVELS)[number];

export function levelOf(file: FileContext, rule: string, option: unknown): Level {
  const level = oneOf(`The option "report" of ${rule}`, option ?? "likely", LEVELS);
  if (file.adjustLevel) return file.adjustLevel(level);
  if (!file.lock() && level === "new") {
    throw new UsageError(
      `report: "new" needs a ${LOCK_FILE} in a folder above ${file.source.fileName}. Run ${LOCK_COMMAND} beside your tsconfig.json, and commit the file.`,
    );
  }
  return level;
}

/** The matches that `ignoreTypes` and `onlyTypes` leave. */
export function checkedMatches(file: FileContext): readonly Analysis[] {
  return onCheckedTypes(file, matchesIn(file.project, file.source));
}

export function onCheckedTypes(file: FileContext, analyses: readonly Analysis[]): readonly Analysis[] {
  if (file.settings.ignoreTypes.length === 0 && !file.settings.onlyTypes) return analyses;
  return analyses.filter(({ columns }) =>
    isChecked(
      file.project,
      file.settings,
      columns.flatMap(({ union }) => namingDeclarations(union.origin)),
    ),
  );
}

/** Whether a comment says that leaving the rest is meant. */
export function isRestMeant({ settings }: FileContext, analysis: Analysis): boolean {
  const { wildcard, endSpan } = analysis.match;
  const isCatchAll = (text: string): boolean => settings.catchAllComment.test(text);
  const isMeant = wildcard
    ? wildcard.commentSpans.flatMap(commentsIn).some(({ text }) => isCatchAll(text))
    : !!endSpan && commentsIn(endSpan).some(({ text }) => /^no default\b/i.test(text) || isCatchAll(text));
  // A guard says the opposite.
  return isMeant && !analysis.guard();
}

/** The gaps that this file can name and hasn't opted out of. */
export function visibleGaps(
  { project, source, settings }: FileContext,
  { traits }: Analysis,
  { gaps }: Outcome,
): Gap[] {
  const hasTags = tagsInForce(project).length > 0;
  return gapsWhereAll(gaps, ({ union }, variant) => {
    if (
      hasTags &&
      (isUnnameable(project, variant, source) ||
        (traits.armsBuildVariants && bindingTag(project, variant, source)))
    )
      return false;
    return !settings.ignoreVariants.some((pattern) =>
      wordsFor(project, union, variant).some((word) => pattern.test(word)),
    );
  });
}

export interface Leftovers {
  readonly gaps: readonly Gap[];
  /** They are reported only because the lock lacks them. */
  readonly areNew: boolean;
}

export function reportedLeftovers(
  file: FileContext,
  analysis: Analysis,
  outcome: Outcome,
  level: Level,
): Leftovers | undefined {
  const visible = visibleGaps(file, analysis, outcome);
  const certain = visible.filter(({ doubtful }) => !doubtful);
  if (certain.length === 0 || analysis.isDelegated()) return undefined;
  if (analysis.traits.watchedAs === "single-test") return newLeftovers(file, analysis, certain);

  const guard = analysis.guard();
  if (guard?.isSatisfied) return undefined;
  const isWanted = level === "all" || (level === "likely" && isLikely(analysis, certain, visible));
  return guard || isWanted ? { gaps: certain, areNew: false } : newLeftovers(file, analysis, certain);
}

function newLeftovers(file: FileContext, analysis: Analysis, gaps: readonly Gap[]): Leftovers | undefined {
  const added = gapsOfNewVariants(file, analysis, gaps);
  return added.length > 0 ? { gaps: added, areNew: true } : undefined;
}
