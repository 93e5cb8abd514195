import { parseArgs } from "node:util";
import { messageOf, oneOf, UsageError } from "../base/usage-error.js";
import { VERSION } from "../config/package.js";
import { CHECK_FLAGS, checkOptions } from "./check/options.js";
import { HELP } from "./help.js";
import { Progress } from "./progress.js";

const FLAGS = {
  ...CHECK_FLAGS,
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const SEE_HELP = "See `eslint-plugin-variants --help`.";

function parse(args: readonly string[]) {
  // ESLint's "no limit" looks like an option to parseArgs.
  const joined = args.join("\0").replace("--max-warnings\0-1", "--max-warnings=-1").split("\0");
  try {
    return parseArgs({
      args: args.length > 0 ? joined : [],
      options: FLAGS,
      allowPositionals: true,
      allowNegative: true,
    });
  } catch (error) {
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0] ?? ""}. ${SEE_HELP}`);
  }
}

async function dispatch(args: readonly string[], progress: Progress): Promise<number> {
  const { values, positionals } = parse(args);
  const [command, ...operands] = positionals;
  if (values.help === true || values.version === true) {
    console.log(values.help ? HELP : VERSION);
    return 0;
  }
  const allow = (...names: string[]): void => {
    const stray = Object.keys(values).find((name) => !names.includes(name));
    if (stray) throw new UsageError(`${command ?? ""} has no option --${stray}. ${SEE_HELP}`);
  };
  const projects = values.project ?? [];
  // Each command is loaded on demand, so that --help doesn't wait for TypeScript.
  switch (command) {
    case "check": {
      allow(...Object.keys(CHECK_FLAGS));
      const options = checkOptions(values, operands);
      return (await import("./check/run.js")).runCheck(options, progress);
    }
    case "lock": {
      allow("check", "project");
      if (operands.length > 0) throw new UsageError("lock takes no paths. Name a tsconfig with --project.");
      return (await import("./lock/run.js")).runLock({ projects, check: values.check ?? false }, progress);
    }
    case "map": {
      allow("color", "format", "project");
      const [union] = operands;
      if (!union || operands.length > 1)
        throw new UsageError(
          "map takes the name of one union, as in `map Order` or `map src/order.ts#Order`.",
        );
      const format = oneOf("--format", values.format ?? "grid", ["grid", "json"]);
      return (await import("./map/run.js")).runMap(
        { union, projects, format, color: values.color },
        progress,
      );
    }
    default: {
      const cause = command === undefined ? "no command given" : `"${command}" is not a command`;
      throw new UsageError(`${cause}. The commands are check, lock and map. ${SEE_HELP}`);
    }
  }
}

/** Returns the exit code. */
export async function runCommand(args: readonly string[]): Promise<number> {
  const progress = new Progress(process.stderr);
  try {
    return await dispatch(args, progress);
  } catch (error) {
    progress.clear();
    console.error(error instanceof UsageError ? error.message : error);
    return 2;
  }
}
