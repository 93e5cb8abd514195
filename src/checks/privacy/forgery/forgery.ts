// Decides whether a value becomes a restricted variant by standing where one is expected.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { literalOf, propertyName } from "../../../syntax/expressions.js";
import { mayHaveShape } from "../../../syntax/object-outlines.js";
import { areToldApart } from "../../../unions/discriminant.js";
import { expectedOrigin } from "../../../unions/origin/of-values.js";
import {
  isAssignable,
  isObject,
  isUnconstrained,
  partsOf,
  typeAt,
} from "../../../unions/types/alternatives.js";
import { unitOf, type Value } from "../../../unions/types/units.js";
import { shapeOf } from "../../../visibility/shapes.js";
import { expectedTypes } from "./expected-types.js";
import { pairedContents } from "./paired-contents.js";
import { declaredAt, type Declared, type RestrictedPart, type Viewpoint } from "./viewpoint.js";

/** How far a look-alike is followed into properties, type arguments and signatures. */
const MAX_DEPTH = 3;

export interface Forgery extends RestrictedPart {
  /** The type of the value that is taken for the variant. */
  readonly impostor?: ts.Type;
}

type Parts = ReturnType<Viewpoint["split"]>;

function firstAmongExpected(
  project: Project,
  expression: ts.Expression,
  judge: (target: Declared) => Forgery | undefined,
): Forgery | undefined {
  for (const type of expectedTypes(project, expression)) {
    if (partsOf(project, type).every((part) => isUnconstrained(project, part))) continue;
    const found = judge({ type, origin: () => expectedOrigin(project, expression, type) });
    if (found) return found;
  }
  return undefined;
}

/** For a literal of any kind: it is built where it stands, whatever its type claims. */
export function forgedInPlace(view: Viewpoint, node: ts.Expression): Forgery | undefined {
  const { project } = view;
  return firstAmongExpected(project, node, (target) => {
    const parts = view.split(target);
    if (parts.restricted.length === 0) return undefined;
    // The checker gives no type for JSX attributes, for the string in one, or for a literal that spreads `any`.
    if (ts.isJsxAttributes(node)) return takenByShape(project, node, parts);
    const literal = literalOf(node);
    if (literal) return takenByValue(literal.value, parts);
    const type = typeAt(project, node);
    if (type.flags & ts.TypeFlags.Any && ts.isObjectLiteralExpression(node))
      return takenByShape(project, node, parts);
    return partsOf(project, type)
      .map((impostor) => takenByType(project, impostor, parts))
      .find(Boolean);
  });
}

/** For a value that was built elsewhere, or that holds one which was. */
export function forgedInPassing(view: Viewpoint, node: ts.Expression): Forgery | undefined {
  const { project } = view;
  return firstAmongExpected(project, node, (target) => passedOff(view, declaredAt(project, node), target, 0));
}

function takenByValue(value: Value, { restricted, free }: Parts): Forgery | undefined {
  const hasValue = (type: ts.Type): boolean => !!unitOf(type) && unitOf(type)?.value === value;
  return free.some(hasValue) ? undefined : restricted.find(({ variant }) => hasValue(variant));
}

function takenByShape(
  project: Project,
  node: ts.JsxAttributes | ts.ObjectLiteralExpression,
  parts: Parts,
): Forgery | undefined {
  const fits = (type: ts.Type): boolean => isObject(type) && mayHaveShape(node, shapeOf(project, type));
  const setsField = (type: ts.Type): boolean =>
    node.properties.some(({ name }) => type.getProperty(propertyName(name) ?? ""));
  return parts.free.some(fits)
    ? undefined
    : parts.restricted.find(({ variant }) => fits(variant) && setsField(variant));
}

function takenByType(project: Project, impostor: ts.Type, parts: Parts): Forgery | undefined {
  const unit = unitOf(impostor);
  const byValue = unit && takenByValue(unit.value, parts);
  if (unit) return byValue && { ...byValue, impostor };

  const fits = (type: ts.Type): boolean => !unitOf(type) && isAssignable(project, impostor, type);
  const free = parts.free.filter(fits);
  // With no tag to tell, a free variant is meant if it accounts for all that the value has of this one.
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

/** `{ tag: flag ? "a" : "b" }` fits a union as a whole, and none of its members. */
function straddles(project: Project, impostor: ts.Type, variant: ts.Type): boolean {
  if (!isObject(impostor) || !isObject(variant)) return false;
  const { required, discriminants } = shapeOf(project, variant);
  const own = shapeOf(project, impostor).discriminants;
  return (
    [...discriminants].some(([name, values]) => (own.get(name)?.length ?? 0) > values.length) &&
    required.every((name) => impostor.getProperty(name)) &&
    !areToldApart(project, impostor, variant)
  );
}

function passedOff(view: Viewpoint, source: Declared, target: Declared, depth: number): Forgery | undefined {
  const { project } = view;
  if (source.type === target.type && isObject(source.type)) return undefined;
  const values = partsOf(project, source.type).filter((part) => !isUnconstrained(project, part));
  const parts = view.split(target);
  for (const value of parts.restricted.length > 0 ? values : []) {
    const found = view.isRestricted(source, value) ? undefined : takenByType(project, value, parts);
    if (found && !view.isFromModule(value, found.tag)) return found;
  }
  if (depth >= MAX_DEPTH) return undefined;

  const wanted = partsOf(project, target.type).filter(isObject);
  for (const actual of values.filter((part) => isObject(part) && !wanted.includes(part))) {
    const fitting = wanted.length > 1 ? wanted.filter((part) => isAssignable(project, actual, part)) : wanted;
    for (const { given, expected } of fitting.flatMap((part) => pairedContents(project, actual, part))) {
      const found = passedOff(view, given, expected, depth + 1);
      if (found) return found;
    }
  }
  return undefined;
}
