import { realPath, relativePath } from "../../compiler/packages.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { isIdentifierText, quote } from "../../syntax/literal-text.js";
import { moduleOf } from "../../unions/types/symbols.js";
import { insertAt, type Edit } from "../edit.js";
import { exportNameIn, isOwnSource, type Scope } from "./scope.js";
import { endOfLineAfter, indentOf, startsLine, startWithComments, styleAt } from "./style.js";

export interface Import {
  readonly name: string;
  readonly edits: readonly Edit[];
}

const isTypeImport = ({ importClause }: ts.ImportDeclaration): boolean =>
  !!importClause &&
  /^type\s*[^\s,]/.test(importClause.getText()) &&
  importClause.name?.getStart() !== importClause.getStart();

/** Brings `target` into scope as a value, by the smallest change to the file's imports. */
export function importValue(
  project: Project,
  source: ts.SourceFile,
  scope: Scope,
  target: ts.Symbol,
): Import | undefined {
  const imports = source.statements.filter(ts.isImportDeclaration);
  const declared = target.valueDeclaration?.getSourceFile();
  // A hand-written declaration file may have no code behind it.
  const isLoadable =
    !!declared && (!declared.isDeclarationFile || project.program.isSourceFileFromExternalLibrary(declared));
  const providers = imports.flatMap((node) => {
    const exported = exportNameIn(project, moduleOf(project, node), target);
    return exported !== undefined && (isLoadable || !isTypeImport(node)) ? { node, exported } : [];
  });

  const specifier = scope.typeImportOf(target);
  if (specifier && isLoadable && providers.some(({ node }) => node === specifier.parent.parent.parent)) {
    return { name: specifier.name.text, edits: dropTypeKeyword(specifier) };
  }
  const provider = providers.find(({ node }) => !isTypeImport(node)) ?? providers[0];
  const ownFile = declared && isOwnSource(project, target, source) ? declared : undefined;
  const exported =
    provider?.exported ?? (ownFile && exportNameIn(project, moduleOf(project, ownFile), target));
  const last = imports.at(-1);
  const [first] = source.statements;
  // An import would turn a script, or a CommonJS file, into something else.
  const isModule = !!last || (ts.isExternalModule(source) && !/\.c[jt]s$/.test(source.fileName));
  if (exported === undefined || !isIdentifierText(exported) || !first || !isModule) return undefined;

  const wanted = exported === "default" ? "Imported" : exported;
  let name = wanted;
  for (let suffix = 2; scope.has(name); suffix++) name = `${wanted}${suffix}`;
  const binding = name === exported ? name : `${exported} as ${name}`;
  const style = styleAt(last ?? first);
  const bindings =
    provider && !isTypeImport(provider.node) ? provider.node.importClause?.namedBindings : undefined;
  const neighbour = bindings && ts.isNamedImports(bindings) ? bindings.elements.at(-1) : undefined;
  if (neighbour) {
    const gap = startsLine(neighbour) ? `${style.eol}${indentOf(neighbour)}` : " ";
    return { name, edits: [insertAt(neighbour, neighbour.getStart(), `${binding},${gap}`)] };
  }
  const from =
    provider?.node.moduleSpecifier.getText() ??
    quote(relativeSpecifier(project, source, declared ?? source), style.quote);
  const line = `import { ${binding} } from ${from}${style.semicolon}`;
  const newLine = style.eol + indentOf(last ?? first);
  const edit = last
    ? insertAt(last, endOfLineAfter(last), newLine + line)
    : insertAt(first, startWithComments(first), line + newLine);
  return { name, edits: [edit] };
}

function dropTypeKeyword(specifier: ts.ImportSpecifier): Edit[] {
  const clause = specifier.parent.parent;
  const drop = (node: ts.Node): Edit => {
    const start = node.getStart();
    return { node, start, end: start + (/^type[ \t]*/.exec(node.getText())?.[0].length ?? 0), text: "" };
  };
  if (specifier.isTypeOnly) return [drop(specifier)];
  const others = specifier.parent.elements.filter((other) => other !== specifier);
  return [drop(clause), ...others.map((other) => insertAt(other, other.getStart(), "type "))];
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
