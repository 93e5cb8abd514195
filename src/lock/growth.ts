// Whether any locked union has grown. Asking costs a look at each declaration, and a "no" saves typing
// the subject of every single `if` in the program.
import path from "node:path";
import { groupBy } from "../base/collections.js";
import { memoize, memoizePair } from "../base/memo.js";
import { namedPackageOf } from "../compiler/packages.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { nodesOfKind } from "../syntax/tree.js";
import type { Origin } from "../unions/origin/members.js";
import { fieldOrigin } from "../unions/origin/of-fields.js";
import { originOfDeclaration } from "../unions/origin/of-values.js";
import { entryOf, idOf, qualifiedName } from "./entries.js";
import type { LockFile } from "./file.js";

const { SyntaxKind } = ts;

const HOMES = [
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.PropertySignature,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.PropertyAssignment,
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
  SyntaxKind.GetAccessor,
];

/** A function that is passed on shares its name with the one around it, and is never called by that name. */
const isCallback = (node: ts.Node): boolean => ts.isFunctionLike(node) && ts.isCallExpression(node.parent);

const homesByName = memoize((source: ts.SourceFile) =>
  groupBy(
    nodesOfKind(source, ...HOMES).filter((node) => !isCallback(node)),
    qualifiedName,
  ),
);

const sourcesByName = memoize((program: ts.Program) =>
  groupBy(program.getSourceFiles(), ({ fileName }) => path.basename(fileName)),
);

/** False only where the declaration was found, or lies outside the program. */
function hasGrown(project: Project, lock: LockFile, id: string, locked: ReadonlySet<string>): boolean {
  const [, owner, file = "", name = "", fields] = /^(.*?):(.*?)#(.*?)(?:\[(.*)\])?$/.exec(id) ?? [];
  const sources = (sourcesByName(project.program).get(path.basename(file)) ?? []).filter(({ fileName }) =>
    fileName.endsWith(file.replace(/^(?:\.\.\/)+/, "")),
  );
  const entries = sources
    .flatMap((source) => homesByName(source).get(name) ?? [])
    .map((declaration) =>
      (fields?.split(".") ?? []).reduce<Origin | undefined>(
        (origin, field) => origin && fieldOrigin(project, origin, field),
        originOfDeclaration(project, declaration),
      ),
    )
    .flatMap((origin) => (origin && entryOf(project, origin)) ?? [])
    .filter((entry) => idOf(project, entry, lock.directory) === id);
  if (entries.length > 0)
    return entries.some(({ variants }) => [...variants].some((variant) => !locked.has(variant)));
  return (
    sources.length > 0 ||
    project.program
      .getSourceFiles()
      .some((source) => source.isDeclarationFile && namedPackageOf(project, source)?.name === owner)
  );
}

const anyHasGrown = memoizePair((project: Project, lock: LockFile): boolean =>
  [...lock.unions].some(([id, locked]) => hasGrown(project, lock, id, locked)),
);

const filesAsked = memoize<Project, Set<ts.SourceFile>>(() => new Set());

/** An editor makes a program for one file, where the question costs more than it saves; there the answer is "may". */
export function mayHaveGrown(project: Project, lock: LockFile, source: ts.SourceFile): boolean {
  return filesAsked(project).add(source).size === 1 || anyHasGrown(project, lock);
}
