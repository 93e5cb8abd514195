// Chooses the engine once for the process, since modules read `SyntaxKind` as they load.
import { createRequire } from "node:module";
import path from "node:path";
import { UsageError } from "../base/usage-error.js";
import type { Engine } from "./api/engine.js";
import { classicEngine } from "./classic/engine.js";
import { nativeEngine } from "./native/engine.js";
import { loadNativeModules } from "./native/modules.js";

const SUPPORTED = "TypeScript 5.0 to 7.1";

const require = createRequire(import.meta.url);

function manifestOf(name: string): string {
  try {
    return require.resolve(`${name.startsWith(".") ? path.resolve(name) : name}/package.json`);
  } catch {
    throw new UsageError(`the package "${name}" is not installed. Install ${SUPPORTED}.`);
  }
}

function engineFor(name: string): Engine {
  const manifest = manifestOf(name);
  const directory = path.dirname(manifest);
  const { version } = require(manifest) as { version: string };
  const major = Number.parseInt(version);
  // Importing CommonJS from ESM makes Node lex all 9 MB of it for export names, and `require` doesn't.
  if (major === 5 || major === 6) return classicEngine(require(directory));
  if (major === 7 && loadNativeModules(directory)) return nativeEngine();
  throw new UsageError(
    `TypeScript ${version} (${directory}) is not supported. Install ${SUPPORTED}, or look for a newer release of this plugin.`,
  );
}

// An empty variable counts as unset.
export const engine = engineFor(process.env.VARIANTS_TYPESCRIPT || "typescript");
