// A tag or a scope that is nearly right.
import { remember } from "../../../base/memo.js";
import { nearest, nearMiss } from "../../../base/near-miss.js";
import type { Project } from "../../../compiler/project.js";
import { SCOPES } from "../../../config/scopes.js";
import type { Span } from "../../../syntax/span.js";
import { normalizeTagWord, scopeOf, TAG_NAMES, type TagName, type WrittenTag } from "../../../syntax/tags.js";
import { fits } from "./placement.js";
import type { TagFinding } from "./tag-finding.js";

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

export const mayMeanTag = (word: string): boolean => remember(meanings, word, meantTag) !== undefined;

export function spellingFault(project: Project, tag: WrittenTag): TagFinding | undefined {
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

export function scopeFault(tag: WrittenTag): TagFinding | undefined {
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
