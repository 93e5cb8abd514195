import ts from "../compiler/typescript.js";

/** The type written on a variable, parameter or property, or a function's return type. In JavaScript, its JSDoc. */
export function annotationOf(declaration: ts.Node): ts.TypeNode | undefined {
  const { type } = declaration as { type?: ts.TypeNode };
  if (type || !(declaration.flags & ts.NodeFlags.JavaScriptFile)) return type;
  return ts.isFunctionLike(declaration) ? ts.getJSDocReturnType(declaration) : ts.getJSDocType(declaration);
}
