import { ESLint } from "eslint";
import { messageOf, UsageError } from "../../base/usage-error.js";
import { parseSettings, type Settings } from "../../config/settings.js";
import { isConfigMissing, type FileConfig } from "./file-config.js";

/**
 * Gives `settings.variants` for a file, as the ESLint config has it, and the defaults where there is no config.
 * A config that can't be loaded gets a warning: `lock` and `map` must work where ESLint doesn't.
 */
export function settingsFinder(overrideConfigFile?: string): (file: string) => Promise<Settings> {
  const eslint = new ESLint({ overrideConfigFile });
  let hasWarned = false;
  const giveUp = (error: unknown): undefined => {
    if (isConfigMissing(error) || hasWarned) return undefined;
    const cause = messageOf(error).split("\n")[0] ?? "";
    if (overrideConfigFile !== undefined)
      throw new UsageError(`${overrideConfigFile} can't be loaded. ${cause}`);
    console.error(`Your ESLint config can't be loaded, so its settings.variants are not used. ${cause}`);
    hasWarned = true;
    return undefined;
  };
  return async (file) => {
    const config = (await eslint.calculateConfigForFile(file).catch(giveUp)) as FileConfig | undefined;
    return parseSettings(config?.settings?.variants);
  };
}
