export const SCOPES = ["file", "directory", "package"] as const;
export type Scope = (typeof SCOPES)[number];
