import ts from "../syntax/typescript.cjs";
import { readTable } from "../matches/tables.js";
import { groupBy, remember } from "../syntax/memo.js";
import { nearest, nearMiss } from "../syntax/near-miss.js";
import type { Span } from "../syntax/span.js";
import {
  canBear,
  normalizeTagWord,
  scopeOf,
  SCOPES,
  TAG_NAMES,
  writtenTags,
  type TagName,
  type WrittenTag,
} from "../syntax/tags.js";
import type { Project } from "../types/project.js";
import type { FileContext, Finding } from "./finding.js";

export type ValidTagsId = "misspelt" | "misplaced" | "notJsDoc" | "unknownScope" | "contradictory";

export interface TagFinding extends Finding<ValidTagsId> {
  readonly correction?: { readonly span: Span; readonly text: string };
}

const VARIANT_PLACES =
  "an interface, alias, class, enum, enum member, member of a union or property of an `as const` object";
const PLACES: Record<TagName, string> = {
  private: VARIANT_PLACES,
  opaque: VARIANT_PLACES,
  nonExhaustive: "a type alias or an enum",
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

function meantTag(word: string): TagName | undefined {
  const near = nearMiss(normalizeTagWord(word), TAG_WORDS);
  return TAG_NAMES.find((name) => normalizeTagWord(name) === near);
}

function fits(project: Project, name: TagName, target: ts.Node | undefined): boolean {
  return !!target && (name === "exhaustive" ? !!readTable(project, target) : canBear(name, target));
}

export function checkValidTags({ project, source }: FileContext): TagFinding[] {
  const meanings = new Map<string, boolean>();
  const tags = writtenTags(source, (word) => remember(meanings, word, () => meantTag(word) !== undefined));
  const byTarget = groupBy(
    tags.filter(({ name, comment }) => name && comment.isJsDoc),
    ({ target }) => target,
  );
  return tags.flatMap((tag) => faultOf(project, tag, (tag.target && byTarget.get(tag.target)) ?? []) ?? []);
}

function faultOf(project: Project, tag: WrittenTag, siblings: readonly WrittenTag[]): TagFinding | undefined {
  const { name, word, span, target, comment } = tag;
  if (!name) {
    const meant = meantTag(word);
    const isOurs = meant && comment.isJsDoc && (meant.endsWith("xhaustive") || fits(project, meant, target));
    return isOurs
      ? { span, messageId: "misspelt", data: { word, name: meant }, correction: { span, text: `@${meant}` } }
      : undefined;
  }
  const isPlaced = fits(project, name, target);
  if (!comment.isJsDoc)
    return isPlaced && comment.text.startsWith("@")
      ? { span, messageId: "notJsDoc", data: { name } }
      : undefined;

  const rival = siblings
    .slice(0, siblings.indexOf(tag))
    .find((other) =>
      other.name === name
        ? scopeOf(other) !== scopeOf(tag)
        : CONTRADICTIONS.some((pair) => pair.includes(name) && pair.some((side) => side === other.name)),
    );
  if (!isPlaced && isOrdinaryJsDoc(tag)) return undefined;
  if (rival?.name && fits(project, rival.name, target)) {
    const text = (written: WrittenTag): string => [`@${written.word}`, scopeOf(written)].join(" ").trim();
    return { span, messageId: "contradictory", data: { first: text(rival), second: text(tag) } };
  }
  if (!isPlaced) return { span, messageId: "misplaced", data: { name, places: PLACES[name] } };
  return name === "exhaustive" ? undefined : scopeFault(tag);
}

/** JSDoc and TSDoc have a `@private` and a `@sealed` of their own. */
function isOrdinaryJsDoc({ name, target, comment }: WrittenTag): boolean {
  if (name === "sealed" && target && ts.isClassElement(target)) return true;
  // Declaration emit repeats an enum member's comment inside the member before it.
  const isEcho =
    comment.node.getSourceFile().isDeclarationFile && !!ts.findAncestor(comment.node, ts.isEnumDeclaration);
  if (isEcho) return true;
  // After a union's last member, it was meant for a variant and marks nothing.
  return (
    name === "private" &&
    !(target
      ? ts.isTypeNode(target)
      : ts.isTypeAliasDeclaration(comment.node) || ts.isEnumDeclaration(comment.node))
  );
}

function scopeFault(tag: WrittenTag): TagFinding | undefined {
  const { rest, span } = tag;
  const word = /^[\w-]+/.exec(rest)?.[0];
  if (word === undefined || scopeOf(tag)) return undefined;
  const typo = nearest(word, SCOPES, ({ length }) => (length > 4 ? 2 : Number(word === rest)));
  // A description may follow a tag, so only a lone word or a near miss is taken for a scope.
  if (!typo && (word !== rest || !/^[a-z]+$/.test(word))) return undefined;
  const meant = typo ?? SCOPE_SYNONYMS.get(word);
  const start = span.node.getSourceFile().text.indexOf(word, span.end);
  const at = { node: span.node, start, end: start + word.length };
  return {
    span: at,
    messageId: "unknownScope",
    data: { word },
    ...(meant && { correction: { span: at, text: meant } }),
  };
}
