export type Status =
  | "packed"
  | "shipped"
  | "returned" // just added
  | "delivered";
