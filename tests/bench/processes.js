// Whole processes on effect's source, run in turns.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { HOME, median, printTable, project } from "./corpus.js";

const script = (file) => path.join(HOME, "node_modules", file);
const ESLINT = script("eslint/bin/eslint.js");
export const OURS = script("eslint-plugin-variants/dist/src/cli/main.js");

const NATIVE_RULE = "typescript/switch-exhaustiveness-check";
const ON_TYPESCRIPT_7 = { VARIANTS_TYPESCRIPT: "typescript-7" };

export function run(cwd, args, env = {}) {
  const start = performance.now();
  const preload = ["--require", path.join(import.meta.dirname, "peak-memory.cjs")];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...preload, ...args], {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  const megabytes = Number(/peak-kilobytes (\d+)/.exec(stderr)?.[1]) / 1024;
  return { seconds: (performance.now() - start) / 1000, megabytes, stdout };
}

/** The sources also mention rules that no contender loads, and ESLint reports those. */
export const reportsIn = (stdout) =>
  JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => /^variants\/|switch-exhaustiveness/.test(ruleId))
      .map(({ line, message }) => `${filePath}:${line} ${message}`),
  );

/** effect, with a lock and its most used union tagged `@private`. */
export function taggedProject() {
  const root = project("effect", "effect-tagged");
  const file = path.join(root, "src/SchemaAST.ts");
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("export type AST =", "/** @private */\n$&"));
  run(root, [OURS, "lock"]);
  return root;
}

export function measureProcesses(rounds) {
  const [plain, tagged] = [project("effect"), taggedProject()];
  const eslint = (config, ...more) => [ESLINT, "-c", `${config}.config.js`, "-f", "json", ...more];
  const check = (config) => [OURS, "check", "-c", `${config}.config.js`, "-f", "json"];
  const oxlint = (...more) => [script("oxlint/bin/oxlint"), ...more, "-f", "json", "src"];
  const contenders = [
    ["ESLint, the peer's one rule", plain, eslint("peer")],
    ["ESLint, `recommended`", plain, eslint("recommended")],
    ["the same, with a lock and `AST` tagged `@private`", tagged, eslint("recommended")],
    ["`check` on TypeScript 6", plain, check("recommended")],
    ["`check` on TypeScript 7", plain, check("recommended"), ON_TYPESCRIPT_7],
    [
      "oxlint, `recommended`, on TypeScript 7",
      plain,
      oxlint("-c", "recommended.oxlintrc.json"),
      ON_TYPESCRIPT_7,
    ],
    ["oxlint, its own native rule", plain, oxlint("--type-aware", "-A", "all", "-D", NATIVE_RULE)],
  ].map(([name, cwd, args, env]) => ({ name, cwd, args, env, runs: [] }));
  for (let round = 0; round < rounds; round++)
    for (const { cwd, args, env, runs } of contenders) runs.push(run(cwd, args, env));

  const medianOf = ({ runs }, key) => median(runs.map((result) => result[key]));
  const [peer, recommended, , checked, checkedOn7] = contenders;
  printTable(
    contenders.map((contender) => {
      const [seconds, megabytes] = [medianOf(contender, "seconds"), medianOf(contender, "megabytes")];
      const { stdout } = contender.runs[0];
      // The native compiler works in a child process, whose memory the preload can't see.
      const isOxlint = contender.name.startsWith("oxlint");
      const isNative = isOxlint || contender.env === ON_TYPESCRIPT_7;
      return {
        contender: contender.name,
        seconds: seconds.toFixed(1),
        "time ratio": (seconds / medianOf(peer, "seconds")).toFixed(2),
        "peak MB": isNative ? "" : megabytes.toFixed(0),
        "memory ratio": isNative ? "" : (megabytes / medianOf(peer, "megabytes")).toFixed(2),
        reports: isOxlint ? JSON.parse(stdout).diagnostics.length : reportsIn(stdout).length,
      };
    }),
  );
  const agrees = (stdout) =>
    String(reportsIn(stdout).sort()) === String(reportsIn(recommended.runs[0].stdout).sort());
  for (const { name, runs } of [checked, checkedOn7])
    console.log(`Same reports from ${name}: ${agrees(runs[0].stdout)}`);
  console.log(
    `Same reports from --concurrency 2: ${agrees(run(plain, eslint("recommended", "--concurrency", "2")).stdout)}\n`,
  );
}
