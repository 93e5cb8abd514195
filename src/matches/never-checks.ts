import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { annotationOf } from "../syntax/annotations.js";
import { isCast, isWrapper, unwrap } from "../syntax/expressions.js";
import { referenceOf, type Reference } from "../syntax/references.js";
import { walk } from "../syntax/tree.js";
import { isAssignment } from "../syntax/writes.js";
import { partsOf, typeAt } from "../unions/types/alternatives.js";
import { calleeType, writtenSignatures } from "../unions/types/callees.js";
import { variableAt } from "../unions/types/symbols.js";
import { narrowsWith } from "./subject-sources.js";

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

function isNeverAnnotation(project: Project, node: ts.TypeNode | undefined): boolean {
  if (!node) return false;
  return (
    node.kind === ts.SyntaxKind.NeverKeyword ||
    (ts.isTypeReferenceNode(node) && !node.typeArguments && isNever(project, node))
  );
}

/**
 * Reads the parameter as declared. A call of a union of functions, as in `handlers[x.kind](x as never)`,
 * also takes `never`, and asserts nothing.
 */
function takesNever(project: Project, call: ts.CallExpression | ts.NewExpression, index: number): boolean {
  if (!referenceOf(call.expression)) return false;
  const mayBeNever = ({ parameters }: ts.SignatureDeclaration): boolean => {
    const type = parameters.filter(({ name }) => name.getText() !== "this")[index]?.type;
    return (
      !!type &&
      (type.kind === ts.SyntaxKind.NeverKeyword || (ts.isTypeReferenceNode(type) && !type.typeArguments))
    );
  };
  if (writtenSignatures(project, call.expression)?.some(mayBeNever) === false) return false;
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

/** The operands of `node` that might have to be `never`, each with the costlier question of whether it must. */
function assertedBy(project: Project, node: ts.Node): [ts.Expression, () => boolean][] {
  if (ts.isSatisfiesExpression(node)) return [[node.expression, () => isNeverAnnotation(project, node.type)]];
  if (ts.isVariableDeclaration(node) && node.initializer && annotationOf(node)) {
    return [[node.initializer, () => isNeverAnnotation(project, annotationOf(node))]];
  }
  if (isAssignment(node) && ts.isIdentifier(node.left)) {
    return [
      [node.right, () => isNeverAnnotation(project, annotationOf(variableAt(project, node.left) ?? node))],
    ];
  }
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
  return (node.arguments ?? []).map((argument, index) => [argument, () => takesNever(project, node, index)]);
}

function isCastToNever(node: ts.Expression): boolean {
  if (isCast(node) && node.type.kind === ts.SyntaxKind.NeverKeyword) return true;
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
      for (const [argument, isAsserted] of assertedBy(project, node)) {
        const reference = referenceOf(argument);
        const isRelated = !!reference && subjects.some((subject) => narrowsWith(project, subject, reference));
        if ((!isRelated && !isCastToNever(argument)) || !isAsserted()) continue;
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
  const [signature] = typeAt(project, handler).getCallSignatures();
  const parameter = signature?.parameters[0]?.valueDeclaration;
  if (!parameter || !ts.isParameter(parameter)) return undefined;
  if (isNeverAnnotation(project, parameter.type)) return { argument: undefined, isSatisfied: false };
  const subject = ts.isIdentifier(parameter.name) ? referenceOf(parameter.name) : undefined;
  return subject && ts.isFunctionLike(handler) ? findGuard(project, [handler], [subject]) : undefined;
}

/** Whether a statement could be all of a guard, as far as syntax and names tell. Cheap enough to ask of every `if`. */
export function looksLikeGuard(project: Project, node: ts.Node): boolean {
  const value =
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isExpressionStatement(node)
      ? node.expression
      : node;
  if (!value) return false;
  if (ts.isVariableStatement(value))
    return value.declarationList.declarations.some(({ type }) => type?.kind === ts.SyntaxKind.NeverKeyword);
  if (!ts.isCallExpression(value) && !ts.isNewExpression(value)) return ts.isSatisfiesExpression(value);
  if (!value.arguments?.some((argument) => referenceOf(argument) ?? isCastToNever(argument))) return false;
  const signatures = writtenSignatures(project, value.expression) ?? [];
  return signatures.some(({ parameters }) =>
    parameters.some(({ type }) => type?.kind === ts.SyntaxKind.NeverKeyword),
  );
}
