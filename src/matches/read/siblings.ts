// Reads three or more tests of one subject that all run: plain `if`s in one block, or `x === "a" && …` among
// the children of a JSX element, the arguments of a call or the elements of an array.
import { distinctBy, flatMap, groupBy } from "../../base/collections.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isOperation, skipParentheses } from "../../syntax/expressions.js";
import { keyOf, type Reference } from "../../syntax/references.js";
import { spanOf, type Span } from "../../syntax/span.js";
import { enclosingFunction, nodesMentioning } from "../../syntax/tree.js";
import { isWrittenBetween } from "../../syntax/writes.js";
import { mapTests, testsOf, withDoubt, type Test } from "../condition.js";
import type { Arm, Match } from "../match.js";
import type { Traits } from "../traits.js";
import { runsIn } from "./chain/runs.js";
import { conditionAt } from "./chain/steps.js";
import { isSameSubject, isSubstantive, mainSubject, takesTheRest } from "./chain/subjects.js";
import { readCondition } from "./conditions.js";
import { mentionsOf } from "./mentions.js";

/** Two such tests are extras for two variants, and say nothing of the others. */
const FEWEST_SIBLINGS = 3;

const SIBLINGS: Traits = {
  noun: "series of tests",
  isDeclared: false,
  armsExclude: false,
  canHaveWildcard: false,
  watchedAs: "list",
  restAdvice: (comment) => `put \`${comment}\` above the first test`,
};

interface Sibling {
  /** The statement, JSX child, argument or element. */
  readonly item: ts.Node;
  readonly test: ts.Expression;
}

export function readSiblings(project: Project, source: ts.SourceFile): Match[] {
  const siblings = [...plainSteps(project, source), ...shortCircuits(source)];
  const families = [...groupBy(siblings, ({ item }) => item.parent).values()];
  return flatMap(
    families.filter(({ length }) => length >= FEWEST_SIBLINGS),
    (family) =>
      matchesAmong(
        project,
        family.sort((a, b) => a.item.pos - b.item.pos),
      ),
  );
}

/** The `if`s with no `else`, and the ternaries, that belong to no chain. */
function plainSteps(project: Project, source: ts.SourceFile): Sibling[] {
  return flatMap(runsIn(project, source), ({ links: [link, second] }): Sibling | [] => {
    if (!link || second) return [];
    const { step } = link;
    if (ts.isIfStatement(step)) return step.elseStatement ? [] : { item: step, test: step.expression };
    const item = isNothing(step.whenFalse) ? itemOf(step) : undefined;
    return item ? { item, test: conditionAt(step) } : [];
  });
}

function isNothing(expression: ts.Expression): boolean {
  return /^(?:null|undefined|false|""|''|\[\]|<><\/>)$/.test(skipParentheses(expression).getText());
}

const isShortCircuit = (node: ts.Node): node is ts.BinaryExpression =>
  isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken);

function shortCircuits(source: ts.SourceFile): Sibling[] {
  return flatMap(nodesMentioning(source, /&&/g, isShortCircuit), (node): Sibling | [] => {
    const item = itemOf(node);
    return item ? { item, test: node.left } : [];
  });
}

