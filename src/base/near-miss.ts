/** Edits between two words, where swapping two neighbours counts as one. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? (twoBack[j - 2] ?? 0) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

/** The candidate nearest to `word`, ignoring letter case, if it is at most `limit(candidate)` edits away. */
export function nearest<T extends string>(
  word: string,
  candidates: readonly T[],
  limit: (candidate: T) => number,
): T | undefined {
  let best: T | undefined;
  let bestDistance = Infinity;
  for (const candidate of candidates) {
    const most = Math.min(limit(candidate), bestDistance - 1);
    if (Math.abs(candidate.length - word.length) > most) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance <= most) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** The candidate that `word` is most likely a typo of. Short words lie too close together to tell. */
export function nearMiss<T extends string>(word: string, candidates: readonly T[]): T | undefined {
  return nearest(word, candidates, ({ length }) => Number(length >= 4) + Number(length >= 9));
}
