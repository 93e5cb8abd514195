// Decides whether a value becomes a restricted variant by standing where one is expected.
//   type Claim = { state: "draft" } | /** @private */ { state: "approved" };    pay(claim: Claim)
//   pay({ state: "approved" })
// The place expects `Claim`, whose parts are split into the restricted ("approved") and the free ("draft").
// The literal fits a restricted part and no free one, so it is a forgery of that part.
//   const batch = { claims: [{ state: "approved" as const }] };    payAll(batch)
// Here neither type is restricted, so their insides are paired: `claims` with `claims`, then element with element.
import { lazy, remember } from "../../../base/memo.js";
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
import { ownPartOf } from "../../../visibility/restrictions.js";
import { discriminantsOf, shapeOf } from "../../../visibility/shapes.js";
import { takesValue } from "../literals.js";
import { absorbingType, expectedTypes } from "./expected-types.js";
import { orBehindGeneric } from "./type-arguments.js";
import { pairedContents, type Pairing } from "./paired-contents.js";
import { declaredAt, type Declared, type RestrictedPart, type Viewpoint } from "./viewpoint.js";

/** How far a look-alike is followed into properties, type arguments and signatures. */
const MAX_PAIRING_DEPTH = 3;

export interface Forgery extends RestrictedPart {
  /** The type of the value that is taken for the variant. */
  readonly impostor?: ts.Type;
  /** Whether it got the variant's type only by inference, and not because the code asks for that type. */
  readonly isUnclaimed?: boolean;
}

type Parts = ReturnType<Viewpoint["split"]>;

function firstAmongExpected(
  project: Project,
  expression: ts.Expression,
  judge: (target: Declared) => Forgery | undefined,
): Forgery | undefined {
  const judgeAs = (type: ts.Type | undefined): Forgery | undefined => {
    if (!type || partsOf(project, type).every((part) => isUnconstrained(project, part))) return undefined;
    const origin = lazy(() =>
      orBehindGeneric(project, expectedOrigin(project, expression, type), {
        node: expression,
        type,
        mayBeNarrowed: false,
      }),
    );
    return judge({ type, origin });
  };
  for (const type of expectedTypes(project, expression)) {
    const found = judgeAs(type);
    if (found) return found;
  }
  const absorbed = judgeAs(absorbingType(project, expression));
  return absorbed && { ...absorbed, isUnclaimed: true };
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
  return firstAmongExpected(project, node, (target) => passedOff(view, declaredAt(project, node), target));
}

function takenByValue(value: Value, { restricted, free }: Parts): Forgery | undefined {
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

function takenByShape(
  project: Project,
  node: ts.JsxAttributes | ts.ObjectLiteralExpression,
  parts: Parts,
): Forgery | undefined {
  const fits = (type: ts.Type): boolean => isObject(type) && mayHaveShape(node, shapeOf(project, type));
  return parts.free.some(fits)
    ? undefined
    : parts.restricted.find(({ variant }) => fits(variant) && setsField(project, node, variant));
}

function takenByType(project: Project, impostor: ts.Type, parts: Parts): Forgery | undefined {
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

function passedOffItself(view: Viewpoint, { given, expected }: Pairing): Forgery | undefined {
  const { project } = view;
  const parts = view.split(expected);
  for (const value of parts.restricted.length > 0 ? partsOf(project, given.type) : []) {
    if (isUnconstrained(project, value) || view.isRestricted(given, value)) continue;
    const found = takenByType(project, value, parts);
    if (found && !view.isFromModule(value, found.tag) && !view.hasLostItsTag(given, found)) return found;
  }
  return undefined;
}

/** Goes level by level, and opens each pair of object types once, however often recursive types repeat it. */
function passedOff(view: Viewpoint, source: Declared, target: Declared): Forgery | undefined {
  const { project } = view;
  const opened = new Map<ts.Type, Set<ts.Type>>();
  const open = (actual: ts.Type, wanted: ts.Type): Pairing[] => {
    const partners = remember(opened, actual, () => new Set<ts.Type>());
    if (partners.has(wanted)) return [];
    partners.add(wanted);
    return pairedContents(project, actual, wanted);
  };
  const insidesOf = ({ given, expected }: Pairing): Pairing[] => {
    const wanted = partsOf(project, expected.type).filter(isObject);
    const isOther = (part: ts.Type): boolean =>
      isObject(part) && !wanted.includes(part) && !isUnconstrained(project, part);
    return partsOf(project, given.type)
      .filter(isOther)
      .flatMap((actual) =>
        wanted
          .filter((part) => wanted.length === 1 || isAssignable(project, actual, part))
          .flatMap((part) => open(actual, part)),
      );
  };
  let level: Pairing[] = [{ given: source, expected: target }];
  for (let depth = 0; ; depth++) {
    level = level.filter(({ given, expected }) => given.type !== expected.type || !isObject(given.type));
    for (const pairing of level) {
      const found = passedOffItself(view, pairing);
      if (found) return found;
    }
    if (depth === MAX_PAIRING_DEPTH) return undefined;
    level = level.flatMap(insidesOf);
  }
}