/** The entry of a list that consists of `expression`. */
function itemOf(expression: ts.Expression): ts.Node | undefined {
  let node: ts.Node = expression;
  while (ts.isParenthesizedExpression(node.parent) || ts.isSpreadElement(node.parent)) node = node.parent;
  const { parent } = node;
  if (ts.isJsxExpression(parent) || ts.isExpressionStatement(parent)) return parent;
  const isArgument =
    (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node;
  return isArgument || ts.isArrayLiteralExpression(parent) ? node : undefined;
}

type SiblingArm = Arm & { readonly item: ts.Node };

/** One match for each subject that enough of a family's members test. */
function matchesAmong(project: Project, family: readonly Sibling[]): Match[] {
  const roots = flatMap(family, ({ test }) => [...new Set(mentionsOf(test).map(({ root }) => root))]);
  const counts = groupBy(roots, (root) => root);
  const isCommon = ({ root }: Reference): boolean => (counts.get(root)?.length ?? 0) >= FEWEST_SIBLINGS;
  let arms = family
    .filter(({ test }) => mentionsOf(test).some(isCommon))
    .map(({ item, test }): SiblingArm => ({ item, node: test, condition: readCondition(project, test) }));

  const matches: Match[] = [];
  for (let main; (main = mainSubject(project, arms, FEWEST_SIBLINGS));) {
    const subject = main;
    const isOwn = (test: Test): boolean => isSameSubject(project, subject, test.subject);
    const own = new Set(arms.filter(({ condition }) => testsOf(condition).some(isOwn)));
    arms = arms.filter((arm) => !own.has(arm));
    matches.push(...flatMap(splitAtWrites([...own], subject), (part) => toMatch(part, subject, isOwn) ?? []));
  }
  return matches;
}

/** Tests on either side of an assignment are about two values. */
function splitAtWrites(arms: readonly SiblingArm[], subject: Reference): SiblingArm[][] {
  const parts: SiblingArm[][] = [];
  for (const arm of arms) {
    const part = parts.at(-1);
    const before = part?.at(-1);
    const scope = enclosingFunction(arm.node) ?? arm.node.getSourceFile();
    if (part && before && !isWrittenBetween(scope, subject, before.node.end, arm.node.pos)) part.push(arm);
    else parts.push([arm]);
  }
  return parts;
}

function toMatch(
  arms: readonly SiblingArm[],
  main: Reference,
  isOwn: (test: Test) => boolean,
): Match | undefined {
  const naming = arms.filter(
    ({ condition }) =>
      testsOf(condition).some((test) => isOwn(test) && isSubstantive(test)) &&
      !takesTheRest(condition, isOwn),
  );
  const [first] = naming;
  if (!first || naming.length < FEWEST_SIBLINGS) return undefined;
  const tested = flatMap(arms, ({ condition }) => testsOf(condition).filter(isOwn));
  // A bare `order && …` is there for every variant, and handles none.
  const telling = arms.filter(
    ({ condition }) =>
      testsOf(condition).some((test) => isOwn(test) && isSubstantive(test)) ||
      !takesTheRest(condition, isOwn),
  );
  return {
    traits: SIBLINGS,
    span: spanOf(first.node),
    subjects: distinctBy([main, ...tested.map(({ subject }) => subject)], keyOf),
    // Each sibling may well have a condition of its own, as in `tab === "cart" && items && …`.
    arms: telling.map(({ node, condition }) => ({
      node,
      condition: withDoubt(mapTests(condition, (test) => (isOwn(test) ? test : "sometimes"))),
    })),
    restSpans: spansAbove(first.item),
    surroundings: [surroundingsOf(first.item)],
    syntax: { kind: "none" },
  };
}

/** The whole block, or the whole expression: a variant's part of a page may lie deeper in it than the others. */
function surroundingsOf(item: ts.Node): ts.Node {
  let node = item.parent;
  if (ts.isStatement(item)) return node;
  while (!ts.isStatement(node.parent) && !ts.isFunctionLike(node.parent) && !ts.isSourceFile(node.parent))
    node = node.parent;
  return node;
}

/** Where a comment stands above the first sibling, or above the statement that holds them all. */
function spansAbove(item: ts.Node): Span[] {
  const leadOf = (node: ts.Node): Span => ({ node, start: node.pos, end: node.getStart() });
  const statement = ts.findAncestor(item, ts.isStatement);
  const spans = statement ? [leadOf(statement)] : [];
  if (!ts.isJsxExpression(item)) return [...spans, leadOf(item)];
  const { parent, expression } = item;
  const children: readonly ts.Node[] =
    ts.isJsxElement(parent) || ts.isJsxFragment(parent) ? parent.children : [];
  const before = children.findLast((child) => child.end <= item.pos && !ts.isJsxText(child));
  const isComment = before && ts.isJsxExpression(before) && !before.expression;
  return [...spans, ...(expression ? [leadOf(expression)] : []), ...(isComment ? [spanOf(before)] : [])];
}
