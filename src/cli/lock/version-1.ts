import fs from "node:fs";
import { isComponent } from "../../compiler/components.js";
import { projectOf } from "../../compiler/project.js";
import { parseSettings } from "../../config/settings.js";
import { Collection } from "../../lock/collect.js";
import { diffLocks, type UnionChange } from "../../lock/diff.js";
import type { LockFile } from "../../lock/file.js";
import { keysOfEveryVersion, outdatedKeys } from "../../lock/version-1.js";
import type { Progress } from "../progress.js";
import { findProjects, visitProjects } from "../project-files.js";

/**
 * The changes that put a version-1 lock out of date, and the number of unions that it merely lacks. It reads what
 * that version was written from: the folder's own tsconfig, with no components and no ESLint settings.
 */
export function checkVersion1(
  lock: LockFile,
  named: readonly string[],
  progress: Progress,
): { changes: UnionChange[]; unrecorded: number } {
  const configs = findProjects(
    named.length === 0 && fs.existsSync("tsconfig.json") ? ["tsconfig.json"] : named,
  );
  const collection = new Collection(lock.directory);
  const certain = new Set<string>();
  for (const { program, files } of visitProjects(configs, progress)) {
    const project = projectOf(program);
    for (const { path, source } of files) {
      if (isComponent(path)) continue;
      collection.addFile(project, source, parseSettings(undefined));
      for (const id of keysOfEveryVersion(project, source, lock.directory)) certain.add(id);
    }
    for (const id of outdatedKeys(project, lock)) certain.add(id);
  }
  const all = diffLocks(lock.unions, collection.toMergedLock());
  return {
    changes: all.filter(({ id }) => certain.has(id)),
    unrecorded: all.filter(({ added, status }) => status === "added" && added.length > 0).length,
  };
}
