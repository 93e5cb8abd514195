// npm run bench [-- --rounds N] [processes] [since] [editor] [scaling]
import os from "node:os";
import { parseArgs } from "node:util";
import { install } from "./corpus.js";
import { measureEditor } from "./editor.js";
import { measureProcesses } from "./processes.js";
import { measureScaling } from "./scaling.js";
import { measureSince } from "./since.js";

const PARTS = {
  processes: measureProcesses,
  since: measureSince,
  scaling: measureScaling,
  editor: measureEditor,
};
const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "3" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!(rounds >= 1) || positionals.some((name) => !(name in PARTS))) {
  console.error(`Usage: npm run bench -- [--rounds N] [${Object.keys(PARTS).join("] [")}]`);
  process.exit(2);
}

install();
console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}\n`);
for (const [name, measure] of Object.entries(PARTS))
  if (positionals.length === 0 || positionals.includes(name)) await measure(rounds);
