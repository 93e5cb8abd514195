// An editor makes a new program at each keystroke, and reading every locked union again would cost more than
// all the rules. So what was found unchanged stays settled for as long as the edits can't reach it:
//
//   a comment with no tag, or white space                     reaches nothing
//   inside a function whose result type is written            reaches what that file declares
//   inside any other function                                 that, and every union whose members are computed
//   anything else, or a file that comes or goes               reaches everything
import { memoize, memoizePair } from "../base/memo.js";
import { fileNamesOf, textOf } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { annotationOf } from "../syntax/annotations.js";
import type { LockFile } from "./file.js";

/** What a settled answer rests on. It holds no node and no type, so it keeps no program alive. */
export interface Grounds {
  readonly files: readonly string[];
  readonly isComputed: boolean;
}

interface Memory {
  readonly texts: ReadonlyMap<string, string>;
  readonly answers: Map<string, Grounds>;
}

type Reach = "nothing" | "file" | "computed" | "everything";

/** The one stretch that differs: where it lies in the new text, and what stood there before. */
function difference(before: string, after: string): { start: number; end: number; removed: string } {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let kept = 0;
  while (kept < shortest - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { start, end: after.length - kept, removed: before.slice(start, before.length - kept) };
}

/** The nodes that hold a stretch, outermost first. A node's span starts with the comments before it. */
function nodesAround(source: ts.SourceFile, start: number, end: number): ts.Node[] {
  const nodes: ts.Node[] = [];
  const holder = (node: ts.Node): ts.Node | undefined =>
    node.pos <= start && end <= node.end ? node : undefined;
  for (let node = ts.forEachChild(source, holder); node; node = ts.forEachChild(node, holder))
    nodes.push(node);
  return nodes;
}

/** White space, and comments that hold no tag or directive. */
const IDLE = /^(?:\s|\/\/(?!\/)[^@\n]*(?![^\n])|\/\*(?:(?!\*\/)[^@])*\*\/)*$/;

function reachOf(source: ts.SourceFile, before: string): Reach {
  const { start, end, removed } = difference(before, source.text);
  const next = source.statements.find((statement) => statement.end > start);
  const gapStart = next?.pos ?? source.statements.at(-1)?.end ?? 0;
  const gapEnd = next?.getStart() ?? source.text.length;
  if (gapStart <= start && end <= gapEnd) {
    const oldGap = source.text.slice(gapStart, start) + removed + source.text.slice(end, gapEnd);
    if (IDLE.test(oldGap) && IDLE.test(source.text.slice(gapStart, gapEnd))) return "nothing";
  }
  const functions = nodesAround(source, start, end).filter((node) => {
    const body = ts.isFunctionLike(node) ? (node as { body?: ts.Node }).body : undefined;
    return !!body && body.getStart() < start && end < body.end;
  });
  if (functions.length === 0) return "everything";
  return functions.some((node) => annotationOf(node)) ? "file" : "computed";
}

function survivors(project: Project, { texts, answers }: Memory, now: Memory["texts"]): Memory["answers"] {
  let kept = texts.size === now.size ? [...answers] : [];
  for (const [file, text] of now) {
    const before = texts.get(file);
    if (before === text || kept.length === 0) continue;
    const source = project.program.getSourceFile(file);
    const reach = source && before !== undefined ? reachOf(source, before) : "everything";
    if (reach === "everything") return new Map();
    if (reach === "nothing") continue;
    kept = kept.filter(
      ([, { files, isComputed }]) => !files.includes(file) && !(isComputed && reach === "computed"),
    );
  }
  return new Map(kept);
}

/** For each lock, the memory of the last program of each project. */
const memories = memoize<LockFile, Map<string, Memory>>(() => new Map());

/** The questions whose answer is that nothing grew. Whoever finds another such answer adds it. */
export const settledIn = memoizePair((project: Project, lock: LockFile): Map<string, Grounds> => {
  const { program, defaultScope, trustedPackages } = project;
  const identity = JSON.stringify([program.getCompilerOptions(), defaultScope, trustedPackages]);
  const texts = new Map(fileNamesOf(program).map((file) => [file, textOf(program, file) ?? ""]));
  const last = memories(lock).get(identity);
  const answers = last ? survivors(project, last, texts) : new Map<string, Grounds>();
  memories(lock).set(identity, { texts, answers });
  return answers;
});
