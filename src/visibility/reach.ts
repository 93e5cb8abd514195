// A file can build or change a variant only if its type can get there, and types travel by imports.
// So a tag costs nothing in the files whose imports never lead to it.
import { flatMap } from "../base/collections.js";
import { memoize, remember } from "../base/memo.js";
import { isDeclarationFile, ownFileNamesOf, sourcesMatching } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import type { Tag } from "../syntax/tags.js";
import { isJavaScript, nodesMentioning } from "../syntax/tree.js";
import { tagsInForce } from "../unions/tags-in-force.js";

const isLoadedInCode = (node: ts.Node): node is ts.ImportTypeNode | ts.CallExpression =>
  ts.isImportTypeNode(node) ||
  (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword);

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    return node.moduleReference.expression;
  if (ts.isImportTypeNode(node))
    return ts.isLiteralTypeNode(node.argument) ? node.argument.literal : undefined;
  return ts.isCallExpression(node) ? node.arguments[0] : undefined;
}

const specifiersIn = memoize((source: ts.SourceFile): ts.Node[] => {
  const statements = flatMap(source.statements, (statement): readonly ts.Node[] =>
    ts.isModuleDeclaration(statement) && statement.body && ts.isModuleBlock(statement.body)
      ? statement.body.statements
      : [statement],
  );
  const loads = nodesMentioning(source, /\bimport\s*\(/g, isLoadedInCode);
  return flatMap([...statements, ...loads], (node) => specifierOf(node) ?? []);
});

const isInstalled = (fileName: string): boolean => fileName.includes("/node_modules/");

/** It outlives the program, so that a keystroke resolves the imports of the edited file alone. */
const lastImports = new WeakMap<
  ts.SourceFile,
  { readonly paths: string; readonly names: readonly string[] }
>();

const pathsOf = memoize(({ program }: Project) => JSON.stringify(program.getCompilerOptions().paths ?? {}));

/** The project's own files that `source` imports. */
function importsOf(project: Project, source: ts.SourceFile): readonly string[] {
  const paths = pathsOf(project);
  const last = lastImports.get(source);
  if (last?.paths === paths) return last.names;
  const resolved = specifiersIn(source).map(
    (specifier) => project.checker.getSymbolAtLocation(specifier)?.valueDeclaration?.getSourceFile().fileName,
  );
  const names = [...new Set(resolved)]
    .filter((name) => name !== undefined)
    .filter((name) => !isInstalled(name));
  // A file that is missing now may be there at the next keystroke.
  if (!resolved.includes(undefined)) lastImports.set(source, { paths, names });
  return names;
}

interface Visited {
  readonly importers: Visited[];
  /** The tagged files that this file is or leads to. */
  readonly reached: Set<string>;
}

const graphOf = memoize((project: Project) => ({
  visited: new Map<string, Visited>(),
  tagged: new Set(tagsInForce(project).map(({ target }) => target.getSourceFile().fileName)),
}));

function spread(start: Visited, tagged: string): void {
  const pending = [start];
  for (let file = pending.pop(); file; file = pending.pop()) {
    if (file.reached.has(tagged)) continue;
    file.reached.add(tagged);
    for (const importer of file.importers) pending.push(importer);
  }
}

/** Each import is followed once for the program, whichever file is asked about first. */
function taggedFilesBehind(project: Project, start: string): ReadonlySet<string> {
  const { visited, tagged } = graphOf(project);
  const pending: [string, Visited][] = [];
  const enqueue = (fileName: string): Visited => {
    const file: Visited = { importers: [], reached: new Set(tagged.has(fileName) ? [fileName] : []) };
    pending.push([fileName, file]);
    return file;
  };
  const visit = (fileName: string): Visited => remember(visited, fileName, enqueue);
  const { reached } = visit(start);
  for (const [fileName, file] of pending) {
    const source = project.program.getSourceFile(fileName);
    // A file that is gone was moved, and JavaScript also imports by `require` and in comments.
    if (!source || isJavaScript(source)) {
      for (const name of tagged) spread(file, name);
      continue;
    }
    for (const name of importsOf(project, source)) {
      const imported = visit(name);
      imported.importers.push(file);
      for (const found of imported.reached) spread(file, found);
    }
  }
  return reached;
}

/** The tagged files that all code can see, by way of a global declaration or one that adds to another module. */
const taggedFilesEverywhere = memoize((project: Project): ReadonlySet<string> => {
  const { program } = project;
  const ambient = [
    ...ownFileNamesOf(program).filter(isDeclarationFile),
    ...sourcesMatching(program, /\bdeclare\s+(?:global|module)\b/).map(({ fileName }) => fileName),
  ];
  return new Set(
    flatMap(
      ambient.filter((name) => !isInstalled(name)),
      (name) => [...taggedFilesBehind(project, name)],
    ),
  );
});

/** Whether a type of the tag's file may be in use in `source`. An installed package's is always taken to be. */
export function mayReach(project: Project, source: ts.SourceFile, { target }: Tag): boolean {
  const owner = target.getSourceFile();
  return (
    isInstalled(owner.fileName) ||
    !ts.isExternalModule(owner) ||
    taggedFilesBehind(project, source.fileName).has(owner.fileName) ||
    taggedFilesEverywhere(project).has(owner.fileName)
  );
}
