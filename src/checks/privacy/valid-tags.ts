import { groupBy } from "../../base/collections.js";
import { listOf } from "../../base/prose.js";
import type { Project } from "../../compiler/project.js";
import { likeFaultsIn, type LikeFault } from "../../lists/like-faults.js";
import { scopeOf, writtenTags, type TagName, type WrittenTag } from "../../syntax/tags.js";
import type { FileContext } from "../finding.js";
import { betterPlaceFor, fits } from "./tag-faults/placement.js";
import { mayMeanTag, scopeFault, spellingFault } from "./tag-faults/spelling.js";
import type { TagFinding } from "./tag-faults/tag-finding.js";

const LIKE_PLACES =
  "a member of a union, an enum member, an entry of a list of variants, or the declaration of one variant";

const CONTRADICTIONS: readonly (readonly [TagName, TagName])[] = [
  ["private", "opaque"],
  ["sealed", "nonExhaustive"],
  ["exhaustive", "nonExhaustive"],
];

export function checkValidTags({ project, source }: FileContext): TagFinding[] {
  const tags = writtenTags(source, mayMeanTag);
  const byTarget = groupBy(
    tags.filter(({ name, comment }) => name && comment.isJsDoc),
    ({ target }) => target,
  );
  const faults = tags.flatMap(
    (tag) => faultOf(project, tag, (tag.target && byTarget.get(tag.target)) ?? []) ?? [],
  );
  return [...faults, ...likeFaultsIn(project, source).map(likeFinding)];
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
  const places = isPlaced ? undefined : betterPlaceFor(project, name, tag);
  if (!isPlaced && places === undefined) return undefined;
  if (rival?.name && fits(project, rival.name, target)) {
    const text = (written: WrittenTag): string => [`@${written.word}`, scopeOf(written)].join(" ").trim();
    return { span, messageId: "contradictory", data: { first: text(rival), second: text(tag) } };
  }
  if (places !== undefined) return { span, messageId: "misplaced", data: { name, places } };
  return name === "exhaustive" ? undefined : scopeFault(tag);
}

function contradict(a: WrittenTag, b: WrittenTag): boolean {
  if (a.name === b.name) return scopeOf(a) !== scopeOf(b);
  return CONTRADICTIONS.some((pair) => pair.every((name) => name === a.name || name === b.name));
}

function likeFinding(fault: LikeFault): TagFinding {
  const { span } = fault;
  if (fault.kind !== "unknownModel")
    return { span, messageId: fault.kind, data: { name: "like", places: LIKE_PLACES } };
  const { word, variants, meant } = fault;
  if (meant === undefined)
    return { span, messageId: "unknownModel", data: { word, remedy: `The others are ${listOf(variants)}.` } };
  const data = { word, remedy: `Did you mean ${meant}?` };
  return { span, messageId: "unknownModel", data, correction: { span, text: meant } };
}
