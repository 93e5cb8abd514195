// TypeScript 7's own modules. Its API is not yet stable, so what differs between 7.0 and 7.1 is named here.
import { createRequire } from "node:module";
import path from "node:path";
import type * as Ast from "typescript-7/ast";
import type * as Sync from "typescript-7/sync";

/** How a tree is laid out in the bytes that the server sends. */
export interface Protocol {
  readonly PROTOCOL_VERSION: number;
  readonly HEADER_OFFSET_NODES: number;
  /** For each kind, the names of its children in the order in which they are sent. */
  readonly childProperties: Readonly<Record<number, readonly string[] | undefined>>;
}

/** The layouts that tree.ts can read: 7.0's and 7.1's. */
const KNOWN_PROTOCOLS = [5, 10];

export let ast: typeof Ast;
export let sync: typeof Sync;
export let protocol: Protocol;
/** What a file callback returns to let the server look for itself, and for a file that isn't there. */
export let answers: { readonly askTheSystem: unknown; readonly missing: null | undefined };

/** Returns false if the package's API is not one that we know. */
export function loadNativeModules(directory: string): boolean {
  const require = createRequire(import.meta.url);
  const load = (file: string): unknown => require(path.join(directory, "dist", file));
  try {
    protocol = load("api/node/protocol.js") as Protocol;
    ast = load("ast/index.js") as typeof Ast;
    sync = load("api/sync/api.js") as typeof Sync;
    const { serverFS } = load("api/fs.js") as { serverFS?: { useOS: unknown } };
    answers = { askTheSystem: serverFS?.useOS, missing: serverFS ? undefined : null };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return false;
    throw error;
  }
  return KNOWN_PROTOCOLS.includes(protocol.PROTOCOL_VERSION);
}

/** An object of 7.1's API as 7.0 has it: without the named members. */
export type Lacking<T, Names extends keyof T> = Omit<T, Names> & Partial<Pick<T, Names>>;

/** Whatever the door hands back to this engine is one of the engine's own objects. */
export function asOwn<T>(kind: abstract new (...args: never[]) => T, value: unknown): T {
  if (value instanceof kind) return value;
  throw new TypeError(`Expected a ${kind.name}.`);
}
