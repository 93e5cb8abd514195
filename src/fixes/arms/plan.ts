import { memoize } from "../../base/memo.js";
import { listOf } from "../../base/prose.js";
import type { MatchFinding } from "../../checks/arms/exhaustive-match.js";
import type { Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { combinationsOf, countOf, isTestedByType, type Combination, type Gap } from "../../matches/gaps.js";
import { combinationName } from "../../matches/wording.js";
import { quote } from "../../syntax/literal-text.js";
import { PLACEHOLDER } from "../../syntax/placeholder.js";
import { ancestryOf } from "../../unions/types/classes.js";
import type { Edit } from "../edit.js";
import { Speller } from "../writing/spelling.js";
import type { Style } from "../writing/style.js";

/** A product with more missing combinations than this needs another shape, not more arms. */
const MOST_COMBINATIONS = 64;

/** An arm to be written. */
export interface NewArm {
  /** Its label, test or pattern. */
  readonly code: string;
  /** As the message names it. */
  readonly name: string;
}

/** What the edits for one finding share. */
export interface Plan {
  readonly project: Project;
  readonly analysis: Analysis;
  readonly style: Style;
  /** Empty where some variant can't be written. */
  readonly arms: readonly NewArm[];
  /** The arms cover all that is known, with nothing ignored, hidden or left to the lock. */
  readonly isTotal: boolean;
  /** Adds the imports that the arms need. */
  readonly finish: (edits: readonly Edit[] | undefined) => Edit[] | undefined;
}

export type ArmWriter = (speller: Speller, combination: Combination) => string | undefined;

export function planArms(
  project: Project,
  { analysis, gaps }: Pick<MatchFinding, "analysis" | "gaps">,
  site: ts.Node,
  write: ArmWriter,
): Plan {
  const speller = new Speller(project, site);
  const isListable = gaps.every(({ parts }) => parts.length === 1) || countOf(gaps) <= MOST_COMBINATIONS;
  const written = (isListable ? combinationsOf(gaps, Infinity) : [])
    .sort((a, b) => depthOf(project, b) - depthOf(project, a))
    .map((combination) => ({
      code: write(speller, combination),
      name: combinationName(analysis, combination),
    }));
  const arms = written.every((arm): arm is NewArm => arm.code !== undefined)
    ? [...new Map(written.map((arm) => [arm.code, arm])).values()]
    : [];
  return {
    project,
    analysis,
    style: speller.style,
    arms,
    isTotal: countOf(gaps) === countOf(analysis.outcome?.gaps ?? []),
    finish: (edits) => (edits && arms.length > 0 ? [...speller.importEdits, ...edits] : undefined),
  };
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

/** Names can come from the user's code, so a line break in one must not end the comment. */
export function placeholderFor(names: readonly string[]): string {
  return `// ${PLACEHOLDER}: handle ${listOf(names).replace(/[\r\n\u2028\u2029]/g, " ")}`;
}

function throwStatement({ quote: mark, semicolon }: Style, message: string): string {
  return `throw new Error(${quote(message.replaceAll('"', ""), mark)})${semicolon}`;
}

export const throwFor = (style: Style, { name }: NewArm): string =>
  throwStatement(style, `Not implemented: ${name}`);

export const throwForTheRest = (style: Style): string => throwStatement(style, "Unexpected variant");
