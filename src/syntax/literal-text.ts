import type ts from "../compiler/typescript.js";
import { literalOf, type Primitive } from "./expressions.js";

/** A string literal that is also safe inside a line comment and inside a `<script>` element. */
export function quote(text: string, mark = '"'): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (piece) => {
      if (piece === '\\"' && mark !== '"') return '"';
      return piece === mark ? `\\${piece}` : piece;
    })
    // Line separators end a comment; direction marks and other invisible characters disguise code.
    .replace(/[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/g, unicodeEscape)
    .replace(/<(?=\/script|!--)/gi, unicodeEscape);
  return `${mark}${escaped}${mark}`;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function literalText(value: Primitive, mark = '"'): string {
  if (typeof value === "string") return quote(value, mark);
  return typeof value === "bigint" ? `${value}n` : String(value);
}

export function isIdentifierText(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** `.name` or `["odd name"]`. */
export function accessText(name: string, mark = '"'): string {
  if (isIdentifierText(name.replace(/^#/, ""))) return `.${name}`;
  return `[${/^(?:0|[1-9]\d*)$/.test(name) ? name : quote(name, mark)}]`;
}

export function keyText(name: string, mark = '"'): string {
  return isIdentifierText(name) ? name : quote(name, mark);
}

export function writtenValueText(value: ts.Expression, quote?: string): string {
  const literal = literalOf(value);
  return literal ? literalText(literal.value, quote) : value.getText();
}
