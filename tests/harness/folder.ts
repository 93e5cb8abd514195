import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export const tsconfig = (rest = {}) => ({
  compilerOptions: {
    strict: true,
    noEmit: true,
    lib: ["es5"],
    types: [],
    module: "preserve",
    jsx: "preserve",
  },
  ...rest,
});

/** A small project with no packages, removed when the test ends. A file is text, JSON data, or `null` to leave it out. */
export function folder(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "variants-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const at = (name) => path.join(root, name);
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(
      at(name),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  };
  for (const [name, content] of Object.entries({ "tsconfig.json": tsconfig(), ...files }))
    if (content !== null) write(name, content);
  return { root, at, write, read: (name) => fs.readFileSync(at(name), "utf8") };
}
