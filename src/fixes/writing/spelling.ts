import { lazy, remember } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import type { Test } from "../../matches/condition.js";
import { literalOf, unwrap } from "../../syntax/expressions.js";
import { accessText, literalText } from "../../syntax/literal-text.js";
import { enumMemberOf, unitOf, type Unit, type Value } from "../../unions/types/units.js";
import type { Edit } from "../edit.js";
import { startsLoad } from "../safety/module-loads.js";
import { importEdits } from "./import-edits.js";
import { hasCode, importValue, type Import } from "./import-routes.js";
import { lookalikesOf, type Lookalike } from "./neighbours.js";
import { containersOf, isUnreadable, Scope, valueSymbolOf } from "./scope.js";
import { styleAt, type Style } from "./style.js";

/** How the labels beside a new one are written. */
interface Habits {
  readonly lookalikes: (value: Value) => Iterable<Lookalike>;
  readonly usesLiterals: boolean;
  readonly quote: string | undefined;
}

/** Writes variants as code at one place, and gathers the imports which that takes. */
export class Speller {
  readonly style: Style;
  readonly #project: Project;
  readonly #source: ts.SourceFile;
  readonly #scope: () => Scope;
  readonly #mayLoad: boolean;
  readonly #paths = new Map<ts.Symbol, readonly string[] | undefined>();
  readonly #imports: Import[] = [];
  readonly #habits = new Map<readonly Test[], Habits>();
  #loadsModule = false;

  /** Without `mayLoad`, it uses no name that would make the file load a module. */
  constructor(project: Project, site: ts.Node, { mayLoad = true } = {}) {
    this.style = styleAt(site);
    this.#project = project;
    this.#source = site.getSourceFile();
    this.#scope = lazy(() => new Scope(project, site));
    this.#mayLoad = mayLoad;
  }

  get importEdits(): Edit[] {
    return importEdits(
      this.#source,
      this.#imports.map(({ route }) => route),
    );
  }

  /** What it has written so far makes the file load a module that it didn't. */
  get loadsModule(): boolean {
    return this.#loadsModule;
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
    for (const { head, tail } of habits.lookalikes(value)) {
      const start = typeof head === "string" ? head : this.#nameOf(head, true);
      if (start !== undefined) return start + tail;
    }
    if (typeof value === "object" && value !== null) return this.declared(type);
    const literal = literalText(value, habits.quote ?? this.style.quote);
    const isMember = !!enumMemberOf(type) && unitOf(type)?.value === value;
    if (!isMember || habits.usesLiterals) return literal;
    // A bare number would quietly come to mean another member when the enum is renumbered.
    return this.declared(type) ?? (typeof value === "number" ? undefined : literal);
  }

  /** The enum member, unique symbol or class that a type stands for. */
  declared(type: ts.Type): string | undefined {
    const symbol = valueSymbolOf(this.#project, type);
    const containers = symbol ? containersOf(this.#project, symbol) : [];
    if (containers.some((container) => isUnreadable(this.#project, container))) return undefined;
    for (const [index, container] of [...containers.entries()].reverse()) {
      if (container.flags & (ts.SymbolFlags.EnumMember | ts.SymbolFlags.Property)) continue;
      const start = this.#nameOf(container, index === 0);
      if (start !== undefined)
        return start + this.#accessOf(containers.slice(index + 1).map(({ name }) => name));
    }
    return undefined;
  }

  #accessOf(names: readonly string[]): string {
    return names.map((name) => accessText(name, this.style.quote)).join("");
  }

  #nameOf(target: ts.Symbol, mayImport: boolean): string | undefined {
    const find = (): readonly string[] | undefined =>
      this.#pathInScope(target) ?? (mayImport ? this.#import(target) : undefined);
    const [first, ...rest] = remember(this.#paths, target, find) ?? [];
    return first === undefined ? undefined : first + this.#accessOf(rest);
  }

  #pathInScope(target: ts.Symbol): readonly string[] | undefined {
    const { names, through } = this.#scope().pathTo(target) ?? {};
    if (!through || !startsLoad(this.#project, through, target)) return names;
    if (!this.#mayLoad || !hasCode(this.#project, target)) return undefined;
    this.#loadsModule = true;
    return names;
  }

  #import(target: ts.Symbol): string[] | undefined {
    const added = importValue(this.#project, this.#source, this.#scope(), target);
    if (!added || (added.startsLoad && !this.#mayLoad)) return undefined;
    if (this.#imports.some(({ name }) => name === added.name)) return undefined;
    this.#imports.push(added);
    this.#loadsModule ||= added.startsLoad;
    return [added.name];
  }

  #habitsOf(neighbours: readonly Test[]): Habits {
    const labels = neighbours.flatMap(({ criterion }) =>
      criterion.kind === "equals" ? unwrap(criterion.label) : [],
    );
    const literals = neighbours.flatMap(({ node }) =>
      ts.isBinaryExpression(node) ? [node.left, node.right] : node,
    );
    const isValue = (node: ts.Node): boolean =>
      ts.isExpression(node) && ["string", "number"].includes(typeof literalOf(node)?.value);
    return {
      lookalikes: lookalikesOf(this.#project, this.#scope, labels, this.style.quote),
      usesLiterals: labels.length === 0 && literals.some(isValue),
      quote: literals.find(ts.isStringLiteral)?.getText().charAt(0),
    };
  }
}
