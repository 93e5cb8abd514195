import type ts from "../../compiler/typescript.js";
import { PLACEHOLDER } from "../../syntax/placeholder.js";
import { isJavaScript } from "../../syntax/tree.js";

/** Stands for a value that only the author knows. It compiles as any type, and no-placeholder-arm reports it. */
export function blankValue(source: ts.SourceFile): string {
  const blank = isJavaScript(source) ? "/** @type {never} */ (undefined)" : "undefined as never";
  return `/* ${PLACEHOLDER}: fill in */ ${blank}`;
}
