import path from "node:path";
import { UsageError } from "../../base/usage-error.js";
import { isBelow } from "../../compiler/packages.js";
import { LiveProgram, readNamedTsConfigs, type TsConfig } from "../../compiler/programs.js";
import { projectOf } from "../../compiler/project.js";
import { collectUnions } from "../../lock/collect.js";
import { diffLocks, type UnionChange } from "../../lock/diff.js";
import { readLockIn, writeLockIn } from "../../lock/file.js";
import { LOCK_COMMAND, LOCK_FILE, type Lock } from "../../lock/format.js";
import { quote } from "../../syntax/literal-text.js";
import type { Progress } from "../progress.js";
import { isRootOf } from "../project-files.js";

export interface LockOptions {
  readonly projects: readonly string[];
  readonly check: boolean;
}

function scan(configs: readonly TsConfig[], directory: string, progress: Progress): Lock {
  const lock = new Map<string, Set<string>>();
  for (const config of configs) {
    const name = path.relative(directory, config.path);
    progress.stage(`Loading ${name}`);
    const { program } = new LiveProgram(config);
    const project = projectOf(program);
    // A file that is only imported is linted too, unless another project owns it.
    const isOwnedElsewhere = (file: string): boolean => configs.some((other) => isRootOf(other, file));
    const sources = program.getSourceFiles().filter((source) => {
      if (source.isDeclarationFile) return false;
      return (
        isRootOf(config, source.fileName) ||
        (!program.isSourceFileFromExternalLibrary(source) && !isOwnedElsewhere(source.fileName))
      );
    });
    sources.forEach((source, index) => {
      progress.count(name, index, sources.length);
      collectUnions(project, source, directory, lock);
    });
  }
  return lock;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function describe({ id, status, added, removed }: UnionChange): string[] {
  switch (status) {
    case "added":
      return [`+ ${id} (${counted(added.length, "variant")})`];
    case "removed":
      return [`- ${id}`];
    case "changed":
      return [
        `  ${id}`,
        ...added.map((name) => `    + ${quote(name)}`),
        ...removed.map((name) => `    - ${quote(name)}`),
      ];
  }
}

/** Returns the exit code. */
export function runLock({ projects, check }: LockOptions, progress: Progress): number {
  const directory = process.cwd();
  const configs = readNamedTsConfigs(projects.length > 0 ? projects : ["tsconfig.json"]);
  if (!configs.some(({ parsed }) => parsed.fileNames.some((file) => isBelow(directory, file)))) {
    throw new UsageError(
      `no source file lies below ${directory}, so none would find a lock there. Run the command in a folder above them.`,
    );
  }
  const before = readLockIn(directory)?.unions;
  const after = scan(configs, directory, progress);
  progress.clear();
  // Even with nothing new, since a merge may have left it unsorted.
  if (!check) writeLockIn(directory, after);
  const changes = diffLocks(before ?? new Map(), after);
  if (before && changes.length === 0) {
    console.log(`${LOCK_FILE} is up to date: ${counted(after.size, "union")}.`);
    return 0;
  }
  const summary = check
    ? `${LOCK_FILE} ${before ? "is out of date" : "doesn't exist"}. Lint first, to see the matches that a new variant reaches; then run ${LOCK_COMMAND}.`
    : `Wrote ${LOCK_FILE}: ${counted(after.size, "union")}.`;
  console.log([...changes.flatMap(describe), summary].join("\n"));
  return check ? 1 : 0;
}
