// A narrowed or indexed type has lost its alias, and the checker orders a union by when it first met each
// member. Names, order, tags and the lock's identity all come from the declaration, so it is read as written:
//
//   type Brew = "tea" | /** @private */ "mocha";
//   type Hot = Exclude<Brew, "tea">;
//   Hot | undefined         named [Hot, Brew], members "mocha" (private) and undefined, home Brew
//   Brew | "water"          no name, members "tea", "mocha" and "water", no home until a declaration holds it
import { flatMap } from "../../base/collections.js";
import { memoizePair } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isRestriction } from "../../syntax/tags.js";
import { withEntryTags } from "../entry-tags.js";
import { sealOn, unseal } from "../sealed.js";
import { tagsInForceOn } from "../tags-in-force.js";
import { isGeneric, isTuple, partsOf, typeArgumentsOf, typeAt } from "../types/alternatives.js";
import { declarationsAt, declaredName, isInLibrary, libraryTypeName } from "../types/symbols.js";
import { enumMemberOf, isNullish } from "../types/units.js";
import { membersFor, plainOrigin, withHome, type Member, type Origin } from "./members.js";
import { fieldOrigin } from "./of-fields.js";
import { unwritten } from "./unwritten.js";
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

const startOf = (project: Project): Trail => ({ project, bindings: new Map(), open: [] });

export const originOfTypeNode = memoizePair((project: Project, node: ts.TypeNode): Origin =>
  follow(startOf(project), node),
);

export const originOfAlias = (project: Project, alias: Alias): Origin => followAlias(startOf(project), alias);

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
  const declaration = type.getSymbol()?.declarations?.[0];
  if (declaration && ts.isTypeParameterDeclaration(declaration))
    return followDeclaration(startOf(project), declaration, type);
  const present = withoutNullish(project, type);
  return originByName(project, present) ?? originByArgument(project, present) ?? unwritten(project, type);
});

/** Gives back the aliased type from `Alias | undefined`. */
function withoutNullish({ checker }: Project, type: ts.Type): ts.Type {
  return type.aliasSymbol || isGeneric(type) ? type : checker.getNonNullableType(type);
}

/** By the alias, enum, class or interface that names a type, unless that leaves its members to its arguments. */
function originByName(project: Project, type: ts.Type): Origin | undefined {
  const declaration = (type.aliasSymbol ?? type.getSymbol())?.declarations?.[0];
  if (!declaration) return undefined;
  // Of TypeScript's own types, only a plain alias such as `DocumentReadyState` lists members.
  const isPlainAlias = !!type.aliasSymbol && !type.aliasTypeArguments;
  if (isInLibrary(project, declaration) && !isPlainAlias) return undefined;
  const origin = followDeclaration(startOf(project), declaration, type);
  return origin.members.some((member) => isGeneric(member.type)) ? undefined : origin;
}

/** `NonNullable<Brew>` and its kin have no members but their argument's. */
function originByArgument(project: Project, type: ts.Type): Origin | undefined {
  const [argument] = type.aliasTypeArguments ?? [];
  const keepsMembers = ["NonNullable", "Exclude", "Readonly"].includes(type.aliasSymbol?.name ?? "");
  return argument && keepsMembers ? originOfType(project, argument) : undefined;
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

/** The members of an element's or a property's type, which also get that entry's key and tags. */
function membersOfEntry(project: Project, type: ts.Type, entry: Omit<Member, "type">): Member[] {
  return originOfType(project, type).members.map((member) => ({
    ...member,
    ...entry,
    tags: [...member.tags, ...entry.tags],
  }));
}

/** `Owner["name"]`: a discriminant of the owner, or else what the property's annotation says. */
function followProperty(trail: Trail, owner: ts.TypeNode, name: string): Origin | undefined {
  const field = fieldOrigin(trail.project, follow(trail, owner), name);
  if (field) return field;
  const property = resolveBound(trail, owner).getProperty(name)?.valueDeclaration;
  if (!property || trail.open.includes(property)) return undefined;
  const written = unlessGeneric(trail.project, annotationOn(property));
  return written && withHome(follow({ ...trail, open: [...trail.open, property] }, written.node), property);
}

/** `(typeof LIST)[number]` */
function followElements(project: Project, tuple: ts.Type): Origin {
  const elements = typeArgumentsOf(project, tuple);
  return plainOrigin(flatMap(elements, (element) => membersOfEntry(project, element, { tags: [] })));
}

/** `(typeof TABLE)[keyof typeof TABLE]` */
function followValues(project: Project, table: ts.Type): Origin | undefined {
  const members = flatMap(table.getProperties(), (property) => {
    const tags = flatMap(property.declarations ?? [], (key) => tagsInForceOn(project, key));
    const entry = { tags: tags.filter(isRestriction), key: property.name };
    return membersOfEntry(project, project.checker.getTypeOfSymbol(property), entry);
  });
  return members.length > 0 ? plainOrigin(members) : undefined;
}

function followIndex(trail: Trail, { objectType, indexType }: ts.IndexedAccessTypeNode): Origin | undefined {
  const { project } = trail;
  const [object, index] = [resolveBound(trail, objectType), resolveBound(trail, indexType)];
  if (index.isStringLiteral()) return followProperty(trail, objectType, index.value);
  if (isTuple(project, object) && index.flags & ts.TypeFlags.Number) return followElements(project, object);
  const isEveryKey = ts.isTypeOperatorNode(indexType) && resolveBound(trail, indexType.type) === object;
  return isEveryKey ? followValues(project, object) : undefined;
}

function followIndexedAccess(trail: Trail, node: ts.IndexedAccessTypeNode): Origin {
  const origin = followIndex(trail, node);
  if (origin) return origin;
  const type = typeAt(trail.project, node);
  // The checker may hand back the very alias that is being followed.
  const isOpen = trail.open.some((declaration) => type.aliasSymbol?.declarations?.[0] === declaration);
  return isOpen ? unwritten(trail.project, type) : originOfType(trail.project, type);
}

export function originName({ named: [declaration] }: Origin): string | undefined {
  return declaration && declaredName(declaration);
}
