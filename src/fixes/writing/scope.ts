// Finds a way to write a declared value at a given place: by a name in scope, or by an import.
import { groupBy } from "../../base/collections.js";
import { namedPackageOf } from "../../compiler/packages.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { enclosingFunction, hasModifier } from "../../syntax/tree.js";
import { followAlias, symbolAt } from "../../unions/types/symbols.js";
import { enumMemberOf } from "../../unions/types/units.js";

const { SymbolFlags } = ts;

/** How many imports and re-exports in a row are followed. It also ends a cycle. */
const MAX_ALIAS_DEPTH = 32;

/** The enum member, unique symbol or class that stands for a type at run time. */
export function valueSymbolOf(project: Project, type: ts.Type): ts.Symbol | undefined {
  const member = enumMemberOf(type);
  const symbol = member ? symbolAt(project, member.name) : type.getSymbol();
  return symbol && symbol.flags & SymbolFlags.Value && !symbol.name.startsWith("__") ? symbol : undefined;
}

/** A symbol with the enums, classes and namespaces around it, outermost first. */
export function containersOf(project: Project, symbol: ts.Symbol): ts.Symbol[] {
  const declaration = symbol.valueDeclaration;
  if (!declaration) return [symbol];
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const parent = ts.isModuleBlock(statement.parent) ? statement.parent.parent : statement.parent;
  const isReachable =
    ts.isEnumDeclaration(parent) ||
    (ts.isClassDeclaration(parent) && hasModifier(declaration, ts.ModifierFlags.Static)) ||
    (ts.isModuleDeclaration(parent) && ts.isIdentifier(parent.name));
  const outer = isReachable && parent.name ? symbolAt(project, parent.name) : undefined;
  return outer?.exports?.has(symbol.escapedName) ? [...containersOf(project, outer), symbol] : [symbol];
}

function isTypeOnly({ checker }: Project, symbol: ts.Symbol): boolean {
  let link: ts.Symbol | undefined = symbol;
  for (let hops = 0; link && link.flags & SymbolFlags.Alias && hops < MAX_ALIAS_DEPTH; hops++) {
    if (link.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
    link = checker.getImmediateAliasedSymbol(link);
  }
  return false;
}

/** A file that is compiled on its own can't inline an ambient `const enum`. */
export function isUnreadable({ program }: Project, { flags, valueDeclaration }: ts.Symbol): boolean {
  const { isolatedModules, verbatimModuleSyntax } = program.getCompilerOptions();
  const isAmbient =
    !!valueDeclaration &&
    (valueDeclaration.getSourceFile().isDeclarationFile ||
      hasModifier(valueDeclaration, ts.ModifierFlags.Ambient));
  return (
    (flags & SymbolFlags.ConstEnum) !== 0 &&
    isAmbient &&
    (isolatedModules === true || verbatimModuleSyntax === true)
  );
}

/** The name under which a module exports `target` as a value. */
export function exportNameIn(
  project: Project,
  module: ts.Symbol | undefined,
  target: ts.Symbol,
): string | undefined {
  if (!module || !(module.flags & SymbolFlags.Module)) return undefined;
  const exports = project.checker
    .getExportsOfModule(module)
    .filter((symbol) => followAlias(project, symbol) === target);
  // The type of a module's value lacks what `export type *` brings.
  const values = project.checker.getTypeOfSymbol(module);
  return exports.find((symbol) => !isTypeOnly(project, symbol) && values.getProperty(symbol.name))?.name;
}

/** The names that one place in a file can see. */
export class Scope {
  readonly #project: Project;
  readonly #site: ts.Node;
  readonly #symbols: readonly ts.Symbol[];
  #byTarget: Map<ts.Symbol, ts.Symbol[]> | undefined;

  constructor(project: Project, site: ts.Node) {
    this.#project = project;
    this.#site = site;
    this.#symbols = project.checker.getSymbolsInScope(site, SymbolFlags.Value | SymbolFlags.Alias);
  }

  /** The values that are visible here, behind any import. */
  get targets(): ts.Symbol[] {
    return this.#symbols.map((symbol) => followAlias(this.#project, symbol));
  }

  has(name: string): boolean {
    const visible = this.#project.checker.getSymbolsInScope(
      this.#site,
      SymbolFlags.Value | SymbolFlags.Type | SymbolFlags.Namespace | SymbolFlags.Alias,
    );
    return visible.some((symbol) => symbol.name === name);
  }

  /** `wanted`, with a number after it if it is taken. */
  freeName(wanted: string): string {
    let name = wanted;
    for (let suffix = 2; this.has(name); suffix++) name = `${wanted}${suffix}`;
    return name;
  }

  /** The names that lead to `target`, directly or through a namespace import, and the import that they start from. */
  pathTo(target: ts.Symbol): { names: string[]; through: ts.ImportDeclaration | undefined } | undefined {
    const project = this.#project;
    const usable = (symbol: ts.Symbol): boolean =>
      !isTypeOnly(project, symbol) && this.#isInitialized(symbol);
    const importOf = (symbol: ts.Symbol): ts.ImportDeclaration | undefined =>
      ts.findAncestor(symbol.declarations?.[0], ts.isImportDeclaration);
    const direct = this.#namesOf(target).find(usable);
    if (direct) return { names: [localName(direct)], through: importOf(direct) };
    for (const symbol of this.#symbols.filter(({ flags }) => flags & SymbolFlags.Alias)) {
      const name = exportNameIn(project, followAlias(project, symbol), target);
      if (name !== undefined && usable(symbol))
        return { names: [symbol.name, name], through: importOf(symbol) };
    }
    return undefined;
  }

  /** The `import type` specifier by which this place sees `target`. */
  typeImportOf(target: ts.Symbol): ts.ImportSpecifier | undefined {
    const local = this.#namesOf(target).find(({ flags }) => flags & SymbolFlags.Alias);
    return local?.declarations?.find(ts.isImportSpecifier);
  }

  #namesOf(target: ts.Symbol): readonly ts.Symbol[] {
    this.#byTarget ??= groupBy(this.#symbols, (symbol) => followAlias(this.#project, symbol));
    return this.#byTarget.get(target) ?? [];
  }

  #isInitialized(symbol: ts.Symbol): boolean {
    const declaration = followAlias(this.#project, symbol).valueDeclaration;
    const site = this.#site;
    if (declaration?.getSourceFile() !== site.getSourceFile() || declaration.end <= site.pos) return true;
    return enclosingFunction(declaration) !== enclosingFunction(site);
  }
}

function localName(symbol: ts.Symbol): string {
  const name = symbol.name === "default" ? ts.getNameOfDeclaration(symbol.valueDeclaration) : undefined;
  return name && ts.isIdentifier(name) ? name.text : symbol.name;
}

/** Whether a relative import of the file that declares `target` is sure to load at run time. */
export function isOwnSource(project: Project, target: ts.Symbol, importer: ts.SourceFile): boolean {
  const source = target.valueDeclaration?.getSourceFile();
  if (!source || source.isDeclarationFile || source === importer) return false;
  return namedPackageOf(project, source)?.directory === namedPackageOf(project, importer)?.directory;
}
