/** Not an `enum`: the check words a wrong value itself, since ESLint's error may not list the right ones. */
export const REPORT_OPTION = {
  type: "string",
  description: 'Which matches to report: `"likely"`, `"all"` or `"new"`.',
} as const;
