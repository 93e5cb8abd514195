import { namedPackageOf } from "../../../compiler/packages.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { constantTrail } from "../../../unions/types/constants.js";
import { symbolAt } from "../../../unions/types/symbols.js";

/** The files of a package that declare what a reader looks for. */
export interface Library {
  readonly packageName: string;
  readonly file: RegExp;
}

export function isDeclaredIn(project: Project, library: Library, declaration: ts.Node): boolean {
  const source = declaration.getSourceFile();
  return library.file.test(source.fileName) && namedPackageOf(project, source)?.name === library.packageName;
}

/** What `expression` refers to, however it was imported, if the library declares that. */
export function exportedSymbol(
  project: Project,
  library: Library,
  expression: ts.Expression,
): ts.Symbol | undefined {
  for (const node of constantTrail(project, expression)) {
    const symbol = symbolAt(project, node);
    const declaration = symbol?.declarations?.[0];
    if (!symbol || !declaration || symbol.flags & ts.SymbolFlags.Module) return undefined;
    if (isDeclaredIn(project, library, declaration)) return symbol;
  }
  return undefined;
}
