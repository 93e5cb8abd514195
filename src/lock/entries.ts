// How a union and its variants are named in the lock.
import path from "node:path";
import { memoize, memoizePair, remember } from "../base/memo.js";
import { namedPackageOf, realPath } from "../compiler/packages.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { samePath } from "../syntax/references.js";
import { discriminantOf } from "../unions/discriminant.js";
import { wordFor } from "../unions/names.js";
import type { Home, Origin } from "../unions/origin/members.js";
import { isObject, partsAt } from "../unions/types/alternatives.js";
import { declaredName } from "../unions/types/symbols.js";
import { isNullish, unitOf } from "../unions/types/units.js";
import type { Union, Variant } from "../unions/variants.js";
import type { LockFile } from "./file.js";

export interface Entry {
  readonly declaration: ts.Node;
  /** Within its file, as `Namespace.Interface.property`. */
  readonly name: string;
  readonly variants: ReadonlySet<string>;
}

function namesAt(project: Project, type: ts.Type, path: readonly string[] | undefined): string[] {
  const values = path && isObject(type) ? partsAt(project, type, path) : [];
  return (values.length > 0 ? values : [type]).map((value) => wordFor(project, value));
}

export function qualifiedName(declaration: ts.Node): string {
  const names: string[] = [];
  for (let node = declaration; !ts.isSourceFile(node); node = node.parent) {
    const isAssignedFunction =
      ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isClassExpression(node);
    const name = ts.isConstructorDeclaration(node)
      ? "constructor"
      : isAssignedFunction || ts.isExpression(node)
        ? undefined
        : declaredName(node);
    if (name !== undefined) names.unshift(name);
  }
  return `${names.join(".")}${ts.isFunctionLike(declaration) ? "()" : ""}`;
}

const entriesOf = memoizePair<Project, Home, Map<string, Entry | undefined>>(() => new Map());

/** A tagged union has one entry however it is matched. Only a second discriminant gets one of its own. */
export function entryOf(project: Project, { home, path: fields }: Origin): Entry | undefined {
  if (!home) return undefined;
  return remember(entriesOf(project, home), fields.join("."), () => {
    const discriminant = discriminantOf(project, home.members);
    const view = fields.length > 0 ? fields : discriminant;
    const alternatives = home.members.filter(
      ({ type }) => !isNullish(type) && typeof unitOf(type)?.value !== "boolean",
    );
    if (alternatives.length < 2 && !alternatives.some(({ type }) => view ?? unitOf(type))) return undefined;
    const suffix = view && !samePath(view, discriminant ?? []) ? `[${view.join(".")}]` : "";
    return {
      declaration: home.declaration,
      name: `${qualifiedName(home.declaration)}${suffix}`,
      variants: new Set(
        home.members
          .filter(({ type }) => !suffix || partsAt(project, type, fields).length > 0)
          .flatMap(({ type }) => namesAt(project, type, view)),
      ),
    };
  });
}

/** `package:file#name`. A file in no named package is placed relative to the lock. */
export function idOf(project: Project, { declaration, name }: Entry, lockDirectory: string): string {
  const source = declaration.getSourceFile();
  const home = namedPackageOf(project, source);
  const file = path.posix.relative(
    home?.directory ?? realPath(project, lockDirectory),
    realPath(project, source.fileName),
  );
  return `${home?.name ?? ""}:${file}#${name}`;
}

/** Built declarations move: a release renames a bundled chunk, or a referenced project is seen through its output. */
function findMoved(project: Project, lock: LockFile, entry: Entry): ReadonlySet<string> | undefined {
  const source = entry.declaration.getSourceFile();
  const home = namedPackageOf(project, source);
  if (home?.name === undefined || !source.isDeclarationFile) return undefined;
  const [prefix, suffix] = [`${home.name}:`, `#${entry.name}`];
  const namesakes = [...lock.unions].filter(([id]) => {
    if (!id.startsWith(prefix) || !id.endsWith(suffix)) return false;
    const file = path.posix.join(home.directory, id.slice(prefix.length, -suffix.length));
    return !project.program.getSourceFile(file);
  });
  return namesakes.length === 1 ? namesakes[0]?.[1] : undefined;
}

function findLocked(project: Project, lock: LockFile, entry: Entry): ReadonlySet<string> | undefined {
  const locked = lock.unions.get(idOf(project, entry, lock.directory)) ?? findMoved(project, lock, entry);
  // Inline unions of unnamed functions can share an identity. With no variant in common, this is another one.
  return [...entry.variants].some((name) => locked?.has(name)) ? locked : undefined;
}

const lockedVariants = memoize<Entry, Map<LockFile, ReadonlySet<string> | undefined>>(() => new Map());

/** Whether the lock knows a union, and not this variant of it. */
export function isNewVariant(project: Project, lock: LockFile, union: Union, variant: Variant): boolean {
  if (variant.operands)
    return variant.operands.some((operand) => isNewVariant(project, lock, union, operand));
  const { origin } = union;
  const entry = entryOf(project, origin);
  if (!entry || !origin.home) return false;
  const locked = remember(lockedVariants(entry), lock, () => findLocked(project, lock, entry));
  if (!locked) return false;
  const discriminant = origin.path.length > 0 ? undefined : discriminantOf(project, origin.home.members);
  // By the declared member, since an instance of a generic one may go by another name.
  const types = variant.members.length > 0 ? variant.members.map(({ type }) => type) : [variant.type];
  return types
    .flatMap((type) => namesAt(project, type, discriminant))
    .some((name) => entry.variants.has(name) && !locked.has(name));
}
