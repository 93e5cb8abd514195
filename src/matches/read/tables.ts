// Reads an array, set, map or object under `@exhaustive` as a match with an arm for each entry.
//
//   const MENU: { size: Size }[] = [{ size: "small" }, ...LARGER];   →   a match over Size, by each row's `size`
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isStaticCall, propertyName, propertyValue, unwrap } from "../../syntax/expressions.js";
import { fieldOf, rootedAt, type Reference } from "../../syntax/references.js";
import { spanOf } from "../../syntax/span.js";
import { tagsIn } from "../../syntax/tags.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { followConstants, MAX_CONSTANT_DEPTH } from "../../unions/types/constants.js";
import { constantUnitAt } from "../../unions/types/label-values.js";
import { listedUnits } from "../../unions/types/listed-units.js";
import { fieldUnion, type Union } from "../../unions/variants.js";
import { either, makeTest, type Condition } from "../condition.js";
import type { Match, Table } from "../match.js";
import type { Traits } from "../traits.js";
import { labelCriterion } from "./conditions.js";
import { keyCondition } from "./keys.js";
import { tableUnion } from "./table-unions.js";

const TABLE: Traits = {
  noun: "table",
  isDeclared: true,
  // A later key may be meant to override a spread.
  armsExclude: false,
  canHaveWildcard: false,
  watchedAs: "match",
  restAdvice: () => "remove `@exhaustive`",
  subjectIsUnwritten: true,
};

export function readTables(project: Project, source: ts.SourceFile): Match[] {
  return tagsIn(source).flatMap(
    ({ name, target }) => (name === "exhaustive" && readTable(project, target)) || [],
  );
}

/** The value that a tagged declaration holds, and the name to report at. */
function valueOf(target: ts.Node): { value: ts.Expression; name: ts.Node } | undefined {
  const node = ts.isVariableStatement(target) ? target.declarationList.declarations[0] : target;
  if (!node) return undefined;
  const isNamed =
    ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node);
  const isStatement = ts.isReturnStatement(node) || ts.isExportAssignment(node);
  const written = isNamed ? node.initializer : isStatement ? node.expression : node;
  if (!written || !ts.isExpression(written)) return undefined;
  const value = unwrap(written);
  const frozen =
    ts.isCallExpression(value) && isStaticCall(value, "Object", "freeze") ? value.arguments[0] : undefined;
  return { value: frozen ? unwrap(frozen) : value, name: isNamed ? node.name : written };
}

const isTable = (node: ts.Node): node is Table =>
  ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);

/** Returns undefined if `target` is not a table, or its type does not name a union. */
export function readTable(project: Project, target: ts.Node): Match | undefined {
  const { value, name } = valueOf(target) ?? {};
  if (!value || !name) return undefined;
  const collection = ts.isNewExpression(value) ? value.expression.getText() : undefined;
  const argument = ts.isNewExpression(value) ? value.arguments?.[0] : value;
  const node = argument && unwrap(argument);
  if (collection === undefined ? !isTable(value) : collection !== "Set" && collection !== "Map")
    return undefined;
  const elements = tableUnion(project, value);
  if (!elements) return undefined;
  const { union, path } = keysOf(project, elements);
  if (!union.variants.some(({ kind }) => kind === "unit" || (kind === "object" && path.length > 0)))
    return undefined;

  const subject = rootedAt(value);
  const key = union === elements ? path.reduce(fieldOf, subject) : subject;
  const table = node && isTable(node) ? node : undefined;
  const entries: readonly ts.Node[] = table ? entriesOf(table) : node ? [node] : [];
  const reader = { project, key, path: collection === "Map" ? ["0", ...path] : path };
  const kind = entryKind(value, collection, path);
  return {
    traits: {
      ...TABLE,
      armsBuildVariants: kind === "values" || kind === "records",
      armsArePatterns: kind === "pairs",
    },
    span: spanOf(name),
    subjects: [subject],
    union,
    arms: entries.map((entry) => ({
      node: entry,
      condition: table ? readEntry(reader, entry, 0) : readSpread(reader, entry as ts.Expression, 0),
    })),
    guard: { argument: undefined, isSatisfied: false },
    syntax: { kind: "table", node: table, entries: kind },
  };
}

function entryKind(value: ts.Expression, collection: string | undefined, path: readonly string[]) {
  if (path.length > 0) return "records";
  if (collection === "Map") return "pairs";
  return ts.isObjectLiteralExpression(value) ? "keys" : "values";
}

const entriesOf = (table: Table): readonly ts.Node[] =>
  ts.isArrayLiteralExpression(table) ? table.elements : table.properties;

/** A list of objects is over their discriminant or, as in `{ value: Brew; label: string }[]`, over their first union. */
function keysOf(project: Project, union: Union): { union: Union; path: readonly string[] } {
  const [only, second] = union.variants;
  if (only?.kind !== "object" || second)
    return { union, path: discriminantOf(project, union.origin.members) ?? [] };
  for (const { name } of only.type.getProperties()) {
    const field = fieldUnion(project, only, name);
    const values = field.variants.filter(
      ({ unit }) => unit && unit.value !== undefined && typeof unit.value !== "boolean",
    );
    if (values.length > 1) return { union: field, path: [name] };
  }
  return { union, path: [] };
}

interface EntryReader {
  readonly project: Project;
  readonly key: Reference;
  /** From an entry to its key. */
  readonly path: readonly string[];
}

function readEntry(reader: EntryReader, entry: ts.Node, depth: number): Condition {
  const { project, key, path } = reader;
  if (ts.isSpreadElement(entry) || ts.isSpreadAssignment(entry))
    return readSpread(reader, entry.expression, depth);
  if (ts.isExpression(entry)) {
    const label = path.reduce<ts.Expression | undefined>(
      (node, name) => node && childAt(project, node, name),
      entry,
    );
    return label && constantUnitAt(project, label) ? makeTest(key, labelCriterion(label), label) : "unknown";
  }
  return keyCondition(project, key, entry as ts.ObjectLiteralElementLike);
}

function readSpread(reader: EntryReader, expression: ts.Expression, depth: number): Condition {
  const { project, key, path } = reader;
  const node = followConstants(project, expression);
  if (isTable(node) && depth < MAX_CONSTANT_DEPTH)
    return either(entriesOf(node).map((entry) => readEntry(reader, entry, depth + 1)));
  const units = path.length === 0 ? listedUnits(project, expression) : undefined;
  return units
    ? either(units.map(({ value }) => makeTest(key, { kind: "value", value }, expression)))
    : "unknown";
}

function childAt(project: Project, expression: ts.Expression, name: string): ts.Expression | undefined {
  const node = followConstants(project, expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements[Number(name)];
  const property = ts.isObjectLiteralExpression(node)
    ? node.properties.find((p) => propertyName(p.name) === name)
    : undefined;
  return property && propertyValue(property);
}
