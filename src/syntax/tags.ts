import { groupBy } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import ts from "../compiler/typescript.js";
import { SCOPES, type Scope } from "../config/scopes.js";
import { commentsMatching, type LocatedComment } from "./comments.js";
import { isConstCast, isWrapper } from "./expressions.js";
import type { Span } from "./span.js";
import { isVariantKey } from "./variant-tables.js";

export const TAG_NAMES = ["private", "opaque", "nonExhaustive", "sealed", "exhaustive"] as const;
export type TagName = (typeof TAG_NAMES)[number];

export interface Tag {
  readonly name: TagName;
  readonly scope: Scope | undefined;
  /** The declaration, union member or table that the tag is on. */
  readonly target: ts.Node;
}

/** An `@word` in a comment, whether or not it is a tag that works. */
export interface WrittenTag {
  readonly word: string;
  readonly name: TagName | undefined;
  /** The text up to the end of the line or the next tag. */
  readonly rest: string;
  readonly span: Span;
  readonly comment: LocatedComment;
  readonly target: ts.Node | undefined;
}

export const normalizeTagWord = (word: string): string => word.replace(/[-_]/g, "").toLowerCase();

const TAGS_BY_WORD = new Map(TAG_NAMES.map((name) => [normalizeTagWord(name), name]));
const tagNamed = (word: string): TagName | undefined => TAGS_BY_WORD.get(normalizeTagWord(word));

/** Reads the `@word`s that `accept` picks from a file's comments. */
export function writtenTags(source: ts.SourceFile, accept: (word: string) => boolean): WrittenTag[] {
  return commentsMatching(source, /@[\w-]+/g, (match) => accept(match.slice(1))).flatMap((comment) => {
    const prose = source.text
      .slice(comment.start, comment.end)
      .replace(/```[^]*?```|`[^`\n]*`|\*\/$/g, (code) => " ".repeat(code.length));
    return [...prose.matchAll(/(?<=[\s*/])@([\w-]+)(?![\w/-])([^@\r\n]*)/g)]
      .filter(([, word = ""]) => accept(word))
      .map(({ 1: word = "", 2: rest = "", index }) => {
        const start = comment.start + index;
        const span = { node: comment.node, start, end: start + word.length + 1 };
        return { word, name: tagNamed(word), rest: rest.trim(), span, comment, target: targetOf(comment) };
      });
  });
}

/** TypeScript attaches no JSDoc to a union's member, so a comment's target is found by position. */
function targetOf({ node, next, start }: LocatedComment): ts.Node | undefined {
  if (!next) return undefined;
  if (ts.isUnionTypeNode(node)) return next;
  if (start < next.pos) return undefined;
  return ts.isUnionTypeNode(next) ? next.types[0] : next;
}

export function scopeOf({ rest }: WrittenTag): Scope | undefined {
  const word = /^[\w-]+/.exec(rest)?.[0].toLowerCase();
  return SCOPES.find((scope) => scope === word);
}

function isUnderConstCast(literal: ts.Node): boolean {
  for (let outer = literal.parent; isWrapper(outer); outer = outer.parent)
    if (isConstCast(outer)) return true;
  return false;
}

/** A property of an `as const` object. */
export function isConstProperty(node: ts.Node): boolean {
  const isProperty = ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);
  return isProperty && isUnderConstCast(node.parent);
}

/** An element of an `as const` list. */
export function isConstElement(node: ts.Node): boolean {
  return ts.isArrayLiteralExpression(node.parent) && isUnderConstCast(node.parent);
}

/** What declaration emit makes of a property of an `as const` object. */
function isEmittedConstProperty(node: ts.Node): boolean {
  return (
    ts.isPropertySignature(node) &&
    ts.isVariableDeclaration(node.parent.parent) &&
    node.modifiers?.some((modifier) => modifier.kind === ts.SyntaxKind.ReadonlyKeyword) === true
  );
}

/** Whether a tag has a meaning on `node`. What `@exhaustive` marks is for the table reader to say. */
export function canBear(name: TagName, node: ts.Node): boolean {
  const isUnion = ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node);
  const isHierarchy = ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);
  switch (name) {
    case "private":
    case "opaque":
      return (
        isUnion ||
        isHierarchy ||
        ts.isEnumMember(node) ||
        ts.isUnionTypeNode(node.parent) ||
        isConstProperty(node) ||
        isConstElement(node) ||
        isVariantKey(node) ||
        isEmittedConstProperty(node)
      );
    case "nonExhaustive":
      return isUnion;
    case "sealed":
      return isHierarchy;
    case "exhaustive":
      return true;
  }
}

export const MAY_HOLD_TAG = new RegExp(
  `@[-_]*(?:${TAG_NAMES.map((name) => name.split("").join("[-_]*")).join("|")})`,
  "i",
);

/** The tags of a file that stand where they have a meaning. */
export const tagsIn = memoize((source: ts.SourceFile): readonly Tag[] => {
  if (!MAY_HOLD_TAG.test(source.text)) return [];
  return writtenTags(source, (word) => tagNamed(word) !== undefined).flatMap((written) => {
    const { name, target, comment } = written;
    return name && target && comment.isJsDoc && canBear(name, target)
      ? [{ name, target, scope: scopeOf(written) }]
      : [];
  });
});

const tagsByTarget = memoize((source: ts.SourceFile) => groupBy(tagsIn(source), (tag) => tag.target));

export function tagsOn(node: ts.Node): readonly Tag[] {
  return tagsByTarget(node.getSourceFile()).get(node) ?? [];
}

export function isRestriction(tag: Tag): boolean {
  return tag.name === "private" || tag.name === "opaque";
}
