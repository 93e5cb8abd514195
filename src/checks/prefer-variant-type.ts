import ts from "../syntax/typescript.cjs";
import { mentionsOf } from "../matches/boolean-tests.js";
import { outcomesOf, propertyName } from "../syntax/expressions.js";
import { referenceOf } from "../syntax/references.js";
import { spanOf } from "../syntax/span.js";
import { returnedExpressions, type FunctionWithBody } from "../syntax/statements.js";
import { findAll } from "../syntax/tree.js";
import { isWrittenBetween } from "../syntax/writes.js";
import { discriminantOf } from "../types/discriminant.js";
import { sealOf } from "../types/hierarchy.js";
import { variantName } from "../types/names.js";
import { originName, originOfTypeNode } from "../types/origin.js";
import {
  awaitedType,
  isAssignable,
  isGeneric,
  isNullishUnit,
  isObject,
  isUnconstrained,
  partsAt,
  partsOf,
  propertyType,
  typeAt,
} from "../types/parts.js";
import type { Project } from "../types/project.js";
import { functionsIn, isSignatureFixed, nameNodeOf } from "../types/signatures.js";
import { isChecked, namingDeclarations } from "../types/specifiers.js";
import { libraryTypeName } from "../types/symbols.js";
import { unionOf, type Union, type Variant } from "../types/variants.js";
import { isHidden, opennessTag } from "../types/visibility.js";
import { listOf, type FileContext, type Finding } from "./finding.js";
import { alwaysThrows } from "./rejected-variants.js";

export interface PreferVariantTypeOptions {
  readonly returns?: boolean;
}

export type PreferVariantTypeId = "parameter" | "returned";

export interface Narrowing {
  readonly owner: FunctionWithBody;
  readonly annotation: ts.TypeNode;
  readonly union: Union;
  readonly kept: readonly Variant[];
  readonly parameter?: ts.ParameterDeclaration;
}

export type NarrowingFinding = Finding<PreferVariantTypeId> & Narrowing;

export function checkPreferVariantType(
  file: FileContext,
  options: PreferVariantTypeOptions,
): NarrowingFinding[] {
  const { project, source } = file;
  return functionsIn(source).flatMap((owner) => {
    const narrowings = [
      ...owner.parameters.flatMap((parameter) => narrowParameter(file, owner, parameter) ?? []),
      ...((options.returns && narrowReturn(file, owner)) || []),
    ];
    return narrowings.length > 0 && !isSignatureFixed(project, owner)
      ? narrowings.map((narrowing) => findingOf(project, narrowing))
      : [];
  });
}

function findingOf(project: Project, narrowing: Narrowing): NarrowingFinding {
  const { annotation, union, kept, parameter } = narrowing;
  const data = {
    union: originName(union.origin) ?? "this union",
    variants: listOf(kept.map((variant) => variantName(project, union, variant, false))),
  };
  return { ...narrowing, span: spanOf(annotation), messageId: parameter ? "parameter" : "returned", data };
}

const isAlternative = ({ unit }: Variant): boolean =>
  !isNullishUnit(unit) && typeof unit?.value !== "boolean";

function writtenUnion(
  { project, settings }: FileContext,
  annotation: ts.TypeNode | undefined,
): Union | undefined {
  if (
    !annotation ||
    ts.isToken(annotation) ||
    ts.isFunctionTypeNode(annotation) ||
    ts.isArrayTypeNode(annotation)
  )
    return undefined;
  const type = typeAt(project, annotation);
  if (isGeneric(type) || (!type.isUnion() && !sealOf(type))) return undefined;
  const union = unionOf(project, [type], originOfTypeNode(project, annotation));
  const isWanted =
    union.variants.filter(isAlternative).length > 1 &&
    isChecked(project, settings, namingDeclarations(union.origin));
  return isWanted ? union : undefined;
}

/** The subset, if it drops a real alternative and keeps one. */
function properSubset(union: Union, kept: readonly Variant[]): boolean {
  const dropped = union.variants.filter((variant) => !kept.includes(variant));
  return (
    kept.some(isAlternative) &&
    dropped.some((variant) => isAlternative(variant) && variant.kind !== "primitive")
  );
}

