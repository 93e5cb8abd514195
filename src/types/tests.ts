// Decides what a run-time test says of one variant.
import ts from "../syntax/typescript.cjs";
import type { Verdict } from "../coverage/pattern.js";
import { flatMap } from "../syntax/lists.js";
import { ancestryOf, instanceTypeOf, isClassInstance } from "./hierarchy.js";
import {
  isTypeReference,
  isAssignable,
  isNullishUnit,
  isUnconstrained,
  primitiveOf,
  typeAt,
  unitAt,
  type Unit,
  type Value,
} from "./parts.js";
import type { Project } from "./project.js";
import { predicateJudge, type PredicateUse } from "./predicates.js";
import { typeofResult, type Judge, type Variant } from "./variants.js";

export type Test =
  | { readonly kind: "equals"; readonly label: ts.Expression }
  | { readonly kind: "value"; readonly value: Value }
  | { readonly kind: "prefix"; readonly prefix: string }
  | { readonly kind: "nullish" | "truthy" | "array" }
  | { readonly kind: "typeof"; readonly result: string }
  | { readonly kind: "instanceof"; readonly constructor: ts.Expression }
  | { readonly kind: "in"; readonly key: string }
  | ({ readonly kind: "predicate" } & PredicateUse);

export function isTestByType({ kind }: Test): boolean {
  return ["array", "typeof", "instanceof", "in", "predicate"].includes(kind);
}

export function testedUnit(project: Project, test: Test): Unit | undefined {
  if (test.kind === "value") return test;
  return test.kind === "equals" ? unitAt(project, test.label) : undefined;
}

/** Whether a test only asks if there is a value at all. */
export function isPresenceTest(test: Test): boolean {
  if (test.kind === "value") return isNullishUnit(test);
  return (
    test.kind === "nullish" ||
    test.kind === "truthy" ||
    (test.kind === "typeof" && test.result === "undefined")
  );
}

const verdict = (holds: boolean): Verdict => (holds ? "always" : "never");

export function judgeOf(project: Project, test: Test): Judge {
  const judge = judgeOfKnown(project, test);
  return (variant) => {
    if (variant.kind === "future") return verdict(test.kind === "truthy");
    return variant.kind === "unconstrained" ? "sometimes" : judge(variant);
  };
}

function judgeOfKnown(project: Project, test: Test): Judge {
  switch (test.kind) {
    case "equals":
    case "value": {
      const unit = testedUnit(project, test);
      if (unit) return (variant) => judgeValue(variant, unit.value);
      const isUntyped = test.kind === "equals" && typeAt(project, test.label).flags & ts.TypeFlags.Any;
      return () => (isUntyped ? "unknown" : "sometimes");
    }
    case "prefix":
      return ({ unit, type }) => {
        if (unit) return verdict(typeof unit.value === "string" && unit.value.startsWith(test.prefix));
        return primitiveOf(type) === "string" ? "sometimes" : "never";
      };
    case "nullish":
      return ({ unit }) => verdict(isNullishUnit(unit));
    case "truthy":
      return ({ unit, kind }) => (kind === "primitive" ? "sometimes" : verdict(!unit || Boolean(unit.value)));
    case "array":
      return (variant) => judgeArray(project, variant);
    case "typeof":
      return (variant) => verdict(typeofResult(variant) === test.result);
    case "instanceof":
      return instanceJudge(project, test.constructor);
    case "in":
      return (variant) => judgeKey(project, variant, test.key);
    case "predicate":
      return predicateJudge(project, test);
  }
}

function judgeValue({ unit, type }: Variant, value: Value): Verdict {
  if (unit) return verdict(unit.value === value);
  const isDeclared = typeof value === "object" && value !== null;
  return primitiveOf(type) && (isDeclared || primitiveOf(type) === typeof value) ? "sometimes" : "never";
}

function judgeArray(project: Project, { type, kind }: Variant): Verdict {
  if (kind !== "object") return "never";
  const { checker } = project;
  const isArray = (part: ts.Type): boolean =>
    checker.isArrayType(part) || checker.isTupleType(part) || checker.isArrayLikeType(part);
  if (isArray(type)) return "always";
  const mayBeArray =
    type.flags & ts.TypeFlags.NonPrimitive ||
    ["Iterable", "ArrayLike"].includes(type.getSymbol()?.name ?? "");
  return mayBeArray ? "sometimes" : "never";
}

function judgeKey({ checker }: Project, { type, kind }: Variant, key: string): Verdict {
  if (kind !== "object") return "never";
  const property = type.getProperty(key);
  if (!property)
    return checker.getIndexInfosOfType(type).length > 0 || type.flags & ts.TypeFlags.NonPrimitive
      ? "sometimes"
      : "never";
  if (!(property.flags & ts.SymbolFlags.Optional)) return "always";
  // `key?: never` is how a union says that this member lacks the key.
  return checker.getNonNullableType(checker.getTypeOfSymbol(property)).flags & ts.TypeFlags.Never
    ? "never"
    : "sometimes";
}

/** The classes whose instances aren't told by what they extend. */
export const BUILT_IN_CLASSES = new Map<string, (project: Project, variant: Variant) => Verdict>([
  ["Object", () => "always"],
  ["Array", judgeArray],
  ["Function", (_, variant) => verdict(typeofResult(variant) === "function")],
]);

function instanceJudge(project: Project, constructor: ts.Expression): Judge {
  const instance = instanceTypeOf(project, constructor);
  const symbol = instance?.getSymbol();
  if (!instance || !symbol) return () => "unknown";
  const judgeBuiltIn = BUILT_IN_CLASSES.get(symbol.name);
  return (variant) => {
    const { type, kind } = variant;
    if (kind !== "object") return "never";
    if (ancestryOf(project, type).has(symbol)) return "always";
    if (judgeBuiltIn) return judgeBuiltIn(project, variant);
    const own = type.getSymbol();
    if (own && ancestryOf(project, instance).has(own)) return "sometimes";
    // An interface such as ReadonlyMap says nothing of which classes stand behind it.
    const declared = isTypeReference(type) && type.target.isClassOrInterface() ? type.target : type;
    const mayOverlap =
      !isClassInstance(type) && [type, declared].some((shape) => isAssignable(project, instance, shape));
    return mayOverlap ? "unknown" : "never";
  };
}

/** Whether a variant is still possible where an expression has the narrowed variants `possible`. */
export function possibilityJudge(project: Project, possible: readonly Variant[]): Judge {
  const values = new Set(flatMap(possible, ({ unit }) => (unit ? [unit.value] : [])));
  const types = new Set(flatMap(possible, ({ unit, type }) => (unit ? [] : [type])));
  return ({ unit, type, kind }) =>
    verdict(
      kind === "future" ||
        (unit ? values.has(unit.value) : types.has(type)) ||
        [...types].some((other) =>
          unit ? isAssignable(project, type, other) : isNarrowedFrom(project, other, type),
        ),
    );
}

function isNarrowedFrom(project: Project, narrowed: ts.Type, type: ts.Type): boolean {
  if (isClassInstance(narrowed) && isClassInstance(type)) {
    const own = type.getSymbol();
    return !own || ancestryOf(project, narrowed).has(own);
  }
  return isUnconstrained(project, narrowed) || isAssignable(project, narrowed, type);
}
