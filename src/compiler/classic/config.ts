import path from "node:path";
import type Classic from "typescript";
import type { TsConfig } from "../api/engine.js";
import { brokenConfig, isConfigFault } from "../config-errors.js";
import type { Disk, Entries } from "../disk.js";

export interface ClassicConfig extends TsConfig {
  readonly parsed: Classic.ParsedCommandLine;
}

type List = readonly string[] | undefined;

/** What `ts.sys.readDirectory` is made of. It is not declared, and is the same from 5.0 to 6.0. */
interface WithMatchFiles {
  matchFiles(
    root: string,
    extensions: List,
    excludes: List,
    includes: List,
    isCaseSensitive: boolean,
    currentDirectory: string,
    depth: number | undefined,
    entriesOf: (directory: string) => Entries,
    realPath: (file: string) => string,
  ): string[];
}

export function configHost(ts: typeof Classic, disk: Disk): Classic.ParseConfigHost {
  const { useCaseSensitiveFileNames } = ts.sys;
  return {
    useCaseSensitiveFileNames,
    fileExists: (file) => disk.fileExists(file),
    readFile: (file) => disk.readFile(file),
    readDirectory: (root, extensions, excludes, includes, depth) =>
      (ts as unknown as WithMatchFiles).matchFiles(
        root,
        extensions,
        excludes,
        includes,
        useCaseSensitiveFileNames,
        process.cwd(),
        depth,
        (directory) => disk.entriesOf(directory),
        (file) => ts.sys.realpath?.(file) ?? file,
      ),
  };
}

export function readConfig(ts: typeof Classic, file: string, disk: Disk): ClassicConfig {
  const fail = ({ messageText }: Classic.Diagnostic): never => {
    throw brokenConfig(file, ts.flattenDiagnosticMessageText(messageText, " "));
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(file.replaceAll("\\", "/"), undefined, {
    ...configHost(ts, disk),
    getCurrentDirectory: () => process.cwd(),
    onUnRecoverableConfigFileDiagnostic: fail,
  });
  if (!parsed) throw brokenConfig(file, "It can't be read.");
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(isConfigFault);
  if (fault) fail(fault);
  const references = (parsed.projectReferences ?? []).map((reference) =>
    path.resolve(ts.resolveProjectReferencePath(reference)),
  );
  return { path: file, parsed, references };
}
