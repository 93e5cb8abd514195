import { sorted, type Lock } from "./format.js";

export interface UnionChange {
  readonly id: string;
  readonly status: "added" | "removed" | "changed";
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

export function diffLocks(before: Lock, after: Lock): UnionChange[] {
  return sorted(new Set([...before.keys(), ...after.keys()])).flatMap((id) => {
    const [old, current] = [before.get(id), after.get(id)];
    const added = sorted(current ?? []).filter((name) => !old?.has(name));
    const removed = sorted(old ?? []).filter((name) => !current?.has(name));
    const status = old ? (current ? "changed" : "removed") : "added";
    return status === "changed" && added.length + removed.length === 0 ? [] : { id, status, added, removed };
  });
}
