// Finds what a name refers to by syntax alone, which is cheap enough to ask of every `if (flag)`.
import { flatMap } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import ts from "../compiler/typescript.js";

type Binding = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

function declarationsIn(scope: ts.Node): readonly Binding[] {
  const inStatements = (statements: readonly ts.Statement[]): Binding[] =>
    flatMap(statements, (node) => (ts.isVariableStatement(node) ? node.declarationList.declarations : []));
  if (ts.isBlock(scope) || ts.isSourceFile(scope) || ts.isModuleBlock(scope))
    return inStatements(scope.statements);
  if (ts.isCaseBlock(scope)) return flatMap(scope.clauses, ({ statements }) => inStatements(statements));
  if (ts.isFunctionLike(scope)) return scope.parameters;
  if (ts.isCatchClause(scope)) return scope.variableDeclaration ? [scope.variableDeclaration] : [];
  const isLoop = ts.isForStatement(scope) || ts.isForOfStatement(scope) || ts.isForInStatement(scope);
  const head = isLoop ? scope.initializer : undefined;
  return head && ts.isVariableDeclarationList(head) ? head.declarations : [];
}

const bindingsIn = memoize((scope: ts.Node): ReadonlyMap<string, Binding> => {
  const bindings = new Map<string, Binding>();
  const add = (binding: Binding): void => {
    // TypeScript 7 gives a hole in an array pattern no name.
    const name = binding.name as ts.BindingName | undefined;
    if (name && ts.isIdentifier(name)) bindings.set(name.text, binding);
    else for (const element of name?.elements ?? []) if (ts.isBindingElement(element)) add(element);
  };
  declarationsIn(scope).forEach(add);
  return bindings;
});

const { SyntaxKind } = ts;

const SCOPES = new Set([
  SyntaxKind.Block,
  SyntaxKind.SourceFile,
  SyntaxKind.ModuleBlock,
  SyntaxKind.CaseBlock,
  SyntaxKind.CatchClause,
  SyntaxKind.ForStatement,
  SyntaxKind.ForOfStatement,
  SyntaxKind.ForInStatement,
]);

/** The variable or parameter of this file that `name` refers to at `site`. Misses a `var` of another block. */
export function bindingOf(name: string, site: ts.Node): Binding | undefined {
  let found: Binding | undefined;
  ts.findAncestor(site, (scope) => {
    found = SCOPES.has(scope.kind) || ts.isFunctionLike(scope) ? bindingsIn(scope).get(name) : undefined;
    return !!found;
  });
  return found;
}

/** The initializer of the `const` in this file that `node` names, if that is declared above it. */
export function localConstantValue(node: ts.Node): ts.Expression | undefined {
  const binding = ts.isIdentifier(node) ? bindingOf(node.text, node) : undefined;
  if (!binding || !ts.isVariableDeclaration(binding) || binding.end > node.pos) return undefined;
  return ts.getCombinedNodeFlags(binding) & ts.NodeFlags.Const ? binding.initializer : undefined;
}

/** The parameters that a call's arguments are bound to. A `this` parameter takes none. */
export function parametersOf({ parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return parameters.filter(({ name }) => name.getText() !== "this");
}
