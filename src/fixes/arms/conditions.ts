// Writes the boolean test that picks out one combination of variants.
import { lazy, memoize, memoizePair } from "../../base/memo.js";
import ts from "../../compiler/typescript.js";
import type { Analysis } from "../../matches/analysis.js";
import type { Column } from "../../matches/columns.js";
import { leadingTest, leavesOf } from "../../matches/condition.js";
import type { Criterion } from "../../matches/criteria/criterion.js";
import type { Choice } from "../../matches/gaps.js";
import { lowerCriterion } from "../../matches/lowering.js";
import { discriminantPathOf, tellingChoices } from "../../matches/wording.js";
import { isAccess } from "../../syntax/expressions.js";
import { accessText, quote } from "../../syntax/literal-text.js";
import { partsAt } from "../../unions/types/alternatives.js";
import { isClassInstance, isConstructed } from "../../unions/types/classes.js";
import { isNullishUnit } from "../../unions/types/units.js";
import { typeofResult, type Variant } from "../../unions/variants.js";
import type { Speller } from "../writing/spelling.js";
import type { ArmWriter } from "./plan.js";

export function conditionWriter({ match }: Analysis): ArmWriter {
  const leading = new Set(match.arms.flatMap(({ condition }) => leadingTest(condition)?.subject.nodes ?? []));
  const hasFurtherConditions = match.arms.some(({ condition }) => leavesOf(condition).includes("sometimes"));
  // `order.kind` may be safe to read only behind a condition that we don't understand.
  const isReadable = (column: Column): boolean => {
    const node = column.nodeAt();
    return (
      !!node && ts.isExpression(node) && (!hasFurtherConditions || ts.isIdentifier(node) || leading.has(node))
    );
  };
  return (speller, combination) => {
    const telling = tellingChoices(combination);
    const tests = combination.flatMap((choice) => {
      const { column } = choice;
      if (!telling.includes(choice))
        return column.variants.every(({ kind }) => kind === "object") ? [] : presenceTest(column);
      const discriminant = discriminantPathOf(column);
      const discriminantNode =
        discriminant &&
        column
          .testsAt(discriminant)
          .find(({ subject }) => leading.has(subject.nodes.at(-1)))
          ?.subject.nodes.at(-1);
      if (discriminantNode && choice.variant.kind === "object")
        return discriminantTest(speller, choice, discriminantNode.getText());
      return isReadable(column) ? testFor(speller, choice, column.nodeAt()?.getText() ?? "") : undefined;
    });
    return tests.every((test) => test !== undefined) ? tests.join(" && ") : undefined;
  };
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
    soleArray: lazy(() => soleTaken(column, { kind: "array" })),
    soleFunction: lazy(() => soleTaken(column, { kind: "typeof", result: "function" })),
    soleObject: lazy(() => soleTaken(column, { kind: "typeof", result: "object" })),
  };
});

function presenceTest(column: Column): string | undefined {
  return traitsOf(column).isObjectOrNullish ? column.nodeAt()?.getText() : undefined;
}

function discriminantTest(
  speller: Speller,
  { column, variant }: Choice,
  discriminantText: string,
): string | undefined {
  const discriminant = discriminantPathOf(column) ?? [];
  const values = partsAt(column.project, variant.type, discriminant).map((type) =>
    speller.value(type, column.testsAt(discriminant)),
  );
  if (values.length === 0 || values.includes(undefined)) return undefined;
  const test = values.map((value = "") => `${discriminantText} === ${value}`).join(" || ");
  return values.length > 1 ? `(${test})` : test;
}

function testFor(speller: Speller, choice: Choice, subject: string): string | undefined {
  const { column, variant } = choice;
  const { project } = column;
  const { criterionKinds, isAllObjects, isObjectOrNullish, soleArray, soleFunction, soleObject } =
    traitsOf(column);
  const byTypeof = `typeof ${subject} === ${quote(typeofResult(variant) ?? "", speller.style.quote)}`;
  if (
    variant.kind === "primitive" ||
    (typeof variant.unit?.value === "boolean" && criterionKinds.has("typeof"))
  )
    return byTypeof;
  if (variant.kind === "unit") {
    const owner = absentOwner(choice);
    if (owner) return `!${owner.getText()}`;
    const value = speller.value(variant.type, column.testsAt(), variant.unit);
    // `void` can't be compared with anything.
    return value === undefined || variant.type.flags & ts.TypeFlags.Void
      ? undefined
      : `${subject} === ${value}`;
  }

  const key =
    criterionKinds.has("in") && isAllObjects
      ? variant.type.getProperties().find(({ name }) => soleHolder(column, name) === variant)
      : undefined;
  if (key && !key.name.startsWith("__@") && !key.name.startsWith("#"))
    return `${quote(key.name, speller.style.quote)} in ${subject}`;
  const discriminant = discriminantPathOf(column);
  if (
    discriminant &&
    isObjectOrNullish &&
    !(criterionKinds.has("instanceof") && isClassInstance(variant.type))
  ) {
    const access = discriminant.map((name) => accessText(name, speller.style.quote)).join("");
    return discriminantTest(
      speller,
      choice,
      isAllObjects ? subject + access : `${subject}?.${access.replace(/^\./, "")}`,
    );
  }
  if (soleArray() === variant) return `Array.isArray(${subject})`;
  if (soleFunction() === variant) return byTypeof;
  const constructor = isConstructed(project, variant.type) ? speller.declared(variant.type) : undefined;
  if (constructor !== undefined) return `${subject} instanceof ${constructor}`;
  return soleObject() === variant ? byTypeof : undefined;
}

/** The `x` of `x?.tag`, for the `undefined` that `?.` gives. With no object left in `x`, its tag can't be read. */
function absentOwner({ column, variant }: Choice): ts.Expression | undefined {
  const isOfOwner =
    variant.unit?.value === undefined && variant.members.length === 0 && column.union.origin.path.length > 0;
  let node = isOfOwner ? column.nodeAt() : undefined;
  while (node && isAccess(node) && !node.questionDotToken) node = node.expression;
  return node && isAccess(node) ? node.expression : undefined;
}
