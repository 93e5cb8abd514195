import { expect, it, vi } from "vitest";
import { checkNoOverlookedVariant } from "../../src/checks/lists/no-overlooked-variant.js";
import { listedUnionsIn, listsOver } from "../../src/lists/index.js";
import { originName } from "../../src/unions/origin/of-types.js";
import { lockOf, open } from "./growth.js";

const CODE = `
type Gem = "opal" | "ruby" | "jade" | "onyx";
enum Cut { Round, Square }
type Grade = "a" | "b";
type Unused = "x" | "y";
export const red: Gem[] = ["ruby", "opal"];
export const words = { opal: "opal", ruby: "ruby", jade: "jade" };
export const pair = ["opal", "ruby"];
export const cuts = [Cut.Round, Cut.Square];
export const isBest = (grade: Grade) => grade === "a";
export function price(gem: Gem) {
  if (gem === "opal" || gem === "ruby") return 2;
  else if (gem === "jade") return 1;
  return 0;
}`;

it("finds the unions that are listed or tested, for the lock", () => {
  const { project, source } = open({ code: CODE });
  const names = listedUnionsIn(project, source).map(({ origin }) => originName(origin));
  expect(new Set(names)).toEqual(new Set(["Gem", "Cut", "Grade"]));
});

it("gives each list of one union once, and neither its declaration nor a match's arms", () => {
  const { project, source } = open({ code: CODE });
  const [{ origin }] = listedUnionsIn(project, source);
  const listings = listsOver(project, source, origin, (union) => originName(union.origin) === "Gem");
  expect(listings.map(({ list, words }) => [list.noun, ...words])).toEqual([
    ["array", "ruby", "opal"],
    ["object", "opal", "ruby", "jade"],
  ]);
});

it.each([
  ["no lock", () => undefined],
  ["no growth", () => lockOf({ code: CODE })],
])("types no list with %s", (_, makeLock) => {
  const lock = makeLock();
  const file = open({ code: CODE });
  const expected = vi.spyOn(file.project.checker, "getContextualType");
  const typed = vi.spyOn(file.project.checker, "getTypeAtLocation");
  expect(checkNoOverlookedVariant({ ...file, lock: () => lock })).toEqual([]);
  const asked = [...expected.mock.calls, ...typed.mock.calls].map(([node]) => node.getStart());
  expect(asked.filter((start) => start >= CODE.indexOf("export"))).toEqual([]);
});
