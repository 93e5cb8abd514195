// Gathers the unions that files match, test or list.
import { remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { Settings } from "../config/settings.js";
import { listedUnionsIn } from "../lists/index.js";
import { testedColumns, type Column } from "../matches/columns.js";
import { matchesIn, questionsIn } from "../matches/index.js";
import { expressionOf } from "../syntax/references.js";
import type { Origin } from "../unions/origin/members.js";
import { isChecked, namingDeclarations } from "../unions/type-specifiers.js";
import type { Union } from "../unions/variants.js";
import { declaredAt, targetsIn } from "./declared.js";
import { entryAtSubject, entryOf, qualifiedName, type Entry } from "./entries.js";
import type { Lock } from "./format.js";
import { idOf, versionOf, withVersion } from "./keys.js";
import { wideningsIn } from "./widening.js";

/** The expressions by which a match reads a column or its fields, the column's own first. */
function subjectsOf(column: Column): ts.Expression[] {
  const tests = column.parent ? [] : [...column.subject.tests.values()].flat();
  const nodes = [column.nodeAt(), ...tests.map(({ subject }) => expressionOf(subject))];
  return nodes.filter((node): node is ts.Expression => !!node && ts.isExpression(node));
}

/** What reading an entry's key gives: the entry itself, and those that share the key, as overloads may. */
function entriesUnderKey(project: Project, { declaration, name }: Entry): Entry[] {
  return targetsIn(declaration.getSourceFile(), name)
    .flatMap((target) => declaredAt(project, target))
    .map(({ entry }) => entry)
    .filter((entry) => entry.name === name);
}

const isSameSet = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
  a.size === b.size && [...a].every((word) => b.has(word));

export class Collection {
  readonly #directory: string;
  /** By key, and then by the version of the declaring package. */
  readonly #variants = new Map<string, Map<string, Set<string>>>();
  readonly #otherNames = new Set<string>();
  /** For each entry that was added, whether its key leads back to it. */
  readonly #added = new WeakMap<Entry, boolean>();

  /** `directory` is the lock's. */
  constructor(directory: string) {
    this.#directory = directory;
  }

  addFile(project: Project, source: ts.SourceFile, settings: Settings): void {
    const add = ({ origin }: Pick<Union, "origin">, subjects: readonly ts.Expression[]): void => {
      if (isChecked(project, settings, namingDeclarations(origin))) this.#addUnion(project, origin, subjects);
    };
    for (const { placements } of [...matchesIn(project, source), ...questionsIn(project, source)]) {
      for (const column of testedColumns(placements)) {
        // Each variant's discriminant is a column too, and is already recorded with its union.
        if (!column.parent || column.variants.length > 1) add(column.union, subjectsOf(column));
      }
    }
    for (const union of listedUnionsIn(project, source)) add(union, union.subject ? [union.subject] : []);
    for (const widening of wideningsIn(project, source)) {
      if (!ts.isTypeAliasDeclaration(widening.entry.declaration)) add(widening, []);
    }
  }

  #addUnion(project: Project, origin: Origin, subjects: readonly ts.Expression[]): void {
    const entry = entryOf(project, origin);
    if (entry) this.#addOtherNames(project, origin, entry);
    if (entry && this.#addEntry(project, entry)) return;
    for (const subject of subjects) {
      const found = entryAtSubject(project, subject);
      if (found) return void this.#addEntry(project, found.entry);
    }
  }

  /** Returns whether the key leads back to all its variants. That of a generic declaration may not. */
  #addEntry(project: Project, entry: Entry): boolean {
    return remember(this.#added, entry, () => {
      const versions = remember(
        this.#variants,
        idOf(project, entry, this.#directory),
        () => new Map<string, Set<string>>(),
      );
      const variants = remember(versions, versionOf(project, entry) ?? "", () => new Set<string>());
      const read = new Set(entriesUnderKey(project, entry).flatMap((other) => [...other.variants]));
      for (const word of [...entry.variants, ...read]) variants.add(word);
      return [...entry.variants].every((word) => read.has(word));
    });
  }

  /** `type Drink = Brew` may become `Brew | "water"`, and must not pass for a new union then. */
  #addOtherNames(project: Project, { named }: Origin, entry: Entry): void {
    const outer = named.slice(
      0,
      Math.max(
        0,
        named.findIndex((node) => node === entry.declaration),
      ),
    );
    for (const declaration of outer.filter((node) => !node.getSourceFile().isDeclarationFile))
      this.#otherNames.add(idOf(project, { declaration, name: qualifiedName(declaration) }, this.#directory));
  }

  /** As version 1 has it: one entry for all the installed versions of a package. */
  toMergedLock(): Lock {
    const merge = (versions: Map<string, Set<string>>): Set<string> =>
      new Set([...versions.values()].flatMap((variants) => [...variants]));
    return new Map([...this.#variants].map(([id, versions]) => [id, merge(versions)]));
  }

  /** Installed versions of a package share an entry while they agree. */
  toLock(): Lock {
    const lock = new Map<string, ReadonlySet<string>>([...this.#otherNames].map((id) => [id, new Set()]));
    for (const [id, versions] of this.#variants) {
      const [first = new Set<string>(), ...others] = versions.values();
      if (others.every((variants) => isSameSet(first, variants))) lock.set(id, first);
      else for (const [version, variants] of versions) lock.set(withVersion(id, version), variants);
    }
    return lock;
  }
}
