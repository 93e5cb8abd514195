/** Computes once per key, and holds the result no longer than the key: editors drop files and programs often. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>();
  return (key) => remember(cache, key, compute);
}

/**
 * As `memoize`, for a result that belongs to a pair, such as a program and a node. The second is held as long
 * as the first lives, since weak entries slow every garbage collection down.
 */
export function memoizePair<A extends object, B, V>(
  compute: (first: A, second: B) => V,
): (first: A, second: B) => V {
  const slotOf = memoize((first: A) => ({
    cache: new Map<B, V>(),
    computeFor: (second: B) => compute(first, second),
  }));
  return (first, second) => {
    const { cache, computeFor } = slotOf(first);
    return remember(cache, second, computeFor);
  };
}

interface Cache<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function remember<K, V>(cache: Cache<K, V>, key: K, compute: (key: K) => V): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as V;
  const value = compute(key);
  cache.set(key, value);
  return value;
}

export function lazy<V>(compute: () => V): () => V {
  let result: { value: V } | undefined;
  return () => (result ??= { value: compute() }).value;
}