/** The name says that throwing is what the function is for. */
const THROWS_BY_DESIGN =
  /^_*(?:assert|ensure|expect|require|unwrap|unsafe|validate|check|must)|OrThrow|OrFail|OrDie|Unsafe$/;

function narrowParameter(
  file: FileContext,
  owner: FunctionWithBody,
  parameter: ts.ParameterDeclaration,
): Narrowing | undefined {
  const { project, source } = file;
  const { name, type: annotation } = parameter;
  const { body } = owner;
  if (!annotation || !ts.isIdentifier(name) || !ts.isBlock(body)) return undefined;
  const isTested = body.statements.some(
    (node) =>
      (ts.isIfStatement(node) || ts.isSwitchStatement(node)) &&
      mentionsOf(node.expression).some(({ root }) => root === name.text),
  );
  const union =
    isTested && !THROWS_BY_DESIGN.test(propertyName(nameNodeOf(owner)) ?? "")
      ? writtenUnion(file, annotation)
      : undefined;
  const reference = referenceOf(name);
  if (!union || !reference || isWrittenBetween(source, reference, body.pos, body.end)) return undefined;
  const tag = discriminantOf(project, union.origin.members);
  const throws = (variant: Variant): boolean =>
    alwaysThrows({ project, parameter: name, tag, variant }, body);
  const kept = union.variants.filter((variant) => !throws(variant));
  // Throwing on what can't be named is the wildcard that the union's tags ask for.
  const isNameable = union.variants.every(
    (variant) => kept.includes(variant) || !isHidden(project, variant, source),
  );
  return properSubset(union, kept) && isNameable ? { owner, annotation, union, kept, parameter } : undefined;
}

const ERROR_FIELDS = ["error", "err", "left", "failure", "fault", "reason", "cause"];

function narrowReturn(file: FileContext, owner: FunctionWithBody): Narrowing[] {
  const { project, source } = file;
  const { type: declared } = owner;
  const isPromise =
    declared && ts.isTypeReferenceNode(declared) && libraryTypeName(project, declared) === "Promise";
  const annotation = isPromise ? declared.typeArguments?.[0] : declared;
  const union = writtenUnion(file, annotation);
  // A union that may grow is wide on purpose.
  if (!annotation || !union || union.origin.nonExhaustive.length > 0) return [];
  const returned = returnedExpressions(owner)
    .flatMap((expression) => (expression ? outcomesOf(expression) : []))
    .flatMap((expression) => partsOf(project, awaitedType(project, typeAt(project, expression))));
  const subsetOf = (whole: Union, at: ts.TypeNode, types: readonly ts.Type[]): Narrowing[] => {
    const fits = (type: ts.Type, variant: Variant): boolean => isAssignable(project, type, variant.type);
    if (
      types.some(
        (type) => isUnconstrained(project, type) || !whole.variants.some((variant) => fits(type, variant)),
      )
    )
      return [];
    const kept = whole.variants.filter(
      (variant) => !isAlternative(variant) || types.some((type) => fits(type, variant)),
    );
    return properSubset(whole, kept) && !opennessTag(project, whole, source)
      ? [{ owner, annotation: at, union: whole, kept }]
      : [];
  };
  const outer = subsetOf(union, annotation, returned);
  if (outer.length > 0) return outer;

  return union.variants.flatMap(({ type: variant }) => {
    const field = isObject(variant) ? ERROR_FIELDS.find((name) => variant.getProperty(name)) : undefined;
    const errors = field === undefined ? undefined : propertyType(project, variant, field);
    if (field === undefined || !errors) return [];
    const isErrorNode = (node: ts.Node): node is ts.TypeNode =>
      node !== annotation && ts.isTypeNode(node) && typeAt(project, node) === errors;
    const [node, second] = findAll([annotation], isErrorNode, (inner) => !isErrorNode(inner));
    const inner = second ? undefined : writtenUnion(file, node);
    if (!node || !inner || returned.some((type) => isUnconstrained(project, type))) return [];
    const failures = returned.filter((type) => isAssignable(project, type, variant));
    return subsetOf(
      inner,
      node,
      failures.flatMap((type) => partsAt(project, type, [field])),
    );
  });
}
