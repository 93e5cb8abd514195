export const MOST_LISTED = 5;

/** `a, b and c`; past five, a count. */
export function listOf(names: readonly string[], total = names.length): string {
  const shown = names.slice(0, MOST_LISTED);
  const last = total > shown.length ? `${total - shown.length} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} and ${last ?? ""}` : (last ?? "");
}

/** Why some variants are reported. Under `check --since`, a revision takes the lock's place. */
export function noveltyOf(count: number, revision: string | undefined): string {
  if (revision === undefined) return "which the lock lacks";
  return `which ${count > 1 ? "are" : "is"} new since ${revision}`;
}
