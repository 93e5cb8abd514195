import { expect, it } from "vitest";
import { lint, ruleOf } from "./lint.js";
import { compilerErrors } from "./program.js";
import { expectPromisesKept } from "./promises.js";

/** Removes a template's first line break and its common indentation. */
export function dedent(text) {
  if (!text.startsWith("\n")) return text;
  const [, margin] = /^\n( *)/.exec(text);
  return (
    text
      .slice(1)
      .replace(new RegExp(`^ {0,${margin.length}}`, "gm"), "")
      .trimEnd() + "\n"
  );
}

const FIXTURE_KEYS = [
  "code",
  "files",
  "filename",
  "compilerOptions",
  "preset",
  "rules",
  "settings",
  "config",
];
const EXPECTATION_KEYS = ["reports", "output", "writes", "unfixed", "suggests", "unsuggested", "broken"];

/** A mistyped key, such as `write`, would assert nothing. */
export function refuseUnknownKeys(fixture, otherKeys = []) {
  const known = [...FIXTURE_KEYS, ...EXPECTATION_KEYS, ...otherKeys];
  const unknown = Object.keys(fixture).find((key) => !known.includes(key));
  if (unknown) throw new Error(`"${unknown}" is not a key of a fixture. The keys are ${known.join(", ")}.`);
}

/**
 * Makes a test of each named fixture. A string is a fixture that gets no report. Beside a fixture's own keys:
 * - `reports`: one `"rule: part of the message"` for each report, in order
 * - `output`: all that `--fix` gives; `writes`: a part of it; `unfixed`: there is no fix
 * - `suggests`: a part of some suggestion's result; `unsuggested`: there is none
 * - `broken`: the code has a compiler error
 */
export function cases(table, shared = {}) {
  for (const [name, entry] of Object.entries(table)) {
    it(name, () => {
      const own = typeof entry === "string" ? { code: entry } : entry;
      const fixture = { ...shared, ...own, code: dedent(own.code), files: { ...shared.files, ...own.files } };
      refuseUnknownKeys(fixture);
      // The rules go first, since a user's linter hands them a program that nobody has checked.
      const messages = lint(fixture);
      const errors = compilerErrors(fixture, fixture.code);
      if (fixture.broken) expect(errors).not.toEqual([]);
      else expect(errors).toEqual([]);

      const wanted = [fixture.reports ?? []].flat().map((report) => {
        const [rule, ...text] = report.split(": ");
        return [rule, expect.stringContaining(text.join(": "))];
      });
      expect(messages.map((message) => [ruleOf(message), message.message])).toEqual(wanted);

      const { output, suggested } = expectPromisesKept(fixture, messages, errors);
      if (fixture.output !== undefined) expect(output).toBe(dedent(fixture.output));
      if (fixture.unfixed) expect(output).toBe(fixture.code);
      if (fixture.unsuggested) expect(suggested).toEqual([]);
      for (const part of [fixture.writes ?? []].flat()) expect(output).toContain(part);
      for (const part of [fixture.suggests ?? []].flat()) expect(suggested.join("\n---\n")).toContain(part);
    });
  }
}
