// Tells a union whose members are spelt out from one whose members are computed:
//
//   type Pet = Cat | Dog | "none"     enum Size { S, M }     side: "left" | "right"          written out
//   type Pet = keyof typeof PETS      z.infer<typeof pet>    const side = pick()             computed
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import { sealOn } from "../sealed.js";
import { typeAt } from "../types/alternatives.js";
import { declarationsAt } from "../types/symbols.js";

const COMPUTING = new Set([
  ts.SyntaxKind.TypeQuery,
  ts.SyntaxKind.IndexedAccessType,
  ts.SyntaxKind.ConditionalType,
  ts.SyntaxKind.MappedType,
  ts.SyntaxKind.TemplateLiteralType,
  ts.SyntaxKind.ImportType,
]);

export function isWrittenOut(project: Project, declaration: ts.Node): boolean {
  const seen = new Set<ts.Node>();
  const isSpelt = (node: ts.TypeNode): boolean => {
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return node.types.every(isSpelt);
    if (ts.isParenthesizedTypeNode(node) || ts.isJSDocTypeExpression(node)) return isSpelt(node.type);
    if (ts.isTypeOperatorNode(node)) return node.operator !== ts.SyntaxKind.KeyOfKeyword;
    if (!ts.isTypeReferenceNode(node)) return !COMPUTING.has(node.kind);
    const types = declarationsAt(project, node.typeName).filter((found) => !ts.isVariableDeclaration(found));
    // An alias may make its arguments members. An interface or a class is one member, whatever they are.
    const members = types.some(ts.isTypeAliasDeclaration) ? (node.typeArguments ?? []) : [];
    return types.every(declaresSpelt) && members.every(isSpelt);
  };
  const declaresSpelt = (node: ts.Node): boolean => {
    if (seen.has(node) || ts.isEnumDeclaration(node) || ts.isEnumMember(node) || ts.isModuleDeclaration(node))
      return true;
    seen.add(node);
    if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node))
      return !sealOn(project, typeAt(project, node));
    if (ts.isTypeParameterDeclaration(node)) return !node.constraint || isSpelt(node.constraint);
    const written = ts.isJSDocTypedefTag(node) ? node.typeExpression : annotationOf(node);
    return !!written && isSpelt(written);
  };
  return declaresSpelt(declaration);
}
