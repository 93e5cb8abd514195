// What ts-pattern's and Effect's patterns have in common: literals, objects, tuples, and constants that hold them.
//
//   match(parcel).with({ kind: "box", size: [1, P._] }, …)
//   →  parcel is an object, parcel.kind is "box", parcel.size is an array of length 2, and parcel.size[0] is 1
import { flatMap } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { literalOf, propertyValue, unwrap } from "../../../syntax/expressions.js";
import { fieldOf, type Reference } from "../../../syntax/references.js";
import { isCallableAt, partsOf, primitiveOf, typeAt } from "../../../unions/types/alternatives.js";
import { MAX_CONSTANT_DEPTH } from "../../../unions/types/constants.js";
import { constantUnitAt, initializerAt } from "../../../unions/types/label-values.js";
import { listedUnits } from "../../../unions/types/listed-units.js";
import { both, makeTest, type Condition } from "../../condition.js";
import { labelCriterion } from "../conditions.js";
import { keyValueOf } from "../keys.js";
import { readPredicate } from "./callbacks.js";
import { ifPresent, IS_OBJECT, reachesIndex } from "./shapes.js";
import { isReference, testOf, type Target } from "./targets.js";

/** How one library's patterns differ from the other's. */
export interface Dialect {
  readonly project: Project;
  /** Reads the library's own patterns, such as `P.string`. Returns undefined for any other expression. */
  readonly readOwn: (dialect: Dialect, node: ts.Expression, target: Target) => Condition | undefined;
  /** Whether a function in a pattern's place is called as a predicate. */
  readonly callsFunctions: boolean;
  /** The arrays that a tuple pattern takes: those of its own length, those no shorter, or any. */
  readonly tupleLength: "exact" | "at-least" | "any";
  /** Whether a field's pattern may match where the object lacks the key. */
  readonly mayBeAbsent: (pattern: ts.Expression, condition: Condition) => boolean;
  /** How many constants were followed to get here. */
  readonly depth: number;
}

export function readPattern(dialect: Dialect, expression: ts.Expression, target: Target): Condition {
  const { project } = dialect;
  const node = unwrap(expression);
  if (ts.isObjectLiteralExpression(node)) return readObject(dialect, node, target);
  if (ts.isArrayLiteralExpression(node)) return readTuple(dialect, node, target);
  // Asked first, since the type of a library's own pattern takes inference through the whole match.
  const own = literalOf(node) ? undefined : dialect.readOwn(dialect, node, target);
  if (own) return own;
  if (constantUnitAt(project, node)) return testOf(target, labelCriterion(node), node);
  const { value, inner } = throughConstants(dialect, node);
  if (value !== node) return readPattern(inner, value, target);
  if (dialect.callsFunctions && isCallableAt(project, node)) return readPredicate(project, node, target);
  // A string or number that isn't known is compared like any label.
  const isPrimitive = partsOf(project, typeAt(project, node)).every(primitiveOf);
  return isPrimitive ? testOf(target, labelCriterion(node), node) : "unknown";
}

/** What a constant holds, and the dialect to read that with. Past the depth limit, the expression itself. */
function throughConstants(dialect: Dialect, node: ts.Expression): { value: ts.Expression; inner: Dialect } {
  let [value, depth] = [unwrap(node), dialect.depth];
  for (; depth < MAX_CONSTANT_DEPTH; depth++) {
    const held = initializerAt(dialect.project, value);
    // What a function promises is in its type, which an annotation may give.
    if (!held || ts.isFunctionLike(unwrap(held))) break;
    value = unwrap(held);
  }
  return { value, inner: { ...dialect, depth } };
}

