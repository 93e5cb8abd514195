// Tells a union whose members are spelt out from one whose members are computed:
//
//   type Pet = Cat | Dog | "none"     enum Size { S, M }     side: "left" | "right"          written out
//   type Pet = keyof typeof PETS      z.infer<typeof pet>    const side = pick()             computed
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import { typeAt } from "../types/alternatives.js";
import { declarationsAt } from "../types/symbols.js";
import { sealOn } from "../sealed.js";

const COMPUTING = new Set([
  ts.SyntaxKind.TypeQuery,
  ts.SyntaxKind.IndexedAccessType,
  ts.SyntaxKind.ConditionalType,
  ts.SyntaxKind.MappedType,
  ts.SyntaxKind.TemplateLiteralType,
  ts.SyntaxKind.ImportType,
]);

/** The declarations that spell a union's members out, itself included. Returns undefined for a computed union. */
export function declarationsSpelling(
  project: Project,
  declaration: ts.Node,
): ReadonlySet<ts.Node> | undefined {
  const seen = new Set<ts.Node>();
  const isSpelt = (node: ts.TypeNode): boolean => {
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return node.types.every(isSpelt);
    if (ts.isParenthesizedTypeNode(node) || ts.isJSDocTypeExpression(node)) return isSpelt(node.type);
    if (ts.isArrayTypeNode(node)) return isSpelt(node.elementType);
    if (ts.isTypeOperatorNode(node))
      return node.operator !== ts.SyntaxKind.KeyOfKeyword && isSpelt(node.type);
    if (!ts.isTypeReferenceNode(node)) return !COMPUTING.has(node.kind);
    const types = declarationsAt(project, node.typeName).filter((found) => !ts.isVariableDeclaration(found));
    // An alias may make its arguments members, and so may `Promise<"a" | "b">`.
    const isAlias = types.some(ts.isTypeAliasDeclaration);
    const members = (node.typeArguments ?? []).filter((argument) => isAlias || ts.isUnionTypeNode(argument));
    return types.every(declaresSpelt) && members.every(isSpelt);
  };
  const declaresSpelt = (node: ts.Node): boolean => {
    if (seen.has(node)) return true;
    seen.add(node);
    if (ts.isEnumDeclaration(node) || ts.isEnumMember(node)) return true;
    // These only share the type's name.
    if (ts.isModuleDeclaration(node) || (ts.isFunctionDeclaration(node) && node !== declaration)) return true;
    if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node))
      return !sealOn(project, typeAt(project, node));
    if (ts.isTypeParameterDeclaration(node)) return !node.constraint || isSpelt(node.constraint);
    const written = ts.isJSDocTypedefTag(node) ? node.typeExpression : annotationOf(node);
    return !!written && isSpelt(written);
  };
  return declaresSpelt(declaration) ? seen : undefined;
}

export const isWrittenOut = (project: Project, declaration: ts.Node): boolean =>
  !!declarationsSpelling(project, declaration);
