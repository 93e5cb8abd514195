// `check --since` against `check` on the same work tree, for changes to effect that reach more and more of it.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { median, printTable, project } from "./corpus.js";
import { OURS, reportsIn, run } from "./processes.js";

const AST = ["SchemaAST.ts", "export type AST =", '$&\n  | (Annotated & { readonly _tag: "Added" })'];
const OPTION = ["Option.ts", "export type Option<A> =", '$& { readonly _tag: "Maybe" } |'];
const HELPER = ["Function.ts", "export const identity =", "export const twice = (n: number) => n * 2\n$&"];

const CHANGES = {
  "a variant of `AST`": [AST],
  "a function in a file that all import": [HELPER],
  "variants of `AST` and `Option`": [AST, OPTION],
};

/** effect in a git repository, with edits that are not committed yet. */
function changedProject(name, edits, { isLocked }) {
  const root = project("effect", name);
  if (isLocked) run(root, [OURS, "lock"]);
  const git = (...args) => execFileSync("git", args, { cwd: root, stdio: "ignore" });
  git("init");
  git("add", ".");
  git("-c", "user.name=bench", "-c", "user.email=bench@example.invalid", "commit", "-m", "Start");
  for (const [file, found, replacement] of edits) {
    const location = path.join(root, "src", file);
    const text = fs.readFileSync(location, "utf8");
    if (!text.includes(found)) throw new Error(`${location} has no "${found}".`);
    fs.writeFileSync(location, text.replace(found, replacement));
  }
  return root;
}

function measureChange(change, edits, rounds) {
  const unlocked = changedProject("effect-changed", edits, { isLocked: false });
  const locked = changedProject("effect-changed-locked", edits, { isLocked: true });
  const check = [OURS, "check", "-c", "recommended.config.js", "-f", "json"];
  const turns = Array.from({ length: rounds }, () => ({
    plain: run(unlocked, check),
    since: run(unlocked, [...check, "--since", "HEAD"]),
    withLock: run(locked, check),
  }));
  const secondsOf = (contender) => median(turns.map((turn) => turn[contender].seconds));
  const ratioTo = (contender) => (secondsOf("since") / secondsOf(contender)).toFixed(2);
  return {
    change,
    seconds: secondsOf("since").toFixed(1),
    "to `check`": ratioTo("plain"),
    "to `check` with a lock": ratioTo("withLock"),
    "peak MB": median(turns.map(({ since }) => since.megabytes)).toFixed(0),
    reports: reportsIn(turns[0].since.stdout).length,
  };
}

export function measureSince(rounds) {
  printTable(Object.entries(CHANGES).map(([change, edits]) => measureChange(change, edits, rounds)));
}
