import { namedPackageOf } from "../../../compiler/packages.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { unwrap } from "../../../syntax/expressions.js";
import { constantValueAt } from "../../../unions/types/constants.js";
import { symbolAt } from "../../../unions/types/symbols.js";

/** The name under which a package declares what `expression` refers to, however it was imported. */
export function exportedName(
  project: Project,
  expression: ts.Expression,
  packageName: string,
  file: RegExp,
): string | undefined {
  let node = unwrap(expression);
  for (let hops = 0; hops < 4; hops++) {
    const symbol = symbolAt(project, node);
    const source = symbol?.declarations?.[0]?.getSourceFile();
    if (!symbol || !source || symbol.flags & ts.SymbolFlags.Module) return undefined;
    if (file.test(source.fileName) && namedPackageOf(project, source)?.name === packageName)
      return symbol.name;
    const value = constantValueAt(project, node);
    if (!value) return undefined;
    node = unwrap(value);
  }
  return undefined;
}
