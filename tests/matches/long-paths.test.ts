import { describe, expect, it } from "vitest";
import { projectOf } from "../../src/compiler/project.js";
import { cover } from "../../src/coverage/cover.js";
import { testedColumns } from "../../src/matches/columns.js";
import { matchesIn } from "../../src/matches/index.js";
import { cases } from "../harness/cases.js";
import { mainPathOf, programOf } from "../harness/program.js";

// Each kind leads on to another part of the union, as the `parent` of a syntax tree's nodes does.
const KINDS = [..."abcdef"];
const LINK = `
  ${KINDS.map(
    (kind) =>
      `interface ${kind}_ { kind: "${kind}"; up: ${KINDS.filter((other) => other !== kind)
        .map((other) => `${other}_`)
        .join(" | ")} }`,
  ).join("\n")}
  type Link = ${KINDS.map((kind) => `${kind}_`).join(" | ")};`;

const up = (length) => `x${".up".repeat(length)}`;
const everyLevel = (length) =>
  Array.from({ length: length + 1 }, (_, level) => `${up(level)}.kind === "${KINDS[level % 2]}"`).join(
    " && ",
  );

const SHAPES = {
  "one test at the far end": (length) => `x.kind === "a" && ${up(length)}.kind === "b"`,
  "a negated one": (length) => `x.kind === "a" && ${up(length)}.kind !== "b"`,
  "alternatives there": (length) =>
    `x.kind === "a" && (${up(length)}.kind === "b" || ${up(length)}.kind === "c")`,
  "a test at every level": everyLevel,
};

function costOf(test) {
  const program = programOf(
    {},
    `${LINK} export function f(x: Link) { if (x.kind === "f") return 0; if (${test}) return 1; return 2; }`,
  );
  const [{ placements, patterns }] = matchesIn(projectOf(program), program.getSourceFile(mainPathOf({})));
  return { columns: testedColumns(placements).size, steps: cover([...patterns.values()]).steps };
}

describe("a path through a recursive union", () => {
  it.each(Object.entries(SHAPES))("costs as much for each further field, with %s", (_, test) => {
    const [short, middle, long] = [4, 8, 12].map((length) => costOf(test(length)));
    expect(middle.columns).toBeGreaterThan(short.columns);
    expect(long.columns - middle.columns).toBe(middle.columns - short.columns);
    expect(long.steps - middle.steps).toBe(middle.steps - short.steps);
  });

  cases({
    "is still checked at its far end": {
      code: `${LINK} export function f(x?: Link) {
        if (!x) return 0;
        ${KINDS.slice(0, -1)
          .map((kind) => `if (${up(12)}.kind === "${kind}") return 1;`)
          .join(" ")}
        return 2;
      }`,
      reports: 'no-wildcard-arm: "f"',
    },
  });
});
