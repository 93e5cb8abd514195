const OLDEST = { eslint: "9.15.0", typescript: "5.0.4", parser: "8.74.0" };
const NEWEST = { eslint: "10", typescript: "6.0", parser: "8" };

/** The corners of the peer ranges. `extra` is installed as well. */
export const SETUPS = {
  oldest: OLDEST,
  newest: NEWEST,
  "old-eslint": { ...NEWEST, eslint: OLDEST.eslint },
  "old-typescript": { ...NEWEST, eslint: "10.0.0", typescript: OLDEST.typescript },
  middle: { ...NEWEST, eslint: "9", typescript: "5" },
  native: {
    ...NEWEST,
    typescript: "npm:@typescript/typescript6@6",
    extra: ["@typescript/native@npm:typescript@7"],
  },
  git: { ...NEWEST, fromGit: true },
};
