import type { Finding } from "../finding.js";

export function checkNoOverlookedVariant(): Finding<"overlooked">[] {
  return [];
}
