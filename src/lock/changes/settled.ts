// An editor makes a new program at each keystroke, and reading every locked union again would cost far more than
// all the rules. So an answer stays settled for as long as no edit reaches what it rests on:
//
//   an edit of white space, or of a comment with no tag       reaches nothing
//   inside a function whose result type is written            reaches the unions that this file declares
//   of a re-export or a global, or a file that comes or goes  reaches everything
//   any other                                                 reaches the unions that are read from this file
import { memoize, memoizePair } from "../../base/memo.js";
import { fileNamesOf, textOf } from "../../compiler/program-files.js";
import type { Project } from "../../compiler/project.js";
import ts from "../../compiler/typescript.js";
import { annotationOf } from "../../syntax/annotations.js";
import { findAll } from "../../syntax/tree.js";
import type { LockFile } from "../file.js";

/** What an answer rests on. It holds no node and no type, so it keeps no program alive. */
interface Grounds {
  readonly declaredIn: readonly string[];
  /** Undefined where that may be any file. */
  readonly readFrom: ReadonlySet<string> | undefined;
}

interface Memory {
  readonly texts: ReadonlyMap<string, string>;
  readonly answers: Map<string, Grounds>;
  /** Another program came before this one, so more are likely to follow. */
  readonly isEditing: boolean;
}

type Reach = "nothing" | "declared here" | "read from here" | "everything";

interface Edit {
  /** In the new text. */
  readonly start: number;
  readonly end: number;
  readonly removed: string;
}

/** The one stretch that holds all the differences. */
function editBetween(before: string, after: string): Edit {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let kept = 0;
  while (kept < shortest - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { start, end: after.length - kept, removed: before.slice(start, before.length - kept) };
}

/** A `@` may start a tag, and `///` a directive. */
const isIdle = (text: string): boolean =>
  !/@|\/\/\//.test(text) && text.replace(/\/\/.*|\/\*[^]*?\*\//g, "").trim() === "";

function isBetweenStatements(source: ts.SourceFile, { start, end, removed }: Edit): boolean {
  const { statements, text } = source;
  const next = statements.find((statement) => statement.end > start);
  const from = next?.pos ?? statements.at(-1)?.end ?? 0;
  const to = next?.getStart() ?? text.length;
  if (start < from || to < end) return false;
  const before = text.slice(from, start) + removed + text.slice(end, to);
  // A line comment that has lost its line break takes the next statement with it.
  const endsInComment = !!next && /\/\/.*$/.test(before);
  return isIdle(before) && !endsInComment && isIdle(text.slice(from, to));
}

function isInAnnotatedBody(source: ts.SourceFile, { start, end }: Edit): boolean {
  const holder = (node: ts.Node): ts.Node | undefined =>
    node.pos <= start && end <= node.end ? node : undefined;
  for (let node = ts.forEachChild(source, holder); node; node = ts.forEachChild(node, holder)) {
    const body =
      ts.isFunctionLike(node) && annotationOf(node) ? (node as { body?: ts.Node }).body : undefined;
    if (body && body.getStart() < start && end < body.end) return true;
  }
  return false;
}

/** What can change the meaning of a name in a file that doesn't mention this one. */
const FAR_REACHING =
  /\bdeclare\s+(?:global|module)\b|\bexport\s*(?:type\s*)?[{*=]|\bexport\s+default\s+\w+\s*;?$/gm;

function reachOf(source: ts.SourceFile, before: string): Reach {
  const edit = editBetween(before, source.text);
  if (isBetweenStatements(source, edit)) return "nothing";
  if (isInAnnotatedBody(source, edit)) return "declared here";
  const touched = source.statements.filter(({ pos, end }) => pos <= edit.end && edit.start < end);
  const texts = [edit.removed, ...touched.map((statement) => statement.getText())];
  const isFarReaching =
    !ts.isExternalModule(source) ||
    texts.some((text) => text.search(FAR_REACHING) >= 0) ||
    isPassedOn(source, touched.filter(ts.isImportDeclaration));
  return isFarReaching ? "everything" : "read from here";
}

/** Whether the file exports a name that one of these imports binds. */
function isPassedOn({ statements }: ts.SourceFile, imports: readonly ts.Node[]): boolean {
  const imported = new Set(findAll(imports, ts.isIdentifier).map(({ text }) => text));
  const exported = statements.flatMap((statement): ts.Node[] => {
    if (ts.isExportAssignment(statement)) return ts.isIdentifier(statement.expression) ? [statement] : [];
    return ts.isExportDeclaration(statement) ? [statement] : [];
  });
  return findAll(exported, ts.isIdentifier).some(({ text }) => imported.has(text));
}

function survivors(project: Project, { texts, answers }: Memory, now: Memory["texts"]): Memory["answers"] {
  const kept = new Map(texts.size === now.size ? answers : []);
  for (const [file, text] of now) {
    const before = texts.get(file);
    if (before === text || kept.size === 0) continue;
    const source = project.program.getSourceFile(file);
    const reach = source && before !== undefined ? reachOf(source, before) : "everything";
    if (reach === "everything") return new Map();
    if (reach === "nothing") continue;
    for (const [question, { declaredIn, readFrom }] of kept) {
      const isReadFromHere = reach === "read from here" && (readFrom?.has(file) ?? true);
      if (isReadFromHere || declaredIn.includes(file)) kept.delete(question);
    }
  }
  return kept;
}

/** For each lock, the memory of the last program of each project. */
const memories = memoize<LockFile, Map<string, Memory>>(() => new Map());

const memoryOf = memoizePair((project: Project, lock: LockFile): Memory => {
  const { program, defaultScope, trustedPackages } = project;
  const identity = JSON.stringify([program.getCompilerOptions(), defaultScope, trustedPackages]);
  const texts = new Map(fileNamesOf(program).map((file) => [file, textOf(program, file) ?? ""]));
  const last = memories(lock).get(identity);
  const answers = last ? survivors(project, last, texts) : new Map<string, Grounds>();
  const memory = { texts, answers, isEditing: !!last };
  memories(lock).set(identity, memory);
  return memory;
});

/** The questions whose answer is settled, with its grounds. Whoever finds another adds it. */
export const settledIn = (project: Project, lock: LockFile): Map<string, Grounds> =>
  memoryOf(project, lock).answers;

/** Whether exact grounds are worth finding. A run with one program would never use them. */
export const isEditing = (project: Project, lock: LockFile): boolean => memoryOf(project, lock).isEditing;
