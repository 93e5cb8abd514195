// Picks the smallest change to a file's imports that brings a value into scope. import-edits.ts writes it.
import { realPath, relativePath } from "../../compiler/packages.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isIdentifierText, quote } from "../../syntax/literal-text.js";
import { moduleOf } from "../../unions/types/symbols.js";
import { isTypeImport, startsLoad } from "../safety/module-loads.js";
import { exportNameIn, isOwnSource, type Scope } from "./scope.js";
import { styleAt } from "./style.js";

export type Route =
  /** Drop the `type` from an import that names it already. */
  | { readonly kind: "promote"; readonly specifier: ts.ImportSpecifier }
  | { readonly kind: "join"; readonly list: ts.NamedImports; readonly binding: string }
  /** `from` has its quotes. */
  | { readonly kind: "declare"; readonly from: string; readonly binding: string };

export interface Import {
  readonly name: string;
  readonly route: Route;
  readonly startsLoad: boolean;
}

/** An import in the file whose module exports the target, under the name `exported`. */
interface Provider {
  readonly node: ts.ImportDeclaration;
  readonly exported: string;
  readonly startsLoad: boolean;
}

export function importValue(
  project: Project,
  source: ts.SourceFile,
  scope: Scope,
  target: ts.Symbol,
): Import | undefined {
  const providers = providersOf(project, source, target);
  const specifier = scope.typeImportOf(target);
  const promoted = providers.find(({ node }) => node === specifier?.parent.parent.parent);
  if (specifier && promoted)
    return {
      name: specifier.name.text,
      route: { kind: "promote", specifier },
      startsLoad: promoted.startsLoad,
    };
  const [provider] = providers;
  return provider ? fromProvider(scope, provider) : fromOwnSource(project, source, scope, target);
}

/** Best first: those that load nothing new, and among them those that import values. */
function providersOf(project: Project, source: ts.SourceFile, target: ts.Symbol): Provider[] {
  const cost = (provider: Provider): number =>
    2 * Number(provider.startsLoad) + Number(isTypeImport(provider.node));
  return source.statements
    .filter(ts.isImportDeclaration)
    .flatMap((node) => {
      const exported = exportNameIn(project, moduleOf(project, node), target);
      if (exported === undefined || !isIdentifierText(exported)) return [];
      return { node, exported, startsLoad: startsLoad(project, node, target) };
    })
    .filter((provider) => !provider.startsLoad || hasCode(project, target))
    .sort((a, b) => cost(a) - cost(b));
}

/** A hand-written declaration file, or a package of types, may have no code behind it. */
export function hasCode({ program }: Project, target: ts.Symbol): boolean {
  const declared = target.valueDeclaration?.getSourceFile();
  if (!declared?.isDeclarationFile) return !!declared;
  return program.isSourceFileFromExternalLibrary(declared) && !declared.fileName.includes("/@types/");
}

function fromProvider(scope: Scope, { node, exported, startsLoad }: Provider): Import {
  const { name, binding } = bindingFor(scope, exported);
  const list = isTypeImport(node) ? undefined : node.importClause?.namedBindings;
  const route: Route =
    list && ts.isNamedImports(list) && list.elements.length > 0
      ? { kind: "join", list, binding }
      : { kind: "declare", from: node.moduleSpecifier.getText(), binding };
  return { name, route, startsLoad };
}

function fromOwnSource(
  project: Project,
  source: ts.SourceFile,
  scope: Scope,
  target: ts.Symbol,
): Import | undefined {
  const declared = target.valueDeclaration?.getSourceFile();
  if (!declared || !isOwnSource(project, target, source) || !mayImport(source)) return undefined;
  const exported = exportNameIn(project, moduleOf(project, declared), target);
  if (exported === undefined || !isIdentifierText(exported)) return undefined;
  const { name, binding } = bindingFor(scope, exported);
  const model = source.statements.findLast(ts.isImportDeclaration) ?? source;
  const from = quote(relativeSpecifier(project, source, declared), styleAt(model).quote);
  return { name, route: { kind: "declare", from, binding }, startsLoad: true };
}

/** An import would turn a script, or a CommonJS file, into something else. */
function mayImport(source: ts.SourceFile): boolean {
  if (source.statements.some(ts.isImportDeclaration)) return true;
  return ts.isExternalModule(source) && !/\.c[jt]s$/.test(source.fileName);
}

function bindingFor(scope: Scope, exported: string): { name: string; binding: string } {
  const name = scope.freeName(exported === "default" ? "Imported" : exported);
  return { name, binding: name === exported ? name : `${exported} as ${name}` };
}

function relativeSpecifier(project: Project, source: ts.SourceFile, target: ts.SourceFile): string {
  const path = relativePath(project, source, realPath(project, target.fileName));
  const written = source.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1));
  const relative = written.filter((specifier) => specifier.startsWith("."));
  if (relative.some((specifier) => /\.[cm]?tsx?$/.test(specifier))) return path;
  const { module } = project.program.getCompilerOptions();
  const isNode = module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const needsExtension =
    isNode || /\.[cm][jt]s$/.test(path) || relative.some((specifier) => /\.[cm]?js$/.test(specifier));
  return path.replace(/\.([cm]?)[jt]sx?$/, needsExtension ? ".$1js" : "");
}
