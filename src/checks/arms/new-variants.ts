// Which of a match's gaps are reported because the lock lacks their variants.
import { isNewVariant } from "../../lock/entries.js";
import { mayHaveGrown } from "../../lock/growth.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { countOf, gapsWhereAll, gapsWhereSome, type Gap } from "../../matches/gaps.js";
import { questionsIn } from "../../matches/index.js";
import { isNullishUnit } from "../../unions/types/units.js";
import type { Variant } from "../../unions/variants.js";
import type { FileContext } from "../finding.js";

/** The file's single two-way tests, where a union may have grown. Typing them all is costly. */
export function watchedQuestions({ project, source, lock: findLock }: FileContext): readonly Analysis[] {
  const lock = findLock();
  return lock && mayHaveGrown(project, lock, source) ? questionsIn(project, source) : [];
}

export function gapsOfNewVariants(file: FileContext, analysis: Analysis, gaps: readonly Gap[]): Gap[] {
  const lock = file.lock();
  if (!lock) return [];
  const isNew = ({ union }: Column, variant: Variant): boolean =>
    isNewVariant(file.project, lock, union, variant);
  const old = gapsWhereAll(
    gaps,
    (column, variant) => !isNew(column, variant) && !isNullishUnit(variant.unit),
  );
  const isQuestion = analysis.traits.watchedAs === "single-test";
  return !isQuestion || countOf(old) === 1 ? gapsWhereSome(gaps, isNew) : [];
}
