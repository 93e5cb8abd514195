// Casts that tell the compiler something true which it couldn't work out, and so build nothing.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { isStaticCall, literalOf, methodCall, unwrap } from "../../../syntax/expressions.js";
import { partsOf, typeAt } from "../../../unions/types/alternatives.js";
import { ancestryOf, parentsOf } from "../../../unions/types/classes.js";
import { MAX_CONSTANT_DEPTH } from "../../../unions/types/constants.js";
import { variableAt } from "../../../unions/types/symbols.js";
import { unitOf } from "../../../unions/types/units.js";
import { discriminantsOf } from "../../../visibility/shapes.js";
import { isVariant } from "../holding.js";
import type { RestrictedPart } from "./viewpoint.js";

/**
 * Whether `variant` is declared a subtype of `base`, so that a value of that type may already be one.
 * `User & Brand<"Checked">` is not: a cast is how a brand is made. `Event & { type: "click" }` is.
 */
export function isDowncast(project: Project, base: ts.Type, variant: ts.Type): boolean {
  const symbol = base.getSymbol();
  if (!symbol) return false;
  if (variant.isIntersection()) {
    const discriminants = [...discriminantsOf(project, variant).keys()];
    return variant.types.includes(base) && discriminants.some((name) => base.getProperty(name));
  }
  return [...ancestryOf(project, variant)]
    .flatMap(({ declarations }) => declarations ?? [])
    .filter((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node))
    .flatMap((node) => parentsOf(project, node))
    .some(({ type }) => type.getSymbol() === symbol || ancestryOf(project, type).has(symbol));
}

/** `[]`, `{}`, `new Map()`, `Array(9).fill(null)` or `Object.create(null)`. */
export function isEmptyContainer(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0;
  if (!ts.isNewExpression(node) && !ts.isCallExpression(node)) return false;
  const [first, second] = node.arguments ?? [];
  const method = methodCall(node);
  if (method?.name === "fill") return !!first && holdsNothing(first) && isEmptyContainer(method.receiver);
  if (method) return isStaticCall(node, "Object", "create");
  if (node.expression.getText() === "Array") return !second;
  return /(?:Map|Set)$/.test(node.expression.getText()) && (!first || isEmptyContainer(first));
}

function holdsNothing(value: ts.Expression): boolean {
  const literal = literalOf(value);
  return !!literal && (literal.value === null || literal.value === undefined);
}

const KEY_LISTERS = ["keys", "entries", "getOwnPropertyNames"];
const LIST_METHODS = ["at", "filter", "find", "reverse", "slice", "sort", "toReversed", "toSorted"];

/** The object whose key, or list of keys, an expression is. */
function recordBehind(project: Project, expression: ts.Expression, depth = 0): ts.Expression | undefined {
  const behind = (list: ts.Expression | undefined) =>
    list && depth < MAX_CONSTANT_DEPTH ? recordBehind(project, list, depth + 1) : undefined;
  const node = unwrap(expression);
  if (ts.isElementAccessExpression(node)) return behind(node.expression);
  if (ts.isCallExpression(node)) {
    if (isStaticCall(node, "Object", ...KEY_LISTERS)) return node.arguments[0];
    if (node.expression.getText() === "Number") return behind(node.arguments[0]);
    const method = methodCall(node);
    return method && LIST_METHODS.includes(method.name) ? behind(method.receiver) : undefined;
  }
  let holder = variableAt(project, node);
  // The key is the first half of an entry.
  if (holder && ts.isBindingElement(holder))
    holder = holder.parent.elements[0] === holder ? holder.parent.parent : undefined;
  if (holder && ts.isParameter(holder)) return behind(methodCall(holder.parent.parent)?.receiver);
  if (!holder || !ts.isVariableDeclaration(holder)) return undefined;
  const loop = holder.parent.parent;
  if (ts.isForInStatement(loop)) return loop.expression;
  return behind(ts.isForOfStatement(loop) ? loop.expression : holder.initializer);
}

/** `Object.keys` and `for … in` give strings, even for a record whose keys are known to be the variant. */
export function isKeyOfRecord(
  project: Project,
  operand: ts.Expression,
  wanted: readonly RestrictedPart[],
): boolean {
  const record = recordBehind(project, operand);
  const hasKey = (type: ts.Type, variant: ts.Type): boolean => {
    const value = unitOf(variant)?.value;
    if (typeof value === "string" || typeof value === "number") return !!type.getProperty(String(value));
    return project.checker
      .getIndexInfosOfType(type)
      .some(({ keyType }) => isVariant(project, keyType, variant));
  };
  const types = record ? partsOf(project, typeAt(project, record)) : [];
  return types.some((type) => wanted.some(({ variant }) => hasKey(type, variant)));
}
