// The routes on which a restricted object is changed, or copied with its type intact.
import ts from "../../syntax/typescript.cjs";
import { accessedName, isAccess, isStaticCall, unwrap } from "../../syntax/expressions.js";
import { contains, nodesOfKind } from "../../syntax/tree.js";
import { writesIn } from "../../syntax/writes.js";
import { isObject, partsOf, propertyDeclaration, typeAt } from "../../types/parts.js";
import type { Outsider, Violation } from "./context.js";

type Held = Pick<Violation, "tag" | "variant">;

/** The restricted objects that an expression may hold, whatever it is cast to. */
function heldBy({ project, finder }: Outsider, expression: ts.Expression): Held[] {
  const node = unwrap(expression);
  // A subclass is reported where it is declared.
  if (node.kind === ts.SyntaxKind.ThisKeyword) return [];
  return [...new Set([node, expression])]
    .flatMap((written) => partsOf(project, typeAt(project, written)))
    .flatMap((variant) => {
      const tag = isObject(variant) ? finder.tagOn(variant) : undefined;
      return tag ? { tag, variant } : [];
    });
}

export function changedByWrite(outsider: Outsider): Violation[] {
  const { project, source, shapes } = outsider;
  const isField = (name: string | undefined): boolean =>
    shapes.some(({ keys }) => name === undefined || keys.has(name));
  return writesIn(source)
    .filter(isAccess)
    .flatMap((node) => {
      for (let access: ts.Expression = node; isAccess(access); access = unwrap(access.expression)) {
        const name = accessedName(access);
        if (!isField(name)) continue;
        const isOwnField = ({ variant }: Held): boolean => {
          if (access === node) return name === undefined || !!variant.getProperty(name);
          // Further in, it is the variant's own only as far as the variant spells it out, or is a list.
          const field = name === undefined ? undefined : propertyDeclaration(variant, name);
          const written = propertyDeclaration(typeAt(project, node.expression), accessedName(node) ?? "");
          return (
            !!field &&
            (written
              ? written.getSourceFile() === field.getSourceFile() && contains(field, written)
              : node.expression === access)
          );
        };
        const held = heldBy(outsider, access.expression).find(isOwnField);
        if (held) return { node, act: "changed", ...held };
      }
      return [];
    });
}

export function changedByCall(outsider: Outsider): Violation[] {
  if (outsider.shapes.length === 0) return [];
  return nodesOfKind<ts.CallExpression>(outsider.source, ts.SyntaxKind.CallExpression).flatMap((node) => {
    const isAssign = isStaticCall(node, "Object", "assign");
    const mutates =
      isAssign ||
      isStaticCall(node, "Object", "defineProperty", "defineProperties", "setPrototypeOf") ||
      isStaticCall(node, "Reflect", "set", "defineProperty", "deleteProperty", "setPrototypeOf");
    const [target, ...sources] = mutates ? node.arguments : [];
    const [changed] = target ? heldBy(outsider, target) : [];
    if (changed) return { node, act: "changed", ...changed };
    const [copied] = isAssign ? sources.flatMap((from) => heldBy(outsider, from)) : [];
    return copied ? { node, act: "built", ...copied } : [];
  });
}
