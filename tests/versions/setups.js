import { alone } from "./alone.js";
import { inEslint } from "./eslint.js";
import { inOxlint } from "./oxlint.js";

const OLDEST = { use: inEslint, eslint: "9.15.0", typescript: "5.0.4", parser: "8.0.0" };
const NEWEST = { use: inEslint, eslint: "10", typescript: "6.0", parser: "8" };
const NATIVE = "@typescript/native@npm:typescript@7";

/** The corners of the peer ranges, and each kind of host. */
export const SETUPS = {
  oldest: OLDEST,
  newest: NEWEST,
  "old-eslint": { ...NEWEST, eslint: OLDEST.eslint },
  "old-typescript": { ...NEWEST, eslint: "10.0.0", typescript: OLDEST.typescript },
  middle: { ...NEWEST, eslint: "9", typescript: "5", parser: "8.40.0" },
  native: { ...NEWEST, typescript: "npm:@typescript/typescript6@6", extra: [NATIVE] },
  "native-back-end": { ...NEWEST, extra: [NATIVE], projectService: '{ EXPERIMENTAL_backend: "tsgo" }' },
  git: { ...NEWEST, fromGit: true },
  "typescript-7.0": { use: alone, typescript: "7.0" },
  "typescript-7": { use: alone, typescript: "7" },
  oxlint: { use: inOxlint },
};
