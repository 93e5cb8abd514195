// What an ESLint config says of one file, and of this plugin's part in it.
import fs from "node:fs";
import path from "node:path";
import type { ESLint, Linter } from "eslint";
import { isRecord } from "../../base/usage-error.js";
import { CHECKS, type RuleName } from "../../checks/index.js";
import { PACKAGE_NAME } from "../../config/package.js";

/** What ESLint's `calculateConfigForFile` gives. */
export interface FileConfig {
  readonly plugins?: Readonly<Record<string, { meta?: { name?: string } }>>;
  readonly rules?: Readonly<Record<string, readonly [severity: number, options?: object]>>;
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly languageOptions?: {
    readonly parser?: Linter.Parser;
    readonly parserOptions?: Readonly<Record<string, unknown>>;
  };
  readonly processor?: Linter.Processor;
}

export const TYPESCRIPT_PARSER = "typescript-eslint/parser";

/** ESLint's name for the kind of an error. */
export const templateOf = (error: unknown): unknown => (isRecord(error) ? error.messageTemplate : undefined);

export const isConfigMissing = (error: unknown): boolean => templateOf(error) === "config-file-missing";

/** The names under which a config has registered this plugin. */
export function namespacesIn({ plugins = {} }: FileConfig): string[] {
  return Object.keys(plugins).filter((name) => plugins[name]?.meta?.name === PACKAGE_NAME);
}

export function enabledRules(config: FileConfig): { name: RuleName; options: object }[] {
  return namespacesIn(config).flatMap((namespace) =>
    (Object.keys(CHECKS) as RuleName[]).flatMap((name) => {
      const [severity = 0, options = {}] = config.rules?.[`${namespace}/${name}`] ?? [];
      return severity > 0 ? { name, options } : [];
    }),
  );
}

/** A comment may turn a rule on, or be a disable comment that nothing needs any more. */
export function hasDirective(config: FileConfig, text: string): boolean {
  return text.includes("eslint") && namespacesIn(config).some((namespace) => text.includes(`${namespace}/`));
}

/** The config of a file, then those of the blocks that its processor finds in it. Empty for an ignored file. */
export async function configsOf(eslint: ESLint, file: string): Promise<FileConfig[]> {
  const configOf = (name: string) => eslint.calculateConfigForFile(name) as Promise<FileConfig | undefined>;
  const own = await configOf(file);
  const blocks = own?.processor ? blockNames(own.processor, file) : [];
  return [own, ...(await Promise.all(blocks.map(configOf)))].filter((config) => config !== undefined);
}

function blockNames(processor: Linter.Processor, file: string): string[] {
  try {
    const blocks = processor.preprocess?.(fs.readFileSync(file, "utf8"), file) ?? [];
    // A block with no name goes by its file's config.
    return blocks.flatMap((block, index) =>
      typeof block === "string" ? [] : path.join(file, `${index}_${block.filename}`),
    );
  } catch {
    // ESLint reports a processor's failure itself, if a rule of ours makes it lint the file.
    return [];
  }
}
