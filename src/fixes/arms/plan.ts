import { memoize } from "../../base/memo.js";
import { listOf } from "../../base/prose.js";
import type { MatchFinding } from "../../checks/arms/exhaustive-match.js";
import type { Project } from "../../compiler/project.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { combinationsOf, countOf, isTestedByType, type Combination, type Gap } from "../../matches/gaps.js";
import { combinationName } from "../../matches/wording.js";
import { PLACEHOLDER } from "../../syntax/placeholder.js";
import { ancestryOf } from "../../unions/types/classes.js";
import type { Edit } from "../edit.js";
import { partsDirective } from "../safety/directives.js";
import type { Narrowing, Remainder } from "../safety/narrowing.js";
import type { Speller } from "../writing/spelling.js";
import type { Style } from "../writing/style.js";

/** A product with more missing combinations than this needs another shape, not more arms. */
const MOST_COMBINATIONS = 64;

/** More variants than this that do the same share one body. */
const MOST_SEPARATE_ARMS = 3;

/** A label, test or pattern. */
export interface ArmCode {
  readonly code: string;
  /** A test's parts, so that it can be bracketed and wrapped: `[[a], [b, c]]` for `a && (b || c)`. */
  readonly terms?: readonly (readonly string[])[];
  readonly runsGetter?: boolean;
}

/** An arm to be written. */
export interface NewArm extends ArmCode {
  /** As the message names it. */
  readonly name: string;
  readonly combination: Combination;
}

/** What the edits for one finding share. */
export interface Plan extends Narrowing {
  readonly analysis: Analysis;
  readonly style: Style;
  /** Empty where some variant can't be written. */
  readonly arms: readonly NewArm[];
  /** The arms cover all that is known, with nothing ignored, hidden or left to the lock. */
  readonly isTotal: boolean;
  /** Adds the imports that the arms need. Returns undefined for edits that would part a directive from its line. */
  readonly finish: (edits: readonly Edit[] | undefined) => Edit[] | undefined;
}

export type ArmWriter = (speller: Speller, combination: Combination) => ArmCode | string | undefined;

export function planArms(
  project: Project,
  { analysis, gaps }: Pick<MatchFinding, "analysis" | "gaps">,
  speller: Speller,
  write: ArmWriter,
): Plan {
  const isListable = gaps.every(({ parts }) => parts.length === 1) || countOf(gaps) <= MOST_COMBINATIONS;
  const written = (isListable ? combinationsOf(gaps, Infinity) : [])
    .sort((a, b) => depthOf(project, b) - depthOf(project, a))
    .map((combination): NewArm | undefined => {
      const text = write(speller, combination);
      const code = typeof text === "string" ? { code: text } : text;
      return code && { ...code, name: combinationName(analysis, combination), combination };
    });
  const arms = written.every((arm) => arm !== undefined)
    ? [...new Map(written.map((arm) => [arm.code, arm])).values()]
    : [];
  const isTotal = countOf(gaps) === countOf(analysis.outcome?.gaps ?? []);
  return {
    project,
    analysis,
    match: analysis.match,
    style: speller.style,
    arms,
    isTotal,
    remainder: remainderOf(analysis, gaps, isTotal),
    finish(edits) {
      const all = edits && arms.length > 0 ? [...speller.importEdits, ...edits] : undefined;
      return all?.some(partsDirective) ? undefined : all;
    },
  };
}

function remainderOf({ columns, outcome }: Analysis, taken: readonly Gap[], isTotal: boolean): Remainder {
  if (!outcome || columns.length > 1) return "unknown";
  if (isTotal) return outcome.unnamed.length === 0 ? "nothing" : "unknown";
  const certain = outcome.gaps.filter(({ doubtful }) => !doubtful);
  const isFlat = certain.every(({ parts }) => parts.length === 1);
  return isFlat && countOf(certain) > countOf(taken) ? "something" : "unknown";
}

const symbolsOf = memoize(({ variants }: Column) => new Set(variants.map(({ type }) => type.getSymbol())));

/** How many of the missing classes lie above this one: a subclass must be tested before its parent. */
function depthOf(project: Project, [first]: Combination): number {
  if (first?.variant.kind !== "object" || !isTestedByType(first.column)) return 0;
  const symbols = symbolsOf(first.column);
  return [...ancestryOf(project, first.variant.type)].filter((symbol) => symbols.has(symbol)).length;
}

/** Spells out the subjects that a gap leaves free, for forms that have no way to say "any". */
export function withAllSubjects({ columns }: Analysis, gaps: readonly Gap[]): Gap[] {
  return gaps.map((gap) => {
    const free = columns.filter((column) => !gap.parts.some((part) => part.column === column));
    return {
      ...gap,
      parts: [...gap.parts, ...free.map((column) => ({ column, variants: column.variants }))],
    };
  });
}

/** The arms, by the body that they get. A few get one each, which leaves the least to do for whoever fills them in. */
export function groupsOf({ arms }: Plan, isShared = false): (readonly NewArm[])[] {
  return isShared || arms.length > MOST_SEPARATE_ARMS ? [arms] : arms.map((arm) => [arm]);
}

/** Names can come from the user's code, so a line break in one must not end the comment. */
export function placeholderFor(arms: readonly NewArm[]): string {
  const names = listOf(arms.map(({ name }) => name));
  return `// ${PLACEHOLDER}: handle ${names.replace(/[\r\n\u2028\u2029]/g, " ")}`;
}
