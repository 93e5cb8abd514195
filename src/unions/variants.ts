import { distinctBy, flatMap, groupBy } from "../base/collections.js";
import { memoizePair, remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { Verdict } from "../coverage/pattern.js";
import { accessedName, isAccess, skipParentheses } from "../syntax/expressions.js";
import { membersFor, positionOf, type Member, type Origin } from "./origin/members.js";
import { originOfDeclared, originOfType } from "./origin/of-types.js";
import { originAt } from "./origin/of-values.js";
import { compareUnwritten } from "./origin/unwritten.js";
import { sealOn, unseal } from "./sealed.js";
import {
  isCallable,
  isObject,
  isUnconstrained,
  partsAt,
  partsOf,
  primitiveOf,
  propertyDeclaration,
  propertyType,
  typeAt,
} from "./types/alternatives.js";
import { constantValueAt } from "./types/constants.js";
import { symbolAt } from "./types/symbols.js";
import { unitOf, type Unit } from "./types/units.js";

export interface Variant {
  readonly type: ts.Type;
  /**
   * `unit`: one value. `primitive`: many, as `string`. `unconstrained`: anything, as `unknown`.
   * `future`: whatever a `@nonExhaustive` union gains later.
   */
  readonly kind: "unit" | "primitive" | "object" | "unconstrained" | "future";
  readonly unit: Unit | undefined;
  /** The declared members that it stands for: several where they share a value. */
  readonly members: readonly Member[];
  /** For a result of `typeof`: the variants that give it. */
  readonly operands?: readonly Variant[];
}

/** What a run-time test says of a variant. */
export type Judge = (variant: Variant) => Verdict;

/** The variants that are possible at one place, in declaration order. */
export interface Union {
  readonly variants: readonly Variant[];
  readonly origin: Origin;
  /** The expression that it is the type of, if any. */
  readonly subject?: ts.Expression | undefined;
}

export function unionOf(project: Project, types: readonly ts.Type[], origin: Origin): Union {
  const parts = unseal(
    project,
    flatMap(types, (type) => partsOf(project, type)),
  );
  const distinct = distinctBy(parts, (type) => {
    const unit = unitOf(type);
    return unit ? unit.value : type;
  });
  const variants = distinct.map((type): Variant => {
    const unit = unitOf(type);
    return {
      type,
      unit,
      kind: unit ? "unit" : kindOf(project, type),
      members: membersFor(origin.members, type),
    };
  });
  const position = ({ members }: Variant): number => positionOf(origin.members, members[0]);
  const inOrder = (a: Variant, b: Variant): number =>
    position(a) - position(b) || compareUnwritten(a.type, b.type);
  return { origin, variants: variants.sort(inOrder) };
}

function kindOf(project: Project, type: ts.Type): Variant["kind"] {
  if (primitiveOf(type)) return "primitive";
  return isObject(type) && !isUnconstrained(project, type) ? "object" : "unconstrained";
}

/** The operand, where `node` is `typeof x` or a constant that holds it. */
function typeofOperand(project: Project, node: ts.Node): ts.Expression | undefined {
  if (!ts.isExpression(node)) return undefined;
  const value = skipParentheses(constantValueAt(project, skipParentheses(node)) ?? node);
  return ts.isTypeOfExpression(value) ? value.expression : undefined;
}

/** The variants of an expression, binding pattern or type node. Returns undefined for any, unknown and never. */
export const unionAt = memoizePair((project: Project, node: ts.Node): Union | undefined => {
  const type = typeAt(project, node);
  const operand = typeofOperand(project, node);
  if (operand) {
    const union = unionAt(project, operand);
    const possible = new Set(partsOf(project, type).map((part) => unitOf(part)?.value));
    const results = union && typeofResults(union);
    return (
      results && { ...results, variants: results.variants.filter(({ unit }) => possible.has(unit?.value)) }
    );
  }
  const parts = partsOf(project, type);
  if (parts.every((part) => isUnconstrained(project, part))) return undefined;
  // Most subjects are a plain string, number or object: those have no declaration worth looking for.
  const isPlain = parts.length === 1 && parts.every((part) => !unitOf(part) && primitiveOf(part));
  const discriminants = isPlain ? sealedDiscriminants(project, node) : undefined;
  const origin = isPlain && !discriminants ? originOfType(project, type) : originAt(project, node);
  const subject = ts.isExpression(node) ? node : undefined;
  return { ...unionOf(project, discriminants ?? [type], origin), subject };
});

/** A sealed class may declare its discriminant as `string`, and leave the values to its subtypes. */
function sealedDiscriminants(project: Project, node: ts.Node): ts.Type[] | undefined {
  if (!isAccess(node)) return undefined;
  const name = accessedName(node);
  const owners = partsOf(project, typeAt(project, node.expression));
  if (name === undefined || !owners.some((owner) => sealOn(project, owner))) return undefined;
  return flatMap(unseal(project, owners), (owner) => partsAt(project, owner, [name]));
}

/** The variants that a reference has before any narrowing. */
export function declaredUnionAt(project: Project, node: ts.Expression): Union {
  const operand = typeofOperand(project, node);
  if (operand) return typeofResults(declaredUnionAt(project, operand));
  return unionOf(project, declaredTypes(project, node), originAt(project, node));
}

function declaredTypes(project: Project, expression: ts.Expression): ts.Type[] {
  const node = skipParentheses(expression);
  const name = isAccess(node) ? accessedName(node) : undefined;
  if (isAccess(node) && name !== undefined) {
    const owners = declaredTypes(project, node.expression);
    return [...new Set(flatMap(owners, (owner) => partsAt(project, owner, [name])))];
  }
  const symbol = ts.isIdentifier(node) ? symbolAt(project, node) : undefined;
  return partsOf(project, symbol ? project.checker.getTypeOfSymbol(symbol) : typeAt(project, node));
}

/** Whether a type may have a property that it doesn't declare. */
function isIndexed(project: Project, { type, kind }: Variant, name: string): boolean {
  const { checker } = project;
  if (kind === "unconstrained") return true;
  // Strings, arrays and tuples have an index signature, but only for numbers.
  const isNumeric = String(Number(name)) === name;
  const indexes = checker.getIndexInfosOfType(type);
  if (!indexes.some(({ keyType }) => isNumeric || !(keyType.flags & ts.TypeFlags.Number))) return false;
  return !checker.isTupleType(type) || !partsAt(project, type, ["length"]).every(unitOf);
}

const fieldsOf = memoizePair<Project, ts.Type, Map<string, Union>>(() => new Map());

/**
 * The variants of one variant's property. A property that it lacks reads as `undefined`.
 * Variants of the same type get the same object, so a walk along a path can merge what it has met.
 */
export function fieldUnion(project: Project, variant: Variant, name: string): Union {
  const { checker } = project;
  const { type, kind } = variant;
  if (kind === "future") return { variants: [variant], origin: originOfType(project, type) };
  return remember(fieldsOf(project, type), `${kind} ${name}`, () => {
    const field =
      propertyType(project, type, name) ??
      (isIndexed(project, variant, name) ? checker.getAnyType() : checker.getUndefinedType());
    return unionOf(project, [field], originOfDeclared(project, field, propertyDeclaration(type, name)));
  });
}

/** The variants that one variant may hold at the end of a path of properties. */
export function variantsAt(project: Project, variant: Variant, path: readonly string[]): Variant[] {
  let variants = [variant];
  for (const name of path) {
    const fields = flatMap(variants, (owner) => fieldUnion(project, owner, name).variants);
    variants = [...new Map(fields.map((field) => [field.type, field])).values()];
  }
  return variants;
}

export function typeofResult({ type, kind, unit }: Variant): string | undefined {
  if (kind === "unconstrained") return undefined;
  if (unit?.value === null) return "object";
  return (
    primitiveOf(type) ?? (isCallable(type) || type.getSymbol()?.name === "Function" ? "function" : "object")
  );
}

function typeofResults({ variants, origin }: Union): Union {
  const results = flatMap([...groupBy(variants, typeofResult)], ([value, operands]): Variant[] => {
    const [first] = operands;
    if (!first || value === undefined) return first ? [first] : [];
    return [
      {
        type: first.type,
        kind: "unit",
        unit: { value },
        members: flatMap(operands, (v) => v.members),
        operands,
      },
    ];
  });
  return { origin, variants: results };
}
