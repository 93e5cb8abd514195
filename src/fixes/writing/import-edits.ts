// Writes the imports that one fix needs. They are written together, since several may change one declaration.
import { groupBy } from "../../base/collections.js";
import ts from "../../compiler/typescript.js";
import { spanOf } from "../../syntax/span.js";
import { insertAt, replace, type Edit } from "../edit.js";
import type { Route } from "./import-routes.js";
import { fitsLine } from "./line-width.js";
import { commentsWithin } from "./lines.js";
import { endOfLineAfter, indentOf, isOneLine, startsLine, startWithComments, styleAt } from "./style.js";

export function importEdits(source: ts.SourceFile, routes: readonly Route[]): Edit[] {
  const promoted = routes.flatMap((route) => (route.kind === "promote" ? route.specifier : []));
  const joining = routes.filter((route) => route.kind === "join");
  const declaring = routes.filter((route) => route.kind === "declare");
  const lists = new Set([...promoted.map(({ parent }) => parent), ...joining.map(({ list }) => list)]);
  return [
    ...[...lists].flatMap((list) =>
      listEdits(
        list,
        joining.filter((route) => route.list === list).map(({ binding }) => binding),
        promoted.filter(({ parent }) => parent === list),
      ),
    ),
    ...[...groupBy(declaring, ({ from }) => from)].flatMap(([from, group]) =>
      declaration(source, `import { ${group.map(({ binding }) => binding).join(", ")} } from ${from}`),
    ),
  ];
}

const TYPE_KEYWORD = /^type\s+(?=[^\s,])/;

/** Adds `bindings` to the braces of an import, and makes values of the `promoted` names in them. */
function listEdits(
  list: ts.NamedImports,
  bindings: readonly string[],
  promoted: readonly ts.ImportSpecifier[],
): Edit[] {
  const clause = list.parent;
  const losesKeyword = promoted.some(({ isTypeOnly }) => !isTypeOnly);
  const textOf = (specifier: ts.ImportSpecifier): string => {
    const text = specifier.getText();
    if (promoted.includes(specifier)) return specifier.isTypeOnly ? text.replace(TYPE_KEYWORD, "") : text;
    return losesKeyword ? `type ${text}` : text;
  };
  const keyword = losesKeyword
    ? [{ node: clause, start: clause.getStart(), end: list.getStart(), text: "" }]
    : [];
  const slots = list.elements.map((specifier) => ({ specifier, texts: [textOf(specifier)] }));
  for (const binding of bindings) place(slots, binding);

  const { eol, indent } = styleAt(list);
  const margin = indentOf(list);
  const edits = slots.map(({ specifier, texts }) =>
    replace(specifier, texts.join(startsLine(specifier) ? `,${eol}${indentOf(specifier)}` : ", ")),
  );
  const changes = [...keyword, ...edits.filter(({ node, text }) => text !== node.getText())];
  const growth = changes.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
  const line = margin + clause.parent.getText();
  const source = list.getSourceFile();
  const outgrowsLine = fitsLine(source, line) && !fitsLine(source, line.padEnd(line.length + growth));
  if (!isOneLine(list) || !outgrowsLine || commentsWithin(spanOf(list)).length > 0) return changes;
  const stacked = slots.flatMap(({ texts }) => texts).map((text) => `${eol}${margin}${indent}${text},`);
  return [...keyword, replace(list, `{${stacked.join("")}${eol}${margin}}`)];
}

/** Keeps a sorted list sorted. In any other, the name goes last. */
function place(slots: readonly { texts: string[] }[], binding: string): void {
  const key = (text: string): string => text.replace(TYPE_KEYWORD, "").toLowerCase();
  const keys = slots.flatMap(({ texts }) => texts.map(key));
  const isSorted = keys.every((name, index) => (keys[index - 1] ?? "") <= name);
  const comesAfter = (text: string): boolean => isSorted && key(text) >= key(binding);
  const texts = slots.find((slot) => slot.texts.some(comesAfter))?.texts;
  if (texts) texts.splice(texts.findIndex(comesAfter), 0, binding);
  else slots.at(-1)?.texts.push(binding);
}

/** A new import goes after the others, or else first, but below directives such as `"use client"`. */
function declaration(source: ts.SourceFile, code: string): Edit[] {
  const last = source.statements.findLast(ts.isImportDeclaration);
  const anchor = last ?? source.statements.find((node) => !isDirective(node));
  if (!anchor) return [];
  const { eol, semicolon } = styleAt(anchor);
  const newLine = eol + indentOf(anchor);
  return last
    ? [insertAt(last, endOfLineAfter(last), newLine + code + semicolon)]
    : [insertAt(anchor, startWithComments(anchor), code + semicolon + eol + newLine)];
}

function isDirective(node: ts.Statement): boolean {
  return ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
}
