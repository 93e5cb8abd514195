// A library's types take most of a test's time, so the cases that only ask for reports share one program.
import { expect, it } from "vitest";
import { lazy } from "../../../src/base/memo.js";
import { cases } from "../../harness/cases.js";
import { lint, ruleOf } from "../../harness/lint.js";
import { compilerErrors } from "../../harness/program.js";

const IMPORT = /import [^;]*;/g;

const canShare = (entry) =>
  !entry.code.includes("\n") && Object.keys(entry).every((key) => key === "code" || key === "reports");

/** As `cases`, with the line `prefix` before each. In the shared file, each case is a namespace on a line of its own. */
export function libraryCases(prefix, table) {
  const entries = Object.entries(table).map(([name, entry]) => [
    name,
    typeof entry === "string" ? { code: entry } : entry,
  ]);
  const alone = entries.filter(([, entry]) => !canShare(entry));
  cases(
    Object.fromEntries(alone.map(([name, entry]) => [name, { ...entry, code: `${prefix}\n${entry.code}` }])),
  );

  const sharing = entries.filter(([, entry]) => canShare(entry));
  const imports = new Set(sharing.flatMap(([, { code }]) => code.match(IMPORT) ?? []));
  const lines = sharing.map(
    ([, { code }], index) => `namespace Case${index} { ${code.replace(IMPORT, "")} }`,
  );
  const fixture = { code: [prefix + [...imports].join(""), ...lines].join("\n") };
  const messages = lazy(() => lint(fixture));

  it("has cases that compile", () => expect(compilerErrors(fixture, fixture.code)).toEqual([]));
  sharing.forEach(([name, { reports }], index) =>
    it(name, () => {
      const own = messages().filter(({ line }) => line === index + 2);
      const [rule, text] = reports?.split(/: (.*)/) ?? [];
      expect(own.map((message) => [ruleOf(message), message.message])).toEqual(
        rule ? [[rule, expect.stringContaining(text)]] : [],
      );
    }),
  );
}
