#!/usr/bin/env node
import { parseArgs } from "node:util";
import { invalid, messageOf, UsageError } from "../base/usage-error.js";
import { VERSION } from "../config/package.js";
import { Progress } from "./progress.js";

const HELP = `Usage: eslint-plugin-variants <command> [options]

Commands:
  lock              Record the variants of every matched union in ./variants.lock.json
  check [paths]     Give this plugin's ESLint reports, faster, and never from a cache

Options for lock:
  --check               Write nothing; exit 1 if the lock is out of date
  -p, --project FILE    A tsconfig to read, with its references (repeatable; default: tsconfig.json)

Options for check:
  -c, --config FILE     The ESLint config (default: as ESLint finds it)
  -f, --format NAME     An ESLint formatter (default: stylish)
  --fix                 Apply the autofixes
  --max-warnings N      Exit 1 on more than N warnings
  -p, --project FILE    A tsconfig to read, with its references (repeatable; default: as the config says)

  -h, --help            Show this help
  -v, --version         Show the version

Exit codes: 0 clean, 1 findings, 2 could not run.`;

const OPTIONS = {
  check: { type: "boolean" },
  config: { type: "string", short: "c" },
  fix: { type: "boolean" },
  format: { type: "string", short: "f" },
  help: { type: "boolean", short: "h" },
  "max-warnings": { type: "string" },
  project: { type: "string", short: "p", multiple: true },
  version: { type: "boolean", short: "v" },
} as const;

const SEE_HELP = "See `eslint-plugin-variants --help`.";

function parse(args: readonly string[]) {
  // ESLint's "no limit" looks like an option to parseArgs.
  const joined = args.join("\0").replace("--max-warnings\0-1", "--max-warnings=-1").split("\0");
  try {
    return parseArgs({ args: args.length > 0 ? joined : [], options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0] ?? ""}. ${SEE_HELP}`);
  }
}

async function run(args: readonly string[], progress: Progress): Promise<number> {
  const { values, positionals } = parse(args);
  const [command, ...paths] = positionals;
  if (values.help ?? values.version) {
    console.log(values.help ? HELP : VERSION);
    return 0;
  }
  const allow = (...names: (keyof typeof OPTIONS)[]): void => {
    const stray = Object.keys(values).find((name) => !names.some((allowed) => allowed === name));
    if (stray) throw new UsageError(`${command ?? ""} has no option --${stray}. ${SEE_HELP}`);
  };
  const projects = values.project ?? [];
  // Each command is loaded on demand, so that --help doesn't wait for TypeScript.
  if (command === "lock") {
    allow("check", "project");
    if (paths.length > 0) throw new UsageError("lock takes no paths. Name a tsconfig with --project.");
    const { runLock } = await import("./lock/run.js");
    return runLock({ projects, check: values.check ?? false }, progress);
  }
  if (command === "check") {
    allow("config", "fix", "format", "max-warnings", "project");
    const { config, fix = false, format = "stylish", "max-warnings": limit = "-1" } = values;
    if (!/^(?:-1|\d+)$/.test(limit)) invalid("--max-warnings", limit, "a whole number");
    const { runCheck } = await import("./check/run.js");
    return runCheck({ paths, projects, config, fix, format, maxWarnings: Number(limit) }, progress);
  }
  throw new UsageError(
    `${command === undefined ? "no command given" : `"${command}" is not a command`}. The commands are lock and check. ${SEE_HELP}`,
  );
}

const progress = new Progress(process.stderr);
try {
  process.exitCode = await run(process.argv.slice(2), progress);
} catch (error) {
  progress.clear();
  console.error(error instanceof UsageError ? error.message : error);
  process.exitCode = 2;
}
