import { describe, expect, it } from "vitest";
import { fileContext } from "../../src/checks/finding.js";
import { checkNoPrivateVariant } from "../../src/checks/no-private-variant.js";
import { checkNoSealedSubtype } from "../../src/checks/no-sealed-subtype.js";
import { checkValidTags } from "../../src/checks/valid-tags.js";
import { mainPathOf, programOf } from "../harness/program.js";

/** How often the visibility rules call the checker for one file. */
function checkerCalls(library, code) {
  const fixture = { files: { "lib.ts": library } };
  const program = programOf(fixture, code);
  let calls = 0;
  const checker = new Proxy(program.getTypeChecker(), {
    get:
      (target, name) =>
      (...args) => {
        calls++;
        return target[name](...args);
      },
  });
  const counted = { ...program, getTypeChecker: () => checker };
  const path = mainPathOf(fixture);
  const file = fileContext(counted, program.getSourceFile(path), path, undefined);
  for (const check of [checkNoPrivateVariant, checkNoSealedSubtype, checkValidTags]) check(file);
  return calls;
}

const library = (first = "", second = "") => `
  ${first} export interface Key { kind: "key"; secret: string }
  ${second} export class Door { width = 1 }
  /** @private Ordinary JSDoc. */ export function open(key: Key): void {}`;

describe("the visibility rules", () => {
  it("make no checker call in a project with no tagged variant", () => {
    const code = `
      import { open, Door, type Key } from "./lib";
      const key = { kind: "key", secret: "" } as Key;
      key.secret = "a";
      open({ ...key });
      class Gate extends Door {}
      log(new Gate());`;
    expect(checkerCalls(library(), code)).toBe(0);
  });

  it("make no checker call for code that syntax rules out", () => {
    const calls = (lines) =>
      checkerCalls(
        library("/** @private */", "/** @sealed */"),
        `import "./lib"; const row = { n: 0 };\n${`log({ kind: "other", secret: "" }); log(row); row.n++;\n`.repeat(lines)}`,
      );
    expect(calls(1)).toBeGreaterThan(0);
    expect(calls(50)).toBe(calls(1));
  });
});
