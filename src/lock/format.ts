import { isRecord, isStringList, messageOf, UsageError } from "../base/usage-error.js";

export const LOCK_FILE = "variants.lock.json";
const FORMAT_VERSION = 1;
export const LOCK_COMMAND = "`npx eslint-plugin-variants lock`";

/** The variants of each union, by the union's identity. */
export type Lock = ReadonlyMap<string, ReadonlySet<string>>;

/** By code unit, since a locale's order differs between machines. */
export const sorted = (names: Iterable<string>): string[] => [...names].sort();

/** Each list ends in `null`, so that every variant's line has its comma and a new one is one added line. */
export function formatLock(lock: Lock): string {
  const unions = Object.fromEntries(
    sorted(lock.keys()).map((id) => [id, [...sorted(lock.get(id) ?? []), null]]),
  );
  return `${JSON.stringify({ version: FORMAT_VERSION, unions }, undefined, 2)}\n`;
}

export function parseLock(text: string, file: string): Lock {
  const fail = (cause: string): never => {
    throw new UsageError(
      `${file} ${cause}. Restore it from version control, or delete it and run ${LOCK_COMMAND}.`,
    );
  };
  if (/^(?:<{7}|={7}|>{7})/m.test(text)) {
    throw new UsageError(
      `${file} has merge-conflict markers. Keep the lines of both sides, then run ${LOCK_COMMAND}.`,
    );
  }
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    fail(`is not valid JSON (${messageOf(error)})`);
  }
  if (!isRecord(data) || typeof data.version !== "number") return fail('has no format "version"');
  if (data.version > FORMAT_VERSION) {
    throw new UsageError(
      `${file} has format version ${data.version}, and this release reads up to ${FORMAT_VERSION}. Upgrade eslint-plugin-variants.`,
    );
  }
  if (data.version !== FORMAT_VERSION) return fail(`has the unknown format version ${data.version}`);
  if (!isRecord(data.unions)) return fail('has no "unions" object');
  return new Map(
    Object.entries(data.unions).map(([id, list]) => {
      const names: unknown = Array.isArray(list) ? list.filter((name) => name !== null) : list;
      return [id, new Set(isStringList(names) ? names : fail(`has no list of variants for "${id}"`))];
    }),
  );
}
