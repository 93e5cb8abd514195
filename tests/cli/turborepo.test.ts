import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect, it } from "vitest";
import { firstBlock } from "../docs/manual.js";
import { REPOSITORY, TSCONFIG, workspace } from "../harness/workspace.js";
import { repository } from "./samples.js";

const MAIN = path.join(REPOSITORY, "dist/src/cli/main.js");
const SMALL = { compilerOptions: { ...TSCONFIG.compilerOptions, lib: ["es5"] } };

/** `transit` runs nothing, and makes a package's hash depend on those of its dependencies. */
const TURBO = firstBlock("docs/command-line.md", "json");

const packageOf = (name, source, dependencies = {}) => ({
  [`packages/${name}/package.json`]: {
    name,
    types: "index.ts",
    scripts: { variants: `node "${MAIN}" check` },
    dependencies,
  },
  [`packages/${name}/tsconfig.json`]: SMALL,
  [`packages/${name}/index.ts`]: source,
});

it("runs for each package under Turborepo, and again for those that depend on a union that grew", () => {
  const space = repository(
    workspace({
      "package.json": { name: "root", packageManager: "npm@10.0.0", workspaces: ["packages/*"] },
      "package-lock.json": { lockfileVersion: 3, packages: {} },
      "turbo.json": TURBO,
      "tsconfig.json": null,
      "eslint.config.js": null,
      ...packageOf("model", 'export type Tide = "ebb" | "flood";'),
      ...packageOf(
        "chart",
        'export function f(t: import("model").Tide) { switch (t) { case "ebb": case "flood": } }',
        { model: "*" },
      ),
      ...packageOf("apart", "export {};"),
    }),
  );
  space.link("node_modules/model", space.at("packages/model"));
  const turbo = () => {
    const flags = [
      "--cache=local:rw",
      "--no-daemon",
      "--no-update-notifier",
      "--continue",
      "--log-order=stream",
    ];
    const quiet = {
      TURBO_TELEMETRY_DISABLED: "1",
      DO_NOT_TRACK: "1",
      NO_COLOR: "1",
      npm_config_update_notifier: "false",
    };
    const { status, stdout } = spawnSync(
      process.execPath,
      [path.join(REPOSITORY, "node_modules/turbo/bin/turbo"), "run", "variants", ...flags],
      {
        cwd: space.root,
        encoding: "utf8",
        env: { ...process.env, ...quiet },
      },
    );
    return { status, stdout, ran: stdout.match(/^\w+(?=:variants: cache miss)/gm)?.sort() };
  };

  expect(turbo()).toMatchObject({ status: 0, ran: ["apart", "chart", "model"] });
  space.write("packages/model/index.ts", 'export type Tide = "ebb" | "flood" | "neap";');
  expect(turbo()).toMatchObject({
    status: 1,
    ran: ["chart", "model"],
    stdout: expect.stringMatching(/^chart:variants: .*misses "neap"/m),
  });
});
