// Whole processes on effect's source, run in turns.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { HOME, median, printTable, project } from "./corpus.js";

const script = (file) => path.join(HOME, "node_modules", file);
const [ESLINT, OURS] = [
  script("eslint/bin/eslint.js"),
  script("eslint-plugin-variants/dist/src/cli/main.js"),
];

function run(cwd, args) {
  const start = performance.now();
  const preload = ["--require", path.join(import.meta.dirname, "peak-memory.cjs")];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...preload, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  const megabytes = Number(/peak-kilobytes (\d+)/.exec(stderr)?.[1]) / 1024;
  return { seconds: (performance.now() - start) / 1000, megabytes, stdout };
}

/** The sources also mention rules that no contender loads, and ESLint reports those. */
const reportsIn = (stdout) =>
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
  const contenders = [
    ["ESLint, the peer's one rule", plain, eslint("peer")],
    ["ESLint, `recommended`", plain, eslint("recommended")],
    ["the same, with a lock and `AST` tagged `@private`", tagged, eslint("recommended")],
    ["`check`", plain, check("recommended")],
    ["`check`, no findings", plain, check("clean")],
    [
      "oxlint, its one rule",
      plain,
      [
        script("oxlint/bin/oxlint"),
        "--type-aware",
        "-A",
        "all",
        "-D",
        "typescript/switch-exhaustiveness-check",
        "-f",
        "json",
        "src",
      ],
    ],
  ].map(([name, cwd, args]) => ({ name, cwd, args, runs: [] }));
  for (let round = 0; round < rounds; round++)
    for (const { cwd, args, runs } of contenders) runs.push(run(cwd, args));

  const medianOf = ({ runs }, key) => median(runs.map((result) => result[key]));
  const [peer, recommended, , checked] = contenders;
  printTable(
    contenders.map((contender) => {
      const [seconds, megabytes] = [medianOf(contender, "seconds"), medianOf(contender, "megabytes")];
      const { stdout } = contender.runs[0];
      // oxlint does its work in a child process, whose memory the preload can't see.
      const isNative = contender.name.startsWith("oxlint");
      return {
        contender: contender.name,
        seconds: seconds.toFixed(1),
        "time ratio": (seconds / medianOf(peer, "seconds")).toFixed(2),
        "peak MB": isNative ? "" : megabytes.toFixed(0),
        "memory ratio": isNative ? "" : (megabytes / medianOf(peer, "megabytes")).toFixed(2),
        reports: isNative ? JSON.parse(stdout).diagnostics.length : reportsIn(stdout).length,
      };
    }),
  );
  const agrees = (stdout) =>
    String(reportsIn(stdout).sort()) === String(reportsIn(recommended.runs[0].stdout).sort());
  console.log(`Same reports from check: ${agrees(checked.runs[0].stdout)}`);
  console.log(
    `Same reports from --concurrency 2: ${agrees(run(plain, eslint("recommended", "--concurrency", "2")).stdout)}\n`,
  );
}
