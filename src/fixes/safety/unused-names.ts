import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { contains, findAll, hasModifier, identifiersNamed } from "../../syntax/tree.js";
import { symbolAt } from "../../unions/types/symbols.js";

/** Whether removing `nodes` takes away the last use of a name, where the compiler is set to report that. */
export function leavesNameUnused(project: Project, nodes: readonly ts.Node[]): boolean {
  const { noUnusedLocals, noUnusedParameters } = project.program.getCompilerOptions();
  if (noUnusedLocals !== true && noUnusedParameters !== true) return false;
  return findAll(nodes, ts.isIdentifier).some((name) => {
    const symbol = symbolAt(project, name);
    const kept = identifiersNamed(name.getSourceFile(), name.text).filter(
      (other) => !nodes.some((node) => contains(node, other)) && symbolAt(project, other) === symbol,
    );
    return kept.length > 0 && kept.every(declaresLocal);
  });
}

function declaresLocal(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.findAncestor(parent, ts.isImportDeclaration)) return true;
  const isLocal =
    ts.isVariableDeclaration(parent) ||
    ts.isBindingElement(parent) ||
    ts.isParameter(parent) ||
    ts.isFunctionDeclaration(parent) ||
    ts.isClassDeclaration(parent) ||
    ts.isTypeAliasDeclaration(parent);
  return isLocal && parent.name === name && !hasModifier(parent, ts.ModifierFlags.Export);
}
