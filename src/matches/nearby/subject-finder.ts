// Tells whether code around a match refers to its subject, under whatever name.
import { remember } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { branch, type Pattern, type Verdict } from "../../coverage/pattern.js";
import { bindingOf } from "../../syntax/bindings.js";
import { expressionOf, isWithin, rootedAt, samePath, type Reference } from "../../syntax/references.js";
import { walk } from "../../syntax/tree.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { MAX_CONSTANT_DEPTH } from "../../unions/types/constants.js";
import { unionAt, variantsAt, type Judge, type Variant } from "../../unions/variants.js";
import type { Column } from "../columns.js";
import type { Criterion } from "../criteria/criterion.js";
import { candidatesFor, patternAt } from "../lowering.js";
import { narrowedReference, sourceOf } from "../subject-sources.js";

/** How a reference lies to one of a match's columns. */
export interface Sighting {
  /** The property that tells its variants apart, if it is a tagged object. */
  readonly discriminant: string | undefined;
  /** The values of the column for which the reference passes a test. Its `criterion` spares trying every variant. */
  readonly where: (judge: Judge, criterion?: Criterion) => Pattern<Column>;
}

export class SubjectFinder {
  readonly #project: Project;
  readonly #columns: readonly Column[];
  readonly #roots: ReadonlySet<string>;
  readonly #relevant = new Map<ts.Node, boolean>();

  constructor(project: Project, columns: readonly Column[]) {
    this.#project = project;
    this.#columns = columns;
    const references = columns.map(referenceOfColumn);
    this.#roots = new Set(references.flatMap((own) => [own.root, sourceOf(project, own).root]));
  }

  /** By syntax alone: whether `node` holds the subject's name, or that of a variable that is set from it. */
  mayMention(node: ts.Node, depth = 0): boolean {
    if (ts.isCaseClause(node))
      return this.mayMention(node.parent.parent.expression) || this.mayMention(node.expression);
    return remember(this.#relevant, node, () => {
      let isFound = false;
      walk(node, (inner) => {
        isFound ||= this.#isSubjectName(inner, depth);
        return !isFound && !ts.isJsxElement(inner) && !ts.isBlock(inner);
      });
      return isFound;
    });
  }

  #isSubjectName(node: ts.Node, depth: number): boolean {
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.#roots.has("this");
    if (!ts.isIdentifier(node)) return false;
    if (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) return false;
    if ([...this.#roots].some((root) => root === node.text || root.startsWith(`${node.text}[`))) return true;
    const binding = depth < MAX_CONSTANT_DEPTH ? bindingOf(node.text, node) : undefined;
    if (!binding || binding.end > node.pos) return false;
    if (ts.isBindingElement(binding) && this.#roots.has(rootedAt(binding.parent).root)) return true;
    const value = (ts.isBindingElement(binding) ? binding.parent.parent : binding).initializer;
    return !!value && this.mayMention(value, depth + 1);
  }

  /** Returns undefined unless `reference` is a subject, its discriminant, or the object whose discriminant it is. */
  find(reference: Reference): Sighting | undefined {
    const [root] = reference.nodes;
    if (!root || !this.mayMention(root)) return undefined;
    const project = this.#project;
    for (const column of this.#columns) {
      const own = referenceOfColumn(column);
      const sighting =
        sightingOf(column, own, reference, reference) ??
        sightingOf(column, sourceOf(project, own), sourceOf(project, reference), reference);
      if (sighting) return sighting;
    }
    return undefined;
  }
}

const referenceOfColumn = ({ subject }: Column): Reference => narrowedReference(subject.reference);

function isSameVariable({ root, nodes: [a] }: Reference, { root: other, nodes: [b] }: Reference): boolean {
  return root === other && (!a || !b || bindingOf(root, a) === bindingOf(root, b));
}

function sightingOf(
  column: Column,
  own: Reference,
  other: Reference,
  written: Reference,
): Sighting | undefined {
  if (!isSameVariable(own, other)) return undefined;
  if (!isWithin(other, own))
    return isWithin(own, other)
      ? ownerSighting(column, written, own.path.slice(other.path.length))
      : undefined;
  const path = other.path.slice(own.path.length);
  const discriminant = discriminantOf(column.project, column.union.origin.members);
  const isTested = path.length === 0 || column.testsAt(path).length > 0 || samePath(path, discriminant ?? []);
  if (!isTested) return undefined;
  // A result of `typeof` stands for the variants that give it.
  const throughTypeof =
    (judge: Judge): Judge =>
    (variant) =>
      variant.operands && judge(variant) !== "always"
        ? commonVerdict(variant.operands.map(judge))
        : judge(variant);
  return {
    discriminant: path.length === 0 ? discriminant?.[0] : undefined,
    where(judge, criterion) {
      const isOfTypeof = column.variants[0]?.operands !== undefined;
      const among = criterion && !isOfTypeof ? candidatesFor({ column, path }, criterion) : undefined;
      return patternAt(column, path, throughTypeof(judge), among);
    },
  };
}

function commonVerdict([first = "sometimes", ...others]: readonly Verdict[]): Verdict {
  return others.every((verdict) => verdict === first) ? first : "sometimes";
}

/** The `parcel` of a match on `parcel.kind`, where `path` is `["kind"]`. */
function ownerSighting(column: Column, owner: Reference, path: readonly string[]): Sighting | undefined {
  const { project } = column;
  const node = expressionOf(owner);
  const union = node && unionAt(project, node);
  if (!union || union.origin.members.length < 2) return undefined;
  if (!samePath(discriminantOf(project, union.origin.members) ?? [], path)) return undefined;
  const valuesOf = (variants: readonly Variant[]): Set<unknown> =>
    new Set(
      variants
        .flatMap((variant) => variantsAt(project, variant, path))
        .map(({ unit, type }) => (unit ? unit.value : type)),
    );
  return {
    discriminant: path[0],
    where(judge) {
      // The owner is seen as narrowed at the test, so a value that it lacks there has not failed the test.
      const passing = valuesOf(union.variants.filter((variant) => judge(variant) === "always"));
      const verdicts = column.variants.map(
        ({ unit }, index) => [index, unit && passing.has(unit.value) ? "always" : "sometimes"] as const,
      );
      return branch(column, verdicts, "sometimes");
    },
  };
}
