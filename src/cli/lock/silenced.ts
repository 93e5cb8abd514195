import path from "node:path";
import type { FileContext } from "../../checks/finding.js";
import { CHECKS } from "../../checks/index.js";
import { withSlashes } from "../../compiler/packages.js";
import type { LockFile } from "../../lock/file.js";
import { enabledRules, type FileConfig } from "../eslint/file-config.js";

/** The rules that read the lock, with the options under which they report only what is new. */
const LOCK_RULES = [
  { name: "exhaustive-match", options: { report: "new" } },
  { name: "no-wildcard-arm", options: { report: "new" } },
  { name: "no-overlooked-variant", options: {} },
] as const;

export interface SilencedReport {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly rule: string;
}

/** The places in a file that are reported while `lock` stands, and no longer once it has every variant. */
export function silencedIn(
  file: FileContext,
  filePath: string,
  config: FileConfig | undefined,
  lock: LockFile,
): SilencedReport[] {
  const enabled = config ? enabledRules(config) : [];
  const readsLock = ({ name }: { name: string }): boolean => LOCK_RULES.some((rule) => rule.name === name);
  const rules = enabled.length > 0 ? enabled.filter(readsLock) : LOCK_RULES;
  // To an empty lock, as to a current one, no variant is new.
  const current: LockFile = { ...lock, unions: new Map() };
  return rules.flatMap(({ name, options }) => {
    const startsUnder = (standing: LockFile): number[] =>
      CHECKS[name]({ ...file, lock: () => standing }, options).map(({ span }) => span.start);
    const before = startsUnder(lock);
    const after = before.length > 0 ? startsUnder(current) : [];
    return [...new Set(before)]
      .filter((start) => !after.includes(start))
      .map((start) => {
        const { line, character } = file.source.getLineAndCharacterOfPosition(start);
        const relative = withSlashes(path.relative(process.cwd(), filePath));
        return { file: relative, line: line + 1, column: character + 1, rule: name };
      });
  });
}
