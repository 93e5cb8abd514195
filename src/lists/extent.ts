/** A list of fewer is a pick, such as the two rides that float. */
const FEWEST_OF_SOME = 4;

/** Whether a place that names `named` of a union's `old` variants should be looked at when the union grows. */
export const namesEnough = (named: number, old: number): boolean =>
  named >= FEWEST_OF_SOME || (named > 1 && named === old);
