// Runs git's plumbing, which reads a repository and never writes its index or work tree.
import { spawnSync } from "node:child_process";
import path from "node:path";

export interface GitResult {
  /** Undefined where git failed. */
  readonly output: Buffer | undefined;
  readonly complaint: string;
  readonly isInstalled: boolean;
}

export function runGit(args: readonly string[], cwd = process.cwd(), input?: string): GitResult {
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: "0" };
  const { status, stdout, stderr, ...rest } = spawnSync("git", args, {
    cwd,
    env,
    input,
    maxBuffer: Infinity,
  });
  const error: NodeJS.ErrnoException | undefined = rest.error;
  return {
    output: status === 0 ? stdout : undefined,
    complaint: (error?.message ?? stderr.toString()).trim().split("\n")[0] ?? "",
    isInstalled: error?.code !== "ENOENT",
  };
}

/** Git's answer without its line end, or undefined where git failed. */
export const askGit = (args: readonly string[], cwd?: string): string | undefined =>
  runGit(args, cwd)
    .output?.toString()
    .replace(/\r?\n$/, "");

export const isIgnoredByGit = (directory: string): boolean =>
  askGit(["check-ignore", "--quiet", "."], directory) !== undefined;

/** The files and folders below `directory` that git ignores. Undefined outside a repository, or in an ignored folder. */
export function ignoredByGit(directory: string): Set<string> | undefined {
  if (isIgnoredByGit(directory)) return undefined;
  const listed = askGit(
    ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"],
    directory,
  );
  const names = listed?.split("\0").filter((name) => name !== "");
  return names && new Set(names.map((name) => path.resolve(directory, name)));
}
