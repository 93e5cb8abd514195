// A narrowed or indexed type has lost its alias, and the checker orders a union by when it first met each
// member. Names, order, tags and the lock's identity all come from the declaration, so it is read as written.
import { flatMap } from "../../base/collections.js";
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isRestriction } from "../../syntax/tags.js";
import { withEntryTags } from "../entry-tags.js";
import { sealOn, unseal } from "../sealed.js";
import { tagsInForceOn } from "../tags-in-force.js";
import { isGeneric, partsOf, typeAt } from "../types/alternatives.js";
import { declarationsAt, declaredName, isInLibrary, libraryTypeName } from "../types/symbols.js";
import { enumMemberOf, isNullish, unitOf } from "../types/units.js";
import { membersFor, type Member, type Origin } from "./members.js";
import { fieldOrigin } from "./of-fields.js";
import { annotationOn, unlessGeneric, type Written } from "./written-types.js";

/** The arguments of the generic aliases being followed. */
type Bindings = ReadonlyMap<ts.Node, { readonly node: ts.TypeNode; readonly bindings: Bindings }>;

interface Trail {
  readonly project: Project;
  readonly bindings: Bindings;
  /** The declarations being followed. Code that doesn't compile may be circular. */
  readonly open: readonly ts.Node[];
}

type Alias = ts.TypeAliasDeclaration | ts.JSDocTypedefTag;

const plainOrigin = (members: readonly Member[]): Origin => ({
  named: [],
  members,
  nonExhaustive: [],
  home: undefined,
  path: [],
});

/** Makes `declaration` the home of members that have none. They are its own, so no path leads to them. */
export function withHome(origin: Origin, declaration: ts.Node | undefined): Origin {
  if (origin.home || !declaration) return origin;
  return { ...origin, home: { declaration, members: origin.members }, path: [] };
}

export const originOfTypeNode = memoizePair((project: Project, node: ts.TypeNode): Origin =>
  follow({ project, bindings: new Map(), open: [] }, node),
);

export const originOfAlias = (project: Project, alias: Alias): Origin =>
  followAlias({ project, bindings: new Map(), open: [] }, alias);

/** The origin of an annotation, whose holder is the home of a union that is written inline. */
export function originOfWritten(project: Project, { node, holder }: Written): Origin {
  return withHome(originOfTypeNode(project, node), holder);
}

/** For a type that was read out of another, such as a property's: by its declaration's annotation, if that tells. */
export function originOfDeclared(project: Project, type: ts.Type, declaration: ts.Node | undefined): Origin {
  const written = unlessGeneric(project, annotationOn(declaration));
  return written ? originOfWritten(project, written) : originOfType(project, type);
}

/** For a type that comes with no syntax, such as an instantiated one. Works as far as the checker kept its alias. */
export const originOfType = memoizePair((project: Project, type: ts.Type): Origin => {
  const trail: Trail = { project, bindings: new Map(), open: [] };
  const declared = type.getSymbol()?.declarations?.[0];
  if (declared && ts.isTypeParameterDeclaration(declared)) return followDeclaration(trail, declared, type);
  // This gives back the aliased type from `Alias | undefined`.
  const present = type.aliasSymbol || isGeneric(type) ? type : project.checker.getNonNullableType(type);
  const declaration = (present.aliasSymbol ?? present.getSymbol())?.declarations?.[0];
  if (
    declaration &&
    !(isInLibrary(project, declaration) && (present.aliasTypeArguments ?? !present.aliasSymbol))
  ) {
    const origin = followDeclaration(trail, declaration, present);
    if (!origin.members.some((member) => isGeneric(member.type))) return origin;
  }
  const [argument] = present.aliasTypeArguments ?? [];
  const keepsMembers =
    argument && ["NonNullable", "Exclude", "Readonly"].includes(present.aliasSymbol?.name ?? "");
  return keepsMembers ? originOfType(project, argument) : unwritten(project, type);
});

/** The members of a type that no syntax lists, ordered so that the order of files doesn't matter. */
function unwritten(project: Project, type: ts.Type): Origin {
  const sortKey = (part: ts.Type): string => {
    const declaration = enumMemberOf(part) ?? (part.aliasSymbol ?? part.getSymbol())?.declarations?.[0];
    if (declaration) return `${declaration.getSourceFile().fileName} ${declaration.pos}`;
    const value = unitOf(part)?.value;
    return typeof value === "object" ? "" : String(value);
  };
  const parts = unseal(project, partsOf(project, type));
  const keyed = parts.map((part) => ({ part, key: parts.length > 1 ? sortKey(part) : "" }));
  return plainOrigin(
    keyed.sort((a, b) => compareNaturally(a.key, b.key)).map(({ part }) => ({ type: part, tags: [] })),
  );
}

function compareNaturally(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : Number(a > b));
}

function follow(trail: Trail, node: ts.TypeNode): Origin {
  const origin = followSyntax(trail, node);
  const members = withEntryTags(trail.project, node, origin.members);
  return members === origin.members ? origin : { ...origin, members };
}

