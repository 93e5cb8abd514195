export type Parcel =
  | { state: "packed" }
  | { state: "sent"; carrier: string }
  /** @private */
  | { state: "signed"; by: string };

export enum Speed {
  Slow,
  Fast,
  Overnight,
}

export const Size = { Small: "s", Large: "l" } as const;
export type Size = (typeof Size)[keyof typeof Size];

/** @nonExhaustive */
export type Region = "north" | "south";

/** @sealed */
export abstract class Label {
  abstract text: string;
}
export class Printed extends Label {
  text = "printed";
}
export class Written extends Label {
  text = "written";
}
export class Stamped extends Label {
  text = "stamped";
}

/** @nonExhaustiv */ // reports valid-tags
export type Weight = "light" | "heavy";

export const speedOf = (parcel: Parcel): Speed => (parcel.state === "sent" ? Speed.Fast : Speed.Slow);

export function unreachable(value: never): never {
  throw new Error(String(value));
}
