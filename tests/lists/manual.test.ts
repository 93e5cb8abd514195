import { expect, it } from "vitest";
import { blocksOf } from "../docs/manual.js";
import { project } from "../lock/project.js";
import { grow } from "./growth.js";

const MARK = / \/\/ ✖ no-overlooked-variant: (.*)$/;

// On this page, `grows` is the text that was added after the lock was written.
it.each(blocksOf("docs/rules/no-overlooked-variant.md"))(
  "marks the real reports at line $line",
  ({ code, keys }) => {
    const lines = code.split("\n");
    const marks = lines.flatMap((text, index) => {
      const part = MARK.exec(text)?.[1];
      return part ? { line: index + 1, message: expect.stringContaining(part) } : [];
    });
    const plain = lines.map((text) => text.replace(MARK, "")).join("\n");
    expect(plain).toContain(keys.grows);
    expect(grow({ code: plain.replace(keys.grows, `«${keys.grows}»`) })).toMatchObject(marks);
  },
);

it("reports through ESLint from a lock on disk, until the lock has the variant", async () => {
  const space = project({
    "tide.ts": 'export type Tide = "low" | "high";\nexport const ALL: Tide[] = ["low", "high"];\n',
  });
  await space.lock();
  expect(space.reports("tide.ts")).toEqual([]);
  space.replace("tide.ts", '| "high"', '| "high" | "flood"');
  expect(space.reports("tide.ts")).toEqual(['This array names 2 variants of Tide but not "flood"']);
  expect((await space.lock()).printed).toContain("tide.ts:2");
  expect(space.reports("tide.ts")).toEqual([]);
});
