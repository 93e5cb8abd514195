// Writes the boolean test that picks out one combination of variants, in the manner of the tests beside it.
//
//   beside `shape.kind === "dot"`      →   shape.kind === "disc"
//   beside `pet instanceof Cat`        →   pet instanceof Dog
//   beside `a === 1 && b === "x"`      →   a === 2 && b === "y"
import { lazy, memoize, memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { leadingTest, leavesOf } from "../../matches/condition.js";
import type { Criterion } from "../../matches/criteria/criterion.js";
import { isTestedByType, type Choice } from "../../matches/gaps.js";
import { lowerCriterion } from "../../matches/lowering.js";
import { discriminantPathOf, tellingChoices } from "../../matches/wording.js";
import { isAccess } from "../../syntax/expressions.js";
import { accessText, quote } from "../../syntax/literal-text.js";
import { referenceOf } from "../../syntax/references.js";
import { contains } from "../../syntax/tree.js";
import { isWrittenBetween } from "../../syntax/writes.js";
import { isAssignable, partsAt, typeAt } from "../../unions/types/alternatives.js";
import { isClassInstance, isConstructed } from "../../unions/types/classes.js";
import { followAlias, symbolAt } from "../../unions/types/symbols.js";
import { isNullishUnit } from "../../unions/types/units.js";
import { typeofResult, type Variant } from "../../unions/variants.js";
import { hasGetterAt, runsGetter } from "../safety/getters.js";
import type { Speller } from "../writing/spelling.js";
import { anyOf } from "./chain/tests.js";
import type { ArmWriter } from "./plan.js";

/** The options that `||` joins in one operand of `&&`. */
interface Term {
  readonly options: readonly string[];
  readonly runsGetter: boolean;
}

/** `site` is where the new tests will stand. */
export function conditionWriter(analysis: Analysis, site: ts.Node): ArmWriter {
  const { match } = analysis;
  const leading = new Set(match.arms.flatMap(({ condition }) => leadingTest(condition)?.subject.nodes ?? []));
  const hasFurtherConditions = match.arms.some(({ condition }) => leavesOf(condition).includes("sometimes"));

  const readableNode = (column: Column, node: ts.Node | undefined): ts.Expression | undefined => {
    if (!node || !ts.isExpression(node) || !referenceOf(node)) return undefined;
    // `order.kind` may be safe to read only behind a condition that we don't understand.
    if (hasFurtherConditions && !ts.isIdentifier(node) && !leading.has(node)) return undefined;
    const isInArm = match.arms.some((arm) => contains(arm.node, node));
    return isInArm || meansTheSameAt(column.project, node, site) ? node : undefined;
  };
  const termFor = (speller: Speller, choice: Choice): Term | undefined => {
    const { column, variant } = choice;
    const discriminant = variant.kind === "object" ? discriminantPathOf(column) : undefined;
    const tested = (discriminant ? column.testsAt(discriminant) : []).map(({ subject }) =>
      subject.nodes.at(-1),
    );
    const field = readableNode(
      column,
      tested.find((node) => leading.has(node)),
    );
    const node = field ?? readableNode(column, column.nodeAt());
    if (!node) return undefined;
    const term = (field ? discriminantTest : testFor)(speller, choice, node.getText());
    return term && { ...term, runsGetter: term.runsGetter || runsGetter(column.project, node) };
  };
  const presenceTerms = (column: Column): (Term | undefined)[] => {
    if (traitsOf(column).isAllObjects) return [];
    const node = traitsOf(column).isObjectOrNullish ? readableNode(column, column.nodeAt()) : undefined;
    return [node && { options: [node.getText()], runsGetter: runsGetter(column.project, node) }];
  };

  return (speller, combination) => {
    if (combination.some((choice) => isRuledOutByShape(analysis, choice))) return undefined;
    const telling = tellingChoices(combination);
    const terms = combination.flatMap((choice) =>
      telling.includes(choice) ? [termFor(speller, choice)] : presenceTerms(choice.column),
    );
    if (!terms.every((term) => term !== undefined)) return undefined;
    const parts = { code: "", terms: terms.map(({ options }) => options) };
    return { ...parts, code: anyOf([parts]), runsGetter: terms.some((term) => term.runsGetter) };
  };
}

/** A test for one class may, to the compiler, take another of its shape. The subject is then `never` at a new test. */
function isRuledOutByShape(analysis: Analysis, { column, variant }: Choice): boolean {
  const { project } = column;
  const node = column.nodeAt();
  if (variant.kind !== "object" || !isTestedByType(column) || !node || !typeAt(project, node).isUnion())
    return false;
  return takenObjects(analysis, column).some(({ type }) => isAssignable(project, variant.type, type));
}

const takenObjects = memoizePair(({ outcome }: Analysis, column: Column): Variant[] => {
  const left = new Set(outcome?.gaps.flatMap(({ parts }) => parts.flatMap(({ variants }) => variants)));
  return column.variants.filter((variant) => variant.kind === "object" && !left.has(variant));
});

/** For a subject that the match reads through a constant, as in `const isTea = drink === "tea"`. */
function meansTheSameAt(project: Project, node: ts.Expression, site: ts.Node): boolean {
  const reference = referenceOf(node);
  const root = reference?.nodes[0];
  const variable = root && symbolAt(project, root);
  if (!reference || !variable) return false;
  const visible = project.checker.resolveName(reference.root, site, ts.SymbolFlags.Value, false);
  const source = site.getSourceFile();
  return (
    !!visible &&
    followAlias(project, visible) === variable &&
    !isWrittenBetween(source, reference, node.end, source.end)
  );
}

/** The one variant that a test always takes, if it takes no other. */
function soleTaken(column: Column, criterion: Criterion): Variant | undefined {
  const pattern = lowerCriterion({ column, path: [] }, criterion);
  if (pattern === "always") return column.variants.length === 1 ? column.variants[0] : undefined;
  if (typeof pattern === "string" || pattern.kind !== "branch" || pattern.named.size !== 1) return undefined;
  const [index = -1] = pattern.named.keys();
  return pattern.named.get(index) === "always" ? column.variants[index] : undefined;
}

const soleHolder = memoizePair((column: Column, key: string) => soleTaken(column, { kind: "in", key }));

/** What every new arm asks of its column. */
const traitsOf = memoize((column: Column) => {
  const { variants } = column.union;
  return {
    criterionKinds: new Set(column.testsAt().map(({ criterion }) => criterion.kind)),
    isAllObjects: variants.every(({ kind }) => kind === "object"),
    isObjectOrNullish: variants.every(({ kind, unit }) => kind === "object" || isNullishUnit(unit)),
    hasDiscriminantGetter: lazy(() =>
      variants.some(({ type }) => hasGetterAt(column.project, type, discriminantPathOf(column) ?? [])),
    ),
    soleArray: lazy(() => soleTaken(column, { kind: "array" })),
    soleFunction: lazy(() => soleTaken(column, { kind: "typeof", result: "function" })),
    soleObject: lazy(() => soleTaken(column, { kind: "typeof", result: "object" })),
  };
});

function discriminantTest(speller: Speller, { column, variant }: Choice, field: string): Term | undefined {
  const { project } = column;
  const discriminant = discriminantPathOf(column) ?? [];
  const values = partsAt(project, variant.type, discriminant).map((type) =>
    speller.value(type, column.testsAt(discriminant)),
  );
  if (values.length === 0 || !values.every((value) => value !== undefined)) return undefined;
  return {
    options: values.map((value) => `${field} === ${value}`),
    runsGetter: traitsOf(column).hasDiscriminantGetter(),
  };
}

const plain = (test: string | undefined): Term | undefined =>
  test === undefined ? undefined : { options: [test], runsGetter: false };

function typeofTest({ style }: Speller, variant: Variant, subject: string): string {
  return `typeof ${subject} === ${quote(typeofResult(variant) ?? "", style.quote)}`;
}

function testFor(speller: Speller, choice: Choice, subject: string): Term | undefined {
  const { column, variant } = choice;
  const { criterionKinds, isAllObjects, isObjectOrNullish } = traitsOf(column);
  const isBooleanByType = typeof variant.unit?.value === "boolean" && criterionKinds.has("typeof");
  if (variant.kind === "primitive" || isBooleanByType) return plain(typeofTest(speller, variant, subject));
  if (variant.kind === "unit") return plain(valueTest(speller, choice, subject));

  const key = criterionKinds.has("in") && isAllObjects ? ownKey(choice) : undefined;
  if (key !== undefined) return plain(`${quote(key, speller.style.quote)} in ${subject}`);
  const discriminant = discriminantPathOf(column);
  const isByClass = criterionKinds.has("instanceof") && isClassInstance(variant.type);
  if (!discriminant || !isObjectOrNullish || isByClass) return plain(typeTest(speller, choice, subject));
  const access = discriminant.map((name) => accessText(name, speller.style.quote)).join("");
  return discriminantTest(
    speller,
    choice,
    isAllObjects ? subject + access : `${subject}?.${access.replace(/^\./, "")}`,
  );
}

function valueTest(speller: Speller, choice: Choice, subject: string): string | undefined {
  const { column, variant } = choice;
  const owner = absentOwner(choice);
  if (owner) return `!${owner.getText()}`;
  // `void` can't be compared with anything.
  if (variant.type.flags & ts.TypeFlags.Void) return undefined;
  const value = speller.value(variant.type, column.testsAt(), variant.unit);
  return value === undefined ? undefined : `${subject} === ${value}`;
}

/** A property that this variant has and no other. */
function ownKey({ column, variant }: Choice): string | undefined {
  return variant.type
    .getProperties()
    .map(({ name }) => name)
    .find((name) => !/^(?:__@|#)/.test(name) && soleHolder(column, name) === variant);
}

function typeTest(speller: Speller, { column, variant }: Choice, subject: string): string | undefined {
  const { soleArray, soleFunction, soleObject } = traitsOf(column);
  if (soleArray() === variant) return `Array.isArray(${subject})`;
  if (soleFunction() === variant) return typeofTest(speller, variant, subject);
  const constructor = isConstructed(column.project, variant.type)
    ? speller.declared(variant.type)
    : undefined;
  if (constructor !== undefined) return `${subject} instanceof ${constructor}`;
  return soleObject() === variant ? typeofTest(speller, variant, subject) : undefined;
}

/** The `x` of `x?.tag`, for the `undefined` that `?.` gives. With no object left in `x`, its discriminant can't be read. */
function absentOwner({ column, variant }: Choice): ts.Expression | undefined {
  const isOfOwner =
    variant.unit?.value === undefined && variant.members.length === 0 && column.union.origin.path.length > 0;
  let node = isOfOwner ? column.nodeAt() : undefined;
  while (node && isAccess(node) && !node.questionDotToken) node = node.expression;
  return node && isAccess(node) ? node.expression : undefined;
}
