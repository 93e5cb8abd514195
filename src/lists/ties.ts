// Finds the union that a list's types tie it to.
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { tableUnion } from "../matches/read/table-unions.js";
import { contains } from "../syntax/tree.js";
import { fieldOrigin } from "../unions/origin/of-fields.js";
import { originOfType } from "../unions/origin/of-types.js";
import { expectedOrigin } from "../unions/origin/of-values.js";
import { isObject, isUnconstrained, partsAt, partsOf, typeAt } from "../unions/types/alternatives.js";
import { enumMemberOf, isNullish } from "../unions/types/units.js";
import { unionAt, unionOf, type Union } from "../unions/variants.js";
import { namesIn, type Entry, type Tie } from "./list.js";
import { rosterOf } from "./roster.js";

export const OPEN: Tie = { kind: "open" };

/** `"tea" | (string & {})` still names a union. `string | undefined` does not. */
function tieTo(project: Project, union: Union | undefined): Tie {
  if (!union) return OPEN;
  const takesAnything = union.variants.some(({ kind }) => kind === "primitive" || kind === "unconstrained");
  return takesAnything && rosterOf(project, union).all.length === 0 ? OPEN : { kind: "union", union };
}

export const tieOfSubject = (project: Project, subject: ts.Node): Tie =>
  tieTo(project, unionAt(project, subject));

/** `[Cycle.Wash, Cycle.Dry]` is a list of `Cycle`, with or without an annotation. */
export function tieOfNames(project: Project, entries: readonly Entry[]): Tie {
  const enums = new Set(namesIn({ entries }).map(({ type }) => type && enumMemberOf(type)?.parent));
  const [only] = enums;
  if (!only || enums.size > 1) return OPEN;
  const type = typeAt(project, only);
  return { kind: "union", union: unionOf(project, [type], originOfType(project, type)) };
}

/** The union that an array's, `Set`'s or `Map`'s written type has as its element or key. */
export function writtenTie(project: Project, collection: ts.Expression): Tie | undefined {
  const union = tableUnion(project, collection);
  return union?.origin.home && tieTo(project, union);
}

/** The tie of values, by what their position asks for. `field` leads from the first row to its label. */
export function tieOfValues(
  project: Project,
  entries: readonly Entry[],
  field: string | undefined,
): Tie | undefined {
  const first = entries.find(({ label }) => label);
  const union =
    first && (discriminantUnion(project, first.node, field) ?? expectedUnion(project, first.label));
  if (!first || !union || isInferred(project, union, entries)) return tieOfNames(project, entries);
  const tie = tieTo(project, union);
  // `Schema[]` says nothing about the values inside each schema.
  const holdsOtherObjects = union.variants.some(({ kind }) => kind === "object");
  if (tie.kind === "open" || holdsOtherObjects) return tieOfNames(project, entries);
  const isCell = field === undefined && isInFixedTuple(project, first.node);
  return isCell ? undefined : tie;
}

/** Each element of a `[Ride, Ride, number]` has a meaning of its own. */
function isInFixedTuple({ checker }: Project, { parent }: ts.Node): boolean {
  const expected = ts.isArrayLiteralExpression(parent) && checker.getContextualType(parent);
  if (!expected || !checker.isTupleType(expected)) return false;
  return !((expected as ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.Variable);
}

/** A generic call, such as `z.enum([…])`, expects whatever it is given. */
function isInferred(project: Project, union: Union, entries: readonly Entry[]): boolean {
  const roster = rosterOf(project, union);
  return !union.origin.home && roster.namedBy({ entries }).size === roster.all.length;
}

function expectedUnion(project: Project, node: ts.Node | undefined): Union | undefined {
  if (!node || !ts.isExpression(node)) return undefined;
  const expected = project.checker.getContextualType(node);
  return expected && unionOf(project, [expected], expectedOrigin(project, node, expected));
}

/** In `const all: Shape[] = [{ kind: "circle" }]`, the checker expects only `"circle"` of the label. */
function discriminantUnion(project: Project, row: ts.Node, field: string | undefined): Union | undefined {
  const rows = field !== undefined && ts.isObjectLiteralExpression(row) && expectedUnion(project, row);
  const objects = rows ? rows.variants.filter(({ kind }) => kind === "object") : [];
  const origin = rows && objects.length > 1 && fieldOrigin(project, rows.origin, field);
  if (!origin) return undefined;
  const values = objects.flatMap(({ type }) => partsAt(project, type, [field]));
  return unionOf(project, values, origin);
}

export function tieOfKeys(
  project: Project,
  node: ts.ObjectLiteralExpression,
  entries: readonly Entry[],
): Tie {
  const { checker } = project;
  const written = writtenTie(project, node);
  if (written?.kind === "union") return written;
  const expected = checker.getContextualType(node);
  const shapes = expected ? partsOf(project, expected).filter((part) => !isNullish(part)) : [];
  const properties = shapes.filter(isObject).flatMap((shape) => shape.getProperties());
  const takesAnyKey = shapes.some(
    (shape) => isUnconstrained(project, shape) || checker.getIndexInfosOfType(shape).length > 0,
  );
  const isOwnType = properties.every(({ declarations: [declaration] = [] }) => {
    return declaration?.getSourceFile() === node.getSourceFile() && contains(node, declaration);
  });
  if (takesAnyKey || isOwnType) return tieOfNames(project, entries);
  const [key] = shapes.length === 1 ? shapes.flatMap((shape) => recordKeyOf(shape) ?? []) : [];
  const union = key && unionOf(project, [key], originOfType(project, key));
  if (union?.origin.home) return { kind: "union", union };
  return { kind: "keys", keys: new Set(properties.map(({ name }) => name)) };
}

/** The `K` of a `Partial<Record<K, V>>` that is written elsewhere, as on a parameter. */
function recordKeyOf({ aliasSymbol, aliasTypeArguments }: ts.Type): ts.Type | undefined {
  const [first] = aliasTypeArguments ?? [];
  if (!first || aliasSymbol?.name === "Record") return first;
  return ["Partial", "Readonly", "Required"].includes(aliasSymbol?.name ?? "")
    ? recordKeyOf(first)
    : undefined;
}
