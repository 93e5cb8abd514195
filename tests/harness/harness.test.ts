import { expect, it } from "vitest";
import { refuseUnknownKeys } from "./cases.js";
import { expectNoNewErrors } from "./promises.js";

it("refuses a mistyped key", () => {
  expect(() => refuseUnknownKeys({ code: "", write: "a" })).toThrow('"write" is not a key');
});

it("lets a compiler error excuse one of its code, and no second", () => {
  const code = "unreachable(1);";
  expectNoNewErrors({ code }, "unreachable(2);");
  expect(() => expectNoNewErrors({ code }, `${code} unreachable(2);`)).toThrow();
});
