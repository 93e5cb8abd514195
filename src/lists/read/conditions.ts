// The lists that are tests. Each subject of a condition has its own:
//
//   ride === "bus" || isTram(ride) || side === "left"     ride: "bus", "tram"     side: "left" (a lone test)
import { groupBy } from "../../base/collections.js";
import { lazy, memoize, memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { testsOf, type Test } from "../../matches/condition.js";
import { judgeOf } from "../../matches/criteria/criterion.js";
import { readCondition, sidesOf } from "../../matches/read/conditions.js";
import { equalityOf, isOperation, methodCall } from "../../syntax/expressions.js";
import {
  expressionOf,
  isWithin,
  keyOf,
  referenceOf,
  samePath,
  type Reference,
} from "../../syntax/references.js";
import { nodesOfKind } from "../../syntax/tree.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { unionAt } from "../../unions/variants.js";
import type { Entry, List } from "../list.js";
import { nameAt, nameOfValue, namesOfType, type Name } from "../names.js";
import { tieOfSubject } from "../ties.js";

const { SyntaxKind } = ts;

export type Leaf = ts.BinaryExpression | ts.CallExpression;

export const isNegation = (node: ts.Node): boolean =>
  ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken;

const joinsTests = (node: ts.Node): boolean =>
  ts.isParenthesizedExpression(node) ||
  isNegation(node) ||
  isOperation(node, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken);

const mayBeTest = (node: ts.Node): boolean =>
  ts.isCallExpression(node) || !!equalityOf(node) || isOperation(node, SyntaxKind.InstanceOfKeyword);

/** A file's comparisons and calls, by the whole condition that each is part of. */
export const leavesByCondition = memoize((source: ts.SourceFile) => {
  // A long `||` chain is as deep as it is long, so each step up is remembered.
  const conditions = new Map<ts.Node, ts.Node>();
  const leaves: Leaf[] = [];
  for (const node of nodesOfKind<Leaf>(source, SyntaxKind.BinaryExpression, SyntaxKind.CallExpression)) {
    let outer: ts.Node = node;
    while (joinsTests(outer.parent) && !conditions.has(outer)) outer = outer.parent;
    conditions.set(node, conditions.get(outer) ?? outer);
    if (mayBeTest(node)) leaves.push(node);
  }
  return groupBy(leaves, (leaf) => conditions.get(leaf) ?? leaf);
});

const leavesIn = (condition: ts.Node): readonly Leaf[] =>
  leavesByCondition(condition.getSourceFile()).get(condition) ?? [];

interface Reading {
  readonly entry: Entry;
  readonly subject: Reference;
  /** For a test of a whole object: the path to the field that its names are the values of. */
  readonly discriminant?: readonly string[] | undefined;
}

function readLeaf(project: Project, leaf: Leaf): Reading | undefined {
  const tests = testsOf(readCondition(project, leaf));
  const [test] = tests;
  if (!test) return undefined;
  const { subject, criterion } = test;
  if (criterion.kind === "predicate" || criterion.kind === "instanceof")
    return readTypeTest(project, leaf, test);
  const names = tests.flatMap((each) => comparedName(project, each) ?? []);
  if (names.length === 0) return undefined;
  // The array of an `includes` is a list of its own.
  const label = ts.isBinaryExpression(leaf) ? sidesOf(leaf).label : undefined;
  return { subject, entry: { node: leaf, label, names } };
}

function comparedName(project: Project, { criterion }: Test): Name | undefined {
  if (criterion.kind === "value") return nameOfValue(criterion.value);
  return criterion.kind === "equals" ? nameAt(project, criterion.label) : undefined;
}

function readTypeTest(project: Project, leaf: Leaf, { subject, criterion }: Test): Reading | undefined {
  const node = expressionOf(subject);
  const union = node && unionAt(project, node);
  // Earlier tests may have left one variant, so it is the declaration that tells a union.
  if (!union || union.origin.members.length < 2) return undefined;
  const judge = judgeOf(project, criterion);
  const discriminant = discriminantOf(project, union.origin.members);
  const names = union.variants
    .filter((variant) => judge(variant) === "always")
    .flatMap(({ type }) => namesOfType(project, type, discriminant));
  // A predicate for several variants has its list in its own body.
  const label = ts.isBinaryExpression(leaf) ? leaf.right : leaf.expression;
  return {
    subject,
    discriminant,
    entry: { node: leaf, label: names.length === 1 ? label : undefined, names },
  };
}

/** Two calls may give two values, but `kindOf(x) === "a" || kindOf(x) === "b"` is written as a list. */
function rootOf(subject: Reference): string {
  const node = expressionOf(subject);
  return node && !referenceOf(node) ? node.getText() : subject.root;
}

/** `isTram(ride)` and `ride.kind === "bus"` test the same thing. */
const subjectKey = ({ subject, discriminant = [] }: Reading): string =>
  keyOf({ root: rootOf(subject), path: [...subject.path, ...discriminant] });

/** Those of `conditions` that test a variable which is tested twice in all. Telling so types no subject. */
export function withRepeatedSubject(project: Project, conditions: readonly ts.Node[]): ts.Node[] {
  const leaves = conditions.flatMap((condition) => leavesIn(condition).map((leaf) => ({ condition, leaf })));
  if (leaves.length < 2) return [];
  const tested = leaves.flatMap(({ condition, leaf }) => {
    const [test] = testsOf(readCondition(project, leaf));
    return test ? { condition, root: rootOf(test.subject) } : [];
  });
  const repeated = [...groupBy(tested, ({ root }) => root).values()].filter((tests) => tests.length > 1);
  const kept = new Set(repeated.flat().map(({ condition }) => condition));
  return conditions.filter((condition) => kept.has(condition));
}

/** The run of `||` or of `&&` that a test is an operand of. */
function junctionOf(test: ts.Node): ts.Node {
  let node = test;
  while (ts.isParenthesizedExpression(node.parent) || isNegation(node.parent)) node = node.parent;
  const { parent } = node;
  while (ts.isBinaryExpression(parent) && isOperation(node.parent, parent.operatorToken.kind))
    node = node.parent;
  return node;
}

/** In `x === "a" || isOther(x)`, a helper that can't be read may take the new variant. */
function mayTakeAnyVariant(leaf: Leaf, { entry, subject }: Reading): boolean {
  if (!ts.isCallExpression(leaf)) return false;
  const receiver = methodCall(leaf)?.receiver;
  const isHanded = [...leaf.arguments, ...(receiver ? [receiver] : [])].some((operand) => {
    const reference = referenceOf(operand);
    return !!reference && isWithin(subject, reference) && samePath(reference.path, subject.path);
  });
  const junction = junctionOf(leaf);
  const offersAlternative = isOperation(junction, SyntaxKind.BarBarToken) !== isNegation(leaf.parent);
  return isHanded && offersAlternative && junction === junctionOf(entry.node);
}

/** One list for each subject that a condition tests, with one entry or more. */
export const readTests = memoizePair((project: Project, condition: ts.Node): readonly List[] => {
  const leaves = leavesIn(condition);
  const readings = leaves.map((leaf) => readLeaf(project, leaf));
  const unread = leaves.filter((_, index) => !readings[index]);
  const naming = readings
    .filter((reading) => reading !== undefined)
    .filter(({ entry }) => entry.names.length > 0);
  return [...groupBy(naming, subjectKey).values()].flatMap((group) => {
    const [first, last] = [group[0], group.at(-1)];
    const subjectNode = first && expressionOf(first.subject);
    if (!first || !last || !subjectNode) return [];
    // A lone test matters only under `@like`, which asks for every one.
    if (group.length > 1 && unread.some((leaf) => mayTakeAnyVariant(leaf, first))) return [];
    return {
      node: condition,
      span: { node: first.entry.node, start: first.entry.node.getStart(), end: last.entry.node.end },
      noun: group.length > 1 ? "condition" : "test",
      syntax: "test",
      entries: group.map(({ entry }) => entry),
      subject: first.subject,
      tie: lazy(() => tieOfSubject(project, subjectNode)),
    };
  });
});
