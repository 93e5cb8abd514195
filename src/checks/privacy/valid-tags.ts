import { groupBy } from "../../base/collections.js";
import { remember } from "../../base/memo.js";
import { nearest, nearMiss } from "../../base/near-miss.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { SCOPES } from "../../config/scopes.js";
import { readTable } from "../../matches/read/tables.js";
import type { Span } from "../../syntax/span.js";
import {
  canBear,
  normalizeTagWord,
  scopeOf,
  TAG_NAMES,
  writtenTags,
  type TagName,
  type WrittenTag,
} from "../../syntax/tags.js";
import type { FileContext, Finding } from "../finding.js";

export type ValidTagsId = "misspelt" | "misplaced" | "notJsDoc" | "unknownScope" | "contradictory";

export interface TagFinding extends Finding<ValidTagsId> {
  readonly correction?: { readonly span: Span; readonly text: string };
}

const VARIANT_PLACES =
  "an interface, alias, class, enum, enum member, member of a union or property of an `as const` object";
const PLACES: Record<TagName, string> = {
  private: VARIANT_PLACES,
  opaque: VARIANT_PLACES,
  nonExhaustive: "an enum or the alias of a union",
  sealed: "a class or an interface",
  exhaustive: "an array, Set, Map or object literal whose declared type names a union",
};

const CONTRADICTIONS: readonly (readonly [TagName, TagName])[] = [
  ["private", "opaque"],
  ["sealed", "nonExhaustive"],
  ["exhaustive", "nonExhaustive"],
];

/** Words that people write for a scope. */
const SCOPE_SYNONYMS = new Map([
  ["dir", "directory"],
  ["folder", "directory"],
  ["pkg", "package"],
  ["crate", "package"],
  ["module", "file"],
]);

const TAG_WORDS = TAG_NAMES.map(normalizeTagWord);

/** Near a tag's name, but other people's. */
const FOREIGN_WORDS = ["privacy", "scaled"];

function meantTag(written: string): TagName | undefined {
  const word = normalizeTagWord(written);
  if (FOREIGN_WORDS.includes(word)) return undefined;
  if (/^(?:in|un|not)exhaustive$|^non$/.test(word)) return "nonExhaustive";
  const near =
    nearMiss(word, TAG_WORDS) ??
    nearest(word, TAG_WORDS, (tag) => (tag.startsWith(word.slice(0, 3)) ? 2 : 0));
  return TAG_NAMES.find((name) => normalizeTagWord(name) === near);
}

/** Kept for the process: a code base has few distinct `@word`s, and the same ones in every file. */
const meanings = new Map<string, TagName | undefined>();

function fits(project: Project, name: TagName, target: ts.Node | undefined): boolean {
  if (!target) return false;
  if (name === "exhaustive") return !!readTable(project, target);
  if (name === "nonExhaustive" && ts.isTypeAliasDeclaration(target)) return mayBeUnion(target.type);
  return canBear(name, target);
}

/** A union may have one variant so far, or none. */
function mayBeUnion(node: ts.TypeNode): boolean {
  if (ts.isToken(node)) return node.kind === ts.SyntaxKind.NeverKeyword;
  if (ts.isTypeLiteralNode(node))
    return node.members.some(
      (member) => ts.isPropertySignature(member) && member.type && !ts.isToken(member.type),
    );
  return !ts.isFunctionTypeNode(node) && !ts.isArrayTypeNode(node);
}

export function checkValidTags({ project, source }: FileContext): TagFinding[] {
  const tags = writtenTags(source, (word) => remember(meanings, word, meantTag) !== undefined);
  const byTarget = groupBy(
    tags.filter(({ name, comment }) => name && comment.isJsDoc),
    ({ target }) => target,
  );
  return tags.flatMap((tag) => faultOf(project, tag, (tag.target && byTarget.get(tag.target)) ?? []) ?? []);
}

