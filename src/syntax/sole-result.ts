import ts from "../compiler/typescript.js";

/** What a statement returns, if it is a `return` or a block with nothing else. */
export function soleReturn(node: ts.Node): ts.Expression | undefined {
  if (!ts.isBlock(node)) return ts.isReturnStatement(node) ? node.expression : undefined;
  const [only, second] = node.statements;
  return only && !second ? soleReturn(only) : undefined;
}

/** What a function returns, if that is all that it does. */
export function soleResult({ body }: ts.FunctionLikeDeclaration): ts.Expression | undefined {
  return body && ts.isBlock(body) ? soleReturn(body) : body;
}
