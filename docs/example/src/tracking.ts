import type { Parcel } from "./parcel.js";

export function notify(parcel: Parcel, send: (text: string) => void): void {
  switch (parcel.status) {
    case "packed":
      send("Your parcel is packed.");
      break;
    case "shipped":
      send(`${parcel.carrier} has your parcel.`);
      break;
    case "delivered":
      send(`${parcel.signedBy} signed for your parcel.`);
  }
}

export function progress(parcel: Parcel): number {
  if (parcel.status === "packed") {
    return 10;
  } else if (parcel.status === "shipped") {
    return 50;
  } else if (parcel.status === "delivered") {
    return 100;
  } else {
    return 0;
  }
}
