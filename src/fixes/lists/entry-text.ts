// Writes a new entry as a copy of an old one. With "trolley" like "tram":
//
//   ride === Ride.Tram              ride === Ride.Trolley
//   { value: "tram", fare: 2 }      { value: "trolley", fare: 2 }
//   TRAM: "tram"                    TROLLEY: "trolley"
//
// With no `@like`, whatever else the copy holds is a guess, and is marked with a TODO comment.
import ts from "../../compiler/typescript.js";
import { nameAt } from "../../lists/names.js";
import { makeTest } from "../../matches/condition.js";
import { labelCriterion } from "../../matches/read/conditions.js";
import { literalOf, propertyName, unwrap } from "../../syntax/expressions.js";
import { accessText, keyText, quote } from "../../syntax/literal-text.js";
import { PLACEHOLDER } from "../../syntax/placeholder.js";
import { referenceOf, rootedAt } from "../../syntax/references.js";
import { discriminantOf } from "../../unions/discriminant.js";
import { isAssignable, isObject, partsOf, propertyType, typeAt } from "../../unions/types/alternatives.js";
import { isNullish, unitOf } from "../../unions/types/units.js";
import type { Edit } from "../edit.js";
import { blankValue } from "../writing/blank-value.js";
import { isTypeMember, memberTypeOf, type Addition } from "./addition.js";
import { memberText } from "./member-text.js";
import { testedValue } from "./tested-value.js";

export interface Code {
  readonly text: string;
  /** The imports that it needs, beyond the speller's. */
  readonly edits?: readonly Edit[];
}

const TO_CHECK = `/* ${PLACEHOLDER}: check this copy */`;

export function entryText(addition: Addition): Code | undefined {
  const { syntax } = addition.list;
  if (syntax === "type") return memberText(addition);
  const writers = {
    test: testText,
    case: caseText,
    value: valueText,
    key: keyEntryText,
    "enum member": enumText,
  };
  const text = writers[syntax](addition);
  return text === undefined ? undefined : { text };
}

type Swap = readonly [part: ts.Node, text: string | undefined];

/** The text of `node` with some parts replaced, given in source order. */
function copyOf(node: ts.Node, ...swaps: Swap[]): string | undefined {
  const { text } = node.getSourceFile();
  let [copy, position] = ["", node.getStart()];
  for (const [part, replacement] of swaps) {
    if (replacement === undefined) return undefined;
    copy += text.slice(position, part.getStart()) + replacement;
    position = part.end;
  }
  return copy + text.slice(position, node.end);
}

/** The new variant, written as `label` writes the old one. */
function labelText({ project, speller, variant, pattern }: Addition, label: ts.Node): string | undefined {
  if (!ts.isExpression(label) || !nameAt(project, label)) return undefined;
  if (isObject(variant.type)) return literalOf(label) ? undefined : speller.declared(variant.type);
  const written = literalOf(label)?.value;
  const isMemberName = written !== undefined && written !== unitOf(pattern.variant.type)?.value;
  const text = isMemberName
    ? quote(variant.word, label.getText().charAt(0))
    : speller.value(variant.type, [makeTest(rootedAt(label), labelCriterion(label), label)]);
  // A JSX attribute's string has no escapes, and reads `&` as the start of an entity.
  return text && ts.isJsxAttribute(label.parent) && /[\\&]/.test(text) ? `{${text}}` : text;
}

function testText(addition: Addition): string | undefined {
  const { project, speller, roster, variant, pattern } = addition;
  const subject = testedValue(project, pattern.node);
  // A second test would evaluate a call twice.
  if (!subject || !referenceOf(subject)) return undefined;
  const isClassTest = ts.isBinaryExpression(pattern.node) && isObject(typeAt(project, pattern.label));
  if (isClassTest) return copyOf(pattern.node, [pattern.label, speller.declared(memberTypeOf(variant))]);
  if (!ts.isCallExpression(pattern.node))
    return copyOf(pattern.node, [
      unwrap(pattern.label as ts.Expression),
      labelText(addition, unwrap(pattern.label as ts.Expression)),
    ]);

  // The new variant has no predicate yet, so it is tested directly.
  const value = isObject(variant.type) ? speller.declared(variant.type) : speller.value(variant.type, []);
  if (value === undefined) return undefined;
  if (isObject(variant.type)) return `${subject.getText()} instanceof ${value}`;
  const parts = partsOf(project, typeAt(project, subject));
  const { members, path } = roster.union.origin;
  const fields = parts.some(isObject) ? (discriminantOf(project, members) ?? path) : [];
  if (
    fields.length > 0 &&
    !parts.every((part) => isNullish(part) || propertyType(project, part, fields[0] ?? ""))
  )
    return undefined;
  const access = fields.map((field) => accessText(field, speller.style.quote)).join("");
  const optional = access !== "" && parts.some(isNullish) ? access.replace(/^\.?/, "?.") : access;
  return `${subject.getText()}${optional} === ${value}`;
}