function followSyntax(trail: Trail, node: ts.TypeNode): Origin {
  if (ts.isParenthesizedTypeNode(node) || ts.isJSDocTypeExpression(node)) return follow(trail, node.type);
  if (ts.isUnionTypeNode(node)) return followUnion(trail, node);
  if (ts.isIndexedAccessTypeNode(node)) return followIndexedAccess(trail, node);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword)
    return followKeys(trail, node);
  if (ts.isTypeReferenceNode(node)) return followReference(trail, node, node.typeName);
  if (ts.isImportTypeNode(node) && node.qualifier && !node.isTypeOf)
    return followReference(trail, node, node.qualifier);
  return unwritten(trail.project, typeAt(trail.project, node));
}

function followUnion(trail: Trail, node: ts.UnionTypeNode): Origin {
  const parts = node.types.map((part) => tagged(trail.project, follow(trail, part), part));
  const members = flatMap(parts, (part) => part.members);
  const [only, second] = parts.filter((part) => part.members.some(({ type }) => !isNullish(type)));
  // `Brew | undefined` is still Brew; `"tea" | undefined` is a union of its own.
  if (only && !second && (only.members.length > 1 || only.named.length > 0)) return { ...only, members };
  return { ...plainOrigin(members), nonExhaustive: flatMap(parts, (part) => part.nonExhaustive) };
}

function followReference(
  trail: Trail,
  node: ts.TypeReferenceNode | ts.ImportTypeNode,
  name: ts.EntityName,
): Origin {
  const { project } = trail;
  const [first] = node.typeArguments ?? [];
  const builtIn = first && ts.isTypeReferenceNode(node) ? libraryTypeName(project, node) : undefined;
  if (first && builtIn === "Extract")
    return { ...subset(trail, follow(trail, first), node), nonExhaustive: [] };
  if (first && builtIn === "Exclude") return subset(trail, follow(trail, first), node);
  if (first && ["NonNullable", "Readonly", "Awaited", "NoInfer"].includes(builtIn ?? "")) {
    const inner = subset(trail, follow(trail, first), node);
    if (inner.members.length > 0) return inner;
  }

  const declaration = declarationsAt(project, name).find((candidate) => !ts.isVariableDeclaration(candidate));
  const type = typeAt(project, node);
  const bound = declaration && trail.bindings.get(declaration);
  if (bound) return follow({ ...trail, bindings: bound.bindings }, bound.node);
  if (!declaration || builtIn) return unwritten(project, type);
  if (!ts.isTypeAliasDeclaration(declaration) || !declaration.typeParameters) {
    return followDeclaration(trail, declaration, type);
  }
  const bindings: Bindings = new Map(
    flatMap(declaration.typeParameters, (parameter, index) => {
      const argument = node.typeArguments?.[index];
      return argument ? [[parameter, { node: argument, bindings: trail.bindings }] as const] : [];
    }),
  );
  const origin = followAlias({ ...trail, bindings }, declaration);
  const isComputed = origin.members.length <= 1 || origin.members.some((member) => isGeneric(member.type));
  if (!isComputed && !isConditional(declaration)) return origin;
  const tags = origin.members[0]?.tags ?? [];
  const members = unwritten(project, type).members.map((member) => ({ ...member, tags }));
  return {
    ...plainOrigin(members),
    nonExhaustive: origin.nonExhaustive,
    named: members.length > 1 ? [] : origin.named,
  };
}

function isConditional({ type }: ts.TypeAliasDeclaration): boolean {
  return (
    ts.isConditionalTypeNode(type) || ts.isTemplateLiteralTypeNode(type) || ts.isIntersectionTypeNode(type)
  );
}

function subset({ project }: Trail, whole: Origin, node: ts.TypeNode): Origin {
  const type = typeAt(project, node);
  if (isGeneric(type)) return whole;
  const kept = new Set(
    flatMap(unseal(project, partsOf(project, type)), (part) => membersFor(whole.members, part)),
  );
  return { ...whole, members: whole.members.filter((member) => kept.has(member)) };
}

function followDeclaration(trail: Trail, declaration: ts.Declaration, type: ts.Type): Origin {
  const { project } = trail;
  if (trail.open.includes(declaration)) return plainOrigin([]);
  if (ts.isTypeAliasDeclaration(declaration) || ts.isJSDocTypedefTag(declaration)) {
    return followAlias(trail, declaration);
  }
  if (ts.isTypeParameterDeclaration(declaration) && declaration.constraint) {
    const inside = { ...trail, open: [...trail.open, declaration] };
    return withHome(follow(inside, declaration.constraint), declaration);
  }
  if (ts.isEnumDeclaration(declaration)) {
    const members = partsOf(project, type).map((part) => {
      const member = enumMemberOf(part);
      return { type: part, tags: member ? tagsInForceOn(project, member).filter(isRestriction) : [] };
    });
    return withHome(named(project, plainOrigin(members), declaration), declaration);
  }
  if (!ts.isInterfaceDeclaration(declaration) && !ts.isClassDeclaration(declaration))
    return unwritten(project, type);
  const origin = named(
    project,
    plainOrigin(unseal(project, [type]).map((part) => ({ type: part, tags: [] }))),
    declaration,
  );
  return sealOn(project, type) || !isInLibrary(project, declaration) ? withHome(origin, declaration) : origin;
}

