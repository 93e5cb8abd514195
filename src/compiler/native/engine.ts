// The engine for TypeScript 7, whose compiler runs in a child process.
import path from "node:path";
import { isRecord } from "../../base/usage-error.js";
import type { Engine, TsConfig } from "../api/engine.js";
import { brokenConfig, isConfigFault } from "../config-errors.js";
import { withSlashes, type Disk } from "../disk.js";
import { parseJsonWithComments } from "../json.js";
import { NativeLoader } from "./loader.js";
import { asOwn, type Lacking } from "./modules.js";
import { NativeProgram } from "./program.js";
import { Server } from "./server.js";
import { nativeTreeApi } from "./tree-api.js";

/** Reads tsconfigs, and never loads a program. */
let configServer: Server | undefined;

/** 7.0 doesn't list them. They are not inherited, so the file's own text has them all. */
function referencesIn(file: string, json: unknown): string[] {
  const listed: unknown[] = isRecord(json) && Array.isArray(json.references) ? json.references : [];
  return listed.flatMap((reference) => {
    if (!isRecord(reference) || typeof reference.path !== "string") return [];
    const target = path.resolve(path.dirname(file), reference.path);
    return target.endsWith(".json") ? target : path.join(target, "tsconfig.json");
  });
}

function readConfig(file: string, disk: Disk): TsConfig {
  configServer ??= new Server(disk);
  configServer.disk = disk;
  const full = configServer.api.parseConfigFile(file);
  const parsed: Lacking<typeof full, "errors"> = full;
  const fault = parsed.errors?.find(isConfigFault);
  if (fault) throw brokenConfig(file, fault.text);
  const json = parseJsonWithComments(disk.readFile(withSlashes(file)) ?? "");
  if (json === undefined) throw brokenConfig(file, "It is not valid JSON.");
  return { path: file, parsed: { fileNames: parsed.fileNames }, references: referencesIn(file, json) };
}

export function nativeEngine(): Engine {
  return {
    tree: nativeTreeApi(),
    readConfig,
    createLoader: () => new NativeLoader(),
    understands: (program) => program instanceof NativeProgram,
    filesOf: (program) => asOwn(NativeProgram, program).files(),
    isInstalled: (program, fileName) =>
      asOwn(NativeProgram, program).isSourceFileFromExternalLibrary({ fileName }),
    // Referenced projects are always read from their sources.
    referencedOutputs: () => [],
  };
}
