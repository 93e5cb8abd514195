// A union's variants, looked up by the names that lists give them.
import { groupBy } from "../base/collections.js";
import { memoizePair } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { discriminantOf } from "../unions/discriminant.js";
import { wordFor } from "../unions/names.js";
import type { Origin } from "../unions/origin/members.js";
import { unitOf } from "../unions/types/units.js";
import { unionOf, type Union, type Variant } from "../unions/variants.js";
import { namesIn, type List } from "./list.js";
import { valueTypesOf, type Name } from "./names.js";

/** Fewer words than this are too often a coincidence. */
const FEWEST_UNTYPED_WORDS = 3;

/** A variant as a list sees it. A member such as `{ kind: "crate" | "barrel" }` gives two. */
export interface Nameable {
  /** As the lock writes it. */
  readonly word: string;
  /** The literal, enum member or class. */
  readonly type: ts.Type;
  readonly variant: Variant;
}

export class Roster {
  readonly all: readonly Nameable[];
  readonly #byWord: ReadonlyMap<string, readonly Nameable[]>;
  readonly #byValue: ReadonlyMap<unknown, readonly Nameable[]>;
  readonly #byMember: ReadonlyMap<ts.Type, readonly Nameable[]>;

  constructor(
    project: Project,
    readonly union: Union,
  ) {
    const discriminant = discriminantOf(project, union.origin.members);
    const nameables = union.variants.flatMap((variant) =>
      valueTypesOf(project, variant.type, discriminant).map((type) => ({
        word: wordFor(project, type),
        type,
        variant,
      })),
    );
    this.#byWord = groupBy(nameables, ({ word }) => word);
    this.all = [...this.#byWord.values()].flatMap((namesakes) => namesakes.slice(0, 1));
    this.#byValue = groupBy(this.all, ({ type }) => unitOf(type)?.value);
    this.#byMember = groupBy(this.all, ({ variant }) => variant.members[0]?.owner?.type ?? variant.type);
  }

  withWord(word: string): Nameable | undefined {
    return this.#byWord.get(word)?.[0];
  }

  find({ word, text, type }: Name): Nameable | undefined {
    const [only, second] = (type && this.#byMember.get(type)) ?? [];
    if (only && !second) return only;
    return (text === undefined ? undefined : this.#byValue.get(text)?.[0]) ?? this.withWord(word);
  }

  /** The variants of this union that a list names. */
  namedBy(list: Pick<List, "entries">): Set<Nameable> {
    return new Set(namesIn(list).flatMap((name) => this.find(name) ?? []));
  }

  /** Whether a list names this union's own enum members or object types, and not just their words. */
  hasAsMembers(list: List): boolean {
    return namesIn(list).every(({ type }) => type && this.#byMember.has(type));
  }

  /**
   * Whether a list with no type to tie it is about this union: it names only its variants, and enough of them.
   * No compiler tells such a list of a variant that was renamed, so it may still hold one of the `former` words.
   */
  accountsFor(list: List, former?: ReadonlySet<string>): boolean {
    const names = namesIn(list);
    if (names.some((name) => name.isNumber ?? !(this.find(name) ?? former?.has(name.word)))) return false;
    return this.namedBy(list).size >= (this.hasAsMembers(list) ? 1 : FEWEST_UNTYPED_WORDS);
  }
}

export const rosterOf = memoizePair((project: Project, union: Union) => new Roster(project, union));

/** The roster of all that a declaration lists. */
export const declaredRosterOf = memoizePair((project: Project, origin: Origin) => {
  const types = origin.members.map(({ type }) => type);
  return rosterOf(project, unionOf(project, types, origin));
});
