// Installs the packed plugin into a new project for each setup, and uses it as that project would.
// Usage: npm run test:versions [-- setup ...]
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { SETUPS } from "./setups.js";
import { run } from "./steps.js";

const REPOSITORY = path.resolve(import.meta.dirname, "../..");

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETUPS);
const unknown = names.find((name) => !Object.hasOwn(SETUPS, name));
if (unknown !== undefined) {
  console.error(`"${unknown}" is no setup. The setups are ${Object.keys(SETUPS).join(", ")}.`);
  process.exit(2);
}

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "variants-versions-")));
run(REPOSITORY, 0, "npm", "pack", "--pack-destination", scratch);
const tarball = path.join(scratch, fs.readdirSync(scratch)[0]);
for (const name of names) {
  const root = path.join(scratch, name);
  try {
    const setup = SETUPS[name];
    const versions = await setup.use(
      root,
      setup.fromGit ? `git+${pathToFileURL(REPOSITORY)}` : tarball,
      setup,
    );
    console.log(`ok ${name}: ${versions}`);
  } catch (error) {
    console.error(`FAILED ${name}, kept in ${root}\n${error.message}`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) fs.rmSync(scratch, { recursive: true });
