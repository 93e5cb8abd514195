// Writes a variant as a member of a union type: `"beech"`, `Tree.Beech`, `Beech` or `{ tree: "beech" }`.
import ts from "../../../compiler/typescript.js";
import { accessText, literalText } from "../../../syntax/literal-text.js";
import { findAll } from "../../../syntax/tree.js";
import { isObject, partsOf, typeAt } from "../../../unions/types/alternatives.js";
import { followAlias, moduleOf } from "../../../unions/types/symbols.js";
import { enumMemberOf, unitOf } from "../../../unions/types/units.js";
import { insertAt } from "../../edit.js";
import { indentOf, startsLine } from "../../writing/style.js";
import { memberTypeOf, type Addition, type Code } from "../addition.js";

export function memberText(addition: Addition): Code | undefined {
  const { project, speller, variant, pattern } = addition;
  const { node } = pattern;
  const old = typeAt(project, node);
  if (isObject(old)) return old === memberTypeOf(pattern.variant) ? objectText(addition) : undefined;
  if (enumMemberOf(old)) {
    const owner = ts.isTypeReferenceNode(node) && ts.isQualifiedName(node.typeName) && node.typeName.left;
    const access = accessText(variant.word);
    const isSameEnum = enumMemberOf(old)?.parent === enumMemberOf(variant.type)?.parent;
    return owner && isSameEnum && access.startsWith(".") ? { text: owner.getText() + access } : undefined;
  }
  const isMemberName = unitOf(old)?.value !== unitOf(pattern.variant.type)?.value;
  const value = isMemberName ? variant.word : unitOf(variant.type)?.value;
  const mark = /^["']/.exec(node.getText())?.[0] ?? speller.style.quote;
  return typeof value === "object" ? undefined : { text: literalText(value, mark) };
}

function objectText(addition: Addition): Code | undefined {
  const { project, variant, list } = addition;
  const type = memberTypeOf(variant);
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const [declaration] = symbol?.declarations ?? [];
  if (!symbol || !declaration) return undefined;
  if (ts.isTypeLiteralNode(declaration)) return inlineText(addition, declaration);
  const isPlain =
    (ts.isTypeAliasDeclaration(declaration) ||
      ts.isInterfaceDeclaration(declaration) ||
      ts.isClassDeclaration(declaration)) &&
    !declaration.typeParameters &&
    partsOf(project, typeAt(project, declaration)).length === 1;
  if (!isPlain) return undefined;
  const visible = project.checker.getSymbolsInScope(list.node, ts.SymbolFlags.Type | ts.SymbolFlags.Alias);
  const own = visible.find((candidate) => followAlias(project, candidate) === symbol);
  if (own) return own.name === "default" ? undefined : { text: own.name };
  return visible.some(({ name }) => name === symbol.name) ? undefined : importedText(addition, symbol);
}

/** A member that has no name is repeated, if it means the same here: it is one line, and refers to no other type. */
function inlineText({ list }: Addition, declaration: ts.TypeLiteralNode): Code | undefined {
  const isNameUse = (node: ts.Node): node is ts.Node =>
    ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node) || ts.isComputedPropertyName(node);
  const isAtTopOfFile =
    declaration.getSourceFile() === list.node.getSourceFile() &&
    !!ts.findAncestor(
      declaration,
      (outer) => ts.isTypeAliasDeclaration(outer) && !outer.typeParameters && ts.isSourceFile(outer.parent),
    );
  const text = declaration.getText();
  const meansTheSame = isAtTopOfFile || findAll([declaration], isNameUse).length === 0;
  return meansTheSame && !/[\r\n]/.test(text) ? { text } : undefined;
}

/** Imports the type beside the name that the pattern is imported by. */
function importedText({ project, speller, pattern }: Addition, target: ts.Symbol): Code | undefined {
  const { checker } = project;
  const name = ts.isTypeReferenceNode(pattern.node) ? pattern.node.typeName : undefined;
  const neighbour = name && checker.getSymbolAtLocation(name)?.declarations?.find(ts.isImportSpecifier);
  const statement = neighbour && ts.findAncestor(neighbour, ts.isImportDeclaration);
  const module = statement && moduleOf(project, statement);
  const isExported =
    module &&
    checker
      .getExportsOfModule(module)
      .some((each) => each.name === target.name && followAlias(project, each) === target);
  if (!neighbour || !isExported) return undefined;
  const gap = startsLine(neighbour) ? speller.style.eol + indentOf(neighbour) : " ";
  const needsKeyword =
    neighbour.isTypeOnly ||
    (!ts.isTypeOnlyImportOrExportDeclaration(neighbour) &&
      project.program.getCompilerOptions().verbatimModuleSyntax);
  const specifier = `${needsKeyword ? "type " : ""}${target.name},${gap}`;
  return { text: target.name, edits: [insertAt(neighbour, neighbour.getStart(), specifier)] };
}
