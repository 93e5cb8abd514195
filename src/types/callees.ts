// What can be told of a called function from its declaration, which is far cheaper than asking for its type.
import ts from "../syntax/typescript.cjs";
import type { Project } from "./project.js";
import { followAlias, symbolAt } from "./symbols.js";

/** What a name or a namespace's member stands for, if that can be told without working out any type. */
function staticSymbolAt(project: Project, node: ts.Node): ts.Symbol | undefined {
  if (ts.isIdentifier(node)) return symbolAt(project, node);
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const owner = staticSymbolAt(project, node.expression);
  if (!owner || !(owner.flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Class))) return undefined;
  const member =
    owner.exports?.get(node.name.escapedText) ??
    project.checker.tryGetMemberInModuleExports(node.name.text, owner);
  return member && followAlias(project, member);
}

/** The signatures written on a function, a class or a constant. Nothing, where only its type would tell. */
export function writtenSignatures(
  project: Project,
  callee: ts.Expression,
): ts.SignatureDeclaration[] | undefined {
  const signatures = staticSymbolAt(project, callee)?.declarations?.flatMap(
    (declaration): readonly ts.Node[] => {
      const written = ts.isVariableDeclaration(declaration)
        ? (declaration.type ?? declaration.initializer)
        : declaration;
      if (!written || written.flags & ts.NodeFlags.JavaScriptFile) return [declaration.parent];
      const constructors = ts.isClassDeclaration(written)
        ? written.members.filter(ts.isConstructorDeclaration)
        : [];
      if (constructors.length > 0) return constructors;
      return ts.isTypeLiteralNode(written) ? written.members : [written];
    },
  );
  return signatures?.every(ts.isFunctionLike) ? signatures : undefined;
}
