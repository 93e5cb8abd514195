// A tag may stand on an entry of the list or table that a union is computed from:
//   const RANKS = ["cadet", /** @private */ "admiral"] as const;    type Rank = (typeof RANKS)[number]
//   type Ferry = Data.TaggedEnum<{ Sailing: {}; /** @private */ Docked: {} }>
// The checker's result has no trace of the entry, so each member is paired with its entry by value.
import { flatMap } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { propertyName } from "../syntax/expressions.js";
import { isConstElement, isConstProperty, isRestriction, type Tag } from "../syntax/tags.js";
import { contains, findAll } from "../syntax/tree.js";
import { isVariantKey } from "../syntax/variant-tables.js";
import type { Member } from "./origin/members.js";
import { tagsInForce } from "./tags-in-force.js";
import { isObject, partsAt, typeAt } from "./types/alternatives.js";
import { declarationsAt } from "./types/symbols.js";
import { unitOf } from "./types/units.js";

/** How many constants may lie between a type and its list, as `Rank` does in `z.infer<typeof Rank>`. */
const MAX_CONSTANTS_BETWEEN = 2;

const isOnEntry = ({ target }: Tag): boolean =>
  isConstElement(target) || isConstProperty(target) || isVariantKey(target);

const entryTagsOf = memoize((project: Project) =>
  tagsInForce(project).filter(isRestriction).filter(isOnEntry),
);

/** With a local constant beside an exported type of the same name, the export has only the type's declaration. */
function declarationsOf(project: Project, name: ts.Identifier): ts.Declaration[] {
  return [
    ...declarationsAt(project, name),
    ...(project.checker.getSymbolAtLocation(name)?.declarations ?? []),
  ];
}

/** `node`, the declarations that it names, and those that the constants among them name in turn. */
function sourcesOf(project: Project, node: ts.Node, constantsLeft: number): ts.Node[] {
  const named = flatMap(findAll([node], ts.isIdentifier), (name) =>
    ts.isPropertyAccessExpression(name.parent) && name.parent.name === name
      ? []
      : declarationsOf(project, name),
  ).filter((declaration) => !ts.isSourceFile(declaration) && !ts.isModuleDeclaration(declaration));
  const initializers = flatMap([...new Set(named)], (declaration) =>
    constantsLeft > 0 && ts.isVariableDeclaration(declaration) ? (declaration.initializer ?? []) : [],
  );
  return [node, ...named, ...flatMap(initializers, (value) => sourcesOf(project, value, constantsLeft - 1))];
}

function comesFrom(project: Project, { type, owner }: Member, entry: ts.Node): boolean {
  if (owner) return comesFrom(project, owner, entry);
  if (ts.isObjectLiteralElementLike(entry)) return unitOf(type)?.value === propertyName(entry.name);
  const own = typeAt(project, entry);
  if (!ts.isPropertySignature(entry)) {
    return unitOf(own)
      ? unitOf(own)?.value === unitOf(type)?.value
      : !!own.getSymbol() && own.getSymbol() === type.getSymbol();
  }
  const key = propertyName(entry.name);
  // Entries of the same type, such as `{}`, differ only by the discriminant that the union adds to each.
  const isAddedKey = ({ name }: ts.Symbol): boolean => {
    const [value, second] = own.getProperty(name) ? [] : partsAt(project, type, [name]);
    return !!value && !second && unitOf(value)?.value === key;
  };
  return type === own || (isObject(type) && type.getProperties().some(isAddedKey));
}

/** A property's value has its tag wherever it is read. Here the property stands for its key, in `keyof typeof X`. */
function mayBeComputedFrom(node: ts.TypeNode, entry: ts.Node): boolean {
  if (isConstProperty(entry)) return ts.isTypeOperatorNode(node) && ts.isTypeQueryNode(node.type);
  return ts.isIndexedAccessTypeNode(node) || (ts.isTypeReferenceNode(node) && !!node.typeArguments);
}

/** The members of the computed type `node`, each with the tags on the entry that it comes from. */
export function withEntryTags(
  project: Project,
  node: ts.TypeNode,
  members: readonly Member[],
): readonly Member[] {
  const candidates = entryTagsOf(project).filter(({ target }) => mayBeComputedFrom(node, target));
  if (candidates.length === 0) return members;
  const sources = sourcesOf(project, node, MAX_CONSTANTS_BETWEEN);
  const tags = candidates.filter(({ target }) =>
    sources.some((source) => source.getSourceFile() === target.getSourceFile() && contains(source, target)),
  );
  if (tags.length === 0) return members;
  return members.map((member) => {
    const added = tags.filter((tag) => !member.tags.includes(tag) && comesFrom(project, member, tag.target));
    return added.length > 0 ? { ...member, tags: [...member.tags, ...added] } : member;
  });
}
