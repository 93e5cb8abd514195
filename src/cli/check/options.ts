// The flags of `check`. Those that ESLint has too mean what they mean there.
import os from "node:os";
import type { ParseArgsConfig, parseArgs } from "node:util";
import { invalid, oneOf, UsageError } from "../../base/usage-error.js";

export const CHECK_FLAGS = {
  since: { type: "string" },
  project: { type: "string", short: "p", multiple: true },
  concurrency: { type: "string" },

  config: { type: "string", short: "c" },
  "config-lookup": { type: "boolean" },
  flag: { type: "string", multiple: true },
  "inline-config": { type: "boolean" },
  "report-unused-disable-directives": { type: "boolean" },
  "report-unused-disable-directives-severity": { type: "string" },
  "suppressions-location": { type: "string" },
  "pass-on-unpruned-suppressions": { type: "boolean" },

  ext: { type: "string", multiple: true },
  ignore: { type: "boolean" },
  "ignore-pattern": { type: "string", multiple: true },
  "warn-ignored": { type: "boolean" },
  "error-on-unmatched-pattern": { type: "boolean" },
  "pass-on-no-patterns": { type: "boolean" },

  fix: { type: "boolean" },
  "fix-dry-run": { type: "boolean" },
  "fix-type": { type: "string", multiple: true },

  format: { type: "string", short: "f" },
  "output-file": { type: "string", short: "o" },
  color: { type: "boolean" },
  quiet: { type: "boolean" },
  "max-warnings": { type: "string" },
  "exit-on-fatal-error": { type: "boolean" },

  // A cache changes no verdict but a stale one, so these are taken and do nothing.
  cache: { type: "boolean" },
  "cache-location": { type: "string" },
  "cache-strategy": { type: "string" },
} as const satisfies ParseArgsConfig["options"];

type Flags = ReturnType<typeof parseArgs<{ options: typeof CHECK_FLAGS }>>["values"];

const FIX_TYPES = ["directive", "problem", "suggestion", "layout"] as const;
const SEVERITIES = ["off", "warn", "error"] as const;

const splitAtCommas = (values: readonly string[] | undefined): string[] | undefined =>
  values?.flatMap((value) => value.split(",")).map((value) => value.trim());

function workersFor(concurrency = "off"): number {
  if (concurrency === "off") return 1;
  // As ESLint has it: half of the cores.
  if (concurrency === "auto") return Math.max(1, Math.floor(os.availableParallelism() / 2));
  return /^[1-9]\d*$/.test(concurrency)
    ? Number(concurrency)
    : invalid("--concurrency", concurrency, 'a positive whole number, "auto" or "off"');
}

function unusedDirectivesFor(flags: Flags): (typeof SEVERITIES)[number] | undefined {
  const name = "report-unused-disable-directives-severity";
  const severity = flags[name];
  if (severity === undefined) return flags["report-unused-disable-directives"] ? "error" : undefined;
  if (flags["report-unused-disable-directives"])
    throw new UsageError(`--report-unused-disable-directives and --${name} exclude each other. Drop one.`);
  return SEVERITIES[Number.parseInt(severity)] ?? oneOf(`--${name}`, severity, SEVERITIES);
}

/** Plain data, so that it can be sent to a worker. */
export type CheckOptions = ReturnType<typeof checkOptions>;

export function checkOptions(flags: Flags, paths: readonly string[]) {
  const { fix = false, "fix-dry-run": isDryRun = false, "max-warnings": limit = "-1" } = flags;
  if (!/^(?:-1|\d+)$/.test(limit)) invalid("--max-warnings", limit, "a whole number");
  if (fix && isDryRun) throw new UsageError("--fix and --fix-dry-run exclude each other. Drop one.");
  if (flags["fix-type"] && !fix && !isDryRun)
    throw new UsageError("--fix-type needs --fix or --fix-dry-run.");
  const extensions = splitAtCommas(flags.ext) ?? [];
  if (extensions.includes("")) invalid("--ext", flags.ext?.join(), "a list of extensions, such as .ts,.tsx");
  return {
    paths,
    since: flags.since,
    projects: flags.project ?? [],
    workers: workersFor(flags.concurrency),

    config: flags.config,
    looksUpConfig: flags["config-lookup"] ?? true,
    featureFlags: splitAtCommas(flags.flag),
    allowInlineConfig: flags["inline-config"] ?? true,
    unusedDirectives: unusedDirectivesFor(flags),
    suppressionsLocation: flags["suppressions-location"],
    passOnUnpruned: flags["pass-on-unpruned-suppressions"] ?? false,

    extensions,
    ignore: flags.ignore ?? true,
    ignorePatterns: flags["ignore-pattern"] ?? [],
    warnIgnored: flags["warn-ignored"] ?? true,
    errorOnUnmatchedPattern: flags["error-on-unmatched-pattern"] ?? true,
    passOnNoPatterns: flags["pass-on-no-patterns"] ?? false,

    makesFixes: fix || isDryRun,
    writesFixes: fix,
    fixTypes: splitAtCommas(flags["fix-type"])?.map((type) => oneOf("--fix-type", type, FIX_TYPES)),

    format: flags.format ?? "stylish",
    outputFile: flags["output-file"],
    color: flags.color,
    quiet: flags.quiet ?? false,
    maxWarnings: Number(limit),
    exitOnFatalError: flags["exit-on-fatal-error"] ?? false,
  };
}
