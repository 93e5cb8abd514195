// A column is a value that a match looks at, with the variants that it may hold. A variant's field is a column too.
//
//   type Trip = { by: "foot" } | { by: "bus"; then: Trip } | { by: "boat"; then: Trip };
//   if (trip.by === "bus" && trip.then.by === "foot") …
//
// gives `trip` (3 variants), a `trip.by` below each of them, and one `trip.then` that the bus and the boat share.
// Without that sharing, a path through a recursive union would have a column for every way down it.
import { distinctBy, flatMap, groupBy } from "../base/collections.js";
import { remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { accessText } from "../syntax/literal-text.js";
import { expressionOf, keyOf, startsWith, type Reference } from "../syntax/references.js";
import { discriminantOf } from "../unions/discriminant.js";
import { propertyType } from "../unions/types/alternatives.js";
import { fieldUnion, type Union, type Variant } from "../unions/variants.js";
import { variantsSeenFrom } from "../visibility/access.js";
import type { Test } from "./condition.js";

const LONGEST_LABEL = 60;

/** A value that a match looks at, with all that the match asks of it and of its fields. */
export interface Subject {
  readonly source: ts.SourceFile;
  readonly reference: Reference;
  /** By path from the subject, joined as in `pathKey`. */
  readonly tests: Map<string, Test[]>;
  /** The columns that lead on to further fields, by path and then by type. */
  readonly sharedColumns: Map<string, Map<ts.Type, Column>>;
}

export const pathKey = (path: readonly string[]): string => keyOf({ root: "", path });

export class Column {
  readonly variants: readonly Variant[];
  /** The object variants, where the match only passes through them. The first then stands for all in `variants`. */
  readonly #passed: readonly Variant[];
  readonly #fields = new Map<Variant, Map<string, Column>>();

  constructor(
    readonly project: Project,
    readonly subject: Subject,
    readonly union: Union,
    readonly path: readonly string[] = [],
    /** One of the columns that this is a field of. */
    readonly parent?: Column,
  ) {
    const seen = variantsSeenFrom(project, union, subject.source);
    const objects = seen.filter(({ kind }) => kind === "object");
    this.#passed = objects.length > 1 && this.#isPassedThrough() ? objects : [];
    const [first] = this.#passed;
    this.variants = first ? seen.filter((variant) => variant === first || variant.kind !== "object") : seen;
  }

  field(variant: Variant, name: string): Column {
    const fields = remember(this.#fields, variant, () => new Map<string, Column>());
    return remember(fields, name, () => {
      const { project, subject } = this;
      const path = [...this.path, name];
      const owners = variant === this.#passed[0] ? this.#passed : [variant];
      const create = (): Column =>
        new Column(project, subject, fieldOfAll(project, owners, variant, name), path, this);
      const isShared = owners.length === 1 && this.#pathsBelow(path).length > 0;
      const type = isShared ? propertyType(project, variant.type, name) : undefined;
      if (!type) return create();
      const byType = remember(subject.sharedColumns, pathKey(path), () => new Map<ts.Type, Column>());
      return remember(byType, type, create);
    });
  }

  /** Holds for the columns of one gap, which has at most one column for each path. */
  isFieldOf(owner: Column): boolean {
    return (
      this.subject === owner.subject &&
      this.path.length === owner.path.length + 1 &&
      startsWith(this.path, owner.path)
    );
  }

  /** The tested paths below `path`, each from there on. */
  #pathsBelow(path: readonly string[]): string[][] {
    const prefix = `${pathKey(path)}.`;
    const keys = [...this.subject.tests.keys()].filter((key) => key.startsWith(prefix));
    return keys.map((key) => key.slice(prefix.length).split("."));
  }

  /** Whether no test tells this column's objects apart, as with the first `next` of `list.next.next.kind`. */
  #isPassedThrough(): boolean {
    const paths = this.#pathsBelow(this.path);
    const name = paths[0]?.[0];
    const asksForValue = ({ criterion }: Test): boolean =>
      criterion.kind === "truthy" || criterion.kind === "nullish";
    return (
      paths.some((path) => path.length > 1) &&
      paths.every((path) => path[0] === name) &&
      this.testsAt().every(asksForValue) &&
      discriminantOf(this.project, this.union.origin.members)?.[0] !== name
    );
  }

  /** The tests of this column, or of a path below it. */
  testsAt(path: readonly string[] = []): readonly Test[] {
    return this.subject.tests.get(pathKey([...this.path, ...path])) ?? [];
  }

  get hasTestedFields(): boolean {
    return this.#pathsBelow(this.path).length > 0;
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
    return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
  }
}

/** All that a field may hold in any of `owners`, of which `first` is one. */
function fieldOfAll(project: Project, owners: readonly Variant[], first: Variant, name: string): Union {
  if (owners.length === 1) return fieldUnion(project, first, name);
  const byType = groupBy(owners, ({ type }) => propertyType(project, type, name));
  const unions = [...byType.values()].map(([owner = first]) => fieldUnion(project, owner, name));
  const widest = unions.reduce((a, b) => (b.variants.length > a.variants.length ? b : a));
  const all = flatMap([widest, ...unions], ({ variants }) => variants);
  const variants = distinctBy(all, ({ unit, type }) => (unit ? unit.value : type));
  return { origin: widest.origin, variants };
}

export interface Placement {
  readonly column: Column;
  readonly path: readonly string[];
}

/** The columns of one field, over all variants of `owners`, each once. */
export function fieldColumns(owners: readonly Column[], name: string): Column[] {
  return [
    ...new Set(flatMap(owners, (owner) => owner.variants.map((variant) => owner.field(variant, name)))),
  ];
}

/** Every column that a match looks at, with the fields of each variant. */
export function testedColumns(placements: ReadonlyMap<string, Placement>): Set<Column> {
  const columns = new Set<Column>();
  for (const { column, path } of placements.values()) {
    let level = [column];
    columns.add(column);
    for (const name of path) {
      level = fieldColumns(level, name);
      for (const field of level) columns.add(field);
    }
  }
  return columns;
}
