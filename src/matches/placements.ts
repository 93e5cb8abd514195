// Gives each reference that a match tests a place: a column of its own, or a path below another's variants.
//
//   if (job.step.kind === "copy" && job.step.mode === "fast" && os === "linux") …
//
// With `job` a plain object and `job.step` a union, this gives two columns, `job.step` and `os`. The first two
// tests lie below `job.step`, at the paths ["kind"] and ["mode"], since which modes exist depends on the kind.
import { flatMap, groupBy } from "../base/collections.js";
import type { Project } from "../compiler/project.js";
import { keyOf, type Reference } from "../syntax/references.js";
import { unionAt, type Union } from "../unions/variants.js";
import { Column, pathKey, type Placement } from "./columns.js";
import { testsOf } from "./condition.js";
import type { Match } from "./match.js";
import { throughPattern } from "./subject-sources.js";

interface Entry {
  readonly key: string;
  readonly reference: Reference;
}

const hasObjectVariants = (union: Union | undefined): boolean =>
  (union?.variants.filter(({ kind }) => kind === "object").length ?? 0) > 1;

/** Where each reference lies, by its key. One whose type may be anything has no place. */
export function placeReferences(project: Project, match: Match): Map<string, Placement> {
  const tests = flatMap(match.arms, ({ condition }) => testsOf(condition));
  const testsByKey = groupBy(tests, ({ subject }) => keyOf(subject));
  // The first mention has the type that the match starts from; later ones are narrowed by earlier arms.
  const references = groupBy([...tests.map(({ subject }) => subject), ...match.subjects], keyOf);
  const entries = joinDestructured(
    project,
    flatMap([...references], ([key, [reference]]) => (reference ? { key, reference } : [])),
  );
  const placements = new Map<string, Placement>();

  const place = (group: readonly Entry[], depth: number): void => {
    const first = group[0]?.reference;
    if (!first) return;
    const node = first.nodes[depth];
    const branches = groupBy(group, ({ reference }) => reference.path[depth]);
    const canDescend = !branches.has(undefined) && group.every(({ reference }) => reference.nodes[depth + 1]);
    // Two fields of a union depend on each other, so they stay below its variants.
    if (canDescend && (branches.size === 1 || !node || !hasObjectVariants(unionAt(project, node)))) {
      for (const branch of branches.values()) place(branch, depth + 1);
      return;
    }
    const union = match.union ?? (node && unionAt(project, node));
    if (!union) return;
    const reference = {
      root: first.root,
      path: first.path.slice(0, depth),
      nodes: first.nodes.slice(0, depth + 1),
    };
    const column = new Column(
      project,
      { source: match.span.node.getSourceFile(), reference, tests: new Map(), sharedColumns: new Map() },
      union,
    );
    for (const {
      key,
      reference: { path },
    } of group) {
      placements.set(key, { column, path: path.slice(depth) });
      column.subject.tests.set(pathKey(path.slice(depth)), testsByKey.get(key) ?? []);
    }
  };
  for (const group of groupBy(entries, ({ reference }) => reference.root).values()) place(group, 0);
  return placements;
}

/** Names destructured from one value are fields of that value, and may depend on each other. */
function joinDestructured(project: Project, entries: readonly Entry[]): readonly Entry[] {
  if (new Set(entries.map(({ reference }) => reference.root)).size < 2) return entries;
  return entries.map(({ key, reference }) => ({
    key,
    reference: throughPattern(project, reference) ?? reference,
  }));
}
