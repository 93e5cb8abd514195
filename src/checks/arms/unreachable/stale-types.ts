// Where the checker's narrowed type of a subject may be wrong at run time. The checker assumes that a call changes
// nothing, and that a type predicate accepts every value of its type:
//
//   if (typeof oven.load === "string") return;
//   refill(oven);                                  // may make `load` a string again
//
//   if (isEmail(text)) return;                     // `text is string`, yet most strings fail
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { leavesOf, testsOf, type Test } from "../../../matches/condition.js";
import { predicateTargets } from "../../../matches/criteria/predicates.js";
import { readCondition } from "../../../matches/read/conditions.js";
import { isAccess, unwrap } from "../../../syntax/expressions.js";
import { isWithin, type Reference } from "../../../syntax/references.js";
import { exits } from "../../../syntax/statements.js";
import { contains, enclosingFunction, findAll, hasModifier, isNotFunction } from "../../../syntax/tree.js";
import { isAssignment, writesIn } from "../../../syntax/writes.js";
import { isTuple, primitiveOf } from "../../../unions/types/alternatives.js";
import { declarationsAt, isConstant, isInLibrary, variableAt } from "../../../unions/types/symbols.js";
import { unitOf } from "../../../unions/types/units.js";

/**
 * Whether a test is a predicate that may refuse values of the very type that it promises. One for `string` or
 * `Date` usually validates, where one for a union's own member tells it from the others.
 */
export function refinesBuiltIn(project: Project, { criterion }: Test): boolean {
  if (criterion.kind !== "predicate") return false;
  const isBuiltIn = (type: ts.Type): boolean => {
    if (primitiveOf(type)) return !unitOf(type);
    const declarations = type.getSymbol()?.declarations ?? [];
    return isTuple(project, type) || declarations.some((declaration) => isInLibrary(project, declaration));
  };
  return predicateTargets(project, criterion)?.some(isBuiltIn) ?? true;
}

/** The code in which narrowing can reach `node`: its outermost function, or the file. */
function scopeOf(node: ts.Node): ts.Node {
  const outer = enclosingFunction(node);
  if (!outer) return node.getSourceFile();
  return enclosingFunction(outer) ? scopeOf(outer) : outer;
}

/** Whether a predicate that refines a built-in type was asked about `subject` before `read`. */
export function wasRefinedBefore(project: Project, subject: Reference, read: ts.Node): boolean {
  return findAll([scopeOf(read)], ts.isCallExpression)
    .filter((call) => call.end <= read.pos && call.getText().includes(subject.root))
    .flatMap((call) => testsOf(readCondition(project, call)))
    .some((test) => isWithin(subject, test.subject) && refinesBuiltIn(project, test));
}

/** The first place that may have narrowed the variable which `read` names. */
export function firstMention(project: Project, read: ts.Node): ts.Node {
  const root = ts.isExpression(read) ? unwrap(read) : read;
  const isMention = (node: ts.Node): node is ts.Node =>
    node.kind === root.kind &&
    !ts.isParameter(node.parent) &&
    node.getText() === root.getText() &&
    variableAt(project, node) === variableAt(project, root);
  return findAll([scopeOf(read)], isMention)[0] ?? read;
}

/** Whether `subject` may have another value at the read `to` than at `from`, by code that the checker doesn't follow. */
export function mayChangeBetween(project: Project, subject: Reference, from: ts.Node, to: ts.Node): boolean {
  if (from === to) return false;
  if (to.pos < from.pos) return mayChangeBetween(project, subject, to, from);
  if (subject.nodes.some((node) => node && isGetter(project, node))) return true;
  if (!canChangeUnseen(project, subject, to)) return false;
  // A callback may be called at any time.
  if (enclosingFunction(from) !== enclosingFunction(to)) return true;
  return nodesRunBetween(from, to).some((node) => runsOtherCode(project, node, from));
}

function isGetter(project: Project, node: ts.Node): boolean {
  const access = ts.isExpression(node) ? unwrap(node) : node;
  return isAccess(access) && declarationsAt(project, access).some(ts.isGetAccessorDeclaration);
}

/** A field can, even a `readonly` one such as `signal.aborted`. A variable can if another function assigns it. */
function canChangeUnseen(project: Project, { path, nodes: [written] }: Reference, read: ts.Node): boolean {
  const root = written && ts.isExpression(written) ? unwrap(written) : undefined;
  if (path.length > 0 || (root && isAccess(root))) return true;
  const declaration = root && variableAt(project, root);
  if (!declaration || isConstant(declaration)) return false;
  const source = declaration.getSourceFile();
  if (source.isDeclarationFile || hasModifier(declaration, ts.ModifierFlags.Ambient)) return true;
  const home = enclosingFunction(declaration);
  const isLocal = (node: ts.Node): boolean =>
    node.getSourceFile() === source && enclosingFunction(node) === home;
  return writesIn(home ?? source).some(
    (write) => variableAt(project, write) === declaration && (!home || !isLocal(write) || !isLocal(read)),
  );
}

/** The code that may run after `from` on the way to `to`. Branches that lead elsewhere are left out. */
function nodesRunBetween(from: ts.Node, to: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (let node = to; !contains(node, from); node = node.parent) {
    // A loop runs its end before its start.
    if (ts.isIterationStatement(node, false)) nodes.push(node);
    const { parent, pos } = node;
    ts.forEachChild(parent, (sibling) => {
      if (sibling.end <= pos && sibling.end > from.end && !isOtherBranch(parent, sibling))
        nodes.push(...partsThatCarryOn(sibling));
    });
  }
  return nodes;
}

function isOtherBranch(parent: ts.Node, earlier: ts.Node): boolean {
  if (ts.isIfStatement(parent)) return earlier === parent.thenStatement;
  if (ts.isConditionalExpression(parent)) return earlier === parent.whenTrue;
  return false;
}

/** The parts of a statement or `case` after which the next one may run. */
function partsThatCarryOn(node: ts.Node): ts.Node[] {
  if (ts.isCaseClause(node) && exits(node.statements)) return [node.expression];
  if (!ts.isIfStatement(node)) return [node];
  const branches = [node.thenStatement, node.elseStatement ?? []].flat();
  return [node.expression, ...branches.filter((branch) => !exits([branch])).flatMap(partsThatCarryOn)];
}

/** Whether `root`, after `from`, calls or awaits anything or assigns a property. A type predicate only looks. */
function runsOtherCode(project: Project, root: ts.Node, from: ts.Node): boolean {
  const hasEffect = (node: ts.Node): node is ts.Node => {
    if (node.end <= from.end) return false;
    if (ts.isCallExpression(node))
      return leavesOf(readCondition(project, node)).some((leaf) => typeof leaf === "string");
    if (isAssignment(node)) return !ts.isIdentifier(node.left);
    return (
      ts.isNewExpression(node) ||
      ts.isTaggedTemplateExpression(node) ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ts.isDeleteExpression(node) ||
      ts.isForOfStatement(node)
    );
  };
  return findAll([root], hasEffect, isNotFunction).length > 0;
}
