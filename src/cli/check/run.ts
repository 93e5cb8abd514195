import type { Progress } from "../progress.js";
import { readHistory } from "../since/history.js";
import { planUnderConfig } from "./plan/under-config.js";
import { runJob } from "./job.js";
import { startSession } from "./session.js";
import type { CheckOptions } from "./options.js";
import { loadFormatter, report } from "./output.js";
import { noteUnchecked, planUnderPreset } from "./plan/under-preset.js";
import { runJobs } from "./workers.js";
import { writeFixes } from "./write-fixes.js";

/** Returns the exit code. */
export async function runCheck(options: CheckOptions, progress: Progress): Promise<number> {
  if (options.passOnNoPatterns && options.paths.length === 0) return 0;
  const history = options.since === undefined ? undefined : readHistory(options.since);
  const plan = (await planUnderConfig({ options, history })) ?? (await planUnderPreset({ options, history }));
  const session = startSession(plan.setup);
  const formatter = await loadFormatter(session);

  const checked = await runJobs(plan, session, progress);
  const unheld = [...plan.claims.keys()].filter((file) => !checked.has(file));
  const { preset } = plan.setup;
  const rest = preset ? [] : await runJob(session, { files: unheld }, progress);
  progress.clear();
  if (preset) noteUnchecked(plan.setup, unheld);

  const inOrder = [...plan.listing, ...checked.values(), ...rest];
  const results = [...new Map(inOrder.map((result) => [result.filePath, result])).values()];
  if (options.writesFixes) await writeFixes(results);
  return report(session, formatter, results);
}
