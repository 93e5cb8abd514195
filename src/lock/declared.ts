// Leads from a key back to the unions that are declared under it today.
import { groupBy } from "../base/collections.js";
import { memoize } from "../base/memo.js";
import { fileNamesOf } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { annotationOf } from "../syntax/annotations.js";
import { nodesMentioning, nodesOfKind } from "../syntax/tree.js";
import type { Origin } from "../unions/origin/members.js";
import { originsDeclaredBy } from "../unions/origin/of-declarations.js";
import { fieldOrigin } from "../unions/origin/of-fields.js";
import { isInLibrary } from "../unions/types/symbols.js";
import {
  entryAtSubject,
  entryOf,
  hasSubjectName,
  isSubjectName,
  qualifiedName,
  type Entry,
} from "./entries.js";
import { filesAt, LIBRARY_OWNER, readingsOf } from "./keys.js";

const { SyntaxKind } = ts;

export interface Declared {
  readonly entry: Entry;
  readonly origin: Origin;
}

/** The kinds of declaration that can be a union's home. */
const HOMES = [
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.PropertySignature,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.Parameter,
  SyntaxKind.TypeParameter,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.BindingElement,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
  SyntaxKind.FunctionType,
  SyntaxKind.CallSignature,
  SyntaxKind.ConstructSignature,
  SyntaxKind.IndexSignature,
  SyntaxKind.GetAccessor,
  SyntaxKind.SetAccessor,
];

/** A function that is passed on shares its name with the one around it, and is never called by that name. */
const isCallback = (node: ts.Node): boolean => ts.isFunctionLike(node) && ts.isCallExpression(node.parent);

export const homesIn = memoize((source: ts.SourceFile): readonly ts.Node[] => [
  ...nodesOfKind(source, ...HOMES).filter((node) => !isCallback(node)),
  ...ts.getJSDocTypedefs(source),
]);

const homesByName = memoize((source: ts.SourceFile) => groupBy(homesIn(source), qualifiedName));

/** The expressions that a name such as `moor(berth.side)` stands for. */
function subjectsNamed(source: ts.SourceFile, name: string): ts.Expression[] {
  const [word] = /[\p{ID_Continue}$]+/u.exec(name.slice(name.indexOf("(") + 1)) ?? [];
  if (word === undefined || !isSubjectName(name)) return [];
  const isSubject = (node: ts.Node): node is ts.Expression =>
    ts.isExpression(node) && (node.parent as { name?: ts.Node }).name !== node && hasSubjectName(node, name);
  return nodesMentioning(source, new RegExp(word.replaceAll("$", "\\$"), "g"), isSubject);
}

/** What a key's name stands for in one file. Finding it asks the checker nothing. */
export interface Target {
  readonly node: ts.Node;
  readonly isSubject: boolean;
  /** The second discriminant, of a name such as `Exit[_op]`. */
  readonly fields: readonly string[];
}

export function targetsIn(source: ts.SourceFile, name: string): Target[] {
  const homes = (home: string, fields: readonly string[]): Target[] =>
    (homesByName(source).get(home) ?? []).map((node) => ({ node, isSubject: false, fields }));
  const [, home, fields] = /^(.*)\[(.*)\]$/s.exec(name) ?? [];
  return [
    ...homes(name, []),
    ...(home === undefined || fields === undefined ? [] : homes(home, fields.split("."))),
    ...subjectsNamed(source, name).map((node) => ({ node, isSubject: true, fields: [] })),
  ];
}

/** TypeScript's own files are large, and not among a program's listed files. Their plain aliases are global names. */
function libraryTargets(project: Project, name: string): Target[] {
  const [anyFile] = fileNamesOf(project.program);
  const source = anyFile === undefined ? undefined : project.program.getSourceFile(anyFile);
  const symbol = source && project.checker.resolveName(name, source, ts.SymbolFlags.TypeAlias, false);
  const aliases = (symbol?.declarations ?? []).filter((node) => isInLibrary(project, node));
  return aliases.map((node) => ({ node, isSubject: false, fields: [] }));
}

export function targetsOf(project: Project, id: string, lockDirectory: string): Target[] {
  return readingsOf(id).flatMap((reading) => {
    if (reading.owner === LIBRARY_OWNER && reading.file.startsWith("lib/lib."))
      return libraryTargets(project, reading.name);
    return filesAt(project, reading, lockDirectory).flatMap((fileName) => {
      const source = project.program.getSourceFile(fileName);
      return source ? targetsIn(source, reading.name) : [];
    });
  });
}

/** An entry may have another key than its target: `status: Status` declares no union, and leads to `Status`. */
export function declaredAt(project: Project, { node, isSubject, fields }: Target): Declared[] {
  if (isSubject && ts.isExpression(node)) return [entryAtSubject(project, node) ?? []].flat();
  return originsDeclaredBy(project, node).flatMap((whole) => {
    const origin = fields.reduce<Origin | undefined>(
      (owner, field) => owner && fieldOrigin(project, owner, field),
      whole,
    );
    const entry = origin && entryOf(project, origin);
    return entry ? { entry, origin } : [];
  });
}

/** The unions whose home is `node`. */
export function declaredBy(project: Project, node: ts.Node): Declared[] {
  const declared = declaredAt(project, { node, isSubject: false, fields: [] });
  return declared.filter(({ entry }) => entry.declaration === node);
}

export const writesUnion = (node: ts.Node): boolean => annotationOf(node)?.getText().includes("|") ?? false;

/** Whether syntax allows that a declaration gives a union its name. */
export function mayNameUnion(node: ts.Node): boolean {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node))
    return /@sealed/i.test(node.getSourceFile().text.slice(node.pos, node.getStart()));
  if (!ts.isTypeAliasDeclaration(node)) return ts.isEnumDeclaration(node) || ts.isJSDocTypedefTag(node);
  if (node.typeParameters) return ts.isUnionTypeNode(node.type);
  return !ts.isTypeLiteralNode(node.type) && !ts.isFunctionTypeNode(node.type);
}

/** A file's aliases, enums and sealed types that have several variants, matched or not. */
export function namedUnionsIn(project: Project, source: ts.SourceFile): Entry[] {
  return homesIn(source)
    .filter(mayNameUnion)
    .flatMap((node) => declaredBy(project, node))
    .map(({ entry }) => entry)
    .filter(({ variants }) => variants.size > 1);
}
