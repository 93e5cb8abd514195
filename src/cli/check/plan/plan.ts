// What a run of `check` has to do. All of it is plain data, so that it can be sent to a worker.
import type { ESLint } from "eslint";
import { remember } from "../../../base/memo.js";
import type { History } from "../../since/history.js";
import type { ProjectConfig, Scripts } from "../../tsconfigs.js";
import type { CheckOptions } from "../options.js";

/** How `recommended` is run where no ESLint config asks for this plugin. */
export interface Preset {
  /** ESLint lints nothing outside its working folder, so this one holds every project. */
  readonly root: string;
  /** What git ignores. Undefined outside a repository. */
  readonly ignored: ReadonlySet<string> | undefined;
  /** Every file that a tsconfig lists. Given if the files that are only imported are to be checked too. */
  readonly listed?: ReadonlySet<string> | undefined;
}

/** What all jobs share. */
export interface Setup {
  readonly options: CheckOptions;
  readonly preset?: Preset | undefined;
  readonly scripts?: Scripts | undefined;
  readonly history?: History | undefined;
}

/** A project that may hold a file, and how to load it. */
export interface Candidate extends Pick<ProjectConfig, "path" | "ignoresReferences"> {
  /** An import of a component leads to its script, as in the programs that the rules load themselves. */
  readonly readsComponents?: boolean;
}

/** The files to check with one project's types, where its program holds them. With no project, ESLint finds their types. */
export interface Job {
  readonly project?: Candidate;
  readonly files: readonly string[];
}

export interface Plan {
  readonly setup: Setup;
  readonly jobs: readonly Job[];
  /** For each file, the jobs that may hold it. The first that does hold it counts. */
  readonly claims: ReadonlyMap<string, readonly Job[]>;
  /** The files that ESLint found, each with a result that is empty, or warns that a named file is ignored. */
  readonly listing: readonly ESLint.LintResult[];
}

/** One job for each project that may hold a file, and for each of `always`. */
export function jobsFor(
  candidates: Iterable<readonly [file: string, configs: readonly Candidate[]]>,
  always: readonly Candidate[] = [],
): Pick<Plan, "jobs" | "claims"> {
  const jobs = new Map<string, Job & { files: string[] }>();
  const jobOf = ({ path, ignoresReferences = false, readsComponents = false }: Candidate) => {
    const project = { path, ignoresReferences, readsComponents };
    return remember(jobs, JSON.stringify(project), () => ({ project, files: [] }));
  };
  always.forEach(jobOf);
  const claims = new Map([...candidates].map(([file, configs]) => [file, configs.map(jobOf)]));
  for (const [file, claimants] of claims) for (const job of claimants) job.files.push(file);
  return { jobs: [...jobs.values()], claims };
}
