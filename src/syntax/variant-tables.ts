// A table of variants is an object type with a key for each variant, from which a union is made:
//   type Door = Data.TaggedEnum<{ Open: {}; Shut: {} }>
//   interface Faults { io: IoFault; syntax: SyntaxFault }    type Fault = Faults[keyof Faults]
// On the keys of any other object type, `@private` is ordinary JSDoc.
import ts from "../compiler/typescript.js";
import { identifiersNamed } from "./tree.js";

const TABLE_READERS = /^(?:TaggedEnum|ValueOf|Values)$/;

/** Whether a union is made from `table`, which is a type literal or a reference to a named type. */
function isReadAsTable(table: ts.Node): boolean {
  const { parent } = table;
  if (ts.isTypeReferenceNode(parent)) {
    const { typeName } = parent;
    return TABLE_READERS.test(ts.isIdentifier(typeName) ? typeName.text : typeName.right.text);
  }
  const isKeys = ts.isTypeOperatorNode(parent) && parent.operator === ts.SyntaxKind.KeyOfKeyword;
  return (
    isKeys &&
    ts.isIndexedAccessTypeNode(parent.parent) &&
    parent.parent.indexType === parent &&
    ts.isTypeAliasDeclaration(parent.parent.parent)
  );
}

export function isVariantKey(node: ts.Node): boolean {
  if (!ts.isPropertySignature(node)) return false;
  const table = node.parent;
  const declaration = ts.isInterfaceDeclaration(table) ? table : table.parent;
  if (!ts.isInterfaceDeclaration(declaration) && !ts.isTypeAliasDeclaration(declaration))
    return isReadAsTable(table);
  return identifiersNamed(node.getSourceFile(), declaration.name.text).some(
    ({ parent }) => ts.isTypeReferenceNode(parent) && isReadAsTable(parent),
  );
}
