// The types that an expression's position asks for.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { annotationOf } from "../../../syntax/annotations.js";
import { parametersOf } from "../../../syntax/bindings.js";
import { isOperation, isStaticCall, propertyName, withWrappers } from "../../../syntax/expressions.js";
import { enclosingFunction } from "../../../syntax/tree.js";
import { awaitedType, propertyType, typeAt } from "../../../unions/types/alternatives.js";

/** A type parameter is inferred from the very argument, so its constraint counts as well as the contextual type. */
export function expectedTypes(project: Project, expression: ts.Expression): ts.Type[] {
  const types = [project.checker.getContextualType(expression), constraintAt(project, expression)];
  return [...new Set(types)].filter((type) => type !== undefined);
}

/**
 * The type that a value is merged into, where the checker joins it with other values. It drops a subtype from
 * such a union, so `late ? { ...real, bay: 0 } : real` has only the type of `real`.
 */
export function absorbingType(project: Project, expression: ts.Expression): ts.Type | undefined {
  const isChoice = (node: ts.Node): node is ts.Expression =>
    ts.isConditionalExpression(node) ||
    isOperation(node, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken);
  let node = withWrappers(expression);
  let choice: ts.Expression | undefined;
  while (isChoice(node.parent)) {
    choice = node.parent;
    node = withWrappers(choice);
  }
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent) && parent.elements.length > 1)
    return typeAt(project, parent).getNumberIndexType();
  const owner = ts.isReturnStatement(parent) ? enclosingFunction(parent) : undefined;
  if (!owner || annotationOf(owner)) return choice && typeAt(project, choice);
  const result = project.checker.getSignatureFromDeclaration(owner)?.getReturnType();
  return result && awaitedType(project, result);
}

/** The type of `target`, for the literal in `Object.assign(target, { … })`. */
function assignedTo(project: Project, literal: ts.Expression): ts.Type | undefined {
  const { parent } = literal;
  const [target] =
    ts.isCallExpression(parent) && isStaticCall(parent, "Object", "assign") ? parent.arguments : [];
  return target && target !== literal ? typeAt(project, target) : undefined;
}

/** What a generic function's declaration asks of an argument, or of an element or property written in one. */
function constraintAt(project: Project, expression: ts.Expression): ts.Type | undefined {
  const { checker } = project;
  const node = withWrappers(expression);
  const { parent } = node;
  const bounded = (type: ts.Type | undefined): ts.Type | undefined =>
    type && checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);

  if (ts.isArrayLiteralExpression(parent)) {
    const list = constraintAt(project, parent);
    return list && checker.isArrayType(list) ? bounded(list.getNumberIndexType()) : undefined;
  }
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const owner = assignedTo(project, parent.parent) ?? constraintAt(project, parent.parent);
    return owner && bounded(propertyType(project, owner, propertyName(parent.name) ?? ""));
  }
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return undefined;
  const index = parent.arguments?.indexOf(node) ?? -1;
  const declaration = index < 0 ? undefined : checker.getResolvedSignature(parent)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return undefined;
  const { typeParameters } = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
  if (!typeParameters) return undefined;
  const parameters = parametersOf(declaration);
  const parameter = parameters[Math.min(index, parameters.length - 1)];
  const declared = bounded(parameter?.type && typeAt(project, parameter.type));
  return parameter?.dotDotDotToken ? bounded(declared?.getNumberIndexType()) : declared;
}
