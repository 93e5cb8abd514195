import { isRecord, isStringList, messageOf, UsageError } from "../base/usage-error.js";

export const LOCK_FILE = "variants.lock.json";
export const FORMAT_VERSION = 2;
export const LOCK_COMMAND = "`npx eslint-plugin-variants lock`";

/** The variants of each union, by its key. A key with none is another name of a union. */
export type Lock = ReadonlyMap<string, ReadonlySet<string>>;

export interface Contents {
  /** Version 1 lacks the unions that are only listed or tested, and those with no declaration. */
  readonly version: number;
  readonly unions: Lock;
}

/** By code unit, since a locale's order differs between machines. */
export const sorted = (names: Iterable<string>): string[] => [...names].sort();

/**
 * A union is an object, since Prettier folds a short array onto one line. It ends in `".": null`, so that every
 * variant's line has its comma and a new one is one added line. The indentation and line ends are `model`'s.
 */
export function formatLock(lock: Lock, model = ""): string {
  const indent = /^[ \t]+(?="version")/m.exec(model)?.[0] ?? "  ";
  // Written by hand, since an object would put the variants that look like numbers first.
  const object = (members: readonly string[], depth: number): string => {
    const lines = members.map((member) => `${indent.repeat(depth + 1)}${member}`);
    return lines.length > 0 ? `{\n${lines.join(",\n")}\n${indent.repeat(depth)}}` : "{}";
  };
  const union = (variants: ReadonlySet<string>): string => {
    let end = ".";
    while (variants.has(end)) end += ".";
    const members = sorted(variants).map((word) => `${JSON.stringify(word)}: true`);
    return object(members.length > 0 ? [...members, `"${end}": null`] : [], 2);
  };
  const unions = sorted(lock.keys()).map(
    (id) => `${JSON.stringify(id)}: ${union(lock.get(id) ?? new Set())}`,
  );
  const text = `${object([`"version": ${FORMAT_VERSION}`, `"unions": ${object(unions, 1)}`], 0)}\n`;
  return model.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}

export const hasConflict = (text: string): boolean => /^(?:<{7}|={7}|>{7})/m.test(text);

/** Version 1 has a list that ends in `null`. A merge may leave both forms in one file. */
function variantsIn(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((word) => word !== null);
  const isWellFormed =
    isRecord(value) && Object.values(value).every((mark) => mark === true || mark === null);
  return isWellFormed ? Object.keys(value).filter((word) => value[word] === true) : undefined;
}

export function parseLock(text: string, file: string): Contents {
  const fail = (cause: string): never => {
    throw new UsageError(
      `${file} ${cause}. Restore it from version control, or delete it and run ${LOCK_COMMAND}.`,
    );
  };
  if (hasConflict(text))
    throw new UsageError(
      `${file} has a merge conflict. Leave its markers in, and run ${LOCK_COMMAND} to settle it.`,
    );
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    fail(`is not valid JSON (${messageOf(error)})`);
  }
  if (!isRecord(data) || typeof data.version !== "number") return fail('has no format "version"');
  const { version } = data;
  if (version > FORMAT_VERSION) {
    throw new UsageError(
      `${file} has format version ${version}, and this release reads up to ${FORMAT_VERSION}. Upgrade eslint-plugin-variants.`,
    );
  }
  if (!Number.isInteger(version) || version < 1) return fail(`has the unknown format version ${version}`);
  if (!isRecord(data.unions)) return fail('has no "unions" object');
  const unions = Object.entries(data.unions).map(([id, value]) => {
    const words = variantsIn(value);
    return [id, new Set(isStringList(words) ? words : fail(`has no list of variants for "${id}"`))] as const;
  });
  return { version, unions: new Map(unions) };
}
