// Reads the fields of an item that could name a variant. Each field that the items share makes one list.
//
//   "tea"                                  itself: "tea"
//   { value: "tea", price: 2 }             value: "tea", price: 2
//   ["tea", 2]                             0: "tea", 1: 2
//   <option value="tea" />                 value: "tea"
//   z.literal("tea")                       the argument: "tea"
//   z.object({ drink: z.literal("tea") })  drink: "tea"
import { groupBy } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import {
  isOperation,
  literalOf,
  methodCall,
  propertyName,
  propertyValue,
  unwrap,
} from "../../syntax/expressions.js";
import { contains } from "../../syntax/tree.js";
import { MAX_CONSTANT_DEPTH } from "../../unions/types/constants.js";
import { staticSymbolAt } from "../../unions/types/static-names.js";
import { isConstant } from "../../unions/types/symbols.js";
import type { Entry } from "../list.js";
import { nameAt, type Name } from "../names.js";

// No property is written with these names.
export const ITSELF = "()";
export const ARGUMENT = "(0)";

interface Label {
  readonly node: ts.Node;
  readonly name: Name;
}

interface Row {
  /** Undefined for a field whose value can't be read. */
  readonly fields: ReadonlyMap<string, Label | undefined>;
  /** It may have fields beyond these. */
  readonly isPartial: boolean;
}

const UNREADABLE: Row = { fields: new Map(), isPartial: true };
const BLANK: Row = { fields: new Map(), isPartial: false };

/** The initializer of the constant that `node` names, whatever its annotation: a schema often has one. */
export function constantBehind(project: Project, node: ts.Expression): ts.Expression | undefined {
  const declaration = staticSymbolAt(project, node)?.valueDeclaration;
  const isFixed = declaration && ts.isVariableDeclaration(declaration) && isConstant(declaration);
  return isFixed ? declaration.initializer : undefined;
}

function rowOf(project: Project, expression: ts.Expression, depth: number): Row {
  const node = unwrap(expression);
  if (ts.isObjectLiteralExpression(node)) return objectRow(project, node, depth);
  if (ts.isArrayLiteralExpression(node)) {
    const cells = node.elements.map((cell, index) => [String(index), cell] as const);
    return rowWith(project, cells, depth, node.elements.some(ts.isSpreadElement));
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return callRow(project, node, depth);
  if (ts.isJsxElement(node)) return elementRow(project, node.openingElement, depth);
  if (ts.isJsxSelfClosingElement(node)) return elementRow(project, node, depth);
  if (ts.isBinaryExpression(node) && isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken))
    return rowOf(project, node.right, depth);

  const constant = depth < MAX_CONSTANT_DEPTH ? constantBehind(project, node) : undefined;
  // A row that a constant holds is read as written, which spares typing a whole schema.
  if (constant && isComposite(constant)) return rowOf(project, constant, depth + 1);
  const label = labelOf(project, node, depth);
  if (label) return { fields: new Map([[ITSELF, label]]), isPartial: false };
  return literalOf(node) ? BLANK : UNREADABLE;
}

function isComposite(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  // `Symbol("tea")` is a single value.
  if (ts.isCallExpression(node)) return !/^Symbol(?:\.for)?$/.test(node.expression.getText());
  return (
    ts.isNewExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isFunctionLike(node)
  );
}

type Cell = readonly [field: string | undefined, value: ts.Expression | undefined];

function rowWith(project: Project, cells: readonly Cell[], depth: number, isPartial: boolean): Row {
  const fields = new Map<string, Label | undefined>();
  for (const [field, value] of cells) {
    const isBlank = !!value && !!literalOf(value) && !nameAt(project, value);
    if (field !== undefined && !isBlank) fields.set(field, value && labelOf(project, value, depth));
  }
  return { fields, isPartial };
}

