// A version-1 lock lacks the unions that are only listed or tested, and a few of its keys have changed. So it is
// out of date only where the code has changed for certain, and `lock --check` keeps passing on an upgrade.
import type { Project } from "../compiler/project.js";
import ts from "../compiler/typescript.js";
import { annotationOf } from "../syntax/annotations.js";
import { referenceOf } from "../syntax/references.js";
import { nodesOfKind } from "../syntax/tree.js";
import { isWrittenOut } from "../unions/origin/written-out.js";
import { variableAt } from "../unions/types/symbols.js";
import { unionAt } from "../unions/variants.js";
import { entryOf, isEnumerated } from "./entries.js";
import type { LockFile } from "./file.js";
import { fateOf } from "./growth.js";
import { idOf } from "./keys.js";
import { straysOf } from "./changes/moves.js";

/** The keys that version 1 has too: those of the plain unions that a switch takes from an annotated variable. */
export function keysOfEveryVersion(project: Project, source: ts.SourceFile, directory: string): string[] {
  const switches = nodesOfKind<ts.SwitchStatement>(source, ts.SyntaxKind.SwitchStatement);
  return switches.flatMap(({ expression, caseBlock }) => {
    const root = referenceOf(expression)?.nodes[0];
    const variable = root && variableAt(project, root);
    if (!variable || !annotationOf(variable) || !caseBlock.clauses.some(ts.isCaseClause)) return [];
    const union = unionAt(project, expression);
    const entry = union?.variants.length ? entryOf(project, union.origin) : undefined;
    const isPlain = entry && isEnumerated(entry) && isWrittenOut(project, entry.declaration);
    return isPlain ? idOf(project, entry, directory) : [];
  });
}

/** The keys whose union has grown, or whose declaration is gone. */
export function outdatedKeys(project: Project, lock: LockFile): string[] {
  const grown = [...lock.unions.keys()].flatMap((id) => fateOf(project, lock, id).grown);
  const gone = straysOf(project, lock).filter(({ state }) => state === "gone");
  return [...grown, ...gone].map(({ id }) => id);
}
