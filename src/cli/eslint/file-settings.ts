import { ESLint } from "eslint";
import { messageOf } from "../../base/usage-error.js";
import { parseSettings, type Settings } from "../../config/settings.js";
import { isConfigMissing, type FileConfig } from "./file-config.js";

/**
 * Gives a file's ESLint config, and undefined where it has none. A config that can't be loaded gets one warning:
 * `lock` and `map` must work where ESLint doesn't.
 */
export function configFinder(): (file: string) => Promise<FileConfig | undefined> {
  const eslint = new ESLint();
  let hasWarned = false;
  const giveUp = (error: unknown): undefined => {
    if (isConfigMissing(error) || hasWarned) return undefined;
    const cause = messageOf(error).split("\n")[0] ?? "";
    console.error(`Your ESLint config can't be loaded, so its settings.variants are not used. ${cause}`);
    hasWarned = true;
    return undefined;
  };
  return (file) => eslint.calculateConfigForFile(file).catch(giveUp) as Promise<FileConfig | undefined>;
}

/** Gives `settings.variants` for a file, and the defaults where it has no ESLint config. */
export function settingsFinder(): (file: string) => Promise<Settings> {
  const configOf = configFinder();
  return async (file) => parseSettings((await configOf(file))?.settings?.variants);
}
