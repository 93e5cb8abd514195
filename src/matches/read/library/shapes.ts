// What a library asks of a value before it looks inside: that it is an object, has a key, or is long enough.
//
//   { row: P.nullish }   →   is an object, and `row` is nullish, and (`row` isn't undefined, or "row" is in it)
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { fieldOf, keyOf, type Reference } from "../../../syntax/references.js";
import { unitsAt } from "../../../unions/discriminant.js";
import { typeofResult, type Judge, type Variant } from "../../../unions/variants.js";
import { both, either, evaluate, makeTest, negate, type Condition } from "../../condition.js";
import { judgeOf, type Criterion } from "../../criteria/criterion.js";
import { doubting } from "../doubt.js";

const judgeObject: Judge = (variant) => {
  if (variant.kind === "unconstrained" || variant.kind === "future") return "sometimes";
  return variant.kind === "object" && typeofResult(variant) === "object" ? "always" : "never";
};

/** Neither a primitive, whatever properties it has, nor a function. */
export const IS_OBJECT: Criterion = { kind: "judged", judge: judgeObject };

/** An array has an element at `index`. */
export function reachesIndex(project: Project, index: number): Criterion {
  const judge: Judge = ({ type }) => {
    const element = type.getProperty(String(index));
    if (element) return element.flags & ts.SymbolFlags.Optional ? "sometimes" : "always";
    return unitsAt(project, type, ["length"]) ? "never" : "sometimes";
  };
  return { kind: "judged", judge };
}

/** Whether a condition on `field` may hold where that is undefined. */
function mayTakeUndefined(project: Project, field: Reference, condition: Condition): boolean {
  const type = project.checker.getUndefinedType();
  const absent: Variant = { type, kind: "unit", unit: { value: undefined }, members: [] };
  const holds = evaluate(condition, ({ subject, criterion }) => {
    const verdict = keyOf(subject) === keyOf(field) ? judgeOf(project, criterion)(absent) : "unknown";
    return verdict === "always" || verdict === "never" ? verdict === "always" : undefined;
  });
  return holds !== false;
}

/** A condition on `owner[name]` that fails where that is missing, which `isThere` tells from `undefined`. */
export function ifPresent(
  project: Project,
  owner: Reference,
  name: string,
  isThere: Criterion,
  node: ts.Node,
  condition: Condition,
): Condition {
  const field = fieldOf(owner, name);
  if (!mayTakeUndefined(project, field, condition)) return condition;
  const hasValue = negate(makeTest(field, { kind: "value", value: undefined }, node));
  return both([either([makeTest(owner, isThere, node), hasValue]), condition]);
}

/**
 * The opposite of a pattern. Where the pattern takes some values of a variant, as `"a"` does of `string`, its
 * opposite takes the others. Neither covers the variant, and the two together may, so it is in doubt.
 */
export const opposite = (project: Project, condition: Condition): Condition =>
  negate(doubting(project, condition));