function faultOf(project: Project, tag: WrittenTag, siblings: readonly WrittenTag[]): TagFinding | undefined {
  const { name, span, target, comment } = tag;
  if (!name) return spellingFault(project, tag);
  const isPlaced = fits(project, name, target);
  if (!comment.isJsDoc)
    return isPlaced && comment.text.startsWith("@")
      ? { span, messageId: "notJsDoc", data: { name } }
      : undefined;

  const rival = siblings.slice(0, siblings.indexOf(tag)).find((other) => contradict(tag, other));
  if (!isPlaced && isOrdinaryJsDoc(tag)) return undefined;
  if (rival?.name && fits(project, rival.name, target)) {
    const text = (written: WrittenTag): string => [`@${written.word}`, scopeOf(written)].join(" ").trim();
    return { span, messageId: "contradictory", data: { first: text(rival), second: text(tag) } };
  }
  if (!isPlaced) return { span, messageId: "misplaced", data: { name, places: PLACES[name] } };
  return name === "exhaustive" ? undefined : scopeFault(tag);
}

function contradict(a: WrittenTag, b: WrittenTag): boolean {
  if (a.name === b.name) return scopeOf(a) !== scopeOf(b);
  return CONTRADICTIONS.some((pair) => pair.every((name) => name === a.name || name === b.name));
}

function spellingFault(project: Project, tag: WrittenTag): TagFinding | undefined {
  const { word, rest, target, comment } = tag;
  const name = meantTag(word);
  if (!name || !comment.isJsDoc) return undefined;
  // No other tool has a tag like `@exhaustive`. The rest are common words, and count only where ours could stand.
  if (name !== "exhaustive" && name !== "nonExhaustive" && !fits(project, name, target)) return undefined;
  let { span } = tag;
  if (normalizeTagWord(word) === "non") {
    const second = /^exhaustive/i.exec(rest)?.[0];
    if (second === undefined) return undefined;
    span = { ...span, end: spanAfter(tag, second).end };
  }
  return { span, messageId: "misspelt", data: { word, name }, correction: { span, text: `@${name}` } };
}

/** Where `text` stands in what follows a tag. */
function spanAfter({ span: { node, end } }: WrittenTag, text: string): Span {
  const start = node.getSourceFile().text.indexOf(text, end);
  return { node, start, end: start + text.length };
}

/** JSDoc and TSDoc have a `@private` and a `@sealed` of their own. */
function isOrdinaryJsDoc({ name, target, comment }: WrittenTag): boolean {
  if (name === "sealed" && target && ts.isClassElement(target)) return true;
  // Declaration emit repeats an enum member's comment inside the member before it.
  const isEcho =
    comment.node.getSourceFile().isDeclarationFile && !!ts.findAncestor(comment.node, ts.isEnumDeclaration);
  if (isEcho) return true;
  if (name !== "private") return false;
  if (target) return !ts.isTypeNode(target);
  // After a union's last member, it was meant for a variant and marks nothing.
  return !ts.isTypeAliasDeclaration(comment.node) && !ts.isEnumDeclaration(comment.node);
}

function scopeFault(tag: WrittenTag): TagFinding | undefined {
  const { rest } = tag;
  const fault = (word: string, meant: string | undefined): TagFinding => {
    const span = spanAfter(tag, word);
    const gap = span.start === tag.span.end ? " " : "";
    return {
      span,
      messageId: "unknownScope",
      data: { word },
      ...(meant && { correction: { span, text: gap + meant } }),
    };
  };
  const [decorated, scope] = /^[({[<:="'] *(file|directory|package)(?:[)}\]>"']|$)/.exec(rest) ?? [];
  if (decorated) return fault(decorated, scope);
  const word = /^[\w-]+/.exec(rest)?.[0];
  if (word === undefined || scopeOf(tag)) return undefined;
  // A description may follow a tag, so only a lone word or a near miss is taken for a scope.
  const isAlone = word === rest;
  const typo = nearest(word, SCOPES, ({ length }) => (length > 4 ? 2 : Number(isAlone)));
  return typo || (isAlone && /^[a-z]+$/.test(word))
    ? fault(word, typo ?? SCOPE_SYNONYMS.get(word))
    : undefined;
}
