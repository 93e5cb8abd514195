import { expect, it } from "vitest";
import { Progress } from "../../src/cli/progress.js";

function shownOn(stream) {
  const writes = [];
  const progress = new Progress({ ...stream, write: (text) => writes.push(text) });
  progress.stage("Loading a/long/path/to/tsconfig.json");
  progress.count("app", 0, 12);
  progress.clear();
  return writes;
}

it("rewrites one line of a terminal, cut to its width, and clears it", () => {
  expect(shownOn({ isTTY: true, columns: 20 })).toEqual(
    ["Loading a/long/path", "app: 0 of 12 files", ""].map((line) => `\r\u001b[K${line}`),
  );
});

it("is silent in a pipe", () => {
  expect(shownOn({ isTTY: false })).toEqual([]);
});
