import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { annotationOf } from "../syntax/annotations.js";
import { parametersOf } from "../syntax/bindings.js";
import { isCast, isWrapper, skipParentheses, unwrap } from "../syntax/expressions.js";
import { referenceOf, type Reference } from "../syntax/references.js";
import { walk } from "../syntax/tree.js";
import { isAssignment } from "../syntax/writes.js";
import { partsOf, typeAt } from "../unions/types/alternatives.js";
import { calleeType, writtenSignatures } from "../unions/types/callees.js";
import { variableAt } from "../unions/types/symbols.js";
import { mayNarrowWith, narrowsWith } from "./subject-sources.js";

/** How many statements after a match may hold its guard. */
export const GUARD_REACH = 3;

/** An assertion that nothing is left. */
export interface Guard {
  /** The expression that has to be `never`, where one is written. */
  readonly argument: ts.Expression | undefined;
  /** The compiler has proved it, with no cast. */
  readonly isSatisfied: boolean;
}

const isNever = (project: Project, node: ts.Node): boolean =>
  partsOf(project, typeAt(project, node)).length === 0;

const isNeverKeyword = (node: ts.Node | undefined): boolean => node?.kind === ts.SyntaxKind.NeverKeyword;

const mayBeNever = (node: ts.TypeNode | undefined): boolean =>
  !!node && (isNeverKeyword(node) || (ts.isTypeReferenceNode(node) && !node.typeArguments));

function isNeverAnnotation(project: Project, node: ts.TypeNode | undefined): boolean {
  return !!node && mayBeNever(node) && (isNeverKeyword(node) || isNever(project, node));
}

/** A place that asks a type of an expression: an argument, an annotated variable, or `satisfies`. */
interface Demand {
  readonly argument: ts.Expression;
  /** The types written for it. Returns undefined where only the callee's type would tell. */
  readonly annotations: () => readonly (ts.TypeNode | undefined)[] | undefined;
  /** The costlier question of whether it must be `never`. */
  readonly isForNever: () => boolean;
}

function demandsOf(project: Project, node: ts.Node): Demand[] {
  const annotated = (argument: ts.Expression, annotation: () => ts.TypeNode | undefined): Demand[] => [
    {
      argument,
      annotations: () => [annotation()],
      isForNever: () => isNeverAnnotation(project, annotation()),
    },
  ];
  if (ts.isSatisfiesExpression(node)) return annotated(node.expression, () => node.type);
  if (ts.isVariableDeclaration(node) && node.initializer && annotationOf(node))
    return annotated(node.initializer, () => annotationOf(node));
  if (isAssignment(node) && ts.isIdentifier(node.left))
    return annotated(node.right, () => annotationOf(variableAt(project, node.left) ?? node));
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
  return (node.arguments ?? []).map((argument, index) => ({
    argument,
    annotations: () => parameterAnnotations(project, node, index),
    isForNever: () =>
      parameterAnnotations(project, node, index)?.some(mayBeNever) !== false &&
      takesNever(project, node, index),
  }));
}

type Call = ts.CallExpression | ts.NewExpression;

function parameterAnnotations(
  project: Project,
  { expression }: Call,
  index: number,
): (ts.TypeNode | undefined)[] | undefined {
  const callee = skipParentheses(expression);
  const isInline = ts.isArrowFunction(callee) || ts.isFunctionExpression(callee);
  if (!isInline && !referenceOf(callee)) return [];
  return (isInline ? [callee] : writtenSignatures(project, callee))?.map((signature) => {
    const parameter = parametersOf(signature)[index];
    return parameter && annotationOf(parameter);
  });
}

/**
 * Reads the parameter as declared. A call of a union of functions, as in `handlers[x.kind](x as never)`,
 * also takes `never`, and asserts nothing.
 */
