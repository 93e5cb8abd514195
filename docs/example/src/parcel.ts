export type Parcel =
  | { status: "packed" }
  | { status: "shipped"; carrier: string }
  /** @private */
  | { status: "delivered"; signedBy: string }
  // Just added. The rest of this project doesn't know of it yet, and still compiles.
  | { status: "returned"; reason: string };

export function deliver(signedBy: string): Parcel {
  if (signedBy.trim() === "") throw new Error("A delivery needs a signature.");
  return { status: "delivered", signedBy };
}
