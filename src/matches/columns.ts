// Gives each reference that a match tests a column: its own, or a field below another's variants.
import { flatMap, groupBy } from "../base/collections.js";
import { remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { accessText } from "../syntax/literal-text.js";
import { expressionOf, keyOf, type Reference } from "../syntax/references.js";
import { fieldUnion, unionAt, type Union, type Variant } from "../unions/variants.js";
import { variantsSeenFrom } from "../visibility/access.js";
import { testsOf, type Test } from "./condition.js";
import type { Match } from "./match.js";
import { throughPattern } from "./subject-sources.js";

/** A value that a match looks at, with all that the match asks of it and of its fields. */
export interface Subject {
  readonly source: ts.SourceFile;
  readonly reference: Reference;
  /** By path from the subject, joined as in `pathKey`. */
  readonly tests: Map<string, Test[]>;
}

export const pathKey = (path: readonly string[]): string => keyOf({ root: "", path });

export class Column {
  readonly variants: readonly Variant[];
  readonly #fields = new Map<Variant, Map<string, Column>>();

  constructor(
    readonly project: Project,
    readonly subject: Subject,
    readonly union: Union,
    readonly path: readonly string[] = [],
    readonly parent?: Column,
  ) {
    this.variants = variantsSeenFrom(project, union, subject.source);
  }

  field(variant: Variant, name: string): Column {
    const fields = remember(this.#fields, variant, () => new Map<string, Column>());
    const create = (): Column =>
      new Column(
        this.project,
        this.subject,
        fieldUnion(this.project, variant, name),
        [...this.path, name],
        this,
      );
    return remember(fields, name, create);
  }

  /** The tests of this column, or of a path below it. */
  testsAt(path: readonly string[] = []): readonly Test[] {
    return this.subject.tests.get(pathKey([...this.path, ...path])) ?? [];
  }

  get hasTestedFields(): boolean {
    const prefix = `${pathKey(this.path)}.`;
    return [...this.subject.tests.keys()].some((key) => key.startsWith(prefix));
  }

  /** The syntax by which the match reads this column or a path below it, where it has any. */
  nodeAt(path: readonly string[] = []): ts.Node | undefined {
    const test = this.testsAt(path).find(({ subject }) => expressionOf(subject));
    const written = test && expressionOf(test.subject);
    return (
      written ?? (this.path.length + path.length === 0 ? this.subject.reference.nodes.at(-1) : undefined)
    );
  }

  /** How a message refers to this column or a path below it. */
  labelAt(path: readonly string[] = []): string {
    const text = (node: ts.Node | undefined): string | undefined => node?.getText().replace(/\s+/g, " ");
    const fromSubject = [...this.path, ...path].map((name) => accessText(name)).join("");
    const label =
      text(this.nodeAt(path)) ?? `${text(this.subject.reference.nodes.at(-1)) ?? ""}${fromSubject}`;
    return label.length > 60 ? `${label.slice(0, 59)}…` : label;
  }
}

export interface Placement {
  readonly column: Column;
  readonly path: readonly string[];
}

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
  const entries = joinSiblings(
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
      { source: match.span.node.getSourceFile(), reference, tests: new Map() },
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
function joinSiblings(project: Project, entries: readonly Entry[]): readonly Entry[] {
  if (new Set(entries.map(({ reference }) => reference.root)).size < 2) return entries;
  return entries.map(({ key, reference }) => ({
    key,
    reference: throughPattern(project, reference) ?? reference,
  }));
}

/** Every column that a match looks at, with the fields of each variant. */
export function testedColumns(placements: ReadonlyMap<string, Placement>): Set<Column> {
  const columns = new Set<Column>();
  const add = (column: Column, [name, ...rest]: readonly string[]): void => {
    columns.add(column);
    if (name !== undefined) for (const variant of column.variants) add(column.field(variant, name), rest);
  };
  for (const { column, path } of placements.values()) add(column, path);
  return columns;
}
