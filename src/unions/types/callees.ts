// What can be told of a called function from its declaration, which is far cheaper than asking for its type.
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import { typeAt } from "./alternatives.js";
import { staticSymbolAt, staticTypeAt } from "./static-names.js";

/** The signatures written on a function, a class or a constant. Returns undefined where only its type would tell. */
export function writtenSignatures(
  project: Project,
  callee: ts.Expression,
): ts.SignatureDeclaration[] | undefined {
  const signatures = staticSymbolAt(project, callee)?.declarations?.flatMap(
    (declaration): readonly ts.Node[] => {
      const written = ts.isVariableDeclaration(declaration)
        ? (annotationOf(declaration) ?? declaration.initializer)
        : declaration;
      if (!written || declaration.flags & ts.NodeFlags.JavaScriptFile) return [declaration.parent];
      const constructors = ts.isClassDeclaration(written)
        ? written.members.filter(ts.isConstructorDeclaration)
        : [];
      if (constructors.length > 0) return constructors;
      return ts.isTypeLiteralNode(written) ? written.members : [written];
    },
  );
  return signatures?.every(ts.isFunctionLike) ? signatures : undefined;
}

export function calleeType(project: Project, callee: ts.Expression): ts.Type {
  return staticTypeAt(project, callee) ?? typeAt(project, callee);
}

/** The signature that a call resolves to. With one candidate and nothing to infer, no argument need be checked. */
export function signatureOf(
  project: Project,
  call: ts.CallExpression | ts.NewExpression,
): ts.Signature | undefined {
  const callee = calleeType(project, call.expression);
  const [only, second] = ts.isNewExpression(call)
    ? callee.getConstructSignatures()
    : callee.getCallSignatures();
  return only && !second && !only.typeParameters ? only : project.checker.getResolvedSignature(call);
}

export function calleeOf(project: Project, node: ts.Node): ts.SignatureDeclaration | undefined {
  const declaration = ts.isCallExpression(node) ? signatureOf(project, node)?.declaration : undefined;
  return declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
}
