// Goes through a program's files. On TypeScript 7 each tree has to be fetched, so only the wanted ones are.
import { memoize, remember } from "../base/memo.js";
import type { ProgramFile } from "./api/engine.js";
import { engine } from "./engine.js";
import ts from "./typescript.js";

const filesOf = memoize((program: ts.Program) => engine.filesOf(program));

const treesOf = (program: ts.Program, names: readonly string[]): ts.SourceFile[] =>
  names.flatMap((name) => program.getSourceFile(name) ?? []);

/** All but TypeScript's own lib files. */
export const fileNamesOf = memoize((program: ts.Program): readonly string[] =>
  filesOf(program).map(({ fileName }) => fileName),
);

/** The files that are neither TypeScript's own nor an installed package's. */
export const ownFileNamesOf = memoize((program: ts.Program): readonly string[] =>
  fileNamesOf(program).filter((name) => !engine.isInstalled(program, name)),
);

export const isDeclarationFile = (name: string): boolean => /\.d\.(?:[cm]?ts|[^./]+\.ts)$/.test(name);

/** The trees of the project's own code, without declaration files. */
export function ownSourcesOf(program: ts.Program): ts.SourceFile[] {
  const isOwnCode = (name: string): boolean => !isDeclarationFile(name) && !engine.isInstalled(program, name);
  return treesOf(program, fileNamesOf(program).filter(isOwnCode));
}

/** By the pattern's text, so that a pattern made anew for each program is not searched for again. */
const matchesIn = memoize<ProgramFile, Map<string, boolean>>(() => new Map());

/** The files whose text has a match of `pattern`, other than TypeScript's own lib files. */
export function sourcesMatching(program: ts.Program, pattern: RegExp): ts.SourceFile[] {
  const key = String(pattern);
  const matching = filesOf(program).filter((file) =>
    remember(matchesIn(file), key, () => file.text.search(pattern) >= 0),
  );
  return treesOf(
    program,
    matching.map(({ fileName }) => fileName),
  );
}

const filesByName = memoize(
  (program: ts.Program) => new Map(filesOf(program).map((file) => [file.fileName, file])),
);

/** The text of a file that `fileNamesOf` lists. */
export function textOf(program: ts.Program, fileName: string): string | undefined {
  return filesByName(program).get(fileName)?.text;
}

export function firstSyntaxError(
  program: ts.Program,
  source: ts.SourceFile,
): { position: number; message: string } | undefined {
  const [fault] = program.getSyntacticDiagnostics(source);
  if (!fault) return undefined;
  const { start, messageText } = fault;
  return {
    position: start,
    message: typeof messageText === "string" ? messageText : messageText.messageText,
  };
}

export function hasSyntaxErrors(program: ts.Program, source: ts.SourceFile): boolean {
  return program.getSyntacticDiagnostics(source).length > 0;
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node)) return node.importClause && node.moduleSpecifier;
  if (ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    return node.moduleReference.expression;
  return ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument) ? node.argument.literal : undefined;
}

/** The module names in a file that lead to no types. An import that binds no name is left out. */
export function unresolvedImports(program: ts.Program, source: ts.SourceFile): ts.StringLiteralLike[] {
  const checker = program.getTypeChecker();
  const mayHaveImportTypes = /\bimport\s*\(/.test(source.text);
  const unresolved: ts.StringLiteralLike[] = [];
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier) && !checker.getSymbolAtLocation(specifier))
      unresolved.push(specifier);
    if (mayHaveImportTypes) ts.forEachChild(node, visit);
  };
  source.statements.forEach(visit);
  return unresolved;
}
