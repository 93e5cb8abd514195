/** A list of fewer is a pick, such as the two rides that float. */
const FEWEST_OF_SOME = 4;

/** Whether a place that names `named` of a union's `old` variants should be looked at when the union grows. */
export const namesEnough = (named: number, old: number): boolean =>
  named >= FEWEST_OF_SOME || (named > 1 && named === old);

/** Three that are written out count too, unless they are a small part of the union. */
const FEWEST_OF_SMALL_UNION = 3;
const SMALLEST_SHARE = 1 / 5;

/** As `namesEnough`, for the variants that a list writes itself and doesn't get from a predicate or a spread. */
export const spellsEnough = (spelt: number, old: number): boolean =>
  namesEnough(spelt, old) || (spelt >= FEWEST_OF_SMALL_UNION && spelt >= old * SMALLEST_SHARE);
