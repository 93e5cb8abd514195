// A sieve tells which variants a test can possibly take, so that a match of n arms doesn't cost n² verdicts.
// It may let too many through, and never too few.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isCallable } from "../../unions/types/alternatives.js";
import { ancestryOf, instanceTypeOf, isClassInstance } from "../../unions/types/classes.js";
import type { Variant } from "../../unions/variants.js";
import { BUILT_IN_CLASSES, testedUnit, type Criterion } from "./criterion.js";
import { predicateDiscriminants } from "./predicates.js";

/** The keys that a variant is found under. Undefined where it has to be tried with every test. */
export type Filing = (project: Project, variant: Variant) => readonly unknown[] | undefined;

export interface Sieve {
  readonly filing: Filing;
  readonly keys: readonly unknown[];
  /** The field that is filed, where that isn't the tested value itself. */
  readonly field?: readonly string[];
}

const byValue: Filing = (_, { unit, kind }) => (unit ? [unit.value] : kind === "object" ? [] : undefined);

/** A class is found by the symbols of its ancestors, and by its own name for a test of a subclass. */
const byClass: Filing = (project, { type, kind }) =>
  kind === "object" && isClassInstance(type)
    ? [...ancestryOf(project, type), type.getSymbol()?.name]
    : undefined;

const byProperty: Filing = ({ checker }, { type, kind }) => {
  const isClosed =
    kind === "object" &&
    type.flags & ts.TypeFlags.Object &&
    !isCallable(type) &&
    checker.getIndexInfosOfType(type).length === 0;
  return isClosed ? type.getProperties().map(({ name }) => name) : undefined;
};

/** `discriminantPath` gives the discriminant of the tested value, if it has one. */
export function sieveFor(
  project: Project,
  criterion: Criterion,
  discriminantPath: () => readonly string[] | undefined,
): Sieve | undefined {
  const unit = testedUnit(project, criterion);
  if (unit) return { filing: byValue, keys: [unit.value] };
  if (criterion.kind === "in")
    return criterion.key in Object.prototype ? undefined : { filing: byProperty, keys: [criterion.key] };
  if (criterion.kind === "instanceof") return classSieve(project, criterion.constructor);
  if (criterion.kind !== "predicate") return undefined;
  const field = discriminantPath();
  const discriminants = field && predicateDiscriminants(project, criterion, field);
  // A variant with no such field reads as `undefined`, and may be wider than what the predicate names.
  return discriminants && { filing: byValue, keys: [...discriminants, undefined], field };
}

function classSieve(project: Project, constructor: ts.Expression): Sieve | undefined {
  const instance = instanceTypeOf(project, constructor);
  const symbol = instance?.getSymbol();
  if (!instance || !symbol || BUILT_IN_CLASSES.has(symbol.name)) return undefined;
  return { filing: byClass, keys: [symbol, ...[...ancestryOf(project, instance)].map(({ name }) => name)] };
}
