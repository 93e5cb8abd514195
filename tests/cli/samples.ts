// What the tests of the commands share.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { expect } from "vitest";

export const MISSING = "variants/exhaustive-match";

export const GEAR = 'export type Gear = "low" | "high" | "reverse";\n';

/** A switch that misses two variants, with `above` on the line before it. */
export const missing = (above = "", name = "shift") => `
export function ${name}(gear: import("./gear").Gear) {
  ${above}
  switch (gear) {
    case "low":
      return;
  }
}
`;

/** As `missing`, in need of no other file. */
export const ALONE = GEAR + missing().replace('import("./gear").', "");

export const config = (...blocks) => `
import parser from "@typescript-eslint/parser";
import variants from "eslint-plugin-variants";
const typed = (parserOptions) => ({ files: ["**/*.ts"], languageOptions: { parser, parserOptions } });
const preset = { ...variants.configs.recommended, files: ["**/*.ts"] };
export default [${blocks.join(",\n")}];
`;
export const SERVICE = "typed({ projectService: true })";

/** Each file's messages, by base name. */
export function messagesOf({ stdout, stderr }, note = "") {
  expect(stderr).toEqual(note);
  // The parser words this error differently when it finds itself under ESLint's own command.
  const alike = (_, value) =>
    value?.fatal && value.message.includes("parserOptions.project") ? { message: "Parsing error" } : value;
  return Object.fromEntries(
    JSON.parse(stdout, alike)
      .filter(({ messages }) => messages.length > 0)
      .map(({ filePath, messages }) => [path.basename(filePath), messages]),
  );
}

/** The rules reported in each file, or the start of a message that has no rule. */
export function rulesOf(output, note = "") {
  return Object.fromEntries(
    Object.entries(messagesOf(output, note)).map(([file, messages]) => [
      file,
      messages.map(({ ruleId, message }) => ruleId ?? message.split(/[:(]/)[0].trim()).join(),
    ]),
  );
}

/** Expects the same messages and exit code from both tools, and gives the rules reported in each file. */
export async function agreed(space, args = [], cwd = ".") {
  const eslint = await space.runEslint([...args, "-f", "json"], cwd);
  const check = await space.run(["check", ...args, "-f", "json"], cwd);
  expect(messagesOf(check)).toEqual(messagesOf(eslint));
  expect(check.status).toBe(eslint.status);
  return rulesOf(check);
}

/** Makes a workspace a repository, with its files committed on main. */
export function repository(space) {
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  const git = (...args) =>
    execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], {
      cwd: space.root,
      encoding: "utf8",
      stdio: "pipe",
    });
  const commit = () => {
    git("add", "--all");
    git("commit", "--allow-empty", "--message", "Change");
  };
  space.write(".gitignore", "node_modules\ndist\n.turbo\n");
  git("init", "--initial-branch", "main");
  commit();
  return { ...space, git, commit };
}
