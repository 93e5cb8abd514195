// Reads the projects once, for all that `lock` has to write and to say.
import fs from "node:fs";
import path from "node:path";
import { fileContext } from "../../checks/finding.js";
import { withSlashes } from "../../compiler/packages.js";
import { unresolvedImports } from "../../compiler/program-files.js";
import type { Project } from "../../compiler/project.js";
import { Collection } from "../../lock/collect.js";
import type { LockFile } from "../../lock/file.js";
import { LOCK_FILE, type Lock } from "../../lock/format.js";
import { placeOf } from "../../lock/keys.js";
import { heirOf, straysOf } from "../../lock/changes/moves.js";
import { configFinder } from "../eslint/file-settings.js";
import type { Progress } from "../progress.js";
import { visitProjects } from "../project-files.js";
import type { ProjectConfig } from "../tsconfigs.js";
import { silencedIn, type SilencedReport } from "./silenced.js";

export interface UnresolvedImport {
  readonly file: string;
  readonly specifier: string;
  /** How the keys of that file's unions start. */
  readonly keyStart: string;
}

export interface Scan {
  readonly unions: Lock;
  readonly visited: ReadonlySet<string>;
  readonly silenced: readonly SilencedReport[];
  readonly unresolved: readonly UnresolvedImport[];
  /** The standing lock's keys whose union was moved or renamed, or is no longer declared by a file that was read. */
  readonly obsolete: ReadonlySet<string>;
}

/** Styles, images and the like, which a bundler resolves and which bring no union. */
const ASSET =
  /\?|\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|mp[34]|wasm|html|mdx?|txt|vue|svelte)$/;

function hasNearerLock(file: string, directory: string): boolean {
  const parent = path.dirname(file);
  if (parent === directory) return false;
  return parent === file || fs.existsSync(path.join(parent, LOCK_FILE)) || hasNearerLock(parent, directory);
}

export async function scan(
  configs: readonly ProjectConfig[],
  directory: string,
  standing: LockFile | undefined,
  progress: Progress,
): Promise<Scan> {
  const configOf = configFinder();
  const collection = new Collection(directory);
  const [visited, obsolete] = [new Set<string>(), new Set<string>()];
  const silenced: SilencedReport[] = [];
  const unresolved: UnresolvedImport[] = [];
  for (const { program, files } of visitProjects(configs, progress)) {
    const projects = new Set<Project>();
    for (const { path: filePath, source, isOwner } of files) {
      const config = await configOf(filePath);
      const file = fileContext(program, source, filePath, config?.settings?.variants);
      projects.add(file.project);
      visited.add(filePath);
      collection.addFile(file.project, source, file.settings);
      if (!isOwner) continue;
      if (standing && !hasNearerLock(filePath, directory))
        silenced.push(...silencedIn(file, filePath, config, standing));
      for (const { text: specifier } of unresolvedImports(program, source)) {
        if (ASSET.test(specifier)) continue;
        const { owner, file: inPackage } = placeOf(file.project, source.fileName, directory);
        const relative = withSlashes(path.relative(directory, filePath));
        unresolved.push({ file: relative, specifier, keyStart: `${owner}:${inPackage}#` });
      }
    }
    // Finding an heir is slow, and matters only for deciding what an unresolved import may have hidden.
    if (!standing || unresolved.length === 0) continue;
    for (const project of projects) {
      for (const stray of straysOf(project, standing))
        if (stray.isFileRead || heirOf(project, standing, stray)) obsolete.add(stray.id);
    }
  }
  return { unions: collection.toLock(), visited, silenced, unresolved, obsolete };
}
