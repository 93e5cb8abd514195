// Runs the jobs of a plan, in this thread or spread over workers.
import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { ESLint } from "eslint";
import { UsageError } from "../../base/usage-error.js";
import { PACKAGE_NAME } from "../../config/package.js";
import type { Progress } from "../progress.js";
import { runJob } from "./job.js";
import type { Session } from "./session.js";
import type { Job, Plan, Setup } from "./plan/plan.js";

/** An error loses its class on the way from a worker, so one for the user travels as its message. */
export type Reply = { readonly results: ESLint.LintResult[] } | { readonly usageError: string };

interface Runner {
  run(job: Job): Promise<ESLint.LintResult[]>;
  stop?(): Promise<unknown>;
}

function startWorker(setup: Setup, progress: Progress): Runner {
  let worker: Worker | undefined;
  return {
    async run(job) {
      progress.stage(`Checking ${path.relative(process.cwd(), job.project?.path ?? "")}`);
      worker ??= new Worker(new URL("worker.js", import.meta.url), { workerData: setup });
      worker.postMessage(job);
      const [reply] = (await once(worker, "message")) as [Reply];
      if ("usageError" in reply) throw new UsageError(reply.usageError.replace(`${PACKAGE_NAME}: `, ""));
      return reply.results;
    },
    stop: async () => worker?.terminate(),
  };
}

/** The result of each file that some project holds. It doesn't depend on the order in which jobs end. */
export async function runJobs(
  { setup, jobs, claims }: Plan,
  session: Session,
  progress: Progress,
): Promise<Map<string, ESLint.LintResult>> {
  const best = new Map<string, { rank: number; result: ESLint.LintResult }>();
  const rankOf = (job: Job, file: string): number => (claims.get(file) ?? jobs).indexOf(job);
  const wouldWin = (job: Job, file: string): boolean =>
    rankOf(job, file) < (best.get(file)?.rank ?? Infinity);

  const waiting = [...jobs];
  const work = async (runner: Runner): Promise<void> => {
    for (let job; (job = waiting.shift());) {
      const files = job.files.filter(wouldWin.bind(undefined, job));
      if (files.length === 0 && !setup.preset?.listed) continue;
      for (const result of await runner.run({ ...job, files })) {
        if (wouldWin(job, result.filePath))
          best.set(result.filePath, { rank: rankOf(job, result.filePath), result });
      }
    }
  };

  const count = Math.min(setup.options.workers, jobs.length);
  const runners: Runner[] =
    count > 1
      ? Array.from({ length: count }, () => startWorker(setup, progress))
      : [{ run: (job) => runJob(session, job, progress) }];
  try {
    await Promise.all(runners.map(work));
  } finally {
    waiting.length = 0;
    for (const runner of runners) await runner.stop?.();
  }
  return new Map([...best].map(([file, { result }]) => [file, result]));
}
