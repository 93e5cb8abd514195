// Keeps one place from being counted twice: as a list and a match, or as two lists.
import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import type { Analysis } from "../matches/analysis.js";
import { testsOf } from "../matches/condition.js";
import { matchesIn } from "../matches/index.js";
import { isWithin } from "../syntax/references.js";
import { contains } from "../syntax/tree.js";
import type { List } from "./list.js";

/** Whether a list is written in the arms of a match, and is about one of its subjects. */
export function isPartOf(list: List, { match, traits }: Analysis): boolean {
  const { subject } = list;
  const isOverSubject =
    !subject ||
    !!traits.subjectIsUnwritten ||
    match.subjects.some((other) => isWithin(subject, other) || isWithin(other, subject));
  const holdsEntry = (test: ts.Node): boolean =>
    list.entries.some(({ node, label }) => contains(test, label ?? node));
  const isTable = match.arms.some((arm) => arm.node.parent === list.node && list.syntax !== "test");
  return (
    isTable ||
    (isOverSubject && match.arms.some((arm) => testsOf(arm.condition).some(({ node }) => holdsEntry(node))))
  );
}

const matchesOverUnions = memoizePair((project: Project, source: ts.SourceFile) =>
  matchesIn(project, source).filter(({ columns }) =>
    columns.some(({ variants }) => variants.some(({ kind }) => kind === "unit" || kind === "object")),
  ),
);

/** The matches that a list is part of. A `switch` on a plain string is not one of them. */
export const matchesAround = (project: Project, list: List): Analysis[] =>
  matchesOverUnions(project, list.node.getSourceFile()).filter((analysis) => isPartOf(list, analysis));

/** Drops a list that shares an entry with an earlier one: an object's values after its keys, a test within a run. */
export function withoutOverlaps<T extends { readonly list: List }>(places: readonly T[]): T[] {
  const taken = new Set<ts.Node>();
  return places.filter(({ list: { entries } }) => {
    if (entries.some(({ node }) => taken.has(node))) return false;
    for (const { node } of entries) taken.add(node);
    return true;
  });
}