/** A condition for each pattern in a list of arguments, and for each element of a constant that is spread there. */
export function readPatterns(dialect: Dialect, list: readonly ts.Expression[], target: Target): Condition[] {
  return flatMap(list, (node): Condition[] => {
    if (!ts.isSpreadElement(node)) return [readPattern(dialect, node, target)];
    const { value, inner } = throughConstants(dialect, node.expression);
    if (ts.isArrayLiteralExpression(value)) return readPatterns(inner, value.elements, target);
    const units = listedUnits(dialect.project, node.expression);
    return units?.map((unit) => testOf(target, { kind: "value", value: unit.value }, node)) ?? ["unknown"];
  });
}

/** The properties of an object literal with its constant spreads written out. Returns undefined for other spreads. */
export function propertiesOf(
  dialect: Dialect,
  expression: ts.Expression,
): ts.ObjectLiteralElementLike[] | undefined {
  const { value, inner } = throughConstants(dialect, expression);
  if (!ts.isObjectLiteralExpression(value)) return undefined;
  const groups = value.properties.map((property) =>
    ts.isSpreadAssignment(property) ? propertiesOf(inner, property.expression) : [property],
  );
  return groups.every((group) => group !== undefined) ? groups.flat() : undefined;
}

/** The pattern for each key; of two for one key, the later. Returns undefined if a key or a pattern isn't known. */
function fieldsOf(
  dialect: Dialect,
  node: ts.ObjectLiteralExpression,
): Map<string, ts.Expression> | undefined {
  const properties = propertiesOf(dialect, node);
  const fields = new Map<string, ts.Expression>();
  for (const property of properties ?? []) {
    const [key, pattern] = [keyValueOf(dialect.project, property.name), propertyValue(property)];
    if (!pattern || (typeof key !== "string" && typeof key !== "number")) return undefined;
    fields.set(String(key), pattern);
  }
  return properties && fields;
}

function readObject(dialect: Dialect, node: ts.ObjectLiteralExpression, target: Target): Condition {
  const fields = fieldsOf(dialect, node);
  if (!isReference(target)) return fields ? readBuilt(dialect, [...fields], target) : "unknown";
  const conditions = [...(fields ?? [])].map(([key, pattern]) => {
    const condition = readPattern(dialect, pattern, fieldOf(target, key));
    if (dialect.mayBeAbsent(throughConstants(dialect, pattern).value, condition)) return condition;
    return ifPresent(dialect.project, target, key, { kind: "in", key }, pattern, condition);
  });
  return both([makeTest(target, IS_OBJECT, node), fields ? "always" : "unknown", ...conditions]);
}

function readTuple(dialect: Dialect, node: ts.ArrayLiteralExpression, target: Target): Condition {
  // From a spread on, no element has a known index.
  const spread = node.elements.findIndex(ts.isSpreadElement);
  const leading = spread < 0 ? node.elements : node.elements.slice(0, spread);
  const rest: Condition = spread < 0 ? "always" : "unknown";
  const fields = leading.map((pattern, index): [string, ts.Expression] => [String(index), pattern]);
  if (!isReference(target)) return both([readBuilt(dialect, fields, target), rest]);

  const elements = fields.map(([key, pattern], index) => {
    const condition = readPattern(dialect, pattern, fieldOf(target, key));
    const isLast = index === fields.length - 1;
    if (!isLast || dialect.tupleLength !== "at-least") return condition;
    return ifPresent(dialect.project, target, key, reachesIndex(dialect.project, index), pattern, condition);
  });
  const length = dialect.tupleLength === "exact" && spread < 0 ? lengthTest(target, node) : rest;
  return both([makeTest(target, { kind: "array" }, node), length, ...elements]);
}

function lengthTest(target: Reference, node: ts.ArrayLiteralExpression): Condition {
  return makeTest(fieldOf(target, "length"), { kind: "value", value: node.elements.length }, node);
}

/** Matches each field's pattern against that part of a value which is built for the match. */
function readBuilt(
  dialect: Dialect,
  fields: readonly [string, ts.Expression][],
  target: ReadonlyMap<string, Target>,
): Condition {
  return both(
    fields.map(([key, pattern]) => {
      const part = target.get(key);
      return part ? readPattern(dialect, pattern, part) : "unknown";
    }),
  );
}
