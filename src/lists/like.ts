// Reads `@like`, which says that a new variant resembles an old one, its *model*.
//
//   type Ride = "bus" | "tram" | /** @like tram */ "trolley";     the model of "trolley" is "tram"
//
// The tag also speaks for a union that is built from `Ride`, or copies it. So it is found from its own side: it
// bears on a union that has its variant, and that holds all the variants beside it or only such.
import { memoize } from "../base/memo.js";
import { sourcesMatching } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { Span } from "../syntax/span.js";
import { normalizeTagWord, writtenTags, type WrittenTag } from "../syntax/tags.js";
import { findDiscriminant } from "../unions/discriminant.js";
import { ownName, wordsFor } from "../unions/names.js";
import { partsOf, typeAt } from "../unions/types/alternatives.js";
import type { Union, Variant } from "../unions/variants.js";
import { listsAt } from "./index.js";
import { namesIn } from "./list.js";
import { namesOfType, type Name } from "./names.js";
import { entriesByField } from "./read/rows.js";
import { declaredRosterOf, rosterOf, type Nameable, type Roster } from "./roster.js";

const MAY_HOLD_LIKE = /@[-_]*l[-_]*i[-_]*k[-_]*e\b/i;
const MODEL = /^[ \t]+(?:(["'`])(?<quoted>.*?)\1|(?<bare>(?:(?!\*\/)\S)+))/;

export interface LikeTag extends WrittenTag {
  /** The word after the tag, without its quotes. */
  readonly model: { readonly text: string; readonly span: Span } | undefined;
}

export const likeTagsIn = memoize((source: ts.SourceFile): readonly LikeTag[] => {
  if (!MAY_HOLD_LIKE.test(source.text)) return [];
  return writtenTags(source, (word) => normalizeTagWord(word) === "like").map((tag) => {
    const { node, end } = tag.span;
    const { quoted, bare } = MODEL.exec(source.text.slice(end, tag.comment.end))?.groups ?? {};
    const text = quoted ?? bare?.replace(/[,.;:]$/, "");
    if (text === undefined) return { ...tag, model: undefined };
    const start = source.text.indexOf(text, end);
    return { ...tag, model: { text, span: { node, start, end: start + text.length } } };
  });
});

/** One way to read what a tag stands on. A row has several, since any of its fields may name the variant. */
export interface Bearer {
  readonly own: readonly Name[];
  /** All that the list around it names. Empty for a declaration of its own, such as an interface. */
  readonly beside: readonly Name[];
}

export function bearersOf(project: Project, target: ts.Node): Bearer[] {
  const inLists = listsAt(project, target.parent).flatMap((list) => {
    const entry = list.entries.find(({ node }) => node === target);
    return entry && list.syntax !== "case" ? { own: entry.names, beside: namesIn(list) } : [];
  });
  if (inLists.length > 0) return inLists;
  return ownNamesOf(project, target).map((own) => ({ own, beside: [] }));
}

function ownNamesOf(project: Project, target: ts.Node): Name[][] {
  if (ts.isVariableStatement(target)) {
    const value = target.declarationList.declarations[0]?.initializer;
    const fields = [...entriesByField(project, [{ node: target, value }]).values()];
    return fields.map((entries) => namesIn({ entries }));
  }
  const isType =
    ts.isTypeAliasDeclaration(target) ||
    ts.isInterfaceDeclaration(target) ||
    ts.isClassDeclaration(target) ||
    ts.isLiteralTypeNode(target) ||
    ts.isUnionTypeNode(target.parent);
  if (!isType) return [];
  const parts = partsOf(project, typeAt(project, target));
  const discriminant = findDiscriminant(project, parts);
  const names = parts.flatMap((part) => namesOfType(project, part, discriminant));
  return names.length > 0 ? [names] : [];
}

/** `Cycle.Dry` may be written for `Dry`. */
export const spellingsOf = (model: string): string[] => [model, model.slice(model.lastIndexOf(".") + 1)];

function findModel(project: Project, roster: Roster, model: string): Nameable | undefined {
  const byOtherName = (word: string): Nameable | undefined =>
    roster.all.find(
      ({ variant }) =>
        wordsFor(project, roster.union, variant).includes(word) || ownName(project, variant.type) === word,
    );
  return spellingsOf(model)
    .map((word) => roster.find({ word, text: word }) ?? byOtherName(word))
    .find(Boolean);
}

interface Claim extends Bearer {
  readonly model: string;
}

const claimsOf = memoize((project: Project): readonly Claim[] =>
  sourcesMatching(project.program, MAY_HOLD_LIKE)
    .toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1))
    .flatMap((source) => likeTagsIn(source))
    .flatMap(({ target, model, comment }) =>
      target && model && comment.isJsDoc
        ? bearersOf(project, target).map((bearer) => ({ ...bearer, model: model.text }))
        : [],
    ),
);

export interface Likeness {
  readonly model: Nameable;
  /** The words of the list that the tag is written in. */
  readonly declaredAmong: ReadonlySet<string>;
}

/** What a `@like` tag says of one variant of a whole union. The tag in the closest list of variants wins. */
export function likenessOf(project: Project, roster: Roster, variant: Nameable): Likeness | undefined {
  const likenesses = claimsOf(project).flatMap(({ own, beside, model: word }) => {
    if (!own.some((name) => roster.find(name) === variant)) return [];
    const shared = new Set(beside.flatMap((name) => roster.find(name) ?? []));
    const isRelated = shared.size === roster.all.length || beside.every((name) => roster.find(name));
    const model = isRelated ? findModel(project, roster, word) : undefined;
    if (!model || model === variant) return [];
    const declaredAmong = new Set(beside.map((name) => name.word));
    return { model, declaredAmong, distance: declaredAmong.size + roster.all.length - 2 * shared.size };
  });
  return likenesses.sort((a, b) => a.distance - b.distance)[0];
}

/** The variant of `union` that `variant` is `@like`, if both are possible there. Doesn't ask whether it is new. */
export function modelOf(project: Project, union: Union, variant: Variant): Variant | undefined {
  const [here, whole] = [rosterOf(project, union), declaredRosterOf(project, union.origin)];
  for (const { word } of here.all.filter((nameable) => nameable.variant === variant)) {
    const declared = whole.withWord(word);
    const model = declared && likenessOf(project, whole, declared)?.model;
    if (model) return here.withWord(model.word)?.variant;
  }
  return undefined;
}
