// The routes on which a restricted object is changed, or copied with its type intact.
import { flatMap } from "../../../base/collections.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { annotationOf } from "../../../syntax/annotations.js";
import {
  accessedName,
  isAccess,
  isStaticCall,
  methodCall,
  unwrap,
  type Access,
} from "../../../syntax/expressions.js";
import { nodesOfKind } from "../../../syntax/tree.js";
import { writesIn } from "../../../syntax/writes.js";
import { isObject, partsOf, propertyDeclaration, typeAt } from "../../../unions/types/alternatives.js";
import { declarationsAt, isInLibrary, variableAt } from "../../../unions/types/symbols.js";
import { ownPartOf } from "../../../visibility/restrictions.js";
import { MUTATORS } from "../destinations/readings.js";
import type { RestrictedPart } from "../forgery/viewpoint.js";
import { built, type Outsider, type Violation } from "../outsider.js";
import { isPartOfField, linksOf } from "./changed-places.js";

const { SyntaxKind } = ts;

function isPlainType(node: ts.TypeNode): boolean {
  if (ts.isTypeReferenceNode(node)) return ["Array", "Record"].includes(node.typeName.getText());
  return ts.isArrayTypeNode(node) || ts.isTypeLiteralNode(node);
}

/** Whether its syntax, or its variable's, shows that a value is a plain object, list or function. */
function isPlain(project: Project, node: ts.Node): boolean {
  const variable = variableAt(project, node);
  const annotation = variable && annotationOf(variable);
  if (annotation && annotation.kind !== SyntaxKind.AnyKeyword) return isPlainType(annotation);
  const value = variable && ts.isVariableDeclaration(variable) ? variable.initializer : node;
  if (!value) return false;
  if (isAccess(value)) return accessedName(value) === "prototype";
  if (isStaticCall(value, "Object", "create")) return true;
  if (ts.isNewExpression(value)) return value.expression.getText() === "Array";
  return (
    ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value) || ts.isFunctionLike(value)
  );
}

/** The restricted objects that an expression or a destructuring pattern may hold, whatever it is cast to. */
function heldBy({ project, view }: Outsider, holder: ts.Node): RestrictedPart[] {
  const node = ts.isExpression(holder) ? unwrap(holder) : holder;
  // A subclass is reported where it is declared.
  if (node.kind === SyntaxKind.ThisKeyword || isPlain(project, node)) return [];
  return [...new Set([node, holder])]
    .flatMap((written) => partsOf(project, typeAt(project, written)))
    .flatMap((variant) => {
      const tag = isObject(variant) ? view.tagOn(variant) : undefined;
      return tag ? { tag, variant } : [];
    });
}

/** The restricted object that a write to `target` changes. */
function ownerOf(outsider: Outsider, target: Access): RestrictedPart | undefined {
  const { project, shapes } = outsider;
  const links = linksOf(project, target);
  for (const [index, { holder, name }] of links.entries()) {
    if (name === undefined ? index > 0 : !shapes.some(({ keys }) => keys.has(name))) continue;
    const owner = heldBy(outsider, holder).find(({ variant }) => {
      if (name === undefined) return true;
      if (index === 0) return !!ownPartOf(project, variant).getProperty(name);
      const field = propertyDeclaration(ownPartOf(project, variant), name);
      return !!field && isPartOfField(project, field, links.slice(0, index));
    });
    if (owner) return owner;
  }
  return undefined;
}

const changed = (node: ts.Node, owner: RestrictedPart | undefined): Violation[] =>
  owner ? [{ node, act: "changed", ...owner }] : [];

export function changedByWrite(outsider: Outsider): Violation[] {
  if (outsider.shapes.length === 0) return [];
  return writesIn(outsider.source)
    .filter(isAccess)
    .flatMap((node) => changed(node, ownerOf(outsider, node)));
}

export function changedByCall(outsider: Outsider): Violation[] {
  if (outsider.shapes.length === 0) return [];
  return flatMap(nodesOfKind<ts.CallExpression>(outsider.source, SyntaxKind.CallExpression), (node) => [
    ...changedByReflection(outsider, node),
    ...changedByMethod(outsider, node),
  ]);
}

function changedByReflection(outsider: Outsider, node: ts.CallExpression): Violation[] {
  const isAssign = isStaticCall(node, "Object", "assign");
  const mutates =
    isAssign ||
    isStaticCall(node, "Object", "defineProperty", "defineProperties", "setPrototypeOf") ||
    isStaticCall(node, "Reflect", "set", "defineProperty", "deleteProperty", "setPrototypeOf");
  if (!mutates) return [];
  const [target, ...sources] = node.arguments;
  const [owner] = target ? heldBy(outsider, target) : [];
  if (owner || !isAssign) return changed(node, owner);
  // The result of `Object.assign` has the type of each source.
  return built(outsider.project, node, flatMap(sources, (from) => heldBy(outsider, from))[0]);
}

/** A variant's own methods are its module's code, so only a built-in collection's count. */
function changedByMethod(outsider: Outsider, node: ts.CallExpression): Violation[] {
  const { project } = outsider;
  const callee = node.expression;
  if (!isAccess(callee) || !MUTATORS.test(methodCall(node)?.name ?? "")) return [];
  const owner = ownerOf(outsider, callee);
  const isBuiltIn = owner && declarationsAt(project, callee).some((method) => isInLibrary(project, method));
  return isBuiltIn ? changed(node, owner) : [];
}
