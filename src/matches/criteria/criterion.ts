// Decides what a run-time test says of one variant.
import { flatMap } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import { isTypeReference } from "../../compiler/type-kinds.js";
import ts from "../../compiler/typescript.js";
import type { Verdict } from "../../coverage/pattern.js";
import { referenceOf } from "../../syntax/references.js";
import { enclosingFunction } from "../../syntax/tree.js";
import {
  isAssignable,
  isUnconstrained,
  partsOf,
  primitiveOf,
  typeAt,
} from "../../unions/types/alternatives.js";
import { ancestryOf, instanceTypeOf, isClassInstance } from "../../unions/types/classes.js";
import { constantUnitAt } from "../../unions/types/label-values.js";
import { isConstant, variableAt } from "../../unions/types/symbols.js";
import { isNullishUnit, unitOf, type Unit, type Value } from "../../unions/types/units.js";
import { typeofResult, type Judge, type Variant } from "../../unions/variants.js";
import { predicateJudge, type PredicateUse } from "./predicates.js";

export type Criterion =
  | { readonly kind: "equals"; readonly label: ts.Expression }
  | { readonly kind: "value"; readonly value: Value }
  | { readonly kind: "prefix"; readonly prefix: string }
  | { readonly kind: "nullish" | "truthy" | "array" }
  | { readonly kind: "typeof"; readonly result: string }
  | { readonly kind: "instanceof"; readonly constructor: ts.Expression }
  | { readonly kind: "in"; readonly key: string }
  /** A library's own test of a value's shape, such as "is an object". */
  | { readonly kind: "judged"; readonly judge: Judge }
  | ({ readonly kind: "predicate" } & PredicateUse);

export function asksType({ kind }: Criterion): boolean {
  return ["array", "typeof", "instanceof", "in", "predicate"].includes(kind);
}

export function testedUnit(project: Project, criterion: Criterion): Unit | undefined {
  if (criterion.kind === "value") return criterion;
  return criterion.kind === "equals" ? constantUnitAt(project, criterion.label) : undefined;
}

/** Whether a test only asks if there is a value at all. */
export function asksPresence(criterion: Criterion): boolean {
  if (criterion.kind === "value") return isNullishUnit(criterion);
  return (
    criterion.kind === "judged" ||
    criterion.kind === "nullish" ||
    criterion.kind === "truthy" ||
    (criterion.kind === "typeof" && criterion.result === "undefined")
  );
}

const verdict = (holds: boolean): Verdict => (holds ? "always" : "never");

export function judgeOf(project: Project, criterion: Criterion): Judge {
  if (criterion.kind === "judged") return criterion.judge;
  const judge = judgeOfKnown(project, criterion);
  return (variant) => {
    if (variant.kind === "future") return verdict(criterion.kind === "truthy");
    return variant.kind === "unconstrained" ? "sometimes" : judge(variant);
  };
}

function judgeOfKnown(project: Project, criterion: Exclude<Criterion, { kind: "judged" }>): Judge {
  switch (criterion.kind) {
    case "equals":
    case "value": {
      const unit = testedUnit(project, criterion);
      if (unit) return (variant) => judgeValue(variant, unit.value);
      return criterion.kind === "equals" ? unreadLabelJudge(project, criterion.label) : () => "sometimes";
    }
    case "prefix":
      return ({ unit, type }) => {
        if (unit) return verdict(typeof unit.value === "string" && unit.value.startsWith(criterion.prefix));
        return primitiveOf(type) === "string" ? "sometimes" : "never";
      };
    case "nullish":
      return ({ unit }) => verdict(isNullishUnit(unit));
    case "truthy":
      return ({ unit, kind }) => (kind === "primitive" ? "sometimes" : verdict(!unit || Boolean(unit.value)));
    case "array":
      return (variant) => judgeArray(project, variant);
    case "typeof":
      return (variant) => verdict(typeofResult(variant) === criterion.result);
    case "instanceof":
      return instanceJudge(project, criterion.constructor);
    case "in":
      return (variant) => judgeKey(project, variant, criterion.key);
    case "predicate":
      return predicateJudge(project, criterion);
  }
}

/** A variable covers nothing. Any other label whose value we can't tell may be whichever its type allows. */
function unreadLabelJudge(project: Project, label: ts.Expression): Judge {
  const parts = partsOf(project, typeAt(project, label));
  if (parts.some(({ flags }) => flags & ts.TypeFlags.Any)) return () => "unknown";
  const root = referenceOf(label)?.nodes[0];
  const declaration = root && variableAt(project, root);
  const isWideConstant = !!declaration && isFixed(declaration) && !parts.every(unitOf);
  if (root && !isWideConstant) return () => "sometimes";
  const allows = (part: ts.Type, { unit, type }: Variant): boolean =>
    unitOf(part) ? unitOf(part)?.value === unit?.value : primitiveOf(part) === primitiveOf(type);
  return (variant) => (parts.some((part) => allows(part, variant)) ? "unknown" : "sometimes");
}

/** A class, a namespace or a top-level `const`. */
const isFixed = (declaration: ts.Declaration): boolean =>
  !enclosingFunction(declaration) && (!ts.isVariableDeclaration(declaration) || isConstant(declaration));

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
  if (!property) {
    // An array has an index signature, but only for numbers.
    const isIndexed = checker
      .getIndexInfosOfType(type)
      .some(({ keyType }) => !(keyType.flags & ts.TypeFlags.Number) || String(Number(key)) === key);
    return isIndexed || type.flags & ts.TypeFlags.NonPrimitive ? "sometimes" : "never";
  }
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