function takesNever(project: Project, call: Call, index: number): boolean {
  const callee = calleeType(project, call.expression);
  const signatures = ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
  const fitting = signatures.filter(({ parameters }) => parameters.length > index);
  return (
    fitting.length > 0 &&
    fitting.every(({ parameters, typeParameters }) => {
      const declaration = parameters[index]?.valueDeclaration;
      const annotation = declaration && annotationOf(declaration);
      const given =
        annotation &&
        typeParameters &&
        call.typeArguments?.[typeParameters.indexOf(typeAt(project, annotation))];
      return isNeverAnnotation(project, given ?? annotation);
    })
  );
}

export function isCastToNever(node: ts.Expression): boolean {
  if (isCast(node) && isNeverKeyword(node.type)) return true;
  return isWrapper(node) && isCastToNever(node.expression);
}

function isBranching(node: ts.Node): boolean {
  return ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isConditionalExpression(node);
}

/** The guard on one of `subjects` in `nodes`. Below a further branch, it counts only if the compiler is satisfied. */
export function findGuard(
  project: Project,
  nodes: readonly ts.Node[],
  subjects: readonly Reference[],
): Guard | undefined {
  let found: Guard | undefined;
  for (const root of nodes) {
    walk(root, (node) => {
      if (found) return false;
      for (const { argument, isForNever } of demandsOf(project, node)) {
        const reference = referenceOf(argument);
        const isRelated = !!reference && subjects.some((subject) => narrowsWith(project, subject, reference));
        if ((!isRelated && !isCastToNever(argument)) || !isForNever()) continue;
        const isSatisfied = isRelated && isNever(project, unwrap(argument));
        const isConditional = !!ts.findAncestor(node, (outer) =>
          outer === root.parent ? "quit" : isBranching(outer),
        );
        if (isSatisfied || !isConditional) found = { argument, isSatisfied };
      }
      return undefined;
    });
  }
  return found;
}

/** Whether an expression, or a whole statement, is a call of a function that never returns. */
export function isNeverCall(project: Project, node: ts.Node): boolean {
  const call = ts.isExpressionStatement(node) ? node.expression : node;
  return ts.isCallExpression(call) && isNever(project, call);
}

/** The guard in a library's handler for the rest: it takes `never`, or asserts that of its parameter. */
export function findHandlerGuard(project: Project, handler: ts.Node): Guard | undefined {
  // Typing an inline function would resolve the library's whole chain of calls.
  const parameter = ts.isFunctionLike(handler)
    ? parametersOf(handler)[0]
    : typeAt(project, handler).getCallSignatures()[0]?.parameters[0]?.valueDeclaration;
  if (!parameter || !ts.isParameter(parameter)) return undefined;
  if (isNeverAnnotation(project, parameter.type)) return { argument: undefined, isSatisfied: false };
  const subject = ts.isIdentifier(parameter.name) ? referenceOf(parameter.name) : undefined;
  return subject && ts.isFunctionLike(handler) ? findGuard(project, [handler], [subject]) : undefined;
}

/**
 * Whether a statement is a guard, with `never` spelled out in it or in what it calls.
 * Cheap enough to ask of every `if`, since no callee is typed.
 */
export function isPlainGuard(project: Project, node: ts.Node, subjects: readonly Reference[]): boolean {
  const mayBeRelated = (argument: ts.Expression): boolean => {
    const reference = referenceOf(argument);
    return !!reference && subjects.some((subject) => mayNarrowWith(subject, reference));
  };
  const spellsNever = ({ argument, annotations }: Demand): boolean =>
    (mayBeRelated(argument) || isCastToNever(argument)) && !!annotations()?.some(isNeverKeyword);
  const mayBeGuard = (value: ts.Node): boolean =>
    /\bnever\b/.test(value.getText()) || demandsOf(project, value).some(spellsNever);
  return valuesOf(node).some(mayBeGuard) && !!findGuard(project, [node], subjects);
}

function valuesOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations;
  if (ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isExpressionStatement(node))
    return node.expression ? [skipParentheses(node.expression)] : [];
  return ts.isExpression(node) ? [skipParentheses(node)] : [];
}
