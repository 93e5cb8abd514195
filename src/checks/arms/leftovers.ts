// Which of a match's leftovers are worth a report. Shared by exhaustive-match and no-wildcard-arm.
import { oneOf, UsageError } from "../../base/usage-error.js";
import type { Project } from "../../compiler/project.js";
import { LOCK_COMMAND, LOCK_FILE } from "../../lock/format.js";
import type { Analysis, Outcome } from "../../matches/analysis.js";
import { gapsWhereAll, gapsWhereSome, isTestedByType, type Gap } from "../../matches/gaps.js";
import { matchesIn, matchesWhere } from "../../matches/index.js";
import { commentsIn } from "../../syntax/comments.js";
import { unitsAt } from "../../unions/discriminant.js";
import { wordsFor } from "../../unions/names.js";
import { tagsInForce } from "../../unions/tags-in-force.js";
import { isChecked, namingDeclarations } from "../../unions/type-specifiers.js";
import { isAssignable } from "../../unions/types/alternatives.js";
import { isClassInstance } from "../../unions/types/classes.js";
import type { Variant } from "../../unions/variants.js";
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
  const { project, source, isWanted } = file;
  return onCheckedTypes(
    file,
    isWanted ? matchesWhere(project, source, isWanted) : matchesIn(project, source),
  );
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
  const { wildcard, restSpans = [] } = analysis.match;
  const isCatchAll = (text: string): boolean => settings.catchAllComment.test(text);
  const isMeant = wildcard
    ? wildcard.commentSpans.flatMap(commentsIn).some(({ text }) => isCatchAll(text))
    : restSpans.flatMap(commentsIn).some(({ text }) => /^no default\b/i.test(text) || isCatchAll(text));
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
    if (isRelayPlaceholder(project, variant)) return false;
    return !settings.ignoreVariants.some((pattern) =>
      wordsFor(project, union, variant).some((word) => pattern.test(word)),
    );
  });
}

/** Relay adds these to the types that it generates, to stand for what a `default` is for. */
function isRelayPlaceholder(project: Project, { unit, type, kind }: Variant): boolean {
  const [own] = kind === "object" ? (unitsAt(project, type, ["__typename"]) ?? []) : [unit];
  return own?.value === "%other" || own?.value === "%future added value";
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
  if (certain.length === 0) return undefined;
  const gaps = gapsAtLevel(analysis, level, certain, visible);
  const leftovers = gaps.length > 0 ? { gaps, areNew: false } : newLeftovers(file, analysis, visible);
  return leftovers && !analysis.isDelegated() ? leftovers : undefined;
}

/** The gaps that are reported whatever the lock says. */
function gapsAtLevel(analysis: Analysis, level: Level, certain: Gap[], visible: readonly Gap[]): Gap[] {
  if (analysis.traits.watchedAs === "single-test") return [];
  const guard = analysis.guard();
  if (guard) return guard.isSatisfied ? classesOfOneShape(certain) : certain;
  return level === "all" || (level === "likely" && isLikely(analysis, certain, visible)) ? certain : [];
}

/** The compiler tells classes by their shape, so its word doesn't hold for one that looks like a class with an arm. */
function classesOfOneShape(gaps: readonly Gap[]): Gap[] {
  return gapsWhereSome(gaps, (column, { type }) => {
    if (!isClassInstance(type) || !isTestedByType(column)) return false;
    return column.variants.some(
      (other) =>
        other.type.getSymbol() !== type.getSymbol() &&
        isClassInstance(other.type) &&
        isAssignable(column.project, type, other.type),
    );
  });
}

function newLeftovers(file: FileContext, analysis: Analysis, gaps: readonly Gap[]): Leftovers | undefined {
  if (analysis.traits.watchedAs !== "single-test" && analysis.guard()) return undefined;
  const reportedFor = (outer: Analysis): readonly Gap[] => {
    if (!outer.outcome || isRestMeant(file, outer)) return [];
    return reportedLeftovers(file, outer, outer.outcome, "new")?.gaps ?? [];
  };
  const added = gapsOfNewVariants(file, analysis, gaps, reportedFor).filter(({ doubtful }) => !doubtful);
  return added.length > 0 ? { gaps: added, areNew: true } : undefined;
}
