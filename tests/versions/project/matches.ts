import { Printed, Size, speedOf, unreachable, Written } from "./model.js";
import type { Label, Parcel, Region } from "./model.js";

export function track(parcel: Parcel, log: string[]): void {
  switch (parcel.state /* reports exhaustive-match */) {
    case "packed":
      log.push("waiting");
  }
}

export function price(parcel: Parcel): number {
  switch (speedOf(parcel)) {
    case 0:
      return 1;
    default: // reports no-wildcard-arm
      return 2;
  }
}

export function pack<T extends Size>(size: T, log: string[]): void {
  switch (size /* reports exhaustive-match */) {
    case Size.Small:
      log.push("envelope");
  }
}

export function read(label: Label, log: string[]): void {
  if (label instanceof Printed /* reports exhaustive-match */) {
    log.push("scan");
  } else if (label instanceof Written) {
    log.push("squint");
  }
}

export function route(region: Region, log: string[]): void {
  switch (region /* reports exhaustive-match */) {
    case "north":
    case "south":
      log.push(region);
  }
}

export function show(value: string | number | undefined, log: string[]): void {
  switch (typeof value /* reports exhaustive-match */) {
    case "string":
      log.push(value);
  }
}

export function twice(parcel: Parcel): number {
  switch (parcel.state) {
    case "packed":
    case "sent":
    case "signed":
      return 1;
    case `sent`: // reports no-unreachable-arm
      return 2;
  }
}

const isSent = (parcel: Parcel): parcel is Extract<Parcel, { state: "sent" }> => parcel.state === "sent";

export function carrier(parcel: Parcel): string {
  if (isSent(parcel)) return parcel.carrier;
  if (parcel.state === "packed") return "none";
  if ("by" in parcel) return parcel.by;
  return unreachable(parcel);
}

export function urgent(parcel: Parcel | undefined): boolean {
  switch (parcel?.state) {
    case "packed":
    case "sent":
    case "signed":
    case undefined:
      return true;
  }
}

/** @exhaustive */
export const sizes: Size[] = [Size.Small]; // reports exhaustive-match
