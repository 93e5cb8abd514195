// The routes on which a restricted object is changed, or copied with its type intact.
import { flatMap } from "../../../base/collections.js";
import ts from "../../../compiler/typescript.js";
import {
  accessedName,
  isAccess,
  isStaticCall,
  methodCall,
  unwrap,
  type Access,
} from "../../../syntax/expressions.js";
import { contains, nodesOfKind } from "../../../syntax/tree.js";
import { writesIn } from "../../../syntax/writes.js";
import { isObject, partsOf, propertyDeclaration, typeAt } from "../../../unions/types/alternatives.js";
import { declarationsAt, isInLibrary } from "../../../unions/types/symbols.js";
import { built, type Outsider, type Violation } from "../context.js";
import type { RestrictedPart } from "../forgery/viewpoint.js";

/** The methods that change an Array, a Set or a Map. */
const MUTATORS = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;

/** The restricted objects that an expression may hold, whatever it is cast to. */
function heldBy({ project, view }: Outsider, expression: ts.Expression): RestrictedPart[] {
  const node = unwrap(expression);
  // A subclass is reported where it is declared.
  if (node.kind === ts.SyntaxKind.ThisKeyword) return [];
  return [...new Set([node, expression])]
    .flatMap((written) => partsOf(project, typeAt(project, written)))
    .flatMap((variant) => {
      const tag = isObject(variant) ? view.tagOn(variant) : undefined;
      return tag ? { tag, variant } : [];
    });
}

/** The restricted object that a write to `target` changes. */
function ownerOf(outsider: Outsider, target: Access): RestrictedPart | undefined {
  const { project, shapes } = outsider;
  for (let access: ts.Expression = target; isAccess(access); access = unwrap(access.expression)) {
    const name = accessedName(access);
    if (!shapes.some(({ keys }) => name === undefined || keys.has(name))) continue;
    const isOwnField = ({ variant }: RestrictedPart): boolean => {
      const field = name === undefined ? undefined : propertyDeclaration(variant, name);
      if (access === target) return name === undefined || !!variant.getProperty(name);
      if (!field) return false;
      // Further in, it is the variant's own only as far as the variant spells it out, or is a collection.
      const written = propertyDeclaration(typeAt(project, target.expression), accessedName(target) ?? "");
      if (!written || isInLibrary(project, written)) return unwrap(target.expression) === access;
      return written.getSourceFile() === field.getSourceFile() && contains(field, written);
    };
    const owner = heldBy(outsider, access.expression).find(isOwnField);
    if (owner) return owner;
  }
  return undefined;
}

const changed = (node: ts.Node, owner: RestrictedPart | undefined): Violation[] =>
  owner ? [{ node, act: "changed", ...owner }] : [];

export function changedByWrite(outsider: Outsider): Violation[] {
  return writesIn(outsider.source)
    .filter(isAccess)
    .flatMap((node) => changed(node, ownerOf(outsider, node)));
}

export function changedByCall(outsider: Outsider): Violation[] {
  if (outsider.shapes.length === 0) return [];
  return flatMap(nodesOfKind<ts.CallExpression>(outsider.source, ts.SyntaxKind.CallExpression), (node) => [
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
  return built(node, flatMap(sources, (from) => heldBy(outsider, from))[0]);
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
