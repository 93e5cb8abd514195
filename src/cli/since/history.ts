// Reads, from git's objects, the files that differ from the commit where a revision and HEAD part.
import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../base/usage-error.js";
import { decode } from "../../compiler/disk.js";
import { askGit, isIgnoredByGit, runGit } from "../git.js";

export interface History {
  readonly revision: string;
  readonly root: string;
  /** The old text of each file that differs today. Undefined for a file that didn't exist. */
  readonly texts: ReadonlyMap<string, string | undefined>;
}

const UNSHALLOW =
  "This clone is shallow: run `git fetch --unshallow`, or in GitHub Actions give actions/checkout `fetch-depth: 0`.";

const isShallow = (): boolean => askGit(["rev-parse", "--is-shallow-repository"]) === "true";

const commitOf = (revision: string): string | undefined =>
  askGit(["rev-parse", "--verify", "--quiet", `${revision}^{commit}`]);

function findRoot(): string {
  const { output, complaint, isInstalled } = runGit(["rev-parse", "--show-cdup"]);
  if (!isInstalled)
    throw new UsageError("--since needs git. Install it, or use a lock and leave out --since.");
  if (!output || isIgnoredByGit(process.cwd())) {
    throw new UsageError(
      `--since needs a git repository that tracks ${process.cwd()}${complaint && ` (${complaint})`}. Run it in a clone, or use a lock and leave out --since.`,
    );
  }
  return path.resolve(output.toString().trim());
}

function adviceOnMissing(revision: string): string {
  if (commitOf(`origin/${revision}`)) return `Did you mean origin/${revision}?`;
  const advice = "Check its spelling, or get it with `git fetch`.";
  return isShallow() ? `${advice} ${UNSHALLOW}` : advice;
}

function findBase(revision: string): string {
  // Git would take the first as an option, and the second as "all but this commit".
  if (/^[-^]|^$/.test(revision))
    throw new UsageError(`--since "${revision}" is not a revision. Name a branch, a tag or a commit.`);
  if (!commitOf("HEAD"))
    throw new UsageError("--since needs a commit to compare with, and this branch has none. Commit first.");
  const commit = commitOf(revision);
  if (!commit)
    throw new UsageError(`--since ${revision}: git knows no such revision. ${adviceOnMissing(revision)}`);
  const base = askGit(["merge-base", commit, "HEAD"]);
  if (base) return base;
  const advice = isShallow() ? UNSHALLOW : "Name the branch that this one started from.";
  throw new UsageError(`--since ${revision}: it has no commit in common with HEAD. ${advice}`);
}

function read(args: readonly string[], root: string, input?: string): Buffer {
  const { output, complaint } = runGit(args, root, input);
  if (output) return output;
  throw new UsageError(`--since can't read the repository (${complaint}). Check it with \`git status\`.`);
}

/** Each answer is a line "ID blob SIZE", then that many bytes and a line end. */
function readBlobs(root: string, ids: readonly string[]): string[] {
  const output = read(["cat-file", "--batch"], root, ids.map((id) => `${id}\n`).join(""));
  let position = 0;
  return ids.map((id) => {
    const start = output.indexOf("\n", position) + 1;
    const size = Number(output.toString("utf8", position, start).split(" ")[2]);
    if (Number.isNaN(size))
      throw new UsageError(`--since: git lacks the object ${id}. Get it with \`git fetch --refetch\`.`);
    position = start + size + 1;
    return decode(output.subarray(start, start + size));
  });
}

const bearsOnTypes = (file: string): boolean => /\.(?:[cm]?[jt]sx?|json|vue|svelte)$/.test(file);

/** Git lists a file whose time stamp alone has changed, and a checkout may have changed its line ends. */
function isUnchanged(file: string, oldText: string): boolean {
  const isFile = fs.existsSync(file) && fs.statSync(file).isFile();
  return (
    isFile && decode(fs.readFileSync(file)).replaceAll("\r\n", "\n") === oldText.replaceAll("\r\n", "\n")
  );
}

/** `:OLD_MODE NEW_MODE OLD_ID NEW_ID STATUS`, then the path. */
const DIFF_ENTRY = /:(\d+) \d+ (\w+) \w+ \w+\0([^\0]*)\0/g;
const ABSENT = "000000";

export function readHistory(revision: string): History {
  const root = findRoot();
  const base = findBase(revision);
  const diff = read(["diff-index", "--raw", "-z", "--no-renames", "--ignore-submodules", base, "--"], root);
  const entries = [...diff.toString().matchAll(DIFF_ENTRY)]
    .map(([, mode = "", id = "", name = ""]) => ({ mode, id, name }))
    .filter(({ name }) => bearsOnTypes(name));
  const untracked = read(["ls-files", "-z", "--others", "--exclude-standard"], root).toString().split("\0");
  const added = [...untracked, ...entries.filter(({ mode }) => mode === ABSENT).map(({ name }) => name)];
  const texts = new Map<string, string | undefined>(
    added.filter(bearsOnTypes).map((name) => [path.resolve(root, name), undefined]),
  );
  // A symbolic link's blob holds a path, and no code.
  const existed = entries.filter(({ mode }) => mode.startsWith("100"));
  const blobs = readBlobs(
    root,
    existed.map(({ id }) => id),
  );
  existed.forEach(({ name }, index) => {
    const [file, text = ""] = [path.resolve(root, name), blobs[index]];
    if (isUnchanged(file, text)) texts.delete(file);
    else texts.set(file, text);
  });
  return { revision, root, texts };
}
