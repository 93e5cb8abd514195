// What `report: "likely"` reports: a match that reads as one answer for each variant. docs/matches.md has the same
// list, with an example of each entry.
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { isPartial } from "../../matches/condition.js";
import { countOf, gapsWhereSome, isTestedByType, shareOf, type Gap } from "../../matches/gaps.js";
import { annotationOf } from "../../syntax/annotations.js";
import { skipParentheses } from "../../syntax/expressions.js";
import { discriminantOf, unitsAt } from "../../unions/discriminant.js";
import { sealOn } from "../../unions/sealed.js";
import { tagsInForce } from "../../unions/tags-in-force.js";
import { isTuple, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { isNullishUnit, type Unit } from "../../unions/types/units.js";
import type { Variant } from "../../unions/variants.js";
import { checksTheRest, returnsTheSubject } from "./rest-uses.js";

/** A wildcard that hides more is picking a few variants out of many. */
const MOST_HIDDEN = 10;

/** A wildcard may hide this many, however few the match names. */
const FEW_HIDDEN = 2;

/** A half, with room for rounding. */
const HALF = 0.5 + 1e-9;

interface Candidate extends Analysis {
  /** What the report would name, other than `null`, `undefined` and booleans. */
  readonly rest: readonly Gap[];
  /** How much of the subject no arm names, from 0 to 1. */
  readonly share: number;
}

type Exemption = (candidate: Candidate) => boolean;

const onlyTrivialRest: Exemption = ({ rest }) => rest.length === 0;

const namesUnderHalf: Exemption = ({ traits, share }) => !traits.isDeclared && share > HALF;

/** Arms with further conditions pick out special cases. */
const hasFewWholeArms: Exemption = ({ match, traits }) =>
  !traits.isDeclared && match.arms.filter(({ condition }) => !isPartial(condition)).length < 2;

const hidesMany: Exemption = ({ match, rest, share }) =>
  !!match.wildcard && countOf(rest) > (share > HALF ? FEW_HIDDEN : MOST_HIDDEN);

/** A ternary, two adjustments, preconditions, or one test beside a check for `null`. */
const isShapedOtherwise: Exemption = ({ match }) => (match.shape?.() ?? "answers") !== "answers";

/** The last member of an untagged union often has no test of its own. */
const sortsByType: Exemption = ({ match, traits, columns: [main], rest }) =>
  !traits.isDeclared &&
  !!match.wildcard &&
  isTestedByType(main) &&
  !discriminantPathOf(main) &&
  rest.some(({ parts }) => parts.some(({ variants }) => variants.some(({ unit }) => !unit)));

const isUnwritten: Exemption = ({ columns: [main] }) => isTupleLength(main) || isInferred(main);

const passesTheRestOn: Exemption = (candidate) =>
  returnsTheSubject(candidate) || checksTheRest(candidate, countOf(candidate.rest));

/** What is left alone. The cheaper questions come first. */
const EXEMPTIONS = [
  onlyTrivialRest,
  namesUnderHalf,
  hasFewWholeArms,
  hidesMany,
  isShapedOtherwise,
  sortsByType,
  isUnwritten,
  passesTheRestOn,
];

/** `@sealed` and `@nonExhaustive` show that the union is meant to be matched, so a chain need only name half of it. */
const TAGGED_CHAIN_EXEMPTIONS = [onlyTrivialRest, namesUnderHalf];

/** `gaps` are those that are certain; `withDoubtful` also has those that other code may handle. */
export function isLikely(analysis: Analysis, gaps: readonly Gap[], withDoubtful: readonly Gap[]): boolean {
  const { traits, match, columns } = analysis;
  if (traits.promisesAll && !(traits.canHaveWildcard && match.wildcard)) return true;
  // A sibling names its variant even under a further condition, which leaves that variant in doubt.
  const share = shareOf(traits.armsExclude ? withDoubtful : gaps);
  const candidate = { ...analysis, rest: withoutTrivial(gaps), share };
  const exemptions = !traits.isDeclared && hasTag(columns[0]) ? TAGGED_CHAIN_EXEMPTIONS : EXEMPTIONS;
  return !exemptions.some((applies) => applies(candidate));
}

/** Whether a chain over a tagged union names enough of it to have been meant as a whole match. */
export function looksWhole({ match }: Analysis, gaps: readonly Gap[]): boolean {
  return shareOf(gaps) <= HALF && match.shape?.() !== "one-test";
}

function hasTag(column: Column): boolean {
  const { project, union } = column;
  if (union.origin.nonExhaustive.length > 0) return true;
  const nodes = column.subject.reference.nodes.slice(-2).filter((node) => node !== undefined);
  return (
    tagsInForce(project).length > 0 &&
    nodes.some((node) => partsOf(project, typeAt(project, node)).some((type) => sealOn(project, type)))
  );
}

const discriminantPathOf = ({ project, union }: Column): readonly string[] | undefined =>
  discriminantOf(project, union.origin.members);

function isTupleLength({ project, subject: { reference } }: Column): boolean {
  const owner = reference.path.at(-1) === "length" ? reference.nodes.at(-2) : undefined;
  return !!owner && partsOf(project, typeAt(project, owner)).some((type) => isTuple(project, type));
}

/** Values that the compiler gathered from a function's `return`s or a ternary's branches. */
function isInferred({ union: { origin } }: Column): boolean {
  const declaration = origin.home?.declaration;
  if (!declaration || origin.named.length > 0 || annotationOf(declaration)) return false;
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return ts.isFunctionLike(declaration) || (!!value && ts.isConditionalExpression(skipParentheses(value)));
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
