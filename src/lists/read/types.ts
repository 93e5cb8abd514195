// The lists that are declarations: union types, enums, and the keys of object types.
import { lazy } from "../../base/memo.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { findDiscriminant } from "../../unions/discriminant.js";
import { isUnconstrained, partsOf, typeAt } from "../../unions/types/alternatives.js";
import { libraryTypeName, subsetOperands } from "../../unions/types/symbols.js";
import { firstLineOf, type Entry, type List, type Tie } from "../list.js";
import { nameAt, nameOfText, namesOfType } from "../names.js";
import { OPEN, tieOfNames, tieOfSubject } from "../ties.js";
import { keyName } from "./collections.js";

/** The second argument of `Exclude` picks from the first, and that of `Pick` or `Omit` from its keys. */
function tieOfFilter(project: Project, node: ts.UnionTypeNode): Tie | undefined {
  const { parent } = node;
  const [whole, filter] = (ts.isTypeReferenceNode(parent) && parent.typeArguments) || [];
  if (!ts.isTypeReferenceNode(parent) || !whole || filter !== node) return undefined;
  if (subsetOperands(project, parent)) return tieOfSubject(project, whole);
  if (!["Pick", "Omit"].includes(libraryTypeName(project, parent) ?? "")) return undefined;
  const keys = typeAt(project, whole).getProperties();
  return { kind: "keys", keys: new Set(keys.map(({ name }) => name)) };
}

/** These stand beside a union's variants, and are none of them. */
const mayNameVariant = (member: ts.TypeNode): boolean =>
  !/^(?:null|undefined|void|never|boolean|true|false|string|number|bigint|symbol)$/.test(member.getText());

export function readUnionType(project: Project, node: ts.UnionTypeNode): List[] {
  if (node.types.filter(mayNameVariant).length < 2) return [];
  const members: { member: ts.TypeNode; parts: ts.Type[] }[] = [];
  for (const member of node.types) {
    const parts = partsOf(project, typeAt(project, member));
    if (parts.some((type) => isUnconstrained(project, type))) return [];
    members.push({ member, parts });
  }
  const types = members.flatMap(({ parts }) => parts);
  const discriminant = findDiscriminant(project, types);
  const entries = members.flatMap(({ member, parts }) => {
    const names = parts.flatMap((part) => namesOfType(project, part, discriminant));
    return names.length > 0 ? { node: member, label: parts.length === 1 ? member : undefined, names } : [];
  });
  // `Brew | undefined` lists nothing of its own.
  if (entries.length < 2) return [];
  const tie = lazy(() => tieOfFilter(project, node) ?? tieOfNames(project, entries));
  return [{ node, span: firstLineOf(node), noun: "type", syntax: "type", entries, tie }];
}

/** An enum may repeat a union by its values or by its names. */
export function readEnum(project: Project, node: ts.EnumDeclaration): List[] {
  const entries = node.members.flatMap((member): Entry[] => {
    const key = keyName(project, member.name);
    const value = member.initializer && nameAt(project, member.initializer);
    return key ? [{ node: member, label: member.name, names: [{ word: key.word, text: value?.text }] }] : [];
  });
  return [{ node, span: firstLineOf(node), noun: "enum", syntax: "enum member", entries, tie: () => OPEN }];
}

export function readTypeKeys(project: Project, node: ts.TypeLiteralNode | ts.InterfaceDeclaration): List[] {
  const entries: Entry[] = [];
  for (const member of node.members) {
    const name = keyName(project, member.name);
    // An index or call signature makes it more than a table.
    if (!name) return [];
    entries.push({ node: member, label: member.name, names: [name] });
  }
  if (entries.length < 2) return [];
  const bases = ts.isInterfaceDeclaration(node) ? (node.heritageClauses ?? []) : [];
  for (const base of bases.flatMap(({ types }) => [...types])) {
    const inherited = typeAt(project, base).getProperties();
    entries.push({ node: base, label: undefined, names: inherited.map(({ name }) => nameOfText(name)) });
  }
  const tie = lazy(() => tieOfNames(project, entries));
  return [{ node, span: firstLineOf(node), noun: "type", syntax: "key", entries, tie }];
}
