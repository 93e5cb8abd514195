import { memoizePair, remember } from "../../../base/memo.js";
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
  const member = memberNamedBy(node);
  return { node, declarations: member ? exportsLookUp(project, symbol)(member.text) : [] };
}

function memberNamedBy(node: ts.Node): ts.MemberName | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name;
  return ts.isQualifiedName(node) ? node.right : undefined;
}

const exportsLookUp = memoizePair((project: Project, module: ts.Symbol) => {
  const known = new Map<string, readonly ts.Declaration[]>();
  const find = (name: string): readonly ts.Declaration[] => {
    const exported = project.checker.tryGetMemberInModuleExports(name, module);
    return (exported && followAlias(project, exported).declarations) ?? [];
  };
  return (name: string) => remember(known, name, find);
});
