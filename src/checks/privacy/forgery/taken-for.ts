// Which restricted part of an expected type a value is taken for, if no free part takes it.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { propertyName } from "../../../syntax/expressions.js";
import { mayHaveShape } from "../../../syntax/object-outlines.js";
import { areToldApart } from "../../../unions/discriminant.js";
import { isAssignable, isObject, typeAt } from "../../../unions/types/alternatives.js";
import { unitOf, type Value } from "../../../unions/types/units.js";
import { ownPartOf } from "../../../visibility/restrictions.js";
import { discriminantsOf, shapeOf } from "../../../visibility/shapes.js";
import { takesValue } from "../literals.js";
import { type RestrictedPart, type Viewpoint } from "./viewpoint.js";

export interface Forgery extends RestrictedPart {
  /** The type of the value that is taken for the variant. */
  readonly impostor?: ts.Type;
  /** Whether it got the variant's type only by inference, and not because the code asks for that type. */
  readonly isUnclaimed?: boolean;
}

type Parts = ReturnType<Viewpoint["split"]>;

export function takenByValue(value: Value, { restricted, free }: Parts): Forgery | undefined {
  const hasValue = (type: ts.Type): boolean => takesValue(type, value);
  return free.some(hasValue) ? undefined : restricted.find(({ variant }) => hasValue(variant));
}

/** Whether one of the variant's own fields is set, other than by a whole value that is spread in after it. */
function setsField(
  project: Project,
  node: ts.JsxAttributes | ts.ObjectLiteralExpression,
  variant: ts.Type,
): boolean {
  const { keys, required } = shapeOf(project, ownPartOf(project, variant));
  const members: readonly ts.NamedDeclaration[] = node.properties;
  const namesSet = members.map((member) =>
    ts.isJsxSpreadAttribute(member)
      ? typeAt(project, member.expression)
          .getProperties()
          .map(({ name }) => name)
      : [propertyName(member.name) ?? ""],
  );
  const isWhole = (member: ts.Node, index: number): boolean =>
    ts.isJsxSpreadAttribute(member) && required.every((name) => namesSet[index]?.includes(name));
  return namesSet
    .slice(members.findLastIndex(isWhole) + 1)
    .flat()
    .some((name) => keys.has(name));
}

export function takenByShape(
  project: Project,
  node: ts.JsxAttributes | ts.ObjectLiteralExpression,
  parts: Parts,
): Forgery | undefined {
  const fits = (type: ts.Type): boolean => isObject(type) && mayHaveShape(node, shapeOf(project, type));
  return parts.free.some(fits)
    ? undefined
    : parts.restricted.find(({ variant }) => fits(variant) && setsField(project, node, variant));
}

export function takenByType(project: Project, impostor: ts.Type, parts: Parts): Forgery | undefined {
  const unit = unitOf(impostor);
  const byValue = unit && takenByValue(unit.value, parts);
  if (unit) return byValue && { ...byValue, impostor };

  const fits = (type: ts.Type): boolean => !unitOf(type) && isAssignable(project, impostor, type);
  const free = parts.free.filter(fits);
  // With no discriminant to tell, a free variant is meant if it accounts for all that the value has of this one.
  const isOutdone = (variant: ts.Type): boolean => {
    const shared = isObject(variant)
      ? variant.getProperties().filter(({ name }) => impostor.getProperty(name))
      : [];
    return free.some((other) => shared.every(({ name }) => other.getProperty(name)));
  };
  const taken =
    parts.restricted.find(({ variant }) => fits(variant) && !isOutdone(variant)) ??
    (free.length === 0
      ? parts.restricted.find(({ variant }) => straddles(project, impostor, variant))
      : undefined);
  return taken && { ...taken, impostor };
}

/** `{ kind: flag ? "a" : "b" }` fits a union as a whole, and none of its members. */
function straddles(project: Project, impostor: ts.Type, variant: ts.Type): boolean {
  if (!isObject(impostor) || !isObject(variant)) return false;
  const { required } = shapeOf(project, variant);
  const own = discriminantsOf(project, impostor);
  return (
    [...discriminantsOf(project, variant)].some(
      ([name, values]) => (own.get(name)?.length ?? 0) > values.length,
    ) &&
    required.every((name) => impostor.getProperty(name)) &&
    !areToldApart(project, impostor, variant)
  );
}
