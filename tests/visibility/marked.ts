import { expect, it } from "vitest";
import { dedent } from "../harness/cases.js";
import { lint } from "../harness/lint.js";
import { compilerErrors } from "../harness/program.js";

/**
 * Makes a test of each named piece of code, which comes after `header`. A line that ends in `// ✖` gets one report,
 * whose message has the text after the mark, and any other line gets none. So one program serves many idioms.
 */
export function markedCases(header, shared, table) {
  for (const [name, text] of Object.entries(table)) {
    it(name, () => {
      const code = `${dedent(header)}\n${dedent(text)}`;
      const fixture = { filename: "main.tsx", ...shared, code };
      const lines = code.split("\n");
      const wanted = lines.flatMap((line) => {
        const [, part] = /\/\/ ✖ ?(.*)$/.exec(line) ?? [];
        return part === undefined ? [] : [[line, expect.stringContaining(part)]];
      });
      expect(lint(fixture).map(({ line, message }) => [lines[line - 1], message])).toEqual(wanted);
      expect(compilerErrors(fixture, code)).toEqual([]);
    });
  }
}
