// Under `check --since`, keeps the findings that the change brought. With "held" added to Order:
//
//   an untouched switch whose default hid "void"    hides "held"
//   the same switch, with one of its lines edited   hides "void" and "held"
//   any other finding that was there before         nothing
import { distinctBy, groupBy } from "../base/collections.js";
import { lazy } from "../base/memo.js";
import { projectOf } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import type { Match } from "../matches/match.js";
import type { Span } from "../syntax/span.js";
import type { MatchFinding } from "./arms/exhaustive-match.js";
import type { FileContext, Finding } from "./finding.js";

const matchOf = (finding: Finding): Match | undefined => (finding as Partial<MatchFinding>).analysis?.match;
const isOfNewVariants = (finding: Finding): boolean => !!(finding as Partial<MatchFinding>).isOfNewVariants;
const startOf = ({ span }: Finding): number => span.start;

/** Drops what a formatter or a checkout may change. */
const essence = (text: string): string => text.replace(/[\s;,'"()]/g, "");

const holds = (outer: ts.Node, inner: ts.Node): boolean => outer.pos <= inner.pos && inner.end <= outer.end;

/** From the first test to the end of the last branch, without the statements around them. */
function extentOf({ span, arms, wildcard }: Match): Span {
  const parts = [span.node, ...arms.map(({ node }) => node), ...(wildcard?.body ?? [])].filter(
    (part) => part.getSourceFile() === span.node.getSourceFile(),
  );
  let around = span.node;
  while (!parts.every((part) => holds(around, part))) around = around.parent;
  const children = parts.map((part) => {
    let child = part;
    while (!holds(child, around) && !holds(child.parent, around)) child = child.parent;
    return child;
  });
  const start = children.reduce((first, child) => Math.min(first, child.getStart()), span.start);
  return { node: around, start, end: children.reduce((last, { end }) => Math.max(last, end), span.end) };
}

/** The code that a finding is about: all of its match, if it has one. */
function subjectOf(finding: Finding): Span {
  const match = matchOf(finding);
  return match ? extentOf(match) : finding.span;
}

const codeAt = ({ node, start, end }: Span): string => essence(node.getSourceFile().text.slice(start, end));
const codeOf = (finding: Finding): string => codeAt(subjectOf(finding));

/** Only a match with the same code can account for a finding on a match. */
function twinsOf(findings: readonly Finding[]): FileContext["isWanted"] {
  if (!findings.every(matchOf)) return undefined;
  const codes = new Set(findings.map(codeOf));
  return (match) => codes.has(codeAt(extentOf(match)));
}

/** Tells apart findings on equal code: the lines from the one before a finding to its end. */
function surroundingsOf(finding: Finding): string {
  const { node, start, end } = subjectOf(finding);
  const { text } = node.getSourceFile();
  const lineBefore = text.lastIndexOf("\n", text.lastIndexOf("\n", start) - 1);
  return essence(text.slice(lineBefore + 1, text.includes("\n", end) ? text.indexOf("\n", end) : undefined));
}

/** Each old finding accounts for one of today's with the same key, and first for one in the same surroundings. */
function without<F extends Finding>(
  today: readonly F[],
  old: readonly F[],
  keyOf: (finding: F) => string,
): F[] {
  const oldByKey = groupBy(old, keyOf);
  return [...groupBy(today, keyOf)].flatMap(([key, findings]) => {
    const known = (oldByKey.get(key) ?? []).map(surroundingsOf);
    const isKnown = (finding: F): number => Number(known.includes(surroundingsOf(finding)));
    return findings.toSorted((a, b) => isKnown(b) - isKnown(a)).slice(known.length);
  });
}

const atLeastLikely: FileContext["adjustLevel"] = (level) => (level === "new" ? "likely" : level);
const onlyNew: FileContext["adjustLevel"] = () => "new";

const placeOf = (finding: Finding): string => (matchOf(finding) ? "" : finding.messageId) + codeOf(finding);
const verdictOf = (finding: Finding): string =>
  JSON.stringify([finding.messageId, finding.data?.variants, codeOf(finding)]);

/** Runs a check on a file. Under `check --since`, gives only what is new, or is in a match that changed. */
export function findingsOf<F extends Finding>(
  file: FileContext,
  check: (file: FileContext) => readonly F[],
): readonly F[] {
  if (!file.since) return check(file);
  const all = check({ ...file, adjustLevel: atLeastLikely });
  if (all.length === 0) return all;
  const asItIs = { program: file.project.program, source: file.source };
  const earlier = file.since.earlier() ?? (file.since.isUntouched ? asItIs : undefined);
  if (!earlier) return all;

  const { isUntouched } = file.since;
  const oldText = lazy(() => essence(earlier.source.text));
  const isInOldCode = (finding: F): boolean => isUntouched || oldText().includes(codeOf(finding));
  const atNew = all.some(matchOf) ? check({ ...file, adjustLevel: onlyNew }) : [];
  // The old code had no finding of a new variant, so these need no look at its types.
  const settled = atNew.filter((finding) => isOfNewVariants(finding) && isInOldCode(finding));
  const settledStarts = new Set(settled.map(startOf));
  const open = all.filter((finding) => !settledStarts.has(startOf(finding)));
  if (open.length === 0) return settled;

  const then: FileContext = {
    ...file,
    project: projectOf(earlier.program, file.settings),
    source: earlier.source,
    lock: () => undefined,
    isWanted: twinsOf(open),
  };
  const brought = without(all, check({ ...then, adjustLevel: atLeastLikely }), placeOf);
  if (!all.some(matchOf)) return brought;

  const inChangedCode = brought.filter((finding) => !isInOldCode(finding));
  const ofNewVariants = without(atNew, check({ ...then, adjustLevel: onlyNew }), verdictOf);
  // One report for each place: the first of these that it has.
  return distinctBy([...inChangedCode, ...ofNewVariants, ...brought], startOf);
}