const plainAliases = memoizePair<Project, Alias, { origin?: Origin }>(() => ({}));

function followAlias(trail: Trail, alias: Alias): Origin {
  const body = ts.isTypeAliasDeclaration(alias) ? alias.type : alias.typeExpression;
  if (!body || trail.open.includes(alias)) return plainOrigin([]);
  const parameters = ts.isTypeAliasDeclaration(alias) ? alias.typeParameters : undefined;
  const read = (): Origin =>
    named(trail.project, follow({ ...trail, open: [...trail.open, alias] }, body), alias);
  if (!parameters) return (plainAliases(trail.project, alias).origin ??= withHome(read(), alias));
  // `Result<T, E>` lists its own members. `Maybe<T>` and `ValueOf<T>` get theirs from whoever uses them.
  const listsMembers =
    ts.isUnionTypeNode(body) && !body.types.some((part) => isGeneric(typeAt(trail.project, part)));
  const origin = read();
  if (listsMembers) return withHome(origin, alias);
  return origin.members.length > 1 ? { ...origin, named: origin.named.slice(1) } : origin;
}

function tagged(project: Project, origin: Origin, node: ts.Node): Origin {
  const tags = tagsInForceOn(project, node);
  if (tags.length === 0) return origin;
  const restrictions = tags.filter(isRestriction);
  return {
    ...origin,
    members: origin.members.map((member) => ({ ...member, tags: [...member.tags, ...restrictions] })),
    nonExhaustive: [...origin.nonExhaustive, ...tags.filter((tag) => tag.name === "nonExhaustive")],
  };
}

function named(project: Project, origin: Origin, declaration: ts.Declaration): Origin {
  return { ...tagged(project, origin, declaration), named: [declaration, ...origin.named] };
}

function resolveBound(trail: Trail, node: ts.TypeNode): ts.Type {
  if (ts.isParenthesizedTypeNode(node)) return resolveBound(trail, node.type);
  const declaration = ts.isTypeReferenceNode(node)
    ? declarationsAt(trail.project, node.typeName)[0]
    : undefined;
  const bound = declaration && trail.bindings.get(declaration);
  return bound
    ? resolveBound({ ...trail, bindings: bound.bindings }, bound.node)
    : typeAt(trail.project, node);
}

function followKeys(trail: Trail, node: ts.TypeOperatorNode): Origin {
  const order = new Map(
    resolveBound(trail, node.type)
      .getProperties()
      .map(({ name }, index) => [name, index]),
  );
  const position = ({ type }: Member): number =>
    (type.isStringLiteral() || type.isNumberLiteral() ? order.get(String(type.value)) : 0) ?? 0;
  const { members } = unwritten(trail.project, typeAt(trail.project, node));
  return plainOrigin(members.toSorted((a, b) => position(a) - position(b)));
}

function followIndexedAccess(trail: Trail, node: ts.IndexedAccessTypeNode): Origin {
  const { project } = trail;
  const { checker } = project;
  const object = resolveBound(trail, node.objectType);
  const index = resolveBound(trail, node.indexType);
  const membersOf = (type: ts.Type, rest: Omit<Member, "type">): Member[] =>
    originOfType(project, type).members.map((member) => ({
      ...member,
      ...rest,
      tags: [...member.tags, ...rest.tags],
    }));

  if (index.isStringLiteral()) {
    const field = fieldOrigin(project, follow(trail, node.objectType), index.value);
    if (field) return field;
    const property = object.getProperty(index.value)?.valueDeclaration;
    const written = unlessGeneric(project, annotationOn(property));
    if (property && written && !trail.open.includes(property)) {
      return withHome(follow({ ...trail, open: [...trail.open, property] }, written.node), property);
    }
  } else if (checker.isTupleType(object) && index.flags & ts.TypeFlags.Number) {
    return plainOrigin(
      flatMap(checker.getTypeArguments(object as ts.TypeReference), (t) => membersOf(t, { tags: [] })),
    );
  } else if (ts.isTypeOperatorNode(node.indexType) && resolveBound(trail, node.indexType.type) === object) {
    const members = flatMap(object.getProperties(), (property) => {
      const tags = flatMap(property.declarations ?? [], (key) => tagsInForceOn(project, key)).filter(
        isRestriction,
      );
      return membersOf(checker.getTypeOfSymbol(property), { tags, key: property.name });
    });
    if (members.length > 0) return plainOrigin(members);
  }
  const type = typeAt(project, node);
  // The checker may hand back the very alias that is being followed.
  const isOpen = trail.open.some((declaration) => type.aliasSymbol?.declarations?.[0] === declaration);
  return isOpen ? unwritten(project, type) : originOfType(project, type);
}

export function originName({ named: [declaration] }: Origin): string | undefined {
  return declaration && declaredName(declaration);
}
