// The routes on which an opaque variant is named in a type.
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import type { Tag } from "../../../syntax/tags.js";
import { findAll, nodesOfKind } from "../../../syntax/tree.js";
import { wordFor } from "../../../unions/names.js";
import type { Member } from "../../../unions/origin/members.js";
import { originOfTypeNode } from "../../../unions/origin/of-types.js";
import { sealedVariantsOf } from "../../../unions/sealed.js";
import { tagsInForce } from "../../../unions/tags-in-force.js";
import { typeAt } from "../../../unions/types/alternatives.js";
import { declaredName, subsetOperands } from "../../../unions/types/symbols.js";
import { enumMemberOf, unitOf } from "../../../unions/types/units.js";
import { tagsBinding } from "../../../visibility/access.js";
import { unionsBeside } from "../../../visibility/module-unions.js";
import { tellingValuesOf } from "../../../visibility/shapes.js";
import { isVariant } from "../holding.js";
import type { Outsider, Violation } from "../outsider.js";

const { SyntaxKind } = ts;

type Reference = ts.TypeReferenceNode | ts.ImportTypeNode;

/** `Unlisted`, `Code.Unlisted` and `Extract<Code, { tag: "unlisted" }>`. */
export function namedAsType({ project, source, restrictions }: Outsider): Violation[] {
  const opaque = restrictions.filter(({ tag }) => tag.name === "opaque");
  if (opaque.length === 0) return [];
  const names = new Set(
    opaque.flatMap(({ tag, type }) => [declaredName(tag.target), wordFor(project, type)]),
  );
  for (const { propertyName, name } of nodesOfKind<ts.ImportSpecifier>(source, SyntaxKind.ImportSpecifier)) {
    if (propertyName && names.has(propertyName.text)) names.add(name.text);
  }
  return nodesOfKind<Reference>(source, SyntaxKind.TypeReference, SyntaxKind.ImportType)
    .flatMap((node) =>
      names.has(lastNameOf(node)) ? namedDirectly(project, node) : namedByFilter(project, node),
    )
    .flatMap(({ node, member }) => {
      const tag = tagsBinding(project, member, source).find((own) =>
        opaque.some((known) => known.tag === own),
      );
      return tag && isInUnion(project, member, tag) ? { node, act: "named", tag, variant: member.type } : [];
    });
}

interface Mention {
  readonly node: ts.Node;
  readonly member: Member;
}

function lastNameOf(node: Reference): string {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.qualifier;
  if (!name) return "";
  return ts.isIdentifier(name) ? name.text : name.right.text;
}

/** A type that is in no union, such as a handle, has to be named by whoever holds one. */
function isInUnion(project: Project, { type }: Member, tag: Tag): boolean {
  const isSealedVariant = (seal: Tag): boolean =>
    seal.name === "sealed" &&
    sealedVariantsOf(project, seal).some((other) => isVariant(project, other, type));
  return (
    !!enumMemberOf(type) ||
    ts.isUnionTypeNode(tag.target.parent) ||
    unionsBeside(project, tag).some(({ members }) =>
      members.some((other) => isVariant(project, other.type, type)),
    ) ||
    tagsInForce(project).some(isSealedVariant)
  );
}

/** The name of a whole union singles out no variant. */
function namedDirectly(project: Project, node: Reference): Mention[] {
  const [member, second] = originOfTypeNode(project, node).members;
  return member && !second ? [{ node, member }] : [];
}

function namedByFilter(project: Project, node: Reference): Mention[] {
  const subset = ts.isTypeReferenceNode(node) && subsetOperands(project, node);
  if (!subset) return [];
  const { members } = originOfTypeNode(project, subset.whole);
  return findAll([subset.filter], ts.isLiteralTypeNode).flatMap((literal) => {
    const value = unitOf(typeAt(project, literal))?.value;
    const [member, second] = members.filter(({ type }) => tellingValuesOf(project, type).includes(value));
    return member && !second ? { node: literal, member } : [];
  });
}
