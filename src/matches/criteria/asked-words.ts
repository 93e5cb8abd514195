// The values that a test asks for, as far as can be told without typing its subject.
//
//   tide === Tide.Ebb     the value of `Tide.Ebb`
//   isEbb(tide)           ebb, where `isEbb` says `tide is { kind: "ebb" }`
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { wordFor } from "../../unions/names.js";
import { isObject, partsAt, partsOf } from "../../unions/types/alternatives.js";
import { unitOf, type Unit } from "../../unions/types/units.js";
import { testedUnit, type Criterion } from "./criterion.js";
import { declaredPredicates } from "./predicates.js";

/** A boolean or `null` is in too many unions to say which one is meant. */
function wordOfUnit(unit: Unit | undefined): string | undefined {
  const value = unit?.value;
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** The strings and numbers that a type is, or has as the value of a field. */
export function wordsHeldBy(project: Project, type: ts.Type): string[] {
  const fields = isObject(type) ? type.getProperties().map(({ name }) => name) : [];
  return [type, ...fields.flatMap((name) => partsAt(project, type, [name]))].flatMap((part) => {
    const word = wordOfUnit(unitOf(part));
    return word === undefined ? [] : [word, wordFor(project, part)];
  });
}

/** Returns undefined where the test may take a variant that holds none of the words. */
export function wordsAskedBy(project: Project, criterion: Criterion): string[] | undefined {
  if (criterion.kind !== "predicate") {
    const word = wordOfUnit(testedUnit(project, criterion));
    return word === undefined ? undefined : [word];
  }
  if (!ts.isCallExpression(criterion.node)) return undefined;
  const words = declaredPredicates(project, criterion.node)
    .flatMap(({ type }) => (type ? partsOf(project, type) : []))
    .map((target) => wordsHeldBy(project, target));
  return words.length > 0 && words.every((held) => held.length > 0) ? words.flat() : undefined;
}
