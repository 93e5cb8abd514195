import { describe } from "vitest";
import { cases } from "../harness/cases.js";

const TYPES = `
  /** @private */ export interface Sent { is: "sent" }
  export interface Unsent { is: "unsent" }
  export type Mail = Sent | Unsent;
  declare const all: Sent[];`;

const advised = (functions, advice) => ({
  files: { "lib.ts": `${TYPES}\n${functions}` },
  code: `import type { Sent } from "./lib"; export const sent: Sent = { is: "sent" };`,
  reports: `no-private-variant: ${advice}`,
});
const names = (functions) => advised(functions, "Call send() instead");
const namesNone = (functions) => advised(functions, "Get the value from there");

describe("the function to call", () => {
  cases({
    "builds the variant, after accessors that don't": names(`
      export const last = (): Sent => all[0];
      export const find = (index: number) => all.at(index);
      export const asSent = (mail: Mail): Sent | undefined => (mail.is === "sent" ? mail : undefined);
      export const send = (): Mail => ({ is: "sent" });`),
    "may take the union if its body builds the variant": names(
      `export function send(mail: Mail): Sent { return { is: "sent" }; }`,
    ),
    "may build it by way of others": names(`
      const make = (): Sent => Object.freeze({ is: "sent" });
      export async function send() { const made = make(); return made; }`),
    "may have a predicate vouch for its input": names(`
      declare function isSent(value: unknown): value is Sent;
      export function send(value: unknown) { return isSent(value) ? value : undefined; }`),
    "is known by its signature where it has no body": names(`
      export declare function latest(): Sent;
      export declare function first(box: { mails: Mail[] }): Sent;
      export declare function send(mail: Unsent): Promise<Sent>;`),
    "doesn't need the variant": namesNone(`export const resend = (mail: Sent): Sent => ({ ...mail });`),
    "doesn't turn the union into itself": namesNone(
      `export const step = (mail: Mail): Mail => (flag ? mail : { is: "sent" });`,
    ),
    "doesn't build only another variant": namesNone(`export const write = (): Mail => ({ is: "unsent" });`),
    "doesn't only call itself": namesNone(
      `export const a = (): Sent => b(); export const b = (): Sent => a();`,
    ),
  });
});
