import { remember } from "./memo.js";

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) remember(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The first item for each key, in their order. */
export function distinctBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const firsts = new Map<unknown, T>();
  for (const item of items) remember(firsts, keyOf(item), () => item);
  return [...firsts.values()];
}

/** `Array.prototype.flatMap` for hot paths: V8's own leaves compiled code for each element that it adds. */
export function flatMap<T, U>(
  items: readonly T[],
  transform: (item: T, index: number) => U | readonly U[],
): U[] {
  const results: U[] = [];
  items.forEach((item, index) => {
    const result = transform(item, index);
    if (!Array.isArray(result)) results.push(result as U);
    else for (const element of result as readonly U[]) results.push(element);
  });
  return results;
}
