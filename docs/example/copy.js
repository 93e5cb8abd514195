// A copy of this project as a git repository, in which the variant marked "just added" is not committed yet.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const here = import.meta.dirname;
const COMMAND = path.join(here, "../../dist/src/cli/main.js");
const NEW_VARIANT = /^.*\/\/ just added\r?\n/m;
const COMMITTER = [
  "-c",
  "user.name=example",
  "-c",
  "user.email=example@example.invalid",
  "-c",
  "commit.gpgsign=false",
];

/** Calls `use` with `git` and `check`, which run in the copy and return what they print. */
export function inCopy(use) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "variants-example-")));
  const run = (program, args, worstStatus) => {
    const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: root, encoding: "utf8" });
    if (error) throw new Error(`The example needs ${program} on the PATH (${error.message}).`);
    if (status > worstStatus) throw new Error(`${args.join(" ")} failed: ${stderr}`);
    return stdout.replaceAll(root + path.sep, "");
  };
  const git = (...args) => run("git", args, 0);
  const check = (...args) => run(process.execPath, [COMMAND, "check", "--since", "HEAD", ...args], 1);

  try {
    for (const name of ["tsconfig.json", "src"])
      fs.cpSync(path.join(here, name), path.join(root, name), { recursive: true });
    const file = path.join(root, "src/parcel.ts");
    const grown = fs.readFileSync(file, "utf8");
    fs.writeFileSync(file, grown.replace(NEW_VARIANT, ""));
    git("init");
    git("add", ".");
    git(...COMMITTER, "commit", "--no-verify", "--message", "Track parcels");
    fs.writeFileSync(file, grown);
    return use({ git, check });
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
