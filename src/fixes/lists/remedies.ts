import { groupBy } from "../../base/collections.js";
import type { FileContext } from "../../checks/finding.js";
import type { OverlookedFinding } from "../../checks/lists/no-overlooked-variant.js";
import ts from "../../compiler/typescript.js";
import type { Entry, List } from "../../lists/list.js";
import { insertAt, type Edit, type Remedies } from "../edit.js";
import { errorDirectivesOn, partsDirective } from "../safety/directives.js";
import { Speller } from "../writing/spelling.js";
import { indentOf, startsLine, styleAt } from "../writing/style.js";
import type { Addition } from "./addition.js";
import { entryText } from "./text/entry-text.js";
import { canBeExtended, insertion } from "./insertion.js";
import { stillCompiles } from "./compiling/index.js";

export type OverlookedRemedyId = "addVariants" | "treatAlike" | "markCatchAll";

export function remediesForOverlooked(
  file: FileContext,
  finding: OverlookedFinding,
): Remedies<OverlookedRemedyId> {
  const { messageId, data, list, excuse } = finding;
  return {
    suggestions: [
      {
        messageId: messageId === "unlike" ? "treatAlike" : "addVariants",
        data,
        edits: addEntries(file, finding),
      },
      { messageId: "markCatchAll", edits: excuse === undefined ? undefined : markCatchAll(list, excuse) },
    ],
  };
}

/** Adds every missing variant, or returns undefined if one of them can't be written safely. */
function addEntries(
  { project }: FileContext,
  { list, roster, missing }: OverlookedFinding,
): Edit[] | undefined {
  const speller = new Speller(project, list.node);
  const variantOf = ({ names: [name] }: Entry) => name && roster.find(name);
  const written: { node: ts.Node; text: string }[] = [];
  const imports: Edit[] = [];
  for (const { variant, model } of missing) {
    const entry = list.entries.findLast(
      (each) =>
        each.label && (model ? variantOf(each) === model : variantOf(each) && canBeExtended(list, each.node)),
    );
    const old = entry && variantOf(entry);
    // A copy of an entry that is expected to have an error would have that error too.
    if (!entry?.label || !old || errorDirectivesOn(entry.node).length > 0) return undefined;
    const pattern = { node: entry.node, label: entry.label, variant: old };
    const addition: Addition = { project, speller, list, roster, variant, pattern, isAlike: !!model };
    const code = stillCompiles(addition) ? entryText(addition) : undefined;
    if (!code) return undefined;
    // A member in the middle of an enum would renumber those after it.
    const anchor = ts.isEnumDeclaration(list.node) ? list.node.members.at(-1) : undefined;
    written.push({ node: anchor ?? entry.node, text: code.text });
    imports.push(...(code.edits ?? []));
  }
  const edits = [...groupBy(written, ({ node }) => node)].flatMap(([node, entries]) =>
    insertion(
      list,
      node,
      entries.map(({ text }) => text),
    ),
  );
  return edits.some(partsDirective) ? undefined : [...speller.importEdits, ...imports, ...edits];
}

/** Above the statement where the list starts on its first line, and else directly before the list. */
function markCatchAll({ span, entries }: List, excuse: string): Edit[] | undefined {
  const { node } = span;
  const source = node.getSourceFile();
  if (ts.isJsxElement(node) || ts.isJsxFragment(node)) {
    const child = entries[0]?.node;
    if (!child || !startsLine(child)) return undefined;
    return [insertAt(child, child.getStart(), `{/* ${excuse} */}${styleAt(node).eol}${indentOf(child)}`)];
  }
  const lineOf = (position: number): number => source.getLineAndCharacterOfPosition(position).line;
  const lineStart = ts.findAncestor(
    node,
    (outer) => ts.isSourceFile(outer) || startsLine(outer) || ts.isBlock(outer),
  );
  const canHoldComment =
    lineStart &&
    !ts.isSourceFile(lineStart) &&
    !ts.isBlock(lineStart) &&
    !ts.isJsxElement(lineStart.parent) &&
    !ts.isJsxFragment(lineStart.parent) &&
    lineOf(lineStart.getStart()) === lineOf(span.start) &&
    // A directive such as `@ts-expect-error` has to stay on the line above its code.
    !/@ts-|-next-line|-ignore/.test(source.text.slice(lineStart.pos, lineStart.getStart()));
  if (!canHoldComment) return [insertAt(node, span.start, `/* ${excuse} */ `)];
  return [
    insertAt(lineStart, lineStart.getStart(), `// ${excuse}${styleAt(node).eol}${indentOf(lineStart)}`),
  ];
}
