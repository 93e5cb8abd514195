// The lists that are values: arrays, objects, a call's rest arguments and JSX children.
import { lazy } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import {
  isStaticCall,
  methodCall,
  outcomesOf,
  propertyName,
  propertyValue,
  unwrap,
  withWrappers,
} from "../../syntax/expressions.js";
import { referenceOf } from "../../syntax/references.js";
import { isUnconstrained, typeAt } from "../../unions/types/alternatives.js";
import { calleeOf, writtenSignatures } from "../../unions/types/callees.js";
import { MAX_CONSTANT_DEPTH } from "../../unions/types/constants.js";
import { firstLineOf, type Entry, type List, type Tie } from "../list.js";
import { nameAt, nameOfText, nameOfValue, type Name } from "../names.js";
import { tieOfKeys, tieOfSubject, tieOfValues, writtenTie } from "../ties.js";
import { ARGUMENT, constantBehind, entriesByField, ITSELF, type Item } from "./rows.js";

/** A spread gives one item for each value that it brings. */
function itemsOf(project: Project, elements: readonly ts.Expression[], depth = 0): Item[] {
  return elements.flatMap((node): Item[] => {
    if (!ts.isSpreadElement(node)) return [{ node, value: node }];
    return outcomesOf(node.expression).flatMap((outcome): Item[] => {
      const array = unwrap(constantBehind(project, unwrap(outcome)) ?? outcome);
      if (!ts.isArrayLiteralExpression(array) || depth >= MAX_CONSTANT_DEPTH)
        return [{ node, value: undefined }];
      return itemsOf(project, array.elements, depth + 1).map(({ value }) => ({ node, value }));
    });
  });
}

function listsOfItems(
  project: Project,
  shape: Pick<List, "node" | "noun" | "subject">,
  items: readonly Item[],
  ownTie: (field: string) => Tie | undefined = () => undefined,
): List[] {
  return [...entriesByField(project, items)]
    .filter(([field, entries]) => field === ITSELF || entries.length > 1)
    .map(([field, entries]) => {
      const property = field === ITSELF || field === ARGUMENT ? undefined : field;
      const tie = lazy(() => ownTie(field) ?? tieOfValues(project, entries, property));
      return { ...shape, span: firstLineOf(shape.node), syntax: "value", entries, tie };
    });
}

/** The `new Set(…)` or `new Map(…)` that is filled from `array`, or else the array. */
function collectionOf(array: ts.Expression): { node: ts.Expression; noun: string } {
  const { parent } = withWrappers(array);
  const name = ts.isNewExpression(parent) && ts.isIdentifier(parent.expression) && parent.expression.text;
  if (ts.isNewExpression(parent) && (name === "Set" || name === "Map")) return { node: parent, noun: name };
  return { node: array, noun: "array" };
}

/** The `x` of `[…].includes(x)` or `new Set([…]).has(x)`. */
function searchedValue(collection: ts.Expression): ts.Expression | undefined {
  const call = withWrappers(collection).parent.parent;
  const method = methodCall(call);
  const isSearch =
    method?.receiver === withWrappers(collection) && /^(?:includes|indexOf|has)$/.test(method.name);
  return isSearch && ts.isCallExpression(call) ? call.arguments[0] : undefined;
}

export function readArray(project: Project, node: ts.ArrayLiteralExpression): List[] {
  // The pair `["tram", true]` is a row of the array around it.
  if (node.elements.length === 2 && ts.isArrayLiteralExpression(withWrappers(node).parent)) return [];
  const { node: collection, noun } = collectionOf(node);
  const searched = searchedValue(collection);
  const keyField = noun === "Map" ? "0" : ITSELF;
  const shape = { node, noun, subject: searched && referenceOf(searched) };
  return listsOfItems(project, shape, itemsOf(project, node.elements), (field) => {
    if (field !== keyField) return undefined;
    const tie = writtenTie(project, collection) ?? (searched && tieOfSubject(project, searched));
    return tie?.kind === "union" ? tie : undefined;
  });
}

function startsWithRest(signature: ts.SignatureDeclaration | undefined): boolean {
  const first = signature?.parameters[0];
  return !!first && ts.isParameter(first) && !!first.dotDotDotToken;
}

/** `Schema.Literal("a", "b", "c")`. Arguments that each have a parameter of their own are not a list. */
export function readArguments(project: Project, node: ts.CallExpression): List[] {
  if (node.arguments.length < 2 || isStaticCall(node, "Object", "assign")) return [];
  // Most calls are ruled out by a callback or by their callee's declaration, before any argument is typed.
  if (node.arguments.some(ts.isFunctionLike)) return [];
  if (writtenSignatures(project, node.expression)?.some(startsWithRest) === false) return [];
  const takesAnyNumber = lazy(() => startsWithRest(calleeOf(project, node)));
  return listsOfItems(project, { node, noun: "call" }, itemsOf(project, node.arguments)).map((list) => ({
    ...list,
    tie: () => (takesAnyNumber() ? list.tie() : undefined),
  }));
}

/** `<option value="tea" />` beside its like. */
export function readChildren(project: Project, node: ts.JsxElement | ts.JsxFragment): List[] {
  const items = node.children.flatMap((child): Item[] => {
    if (ts.isJsxText(child)) return [];
    if (!ts.isJsxExpression(child)) return [{ node: child, value: child }];
    return child.expression ? [{ node: child, value: child.expression }] : [];
  });
  return items.length > 1 ? listsOfItems(project, { node, noun: "list of elements" }, items) : [];
}

export function keyName(project: Project, key: ts.Node | undefined): Name | undefined {
  if (key && ts.isComputedPropertyName(key)) return nameAt(project, key.expression);
  if (key && ts.isNumericLiteral(key)) return nameOfValue(Number(key.text));
  const text = propertyName(key);
  return text === undefined ? undefined : nameOfText(text);
}

function keyEntry(project: Project, node: ts.ObjectLiteralElementLike): Entry | undefined {
  if (!ts.isSpreadAssignment(node)) {
    const name = keyName(project, node.name);
    return name && { node, label: node.name, names: [name] };
  }
  const type = typeAt(project, node.expression);
  if (isUnconstrained(project, type) || project.checker.getIndexInfosOfType(type).length > 0)
    return undefined;
  return { node, label: undefined, names: type.getProperties().map(({ name }) => nameOfText(name)) };
}

/** `{ from: "bus", to: "tram" }` is a record and not a list of values. */
const FEWEST_VALUES = 3;

export function readObject(project: Project, node: ts.ObjectLiteralExpression): List[] {
  const shape = { node, noun: "object" };
  const keys = node.properties.flatMap((property) => keyEntry(project, property) ?? []);
  const tie = lazy(() => tieOfKeys(project, node, keys));
  const items = node.properties.map((property) => ({ node: property, value: propertyValue(property) }));
  // Where a type fixes the keys, there is no room for another value.
  const values = (items.length >= FEWEST_VALUES ? listsOfItems(project, shape, items) : []).map((list) => ({
    ...list,
    tie: () => (tie().kind === "open" ? list.tie() : undefined),
  }));
  if (keys.length === 0 || keys.length < items.length) return values;
  return [{ ...shape, span: firstLineOf(node), syntax: "key", entries: keys, tie }, ...values];
}
