// Tells which imports load their module at run time. The compiler drops one whose names are used only as types,
// so the first use of `Gear.Park` makes `import { Gear } from "./gear"` run the module, and may close a cycle.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { findAll, identifiersNamed, isJavaScript } from "../../syntax/tree.js";
import { moduleOf, symbolAt } from "../../unions/types/symbols.js";

export function isTypeImport({ importClause }: ts.ImportDeclaration): boolean {
  return (
    !!importClause &&
    /^type\s*[^\s,]/.test(importClause.getText()) &&
    importClause.name?.getStart() !== importClause.getStart()
  );
}

/** Whether using `target` through the import `node` would load a module that the file doesn't, or load it sooner. */
export function startsLoad(project: Project, node: ts.ImportDeclaration, target: ts.Symbol): boolean {
  const imports = node.getSourceFile().statements.filter(ts.isImportDeclaration);
  const module = moduleOf(project, node);
  const isOfModule = (other: ts.ImportDeclaration): boolean => moduleOf(project, other) === module;
  const loads = (other: ts.ImportDeclaration): boolean => isLoading(project, other, target);
  const loader = imports.find((other) => isOfModule(other) && loads(other));
  if (!loader) return true;
  return imports.slice(imports.indexOf(node), imports.indexOf(loader)).some(loads);
}

function isLoading(project: Project, node: ts.ImportDeclaration, target: ts.Symbol): boolean {
  if (isTypeImport(node)) return false;
  const source = node.getSourceFile();
  const { verbatimModuleSyntax, isolatedModules } = project.program.getCompilerOptions();
  if (!node.importClause || verbatimModuleSyntax === true || isJavaScript(source)) return true;
  // The compiler writes a `const enum` as its value, so such a use vouches only for another of its kind.
  const isInlined = (symbol: ts.Symbol): boolean =>
    isolatedModules !== true && (symbol.flags & ts.SymbolFlags.ConstEnum) !== 0;
  return findAll([node.importClause], ts.isIdentifier).some((name) => {
    const symbol = symbolAt(project, name);
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Value) || (isInlined(symbol) && !isInlined(target)))
      return false;
    return identifiersNamed(source, name.text).some(
      (use) => isEmitted(use) && symbolAt(project, use) === symbol,
    );
  });
}

/** Whether a name stays in the JavaScript that the compiler writes. */
function isEmitted(name: ts.Identifier): boolean {
  const isErased = (node: ts.Node): boolean => {
    if (ts.isHeritageClause(node))
      return node.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(node.parent);
    if (ts.isExpressionWithTypeArguments(node)) return false;
    if (ts.isExportSpecifier(node)) return node.isTypeOnly || node.parent.parent.isTypeOnly;
    const isAmbient = ts.isStatement(node) && /^(?:export\s+)?declare\s/.test(node.getText());
    return (
      isAmbient || ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)
    );
  };
  // An enum's member that is set from another's is computed by the compiler.
  return !ts.findAncestor(name.parent, (node) => isErased(node) || ts.isEnumMember(node));
}
