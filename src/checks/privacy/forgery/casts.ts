// Decides whether a cast makes a restricted variant out of something else.
import { lazy } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { propertyName, propertyValue, unwrap } from "../../../syntax/expressions.js";
import { contains } from "../../../syntax/tree.js";
import { areToldApart } from "../../../unions/discriminant.js";
import {
  isAssignable,
  isObject,
  isTuple,
  isUnconstrained,
  partsOf,
  propertyType,
  typeArgumentsOf,
} from "../../../unions/types/alternatives.js";
import { isNullish, unitOf } from "../../../unions/types/units.js";
import { isDowncast, isEmptyContainer, isKeyOfRecord } from "./honest-casts.js";
import type { Forgery } from "./taken-for.js";
import { declaredAt, declaredBy, type Declared, type Viewpoint } from "./viewpoint.js";

/** How many containers deep a cast is looked into, as in `Promise<Map<string, Variant[]>>`. */
const MAX_CONTAINER_DEPTH = 3;
const CONTAINERS = /^(?:(?:Readonly)?(?:Array|Set|Map)|Promise)$/;

/** One of the types that a container holds. */
interface Slot {
  readonly read: (container: ts.Type) => ts.Type | undefined;
  /** For a property. */
  readonly name?: string;
}

/** A part of the operand, beside the part of the cast's type that it is said to have. */
interface Claim {
  /** The operand's type is the costly one, so it is asked for only once a restricted variant has turned up. */
  readonly given: () => Declared | undefined;
  readonly claimed: Declared;
  /** The innermost expression that is known to hold this part. */
  readonly syntax: ts.Expression;
}

function valueWrittenFor(syntax: ts.Expression, { name }: Slot): ts.Expression | undefined {
  const properties = name !== undefined && ts.isObjectLiteralExpression(syntax) ? syntax.properties : [];
  const property = properties.find((candidate) => propertyName(candidate.name) === name);
  const value = property && propertyValue(property);
  return value && unwrap(value);
}

/** A cast forges a variant unless the value already may be it, or is sure to be another. */
export function forgedByCast(
  view: Viewpoint,
  operand: ts.Expression,
  node: ts.TypeNode,
): Forgery | undefined {
  const { project } = view;
  const search = ({ given, claimed, syntax }: Claim, depth: number): Forgery | undefined => {
    const { restricted, free } = view.split(claimed);
    if (restricted.length > 0) {
      const source = given();
      const forgery = source && mistakenFor(view, source, claimed, ts.isNewExpression(syntax));
      return forgery && !isKeyOfRecord(project, syntax, restricted) ? forgery : undefined;
    }
    const [container, second] = free.filter((type) => !isNullish(type));
    if (!container || second || depth >= MAX_CONTAINER_DEPTH || isEmptyContainer(syntax)) return undefined;
    for (const slot of slotsOf(project, container, node)) {
      const content = slot.read(container);
      if (!content) continue;
      const inner = {
        given: () => readSlot(project, given(), slot),
        claimed: declaredBy(project, content),
        syntax: valueWrittenFor(syntax, slot) ?? syntax,
      };
      const found = search(inner, depth + 1);
      if (found) return found;
    }
    return undefined;
  };
  return search(
    { given: lazy(() => declaredAt(project, operand)), claimed: declaredAt(project, node), syntax: operand },
    0,
  );
}

/** A named type's properties don't count: the cast would be blamed for all that the type can reach. */
function slotsOf(project: Project, container: ts.Type, written: ts.TypeNode): Slot[] {
  if (CONTAINERS.test(container.getSymbol()?.name ?? "") || isTuple(project, container)) {
    return typeArgumentsOf(project, container).map((_, index) => ({
      read: (type) => typeArgumentsOf(project, type)[index],
    }));
  }
  if (container.aliasSymbol?.name === "Record") return [{ read: (type) => type.getStringIndexType() }];
  const declaration = container.getSymbol()?.declarations?.[0];
  const isInline = declaration?.getSourceFile() === written.getSourceFile() && contains(written, declaration);
  const properties = isInline ? container.getProperties() : [];
  return properties.map(({ name }) => ({ name, read: (type) => propertyType(project, type, name) }));
}

function readSlot(project: Project, source: Declared | undefined, slot: Slot): Declared | undefined {
  if (!source || source.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return source;
  const content = slot.read(project.checker.getNonNullableType(source.type));
  return content && declaredBy(project, content);
}

function mistakenFor(
  view: Viewpoint,
  source: Declared,
  target: Declared,
  isMadeHere: boolean,
): Forgery | undefined {
  const { project } = view;
  const { restricted, free } = view.split(target);
  const values = partsOf(project, source.type).filter((part) => !isNullish(part));
  const mayBe = (value: ts.Type, variant: ts.Type): boolean =>
    isAssignable(project, value, variant) || isAssignable(project, variant, value);
  const isGenuine = (value: ts.Type): boolean =>
    restricted.some(({ tag, variant }) =>
      view.isRestricted(source, value)
        ? mayBe(value, variant) || (value.getSymbol() === variant.getSymbol() && isObject(value))
        : view.isFromModule(value, tag) && isAssignable(project, value, variant),
    );
  const isBase = (value: ts.Type): boolean =>
    restricted.some(({ variant }) => isDowncast(project, value, variant));
  if (values.some((value) => isGenuine(value) || (!isMadeHere && isBase(value)))) return undefined;

  const isSurelyFree = (value: ts.Type): boolean => {
    if (isUnconstrained(project, value) || free.length === 0) return false;
    if (isObject(value) && restricted.every(({ variant }) => areToldApart(project, value, variant)))
      return true;
    // The compiler lets any number pass for any member of an enum.
    return free.some((other) =>
      unitOf(other)
        ? unitOf(value) && unitOf(value)?.value === unitOf(other)?.value
        : isAssignable(project, value, other),
    );
  };
  const impostor = values.find((value) => !isSurelyFree(value));
  const meant = impostor && (restricted.find(({ variant }) => mayBe(impostor, variant)) ?? restricted[0]);
  return meant && !view.hasLostItsTag(source, meant) ? { ...meant, impostor } : undefined;
}
