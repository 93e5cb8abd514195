import { describe, expect, it } from "vitest";
import { fileContext } from "../../src/checks/finding.js";
import { checkNoPrivateVariant } from "../../src/checks/privacy/no-private-variant.js";
import { LiveProgram, readTsConfig } from "../../src/compiler/programs.js";
import { cases } from "../harness/cases.js";
import { IS_NATIVE } from "../harness/program.js";
import { TSCONFIG, workspace } from "../harness/workspace.js";

const declarations = (scope = "") => `
  /** @private ${scope} */ export declare class Tint { hue: number }
  export type Tone = "warm" | /** @private ${scope} */ "cold";
  /** @sealed ${scope} */ export declare class Brush { size: number }
  export declare class Wide extends Brush { wide: true }`;
const code = `
  import { Brush, Tint, type Tone } from "paint";
  new Tint();
  export const tone: Tone = "cold";
  export class Mine extends Brush {}`;
const ALL_REPORTS = [
  "no-private-variant: Tint is @private",
  'no-private-variant: "cold"',
  "no-sealed-subtype: Wrap an existing one.",
];

describe("an installed package's tags", () => {
  const installed = (text) => ({ "node_modules/paint/index.d.ts": text });
  cases({
    "are JSDoc's own by default": { code, files: installed(declarations()) },
    "bind with a scope word": { code, files: installed(declarations("directory")), reports: ALL_REPORTS },
    "bind if the package is trusted": {
      code,
      files: installed(declarations()),
      settings: { trustedPackages: ["paint"] },
      reports: ALL_REPORTS,
    },
    "don't bind if another is": {
      code,
      files: installed(declarations()),
      settings: { trustedPackages: ["pain"] },
    },
    "bind if the package that they are the types of is trusted": {
      code: code.replace("paint", "@art/paint"),
      files: { "node_modules/@types/art__paint/index.d.ts": declarations() },
      settings: { trustedPackages: ["@art/paint"] },
      reports: ALL_REPORTS,
    },
    "always bind if no other tool has them": {
      code: `import type { Tone } from "paint"; export const tone: Tone = "cold";`,
      files: installed(`export type Tone = "warm" | /** @opaque */ "cold";`),
      reports: "no-private-variant: @opaque",
    },
    "never ask for code to be moved there": {
      code: `import type { Tint } from "paint"; export const dim = (tint: Tint) => tint.hue--;`,
      files: installed(declarations("file")),
      reports: "no-private-variant: may change it. Get a new value from that package.",
    },
  });

  it("bind if the copy that a file imports depends on this plugin", () => {
    const plugin = { "eslint-plugin-variants": "*" };
    const manifests = {
      plain: { version: "1.0.0" },
      // TypeScript 7 doesn't list a copy that it has merged into another.
      patched: { version: IS_NATIVE ? "1.0.1" : "1.0.0", devDependencies: plugin },
      peer: { version: "2.0.0", peerDependencies: plugin },
      other: { version: "3.0.0", dependencies: { "eslint-plugin-variants-extra": "*" } },
    };
    const apps = Object.keys(manifests);
    const project = workspace({
      "tsconfig.json": TSCONFIG,
      ...Object.fromEntries(
        apps.flatMap((app) => [
          [`${app}/main.ts`, code],
          [`${app}/node_modules/paint/package.json`, { name: "paint", ...manifests[app] }],
          [`${app}/node_modules/paint/index.d.ts`, declarations()],
        ]),
      ),
    });
    const live = new LiveProgram(readTsConfig(project.at("tsconfig.json")));
    const isBound = (app) => {
      const file = project.at(`${app}/main.ts`);
      return (
        checkNoPrivateVariant(fileContext(live.program, live.program.getSourceFile(file), file, undefined))
          .length > 0
      );
    };
    expect(apps.filter(isBound)).toEqual(["patched", "peer"]);
    live.dispose();
  });
});
