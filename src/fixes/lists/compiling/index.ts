// A further entry widens a type: what a test narrows to, a union type, or the type of an `as const` array.
// A suggestion is offered only where the rest of the file compiles with the wider type.
import ts from "../../../compiler/typescript.js";
import { isAccess } from "../../../syntax/expressions.js";
import { isTypeMember, type Addition } from "../addition.js";
import { mentionsOf, wideningLike } from "./uses.js";
import { collectionAllows } from "./collections.js";
import { positionAllows } from "./positions.js";
import { testAllows } from "./tests.js";

export function stillCompiles(addition: Addition): boolean {
  const { project, list, pattern } = addition;
  const { node } = list;
  if (list.syntax === "test" || list.syntax === "case") return testAllows(addition);
  if (ts.isUnionTypeNode(node)) return positionAllows(wideningLike(addition, pattern.node), node);
  if (ts.isEnumDeclaration(node)) {
    // No type stands for the member to come, so only `Enum.Member` is known to be safe.
    return mentionsOf(project, node.name).every(
      ({ parent }) => isAccess(parent) || ts.isQualifiedName(parent),
    );
  }
  if (isTypeMember(pattern.node)) {
    const owner = ts.isInterfaceDeclaration(node) ? node : node.parent;
    const isNamed = ts.isInterfaceDeclaration(owner) || ts.isTypeAliasDeclaration(owner);
    const isOptional = /^\s*\?/.test(node.getSourceFile().text.slice(pattern.label.end, pattern.node.end));
    return isOptional || (isNamed && mentionsOf(project, owner.name).length === 0);
  }
  return ts.isExpression(node) && collectionAllows(addition, node);
}
