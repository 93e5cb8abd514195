import path from "node:path";
import { memoize } from "../base/memo.js";
import type { TsConfig } from "../compiler/programs.js";

const rootsOf = memoize(
  ({ parsed }: TsConfig) => new Set(parsed.fileNames.map((file) => path.resolve(file))),
);

export const isRootOf = (config: TsConfig, file: string): boolean => rootsOf(config).has(path.resolve(file));
