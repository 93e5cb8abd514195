// The `@like` tags that can have no effect.
import { nearest } from "../base/near-miss.js";
import { ownSourcesOf } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { Span } from "../syntax/span.js";
import { identifiersNamed } from "../syntax/tree.js";
import { ownName } from "../unions/names.js";
import { declaredName } from "../unions/types/symbols.js";
import { listsAt } from "./index.js";
import { bearersOf, likeTagsIn, spellingsOf, type LikeTag } from "./like.js";
import { namesIn } from "./list.js";
import type { Name } from "./names.js";

/** How many declarations lie between a variant and a union that is still searched for its model. */
const MAX_UNION_DEPTH = 4;

export type LikeFault =
  | { readonly kind: "misplaced" | "notJsDoc" | "noModel"; readonly span: Span }
  | {
      readonly kind: "unknownModel";
      /** The word after the tag. */
      readonly span: Span;
      readonly word: string;
      /** The other variants, and the one that the word is most likely a typo of. */
      readonly variants: readonly string[];
      readonly meant: string | undefined;
    };

export function likeFaultsIn(project: Project, source: ts.SourceFile): LikeFault[] {
  return likeTagsIn(source).flatMap((tag) => faultOf(project, tag) ?? []);
}

function faultOf(project: Project, { span, target, comment, model }: LikeTag): LikeFault | undefined {
  const bearers = target ? bearersOf(project, target) : [];
  if (!comment.isJsDoc)
    return bearers.length > 0 && comment.text.startsWith("@") ? { kind: "notJsDoc", span } : undefined;
  if (!target || bearers.length === 0) return { kind: "misplaced", span };
  if (!model) return { kind: "noModel", span };

  const own = new Set(bearers.flatMap((bearer) => bearer.own.map(({ word }) => word)));
  // On a whole union, it doesn't say which variant is the new one.
  if (own.size > 1 && own.has(model.text) && ts.isStatement(target)) return { kind: "misplaced", span };
  const isOther = ({ word }: Name): boolean => !own.has(word);
  const isModel = (name: Name): boolean =>
    isOther(name) && spellingsOf(model.text).some((word) => wordsOf(project, name).includes(word));
  const beside = bearers.flatMap((bearer) => bearer.beside);
  if (beside.some(isModel)) return undefined;
  const others = [...beside, ...namesAround(project, target, 0)].filter(isOther);
  // With no union in sight, the one that it is meant for may be in another project.
  if (others.length === 0 || others.some(isModel)) return undefined;
  const variants = [...new Set(others.map(({ word }) => word))];
  const meant = nearest(model.text, variants, ({ length }) => (length > 4 ? 2 : 1));
  return { kind: "unknownModel", span: model.span, word: model.text, variants, meant };
}

function wordsOf(project: Project, { word, text, type }: Name): (string | undefined)[] {
  return [word, text, type && ownName(project, type)];
}

/** All that is named by the lists that `node` is in, or that mention the declaration which it is in. */
function namesAround(project: Project, node: ts.Node, depth: number): Name[] {
  const names: Name[] = [];
  let outer = node;
  for (; !ts.isStatement(outer) && !ts.isSourceFile(outer); outer = outer.parent) {
    const isList = ts.isUnionTypeNode(outer.parent) || ts.isArrayLiteralExpression(outer.parent);
    if (isList) names.push(...listsAt(project, outer.parent).flatMap(namesIn));
  }
  const declaration = ts.isVariableStatement(outer) ? outer.declarationList.declarations[0] : outer;
  const name = declaration && declaredName(declaration);
  if (name === undefined || depth >= MAX_UNION_DEPTH) return names;
  const mentions = ownSourcesOf(project.program)
    .filter(({ text }) => text.includes(name))
    .flatMap((source) => identifiersNamed(source, name))
    .filter(isListed);
  return [...names, ...mentions.flatMap((mention) => namesAround(project, mention, depth + 1))];
}

/** Whether a name stands in an array, or in a member of a union type. */
function isListed({ parent }: ts.Identifier): boolean {
  if (ts.isArrayLiteralExpression(ts.isSpreadElement(parent) ? parent.parent : parent)) return true;
  let type = parent;
  while (ts.isTypeNode(type) && !ts.isUnionTypeNode(type)) type = type.parent;
  return ts.isUnionTypeNode(type);
}
