import type { Parcel } from "./parcel.js";

/** @exhaustive */
export const FILTERS: Parcel["status"][] = ["packed", "shipped", "delivered"];

export function closeTicket(): Parcel {
  return { status: "delivered", signedBy: "" };
}