/** `"tea"`, a constant that holds it, or a schema of that one value. */
function labelOf(project: Project, value: ts.Expression, depth: number): Label | undefined {
  const node = unwrap(value);
  if (ts.isCallExpression(node)) return argumentOf(project, node);
  const constant = depth < MAX_CONSTANT_DEPTH ? constantBehind(project, node) : undefined;
  if (constant && isComposite(constant)) return labelOf(project, constant, depth + 1);
  // `const TEA: string = "tea"` counts by its initializer.
  const name = nameAt(project, node) ?? (constant && labelOf(project, constant, depth + 1)?.name);
  return name && { node, name };
}

/** The first argument of the first call in a chain: `z.literal("tea").describe("A drink")` is still `"tea"`. */
function argumentOf(project: Project, call: ts.CallExpression | ts.NewExpression): Label | undefined {
  const receiver = methodCall(call)?.receiver;
  if (receiver && ts.isCallExpression(receiver)) return argumentOf(project, receiver);
  const [first] = call.arguments ?? [];
  const constant = first && constantBehind(project, first);
  const name = first && !(constant && isComposite(constant)) ? nameAt(project, first) : undefined;
  return first && name && { node: unwrap(first), name };
}

function objectRow(project: Project, { properties }: ts.ObjectLiteralExpression, depth: number): Row {
  const cells = properties.map((property): Cell => [propertyName(property.name), propertyValue(property)]);
  return rowWith(project, cells, depth, properties.some(ts.isSpreadAssignment));
}

function elementRow(project: Project, { attributes }: ts.JsxOpeningLikeElement, depth: number): Row {
  const cells = attributes.properties.filter(ts.isJsxAttribute).map(({ name, initializer }): Cell => {
    const value = initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
    return [propertyName(name), value];
  });
  return rowWith(project, cells, depth, cells.length < attributes.properties.length);
}

/** `base.extend({ … })` adds to the fields of `base`. */
function callRow(project: Project, call: ts.CallExpression | ts.NewExpression, depth: number): Row {
  const receiver = methodCall(call)?.receiver;
  const constant = receiver && depth < MAX_CONSTANT_DEPTH ? constantBehind(project, receiver) : undefined;
  const base = constant ?? receiver;
  const inherited = base && ts.isCallExpression(base) && callRow(project, base, constant ? depth + 1 : depth);
  const fields = new Map(inherited ? inherited.fields : []);
  const argument = argumentOf(project, call);
  if (argument) fields.set(ARGUMENT, argument);
  for (const shape of call.arguments?.filter(ts.isObjectLiteralExpression) ?? []) {
    for (const [field, label] of objectRow(project, shape, depth).fields) fields.set(field, label);
  }
  return { fields, isPartial: true };
}

/** An element, property or child, and the value that it holds. */
export interface Item {
  readonly node: ts.Node;
  readonly value: ts.Expression | undefined;
}

/** The entries of each field that can be read in all items. One unreadable item might be the new variant. */
export function entriesByField(project: Project, items: readonly Item[]): Map<string, Entry[]> {
  const lists = new Map<string, Entry[]>();
  const rows: (Row & { node: ts.Node })[] = [];
  for (const { node, value } of items) {
    const row = value ? rowOf(project, value, 0) : UNREADABLE;
    if (row.isPartial && row.fields.size === 0) return lists;
    rows.push({ ...row, node });
  }
  for (const field of new Set(rows.flatMap(({ fields }) => [...fields.keys()]))) {
    const isReadable = rows.every(({ fields, isPartial }) =>
      fields.has(field) ? fields.get(field) : !isPartial,
    );
    if (!isReadable) continue;
    const labels = rows.flatMap(({ node, fields }) => {
      const label = fields.get(field);
      return label ? { item: node, label } : [];
    });
    const entries = [...groupBy(labels, ({ item }) => item)].map(([node, group]) => ({
      node,
      label: labelWithin(node, group[0]?.label.node),
      names: group.map(({ label }) => label.name),
    }));
    lists.set(field, entries);
  }
  return lists;
}

/** A row that a constant holds is named by that constant. A spread names nothing itself. */
function labelWithin(item: ts.Node, label: ts.Node | undefined): ts.Node | undefined {
  if (ts.isSpreadElement(item)) return undefined;
  return label?.getSourceFile() === item.getSourceFile() && contains(item, label) ? label : item;
}
