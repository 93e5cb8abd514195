// Loads a project as it was at the revision: its old files, over today's dependencies.
import fs from "node:fs";
import path from "node:path";
import { lazy, remember } from "../../base/memo.js";
import { UsageError } from "../../base/usage-error.js";
import { isComponent, scriptOf } from "../../compiler/components.js";
import { fileNamesOf, isDeclarationFile } from "../../compiler/program-files.js";
import {
  findTsConfig,
  LiveProgram,
  readTsConfig,
  withExtraRoots,
  type Overlay,
} from "../../compiler/programs.js";
import { projectOf, type Project } from "../../compiler/project.js";
import type ts from "../../compiler/typescript.js";
import type { Settings } from "../../config/settings.js";
import type { Baseline, BaselineOf } from "../../lock/baseline.js";
import { lockOfEarlier, type Change } from "../../lock/earlier.js";
import type { LockFile } from "../../lock/file.js";
import { FORMAT_VERSION } from "../../lock/format.js";
import { isCode, isRootOf, ownerOf, pathOf, type OpenProject } from "../project-files.js";
import { findProjects, overlayOf, type ProjectConfig } from "../tsconfigs.js";
import type { History } from "./history.js";
import { reachOf } from "./reach.js";
import { earlierPath } from "./renames.js";

export interface Past {
  readonly baselineOf: BaselineOf;
  /** The files whose text or types may have changed. Undefined for all. */
  readonly reach?: ReadonlySet<ts.SourceFile> | undefined;
  dispose(): void;
}

/** The name that a file had in the old program. */
function oldNameOf({ texts }: History, { scripts }: ProjectConfig, file: string): string {
  const oldText = isComponent(file) ? texts.get(file) : undefined;
  const script = oldText === undefined ? scripts?.get(file) : scriptOf(file, oldText);
  return script?.fileName ?? file;
}

function oldOverlay({ texts }: History, { scripts }: ProjectConfig): Overlay {
  const overlay = new Map([...overlayOf(scripts), ...texts]);
  for (const [file, text] of texts) {
    if (!isComponent(file)) continue;
    const [today, then] = [scripts?.get(file), text === undefined ? undefined : scriptOf(file, text)];
    if (today) overlay.delete(today.fileName);
    if (then) overlay.set(then.fileName, then.text);
  }
  return overlay;
}

function packageFolderOf(file: string): string {
  const folder = path.dirname(file);
  const isPackage = folder === path.dirname(folder) || fs.existsSync(path.join(folder, "package.json"));
  return isPackage ? folder : packageFolderOf(folder);
}

/** The changed files that today's program holds, or sees through their package's built declarations. */
function changesSeenBy({ texts }: History, { config, program }: OpenProject): string[] {
  const held = new Set(fileNamesOf(program).map((name) => pathOf(config, name)));
  const built = [...held].filter(
    (file) =>
      isDeclarationFile(file) && !isRootOf(config, file) && !file.split(path.sep).includes("node_modules"),
  );
  const builtPackages = new Set(built.map(packageFolderOf));
  return [...texts.keys()].filter((file) => held.has(file) || builtPackages.has(packageFolderOf(file)));
}

/** Undefined where nothing that the project could see has changed. */
function loadEarlier(history: History, config: ProjectConfig, today?: OpenProject): LiveProgram | undefined {
  const changed = [...history.texts.keys()];
  const seen = today ? changesSeenBy(history, today) : changed;
  const deleted = changed.filter((file) => !fs.existsSync(file));
  if (seen.length + deleted.length === 0 && !changed.some((file) => file.endsWith(".json"))) return undefined;

  const load = (overlay: Overlay, wanted: readonly string[]): LiveProgram => {
    const earlier = readTsConfig(config.path, overlay);
    const extraRoots = wanted.filter(
      (file) => isCode(file) && history.texts.get(file) !== undefined && !isRootOf(earlier, file),
    );
    const options = { beside: today?.live, ignoreReferences: config.ignoresReferences };
    return new LiveProgram(withExtraRoots(earlier, extraRoots), options);
  };
  const [overlay, wanted] = [oldOverlay(history, config), today ? seen : []];
  try {
    return load(overlay, wanted);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // The tsconfig didn't exist then, or today's compiler refuses it. Its files may have lain elsewhere.
    return load(new Map([...overlay].filter(([file]) => !file.endsWith(".json"))), [...wanted, ...deleted]);
  }
}

/** Whether a file is as it was. A processor's block lies "inside" its file. */
function isUntouched(history: History, file: string): boolean {
  const parent = path.dirname(file);
  return !history.texts.has(file) && (parent === file || fs.existsSync(file) || isUntouched(history, parent));
}

const textOf = (statement: ts.Node, source: ts.SourceFile): string =>
  statement.getText(source).replaceAll("\r\n", "\n");

/** Where today's version of the file is not at hand, all of it counts as rewritten. */
function changeOf(then: ts.SourceFile, now: ts.SourceFile | undefined): Change {
  const kept = new Set(now?.statements.map((statement) => textOf(statement, now)));
  return {
    source: then,
    rewritten: then.statements.filter((statement) => !kept.has(textOf(statement, then))),
  };
}

function pastOf(history: History, config: ProjectConfig | undefined, today?: OpenProject): Past {
  const { revision, root, texts } = history;
  const live = config && loadEarlier(history, config, today);
  const sourceOf = (file: string) => config && live?.program.getSourceFile(oldNameOf(history, config, file));
  const changes = lazy(() =>
    [...texts.keys()].flatMap((file) => {
      const source = file.endsWith(".json") ? undefined : sourceOf(file);
      return source ? changeOf(source, today?.live.program.getSourceFile(source.fileName)) : [];
    }),
  );

  const nothingNew: LockFile = { directory: root, version: FORMAT_VERSION, unions: new Map() };
  const locks = new Map<Project, LockFile>();
  const lock = (settings: Settings): LockFile =>
    live
      ? remember(locks, projectOf(live.program, settings), (old) => lockOfEarlier(old, root, changes()))
      : nothingNew;

  const baselineOf = (file: string): Baseline => ({
    revision,
    lock,
    isUntouched: isUntouched(history, file),
    earlier: lazy(() => {
      const oldPath = earlierPath(history, file);
      const source = oldPath === undefined ? undefined : sourceOf(oldPath);
      return live && source && { program: live.program, source };
    }),
  });
  return { baselineOf, dispose: () => live?.dispose() };
}

export function pastOfProject(history: History, today: OpenProject): Past {
  const { config, program } = today;
  const seen = changesSeenBy(history, today);
  const changed = seen.flatMap(
    (file) => program.getSourceFile(config.scripts?.get(file)?.fileName ?? file) ?? [],
  );
  // No import leads to the source of a built declaration.
  const reach = changed.length === seen.length ? reachOf(history, program, changed) : undefined;
  return { ...pastOf(history, config, today), reach };
}

/** For files whose program ESLint's parser makes: each goes by the past of its nearest tsconfig. */
export function pastOfAnyFile(history: History): Past {
  const projects = new Map<string, ProjectConfig[]>();
  const pasts = new Map<ProjectConfig | undefined, Past>();
  const baselineOf = (file: string): Baseline => {
    const location = findTsConfig(path.dirname(file));
    const configs =
      location === undefined ? [] : remember(projects, location, () => findProjects([location]));
    const config = ownerOf(configs, file) ?? configs[0];
    return remember(pasts, config, () => pastOf(history, config)).baselineOf(file);
  };
  const dispose = (): void => {
    for (const past of pasts.values()) past.dispose();
  };
  return { baselineOf, dispose };
}
