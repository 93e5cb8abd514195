// Writes an entry that has a name: a property, a member of an object type, or a member of an enum.
import ts from "../../../compiler/typescript.js";
import { nameAt } from "../../../lists/names.js";
import type { Nameable } from "../../../lists/roster.js";
import { propertyName, unwrap } from "../../../syntax/expressions.js";
import { keyText, quote } from "../../../syntax/literal-text.js";
import { isAssignable, partsOf, propertyType } from "../../../unions/types/alternatives.js";
import { unitOf } from "../../../unions/types/units.js";
import { blankValue } from "../../writing/blank-value.js";
import { isTypeMember, type Addition } from "../addition.js";
import { copyOf, labelText, TO_CHECK } from "./copies.js";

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

function valueAsKey({ type }: Nameable): string | undefined {
  const value = unitOf(type)?.value;
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** A key for the new variant, made from its word as `key` is made from the old one's. */
export function renamedKey({ speller, variant, pattern }: Addition, key: ts.Node): string | undefined {
  const text = propertyName(key);
  const inStyle = NAMING_STYLES.find((style) => style(pattern.variant.word) === text);
  const name = text === valueAsKey(pattern.variant) ? valueAsKey(variant) : inStyle?.(variant.word);
  const taken = (key.parent.parent as { properties?: readonly ts.NamedDeclaration[] }).properties ?? [];
  if (!name || taken.some((other) => propertyName(other.name) === name)) return undefined;
  const mark = ts.isStringLiteral(key) ? key.getText().charAt(0) : speller.style.quote;
  // Written plainly, this key would set the object's prototype.
  if (name === "__proto__") return `[${quote(name, mark)}]`;
  return ts.isStringLiteral(key) && keyText(text ?? "") === text ? quote(name, mark) : keyText(name, mark);
}

export function keyEntryText(addition: Addition): string | undefined {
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
    const [old, added] = [pattern.variant, variant].map((each) =>
      propertyType(project, shape, valueAsKey(each) ?? each.word),
    );
    return !old || !added || isAssignable(project, old, added);
  });
}

export function enumText(addition: Addition): string | undefined {
  const { node, label } = addition.pattern;
  if (!ts.isEnumMember(node)) return undefined;
  const key = renamedKey(addition, label);
  if (node.initializer && ts.isStringLiteralLike(node.initializer))
    return copyOf(node, [label, key], [node.initializer, labelText(addition, node.initializer)]);
  // Only the author knows which number is free.
  return node.parent.members.every(({ initializer }) => !initializer) ? key : undefined;
}
