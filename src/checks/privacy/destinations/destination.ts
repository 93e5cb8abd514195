// Reading is not building. This follows a value forward through its file, to tell which of the two happens to it.
//   const staff = [Role.Admin];  staff.includes(role)   "read": compared, printed, or used as a key
//   log({ role: Role.Admin })                           "untyped": handed to a type that forgets what it is
//   grant(user, Role.Admin)                             "kept": stored, returned or passed on as the variant
import { flatMap } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { annotationOf } from "../../../syntax/annotations.js";
import { accessedName, isAccess, withWrappers, type Access } from "../../../syntax/expressions.js";
import { findAll, hasModifier, identifiersNamed } from "../../../syntax/tree.js";
import { isAssignment } from "../../../syntax/writes.js";
import { isGeneric, isObject, partsOf, primitiveOf, typeAt } from "../../../unions/types/alternatives.js";
import { variableAt } from "../../../unions/types/symbols.js";
import { isVariant, mayHold } from "../holding.js";
import { isDeclaring } from "../look-alikes/type-sources.js";
import { canOnlyHandBack, isKeyArgument, type Call } from "./arguments.js";
import { isInPattern, isPassedOnBy, isReadInPlace, MUTATORS } from "./readings.js";

export type Destination = "read" | "untyped" | "kept";

interface Walk {
  readonly project: Project;
  readonly variant: ts.Type;
}

type Holder = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

/** Where a value ends, or an expression that may be it or hold it next. */
type Step = Destination | ts.Expression;

/** The furthest that any use takes a value of `variant`. */
export function destinationOf(
  project: Project,
  start: ts.Expression | ts.BindingElement,
  variant: ts.Type,
): Destination {
  const walk = { project, variant };
  const steps = new Set<Step>(ts.isBindingElement(start) ? stepsFromHolder(walk, start) : [start]);
  for (const step of steps) {
    if (step === "kept") return step;
    if (typeof step !== "string") for (const next of stepsFrom(walk, step)) steps.add(next);
  }
  return steps.has("untyped") ? "untyped" : "read";
}

const holdsAt = ({ project, variant }: Walk, node: ts.Node): boolean =>
  mayHold(project, typeAt(project, node), variant);

function stepsFrom(walk: Walk, expression: ts.Expression): Step[] {
  if (isReadInPlace(expression) || isInPattern(walk.project, expression)) return ["read"];
  const node = withWrappers(expression);
  const { parent } = node;
  if (ts.isConditionalExpression(parent) || ts.isAwaitExpression(parent)) return [parent];
  if (ts.isBinaryExpression(parent) && isPassedOnBy(parent, node)) return [parent];
  const assigned = isAssignment(parent) ? variableAt(walk.project, parent.left) : undefined;
  if (assigned && isUntypedLocal(assigned, node.getSourceFile())) return stepsFromHolder(walk, assigned);
  const container = containerAround(node);
  if (container) return [container];
  if (isAccess(parent)) return stepsFromAccess(walk, parent);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return stepsFromCall(walk, parent, node);
  if (ts.isVariableDeclaration(parent)) return stepsFromVariable(walk, parent);
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
    return flatMap(parent.initializer.declarations, (holder) => stepsFromHolder(walk, holder));
  if (ts.isExpressionStatement(parent) || ts.isThrowStatement(parent)) return ["untyped"];
  return [endAt(walk, node)];
}

/** `let role;` takes the type of whatever is assigned to it. */
function isUntypedLocal(node: ts.Node, source: ts.SourceFile): node is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(node) &&
    node.getSourceFile() === source &&
    !node.initializer &&
    !annotationOf(node)
  );
}

/** The array or object literal that `node` is written or spread into. */
function containerAround({ parent }: ts.Expression): ts.Expression | undefined {
  const isPart = ts.isSpreadElement(parent) || ts.isObjectLiteralElementLike(parent);
  const owner = isPart ? parent.parent : parent;
  return ts.isArrayLiteralExpression(owner) || ts.isObjectLiteralExpression(owner) ? owner : undefined;
}

/** The value leaves our sight, under the type that its place asks for, if any. */
function endAt(walk: Walk, node: ts.Expression): Destination {
  const { project, variant } = walk;
  const expected = project.checker.getContextualType(node);
  if (!expected || isGeneric(expected) || mayHold(project, expected, variant)) return "kept";
  // Where a plain `string` or `number` is asked for, nothing is left of the variant.
  const isWidened =
    !isObject(variant) &&
    partsOf(project, expected).some((part) => primitiveOf(part) === primitiveOf(variant));
  return isWidened ? "read" : "untyped";
}

function stepsFromAccess(walk: Walk, access: Access): Step[] {
  const { parent } = access;
  if (!ts.isCallExpression(parent) || parent.expression !== access)
    return [holdsAt(walk, access) ? access : "read"];
  // A list's method may hand each element to a callback.
  const callbacks = flatMap(parent.arguments, (argument): Step[] => {
    if (ts.isArrowFunction(argument) || ts.isFunctionExpression(argument)) {
      const named = argument.parameters.filter(({ name }) => holdsAt(walk, name));
      return flatMap(named, (parameter) => stepsFromHolder(walk, parameter));
    }
    return takesVariant(walk, typeAt(walk.project, argument)) ? ["kept"] : [];
  });
  // A collection that is being filled is more than a lookup table.
  const end = MUTATORS.test(accessedName(access) ?? "") ? "untyped" : "read";
  return [...callbacks, holdsAt(walk, parent) ? parent : end];
}

function takesVariant({ project, variant }: Walk, callback: ts.Type): boolean {
  return flatMap(callback.getCallSignatures(), ({ parameters }) => parameters).some((parameter) =>
    mayHold(project, project.checker.getTypeOfSymbol(parameter), variant),
  );
}

function stepsFromCall(walk: Walk, call: Call, node: ts.Expression): Step[] {
  const { project, variant } = walk;
  if (call.expression === node) return [holdsAt(walk, call) ? call : "read"];
  if (isKeyArgument(project, call, node)) return ["read"];
  if (!canOnlyHandBack(project, call, node, variant)) return [endAt(walk, node)];
  return [holdsAt(walk, call) ? call : "read"];
}

/** A variable that is declared to be the variant keeps it, whatever happens next. */
function stepsFromVariable(walk: Walk, variable: ts.VariableDeclaration): Step[] {
  const { project, variant } = walk;
  const annotation = annotationOf(variable);
  const parts = annotation ? partsOf(project, typeAt(project, annotation)) : [];
  if (parts.some((part) => isVariant(project, part, variant))) return ["kept"];
  return ts.isIdentifier(variable.name) && !holdsAt(walk, variable.name)
    ? ["untyped"]
    : stepsFromHolder(walk, variable);
}

function stepsFromHolder(walk: Walk, holder: Holder): Step[] {
  const { project } = walk;
  const { name } = holder;
  if (!ts.isIdentifier(name)) {
    const leaves = findAll([name], ts.isBindingElement).filter((element) => ts.isIdentifier(element.name));
    return flatMap(leaves, (leaf) => (holdsAt(walk, leaf.name) ? stepsFromHolder(walk, leaf) : "read"));
  }
  const mentions = identifiersNamed(holder.getSourceFile(), name.text);
  const isExported =
    hasModifier(holder, ts.ModifierFlags.Export) ||
    mentions.some(({ parent }) => ts.isExportSpecifier(parent));
  const uses = mentions.filter((use) => !isDeclaring(use) && variableAt(project, use) === holder);
  // A variable with no use yet was written for one.
  return isExported || (uses.length === 0 && !ts.isParameter(holder)) ? ["kept"] : uses;
}
