export const HELP = `Usage: eslint-plugin-variants <command> [options]

Commands:
  check [paths]     Give this plugin's ESLint reports, faster, and never from a cache.
                    With no ESLint config: the recommended rules, on the tsconfig's files
  lock              Record the variants of every matched or listed union in ./variants.lock.json
  map UNION         Show every match and list over a union, and the variants that each one names

Options for check:
  --since REV           Report only what is new since this branch left REV. Needs no lock
  --fix                 Apply the autofixes
  --concurrency N       Check N projects at once: a number, auto or off (default: off)
  -c, --config FILE     The ESLint config (default: as ESLint finds it)
  --no-config-lookup    Ignore the ESLint config, and run the recommended rules
  -f, --format NAME     An ESLint formatter (default: stylish)
  As in ESLint: -o, --output-file, --quiet, --max-warnings, --no-color, --fix-dry-run, --fix-type,
  --ext, --ignore-pattern, --no-ignore, --no-warn-ignored, --no-error-on-unmatched-pattern,
  --pass-on-no-patterns, --no-inline-config, --report-unused-disable-directives,
  --report-unused-disable-directives-severity, --suppressions-location,
  --pass-on-unpruned-suppressions, --exit-on-fatal-error, --flag
  Accepted, with no effect: --cache, --cache-location, --cache-strategy

Options for lock:
  --check               Write nothing; exit 1 if the lock is out of date

Options for map:
  -f, --format NAME     grid or json (default: grid)
  --color, --no-color   Use colour, or don't (default: on a terminal)

Options for all:
  -p, --project FILE    A tsconfig to read, with its references. May be a glob, and be repeated
  -h, --help            Show this help
  -v, --version         Show the version

Exit codes: 0 clean, 1 findings, 2 could not run.`;
