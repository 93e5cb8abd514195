// Writes the boolean test that picks out one combination of variants.
import ts from "../syntax/typescript.cjs";
import { tagPathOf, tellingChoices } from "../checks/wording.js";
import type { Analysis } from "../matches/analysis.js";
import type { Column } from "../matches/columns.js";
import { leadingCheck, leavesOf } from "../matches/condition.js";
import type { Choice } from "../matches/gaps.js";
import { lowerTest } from "../matches/lowering.js";
import { isAccess } from "../syntax/expressions.js";
import { accessText, quote } from "../syntax/literal-text.js";
import { lazy, memoize, memoizePair } from "../syntax/memo.js";
import { isClassInstance, isConstructed } from "../types/hierarchy.js";
import { isNullishUnit, partsAt } from "../types/parts.js";
import type { Test } from "../types/tests.js";
import { typeofResult, type Variant } from "../types/variants.js";
import type { ArmWriter } from "./plan.js";
import type { Speller } from "./spelling.js";

export function conditionWriter({ match }: Analysis): ArmWriter {
  const leading = new Set(
    match.arms.flatMap(({ condition }) => leadingCheck(condition)?.subject.nodes ?? []),
  );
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
      const tag = tagPathOf(column);
      const tagNode =
        tag &&
        column
          .checksAt(tag)
          .find(({ subject }) => leading.has(subject.nodes.at(-1)))
          ?.subject.nodes.at(-1);
      if (tagNode && choice.variant.kind === "object") return tagTest(speller, choice, tagNode.getText());
      return isReadable(column) ? testFor(speller, choice, column.nodeAt()?.getText() ?? "") : undefined;
    });
    return tests.every((test) => test !== undefined) ? tests.join(" && ") : undefined;
  };
}

/** The one variant that a test always takes, if it takes no other. */
function soleTaken(column: Column, test: Test): Variant | undefined {
  const pattern = lowerTest({ column, path: [] }, test);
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
    testKinds: new Set(column.checksAt().map(({ test }) => test.kind)),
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

function tagTest(speller: Speller, { column, variant }: Choice, tagText: string): string | undefined {
  const tag = tagPathOf(column) ?? [];
  const values = partsAt(column.project, variant.type, tag).map((type) =>
    speller.value(type, column.checksAt(tag)),
  );
  if (values.length === 0 || values.includes(undefined)) return undefined;
  const test = values.map((value = "") => `${tagText} === ${value}`).join(" || ");
  return values.length > 1 ? `(${test})` : test;
}

function testFor(speller: Speller, choice: Choice, subject: string): string | undefined {
  const { column, variant } = choice;
  const { project } = column;
  const { testKinds, isAllObjects, isObjectOrNullish, soleArray, soleFunction, soleObject } =
    traitsOf(column);
  const byTypeof = `typeof ${subject} === ${quote(typeofResult(variant) ?? "", speller.style.quote)}`;
  if (variant.kind === "primitive" || (typeof variant.unit?.value === "boolean" && testKinds.has("typeof")))
    return byTypeof;
  if (variant.kind === "unit") {
    const owner = absentOwner(choice);
    if (owner) return `!${owner.getText()}`;
    const value = speller.value(variant.type, column.checksAt(), variant.unit);
    // `void` can't be compared with anything.
    return value === undefined || variant.type.flags & ts.TypeFlags.Void
      ? undefined
      : `${subject} === ${value}`;
  }

  const key =
    testKinds.has("in") && isAllObjects
      ? variant.type.getProperties().find(({ name }) => soleHolder(column, name) === variant)
      : undefined;
  if (key && !key.name.startsWith("__@") && !key.name.startsWith("#"))
    return `${quote(key.name, speller.style.quote)} in ${subject}`;
  const tag = tagPathOf(column);
  if (tag && isObjectOrNullish && !(testKinds.has("instanceof") && isClassInstance(variant.type))) {
    const access = tag.map((name) => accessText(name, speller.style.quote)).join("");
    return tagTest(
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
