// The routes on which a restricted literal, enum member or constant is used as a value.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { accessedName, propertyName, type Access } from "../../../syntax/expressions.js";
import { contains, nodesOfKind } from "../../../syntax/tree.js";
import { isVariantKey } from "../../../syntax/variant-tables.js";
import { partsOf, propertyDeclaration, typeAt } from "../../../unions/types/alternatives.js";
import { declarationsAt, declaredName } from "../../../unions/types/symbols.js";
import { enumMemberOf, unitOf } from "../../../unions/types/units.js";
import type { Restriction } from "../../../visibility/restrictions.js";
import { destinationOf } from "../destinations/destination.js";
import { isReadInPlace } from "../destinations/readings.js";
import { forgedInPlace } from "../forgery/forgery.js";
import { isVariant } from "../holding.js";
import { LITERAL_KINDS, literalTestFor } from "../literals.js";
import { built, type Outsider, type Violation } from "../outsider.js";

const { SyntaxKind } = ts;

export function builtByValue({ project, source, restrictions, view }: Outsider): Violation[] {
  const isLiteral = literalTestFor(restrictions);
  if (!isLiteral) return [];
  return nodesOfKind(source, ...LITERAL_KINDS)
    .filter(isLiteral)
    .filter((node) => !isReadInPlace(node))
    .flatMap((node) => built(project, node, forgedInPlace(view, node)));
}

type Read = Access | ts.BindingElement;

const ownerOf = (node: Read): ts.Node => (ts.isBindingElement(node) ? node.parent : node.expression);

function nameReadBy(node: Read): string | undefined {
  if (!ts.isBindingElement(node)) return accessedName(node);
  const { parent } = node;
  return ts.isArrayBindingPattern(parent)
    ? String(parent.elements.indexOf(node))
    : propertyName(node.propertyName ?? node.name);
}

/** A name by which a restricted value can be taken out of an enum, a constant or a table of constructors. */
interface Entry extends Restriction {
  readonly name: string | undefined;
  readonly isReadBy: (node: Read, name: string) => boolean;
}

function entryOf(project: Project, restriction: Restriction): Entry | undefined {
  const { tag, type, isNominal } = restriction;
  const { target } = tag;
  if (isVariantKey(target)) {
    // `Data.taggedEnum<Ferry>()` gives anyone a constructor for each key. A mapped type makes them, so none is declared.
    const isReadBy = (node: Read, name: string): boolean =>
      !propertyDeclaration(typeAt(project, ownerOf(node)), name) &&
      typeAt(project, node)
        .getCallSignatures()
        .some((signature) =>
          partsOf(project, signature.getReturnType()).every((part) => isVariant(project, part, type)),
        );
    return { ...restriction, name: declaredName(target), isReadBy };
  }
  if (ts.isArrayLiteralExpression(target.parent) && unitOf(type)) {
    const isReadBy = (node: Read): boolean => {
      const list = ts.isBindingElement(node)
        ? (node.parent.parent as ts.VariableDeclaration).initializer
        : node.expression;
      const isHome = (home: ts.Node): boolean =>
        home.getSourceFile() === target.getSourceFile() && contains(home, target);
      return !!list && declarationsAt(project, list).some(isHome);
    };
    return {
      ...restriction,
      name: String(target.parent.elements.findIndex((element) => element === target)),
      isReadBy,
    };
  }
  const isProperty = ts.isObjectLiteralElementLike(target) || ts.isPropertySignature(target);
  const member = isNominal ? enumMemberOf(type) : undefined;
  const declaration = isProperty ? target : member;
  const isReadBy = (node: Read, name: string): boolean =>
    propertyDeclaration(typeAt(project, ownerOf(node)), name) === declaration;
  return declaration && { ...restriction, name: declaredName(declaration), isReadBy };
}

/** `Role.Admin`, `const { Admin } = Role`, `RANKS[2]` and `Ferry.Docked(…)`. */
export function builtByMember({ project, source, restrictions }: Outsider): Violation[] {
  const entries = restrictions.flatMap((restriction) => entryOf(project, restriction) ?? []);
  if (entries.length === 0) return [];
  const names = new Set(entries.map(({ name }) => name));
  const reads = nodesOfKind<Read>(
    source,
    SyntaxKind.PropertyAccessExpression,
    SyntaxKind.ElementAccessExpression,
    SyntaxKind.BindingElement,
  );
  return reads.flatMap((node) => {
    const name = nameReadBy(node);
    if (name === undefined || !names.has(name)) return [];
    const entry = entries.find((candidate) => candidate.name === name && candidate.isReadBy(node, name));
    if (!entry) return [];
    const { tag, type: variant } = entry;
    // The module made this value, so it counts as built here only if it goes on as the variant.
    if (destinationOf(project, node, variant) === "kept") return { node, act: "built", tag, variant };
    return tag.name === "opaque" ? { node, act: "named", tag, variant } : [];
  });
}
