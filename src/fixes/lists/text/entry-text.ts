// Writes a new entry as a copy of an old one. With "trolley" like "tram":
//
//   ride === Ride.Tram              ride === Ride.Trolley
//   { value: "tram", fare: 2 }      { value: "trolley", fare: 2 }
//   TRAM: "tram"                    TROLLEY: "trolley"
//
// With no `@like`, whatever else the copy holds is a guess, and is marked with a TODO comment.
import ts from "../../../compiler/typescript.js";
import { unwrap } from "../../../syntax/expressions.js";
import type { Addition, Code } from "../addition.js";
import { copyOf, labelText, TO_CHECK, type Swap } from "./copies.js";
import { enumText, keyEntryText, renamedKey } from "./key-text.js";
import { memberText } from "./member-text.js";
import { testText } from "./test-text.js";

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