function caseText(addition: Addition): string | undefined {
  const label = labelText(addition, addition.pattern.label);
  return label && `case ${label}${addition.isAlike ? "" : ` ${TO_CHECK}`}:`;
}

function valueText(addition: Addition): string | undefined {
  const { node, label } = addition.pattern;
  const swaps: Swap[] = [[label, labelText(addition, label)]];
  if (ts.isShorthandPropertyAssignment(node)) return undefined;
  if (ts.isPropertyAssignment(node)) swaps.unshift([node.name, renamedKey(addition, node.name)]);
  const copy = copyOf(node, ...swaps);
  if (
    copy === undefined ||
    addition.isAlike ||
    holdsOnlyLabel(ts.isPropertyAssignment(node) ? node.initializer : node, label)
  )
    return copy;
  return ts.isJsxElement(node.parent) || ts.isJsxFragment(node.parent)
    ? `{${TO_CHECK}}${copy}`
    : `${TO_CHECK} ${copy}`;
}

/** `"tram"` or `z.literal("tram")`. */
function holdsOnlyLabel(entry: ts.Node, label: ts.Node): boolean {
  const value = ts.isExpression(entry) ? unwrap(entry) : entry;
  return (
    value === label || (ts.isCallExpression(value) && value.arguments.length === 1 && value === label.parent)
  );
}

const piecesOf = (word: string): string[] =>
  word.split(/[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u).filter((piece) => piece !== "");
const capitalize = (piece: string): string => piece.charAt(0).toUpperCase() + piece.slice(1).toLowerCase();
const pascalCase = (word: string): string => piecesOf(word).map(capitalize).join("");

const NAMING_STYLES: readonly ((word: string) => string)[] = [
  (word) => word,
  (word) => piecesOf(word).join("_").toUpperCase(),
  pascalCase,
  (word) => pascalCase(word).replace(/^./u, (first) => first.toLowerCase()),
];

/** A key for the new variant, made from its word as `key` is made from the old one's. */
function renamedKey({ speller, variant, pattern }: Addition, key: ts.Node): string | undefined {
  const text = propertyName(key);
  const inStyle = NAMING_STYLES.find((style) => style(pattern.variant.word) === text);
  const value = unitOf(variant.type)?.value;
  const isValue = text === String(unitOf(pattern.variant.type)?.value) && typeof value !== "object";
  const name = isValue ? String(value) : inStyle?.(variant.word);
  const taken = (key.parent.parent as { properties?: readonly ts.NamedDeclaration[] }).properties ?? [];
  if (!name || taken.some((other) => propertyName(other.name) === name)) return undefined;
  const mark = ts.isStringLiteral(key) ? key.getText().charAt(0) : speller.style.quote;
  // Written plainly, this key would set the object's prototype.
  if (name === "__proto__") return `[${quote(name, mark)}]`;
  return ts.isStringLiteral(key) && keyText(text ?? "") === text ? quote(name, mark) : keyText(name, mark);
}

function keyEntryText(addition: Addition): string | undefined {
  const { project, pattern, isAlike } = addition;
  const { node, label } = pattern;
  const computed = ts.isComputedPropertyName(label) && labelText(addition, label.expression);
  const key = ts.isComputedPropertyName(label) ? computed && `[${computed}]` : renamedKey(addition, label);
  if (!key) return undefined;
  if (isTypeMember(node)) {
    const copy = copyOf(node, [label, key]);
    return copy && (isAlike ? copy : `${TO_CHECK} ${copy}`);
  }
  const value = ts.isPropertyAssignment(node) ? unwrap(node.initializer) : undefined;
  const name = value && nameAt(project, value);
  if (value && name && addition.roster.find(name) === pattern.variant)
    return copyOf(node, [label, key], [value, labelText(addition, value)]);
  if (!isAlike || !takesSameValue(addition)) return `${key}: ${blankValue(node.getSourceFile())}`;
  return ts.isShorthandPropertyAssignment(node) ? `${key}: ${node.name.text}` : copyOf(node, [label, key]);
}

/** In `{ [K in Kind]: Handler<K> }`, each key asks for a type of its own. */
function takesSameValue({ project, list, variant, pattern }: Addition): boolean {
  const expected = ts.isExpression(list.node) ? project.checker.getContextualType(list.node) : undefined;
  return (expected ? partsOf(project, expected) : []).every((shape) => {
    const [old, added] = [pattern.variant, variant].map(({ type, word }) => {
      const value = unitOf(type)?.value;
      return propertyType(project, shape, typeof value === "object" ? word : String(value));
    });
    return !old || !added || isAssignable(project, old, added);
  });
}

function enumText(addition: Addition): string | undefined {
  const { node, label } = addition.pattern;
  if (!ts.isEnumMember(node)) return undefined;
  const key = renamedKey(addition, label);
  if (node.initializer && ts.isStringLiteralLike(node.initializer))
    return copyOf(node, [label, key], [node.initializer, labelText(addition, node.initializer)]);
  // Only the author knows which number is free.
  return node.parent.members.every(({ initializer }) => !initializer) ? key : undefined;
}
