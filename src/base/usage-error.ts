import { inspect } from "node:util";

/** A fault that the user can mend. Its message names the cause and the remedy, so it needs no stack. */
export class UsageError extends Error {
  constructor(message: string) {
    super(`eslint-plugin-variants: ${message}`);
    this.stack = this.message;
  }
}

export function oneOf<T extends string>(name: string, value: unknown, valid: readonly T[]): T {
  const found = valid.find((candidate) => candidate === value);
  if (found !== undefined) return found;
  return invalid(name, value, `one of ${valid.map((candidate) => `"${candidate}"`).join(", ")}`);
}

export function invalid(name: string, value: unknown, expected: string): never {
  throw new UsageError(`${name} is ${inspect(value, { breakLength: Infinity })}. It must be ${expected}.`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}
