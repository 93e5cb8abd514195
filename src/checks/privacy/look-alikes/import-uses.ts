import { memoizePair } from "../../../base/memo.js";
import type { Project } from "../../../compiler/project.js";
import ts from "../../../compiler/typescript.js";
import { importedModuleAt } from "../../../unions/types/static-names.js";
import { followAlias, symbolAt } from "../../../unions/types/symbols.js";

export interface ImportUse {
  /** The mention or, for a namespace, the member that is read from it. */
  readonly node: ts.Node;
  readonly declarations: readonly ts.Declaration[];
}

const importedSymbol = memoizePair(
  (project: Project, local: ts.Identifier) => importedModuleAt(project, local) ?? symbolAt(project, local),
);

/** What a mention of the imported name `local` stands for. */
export function importUse(project: Project, local: ts.Identifier, mention: ts.Identifier): ImportUse {
  const symbol = importedSymbol(project, local);
  if (!symbol?.declarations?.some(ts.isSourceFile))
    return { node: mention, declarations: symbol?.declarations ?? [] };
  const { parent: node } = mention;
  const member = ts.isPropertyAccessExpression(node)
    ? node.name
    : ts.isQualifiedName(node)
      ? node.right
      : undefined;
  const exported = member && project.checker.tryGetMemberInModuleExports(member.text, symbol);
  return { node, declarations: (exported && followAlias(project, exported).declarations) ?? [] };
}
