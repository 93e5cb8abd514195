// The packages of an npm, Yarn, Bun or pnpm workspace.
import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { isRecord, isStringList, messageOf, UsageError } from "../base/usage-error.js";

function read(file: string): string | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "") : undefined;
}

/** The list under `packages:`, written in brackets or one item to a line. */
function pnpmPatterns(directory: string): string[] | undefined {
  const yaml = read(path.join(directory, "pnpm-workspace.yaml"))?.replace(/(?:^|[ \t])#.*/gm, "");
  const list = yaml && /^["']?packages["']?\s*:(\s*\[[^\]]*\]|(?:\s*\n[ \t]*- .*)+)/m.exec(yaml)?.[1];
  if (!list) return undefined;
  const items = list.replace(/^\s*\[|\]$|^[ \t]*- /gm, "").matchAll(/"(.*?)"|'(.*?)'|[^\s,]+/g);
  return [...items].map(([plain, doubleQuoted, singleQuoted]) => doubleQuoted ?? singleQuoted ?? plain);
}

function manifestPatterns(directory: string): string[] | undefined {
  const file = path.join(directory, "package.json");
  let manifest: unknown;
  try {
    manifest = JSON.parse(read(file) ?? "{}");
  } catch (error) {
    throw new UsageError(
      `${file} can't be read (${messageOf(error)}). Mend it, or name a tsconfig with --project.`,
    );
  }
  const workspaces = isRecord(manifest) ? manifest.workspaces : undefined;
  const patterns = isRecord(workspaces) ? workspaces.packages : workspaces;
  return isStringList(patterns) ? patterns : undefined;
}

/** The folders of the packages, if `directory` is the root of a workspace. */
export function workspacePackages(directory: string): string[] | undefined {
  const patterns = pnpmPatterns(directory) ?? manifestPatterns(directory);
  const manifests = patterns?.map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`);
  return (
    manifests &&
    globSync(manifests, { cwd: directory, absolute: true, ignore: ["**/node_modules"] })
      .map((manifest) => path.resolve(manifest, ".."))
      .sort()
  );
}
