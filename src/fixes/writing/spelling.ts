import { lazy, remember } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Test } from "../../matches/condition.js";
import { isAccess, literalOf, unwrap } from "../../syntax/expressions.js";
import { accessText, literalText } from "../../syntax/literal-text.js";
import { referenceOf } from "../../syntax/references.js";
import { enumMemberOf, unitOf, type Unit, type Value } from "../../unions/types/units.js";
import type { Edit } from "../edit.js";
import { importValue, type Import } from "./import-edits.js";
import { containersOf, isUnreadable, propertiesByValue, Scope, valueSymbolOf } from "./scope.js";
import { styleAt, type Style } from "./style.js";

/** Writes variants as code at one place, and gathers the imports which that takes. */
export class Speller {
  readonly style: Style;
  readonly #project: Project;
  readonly #source: ts.SourceFile;
  readonly #scope: () => Scope;
  readonly #paths = new Map<ts.Symbol, string[] | undefined>();
  readonly #imports: Import[] = [];
  readonly #habits = new Map<readonly Test[], Habits>();

  constructor(project: Project, site: ts.Node) {
    this.style = styleAt(site);
    this.#project = project;
    this.#source = site.getSourceFile();
    this.#scope = lazy(() => new Scope(project, site));
  }

  get importEdits(): Edit[] {
    return this.#imports.flatMap(({ edits }) => edits);
  }

  /** A single value: as its neighbours are spelt, else by its name, else as a literal. */
  value(
    type: ts.Type,
    neighbours: readonly Test[],
    unit: Unit | undefined = unitOf(type),
  ): string | undefined {
    if (!unit) return undefined;
    const { value } = unit;
    const habits = remember(this.#habits, neighbours, () => this.#habitsOf(neighbours));
    const alike = habits.names.get(value);
    if (alike !== undefined) return alike;
    const isLiteral = typeof value !== "object" || value === null;
    const isMember = !!enumMemberOf(type) && unitOf(type)?.value === value;
    const named = !isLiteral || (isMember && !habits.usesLiterals) ? this.declared(type) : undefined;
    // A bare number would quietly come to mean another member when the enum is renumbered.
    const isFragile = isMember && typeof value === "number" && !habits.usesLiterals;
    return (
      named ?? (isLiteral && !isFragile ? literalText(value, habits.quote ?? this.style.quote) : undefined)
    );
  }

  /** The enum member, unique symbol or class that a type stands for. */
  declared(type: ts.Type): string | undefined {
    const symbol = valueSymbolOf(this.#project, type);
    const containers = symbol ? containersOf(this.#project, symbol) : [];
    if (containers.some((container) => isUnreadable(this.#project, container))) return undefined;
    const through = (index: number, path: readonly string[] | undefined): string | undefined => {
      const [first, ...rest] = path ? [...path, ...containers.slice(index + 1).map(({ name }) => name)] : [];
      return first === undefined
        ? undefined
        : first + rest.map((name) => accessText(name, this.style.quote)).join("");
    };
    for (const [index, container] of [...containers.entries()].reverse()) {
      if (container.flags & (ts.SymbolFlags.EnumMember | ts.SymbolFlags.Property)) continue;
      const path = remember(
        this.#paths,
        container,
        () => this.#scope().pathTo(container) ?? (index === 0 ? this.#import(container) : undefined),
      );
      if (path) return through(index, path);
    }
    return undefined;
  }

  #import(target: ts.Symbol): string[] | undefined {
    const added = importValue(this.#project, this.#source, this.#scope(), target);
    // Two changes to one `import type` would overlap.
    const clashes = ({ edits }: Import): boolean =>
      edits.some((a) => added?.edits.some((b) => a.node === b.node && a.end > a.start));
    if (!added || this.#imports.some((other) => other.name === added.name || clashes(other)))
      return undefined;
    this.#imports.push(added);
    return [added.name];
  }

  #habitsOf(neighbours: readonly Test[]): Habits {
    const labels = neighbours.flatMap(({ criterion }) =>
      criterion.kind === "equals" ? unwrap(criterion.label) : [],
    );
    const names = new Map<Value, string>();
    const seen = new Set<string>();
    for (const label of labels) {
      const owner = isAccess(label) ? label.expression.getText() : "";
      if (seen.has(owner) || !referenceOf(label)) continue;
      seen.add(owner);
      const found = isAccess(label)
        ? propertiesByValue(this.#project, label.expression)
        : ts.isIdentifier(label)
          ? this.#scope().constantsBeside(label)
          : [];
      for (const [value, name] of found) {
        if (!names.has(value))
          names.set(value, owner === "" ? name : owner + accessText(name, this.style.quote));
      }
    }
    const literals = neighbours.flatMap(({ node }) =>
      ts.isBinaryExpression(node) ? [node.left, node.right] : node,
    );
    const isValue = (node: ts.Node): boolean =>
      ts.isExpression(node) && ["string", "number"].includes(typeof literalOf(node)?.value);
    return {
      names,
      usesLiterals: labels.length === 0 && literals.some(isValue),
      quote: literals.find(ts.isStringLiteral)?.getText().charAt(0),
    };
  }
}

interface Habits {
  readonly names: ReadonlyMap<Value, string>;
  readonly usesLiterals: boolean;
  readonly quote: string | undefined;
}
