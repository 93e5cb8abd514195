import { memoize } from "../base/memo.js";
import { invalid, isRecord, isStringList, messageOf, oneOf, UsageError } from "../base/usage-error.js";
import { SCOPES, type Scope } from "./scopes.js";

/** A name as it is, or the pattern that was written as `"/pattern/flags"`. */
export type NamePattern = string | RegExp;

/** typescript-eslint's type specifier, with its short forms spelt out. */
export interface TypeSpecifier {
  readonly names: readonly NamePattern[];
  readonly from?: "file" | "lib" | "package";
  readonly path?: string;
  readonly package?: NamePattern;
}

export interface Settings {
  readonly module: Scope;
  readonly ignoreTypes: readonly TypeSpecifier[];
  readonly onlyTypes: readonly TypeSpecifier[] | undefined;
  readonly ignoreVariants: readonly RegExp[];
  readonly catchAllComment: RegExp;
  readonly autofix: boolean;
  readonly trustedPackages: readonly string[];
}

const DEFAULTS: Settings = {
  module: "file",
  ignoreTypes: [],
  onlyTypes: undefined,
  ignoreVariants: [],
  catchAllComment: /^catch-all\b/i,
  autofix: true,
  trustedPackages: [],
};

const PARSERS: { [Name in keyof Settings]: (name: string, value: unknown) => Settings[Name] } = {
  module: (name, value) => oneOf(name, value, SCOPES),
  ignoreTypes: (name, value) => listOf(name, value, "type specifiers", parseSpecifier),
  onlyTypes: (name, value) => {
    const specifiers = listOf(name, value, "type specifiers", parseSpecifier);
    return specifiers.length > 0 ? specifiers : invalid(name, value, "left out, or name at least one type");
  },
  ignoreVariants: (name, value) => listOf(name, value, "regular expressions", parsePattern),
  catchAllComment: parsePattern,
  autofix: (name, value) => (typeof value === "boolean" ? value : invalid(name, value, "true or false")),
  trustedPackages: (name, value) => listOf(name, value, "package names", parsePackageName),
};

const parseRecord = memoize((raw: Record<string, unknown>): Settings => {
  const names = Object.keys(PARSERS) as (keyof Settings)[];
  const entries = Object.entries(raw).flatMap(([key, value]) => {
    const name = names.find((candidate) => candidate === key);
    if (!name)
      throw new UsageError(
        `settings.variants.${key} is not a setting. The settings are ${names.join(", ")}.`,
      );
    return value === undefined ? [] : [[name, PARSERS[name](`settings.variants.${name}`, value)] as const];
  });
  return { ...DEFAULTS, ...Object.fromEntries(entries) };
});

/** Validates `settings.variants`. */
export function parseSettings(raw: unknown): Settings {
  if (raw === undefined) return DEFAULTS;
  return isRecord(raw) ? parseRecord(raw) : invalid("settings.variants", raw, "an object");
}

function listOf<T>(
  name: string,
  value: unknown,
  items: string,
  parse: (name: string, item: unknown) => T,
): T[] {
  if (!Array.isArray(value)) return invalid(name, value, `an array of ${items}`);
  return value.map((item, index) => parse(`${name}[${index}]`, item));
}

function parsePackageName(name: string, value: unknown): string {
  const isName = typeof value === "string" && /^(?:@[^\s/*]+\/)?[^\s/*@]+$/.test(value);
  return isName ? value : invalid(name, value, 'the name of one package, such as "ledger" or "@acme/ledger"');
}

function parseNamePattern(name: string, value: string): NamePattern {
  const [, source, flags] = /^\/(.+)\/([a-z]*)$/.exec(value) ?? [];
  return source === undefined ? value : compile(name, value, source, flags);
}

function parsePattern(name: string, value: unknown): RegExp {
  if (typeof value !== "string") return invalid(name, value, "a regular expression, written as a string");
  return compile(name, value, value);
}

function compile(name: string, value: string, source: string, flags?: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    return invalid(name, value, `a valid regular expression (${messageOf(error)})`);
  }
}

const SPECIFIER_FORMS =
  'a name, { from: "file", name, path? }, { from: "lib", name } or { from: "package", name, package }';

function parseSpecifier(name: string, value: unknown): TypeSpecifier {
  if (typeof value === "string") return { names: [parseNamePattern(name, value)] };
  if (isRecord(value)) {
    const { from, name: written, path, package: packageName, ...extra } = value;
    const texts = [written].flat();
    if (isStringList(texts) && Object.keys(extra).length === 0) {
      const names = texts.map((text) => parseNamePattern(`${name}.name`, text));
      if (from === "package" && typeof packageName === "string" && path === undefined) {
        return { from, names, package: parseNamePattern(`${name}.package`, packageName) };
      }
      if (packageName === undefined) {
        if ((from === "file" || from === "lib") && path === undefined) return { from, names };
        if (from === "file" && typeof path === "string") return { from, names, path };
      }
    }
  }
  return invalid(name, value, SPECIFIER_FORMS);
}
