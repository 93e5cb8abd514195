// The unions of an earlier program, in the place of a lock file.
import { remember } from "../base/memo.js";
import { isDeclarationFile, ownSourcesOf } from "../compiler/program-files.js";
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { wordsHeldBy } from "../matches/criteria/asked-words.js";
import { nodesOfKind } from "../syntax/tree.js";
import { staticTypeAt } from "../unions/types/static-names.js";
import { declaredAt, declaredBy, homesIn, namedUnionsIn, targetsOf, writesUnion } from "./declared.js";
import type { LockFile } from "./file.js";
import { FORMAT_VERSION } from "./format.js";
import { idOf, readingsOf } from "./keys.js";

/** A file of the earlier program that differs today. */
export interface Change {
  readonly source: ts.SourceFile;
  /** Those of its top-level statements that are no longer there as they were. */
  readonly rewritten: readonly ts.Node[];
}

/** Looking up the `b` of `a.b` by itself would make the checker type `a`. */
const isReference = (node: ts.Node): boolean =>
  (node.parent as { name?: ts.Node }).name !== node || ts.isShorthandPropertyAssignment(node.parent);

/** A statement's text, and the values of the constants and enum members in it: `{ [EBB]: 0 }` has the key "ebb". */
function spelledOut(project: Project, statement: ts.Node): string[] {
  const { Identifier, PropertyAccessExpression } = ts.SyntaxKind;
  const names = nodesOfKind(statement, Identifier, PropertyAccessExpression).filter(isReference);
  const types = names.flatMap((name) => staticTypeAt(project, name) ?? []);
  return [statement.getText(), ...[...new Set(types)].flatMap((type) => wordsHeldBy(project, type))];
}

/**
 * Reading every match of `earlier` would take as long as linting it. So only its named unions are listed, with the
 * inline ones of the files that have changed, and any other is looked up when it is asked for.
 */
export function lockOfEarlier(earlier: Project, directory: string, changes: readonly Change[]): LockFile {
  const changed = changes.map(({ source }) => source);
  const rewritten = changes
    .flatMap((change) => change.rewritten)
    .flatMap((statement) => spelledOut(earlier, statement))
    .join("\n");
  const named = [...new Set([...ownSourcesOf(earlier.program), ...changed])].flatMap((source) =>
    namedUnionsIn(earlier, source),
  );
  const inline = changed
    .flatMap((source) => homesIn(source).filter(writesUnion))
    .flatMap((node) => declaredBy(earlier, node).map(({ entry }) => entry));
  const unions = new Map<string, Set<string>>();
  for (const entry of [...named, ...inline]) {
    const variants = remember(unions, idOf(earlier, entry, directory), () => new Set<string>());
    for (const word of entry.variants) variants.add(word);
  }

  const found = new Map<string, ReadonlySet<string>>();
  const listed = [...unions.keys()].flatMap(readingsOf).filter(({ file }) => !isDeclarationFile(file));
  // Built declarations that git ignores are today's in both programs. Their old source tells what they were.
  const isBuiltFromListed = (id: string): boolean =>
    readingsOf(id).some(
      ({ owner, file, name }) =>
        isDeclarationFile(file) && listed.some((source) => source.owner === owner && source.name === name),
    );
  const variantsUnder = (id: string): ReadonlySet<string> => {
    if (isBuiltFromListed(id)) return new Set();
    const declared = targetsOf(earlier, id, directory).flatMap((target) => declaredAt(earlier, target));
    return new Set(declared.flatMap(({ entry }) => [...entry.variants]));
  };
  const lookUp = (id: string): ReadonlySet<string> => remember(found, id, variantsUnder);
  return { directory, version: FORMAT_VERSION, unions, lookUp, rewritten };
}
