import type { Status } from "./parcel.js";

export function progress(status: Status): number {
  switch (status) {
    case "packed":
      return 10;
    case "shipped":
      return 50;
    default:
      return 100;
  }
}
