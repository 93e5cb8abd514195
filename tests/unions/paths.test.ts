import { expect, it } from "vitest";
import { projectOf } from "../../src/compiler/project.js";
import { areToldApart } from "../../src/unions/discriminant.js";
import { originAt } from "../../src/unions/origin/of-values.js";
import { declaredUnionAt, unionAt, variantsAt } from "../../src/unions/variants.js";
import { mainPathOf, programOf } from "../harness/program.js";

const KINDS = ["a", "b", "c", "d", "e", "f"];
const TREE = `type Tree = ${KINDS.map((kind) => `{ kind: "${kind}"; up: Tree }`).join(" | ")} | { kind: "root"; up: Tree | undefined };`;

/** Runs `ask` on the expression that ends `code`, and counts the properties whose type it asks for. */
function stepsFor(code, ask) {
  const program = programOf({}, `${code};`);
  const project = projectOf(program);
  const { expression } = program.getSourceFile(mainPathOf({})).statements.at(-1);
  let steps = 0;
  const checker = new Proxy(project.checker, {
    get:
      (target, name) =>
      (...args) => {
        if (name === "getTypeOfSymbol") steps++;
        return target[name](...args);
      },
  });
  return { result: ask({ ...project, checker }, expression), steps };
}

const path = (length) => Array(length).fill("up");
const through = (length) =>
  `export {}; ${TREE} declare const tree: Tree; tree.${path(length).join("?.")}?.kind`;

it.each([
  ["origins", (length) => stepsFor(through(length), (project, node) => originAt(project, node).members)],
  [
    "declared types",
    (length) => stepsFor(through(length), (project, node) => declaredUnionAt(project, node).variants),
  ],
  [
    "variants",
    (length) =>
      stepsFor(`export {}; ${TREE} declare const tree: Tree; tree`, (project, node) =>
        variantsAt(project, unionAt(project, node).variants[0], [...path(length), "kind"]),
      ),
  ],
])("follows %s along a recursive union in steps that grow with the path's length", (_, follow) => {
  const [short, long] = [follow(4), follow(8)];
  expect(short.result.length).toBeGreaterThan(KINDS.length);
  expect(long.result.length).toBe(short.result.length);
  expect(short.steps).toBeGreaterThan(0);
  expect(long.steps).toBeLessThanOrEqual(2 * short.steps);
});

it("compares each pair of types once, however many properties lead to it", () => {
  const steps = (width) => {
    const node = (name) =>
      `interface ${name} { ${Array.from({ length: width }, (_, n) => `p${n}: ${name};`).join(" ")} }`;
    return stepsFor(
      `export {}; ${node("Left")} ${node("Right")} declare const side: Left | Right; side`,
      (project, side) => areToldApart(project, ...unionAt(project, side).variants.map(({ type }) => type)),
    );
  };
  const [narrow, wide] = [steps(10), steps(20)];
  expect(wide.result).toBe(false);
  expect(wide.steps).toBeGreaterThan(narrow.steps);
  expect(wide.steps).toBeLessThanOrEqual(2 * narrow.steps);
});

it("keeps a shared field's members once for the private owners, and once for the others", () => {
  const owner = (kind) => `{ kind: "${kind}"; leaf: Leaf }`;
  const code = `export {}; type Leaf = { is: 1 } | { is: 2 };
    type Twig = ${owner("a")} | ${owner("b")} | /** @private */ (${owner("c")} | ${owner("d")}) | { kind: "e"; leaf: { is: 3 } };
    declare const twig: Twig; twig.leaf`;
  const { result } = stepsFor(code, (project, node) => originAt(project, node).members);
  expect(result.map(({ tags }) => tags.length)).toEqual([0, 0, 1, 1, 0]);
});

it("keeps one member for each type of a field that many owners share", () => {
  const code = `export {}; ${TREE} declare const tree: Tree; tree.up`;
  const { result } = stepsFor(code, (project, node) => originAt(project, node).members);
  // Once for the six owners of `Tree`, and once for the owner of `Tree | undefined`.
  expect(result).toHaveLength(7 + 8);
});
