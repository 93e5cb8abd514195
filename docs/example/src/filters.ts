import type { Status } from "./parcel.js";

export const FILTERS: Status[] = ["packed", "shipped", "delivered"];
