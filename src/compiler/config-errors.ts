import { UsageError } from "../base/usage-error.js";

/** "No inputs" and "empty files list", which are no fault in a tsconfig that only refers to others. */
const NO_INPUTS = [18002, 18003];
const ERROR_CATEGORY = 1;

export const isConfigFault = ({ code, category }: { code: number; category: number }): boolean =>
  category === ERROR_CATEGORY && !NO_INPUTS.includes(code);

export const brokenConfig = (file: string, fault: string): UsageError =>
  new UsageError(`${file} is broken: ${fault} Mend it, or name another with --project.`);
