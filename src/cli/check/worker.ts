// A worker's entry point: it answers each job with a Reply.
import { parentPort, workerData } from "node:worker_threads";
import { UsageError } from "../../base/usage-error.js";
import { Progress } from "../progress.js";
import { runJob } from "./job.js";
import { startSession } from "./session.js";
import type { Job, Setup } from "./plan/plan.js";
import type { Reply } from "./workers.js";

const session = startSession(workerData as Setup);
// A worker's streams are never terminals, so this shows nothing.
const progress = new Progress(process.stderr);

async function replyTo(job: Job): Promise<Reply> {
  try {
    return { results: await runJob(session, job, progress) };
  } catch (error) {
    if (error instanceof UsageError) return { usageError: error.message };
    throw error;
  }
}

parentPort?.on("message", (job: Job) => {
  void replyTo(job).then((reply) => parentPort?.postMessage(reply));
});
