// Finds how to write a value in the manner of the labels beside it: as one of them, with one name changed.
//
//   Mood.Calm               →   Mood.Wild
//   actions.added.type      →   actions.removed.type
//   added.type              →   removed.type         `removed` is declared beside `added`, and may need an import
//   ADD_TODO                →   REMOVE_TODO
import { groupBy } from "../../base/collections.js";
import { lazy } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { accessText } from "../../syntax/literal-text.js";
import { referenceOf, type Reference } from "../../syntax/references.js";
import { hasModifier } from "../../syntax/tree.js";
import { constantNamesBeside } from "../../unions/constant-names.js";
import { partsAt, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { followAlias, isConstant, variableAt } from "../../unions/types/symbols.js";
import { unitOf, type Value } from "../../unions/types/units.js";
import { hasGetterAt, isGetter, runsGetter } from "../safety/getters.js";
import type { Scope } from "./scope.js";

/** The code for a value is `head` and then `tail`. A symbol as the head still needs a name in scope. */
export interface Lookalike {
  readonly head: string | ts.Symbol;
  readonly tail: string;
}

interface Candidate extends Lookalike {
  readonly value: Value;
}

/** Returns the ways to write a value, best first. Each family of names is typed only once a value calls for it. */
export function lookalikesOf(
  project: Project,
  scope: () => Scope,
  labels: readonly ts.Expression[],
  quote: string,
): (value: Value) => Generator<Lookalike> {
  const families = new Map<string, () => Map<Value, Candidate[]>>();
  const add = (key: string, find: () => Candidate[]): void => {
    if (!families.has(key))
      families.set(
        key,
        lazy(() => groupBy(find(), ({ value }) => value)),
      );
  };
  const references = labels.flatMap((label) => referenceOf(label) ?? []);
  const tailOf = (path: readonly string[]): string => path.map((name) => accessText(name, quote)).join("");
  const candidate = (symbol: ts.Symbol, head: Lookalike["head"], path: readonly string[]): Candidate[] => {
    const unit = soleValueAt(project, symbol, path);
    return unit ? [{ value: unit.value, head, tail: tailOf(path) }] : [];
  };

  for (const { path, nodes } of references) {
    for (let depth = path.length - 1; depth >= 0; depth--) {
      const [owner, rest] = [nodes[depth], path.slice(depth + 1)];
      if (!owner) continue;
      add(`${owner.getText()}.*${tailOf(rest)}`, () =>
        readableProperties(project, owner).flatMap((property) =>
          candidate(property, owner.getText() + tailOf([property.name]), rest),
        ),
      );
    }
  }
  for (const reference of references) {
    const home = homeOf(project, reference);
    if (!home) continue;
    add(`${home.getSourceFile().fileName}:${home.pos}*${tailOf(reference.path)}`, () =>
      declaredIn(project, scope(), home).flatMap((symbol) => candidate(symbol, symbol, reference.path)),
    );
  }

  const kindredName = constantNamesBeside(project, labels);
  return function* (value) {
    for (const family of families.values()) {
      const found = family().get(value) ?? [];
      const isKindred = ({ head }: Candidate): boolean =>
        (typeof head === "string" ? head : head.name) === kindredName(value);
      // Any constant may happen to be 2. Only one that is named like the labels stands for the variant.
      const isChance = ({ head, tail }: Candidate): boolean =>
        typeof head !== "string" && tail === "" && typeof value !== "string" && typeof value !== "object";
      yield* found.filter(isKindred);
      yield* found.filter((other) => !isKindred(other) && !isChance(other));
    }
  };
}

function soleValueAt(
  project: Project,
  symbol: ts.Symbol,
  path: readonly string[],
): { value: Value } | undefined {
  const type = project.checker.getTypeOfSymbol(followAlias(project, symbol));
  const [only, second] = partsOf(project, type);
  const [field, otherField] = only && !second ? partsAt(project, only, path) : [];
  return field && !otherField && !hasGetterAt(project, type, path) ? unitOf(field) : undefined;
}

function readableProperties(project: Project, owner: ts.Node): ts.Symbol[] {
  const isPublic = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    !node || !hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier);
  if (runsGetter(project, owner)) return [];
  return typeAt(project, owner)
    .getProperties()
    .filter((property) => isPublic(property) && !isGetter(property) && !property.name.startsWith("__@"));
}

/** The file or block that declares a constant, function or class. */
function containerOf(declaration: ts.Node | undefined): ts.Node | undefined {
  if (!declaration) return undefined;
  if (ts.isFunctionDeclaration(declaration) || ts.isClassDeclaration(declaration)) return declaration.parent;
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  return isVariable && isConstant(declaration)
    ? ts.findAncestor(declaration, ts.isStatement)?.parent
    : undefined;
}

function homeOf(project: Project, { nodes: [root] }: Reference): ts.Node | undefined {
  return root && containerOf(variableAt(project, root));
}

/** What `home` declares that this place can see, and then what it could import. */
function declaredIn(project: Project, scope: Scope, home: ts.Node): ts.Symbol[] {
  const module = ts.isSourceFile(home) ? project.checker.getSymbolAtLocation(home) : undefined;
  const exported = module ? project.checker.getExportsOfModule(module) : [];
  return [...new Set([...scope.targets, ...exported.map((symbol) => followAlias(project, symbol))])].filter(
    ({ valueDeclaration }) => containerOf(valueDeclaration) === home,
  );
}
