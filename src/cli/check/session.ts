import type { ESLint } from "eslint";
import { createLinter } from "./linter.js";
import type { Setup } from "./plan/plan.js";
import { readSuppressions, type Suppressions } from "./suppressions.js";

/** What one thread keeps from job to job. */
export interface Session {
  readonly setup: Setup;
  /** For asking after a file's config. */
  readonly eslint: ESLint;
  readonly suppressions: Suppressions;
}

export function startSession(setup: Setup): Session {
  return { setup, eslint: createLinter(setup), suppressions: readSuppressions(setup.options) };
}
