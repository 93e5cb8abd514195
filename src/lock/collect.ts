import { remember } from "../base/memo.js";
import type { Project } from "../compiler/project.js";
import type ts from "../compiler/typescript.js";
import { testedColumns } from "../matches/columns.js";
import { matchesIn, questionsIn } from "../matches/index.js";
import { entryOf, idOf } from "./entries.js";

/** Adds every union that a file matches on to `lock`. */
export function collectUnions(
  project: Project,
  source: ts.SourceFile,
  directory: string,
  lock: Map<string, Set<string>>,
): void {
  for (const { placements } of [...matchesIn(project, source), ...questionsIn(project, source)]) {
    for (const column of testedColumns(placements)) {
      // Each variant's tag is a column too, and is already recorded with its union.
      const entry =
        column.parent && column.variants.length < 2 ? undefined : entryOf(project, column.union.origin);
      if (!entry) continue;
      const variants = remember(lock, idOf(project, entry, directory), () => new Set<string>());
      for (const name of entry.variants) variants.add(name);
    }
  }
}
