import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import { outcomesOf } from "../../syntax/expressions.js";
import { returnedExpressions, type FunctionWithBody } from "../../syntax/statements.js";
import { findAll } from "../../syntax/tree.js";
import {
  awaitedType,
  isAssignable,
  isObject,
  isUnconstrained,
  partsAt,
  partsOf,
  propertyDeclaration,
  propertyType,
  typeAt,
} from "../../unions/types/alternatives.js";
import { callOf, usesOf } from "../../unions/types/function-uses.js";
import { libraryTypeName } from "../../unions/types/symbols.js";
import type { Union, Variant } from "../../unions/variants.js";
import type { FileContext } from "../finding.js";
import { isAlternative, isProperSubset, writtenUnion, type WideType } from "./wide-types.js";

const ERROR_FIELDS = ["error", "err", "left", "failure", "fault", "reason", "cause"];

export function narrowReturn(file: FileContext, owner: FunctionWithBody): WideType[] {
  const { project } = file;
  const { type: declared } = owner;
  const isPromise =
    declared && ts.isTypeReferenceNode(declared) && libraryTypeName(project, declared) === "Promise";
  const annotation = isPromise ? declared.typeArguments?.[0] : declared;
  const union = writtenUnion(file, annotation);
  if (!annotation || !union) return [];
  const returned = returnedTypes(project, owner).flatMap((type) =>
    partsOf(project, isPromise ? awaitedType(project, type) : type),
  );
  if (returned.some((type) => isUnconstrained(project, type))) return [];
  const kept = usedSubset(project, union, returned);
  if (kept) return [{ owner, annotation, union, kept }];

  return union.variants.flatMap(({ type: variant }) => {
    const field = isObject(variant) ? ERROR_FIELDS.find((name) => variant.getProperty(name)) : undefined;
    if (field === undefined) return [];
    const node = errorTypeNode(project, annotation, variant, field);
    const errors = writtenUnion(file, node);
    const failures = returned.filter((type) => isAssignable(project, type, variant));
    const used =
      errors &&
      usedSubset(
        project,
        errors,
        failures.flatMap((type) => partsAt(project, type, [field])),
      );
    return node && used ? { owner, annotation: node, union: errors, kept: used } : [];
  });
}

/** A call of the function itself adds nothing. */
function returnedTypes(project: Project, owner: FunctionWithBody): ts.Type[] {
  const ownCalls = new Set<ts.Node | undefined>(usesOf(project, owner).map(callOf));
  return returnedExpressions(owner)
    .flatMap((expression) => (expression ? outcomesOf(expression) : []))
    .filter((node) => !ownCalls.has(ts.isAwaitExpression(node) ? node.expression : node))
    .map((node) => typeAt(project, node));
}

/** The variants that `types` belong to, if those are surely not all. A union that may grow is wide on purpose. */
function usedSubset(project: Project, union: Union, types: readonly ts.Type[]): Variant[] | undefined {
  const homes = types.map((type) =>
    union.variants.filter((variant) => isAssignable(project, type, variant.type)),
  );
  if (union.origin.nonExhaustive.length > 0 || homes.some(({ length }) => length === 0)) return undefined;
  // A returned `string` may be any of an open union's literals.
  const literals = union.variants.filter(
    ({ type, unit }) => unit && types.some((wide) => isAssignable(project, type, wide)),
  );
  const used = new Set([...homes.flat(), ...literals]);
  const kept = union.variants.filter((variant) => used.has(variant) || !isAlternative(variant));
  return isProperSubset(union, kept) ? kept : undefined;
}

/** Where the type of a variant's error is written: in the annotation, else in the variant's declaration. */
function errorTypeNode(
  project: Project,
  annotation: ts.TypeNode,
  variant: ts.Type,
  field: string,
): ts.TypeNode | undefined {
  const errors = propertyType(project, variant, field);
  const isErrors = (node: ts.Node): node is ts.TypeNode =>
    node !== annotation && ts.isTypeNode(node) && typeAt(project, node) === errors;
  const [node, second] = findAll([annotation], isErrors, (inner) => !isErrors(inner));
  if (node) return second ? undefined : node;
  const declaration = propertyDeclaration(variant, field);
  const written = declaration && annotationOf(declaration);
  return written && isErrors(written) ? written : undefined;
}
