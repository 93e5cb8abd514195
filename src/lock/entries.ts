// What the lock records of a union: a name within its file, and a word for each variant.
//
//   type Boat = { rig: "sloop" | "cutter" } | { rig: "ketch" }    Boat          sloop, cutter, ketch
//   interface Berth { side: "port" | "starboard" }                Berth.side    port, starboard
//   function moor() { switch (berths.get(0)) … }                  moor(berths.get(0)), if no declaration is found
import { memoizePair, remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { samePath } from "../syntax/references.js";
import { discriminantOf } from "../unions/discriminant.js";
import { wordFor } from "../unions/names.js";
import type { Home, Member, Origin } from "../unions/origin/members.js";
import { isObject, partsAt } from "../unions/types/alternatives.js";
import { declaredName } from "../unions/types/symbols.js";
import { isNullish, unitOf } from "../unions/types/units.js";
import { declaredUnionAt, type Union, type Variant } from "../unions/variants.js";
import { sorted } from "./format.js";

export interface Entry {
  /** For a union that no declaration was found for, the expression that has it as its type. */
  readonly declaration: ts.Node;
  /** Within its file, as `Namespace.Interface.property`. */
  readonly name: string;
  readonly variants: ReadonlySet<string>;
  /** In declaration order. A member has one for each value of its discriminant. */
  readonly listed: readonly ListedVariant[];
}

export interface ListedVariant {
  readonly word: string;
  /** What version 1 of the format has for it. It differs only for an object with no name. */
  readonly formerWord: string;
  /** The value, or the whole member where it has no discriminant. */
  readonly type: ts.Type;
  readonly member: Member;
}

/** The most of an expression's text that goes into a name. */
const MAX_SUBJECT_LENGTH = 60;
/** The most keys that stand for an object with no name. */
const MAX_KEYS = 12;

function valuesAt(project: Project, type: ts.Type, path: readonly string[] | undefined): readonly ts.Type[] {
  const values = path && isObject(type) ? partsAt(project, type, path) : [];
  return values.length > 0 ? values : [type];
}

/** An object with no name goes by its keys. They are sorted, since their order varies with the checker. */
function wordOf(project: Project, type: ts.Type): string {
  const word = wordFor(project, type);
  const keys = word.startsWith("{") && isObject(type) ? type.getProperties().map(({ name }) => name) : [];
  const names = sorted(keys.filter((key) => !key.startsWith("__@")));
  if (names.length === 0) return word;
  return `{ ${names.slice(0, MAX_KEYS).join(", ")}${names.length > MAX_KEYS ? ", …" : ""} }`;
}

/** Whether a word describes a type that has no name, as `{ min, max }` does. It changes when the type does. */
export const isDescription = (word: string): boolean => /[{([<]/.test(word);

function nameOfScope(node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return "constructor";
  // A function or class that is assigned goes by the name of its variable.
  return ts.isExpression(node) ? undefined : declaredName(node);
}

function scopeName(start: ts.Node): string {
  const names: string[] = [];
  for (let node = start; !ts.isSourceFile(node); node = node.parent) {
    const name = nameOfScope(node);
    if (name !== undefined) names.unshift(name);
  }
  return names.join(".");
}

/** A function's name stands for its result, and ends in `()`. */
export const qualifiedName = (declaration: ts.Node): string =>
  `${scopeName(declaration)}${ts.isFunctionLike(declaration) ? "()" : ""}`;

/** Leaves out what a formatter changes: spaces, trailing commas and the kind of quotes. */
function subjectName(subject: ts.Expression): string {
  const text = subject
    .getText()
    .replace(/\s+/g, "")
    .replace(/,(?=[)\]}])/g, "")
    .replaceAll('"', "'");
  return `${scopeName(subject)}(${text.slice(0, MAX_SUBJECT_LENGTH)})`;
}

/** The scope is compared first, since an expression's text may be long. */
export const hasSubjectName = (subject: ts.Expression, name: string): boolean =>
  name.startsWith(`${scopeName(subject)}(`) && subjectName(subject) === name;

export const isSubjectName = (name: string): boolean => name.endsWith(")") && !name.endsWith("()");

export const withoutNullish = (words: Iterable<string>): string[] =>
  [...words].filter((word) => word !== "null" && word !== "undefined");

const isSubstantive = ({ type }: Member): boolean =>
  !isNullish(type) && typeof unitOf(type)?.value !== "boolean";

function listVariants(
  project: Project,
  members: readonly Member[],
  path: readonly string[] | undefined,
): Pick<Entry, "variants" | "listed"> {
  const listed = members.flatMap((member) =>
    valuesAt(project, member.type, path).map((type) => ({
      word: wordOf(project, type),
      formerWord: wordFor(project, type),
      type,
      member,
    })),
  );
  return { listed, variants: new Set(listed.map(({ word }) => word)) };
}

const entriesOf = memoizePair<Project, Home, Map<string, Entry | undefined>>(() => new Map());

/** A union of objects has one entry however it is matched. Only a second discriminant gets one of its own. */
export function entryOf(project: Project, { home, path: fields }: Origin): Entry | undefined {
  if (!home) return undefined;
  return remember(entriesOf(project, home), fields.join("."), () => {
    const discriminant = discriminantOf(project, home.members);
    const view = fields.length > 0 ? fields : discriminant;
    const alternatives = home.members.filter(isSubstantive);
    if (alternatives.length < 2 && !alternatives.some(({ type }) => view ?? unitOf(type))) return undefined;
    const suffix = view && !samePath(view, discriminant ?? []) ? `[${view.join(".")}]` : "";
    const members = home.members.filter(({ type }) => !suffix || partsAt(project, type, fields).length > 0);
    return {
      declaration: home.declaration,
      name: `${qualifiedName(home.declaration)}${suffix}`,
      ...listVariants(project, members, view),
    };
  });
}

/** Whether there are several variants, and each is a value: only then can words alone tell which union this is. */
export function isEnumerated({ listed }: Pick<Entry, "listed">): boolean {
  const substantive = listed.filter(({ member }) => isSubstantive(member));
  return substantive.length > 1 && substantive.every(({ type }) => unitOf(type));
}

/** The variants of members that no declaration lists. */
export const variantsOfMembers = memoizePair((project: Project, members: readonly Member[]) =>
  listVariants(project, members, discriminantOf(project, members)),
);

/** The entry for a subject whose declaration wasn't found, with an origin whose home is the subject itself. */
export const entryAtSubject = memoizePair(
  (project: Project, subject: ts.Expression): { entry: Entry; origin: Origin } | undefined => {
    const { variants, origin } = declaredUnionAt(project, subject);
    if (variants.some(({ operands }) => operands)) return undefined;
    const members = variants.map(({ type, members: [declared] }) => declared ?? { type, tags: [] });
    const entry = {
      declaration: subject,
      name: subjectName(subject),
      ...variantsOfMembers(project, members),
    };
    if (!isEnumerated(entry)) return undefined;
    return { entry, origin: { ...origin, members, home: { declaration: subject, members }, path: [] } };
  },
);

/** The lock's words for a variant of a match: one for each value of its discriminant. */
export function wordsOfVariant(project: Project, union: Union, variant: Variant): string[] {
  if (variant.operands) return variant.operands.flatMap((operand) => wordsOfVariant(project, union, operand));
  const { home, members, path } = union.origin;
  const discriminant = path.length > 0 ? undefined : discriminantOf(project, home?.members ?? members);
  // By the declared member, since an instance of a generic one may go by another name.
  const types = variant.members.length > 0 ? variant.members.map(({ type }) => type) : [variant.type];
  const values = types.flatMap((type) => valuesAt(project, type, discriminant));
  return [...new Set(values.map((value) => wordOf(project, value)))];
}
