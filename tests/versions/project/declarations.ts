import { Label, type Parcel } from "./model.js";

export const forged: Parcel = { state: "signed", by: "me" }; // reports no-private-variant

export class Forged extends Label /* reports no-sealed-subtype */ {
  text = "forged";
}

export type Kept = Exclude<Parcel["state"], "lost">; // reports no-unknown-variant

export type Reply = { is: "ok"; a: 1 } | { is: "ok"; b: 2 } | { is: "no" }; // reports no-ambiguous-variant

export function carrierOf(parcel: Parcel /* reports prefer-variant-type */): string {
  if (parcel.state !== "sent") throw new Error("not sent");
  return parcel.carrier;
}

export function weigh(grams: number) /* reports prefer-named-union */ {
  if (grams > 0) return { kind: "weighed", grams };
  return { kind: "empty" };
}

export async function later(parcel: Promise<Parcel>): Promise<Parcel[]> {
  const { state } = await parcel;
  return state === "packed" ? [{ state }] : [await parcel];
}
