// Which of a match's leftovers are worth a report. Shared by exhaustive-match and no-wildcard-arm.
import { oneOf, UsageError } from "../../base/usage-error.js";
import { LOCK_COMMAND, LOCK_FILE } from "../../lock/format.js";
import type { Analysis, Outcome } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { countOf, gapsWhereAll, gapsWhereSome, shareOf, type Gap } from "../../matches/gaps.js";
import { matchesIn } from "../../matches/index.js";
import { discriminantPathOf } from "../../matches/wording.js";
import { commentsIn } from "../../syntax/comments.js";
import { unitsAt } from "../../unions/discriminant.js";
import { wordsFor } from "../../unions/names.js";
import { isChecked, namingDeclarations } from "../../unions/type-specifiers.js";
import { isNullishUnit, type Unit } from "../../unions/types/units.js";
import type { Variant } from "../../unions/variants.js";
import { bindingTag, isUnnameable } from "../../visibility/access.js";
import { tagsOfProgram } from "../../visibility/restrictions.js";
import type { FileContext } from "../finding.js";
import { gapsOfNewVariants } from "./new-variants.js";

const LEVELS = ["likely", "all", "new"] as const;
export type Level = (typeof LEVELS)[number];

/** A wildcard that hides more is picking a few variants out of many. */
const MOST_HIDDEN = 10;

export function levelOf(file: FileContext, rule: string, option: unknown): Level {
  const level = oneOf(`The option "report" of ${rule}`, option ?? "likely", LEVELS);
  if (!file.lock() && level === "new") {
    throw new UsageError(
      `report: "new" needs a ${LOCK_FILE} in a folder above ${file.source.fileName}. Run ${LOCK_COMMAND} beside your tsconfig.json, and commit the file.`,
    );
  }
  return level;
}

/** The matches that `ignoreTypes` and `onlyTypes` leave. */
export function checkedMatches(
  file: FileContext,
  analyses = matchesIn(file.project, file.source),
): readonly Analysis[] {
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
  { match }: Analysis,
  { gaps }: Outcome,
): Gap[] {
  const hasTags = tagsOfProgram(project.program).length > 0;
  // A list of values would have to build the private ones.
  const builds = match.syntax.kind === "table" && ["values", "records"].includes(match.syntax.entries);
  return gapsWhereAll(gaps, ({ union }, variant) => {
    if (
      hasTags &&
      (isUnnameable(project, variant, source) || (builds && bindingTag(project, variant, source)))
    )
      return false;
    return !settings.ignoreVariants.some((pattern) =>
      wordsFor(project, union, variant).some((word) => pattern.test(word)),
    );
  });
}

const isTrivialUnit = (unit: Unit | undefined): boolean =>
  isNullishUnit(unit) || typeof unit?.value === "boolean";

function isTrivial(column: Column, variant: Variant): boolean {
  if (variant.operands) return variant.operands.every((operand) => isTrivial(column, operand));
  if (variant.kind !== "object") return isTrivialUnit(variant.unit);
  const discriminant = discriminantPathOf(column);
  if (column.variants.length === 1) return true;
  return (
    !!discriminant &&
    column.hasTestedFields &&
    !!unitsAt(column.project, variant.type, discriminant)?.every(isTrivialUnit)
  );
}

const withoutTrivial = (gaps: readonly Gap[]): Gap[] =>
  gapsWhereSome(gaps, (column, variant) => !isTrivial(column, variant));

/** Whether a chain names enough of its subject to have been meant as a whole match. */
export function looksWhole({ match }: Analysis, gaps: readonly Gap[]): boolean {
  return !match.isIncidental && shareOf(gaps) <= 0.5 + 1e-9;
}

function isLikely(analysis: Analysis, gaps: readonly Gap[], withDoubtful: readonly Gap[]): boolean {
  const { form, wildcard } = analysis.match;
  if (form === "switch" && !wildcard) return true;
  if (withoutTrivial(gaps).length === 0) return false;
  return form === "chain" ? looksWhole(analysis, withDoubtful) : countOf(gaps) <= MOST_HIDDEN;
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
  if (visible.length === 0 || analysis.isDelegated()) return undefined;
  const certain = visible.filter(({ doubtful }) => !doubtful);
  const isQuestion = analysis.match.form === "question";
  const guard = isQuestion ? undefined : analysis.guard();
  if (guard?.isSatisfied) return undefined;
  if (
    !isQuestion &&
    certain.length > 0 &&
    (guard || level === "all" || (level === "likely" && isLikely(analysis, certain, visible)))
  ) {
    return { gaps: certain, areNew: false };
  }

  const added = guard ? [] : gapsOfNewVariants(file, analysis, certain);
  return added.length > 0 ? { gaps: added, areNew: true } : undefined;
}
